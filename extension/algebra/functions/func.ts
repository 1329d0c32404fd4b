import { mergeLike } from '../collections';
import { Scalar } from '../numbers/scalar';
import { signOf } from '../numbers/sign';
import { Obstacle } from '../obstacle';
import type { Polynomial } from '../polynomials/polynomial';
import { applyOperator, ExpPolynomial } from './exp-polynomial';
import { separateClosed } from './laurent';
import { differentiate, valueAt, varies, X } from './variable';

/** The unit step at a point, times a function that has no steps of its own. */
export interface Jump {
  readonly at: Scalar;
  readonly value: Func;
}

export interface Impulse {
  readonly at: Scalar;
  readonly weight: Scalar;
  /** How often it is differentiated, as elimination in a system may do. */
  readonly order: number;
}

/** The integral of response(x − s) · integrand(s) over s, from a point to x. */
export interface Convolution {
  readonly from: Scalar;
  readonly response: ExpPolynomial;
  readonly integrand: Scalar;
}

interface Parts {
  readonly closed: ExpPolynomial;
  /** The elementary or arbitrary part that is no exponential polynomial, as a scalar in the variable. */
  readonly rest: Scalar;
  readonly jumps: readonly Jump[];
  readonly impulses: readonly Impulse[];
  readonly integrals: readonly Convolution[];
}

const NONE: readonly never[] = [];

function unsupported(what: string): never {
  throw new Obstacle('unsupported', what);
}

let stated: readonly Scalar[] = NONE;

/** Runs some work in which these differences of points, such as L − a, are known to be positive. */
export function withOrder<T>(positives: readonly Scalar[], work: () => T): T {
  const outer = stated;
  stated = positives;
  try {
    return work();
  } finally {
    stated = outer;
  }
}

/** Whether a point lies after another. With `inclusive`, the point itself counts. */
export function isAfter(point: Scalar, other: Scalar, inclusive = false): boolean {
  const gap = point.sub(other);
  if (gap.isZero()) return inclusive;
  const exceeds = (value: Scalar) => stated.some((known) => signOf(value.sub(known), stated) === 1);
  const sign = signOf(gap, stated) ?? (exceeds(gap) ? 1 : exceeds(gap.neg()) ? -1 : undefined);
  return (
    (sign ?? unsupported('It is not known which of two points comes first. State their order, as in 0 < a < L.')) > 0
  );
}

/** A function of the variable. Most are just their `closed` part, and pay nothing for the others. */
export class Func implements Parts {
  static readonly ZERO = Func.of(ExpPolynomial.ZERO);
  static readonly ONE = Func.of(ExpPolynomial.ONE);

  /** Whether it has no steps, impulses or integrals. */
  readonly isElementary: boolean;
  /** Its value as an exponential polynomial, if it is nothing more. */
  readonly onlyClosed: ExpPolynomial | undefined;

  private constructor(
    readonly closed: ExpPolynomial,
    readonly rest = Scalar.ZERO,
    readonly jumps: readonly Jump[] = NONE,
    readonly impulses: readonly Impulse[] = NONE,
    readonly integrals: readonly Convolution[] = NONE,
  ) {
    this.isElementary = jumps.length + impulses.length + integrals.length === 0;
    this.onlyClosed = this.isElementary && rest.isZero() ? closed : undefined;
  }

  static of(closed: ExpPolynomial): Func {
    return new Func(closed);
  }

  static constant(value: Scalar): Func {
    return Func.of(ExpPolynomial.constant(value));
  }

  /** From a scalar that may hold the variable. */
  static elementary(value: Scalar): Func {
    if (!varies(value)) return Func.constant(value);
    const { closed, rest } = separateClosed(value);
    return new Func(closed, rest);
  }

