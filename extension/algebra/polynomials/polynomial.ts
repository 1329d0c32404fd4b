import { powerOf, range } from '../numbers/integer';
import { enforce } from '../obstacle';
import { Scalar } from '../numbers/scalar';

/** A polynomial in one indeterminate, which may be the variable or D. */
export class Polynomial {
  static readonly ZERO = new Polynomial([]);
  static readonly ONE = new Polynomial([Scalar.ONE]);
  static readonly X = Polynomial.monomial(1);

  /** The constant first. The last is not zero. */
  readonly coefficients: readonly Scalar[];

  constructor(coefficients: readonly Scalar[]) {
    let { length } = coefficients;
    while (length > 0 && coefficients[length - 1]?.isZero()) length--;
    this.coefficients = length === coefficients.length ? coefficients : coefficients.slice(0, length);
  }

  static monomial(degree: number, coefficient = Scalar.ONE): Polynomial {
    return new Polynomial(range(degree + 1).map((power) => (power < degree ? Scalar.ZERO : coefficient)));
  }

  /** X − root. */
  static withRoot(root: Scalar): Polynomial {
    return new Polynomial([root.neg(), Scalar.ONE]);
  }

  /** −1 for zero. */
  get degree(): number {
    return this.coefficients.length - 1;
  }

  /** How often X divides it. */
  get valuation(): number {
    return this.coefficients.findIndex((value) => !value.vanishes());
  }

  get leading(): Scalar {
    return this.coefficient(this.degree);
  }

  get key(): string {
    return this.coefficients.map((value) => value.key).join(';');
  }

  coefficient(power: number): Scalar {
    const { coefficients } = this;
    return (power >= 0 && power < coefficients.length && coefficients[power]) || Scalar.ZERO;
  }

  isZero(): boolean {
    return this.coefficients.length === 0;
  }

  isReal(): boolean {
    return this.coefficients.every((value) => value.isReal());
  }

  equals(other: Polynomial): boolean {
    return (
      this.degree === other.degree && this.coefficients.every((value, power) => value.equals(other.coefficient(power)))
    );
  }

  /** Whether the two have one key. */
  isSame(other: Polynomial): boolean {
    return (
      this.degree === other.degree && this.coefficients.every((value, power) => value.isSame(other.coefficient(power)))
    );
  }

  map(change: (value: Scalar, power: number) => Scalar): Polynomial {
    return new Polynomial(this.coefficients.map(change));
  }

  /** The terms from one power up to before another, divided by the first power. */
  slice(from: number, to?: number): Polynomial {
    return new Polynomial(this.coefficients.slice(from, to));
  }

  scale(factor: Scalar): Polynomial {
    if (factor.isZero()) return Polynomial.ZERO;
    return factor === Scalar.ONE ? this : this.map((value) => value.mul(factor));
  }

  monic(): Polynomial {
    return this.isZero() || this.leading.isOne() ? this : this.scale(this.leading.inverse());
  }

  neg(): Polynomial {
    return this.map((value) => value.neg());
  }

  add(other: Polynomial): Polynomial {
    if (this.degree < other.degree) return other.add(this);
    return other.isZero() ? this : this.map((value, power) => value.add(other.coefficient(power)));
  }

  sub(other: Polynomial): Polynomial {
    return this.add(other.neg());
  }

  mul(other: Polynomial): Polynomial {
    if (this.isZero() || other.isZero()) return Polynomial.ZERO;
    if (this.degree === 0) return other.scale(this.leading);
    if (other.degree === 0) return this.scale(other.leading);
    const product = Array<Scalar>(this.degree + other.degree + 1).fill(Scalar.ZERO);
    this.coefficients.forEach((a, i) => {
      if (!a.isZero())
        other.coefficients.forEach((b, j) => (product[i + j] = a.mul(b).add(product[i + j] ?? Scalar.ZERO)));
    });
    return new Polynomial(product);
  }

  pow(exponent: number): Polynomial {
    enforce('degree', this.degree * exponent);
    return powerOf<Polynomial>(this, exponent, Polynomial.ONE);
  }

  divide(divisor: Polynomial): { quotient: Polynomial; remainder: Polynomial } {
    const rest = [...this.coefficients];
    const quotient: Scalar[] = [];
    const reciprocal = divisor.leading.isOne() ? Scalar.ONE : divisor.leading.inverse();
    for (let shift = this.degree - divisor.degree; shift >= 0; shift--) {
      const term = (rest.pop() ?? Scalar.ZERO).mul(reciprocal);
      quotient.push(term);
      for (let k = 0; k < divisor.degree; k++) {
        rest[shift + k] = (rest[shift + k] ?? Scalar.ZERO).sub(term.mul(divisor.coefficient(k)));
      }
    }
    return { quotient: new Polynomial(quotient.reverse()), remainder: new Polynomial(rest) };
  }

  /** How often a polynomial of positive degree divides this one, and what is left. */
  divideOut(factor: Polynomial): { multiplicity: number; cofactor: Polynomial } {
    if (factor === Polynomial.X && !this.isZero())
      return { multiplicity: this.valuation, cofactor: this.slice(this.valuation) };
    const { quotient, remainder } = this.divide(factor);
    if (this.isZero() || remainder.coefficients.some((value) => !value.vanishes())) {
      return { multiplicity: 0, cofactor: this };
    }
    const { multiplicity, cofactor } = quotient.divideOut(factor);
    return { multiplicity: multiplicity + 1, cofactor };
  }

  /** The monic greatest common divisor. */
  gcd(other: Polynomial): Polynomial {
    return other.isZero() ? this.monic() : other.gcd(this.divide(other).remainder.monic());
  }

  at(point: Scalar): Scalar {
    return this.coefficients.reduceRight((value, next) => value.mul(point).add(next), Scalar.ZERO);
  }

  /** P(X + by). */
  shift(by: Scalar): Polynomial {
    if (by.isZero()) return this;
    const shifted = [...this.coefficients];
    for (let done = 0; done < this.degree; done++) {
      for (let k = this.degree - 1; k >= done; k--) {
        shifted[k] = (shifted[k] ?? Scalar.ZERO).add(by.mul(shifted[k + 1] ?? Scalar.ZERO));
      }
    }
    return new Polynomial(shifted);
  }

  derivative(): Polynomial {
    return this.degree < 1 ? Polynomial.ZERO : this.slice(1).map((value, power) => value.times(power + 1));
  }

  /** Integrates so many times, with no constants. */
  integral(times = 1): Polynomial {
    if (times === 0) return this;
    const raised = this.map((value, power) => {
      const rising = range(times).reduce((product, k) => product * BigInt(power + k + 1), 1n);
      return value.mul(Scalar.of(1, rising));
    });
    return new Polynomial([...Array<Scalar>(times).fill(Scalar.ZERO), ...raised.coefficients]);
  }
}
