// y = Σ vₖyₖ over a basis of the kernel, where vₖ′ = Wₖ g/(aₙW) and W is the Wronskian.
import { range } from '../../algebra/numbers/integer';
import { integrate } from '../../algebra/functions/integration';
import { determinant } from '../../algebra/polynomials/linear-system';
import type { Polynomial } from '../../algebra/polynomials/polynomial';
import { Scalar } from '../../algebra/numbers/scalar';
import { onCommonBase, X } from '../../algebra/functions/variable';
import { basisOf, type Kernel } from '../kernel';
import type { Quadrature, Step } from '../steps';

const HIGHEST_ORDER = 6;

export function byVariation(
  { degree, leading }: Polynomial,
  kernel: Kernel,
  forcing: Scalar,
): { steps: Step[]; value: Scalar } | undefined {
  if (degree > HIGHEST_ORDER) return undefined;
  const basis = basisOf(kernel);
  const rows = range(degree).map((order) => basis.map((member) => member.derivative(order).at(X)));
  const wronskian = onCommonBase(determinant(rows, Scalar.ONE));
  const quadratures = basis.map((_, k): Quadrature | undefined => {
    const minor = determinant(
      rows.map((row, order) => row.with(k, order === degree - 1 ? Scalar.ONE : Scalar.ZERO)),
      Scalar.ONE,
    );
    const integrand = onCommonBase(minor.mul(forcing).div(wronskian.mul(leading)));
    const integral = integrate(integrand);
    return integral && { times: 1, integrand, integral };
  });
  if (!quadratures.every((each) => each !== undefined)) return undefined;
  const value = Scalar.sum(quadratures.map(({ integral }, k) => integral.mul(rows[0]?.[k] ?? Scalar.ZERO)));
  return {
    value,
    steps: [
      { rule: 'wronskian', basis, wronskian },
      { rule: 'variation', quadratures },
    ],
  };
}
