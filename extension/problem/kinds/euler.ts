// With ax + b = e^t and θ = d/dt, (ax + b)^k y^{(k)} = a^k θ(θ − 1)…(θ − k + 1) y.
import { Factored } from '../../algebra/polynomials/factored';
import { isAfter, type Func } from '../../algebra/functions/func';
import { range } from '../../algebra/numbers/integer';
import { factorMultinomial } from '../../algebra/numbers/multinomial-factor';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import { Scalar } from '../../algebra/numbers/scalar';
import { looksNegative, signOf } from '../../algebra/numbers/sign';
import { differentiate, valueAt, varies } from '../../algebra/functions/variable';
import type { Condition, Euler } from '../problem';

function fallingPower(order: number): Polynomial {
  return range(order).reduce((product, k) => product.mul(Polynomial.withRoot(Scalar.of(k))), Polynomial.ONE);
}

function linearFactorOf(value: Scalar): Scalar | undefined {
  const { numerator, factors } = value.quotient;
  const sums = [...factorMultinomial(numerator).factors, ...factors].map(([base]) => Scalar.from(base));
  const linear = sums.find((sum) => varies(sum) && !varies(differentiate(sum)));
  return linear && (looksNegative(differentiate(linear)) ? linear.neg() : linear);
}

/**
 * The operator in θ, if the coefficients have this form. It holds on the side of the singular point where the conditions
 * are, or the domain, or else where the factor as typed is positive.
 */
export function asEuler(
  coefficients: readonly Func[],
  conditions: readonly Condition[],
  { lower, upper }: { lower?: Scalar; upper?: Scalar },
  typed: readonly Scalar[],
): { operator: Factored; euler: Euler } | undefined {
  if (!coefficients.every(({ isElementary }) => isElementary)) return undefined;
  const flat = coefficients.map((coefficient) => coefficient.flat);
  const [linear] = flat.flatMap((value) => (value.isZero() ? [] : (linearFactorOf(value) ?? [])));
  const leading = flat.at(-1);
  const exponent =
    linear && leading && linear.mul(differentiate(leading)).div(leading.mul(differentiate(linear))).integer;
  if (!linear || exponent === undefined) return undefined;
  const sides = conditions
    .flatMap(({ terms }) => terms.map(({ at }) => valueAt(linear, at)))
    .filter((value) => !value.isZero());
  const typedSigns = typed
    .map((sum) => sum.div(linear))
    .filter((ratio) => !varies(ratio))
    .map((ratio) => signOf(ratio));
  const below = sides[0]
    ? !isAfter(sides[0], Scalar.ZERO)
    : upper
      ? (valueAt(linear, upper).rational?.lte(0) ?? false)
      : !(lower && signOf(valueAt(linear, lower)) !== -1) &&
        typedSigns.length > 0 &&
        typedSigns.every((sign) => sign === -1);
  const base = below ? linear.neg() : linear;
  const multiplier = base.pow(flat.length - 1 - exponent);
  const weights = flat.map((value, order) =>
    value.mul(multiplier).div(base.pow(order)).mul(differentiate(base).pow(order)),
  );
  if (weights.some(varies)) return undefined;
  const operator = weights.reduce((sum, weight, order) => sum.add(fallingPower(order).scale(weight)), Polynomial.ZERO);
  return { operator: Factored.of(operator), euler: { base, multiplier, coefficients } };
}
