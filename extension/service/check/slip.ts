// In a chain whose answer is wrong, the first line that does not follow.
import type { ExpPolynomial } from '../../algebra/exp-polynomial';
import { fromMode, toModes } from '../../algebra/modes';
import type { Formula } from '../../document/model';
import type { Letter } from '../../latex/tree';
import type { Problem } from '../../problem/problem';
import type { Claim, Member } from './claims';
import { atPoints, imageOf, nudgedTrees, partsOf, passes, strangersIn, valueOf, writtenOut } from './value';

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

export function firstSlip(
  claim: Claim,
  target: ExpPolynomial,
  problem: Problem,
  variable: Letter,
  stretch: readonly Formula[],
): Member | undefined {
  const imageAt = (member: Member, owner: Claim) => {
    const tree = writtenOut(member, owner, problem, stretch);
    const value = tree && valueOf(tree, problem, variable);
    const image = value && imageOf(value, problem);
    if (!tree || !value || !image || strangersIn(image, problem).length > 0) return undefined;
    const nudged = () => nudgedTrees(tree, problem).flatMap((other) => valueOf(other, problem, variable) ?? []);
    return {
      image,
      gives: (wanted: ExpPolynomial) => passes((each) => atPoints(imageOf(each, problem).sub(wanted)), value, nudged),
    };
  };
  const slip = claim.members.find((member) => imageAt(member, claim)?.gives(target) === false);
  // A part must start from terms of the forcing, and keep to what it started from.
  const inParts = (slip?.tree ? (partsOf(slip.tree, claim, problem, stretch) ?? []) : []).flatMap((part) => {
    const start = imageAt(part.members[0], part)?.image;
    if (start && !start.isZero() && !start.equals(target) && !isPartOf(start, target)) return [part.members[0]];
    return part.members.filter((member) => start && imageAt(member, part)?.gives(start) === false).slice(0, 1);
  });
  return inParts[0] ?? slip;
}
