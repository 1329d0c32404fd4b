// An answer that fails one equation may be meant for a later one, on which it cannot be judged.
import type { Written } from '../../equation/find';
import { chooseUnknown } from '../../equation/letters/meanings';
import { membersOf } from '../../equation/line';
import { candidateOf } from '../answers/candidate';
import type { Reach } from '../reach';
import { satisfies } from '../trials/rounding';
import { obstacleIn, targetOf } from '../trials/targets';
import { Trial } from '../trials/trial';
import type { Wrong } from '../verdict';

/** Whether an equation for the same unknown stands between, that cannot be evaluated, or is in general terms and holds for the answer. */
export function mayAnswerLater({ trial: { target, candidate } }: Wrong, reach: Reach): boolean {
  const [claim] = candidate.claims;
  if (reach.referred.some(({ line }) => line === target.written.line)) return false;
  // A line that cannot even be parsed is mostly working, unless the prose of the answer's own sentence speaks of it.
  const isForUnknown = ({ line, formula }: Written) => {
    const unknown = chooseUnknown(line.survey);
    return unknown
      ? target.equation.scope.unknowns.has(unknown.name)
      : formula !== claim.formula && reach.context.sentence.formulas.includes(formula);
  };
  const isBetween = ({ line, isWorking }: Written) =>
    !isWorking &&
    line.lead !== 'implication' &&
    // A longer chain is a computation.
    membersOf(line).length <= 2 &&
    line.span.start >= target.equation.span.end &&
    line.span.end <= claim.span.start;
  return reach.own.some((written) => {
    if (!isBetween(written) || !isForUnknown(written)) return false;
    const later = targetOf(written);
    if (!later) return !!obstacleIn(written);
    const shape = later.isAside && candidateOf(claim, later, reach);
    const trial = typeof shape === 'object' ? Trial.of(shape) : undefined;
    return !!trial && satisfies(trial);
  });
}
