// From an integrated relation to the answers, in words.
import type { Prose } from '../../document/model';
import { listed, prose } from '../prose';
import type { WordedStep } from '../steps/sections';
import type { SymPen } from './pen';
import { curveRows, type StepOf, type Wordings } from './wording';

function rewritten(
  title: string,
  action: Prose,
  { curves, renaming }: StepOf<'tidy' | 'exponentiate' | 'solve'>,
  pen: SymPen,
): WordedStep {
  const meaning = renaming && pen.of(renaming.meaning);
  const size = meaning && renaming.isSigned ? `\\pm ${meaning.replace(/^-/, '')}` : meaning;
  const naming = renaming && size ? prose`, and write ${pen.of(renaming.constant)} for ${size}` : [];
  return { title, reason: prose`${action}${naming}.`, lines: curveRows(curves, pen) };
}

const FITTED = {
  constants: 'Put this into the general solution.',
  branch: 'Put this in, and solve for the branch that passes through the initial point.',
  singular: 'This solution, which no value of the constant gives, meets the condition.',
};

export const ENDINGS: Wordings<'tidy' | 'exponentiate' | 'solve' | 'rename' | 'singular' | 'conditions' | 'fitted'> = {
  tidy: (step, pen) => rewritten('Implicit solution', ['Collect the terms'], step, pen),
  exponentiate: (step, pen) => rewritten('Exponentiation', ['Exponentiate'], step, pen),
  solve: (step, pen) => rewritten('Explicit solution', prose`Solve for ${pen.of(step.y)}`, step, pen),
  rename: ({ curves }, pen) => ({
    title: 'The constants',
    reason: ['Simplify, and let the constants take in the factors beside them.'],
    lines: curveRows(curves, pen),
  }),
  singular: ({ curves }, pen) => {
    const divisors = [...new Set(curves.flatMap(({ divisor }) => (divisor ? `${pen.of(divisor)} \\ne 0` : [])))];
    const further = `${curves.length > 1 ? 'further solutions' : 'a further solution'}, as substitution confirms.`;
    const reason =
      divisors.length > 0
        ? prose`The steps above assume that ${listed(divisors)}. The case left out gives ${[further]}`
        : [`A zero derivative gives ${further}`];
    return { title: 'Lost solutions', reason, lines: curveRows(curves, pen) };
  },
  conditions: ({ demands, values }, pen) => {
    const [asides, lines] = [demands, values].map((pairs) => pairs.map((pair) => pen.row(...pair)));
    const isNew = ({ left, right }: WordedStep['lines'][number]) =>
      !lines?.some(
        (line) =>
          (line.left === left && line.right === right) || (`= ${line.left}` === right && line.right === `= ${left}`),
      );
    const noun = pen.problem.conditions.length > 1 && demands.length > 1 ? 'conditions' : 'condition';
    return {
      title: 'Conditions',
      reason: [
        demands.length > 0
          ? `Put in the ${noun}.`
          : 'The solution has a value at the initial point only if its constant is zero.',
      ],
      asides: asides?.filter(isNew),
      lines: lines ?? [],
    };
  },
  fitted: ({ curves, how }, pen) => ({
    title: 'Solution that meets the conditions',
    reason: [FITTED[how]],
    lines: curves.map((curve) => pen.curveRow(curve)),
  }),
};
