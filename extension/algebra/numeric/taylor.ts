// Arithmetic on truncated Taylor series, which gives derivatives with no differences taken.
import type { Arithmetic } from './arithmetic';

/** The coefficients of 1, h, h², … in f(x + h). Those that are left off the end are zero, so a constant has one. */
export type Series<T> = readonly T[];

/** Series with `length` coefficients. */
export class Taylor<T> {
  constructor(
    readonly numbers: Arithmetic<T>,
    readonly length: number,
  ) {}

  at(series: Series<T>, k: number): T {
    return series[k] ?? this.numbers.zero;
  }

  constant(value: number): Series<T> {
    return [this.numbers.of(value)];
  }

  /** Each coefficient may use those before it. */
  private build(length: number, coefficient: (k: number, earlier: Series<T>) => T): Series<T> {
    const series: T[] = [];
    for (let k = 0; k < length && k < this.length; k++) series.push(coefficient(k, series));
    return series;
  }

  /** Σ aⱼ bₖ₋ⱼ, from j = `from` on. */
  private convolve(a: Series<T>, b: Series<T>, k: number, from: number): T {
    const { numbers } = this;
    let sum: T | undefined;
    for (let j = Math.max(from, k - b.length + 1); j <= k && j < a.length; j++) {
      const term = numbers.mul(a[j] as T, b[k - j] as T);
      sum = sum === undefined ? term : numbers.add(sum, term);
    }
    return sum ?? numbers.zero;
  }

  private over(value: T, k: number): T {
    return k === 1 ? value : this.numbers.div(value, this.numbers.of(k));
  }

  /** Each coefficient times its index, which is h times the derivative. */
  private weighted(u: Series<T>): Series<T> {
    return u.map((value, k) => (k < 2 ? value : this.numbers.mul(value, this.numbers.of(k))));
  }

  /** How long a function of this series is. */
  private reach(u: Series<T>): number {
    return u.length === 1 ? 1 : this.length;
  }

  add(a: Series<T>, b: Series<T>): Series<T> {
    return this.build(Math.max(a.length, b.length), (k) => this.numbers.add(this.at(a, k), this.at(b, k)));
  }

  sub(a: Series<T>, b: Series<T>): Series<T> {
    return this.build(Math.max(a.length, b.length), (k) => this.numbers.sub(this.at(a, k), this.at(b, k)));
  }

  neg(a: Series<T>): Series<T> {
    return this.sub([], a);
  }

  mul(a: Series<T>, b: Series<T>): Series<T> {
    return this.build(a.length + b.length - 1, (k) => this.convolve(a, b, k, 0));
  }

  div(a: Series<T>, b: Series<T>): Series<T> {
    const { numbers } = this;
    return this.build(b.length === 1 ? a.length : this.length, (k, earlier) =>
      numbers.div(numbers.sub(this.at(a, k), this.convolve(b, earlier, k, 1)), this.at(b, 0)),
    );
  }

  /** The series of the derivative, which is one coefficient shorter. */
  derivative(u: Series<T>): Series<T> {
    return u.length > 1 ? this.weighted(u).slice(1) : [this.numbers.sub(this.at(u, 0), this.at(u, 0))];
  }

  /** The function of u that has this value, and whose slope is 1/divisor. */
  private primitive(u: Series<T>, value: T, divisor: () => Series<T>): Series<T> {
    if (u.length === 1) return [value];
    const slope = this.div(this.derivative(u), divisor());
    return this.build(this.length, (k) => (k === 0 ? value : this.over(this.at(slope, k - 1), k)));
  }

  exp(u: Series<T>): Series<T> {
    const slope = this.weighted(u);
    return this.build(this.reach(u), (k, earlier) =>
      k === 0 ? this.numbers.exp(this.at(u, 0)) : this.over(this.convolve(slope, earlier, k, 1), k),
    );
  }

  log(u: Series<T>): Series<T> {
    return this.primitive(u, this.numbers.log(this.at(u, 0)), () => u);
  }

  atan(u: Series<T>): Series<T> {
    return this.primitive(u, this.numbers.atan(this.at(u, 0)), () => this.add([this.numbers.one], this.mul(u, u)));
  }

  sqrt(u: Series<T>): Series<T> {
    const { numbers } = this;
    const root = numbers.sqrt(this.at(u, 0));
    return this.build(this.reach(u), (k, earlier) =>
      k === 0
        ? root
        : numbers.div(numbers.sub(this.at(u, k), this.convolve(earlier, earlier, k, 1)), numbers.add(root, root)),
    );
  }

  sinCos(u: Series<T>): [sin: Series<T>, cos: Series<T>] {
    const { numbers } = this;
    const [slope, sin, cos] = [this.weighted(u), [numbers.sin(this.at(u, 0))], [numbers.cos(this.at(u, 0))]];
    for (let k = 1; k < this.reach(u); k++) {
      const [rise, fall] = [this.convolve(slope, cos, k, 1), this.convolve(slope, sin, k, 1)];
      sin.push(this.over(rise, k));
      cos.push(this.over(numbers.sub(numbers.zero, fall), k));
    }
    return [sin, cos];
  }

  /** To a whole power. */
  pow(u: Series<T>, exponent: number): Series<T> {
    if (exponent < 0) return this.div([this.numbers.one], this.pow(u, -exponent));
    if (exponent < 2) return exponent === 0 ? [this.numbers.one] : u;
    const half = this.pow(u, Math.floor(exponent / 2));
    return exponent % 2 === 0 ? this.mul(half, half) : this.mul(this.mul(half, half), u);
  }

  /** The real root where there is one, as ∛−8 = −2, and else the principal one. */
  root(u: Series<T>, degree: number): Series<T> {
    if (degree === 2) return this.sqrt(u);
    if (degree % 2 === 1 && this.numbers.sign(this.at(u, 0)) < 0) return this.neg(this.root(this.neg(u), degree));
    return this.exp(this.div(this.log(u), this.constant(degree)));
  }
}
