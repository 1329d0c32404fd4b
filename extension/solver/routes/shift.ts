import { ExpPolynomial, type Exponential } from '../../algebra/functions/exp-polynomial';
import type { Factored } from '../../algebra/polynomials/factored';
import { eigenvalueSubstitution } from '../rules/eigenvalue';
import { exponentialShift } from '../rules/exponential-shift';
import { invertOnPolynomial } from '../rules/integration';
import { resonantExponential } from '../rules/resonant-exponential';
import type { Worked } from '../steps';

/** A polynomial times an exponential, whose rate may be complex. */
export function shiftRoute(operator: Factored, term: Exponential): Worked {
  const { amplitude, rate } = term;
  const resonant = operator.expanded.at(rate).vanishes();
  if (amplitude.degree > 0 || (resonant && rate.isZero())) {
    return exponentialShift(operator, term, ExpPolynomial.of(amplitude), (shifted) =>
      invertOnPolynomial(shifted, amplitude),
    );
  }
  return (resonant ? resonantExponential : eigenvalueSubstitution)(operator, ExpPolynomial.from([term]), rate);
}
