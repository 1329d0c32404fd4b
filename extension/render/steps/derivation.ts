import { Func } from '../../algebra/functions/func';
import type { Row } from '../../document/model';
import type { OperatorExpression, Problem, ProblemOf } from '../../problem/problem';
import { derive, type Route } from '../../solver/derive';
import { first, type Solution } from '../../solver/solution';
import { answerRows, answersOf, type Answer } from '../answers';
import { prose } from '../prose';
import { membersLatex } from '../reading';
import { variableExpr } from '../layout/scalar';
import type { Style } from '../style';
import { application, checkSection } from './check';
import { fitSection, generalSection } from './general';
import { operatorForm, particularSections } from './particular';
import { eliminationSection, substitutionSection } from './reductions';
import { exactPen, row, type Section } from './sections';
import { STATEMENTS } from './statements';

function answerOf(solution: Solution, kind: Answer['kind'], style: Style): Answer | undefined {
  return answersOf(solution, style).find((answer) => answer.kind === kind);
}

/** An equation with constant coefficients, from its operator form to its general solution. */
function constantSections(solution: Solution, route: Route | undefined, style: Style): Section[] {
  const pen = exactPen(style);
  const found = particularSections(solution, derive(solution, route), pen);
  return solution.problem.equation
    ? [...found, generalSection(solution, answerOf(solution, 'general', style), pen)]
    : found;
}

/** A homogeneous equation goes straight to its characteristic equation, unless it must be divided first. */
function opening({ problem }: Solution, style: Style): Section[] {
  const isPlain = problem.forcing.isZero() && !(problem.kind === 'constant' && problem.divisor);
  return isPlain || !problem.equation
    ? []
    : [{ heading: ['Operator form'], steps: [operatorForm(problem, exactPen(style))] }];
}

function finalRows(solution: Solution, style: Style): Row[] {
  const answer = answerOf(solution, 'general', style) ?? answerOf(solution, 'particular', style);
  return answer ? answerRows(answer) : [];
}

type Telling<P> = (problem: P, solution: Solution, route: Route | undefined, style: Style) => Section[];

/** How each kind of problem is told, up to its general solution. */
const TELLINGS: { readonly [K in Problem['kind']]: Telling<ProblemOf<K>> } = {
  constant: (_, solution, route, style) => [
    ...opening(solution, style),
    ...constantSections(solution, route, style).map((section, k, all): Section =>
      k > 0 && k === all.length - 1 && solution.problem.equation ? { ...section, towards: 'general' } : section,
    ),
  ],
  euler: (problem, solution, route, style) => {
    const { inner = solution } = solution;
    const inT: Style = { ...style, variable: inner.problem.variable, letters: inner.problem.letters };
    const reason = prose`Put back ${`${inT.variable.latex} = ${exactPen(style).expr(variableExpr({ ...style, clock: problem.base }))}`}.`;
    const lines = finalRows(solution, style);
    return [
      substitutionSection(problem, inner.problem, exactPen(style)),
      ...opening(inner, inT),
      ...constantSections(inner, route, inT),
      { heading: prose`Back to ${style.variable.latex}`, steps: [{ title: 'Substitution', reason, lines }] },
    ];
  },
  system: (problem, solution, route, style) => {
    const { inner, rows = [] } = solution;
    const reason = ['Put each unknown that is found into the equations after it.'];
    const lines = finalRows(solution, style).slice(inner ? 1 : 0);
    return [
      eliminationSection(problem, rows, exactPen(style)),
      ...(inner ? constantSections(inner, route, style) : []),
      { heading: ['The other unknowns'], steps: [{ title: 'Back-substitution', reason, lines }] },
    ];
  },
};

export function derivationOf(solution: Solution, route: Route | undefined, style: Style): Section[] {
  const { problem, particular, clock } = solution;
  const tell = TELLINGS[problem.kind] as Telling<Problem>;
  const trivial = !clock && particular.length === 1 && first(particular).equals(Func.ZERO);
  return [
    ...tell(problem, solution, route, style),
    ...fitSection(solution, answerOf(solution, 'fitted', style), exactPen(style)),
    ...(trivial ? [] : [checkSection(solution, exactPen(style))]),
  ];
}

export function evaluationOf({ members, value, forward }: OperatorExpression, style: Style): Section[] {
  const pen = exactPen(style);
  const result = row(membersLatex(members, pen.style), pen.fn(value));
  if (!forward) {
    const reason = [
      'Apply each operator to what stands on its right, from the inside out. An inverse leaves out the terms that its operator takes to zero.',
    ];
    return [
      {
        heading: ['Value'],
        steps: [{ title: 'Evaluation', reason, lines: [result], statement: STATEMENTS.factorByFactor }],
      },
    ];
  }
  const { details = [], lines: last } = application(forward.operator, forward.operand, 'f', pen);
  const asides = [row('f', pen.fn(forward.operand)), ...details.flatMap(({ lines }) => lines), ...last.slice(0, -1)];
  const reason = ['Differentiate the operand, and combine the derivatives as the operator says.'];
  return [
    {
      heading: ['Value'],
      steps: [{ title: 'Differentiation', reason, asides, lines: [result], statement: STATEMENTS.differentiate }],
    },
  ];
}
