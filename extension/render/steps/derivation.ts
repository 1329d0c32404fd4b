import { Func } from '../../algebra/functions/func';
import type { Expression } from '../../problem/problem';
import { derive, type Route } from '../../solver/derive';
import { first, type Solution } from '../../solver/solution';
import { answersOf, type Answer } from '../answers';
import { prose } from '../prose';
import { membersLatex } from '../reading';
import { variableExpr } from '../scalar';
import type { Style } from '../style';
import { application, checkSection } from './check';
import { answerRows, fitSection, generalSection } from './general';
import { operatorForm, particularSections } from './particular';
import { eliminationSection, substitutionSection } from './reductions';
import { STATEMENTS } from './statements';
import { Pen, row, type Section } from './sections';

/** The working is exact, however the answer is shown. */
function penFor(style: Style): Pen {
  return new Pen(style.numbers === 'rounded' ? { ...style, numbers: 'terminating' } : style);
}

function answerOf(solution: Solution, kind: Answer['kind'], style: Style): Answer | undefined {
  return answersOf(solution, style).find((answer) => answer.kind === kind);
}

/** An equation with constant coefficients, from its operator form to its general solution. */
function constantSections(solution: Solution, route: Route | undefined, style: Style): Section[] {
  const pen = penFor(style);
  const found = particularSections(solution, derive(solution, route), pen);
  return solution.problem.kind === 'inverse'
    ? found
    : [...found, generalSection(solution, answerOf(solution, 'general', style), pen)];
}

function solvingSections(solution: Solution, route: Route | undefined, style: Style): Section[] {
  const { problem, inner, rows = [] } = solution;
  const opening = (each: Solution, own: Style): Section => ({
    heading: ['Operator form'],
    steps: [operatorForm(each.problem, penFor(own))],
  });
  const answer = answerOf(solution, 'general', style) ?? answerOf(solution, 'particular', style);
  const lines = answer ? answerRows(answer) : [];
  if (problem.euler && inner) {
    const inT: Style = { ...style, variable: inner.problem.variable, letters: inner.problem.letters };
    const reason = prose`Put back ${`${inT.variable.latex} = ${penFor(style).expr(variableExpr({ ...style, clock: problem.euler.base }))}`}.`;
    const back = { heading: prose`Back to ${style.variable.latex}`, steps: [{ title: 'Substitution', reason, lines }] };
    return [
      substitutionSection(problem, problem.euler, inner.problem, penFor(style)),
      opening(inner, inT),
      ...constantSections(inner, route, inT),
      back,
    ];
  }
  if (problem.system) {
    const steps = [
      {
        title: 'Back-substitution',
        reason: ['Put each unknown that is found into the equations after it.'],
        lines: lines.slice(inner ? 1 : 0),
      },
    ];
    return [
      eliminationSection(problem, problem.system, rows, penFor(style)),
      ...(inner ? constantSections(inner, route, style) : []),
      { heading: ['The other unknowns'], steps },
    ];
  }
  return [
    ...(problem.kind === 'inverse' ? [] : [opening(solution, style)]),
    ...constantSections(solution, route, style),
  ];
}

export function derivationOf(solution: Solution, route: Route | undefined, style: Style): Section[] {
  const { problem, particular } = solution;
  const trivial = !problem.euler && !problem.system && first(particular).equals(Func.ZERO);
  return [
    ...solvingSections(solution, route, style),
    ...fitSection(solution, answerOf(solution, 'fitted', style), penFor(style)),
    ...(trivial ? [] : [checkSection(solution, penFor(style))]),
  ];
}

export function evaluationOf({ members, value, forward }: Expression, style: Style): Section[] {
  const pen = penFor(style);
  const result = row(membersLatex(members, pen.style), pen.fn(value));
  if (!forward) {
    const reason = [
      'Apply each operator to what stands on its right, from the inside out. An inverse leaves out the terms of its kernel.',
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
