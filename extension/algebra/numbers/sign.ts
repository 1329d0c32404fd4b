import { VARIABLE, type Atom } from './atom';
import { GENERIC } from '../numeric/evaluation';
import { Multinomial } from './multinomial';
import { factorMultinomial, type Power } from './multinomial-factor';
import type { Scalar } from './scalar';
import { completeSquares } from './squares';

/** `undefined` where the sign depends on the parameters. */
export type Sign = 1 | -1 | undefined;

function times(a: Sign, b: Sign): Sign {
  return a && b && (a === b ? 1 : -1);
}

function signOfPowers<T>(powers: readonly (readonly [T, number])[], sign: (base: T) => Sign): Sign {
  return powers.reduce<Sign>((product, [base, n]) => (n % 2 === 0 ? product : times(product, sign(base))), 1);
}

function signOfAtom(atom: Atom): Sign {
  if (atom.kind === 'parameter') return atom.name === VARIABLE ? undefined : atom.negative ? -1 : 1;
  if (atom.kind === 'arbitrary') return undefined;
  if (atom.kind === 'exp') return 1;
  if (atom.kind === 'root') return signOfSum(Multinomial.from(atom.radicand)) === 1 ? 1 : undefined;
  return atom.parameters.length === 0 ? signOfSum(Multinomial.atom(atom)) : undefined;
}

/** A root of a positive whole number. */
function isSurd(atom: Atom): boolean {
  return atom.kind === 'root' && (Multinomial.from(atom.radicand).integer ?? 0n) > 0n;
}

export function signOfSum(sum: Multinomial): Sign {
  if (sum.integer !== undefined) return sum.integer === 0n ? undefined : sum.integer > 0n ? 1 : -1;
  if (sum.terms.length === 1 && sum.atoms.every(isSurd))
    return sum.terms.some(({ coefficient }) => coefficient > 0n) ? 1 : -1;
  if (sum.atoms.every((atom) => atom.parameters.length === 0 && atom.kind !== 'arbitrary')) {
    const { value, distinct } = GENERIC.sum(sum);
    return !distinct || !value.im.isZero() ? undefined : value.re.isNegative() ? -1 : 1;
  }
  const signs = sum.terms.map((term) => times(term.coefficient > 0n ? 1 : -1, signOfPowers(term.monomial, signOfAtom)));
  if (signs.every((sign) => sign === signs[0])) return signs[0];
  const positive = (part: Multinomial) => signOfSum(part) === 1;
  const [a, b, c, more] = sum.terms;
  if (a && b && c && !more && signs[0] === signs[2]) {
    // A quadratic form with a negative discriminant keeps one sign.
    const excess = Multinomial.sum([b])
      .pow(2)
      .sub(
        Multinomial.sum([a])
          .mul(Multinomial.sum([c]))
          .scale(4n),
      );
    if (excess.terms.length === 1 && excess.content.coefficient < 0n) return signs[0];
  }
  const { squares, rest } = completeSquares(sum) ?? {};
  if (!squares || !rest || !squares.every(({ weight }) => positive(weight))) return undefined;
  return (rest.isZero() ? squares.length > 1 : positive(rest)) ? 1 : undefined;
}

/** A real value as a sign times powers of unknown sign. Powers from the denominator have negative exponents. */
export function splitSign(value: Scalar): { sign: 1 | -1; open: Power[] } {
  const { numerator, factors: below } = value.quotient;
  const { unit, factors } = factorMultinomial(numerator);
  const powers = [...factors, ...below.map(([base, n]): Power => [base, -n])];
  const known = signOfPowers(powers, (base) => signOfSum(base) ?? 1);
  return { sign: times(unit > 0n ? 1 : -1, known) ?? 1, open: powers.filter(([base]) => !signOfSum(base)) };
}

/** The sign of a real value, wherever it is not zero, given values that are known to be positive. */
export function signOf(value: Scalar, positives: readonly Scalar[] = []): Sign {
  if (value.isZero() || !value.isReal()) return undefined;
  if (value.gaussian) return value.gaussian.a > 0n ? 1 : -1;
  const odd = (powers: readonly Power[]) => powers.flatMap(([base, n]) => (n % 2 === 0 ? [] : [base.key])).sort();
  const { sign, open } = splitSign(value);
  if (odd(open).length === 0) return sign;
  const fact = positives.map(splitSign).find((known) => odd(known.open).join() === odd(open).join());
  return fact && times(sign, fact.sign);
}

/** Whether it is written with a minus: its sign if that is known, else that of its first term. */
export function looksNegative(value: Scalar): boolean {
  return value.isZero() ? false : (signOf(value) ?? splitSign(value).sign) < 0;
}

/** value ⋛ 0. */
export interface Relation {
  readonly value: Scalar;
  readonly sign: '>' | '<' | '=' | '≠';
}
