// 1/P(D) e^{αx} = e^{αx}/P(α), where P(α) ≠ 0.
import type { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import type { Factored } from '../../algebra/polynomials/factored';
import type { Scalar } from '../../algebra/numbers/scalar';
import { arriving, type Worked } from '../steps';

export function eigenvalueSubstitution(operator: Factored, top: ExpPolynomial, at: Scalar): Worked {
  const result = { kind: 'substituted', top, factorial: 0, operator, at } as const;
  return arriving([{ rule: 'eigenvalue', at, result }], top.scale(operator.expanded.at(at).inverse()));
}
