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
