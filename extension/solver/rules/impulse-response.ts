// P(D)h = δ: the solution of P(D)h = 0 whose first derivatives at 0 vanish, but for h⁽ⁿ⁻¹⁾(0) = 1/aₙ.
import { asDecimal, decimal } from '../decimals';
import { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import { range } from '../../algebra/numbers/integer';
import { solveLinear } from '../../algebra/polynomials/linear-system';
import { Obstacle } from '../../algebra/obstacle';
import type { Polynomial } from '../../algebra/polynomials/polynomial';
import { Scalar } from '../../algebra/numbers/scalar';
import { basisOf, valueOf, type Kernel } from '../kernel';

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
  const round = isDecimal ? decimal : (value: Scalar) => value;
  const equations = state.map((value, order) => ({
    coefficients: basis.map((member) => round(member.derivative(order).at(Scalar.ZERO))),
    value: round(value),
  }));
  const { solved } = solveLinear(equations, basis.length);
  const weights = basis.map((_, k) => solved.get(k)?.value ?? Scalar.ZERO);
  return ExpPolynomial.sum(
    basis.map((member, k) => member.scale((isDecimal ? asDecimal : round)(weights[k] ?? Scalar.ZERO))),
  );
}

export function impulseResponse({ degree, leading }: Polynomial, kernel: Kernel): ExpPolynomial {
  return withState(
    kernel,
    range(degree).map((order) => (order === degree - 1 ? leading.inverse() : Scalar.ZERO)),
  );
}
