/** A kind of number to compute in. An operation with no value gives one that is not finite, and never throws. */
export interface Arithmetic<T> {
  readonly zero: T;
  readonly one: T;
  readonly pi: T;
  readonly i: T;
  /** From a double, or from decimal digits. */
  of(value: number | string): T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  div(a: T, b: T): T;
  exp(a: T): T;
  log(a: T): T;
  sqrt(a: T): T;
  sin(a: T): T;
  cos(a: T): T;
  atan(a: T): T;
  re(a: T): T;
  im(a: T): T;
  /** −1, 0 or 1; NaN for what is not real. */
  sign(a: T): number;
  /** About its modulus, as a double. */
  size(a: T): number;
}

/** Real doubles: the quickest, and with no value outside a function's real domain. */
export const REAL: Arithmetic<number> = {
  zero: 0,
  one: 1,
  pi: Math.PI,
  i: NaN,
  of: Number,
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  exp: Math.exp,
  log: Math.log,
  sqrt: Math.sqrt,
  sin: Math.sin,
  cos: Math.cos,
  atan: Math.atan,
  re: (a) => a,
  im: (a) => 0 * a,
  sign: Math.sign,
  size: Math.abs,
};

export interface Complex {
  readonly re: number;
  readonly im: number;
}

const complex = (re: number, im = 0): Complex => ({ re, im });
const polar = (modulus: number, angle: number) => complex(modulus * Math.cos(angle), modulus * Math.sin(angle));
const modulusOf = ({ re, im }: Complex) => Math.hypot(re, im);
/** Adding zero turns −0 into 0, which keeps a negative real on the upper side of the cut. */
const angleOf = ({ re, im }: Complex) => Math.atan2(im + 0, re);

/** Complex doubles, with the principal logarithm and root. The arctangent is of reals only. */
export const COMPLEX: Arithmetic<Complex> = {
  zero: complex(0),
  one: complex(1),
  pi: complex(Math.PI),
  i: complex(0, 1),
  of: (value) => complex(Number(value)),
  add: (a, b) => complex(a.re + b.re, a.im + b.im),
  sub: (a, b) => complex(a.re - b.re, a.im - b.im),
  mul: (a, b) => complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re),
  div: (a, b) => {
    if (b.im === 0) return complex(a.re / b.re, a.im / b.re);
    const norm = b.re * b.re + b.im * b.im;
    return complex((a.re * b.re + a.im * b.im) / norm, (a.im * b.re - a.re * b.im) / norm);
  },
  exp: ({ re, im }) => polar(Math.exp(re), im),
  log: (a) => complex(Math.log(modulusOf(a)), angleOf(a)),
  sqrt: (a) => (a.im === 0 && a.re < 0 ? complex(0, Math.sqrt(-a.re)) : polar(Math.sqrt(modulusOf(a)), angleOf(a) / 2)),
  sin: ({ re, im }) => complex(Math.sin(re) * Math.cosh(im), Math.cos(re) * Math.sinh(im)),
  cos: ({ re, im }) => complex(Math.cos(re) * Math.cosh(im), -Math.sin(re) * Math.sinh(im)),
  atan: ({ re, im }) => complex(im === 0 ? Math.atan(re) : NaN),
  re: ({ re }) => complex(re),
  im: ({ im }) => complex(im),
  sign: ({ re, im }) => (im === 0 ? Math.sign(re) : NaN),
  size: modulusOf,
};