  static from({
    closed = ExpPolynomial.ZERO,
    rest = Scalar.ZERO,
    jumps = [],
    impulses = [],
    integrals = [],
  }: Partial<Parts>): Func {
    const tidy = Func.elementary(rest);
    return new Func(
      closed.add(tidy.closed),
      tidy.rest,
      mergeLike(
        jumps,
        ({ at }) => at.key,
        (a, b) => ({ ...a, value: a.value.add(b.value) }),
      ).filter(({ value }) => !value.isZero()),
      mergeLike(
        impulses,
        ({ at, order }) => `${at.key} ${order}`,
        (a, b) => ({ ...a, weight: a.weight.add(b.weight) }),
      ).filter(({ weight }) => !weight.isZero()),
      mergeLike(
        integrals,
        ({ from, integrand }) => `${from.key} ${integrand.key}`,
        (a, b) => ({ ...a, response: a.response.add(b.response) }),
      ).filter(({ response }) => !response.isZero()),
    );
  }

  static step(at: Scalar, value = Func.ONE): Func {
    return Func.from({ jumps: [{ at, value }] });
  }

  static sum(parts: readonly Func[]): Func {
    return parts.reduce((sum, part) => sum.add(part), Func.ZERO);
  }

  get constant(): Scalar | undefined {
    return this.onlyClosed?.constant;
  }

  /** All of an elementary function as one scalar in the variable. */
  get flat(): Scalar {
    return this.isElementary
      ? this.closed.at(X).add(this.rest)
      : unsupported('A step or an impulse may only be added, or multiplied by a function.');
  }

  /** Without its closed part. */
  get further(): Func {
    return new Func(ExpPolynomial.ZERO, this.rest, this.jumps, this.impulses, this.integrals);
  }

  get scalars(): Scalar[] {
    if (this.onlyClosed) return this.closed.scalars;
    return [
      ...this.closed.scalars,
      this.rest,
      ...this.jumps.flatMap(({ at, value }) => [at, ...value.scalars]),
      ...this.impulses.flatMap(({ at, weight }) => [at, weight]),
      ...this.integrals.flatMap(({ from, response, integrand }) => [from, integrand, ...response.scalars]),
    ];
  }

  /** A yes is certain. A no is too, unless a function is written in two ways that we cannot match. */
  isZero(): boolean {
    return this.onlyClosed?.isZero() ?? false;
  }

  equals(other: Func): boolean {
    const gap = this.sub(other);
    return (
      gap.closed.withoutPhases().isZero() &&
      gap.rest.isZero() &&
      gap.impulses.length + gap.integrals.length === 0 &&
      gap.jumps.every(({ value }) => value.equals(Func.ZERO))
    );
  }

  mapScalars(change: (value: Scalar) => Scalar): Func {
    if (this.onlyClosed) return Func.of(this.closed.mapScalars(change));
    return Func.from({
      closed: this.closed.mapScalars(change),
      rest: change(this.rest),
      jumps: this.jumps.map(({ at, value }) => ({ at: change(at), value: value.mapScalars(change) })),
      impulses: this.impulses.map(({ at, weight, order }) => ({ at: change(at), weight: change(weight), order })),
      integrals: this.integrals.map(({ from, response, integrand }) => ({
        from: change(from),
        response: response.mapScalars(change),
        integrand: change(integrand),
      })),
    });
  }

  get re(): Func {
    return this.add(this.mapScalars((value) => value.conjugate())).scale(Scalar.HALF);
  }

  get im(): Func {
    return this.scale(Scalar.I.neg()).re;
  }

  scale(factor: Scalar): Func {
    if (this.isZero() || factor === Scalar.ONE) return this;
    if (factor.isZero() || this.onlyClosed) return Func.of(this.closed.scale(factor));
    return new Func(
      this.closed.scale(factor),
      this.rest.mul(factor),
      this.jumps.map((jump) => ({ ...jump, value: jump.value.scale(factor) })),
      this.impulses.map((impulse) => ({ ...impulse, weight: impulse.weight.mul(factor) })),
      this.integrals.map((integral) => ({ ...integral, response: integral.response.scale(factor) })),
    );
  }

  neg(): Func {
    return this.onlyClosed ? Func.of(this.closed.neg()) : this.scale(Scalar.MINUS_ONE);
  }

