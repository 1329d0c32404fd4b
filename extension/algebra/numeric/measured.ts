// Doubles that know how large the terms were that they came from, and so how much of them may be rounding error.
import { COMPLEX, REAL, type Arithmetic } from './arithmetic';

export interface Measured<T> {
  readonly value: T;
  /** The error is about this times the precision of the arithmetic. */
  readonly scale: number;
}

function measured<T>(numbers: Arithmetic<T>): Arithmetic<Measured<T>> {
  const exact = (value: T) => ({ value, scale: numbers.size(value) });
  /** `slope` is the size of the function's derivative. */
  const through = (value: T, slope: number, { scale }: Measured<T>) => ({
    value,
    scale: numbers.size(value) + slope * scale,
  });
  return {
    zero: exact(numbers.zero),
    one: exact(numbers.one),
    pi: exact(numbers.pi),
    i: exact(numbers.i),
    of: (value) => exact(numbers.of(value)),
    add: (a, b) => ({ value: numbers.add(a.value, b.value), scale: a.scale + b.scale }),
    sub: (a, b) => ({ value: numbers.sub(a.value, b.value), scale: a.scale + b.scale }),
    mul: (a, b) => {
      const [left, right] = [numbers.size(a.value), numbers.size(b.value)];
      const scale = Math.max(a.scale * right, b.scale * left, Number.EPSILON * a.scale * b.scale);
      return { value: numbers.mul(a.value, b.value), scale };
    },
    div: (a, b) => {
      const value = numbers.div(a.value, b.value);
      return { value, scale: Math.max(a.scale, numbers.size(value) * b.scale) / numbers.size(b.value) };
    },
    exp: (a) => {
      const value = numbers.exp(a.value);
      return through(value, numbers.size(value), a);
    },
    log: (a) =>
      numbers.size(a.value) === 0
        ? exact(numbers.log(a.value))
        : through(numbers.log(a.value), 1 / numbers.size(a.value), a),
    sqrt: (a) => {
      const value = numbers.sqrt(a.value);
      return through(value, 1 / (numbers.size(value) || 1), a);
    },
    sin: (a) => through(numbers.sin(a.value), numbers.size(numbers.cos(a.value)), a),
    cos: (a) => through(numbers.cos(a.value), numbers.size(numbers.sin(a.value)), a),
    atan: (a) => through(numbers.atan(a.value), 1 / (1 + numbers.size(a.value) ** 2), a),
    re: ({ value, scale }) => ({ value: numbers.re(value), scale }),
    im: ({ value, scale }) => ({ value: numbers.im(value), scale }),
    sign: ({ value }) => numbers.sign(value),
    size: ({ value }) => numbers.size(value),
  };
}

export const MEASURED_REAL = measured(REAL);
export const MEASURED_COMPLEX = measured(COMPLEX);
