// (a₀ + a₁D + a₂D² + …) f = a₀f + a₁f' + a₂f'' + …
import { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import type { Polynomial } from '../../algebra/polynomials/polynomial';
import { arriving, type Worked } from '../steps';

/** The function and its derivatives up to an order. */
export function derivativesOf(operand: ExpPolynomial, order: number): ExpPolynomial[] {
  const derivatives = [operand];
  for (let last = operand; derivatives.length <= order;) derivatives.push((last = last.derivative()));
  return derivatives;
}

export function differentiate(operator: Polynomial, operand: ExpPolynomial, order: 'rising' | 'falling'): Worked {
  const derivatives = derivativesOf(operand, operator.degree);
  const terms = derivatives.map((value, power) => [operator.coefficient(power), value] as const);
  const parts = (order === 'rising' ? terms : terms.reverse()).filter(
    ([weight, value]) => !weight.isZero() && !value.isZero(),
  );
  const value = ExpPolynomial.sum(parts.map(([weight, part]) => part.scale(weight)));
  return arriving([{ rule: 'differentiate', derivatives, result: { kind: 'combination', parts } }], value);
}