  add(other: Func): Func {
    if (this.isZero() || other.isZero()) return this.isZero() ? other : this;
    const closed = this.closed.add(other.closed);
    if (this.onlyClosed || other.onlyClosed) {
      const { rest, jumps, impulses, integrals } = this.onlyClosed ? other : this;
      return new Func(closed, rest, jumps, impulses, integrals);
    }
    return Func.from({
      closed,
      rest: this.rest.add(other.rest),
      jumps: [...this.jumps, ...other.jumps],
      impulses: [...this.impulses, ...other.impulses],
      integrals: [...this.integrals, ...other.integrals],
    });
  }

  sub(other: Func): Func {
    return this.add(other.neg());
  }

  mul(other: Func): Func {
    if (this.onlyClosed && other.onlyClosed) return Func.of(this.closed.mul(other.closed));
    if (this.constant) return other.scale(this.constant);
    if (other.constant) return this.scale(other.constant);
    if (this.integrals.length + other.integrals.length > 0 || (this.impulses.length > 0 && other.impulses.length > 0)) {
      unsupported('An impulse cannot be multiplied by another, nor an integral by a function.');
    }
    const [a, b] = [this, other].map(({ closed, rest }) => new Func(closed, rest)) as [Func, Func];
    const cross = (first: Func, second: Func) =>
      first.rest.isZero() ? Scalar.ZERO : first.rest.mul(second.closed.at(X));
    const sifted = (own: Func, by: Func) =>
      own.impulses.map(({ at, weight, order }) =>
        order > 0
          ? unsupported('The derivative of an impulse may only be multiplied by a constant.')
          : { at, weight: weight.mul(by.at(at)), order },
      );
    return Func.from({
      closed: a.closed.mul(b.closed),
      rest: Scalar.sum([cross(a, b), cross(b, a), a.rest.mul(b.rest)]),
      jumps: [
        ...this.jumps.map(({ at, value }) => ({ at, value: value.mul(b) })),
        ...other.jumps.map(({ at, value }) => ({ at, value: value.mul(a) })),
        ...this.jumps.flatMap((p) =>
          other.jumps.map((q) => ({ at: isAfter(p.at, q.at) ? p.at : q.at, value: p.value.mul(q.value) })),
        ),
      ],
      impulses: [...sifted(this, other), ...sifted(other, this)],
    });
  }

  derivative(order = 1): Func {
    if (order === 0 || this.isZero()) return this;
    if (this.onlyClosed) return Func.of(this.closed.derivative(order));
    const first = Func.from({
      closed: this.closed.derivative(),
      rest: Scalar.sum([
        differentiate(this.rest),
        ...this.integrals.map(({ response, integrand }) => response.at(Scalar.ZERO).mul(integrand)),
      ]),
      jumps: this.jumps.map(({ at, value }) => ({ at, value: value.derivative() })),
      impulses: [
        ...this.jumps.map(({ at, value }) => ({ at, weight: value.at(at), order: 0 })),
        ...this.impulses.map((impulse) => ({ ...impulse, order: impulse.order + 1 })),
      ],
      integrals: this.integrals.map((integral) => ({ ...integral, response: integral.response.derivative() })),
    });
    return first.derivative(order - 1);
  }

  /** Its value at a point: just before it where that matters, unless `after` is set. */
  at(point: Scalar, after = false): Scalar {
    if (this.onlyClosed) return this.closed.at(point);
    if (this.integrals.some(({ from }) => !from.equals(point)))
      unsupported('This needs the value of an integral that has no closed form.');
    const begun = this.jumps.filter(({ at }) => isAfter(point, at, after)).map(({ value }) => value.at(point));
    return Scalar.sum([this.closed.at(point), valueAt(this.rest, point), ...begun]);
  }

  /** P(D) applied to it. */
  under(operator: Polynomial): Func {
    if (this.onlyClosed) return Func.of(applyOperator(operator, this.closed));
    return operator.coefficients.reduceRight(
      (sum, coefficient) => sum.derivative().add(this.scale(coefficient)),
      Func.ZERO,
    );
  }
}
