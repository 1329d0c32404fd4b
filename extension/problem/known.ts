import { ExpPolynomial } from '../algebra/exp-polynomial';
import type { Scalar } from '../algebra/scalar';
import type { Span } from '../latex/span';

/** A part of a function that is no exponential polynomial. */
export interface Beyond {
  readonly span: Span;
  readonly what: string;
}

/**
 * A function of the variable alone. One that we cannot hold is carried along, since the right refusal depends on what
 * it turns out to multiply.
 */
export class Known {
  static readonly ZERO = Known.of(ExpPolynomial.ZERO);
  static readonly ONE = Known.of(ExpPolynomial.ONE);

  private constructor(
    readonly closed: ExpPolynomial | undefined,
    readonly beyond?: Beyond,
  ) {}

  static of(closed: ExpPolynomial): Known {
    return new Known(closed);
  }

  static beyond(what: string, span: Span): Known {
    return new Known(undefined, { what, span });
  }

  get constant(): Scalar | undefined {
    return this.closed?.constant;
  }

  isZero(): boolean {
    return this.closed?.isZero() ?? false;
  }

  add(other: Known): Known {
    return !this.closed ? this : !other.closed ? other : Known.of(this.closed.add(other.closed));
  }

  mul(other: Known): Known {
    if (this.isZero() || other.isZero()) return Known.ZERO;
    return !this.closed ? this : !other.closed ? other : Known.of(this.closed.mul(other.closed));
  }

  derivative(): Known {
    return this.closed ? Known.of(this.closed.derivative()) : this;
  }
}
