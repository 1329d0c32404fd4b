// A problem that has had its right answer may go on in words: with another rate, other units or another start.
import { concatMap } from '../../algebra/collections';
import type { Context } from '../../outline/context';
import { candidateOf } from '../answers/candidate';
import { claimsIn } from '../answers/claims';
import { gapsOf } from '../answers/conditions';
import { Reach } from '../reach';
import { meets, satisfies } from '../trials/rounding';
import { Trial } from '../trials/trial';
import type { Wrong } from '../verdict';

/** “In metres, …”, or “… when the roots are equal, …”. */
function hasCircumstance({ opening, sentence, formula }: Context): boolean {
  if (sentence.formulas[0] === formula && opening.has('given') && !opening.has('conditions')) return true;
  const first = opening.clause();
  const isSetOff = first.length < opening.length || !opening.has('solution');
  return isSetOff && first.length > 1 && !first.has('obtains', 'solution', 'restated', 'conditions');
}

/** Whether its sentence has a circumstance of its own, after an earlier one has given the same thing rightly. */
export function isVariant({ trial, conditions, fault, step }: Wrong, reach: Reach): boolean {
  const { sentence } = reach.context;
  if (step || fault.code === 'wrong-variable' || !hasCircumstance(reach.context)) return false;
  const { target, candidate, constants } = trial;
  return concatMap(reach.formulas, claimsIn).some((claim) => {
    const isBetween = claim.span.start > target.equation.span.end && claim.span.end <= sentence.span.start;
    if (!isBetween || claim.name?.name !== candidate.claims[0].name?.name) return false;
    const earlier = candidateOf(claim, target, new Reach(reach.outline, claim.formula));
    const own = typeof earlier === 'object' && earlier.form === candidate.form ? Trial.of(earlier) : undefined;
    return own?.constants.length === constants.length && satisfies(own) && meets(own, gapsOf(conditions));
  });
}
