import { GENERIC, type Evaluation } from '../numeric/evaluation';
import { Precise, toReal } from '../numeric/precise';
import { enforce, Obstacle } from '../obstacle';
import { I, parameterAtom, PI, type Atom, type RatioOfSums, type SumOfTerms } from './atom';
import type { Field } from './field';
import { Gaussian, rational, type Rational } from './gaussian';
import { bitLength, powerOf } from './integer';
import { Multinomial } from './multinomial';
import { Quotient } from './quotient';

/** An exact complex number. It stays a Gaussian rational whenever it can, and else lies in the larger field. */
export class Scalar implements Field<Scalar> {
  static readonly ZERO = Scalar.of(0);
  static readonly ONE = Scalar.of(1);
  static readonly MINUS_ONE = Scalar.of(-1);
  static readonly HALF = Scalar.of(1, 2);
  static readonly I = Scalar.complex(rational(0), rational(1));
  static readonly PI = Scalar.atom(PI);

  readonly gaussian: Gaussian | undefined;
  private readonly zero: boolean;

  private constructor(private readonly value: Gaussian | Quotient) {
    this.gaussian = value instanceof Gaussian ? value : undefined;
    this.zero = value.isZero();
  }

  static of(numerator: bigint | number, denominator: bigint | number = 1n): Scalar {
    return new Scalar(Gaussian.of(BigInt(numerator), 0n, BigInt(denominator)));
  }

  static complex(re: Rational, im?: Rational): Scalar {
    return new Scalar(Gaussian.from(re, im));
  }

  static atom(atom: Atom): Scalar {
    return Scalar.from(Multinomial.atom(atom));
  }

  static parameter(name: string, negative = false): Scalar {
    return Scalar.atom(parameterAtom(name, negative));
  }

  static from(value: RatioOfSums | SumOfTerms): Scalar {
    const quotient = 'terms' in value ? Quotient.of(Multinomial.from(value)) : Quotient.from(value);
    const { numerator, divisor, factors } = quotient;
    if (factors.length > 0 || numerator.terms.some(({ monomial }) => monomial[0] && monomial[0][0].kind !== 'i'))
      return new Scalar(quotient);
    const part = (power: number) => numerator.coefficientOf(I, power).integer ?? 0n;
    return new Scalar(Gaussian.of(part(0), part(1), divisor));
  }

  static sum(values: readonly Scalar[]): Scalar {
    return values.reduce((sum, value) => sum.add(value), Scalar.ZERO);
  }

  static product(values: readonly Scalar[]): Scalar {
    return values.reduce((product, value) => product.mul(value), Scalar.ONE);
  }

  get key(): string {
    return this.value.key;
  }

  get rational(): Rational | undefined {
    return this.gaussian?.b === 0n ? this.gaussian.re : undefined;
  }

  /** Its value as a number, if it is an integer. */
  get integer(): number | undefined {
    const value = this.gaussian;
    return value?.d === 1n && value.b === 0n ? Number(value.a) : undefined;
  }

  get quotient(): Quotient {
    if (this.value instanceof Quotient) return this.value;
    const { a, b, d } = this.value;
    if (b === 0n) return Quotient.of(Multinomial.of(a), d);
    return Quotient.of(Multinomial.of(a).add(Multinomial.of(b, [[I, 1]])), d);
  }

  get atoms(): readonly Atom[] {
    return this.value instanceof Quotient ? this.value.atoms : [];
  }

  get parameters(): readonly string[] {
    return this.gaussian ? [] : [...new Set(this.atoms.flatMap((atom) => atom.parameters))];
  }

  get re(): Scalar {
    return this.isReal() ? this : this.gaussian ? Scalar.of(this.gaussian.a, this.gaussian.d) : this.part(0);
  }

  get im(): Scalar {
    return this.isReal() ? Scalar.ZERO : this.gaussian ? Scalar.of(this.gaussian.b, this.gaussian.d) : this.part(1);
  }

  private part(power: number): Scalar {
    const { numerator, divisor, factors } = this.quotient;
    return Scalar.from(Quotient.of(numerator.coefficientOf(I, power), divisor, factors));
  }

  isZero(): boolean {
    return this.zero;
  }

  isOne(): boolean {
    const value = this.gaussian;
    return value?.a === 1n && value.d === 1n && value.b === 0n;
  }

  isReal(): boolean {
    return this.value instanceof Gaussian ? this.value.b === 0n : !this.value.numerator.has(I);
  }

  equals(other: Scalar): boolean {
    return this.gaussian && other.gaussian ? this.isSame(other) : this.sub(other).isZero();
  }

  /** Whether the two have one key, which equal values need not have. */
  isSame(other: Scalar): boolean {
    return (
      this === other ||
      (this.gaussian ? !!other.gaussian && this.gaussian.equals(other.gaussian) : this.key === other.key)
    );
  }

  /** Like `isZero`, but a no is certain too: it throws an `Obstacle` where it cannot tell. */
  vanishes(): boolean {
    if (this.value instanceof Quotient) this.value.confirmNonzero();
    return this.isZero();
  }

  add(other: Scalar): Scalar {
    if (this.zero || other.zero) return this.zero ? other : this;
    if (this.gaussian && other.gaussian) return new Scalar(this.gaussian.add(other.gaussian));
    return Scalar.from(this.quotient.add(other.quotient));
  }

  mul(other: Scalar): Scalar {
    if (this.zero || other.zero) return Scalar.ZERO;
    if (this === Scalar.ONE || other === Scalar.ONE) return this === Scalar.ONE ? other : this;
    if (this.gaussian && other.gaussian) return new Scalar(this.gaussian.mul(other.gaussian));
    return Scalar.from(this.quotient.mul(other.quotient));
  }

  neg(): Scalar {
    return this.zero ? this : new Scalar(this.value.neg());
  }

  conjugate(): Scalar {
    return this.gaussian?.b === 0n ? this : new Scalar(this.value.conjugate());
  }

  inverse(): Scalar {
    if (this === Scalar.ONE) return this;
    if (this.isZero()) throw new Obstacle('undefined', 'This divides by zero.');
    return this.value instanceof Gaussian ? new Scalar(this.value.inverse()) : Scalar.from(this.value.inverse());
  }

  sub(other: Scalar): Scalar {
    return this.add(other.neg());
  }

  div(other: Scalar): Scalar {
    return this.mul(other.inverse());
  }

  times(factor: bigint | number): Scalar {
    return factor === 1 ? this : this.mul(Scalar.of(factor));
  }

  pow(exponent: number): Scalar {
    if (this === Scalar.ONE) return this;
    if (exponent < 0) return this.inverse().pow(-exponent);
    if (exponent === 1) return this;
    if (exponent > 1) enforce('digits', this.digits * exponent);
    return powerOf<Scalar>(this, exponent, Scalar.ONE);
  }

  /** About how many decimal digits its longest integer has. */
  get digits(): number {
    const { value } = this;
    const integers =
      value instanceof Gaussian
        ? [value.a, value.b, value.d]
        : [value.divisor, ...value.numerator.terms.map((term) => term.coefficient)];
    return 0.3 * bitLength(integers.reduce((all, n) => all | (n < 0n ? -n : n)));
  }

  evaluate(evaluation: Evaluation = GENERIC): Precise {
    const { value } = this;
    return value instanceof Gaussian ? new Precise(toReal(value.re), toReal(value.im)) : evaluation.quotient(value);
  }
}
