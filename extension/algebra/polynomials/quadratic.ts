import type { Polynomial } from './polynomial';
import { squareRoot } from '../numbers/radical';
import { Scalar } from '../numbers/scalar';
import { signOf } from '../numbers/sign';

/** centre ± offset, where the offset is imaginary if the roots are known to be complex. */
export function quadraticRoots(monic: Polynomial, positives: readonly Scalar[]): [Scalar, Scalar] {
  const centre = monic.coefficient(1).mul(Scalar.HALF).neg();
  const square = discriminant(monic);
  const offset = signOf(square, positives) === -1 ? squareRoot(square.neg()).mul(Scalar.I) : squareRoot(square);
  return [centre.add(offset), centre.sub(offset)];
}

/** A quarter of the discriminant of a monic quadratic. */
export function discriminant(monic: Polynomial): Scalar {
  const half = monic.coefficient(1).mul(Scalar.HALF);
  return half.mul(half).sub(monic.coefficient(0));
}
