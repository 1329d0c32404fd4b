import type { Expression } from '../../problem/problem';
import { derive, type Route } from '../../solver/derive';
import type { Solution } from '../../solver/solve';
import { answersOf } from '../answers';
import { membersLatex } from '../reading';
import type { Style } from '../style';
import { application, checkSection } from './check';
import { fitSection, generalSection } from './general';
import { operatorForm, particularSections } from './particular';
import { STATEMENTS } from './statements';
import { Pen, row, type Section } from './told';

/** The working is exact, however the answer is shown. */
function penFor(style: Style): Pen {
  return new Pen(style.numbers === 'rounded' ? { ...style, numbers: 'terminating' } : style);
}

export function derivationOf(solution: Solution, route: Route | undefined, style: Style): Section[] {
  const { problem, particular } = solution;
  const pen = penFor(style);
  const found = particularSections(solution, derive(solution, route), pen);
  const check = particular.isZero() ? [] : [checkSection(solution, pen)];
  if (problem.kind === 'inverse') return [...found, ...check];
  const answers = answersOf(solution, style);
  const answer = (kind: string) => answers.find((candidate) => candidate.kind === kind);
  return [
    { heading: ['Operator form'], steps: [operatorForm(problem, pen)] },
    ...found,
    generalSection(solution, answer('general'), pen),
    ...fitSection(solution, answer('fitted'), pen),
    ...check,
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
