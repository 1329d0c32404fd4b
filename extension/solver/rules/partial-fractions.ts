// 1/P(D) = Σ A/(D − a)^k, and 1/(D − a)^k g = e^{ax} D^{-k} [e^{-ax} g].
import { exp } from '../../algebra/numbers/elementary';
import { factorial, range } from '../../algebra/numbers/integer';
import { integrate } from '../../algebra/functions/integration';
import { fractionsAt } from '../../algebra/polynomials/partial-fractions';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import { Scalar } from '../../algebra/numbers/scalar';
import { X } from '../../algebra/functions/variable';
import { valueOf, type Kernel } from '../kernel';
import type { Quadrature, Step } from '../steps';

/** Cauchy's formula: k integrations are one, of (x − s)^{k−1} f(s)/(k − 1)!. */
function integrateRepeatedly(integrand: Scalar, times: number): Scalar | undefined {
  const parts = range(times).map((j) => {
    const weight = Scalar.of(j % 2 === 0 ? 1 : -1, factorial(j) * factorial(times - 1 - j));
    return integrate(integrand.mul(X.pow(j)))
      ?.mul(X.pow(times - 1 - j))
      .mul(weight);
  });
  return parts.every((part) => part !== undefined) ? Scalar.sum(parts) : undefined;
}

/** For a real forcing, one root of a conjugate pair serves for both: its share is doubled, and the real part taken. */
export function byPartialFractions(
  operator: Polynomial,
  kernel: Kernel,
  forcing: Scalar,
): { steps: Step[]; value: Scalar } | undefined {
  const real = forcing.isReal();
  const roots = kernel.roots.flatMap((root) =>
    root.frequency.isZero() || real
      ? [{ at: valueOf(root), paired: !root.frequency.isZero() }]
      : [valueOf(root), valueOf(root).conjugate()].map((at) => ({ at, paired: false })),
  );
  const fractions = roots.flatMap(({ at, paired }) =>
    fractionsAt(Polynomial.ONE, operator, at).map((fraction) => ({ ...fraction, paired })),
  );
  const quadratures = fractions.map(({ root, power }): Quadrature | undefined => {
    const integrand = exp(root.neg().mul(X)).mul(forcing);
    const integral = integrateRepeatedly(integrand, power);
    return integral && { times: power, integrand, integral };
  });
  if (!quadratures.every((each) => each !== undefined)) return undefined;
  const shares = fractions.map(({ weight, root, paired }, k) => {
    const share = weight.mul(exp(root.mul(X))).mul(quadratures[k]?.integral ?? Scalar.ZERO);
    return paired ? share.re.times(2) : share;
  });
  return {
    value: Scalar.sum(shares),
    steps: [
      { rule: 'partial-fractions', operator, fractions },
      { rule: 'first-order', forcing, fractions, quadratures },
    ],
  };
}
