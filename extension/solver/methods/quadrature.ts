// The integrals that the methods need.
import { primitive } from '../../algebra/integrals';
import { approximate } from '../../algebra/symbolic/approximate';
import { exp } from '../../algebra/symbolic/arithmetic';
import { splitLogarithms, upToSign, withRootsJoined, withSignsAt } from '../../algebra/symbolic/logarithms';
import { expand, splitTerms } from '../../algebra/symbolic/rewrite';
import { shortest, simplify, withoutNumbers } from '../../algebra/symbolic/simplify';
import { has, num, within, type Sym, type SymLetter } from '../../algebra/symbolic/sym';
import type { Quadrature } from './steps';

const STARTS = [0, 1, 2, -1, 3, -2, 5, 10];
const HOMES = [0.37, 1.43, 2.6, -0.37, -1.43, 9.3];

/** A plain point at which an integrand has a value, on the side of `home`. */
export function startFor(integrand: Sym, x: SymLetter, home?: number): Sym {
  const own =
    home === undefined ? STARTS : [home, ...STARTS].filter((at) => Number.isSafeInteger(at) && at * home >= 0);
  return num(
    own.find((at) => within(integrand).every((part) => Number.isFinite(approximate(part, { [x.key]: at })))) ?? 1,
  );
}

/** What has no closed form is left as an integral. */
export function quadrature(integrand: Sym, x: SymLetter, home?: number): Quadrature {
  const found = primitive(integrand, x, (left) => startFor(left, x, home));
  return { integrand, value: shortest(found, splitTerms(expand(found), (term) => has(term, x))[0]) };
}

/** A point of the interval that is wanted, or else the first simple one at which these values are real. */
export function homeFor(values: readonly Sym[], x: SymLetter, home?: number): number {
  const points = home === undefined ? HOMES : [home + 1e-3, home - 1e-3];
  const isReal = (at: number) => values.every((value) => Number.isFinite(approximate(value, { [x.key]: at })));
  return points.find(isReal) ?? points[0] ?? 1;
}

/** e^{exponent} up to a constant factor, on the interval round `home`: e^{ln|x|} is x, and e^{½ ln|x|} is √x or √(−x). */
export function exponential(exponent: Sym, x: SymLetter, home: number): Sym {
  const value = upToSign(exp(expand(splitLogarithms(exponent))));
  const isSingular = (inner: Sym) =>
    !exponent.key.includes(`abs[${inner.key}]`) || exponent.key.includes(`ln[abs[${inner.key}]]`);
  const signed = withoutNumbers(withSignsAt(value, [{ [x.key]: home }], isSingular));
  return withoutNumbers(simplify(withRootsJoined(signed)));
}
