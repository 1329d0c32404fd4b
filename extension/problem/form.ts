import type { Factored } from '../algebra/factored';
import { Func } from '../algebra/func';
import { enforce } from '../algebra/obstacle';
import { Scalar } from '../algebra/scalar';

/** A coefficient times a derivative of an unknown, at the variable or at a fixed point. */
export interface Term {
  readonly unknown: string;
  readonly order: number;
  readonly at?: Scalar;
  /** Whether the value is the one just after the point, as in y(0⁺). */
  readonly after?: boolean;
  readonly coefficient: Func;
}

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
    const merged = new Map<string, Term>();
    for (const term of terms) {
      const key = `${term.unknown} ${term.order} ${term.at?.key} ${term.after}`;
      merged.set(key, { ...term, coefficient: term.coefficient.add(merged.get(key)?.coefficient ?? Func.ZERO) });
    }
    return new Form(
      [...merged.values()].filter((term) => !term.coefficient.isZero()),
      rest,
      factored,
    );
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
    return Form.from([...this.terms, ...other.terms], this.rest.add(other.rest), factored);
  }

  times(factor: Func): Form {
    const terms = this.terms.map((term) => ({ ...term, coefficient: term.coefficient.mul(factor) }));
    return Form.from(terms, this.rest.mul(factor), factor.constant && this.factored?.scale(factor.constant));
  }

  scale(factor: Scalar): Form {
    return this.times(Func.constant(factor));
  }

  neg(): Form {
    return this.scale(Scalar.of(-1));
  }

  derivative(order = 1): Form {
    if (order === 0) return this;
    enforce('order', order + Math.max(0, ...this.terms.map((term) => term.order)));
    const terms = this.terms.flatMap((term) => [
      { ...term, coefficient: term.coefficient.derivative() },
      ...(term.at ? [] : [{ ...term, order: term.order + 1 }]),
    ]);
    return Form.from(terms, this.rest.derivative()).derivative(order - 1);
  }
}
