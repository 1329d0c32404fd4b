import { mergeLike } from '../../algebra/collections';
import { Func } from '../../algebra/functions/func';
import { Scalar } from '../../algebra/numbers/scalar';
import { enforce } from '../../algebra/obstacle';
import type { Factored } from '../../algebra/polynomials/factored';

/** A coefficient times a derivative of an unknown, at the variable or at a fixed point. */
export interface Term {
  readonly unknown: string;
  readonly order: number;
  readonly at?: Scalar;
  /** Whether the value is the one just after the point, as in y(0⁺). */
  readonly after?: boolean;
  readonly coefficient: Func;
}

function isLike(a: Term, b: Term): boolean {
  return a.order === b.order && a.unknown === b.unknown && a.after === b.after && a.at?.key === b.at?.key;
}

function weighted({ unknown, order, at, after }: Term, coefficient: Func, raise = 0): Term {
  return { unknown, order: order + raise, at, after, coefficient };
}

const keyOf = ({ unknown, order, after, at }: Term) => [unknown, order, after, at?.key].join();
const addLike = (a: Term, b: Term) => weighted(b, b.coefficient.add(a.coefficient));
const isPresent = ({ coefficient }: Term) => !coefficient.isZero();

/** An expression that is linear in the unknowns and their derivatives. */
export class Form {
  static readonly ZERO = Form.of(Func.ZERO);

  private constructor(
    readonly terms: readonly Term[],
    readonly rest: Func,
    /** The operator of `terms`, while it is still as it was typed. */
    readonly factored?: Factored,
  ) {}

  static of(rest: Func): Form {
    return new Form([], rest);
  }

  static constant(value: Scalar): Form {
    return Form.of(Func.constant(value));
  }

  static from(terms: readonly Term[], rest = Func.ZERO, factored?: Factored): Form {
    return new Form(mergeLike(terms, keyOf, addLike, isLike).filter(isPresent), rest, factored);
  }

  /** Its value, if no unknown is in it. */
  get known(): Func | undefined {
    return this.terms.length === 0 ? this.rest : undefined;
  }

  get constant(): Scalar | undefined {
    return this.known?.constant;
  }

  add(other: Form): Form {
    const factored = other.known ? this.factored : this.known && other.factored;
    if (this.known || other.known)
      return new Form(this.known ? other.terms : this.terms, this.rest.add(other.rest), factored);
    return Form.from([...this.terms, ...other.terms], this.rest.add(other.rest), factored);
  }

  times(factor: Func): Form {
    const { constant } = factor;
    if (constant) return this.scale(constant);
    const terms = this.terms.map((term) => weighted(term, term.coefficient.mul(factor))).filter(isPresent);
    return new Form(terms, this.rest.mul(factor));
  }

  scale(factor: Scalar): Form {
    if (factor === Scalar.ONE) return this;
    const terms = factor.isZero() ? [] : this.terms.map((term) => weighted(term, term.coefficient.scale(factor)));
    return new Form(terms, this.rest.scale(factor), this.factored?.scale(factor));
  }

  neg(): Form {
    return this.scale(Scalar.MINUS_ONE);
  }

  derivative(order = 1): Form {
    if (order === 0) return this;
    enforce('order', order + Math.max(0, ...this.terms.map((term) => term.order)));
    if (this.terms.every(({ at, coefficient }) => !at && coefficient.constant)) {
      return new Form(
        this.terms.map((term) => weighted(term, term.coefficient, order)),
        this.rest.derivative(order),
      );
    }
    const terms = this.terms.flatMap((term) => [
      weighted(term, term.coefficient.derivative()),
      ...(term.at ? [] : [weighted(term, term.coefficient, 1)]),
    ]);
    return Form.from(terms, this.rest.derivative()).derivative(order - 1);
  }
}
