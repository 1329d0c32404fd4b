import type { Scalar } from '../algebra/numbers/scalar';
import type { Polynomial } from '../algebra/polynomials/polynomial';

/** The root growth, or with a frequency the pair growth ± i·frequency. */
export interface Root {
  readonly growth: Scalar;
  readonly frequency: Scalar;
  readonly multiplicity: number;
  /** The factor that it is a root of. */
  readonly factor: Polynomial;
  readonly form: 'radicals' | 'polar' | 'approximate';
}
