// 1/P(D) e^{αx} = x^k e^{αx}/P^{(k)}(α), for the first k at which P^{(k)}(α) ≠ 0.
import { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import { Factored } from '../../algebra/polynomials/factored';
import type { Polynomial } from '../../algebra/polynomials/polynomial';
import type { Scalar } from '../../algebra/numbers/scalar';
import { arriving, type Worked } from '../steps';

export function exponentialInput(operator: Factored, forcing: ExpPolynomial, at: Scalar): Worked {
  let last: readonly [Polynomial, Scalar] = [operator.expanded, operator.expanded.at(at)];
  const derivatives = [last];
  while (last[1].vanishes()) derivatives.push((last = [last[0].derivative(), last[0].derivative().at(at)]));
  const top = forcing.mul(ExpPolynomial.X.pow(derivatives.length - 1));
  const result = { kind: 'substituted', top, factorial: 0, operator: Factored.ONE.scale(last[1]), at } as const;
  return arriving([{ rule: 'exponential-input', at, derivatives, result }], top.scale(last[1].inverse()));
}
