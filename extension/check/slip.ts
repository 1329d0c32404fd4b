// In a chain whose answer is wrong, the first line that does not follow.
import type { ExpPolynomial } from '../algebra/functions/exp-polynomial';
import type { Func } from '../algebra/functions/func';
import { fromMode, toModes } from '../algebra/functions/modes';
import type { Formula } from '../document/model';
import type { Claim, Member } from './claims';
import { Trial } from './trial';
import { partsOf, strangersIn, writtenOut } from './value';

/** Whether a function is some of the forcing's terms, and not all. */
export function isPartOf(image: ExpPolynomial, forcing: ExpPolynomial): boolean {
  const pieces = (whole: ExpPolynomial) =>
    toModes(whole).flatMap((mode) =>
      (['cosine', 'sine'] as const).flatMap((wave) =>
        mode[wave].coefficients.map((_, kept) => {
          const only = (name: typeof wave) =>
            mode[name].map((value, power) => (name === wave && power === kept ? value : value.times(0)));
          return fromMode({ ...mode, cosine: only('cosine'), sine: only('sine') });
        }),
      ),
    );
  const all = pieces(forcing).filter((piece) => !piece.isZero());
  const own = pieces(image).filter((piece) => !piece.isZero());
  return own.length > 0 && own.length < all.length && own.every((piece) => all.some((other) => other.equals(piece)));
}

/** One member of a chain, tried as the whole claim was. */
export function trialOf(
  member: Member,
  claim: Claim,
  { equation, problem, variable }: Trial,
  stretch: readonly Formula[],
): Trial | undefined {
  const tree = writtenOut(member, claim, problem, stretch);
  return tree && Trial.ofTrees([tree], equation, variable);
}

export function firstSlip(claim: Claim, target: Func, whole: Trial, stretch: readonly Formula[]): Member | undefined {
  const { problem } = whole;
  const trialAt = (member: Member, owner: Claim) => {
    const trial = trialOf(member, owner, whole, stretch);
    return trial && strangersIn(trial.image, problem).length === 0 ? trial : undefined;
  };
  const slip = claim.members.find((member) => trialAt(member, claim)?.gives([target]) === false);
  // A part must start from terms of the forcing, and keep to what it started from.
  const inParts = (slip?.tree ? (partsOf(slip.tree, claim, problem, stretch) ?? []) : []).flatMap((part) => {
    const start = trialAt(part.members[0], part)?.image[0];
    if (start && !start.isZero() && !start.equals(target) && !isPartOf(start.closed, target.closed))
      return [part.members[0]];
    return part.members.filter((member) => start && trialAt(member, part)?.gives([start]) === false).slice(0, 1);
  });
  return inParts[0] ?? slip;
}
