import { GENERIC } from '../../algebra/numeric/evaluation';
import type { Rational } from '../../algebra/numbers/gaussian';
import type { Real } from '../../algebra/numeric/precise';
import type { Scalar } from '../../algebra/numbers/scalar';
import { negated, number, over, plus, symbol, times, ZERO, type Expr } from '../expr';
import type { Style } from '../style';

const MOST_DECIMALS = 8;

export function imaginaryUnit({ letters }: Style): Expr {
  return symbol(letters.has('j') && !letters.has('i') ? 'j' : 'i', 'I');
}

/** The decimal that is exactly the fraction, if there is a short one. */
export function terminating({ n, d }: Rational): string | undefined {
  const scale = 10n ** BigInt(MOST_DECIMALS);
  if (scale % d !== 0n) return undefined;
  const digits = String((n * scale) / d).padStart(MOST_DECIMALS + 1, '0');
  return `${digits.slice(0, -MOST_DECIMALS)}.${digits.slice(-MOST_DECIMALS)}`.replace(/\.?0*$/, '');
}

export function rationalExpr(value: Rational, style: Style): Expr {
  const decimal = style.numbers === 'fractions' ? undefined : terminating(value);
  return negated(decimal ? number(decimal) : over(number(value.n), number(value.d)), value.s < 0n);
}

/** Whether it is a polynomial in its letters, with radicals or decimals for coefficients. */
function hasLongWeights({ atoms, quotient }: Scalar): boolean {
  return (
    atoms.every(({ kind, parameters }) => kind === 'parameter' || parameters.length === 0) &&
    atoms.some(({ kind }) => kind === 'root' || kind === 'named') &&
    quotient.factors.every(([base]) => base.atoms.every(({ kind }) => kind !== 'parameter'))
  );
}

/** Whether the style cannot show the value exactly. */
export function isRounded(value: Scalar, style: Style): boolean {
  const isRoot = style.roundsRoots && value.atoms.some((atom) => atom.kind === 'named' && atom.approximate);
  if (style.numbers !== 'rounded' && !isRoot) return false;
  if (value.parameters.length > 0) return hasLongWeights(value);
  const { gaussian } = value;
  return !gaussian || !terminating(gaussian.re) || !terminating(gaussian.im);
}

/** A long run of zeros becomes a power of ten. */
const digitsOf = (real: Real) =>
  /^\d+0{4}$/.test(real.toString()) && real.gte(1e7) ? real.toExponential() : real.toString();

export function roundedExpr(value: Scalar, style: Style): Expr {
  if (!value.gaussian && !GENERIC.sum(value.quotient.numerator).distinct) return ZERO;
  const { re, im, size } = value.evaluate();
  const part = (real: Real) =>
    real.abs().lte(size.mul('1e-40'))
      ? ZERO
      : negated(number(digitsOf(real.abs().toSignificantDigits(style.digits))), real.isNegative());
  return plus([part(re), times([part(im), imaginaryUnit(style)])]);
}
