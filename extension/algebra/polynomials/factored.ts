import { mergeFactors, productOf, type Factor } from './factor';
import { Polynomial } from './polynomial';
import { Scalar } from '../numbers/scalar';

/** A polynomial that remembers the factors in which it was written. They need be neither monic nor irreducible. */
export class Factored {
  static readonly ONE = new Factored(Scalar.ONE, []);

  #expanded?: Polynomial;

  private constructor(
    readonly constant: Scalar,
    readonly factors: readonly Factor[],
  ) {}

  static of(polynomial: Polynomial, multiplicity = 1): Factored {
    const { degree, leading } = polynomial;
    if (degree <= 0) return new Factored(leading.pow(multiplicity), []);
    if (multiplicity === 0) return Factored.ONE;
    return polynomial.coefficients.every((value, power) => power === degree || value.isZero())
      ? new Factored(leading.pow(multiplicity), [{ polynomial: Polynomial.X, multiplicity: degree * multiplicity }])
      : new Factored(Scalar.ONE, [{ polynomial, multiplicity }]);
  }

  static from(constant: Scalar, factors: readonly Factor[]): Factored {
    return factors.reduce(
      (all, { polynomial, multiplicity }) => all.mul(Factored.of(polynomial, multiplicity)),
      new Factored(constant, []),
    );
  }

  get expanded(): Polynomial {
    return (this.#expanded ??= productOf(this.factors).scale(this.constant));
  }

  get degree(): number {
    return this.factors.reduce((sum, factor) => sum + factor.polynomial.degree * factor.multiplicity, 0);
  }

  /** Whether it is written as more than one plain polynomial. */
  get isProduct(): boolean {
    return (
      this.factors.length > 1 || this.factors.some((f) => f.multiplicity > 1 && !f.polynomial.equals(Polynomial.X))
    );
  }

  mul(other: Factored): Factored {
    if (other.factors.length === 0) return this.scale(other.constant);
    const factors = this.factors.length === 0 ? other.factors : mergeFactors([...this.factors, ...other.factors]);
    return new Factored(this.constant.mul(other.constant), factors);
  }

  scale(factor: Scalar): Factored {
    return factor === Scalar.ONE ? this : new Factored(this.constant.mul(factor), this.factors);
  }

  pow(exponent: number): Factored {
    const factors = this.factors.map((factor) => ({ ...factor, multiplicity: factor.multiplicity * exponent }));
    return Factored.from(this.constant.pow(exponent), factors);
  }

  map(change: (polynomial: Polynomial) => Polynomial): Factored {
    const factors = this.factors.map((factor) => ({ ...factor, polynomial: change(factor.polynomial) }));
    return Factored.from(this.constant, factors);
  }

  mapScalars(change: (value: Scalar) => Scalar): Factored {
    return Factored.from(Scalar.ONE, this.factors)
      .map((polynomial) => polynomial.map((value) => change(value)))
      .scale(change(this.constant));
  }

  /** How often a polynomial divides it, and what is left, still in factors. */
  divideOut(divisor: Polynomial): { multiplicity: number; cofactor: Factored } {
    const parts = this.factors.map((factor) => ({
      times: factor.multiplicity,
      ...factor.polynomial.divideOut(divisor),
    }));
    const cofactor = Factored.from(
      this.constant,
      parts.map((part) => ({ polynomial: part.cofactor, multiplicity: part.times })),
    );
    const multiplicity = parts.reduce((sum, part) => sum + part.multiplicity * part.times, 0);
    // The divisor may be spread over several factors.
    const spread = divisor.degree > 1 ? cofactor.expanded.divideOut(divisor) : undefined;
    return spread?.multiplicity
      ? { multiplicity: multiplicity + spread.multiplicity, cofactor: Factored.of(spread.cofactor) }
      : { multiplicity, cofactor };
  }
}
