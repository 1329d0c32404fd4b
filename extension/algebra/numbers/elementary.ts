// Exact values of exp, log, cos, sin and atan at a constant.
import { functionAtom, type Atom } from './atom';
import { rational, type Rational } from './gaussian';
import { primePowers } from './integer';
import { Multinomial } from './multinomial';
import { enforce, Obstacle } from '../obstacle';
import { Quotient } from './quotient';
import { principalRoot } from './radical';
import { Scalar } from './scalar';
import { looksNegative, signOf } from './sign';

/** A value as a sum of rational multiples of simpler ones. */
export function summands(value: Scalar): { multiple: Rational; unit: Scalar }[] {
  const { numerator, divisor, factors } = value.quotient;
  return numerator.terms.map(({ coefficient, monomial }) => ({
    multiple: rational(coefficient, divisor),
    unit: Scalar.from(Quotient.of(Multinomial.of(1n, monomial), 1n, factors)),
  }));
}

/** The atom that the value is, if it is nothing more. */
export function loneAtom(value: Scalar): Atom | undefined {
  const [atom] = value.atoms;
  return atom && Scalar.atom(atom).key === value.key ? atom : undefined;
}

export function rationalPower(base: Scalar, { s, n, d }: Rational): Scalar {
  enforce('degree', Number(d));
  return principalRoot(base, Number(d)).pow(Number(s * n));
}

function realExp(value: Scalar): Scalar {
  return Scalar.product(
    summands(value).map(({ multiple, unit }) => {
      const atom = loneAtom(unit);
      if (atom?.kind === 'log') return rationalPower(Scalar.from(atom.argument), multiple);
      const base = Multinomial.atom(functionAtom('exp', unit.div(Scalar.of(multiple.d)).quotient));
      const power = Number(multiple.n);
      if (power > 1e15) throw new Obstacle('limit', 'Too large: the limit on the digits of an exponent of e is 15.');
      return Scalar.from(multiple.s > 0n ? base.pow(power) : Quotient.of(Multinomial.ONE, 1n, [[base, power]]));
    }),
  );
}

/** cos(kπ/12) for k = 0 … 6, as (a + b√2 + c√3 + d√6)/4. */
const COSINES = [
  [4, 0, 0, 0],
  [0, 1, 0, 1],
  [0, 0, 2, 0],
  [0, 2, 0, 0],
  [2, 0, 0, 0],
  [0, -1, 0, 1],
  [0, 0, 0, 0],
];

function cosineOfTwelfths(twelfths: number): Scalar {
  const k = Math.abs(((((twelfths + 12) % 24) + 24) % 24) - 12);
  if (k > 6) return cosineOfTwelfths(12 - k).neg();
  const parts = [1, 2, 3, 6].map((n, index) => {
    const weight = COSINES[k]?.[index] ?? 0;
    return weight === 0 ? Scalar.ZERO : principalRoot(Scalar.of(n), 2).mul(Scalar.of(weight, 4));
  });
  return Scalar.sum(parts);
}

/** cos θ + i sin θ. */
function turn(angle: Scalar): Scalar {
  if (angle.isZero()) return Scalar.ONE;
  const ofPi = summands(angle).find(({ unit }) => unit.key === Scalar.PI.key)?.multiple ?? rational(0);
  const twelfths = ofPi.mul(12).d === 1n ? ofPi.mul(12) : ofPi.floor().mul(12);
  if (twelfths.n !== 0n) {
    const k = twelfths.mod(24).valueOf();
    const known = cosineOfTwelfths(k).add(Scalar.I.mul(cosineOfTwelfths(6 - k)));
    return known.mul(turn(angle.sub(Scalar.PI.mul(Scalar.complex(twelfths.div(12))))));
  }
  if (ofPi.n === 0n && looksNegative(angle)) return turn(angle.neg()).conjugate();
  const cosine = Multinomial.atom(functionAtom('cos', angle.quotient));
  const sine = functionAtom('sin', angle.quotient, { degree: 2, value: Multinomial.ONE.sub(cosine.pow(2)) });
  return Scalar.from(cosine).add(Scalar.I.mul(Scalar.atom(sine)));
}

export function exp(value: Scalar): Scalar {
  return value.isZero() ? Scalar.ONE : realExp(value.re).mul(turn(value.im));
}

/** The logarithm of a positive value, split over its primes and letters. */
export function log(value: Scalar): Scalar {
  if (value.isZero() || !value.isReal() || signOf(value) === -1) {
    throw new Obstacle('undefined', 'This takes the logarithm of a number that is not positive.');
  }
  const whole = (argument: Scalar) => Scalar.atom(functionAtom('log', argument.quotient));
  const ofInteger = (n: bigint) => Scalar.sum(primePowers(n).map(([prime, k]) => whole(Scalar.of(prime)).times(k)));
  const ofAtom = (atom: Atom) => {
    if (atom.kind === 'exp') return Scalar.from(atom.argument);
    return atom.kind === 'root'
      ? log(Scalar.from(atom.radicand)).div(Scalar.of(atom.degree))
      : whole(Scalar.atom(atom));
  };
  const ofSum = (sum: Multinomial) => {
    const { coefficient, monomial } = sum.content;
    if (sum.terms.length > 1) return whole(Scalar.from(sum));
    return Scalar.sum([ofInteger(coefficient), ...monomial.map(([atom, n]) => ofAtom(atom).times(n))]);
  };
  const { numerator, divisor, factors } = value.quotient;
  const positive = (sum: Multinomial) =>
    sum.terms.length > 1
      ? signOf(Scalar.from(sum)) === 1
      : sum.content.coefficient > 0n && sum.atoms.every((atom) => signOf(Scalar.atom(atom)) === 1);
  if (![numerator, ...factors.map(([base]) => base)].every(positive)) return whole(value);
  return ofSum(numerator).sub(Scalar.sum([ofInteger(divisor), ...factors.map(([base, n]) => ofSum(base).times(n))]));
}

/** ln|u|, which is a plain logarithm where the sign of u is known. */
export function logAbs(value: Scalar): Scalar {
  const oriented = looksNegative(value) ? value.neg() : value;
  return value.isZero() || signOf(value) ? log(oriented) : Scalar.atom(functionAtom('logabs', oriented.quotient));
}

export function atan(value: Scalar): Scalar {
  if (looksNegative(value)) return atan(value.neg()).neg();
  const twelfths = [0, 1, 2, 3, 4, 5].find((k) => value.mul(cosineOfTwelfths(k)).equals(cosineOfTwelfths(6 - k)));
  return twelfths === undefined
    ? Scalar.atom(functionAtom('atan', value.quotient))
    : Scalar.PI.mul(Scalar.of(twelfths, 12));
}
