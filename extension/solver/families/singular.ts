// The solutions that a method loses when it divides by something that can be zero.
import { concatMap, distinctBy } from '../../algebra/collections';
import { approximate } from '../../algebra/symbolic/approximate';
import { ifDefined } from '../../algebra/symbolic/arithmetic';
import { isBelow, together } from '../../algebra/symbolic/fractions';
import { isolate, TURNS } from '../../algebra/symbolic/isolate';
import { substitute } from '../../algebra/symbolic/rewrite';
import { zerosBetween } from '../../algebra/symbolic/scan';
import { simplify } from '../../algebra/symbolic/simplify';
import { baseOf, E, factorsOf, has, num, ZERO, type Sym, type SymLetter } from '../../algebra/symbolic/sym';
import { vanishes, without } from '../../algebra/symbolic/zero';
import type { Ode } from '../../problem/classical/ode';
import { curveKey, gapOf, relation, type Curve } from './curve';
import { residualAlong, verified } from './verify';

function isMember(value: Sym, families: readonly Curve[], { x, y }: Ode, c: SymLetter): boolean {
  return families.some((family) => {
    const gap = ifDefined(() => substitute(gapOf(family), y, value));
    if (!gap) return false;
    if (ifDefined(() => vanishes(substitute(gap, c, ZERO)))) return family.provided.length === 0;
    return !!isolate(gap, ZERO, c)?.some((root) => !has(root.value, TURNS) && without(root.value, x));
  });
}

const REACH = 40;

/** For a factor whose zeros have no formula: whether it has some, and the equation holds on each. */
function holdsOnZeros(factor: Sym, ode: Ode): boolean {
  const { x, y, home = 0 } = ode;
  const [gap, at] = [ifDefined(() => residualAlong(ode, factor)), home + 0.61];
  const point = (height: number) => ({ [x.key]: at, [y.key]: height });
  const zeros = zerosBetween((height) => approximate(factor, point(height)), -REACH, REACH);
  return !!gap && zeros.length > 0 && zeros.every((height) => Math.abs(approximate(gap, point(height))) < 1e-8);
}

function zerosOf(factor: Sym, families: readonly Curve[], ode: Ode, c: SymLetter): Curve[] {
  const roots = isolate(factor, ZERO, ode.y)?.map(({ value }) => simplify(value));
  if (!roots) return holdsOnZeros(factor, ode) ? [relation(factor, ZERO)] : [];
  const lost = (value: Sym) => {
    const curve = verified(relation(ode.y, value), ode);
    return curve && !isMember(value, families, ode, c) ? [curve] : [];
  };
  if (!roots.some((value) => has(value, TURNS))) return concatMap(roots, lost);
  const instances = roots.flatMap((value) => [0, 1].map((n) => substitute(value, TURNS, num(n))));
  const allHold = instances.every((value) => verified(relation(ode.y, value), ode));
  return allHold && instances.some((value) => lost(value).length > 0) ? [{ ...relation(factor, ZERO), roots }] : [];
}

/** The solutions on which a divisor is zero, and which are in none of the families. */
export function lostSolutions(divisors: readonly Sym[], families: readonly Curve[], ode: Ode, c: SymLetter): Curve[] {
  const factors = concatMap(divisors, (divisor) =>
    has(divisor, ode.y) ? factorsOf(ifDefined(() => together(divisor)) ?? divisor) : [],
  );
  const bases = factors.flatMap((factor) =>
    !isBelow(factor) && baseOf(factor) !== E && has(baseOf(factor), ode.y) ? baseOf(factor) : [],
  );
  const lost = concatMap(
    distinctBy(bases, ({ key }) => key),
    (divisor) => zerosOf(divisor, families, ode, c).map((curve) => ({ ...curve, divisor })),
  );
  return distinctBy(lost, curveKey);
}
