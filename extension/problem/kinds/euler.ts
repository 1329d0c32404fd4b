// With ax + b = e^t and θ = d/dt, (ax + b)^k y^{(k)} = a^k θ(θ − 1)…(θ − k + 1) y.
import { Func, isAfter } from '../../algebra/functions/func';
import { differentiate, valueAt, varies } from '../../algebra/functions/variable';
import { range } from '../../algebra/numbers/integer';
import { factorMultinomial } from '../../algebra/numbers/multinomial-factor';
import { Scalar } from '../../algebra/numbers/scalar';
import { looksNegative, signOf } from '../../algebra/numbers/sign';
import { Factored } from '../../algebra/polynomials/factored';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import type { Sides } from '../../equation/equation';
import { evaluate, evaluateForm } from '../../equation/exact/evaluate';
import { Form } from '../../equation/exact/form';
import { guard } from '../../equation/guard';
import { resolve } from '../../equation/resolve';
import { mentions, type Scope } from '../../equation/scope';
import { nodesIn } from '../../latex/tree';
import { coefficientsOf, forcingOf } from '../linear';
import type { Condition, EulerProblem } from '../problem';
import type { Kind } from './kind';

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
function inTheta(
  coefficients: readonly Func[],
  conditions: readonly Condition[],
  { lower, upper }: { lower?: Scalar; upper?: Scalar },
  typed: readonly Scalar[],
): Pick<EulerProblem, 'operator' | 'base' | 'multiplier'> | undefined {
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
  return { operator: Factored.of(operator), base, multiplier };
}

/** The values of the sums that were typed without the unknown, such as the 1 − x of (1 − x)y′. */
function typedSums(sides: Sides, scope: Scope): Scalar[] {
  const sums = nodesIn(sides).filter(
    (node) => node.kind === 'sum' && node.terms.length > 1 && !sides.includes(node) && !mentions(node, scope.unknowns),
  );
  return sums.flatMap((node) => {
    const value = guard(node.span, () => evaluate(node, scope));
    return value instanceof Form && value.rest.onlyClosed?.polynomial?.degree === 1 ? [value.rest.flat] : [];
  });
}

export const euler: Kind<EulerProblem> = {
  recognise({ equation: { unknowns, domain }, balances: [found], scope, conditions }) {
    if (!found || unknowns.length > 1) return undefined;
    const coefficients = coefficientsOf(found, unknowns[0]);
    const { from, to } = domain();
    const [lower, upper] = [from, to].map((end) => end && evaluateForm(resolve(end, scope), scope).constant);
    const parts = inTheta(coefficients, conditions, { lower, upper }, typedSums(found.sides, scope));
    return parts && { kind: 'euler', coefficients, ...parts, ...forcingOf(found, scope) };
  },
  leftSides: ({ coefficients }, [value = Func.ZERO]) => [
    Func.sum(coefficients.map((coefficient, order) => coefficient.mul(value.derivative(order)))),
  ],
  rightSides: ({ forcing }) => [forcing],
  scalars: ({ coefficients }) => coefficients.flatMap(({ scalars }) => scalars),
  changed: ({ kind, coefficients, base, multiplier }, scalar) => ({
    kind,
    coefficients: coefficients.map((coefficient) => coefficient.mapScalars(scalar)),
    base: scalar(base),
    multiplier: scalar(multiplier),
  }),
  positive: ({ base }) => [base],
};
