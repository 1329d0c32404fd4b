import { tick } from '../budget';
import Fraction from 'fraction.js';
import type { Field } from './field';
import { gcd, lcm } from './integer';

export type Rational = Fraction;

export function rational(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
  return new Fraction(BigInt(numerator), BigInt(denominator));
}

/**
 * (a + bi)/d in lowest terms: the fast, common field. One denominator for both parts takes one gcd a product, where two
 * fractions take six, and gcds are most of the cost of large problems.
 */
export class Gaussian implements Field<Gaussian> {
  private knownKey: string | undefined = undefined;
  private knownRe: Rational | undefined = undefined;

  private constructor(
    readonly a: bigint,
    readonly b: bigint,
    readonly d: bigint,
  ) {}

  /** `suspect` is a multiple of all that the three can share. */
  static of(a: bigint, b: bigint, d: bigint, suspect = d): Gaussian {
    if (d < 0n) return Gaussian.of(-a, -b, -d);
    let common = suspect === 1n ? 1n : gcd(a, suspect);
    if (common !== 1n && b !== 0n) common = gcd(b, common);
    return common === 1n ? new Gaussian(a, b, d) : new Gaussian(a / common, b / common, d / common);
  }

  static from(re: Rational, im?: Rational): Gaussian {
    if (!im) return new Gaussian(re.s * re.n, 0n, re.d);
    const d = lcm(re.d, im.d);
    return new Gaussian(re.s * re.n * (d / re.d), im.s * im.n * (d / im.d), d);
  }

  get re(): Rational {
    return (this.knownRe ??= rational(this.a, this.d));
  }

  get im(): Rational {
    return rational(this.b, this.d);
  }

  get key(): string {
    return (this.knownKey ??= `${this.a},${this.b}/${this.d}`);
  }

  add({ a, b, d }: Gaussian): Gaussian {
    if (d === this.d) return Gaussian.of(this.a + a, b === 0n ? this.b : this.b + b, d);
    const common = gcd(this.d, d);
    const [mine, theirs] = [d / common, this.d / common];
    return Gaussian.of(this.a * mine + a * theirs, this.b * mine + b * theirs, this.d * mine, common);
  }

  mul({ a, b, d }: Gaussian): Gaussian {
    tick(4);
    if (d === 1n && this.d === 1n && b === 0n && this.b === 0n) return new Gaussian(this.a * a, b, d);
    // A whole factor can cancel only through its norm, which is small beside a long fraction.
    const whole = d === 1n ? (b === 0n ? a : a * a + b * b) : this.d === 1n ? this.a * this.a + this.b * this.b : 0n;
    const below = this.d * d;
    return Gaussian.of(this.a * a - this.b * b, this.a * b + this.b * a, below, below === 1n ? 1n : gcd(below, whole));
  }

  neg(): Gaussian {
    return new Gaussian(-this.a, this.b === 0n ? 0n : -this.b, this.d);
  }

  inverse(): Gaussian {
    const { a, b, d } = this;
    return b === 0n ? Gaussian.of(d, 0n, a, 1n) : Gaussian.of(a * d, -b * d, a * a + b * b);
  }

  conjugate(): Gaussian {
    return this.b === 0n ? this : new Gaussian(this.a, -this.b, this.d);
  }

  equals({ a, b, d }: Gaussian): boolean {
    return a === this.a && b === this.b && d === this.d;
  }

  isZero(): boolean {
    return this.a === 0n && this.b === 0n;
  }
}
