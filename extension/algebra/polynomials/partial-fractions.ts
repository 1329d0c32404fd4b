import { productOf, type Factor } from './factor';
import { range } from '../numbers/integer';
import { Polynomial } from './polynomial';
import { Scalar } from '../numbers/scalar';

/** weight/(X − root)^power. */
export interface PartialFraction {
  readonly weight: Scalar;
  readonly root: Scalar;
  readonly power: number;
}

/** The fractions of top/bottom at one root of the bottom, from the series of what is left when that root is divided out. */
export function fractionsAt(top: Polynomial, bottom: Polynomial, root: Scalar): PartialFraction[] {
  const { multiplicity, cofactor } = bottom.shift(root).divideOut(Polynomial.X);
  const [above, reciprocal] = [top.shift(root), cofactor.coefficient(0).inverse()];
  const series: Scalar[] = [];
  for (const k of range(multiplicity)) {
    series.push(
      above
        .coefficient(k)
        .sub(Scalar.sum(series.map((known, j) => known.mul(cofactor.coefficient(k - j)))))
        .mul(reciprocal),
    );
  }
  return series
    .map((weight, k) => ({ weight, root, power: multiplicity - k }))
    .filter(({ weight }) => !weight.isZero());
}

/** top/factor^power, where the top is of lower degree than the factor. */
export interface RealFraction {
  readonly top: Polynomial;
  readonly factor: Polynomial;
  readonly power: number;
}

function inverseModulo(value: Polynomial, modulus: Polynomial): Polynomial {
  let [a, b, s, t] = [modulus, value.divide(modulus).remainder, Polynomial.ZERO, Polynomial.ONE];
  while (b.degree > 0) {
    const { quotient, remainder } = a.divide(b);
    [a, b, s, t] = [b, remainder, t, s.sub(quotient.mul(t))];
  }
  return t.scale(b.leading.inverse());
}

/** top/bottom as a polynomial and fractions over the bottom's factors, which share no root. */
export function overFactors(
  top: Polynomial,
  factors: readonly Factor[],
  bottom = productOf(factors),
): { whole: Polynomial; fractions: RealFraction[] } {
  const { quotient, remainder } = top.divide(bottom);
  const fractions = factors.flatMap(({ polynomial: factor, multiplicity }) => {
    const modulus = factor.pow(multiplicity);
    let share = remainder.mul(inverseModulo(bottom.divide(modulus).quotient, modulus)).divide(modulus).remainder;
    return range(multiplicity).map((k) => {
      const digit = share.divide(factor);
      share = digit.quotient;
      return { top: digit.remainder, factor, power: multiplicity - k };
    });
  });
  return { whole: quotient, fractions: fractions.filter((fraction) => !fraction.top.isZero()) };
}
