import Fraction from 'fraction.js';
import type { Field } from './field';

export type Rational = Fraction;

export function rational(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
  return new Fraction(BigInt(numerator), BigInt(denominator));
}

const NONE = rational(0);

function plus(a: Rational, b: Rational): Rational {
  return a.n === 0n ? b : b.n === 0n ? a : a.add(b);
}

function times(a: Rational, b: Rational): Rational {
  return a.n === 0n || b.n === 0n ? NONE : a.mul(b);
}

function minus(a: Rational): Rational {
  return a.n === 0n ? a : a.neg();
}

/** A complex number with rational parts: the fast, common field. */
export class Gaussian implements Field<Gaussian> {
  constructor(
    readonly re: Rational,
    readonly im: Rational = NONE,
  ) {}

  add(other: Gaussian): Gaussian {
    return new Gaussian(plus(this.re, other.re), plus(this.im, other.im));
  }

  mul(other: Gaussian): Gaussian {
    return new Gaussian(
      plus(times(this.re, other.re), minus(times(this.im, other.im))),
      plus(times(this.re, other.im), times(this.im, other.re)),
    );
  }

  neg(): Gaussian {
    return new Gaussian(minus(this.re), minus(this.im));
  }

  inverse(): Gaussian {
    if (this.im.n === 0n) return new Gaussian(this.re.inverse());
    const norm = this.re.mul(this.re).add(this.im.mul(this.im));
    return new Gaussian(this.re.div(norm), this.im.div(norm).neg());
  }

  conjugate(): Gaussian {
    return new Gaussian(this.re, minus(this.im));
  }

  isZero(): boolean {
    return this.re.n === 0n && this.im.n === 0n;
  }

  get key(): string {
    const { re, im } = this;
    return `${re.s * re.n}/${re.d},${im.s * im.n}/${im.d}`;
  }
}
