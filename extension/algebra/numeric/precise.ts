import { tick } from '../budget';
import Decimal from 'decimal.js';
import { remembering } from '../collections';
import { rational, type Rational } from '../numbers/gaussian';
import { powerOf } from '../numbers/integer';
import type { Arithmetic } from './arithmetic';

const DIGITS = 60;
const PRODUCT_TICKS = 80;
export const Real = Decimal.clone({ precision: DIGITS });
export type Real = Decimal;

export function toReal({ s, n, d }: Rational): Real {
  return new Real(String(s * n)).div(String(d));
}

export function toRational(value: Real): Rational {
  const [mantissa = '0', exponent = '0'] = value.toExponential(DIGITS - 1).split('e');
  const shift = Number(exponent) - (DIGITS - 1);
  const digits = BigInt(mantissa.replace('.', ''));
  return shift >= 0 ? rational(digits * 10n ** BigInt(shift)) : rational(digits, 10n ** BigInt(-shift));
}

const NONE = new Real(0);

/** A complex number to 60 digits. */
export class Precise {
  static readonly ZERO = new Precise(NONE);
  static readonly ONE = new Precise(new Real(1));
  static readonly I = new Precise(NONE, new Real(1));
  static readonly PI = new Precise(Real.acos(-1));

  constructor(
    readonly re: Real,
    readonly im: Real = NONE,
  ) {}

  static of(value: bigint | number): Precise {
    return value === 1n ? Precise.ONE : new Precise(new Real(String(value)));
  }

  /** |re| + |im|, which is within a factor of √2 of the modulus. */
  get size(): Real {
    return this.im.isZero() ? this.re.abs() : this.re.abs().add(this.im.abs());
  }

  add(other: Precise): Precise {
    if (this === Precise.ZERO) return other;
    return new Precise(this.re.add(other.re), other.im.isZero() ? this.im : this.im.add(other.im));
  }

  sub(other: Precise): Precise {
    return new Precise(this.re.sub(other.re), other.im.isZero() ? this.im : this.im.sub(other.im));
  }

  mul(other: Precise): Precise {
    if (this === Precise.ONE) return other;
    const { re, im } = other;
    tick(PRODUCT_TICKS);
    if (im.isZero() && this.im.isZero()) return new Precise(this.re.mul(re));
    return new Precise(this.re.mul(re).sub(this.im.mul(im)), this.re.mul(im).add(this.im.mul(re)));
  }

  div({ re, im }: Precise): Precise {
    if (im.isZero()) return new Precise(this.re.div(re), this.im.isZero() && !re.isZero() ? NONE : this.im.div(re));
    return this.mul(new Precise(re, im.neg())).div(new Precise(re.mul(re).add(im.mul(im))));
  }

  pow(exponent: number): Precise {
    return powerOf<Precise>(this, exponent, Precise.ONE);
  }

  exp(): Precise {
    tick(100 * PRODUCT_TICKS);
    const modulus = new Precise(this.re.exp());
    if (this.im.isZero()) return modulus;
    const angle = this.im.mod(Precise.PI.re.mul(2));
    return modulus.mul(new Precise(angle.cos(), angle.sin()));
  }

  log(): Precise {
    tick(100 * PRODUCT_TICKS);
    if (this.im.isZero()) return new Precise(this.re.abs().ln(), this.re.isNegative() ? Precise.PI.re : NONE);
    return new Precise(Real.hypot(this.re, this.im).ln(), Real.atan2(this.im, this.re));
  }

  /** The principal root. */
  root(degree: number): Precise {
    if (degree !== 2 || !this.im.isZero()) return this.log().div(Precise.of(degree)).exp();
    return this.re.isNegative() ? new Precise(NONE, this.re.neg().sqrt()) : new Precise(this.re.sqrt());
  }
}

/** These functions cost a hundred products each, and one document asks for the same few values again and again. */
function remembered(compute: (z: Precise) => Precise): (z: Precise) => Precise {
  return remembering(compute, ({ re, im }) => `${re.toString()} ${im.toString()}`);
}

const TWO = Precise.of(2);
const exp = remembered((z) => z.exp());

/** e^{iz} and e^{−iz}. */
function turn(z: Precise): [forward: Precise, backward: Precise] {
  const forward = exp(z.mul(Precise.I));
  return [forward, z.im.isZero() ? new Precise(forward.re, forward.im.neg()) : Precise.ONE.div(forward)];
}

/** Complex numbers to 60 digits, with the branches of `COMPLEX`. */
export const PRECISE: Arithmetic<Precise> = {
  zero: Precise.ZERO,
  one: Precise.ONE,
  pi: Precise.PI,
  i: Precise.I,
  of: remembering((value: number | string) => new Precise(new Real(value)), String),
  add: (a, b) => a.add(b),
  sub: (a, b) => a.sub(b),
  mul: (a, b) => a.mul(b),
  div: (a, b) => a.div(b),
  exp,
  log: remembered((z) => z.log()),
  sqrt: remembered((z) => z.root(2)),
  cos: remembered((z) => turn(z).reduce((a, b) => a.add(b).div(TWO))),
  sin: remembered((z) => turn(z).reduce((a, b) => a.sub(b).div(Precise.I.mul(TWO)))),
  atan: remembered(({ re, im }) => new Precise(im.isZero() ? re.atan() : new Real(NaN))),
  re: ({ re }) => new Precise(re),
  im: ({ im }) => new Precise(im),
  sign: ({ re, im }) => (im.isZero() ? Real.sign(re) : NaN),
  size: ({ size }) => size.toNumber(),
};
