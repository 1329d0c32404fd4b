// P(D)h = δ: the solution of P(D)h = 0 whose first derivatives at 0 vanish, but for h⁽ⁿ⁻¹⁾(0) = 1/aₙ.
import { oncePerObject } from '../../algebra/once-per-object';
import { solvePrecisely } from '../../algebra/numeric/precise-system';
import { Precise } from '../../algebra/numeric/precise';
import { namelessDecimal } from '../decimals';
import { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import { factorial, range } from '../../algebra/numbers/integer';
import { solveLinear } from '../../algebra/polynomials/linear-system';
import { Obstacle } from '../../algebra/obstacle';
import type { Polynomial } from '../../algebra/polynomials/polynomial';
import { Scalar } from '../../algebra/numbers/scalar';
import { basisOf, valueOf, type Kernel } from '../kernel';

/** A function's value and first derivatives at 0. */
function stateOf(member: ExpPolynomial, length: number): Scalar[] {
  return length === 0 ? [] : [member.at(Scalar.ZERO), ...(length > 1 ? stateOf(member.derivative(), length - 1) : [])];
}

function exactWeights(basis: readonly ExpPolynomial[], state: readonly Scalar[]): Scalar[] {
  const columns = basis.map((member) => stateOf(member, state.length));
  const equations = state.map((value, order) => ({
    coefficients: columns.map((column) => column[order] ?? Scalar.ZERO),
    value,
  }));
  const { solved } = solveLinear(equations, basis.length);
  return basis.map((_, k) => solved.get(k)?.value ?? Scalar.ZERO);
}

/** The same to 60 digits: the k-th derivative of xʲe^{rx} at 0 is k!/(k − j)! r^{k−j}. */
function preciseState(member: ExpPolynomial, length: number): Precise[] {
  const terms = member.terms.flatMap(({ amplitude, rate }) =>
    amplitude.coefficients.map((weight, power) => ({ weight: weight.evaluate(), power, root: rate.evaluate() })),
  );
  return range(length).map((order) =>
    terms
      .filter(({ power }) => power <= order)
      .map(({ weight, power, root }) =>
        weight.mul(Precise.of(factorial(order) / factorial(order - power))).mul(root.pow(order - power)),
      )
      .reduce((sum, term) => sum.add(term), Precise.ZERO),
  );
}

function decimalWeights(basis: readonly ExpPolynomial[], state: readonly Scalar[]): Scalar[] {
  const columns = basis.map((member) => preciseState(member, state.length));
  const rows = state.map((value, order) => [
    ...columns.map((column) => column[order] ?? Precise.ZERO),
    value.evaluate(),
  ]);
  return solvePrecisely(rows).map(namelessDecimal);
}

/** The solution of the homogeneous equation with these derivatives at 0. */
export function withState(kernel: Kernel, state: readonly Scalar[]): ExpPolynomial {
  if (kernel.unwritten.length > 0)
    throw new Obstacle(
      'unsupported',
      'This right-hand side needs the roots of the operator, which cannot be written with these parameters.',
    );
  const basis = basisOf(kernel);
  const isDecimal =
    kernel.roots.some(({ form }) => form === 'approximate') &&
    [...state, ...kernel.roots.map(valueOf)].every(({ parameters }) => parameters.length === 0);
  const weights = isDecimal ? decimalWeights(basis, state) : exactWeights(basis, state);
  return ExpPolynomial.sum(basis.map((member, k) => member.scale(weights[k] ?? Scalar.ZERO)));
}

/** A step's derivatives are several impulses, which share their response. */
const knownResponse = oncePerObject<Kernel, { leading?: Scalar; response?: ExpPolynomial }>(() => ({}));

export function impulseResponse({ degree, leading }: Polynomial, kernel: Kernel): ExpPolynomial {
  const known = knownResponse(kernel);
  if (known.response && known.leading?.isSame(leading)) return known.response;
  const state = range(degree).map((order) => (order === degree - 1 ? leading.inverse() : Scalar.ZERO));
  return Object.assign(known, { leading, response: withState(kernel, state) }).response;
}
