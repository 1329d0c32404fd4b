// 1/((D − α)^k Q(D)) e^{αx} = x^k e^{αx}/(k! Q(α)).
import { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import type { Factored } from '../../algebra/polynomials/factored';
import { factorial } from '../../algebra/numbers/integer';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import type { Scalar } from '../../algebra/numbers/scalar';
import { arriving, plain, type Worked } from '../steps';
import { splitFactor } from './split-factor';

export function resonantExponential(operator: Factored, forcing: ExpPolynomial, at: Scalar): Worked {
  const { multiplicity, cofactor, steps } = splitFactor(operator, Polynomial.withRoot(at), plain(forcing));
  const top = forcing.mul(ExpPolynomial.X.pow(multiplicity));
  const result = { kind: 'substituted', top, factorial: multiplicity, operator: cofactor, at } as const;
  const value = top.scale(cofactor.expanded.at(at).times(factorial(multiplicity)).inverse());
  return arriving([...steps, { rule: 'resonant-exponential', at, multiplicity, cofactor, result }], value);
}
