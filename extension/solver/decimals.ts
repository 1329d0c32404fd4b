// Where roots are known only as decimals, what follows from them is computed in decimals too.
import { expand } from '../algebra/numbers/multinomial-factor';
import type { Multinomial } from '../algebra/numbers/multinomial';
import { loneAtom } from '../algebra/numbers/elementary';
import { GENERIC } from '../algebra/numeric/evaluation';
import { type Func } from '../algebra/functions/func';
import { namedAtom, type Atom } from '../algebra/numbers/atom';
import { Scalar } from '../algebra/numbers/scalar';
import { toRational, Precise, Real } from '../algebra/numeric/precise';

function asFraction({ re, im }: Precise): Scalar {
  return Scalar.complex(toRational(re), toRational(im));
}

/** A weight that is this small beside the largest of its sum is rounding. */
const NOISE = '1e-45';

/** Each product of a sum's letters, with the number that multiplies it. */
function weightsIn(sum: Multinomial): (readonly [Scalar, Precise])[] {
  const all = sum
    .collectedBy(({ parameters }) => parameters.length > 0)
    .map(([letters, weight]) => {
      const { value, distinct } = GENERIC.sum(weight);
      return [Scalar.from(letters), distinct ? value : Precise.ZERO] as const;
    });
  const least = Real.max(0, ...all.map(([, { size }]) => size)).mul(NOISE);
  return all.filter(([, { size }]) => size.gt(least));
}

/** Whether the numbers before each product of its letters cancel, however large that product may be. */
export function cancelsInDecimals({ quotient }: Scalar): boolean {
  return weightsIn(quotient.numerator).length === 0;
}

/** A quotient of sums of letters, with each of their numbers worked out. The first below the line is 1. */
function withWeights(
  { quotient: { numerator, divisor, factors } }: Scalar,
  convert: (weight: Precise) => Scalar,
): Scalar {
  const below = weightsIn(expand(factors).scale(divisor));
  const lead = below[0]?.[1] ?? Precise.ONE;
  const sum = (weights: typeof below) =>
    Scalar.sum(weights.map(([letters, weight]) => letters.mul(convert(weight.div(lead)))));
  return sum(weightsIn(numerator)).div(sum(below));
}

/** With fractions of 60 digits for its numbers, to compute with. */
export function decimal(value: Scalar): Scalar {
  return value.parameters.length > 0 ? withWeights(value, asFraction) : asFraction(value.evaluate());
}

/** The same for a result. Beside a letter, such a fraction would be printed in full. */
export function decimalResult(value: Scalar): Scalar {
  return value.parameters.length > 0 ? withWeights(value, namelessDecimal) : decimal(value);
}

const [TRUSTED_DIGITS, SHORT_DIGITS] = [45, 4];

/** An approximation with no name, which is never printed as if it were exact. A short decimal, such as 1, is taken for itself. */
export function namelessDecimal({ re, im }: Precise): Scalar {
  // The sign stands outside, so that conjugates share their atoms and cancel.
  const size = (real: Real) => {
    const short = real.abs().toSignificantDigits(TRUSTED_DIGITS);
    if (short.precision() <= SHORT_DIGITS) return Scalar.complex(toRational(short));
    return Scalar.atom(namedAtom('', Scalar.complex(toRational(real.abs())).quotient, true));
  };
  const part = (real: Real) => (real.isZero() ? Scalar.ZERO : real.isNegative() ? size(real).neg() : size(real));
  return part(re).add(part(im).mul(Scalar.I));
}

export const isDecimal = (atom: Atom) => atom.kind === 'named' && atom.name === '';

export const hasDecimals = ({ scalars }: Pick<Func, 'scalars'>) => scalars.some(({ atoms }) => atoms.some(isDecimal));

/** A sum of decimals, worked out to one number. What cancels to within their rounding is zero. */
export function foldedScalar(value: Scalar): Scalar {
  if (!value.atoms.some(isDecimal) || value.parameters.length > 0) return value;
  const part = (real: Scalar) => {
    if (loneAtom(real) ?? loneAtom(real.neg())) return real;
    return GENERIC.sum(real.quotient.numerator).distinct ? namelessDecimal(real.evaluate()) : Scalar.ZERO;
  };
  return part(value.re).add(part(value.im).mul(Scalar.I));
}

export function folded(value: Func): Func {
  return hasDecimals(value) ? value.mapScalars(foldedScalar) : value;
}
