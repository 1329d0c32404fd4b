import { Factored } from '../../algebra/polynomials/factored';
import { powerOf } from '../../algebra/numbers/integer';
import type { Func } from '../../algebra/functions/func';
import { enforce } from '../../algebra/obstacle';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import { Form } from './form';

/** top(D)/bottom(D). */
export interface Ratio {
  readonly top: Factored;
  readonly bottom: Factored;
}

/** Applies a ratio whose bottom is not constant. */
export type Divide = (ratio: Ratio, operand: Form) => Form;

/** Something that waits for an operand. `ratio` is there when its coefficients are constant. */
export class Operator {
  static readonly ONE = Operator.of(Factored.ONE);
  static readonly D = Operator.of(Factored.of(Polynomial.X));

  private constructor(
    readonly apply: (operand: Form, divide: Divide) => Form,
    readonly ratio?: Ratio,
  ) {}

  static of(top: Factored, bottom = Factored.ONE): Operator {
    enforce('order', Math.max(top.degree, bottom.degree));
    if (bottom.degree > 0) return new Operator((operand, divide) => divide({ top, bottom }, operand), { top, bottom });
    const polynomial = top.scale(bottom.constant.inverse());
    return new Operator((operand) => applyPolynomial(polynomial, operand), { top: polynomial, bottom: Factored.ONE });
  }

  static multiplying(factor: Func): Operator {
    const { constant } = factor;
    return constant ? Operator.of(Factored.ONE.scale(constant)) : new Operator((operand) => operand.times(factor));
  }

  get isInverse(): boolean {
    return (this.ratio?.bottom.degree ?? 0) > 0;
  }

  add(other: Operator): Operator {
    if (this.ratio && other.ratio && !this.isInverse && !other.isInverse) {
      return Operator.of(Factored.of(this.ratio.top.expanded.add(other.ratio.top.expanded)));
    }
    return new Operator((operand, divide) => this.apply(operand, divide).add(other.apply(operand, divide)));
  }

  /** This one after the other. */
  mul(other: Operator): Operator {
    if (this.ratio && other.ratio) {
      return Operator.of(this.ratio.top.mul(other.ratio.top), this.ratio.bottom.mul(other.ratio.bottom));
    }
    return new Operator((operand, divide) => this.apply(other.apply(operand, divide), divide));
  }

  /** `undefined` for a negative power of an operator whose coefficients vary. */
  pow(exponent: number): Operator | undefined {
    enforce('order', Math.abs(exponent));
    const base = exponent >= 0 ? this : this.ratio && Operator.of(this.ratio.bottom, this.ratio.top);
    return base && powerOf<Operator>(base, Math.abs(exponent), Operator.ONE);
  }
}

function applyPolynomial(operator: Factored, operand: Form): Form {
  const { terms, rest } = operator.expanded.coefficients.reduceRight(
    (sum, coefficient) => sum.derivative().add(operand.scale(coefficient)),
    Form.ZERO,
  );
  return Form.from(terms, rest, operand.factored && operator.mul(operand.factored));
}
