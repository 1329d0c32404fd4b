// P(D) = F(D)^k Q(D), where F does not divide Q.
import { Factored } from '../../algebra/polynomials/factored';
import type { Polynomial } from '../../algebra/polynomials/polynomial';
import { inverse, type Step, type Working } from '../steps';

/** There is a step only where the factor is not yet in sight. */
export function splitFactor(
  operator: Factored,
  factor: Polynomial,
  operand: Working,
): { multiplicity: number; cofactor: Factored; steps: Step[] } {
  const { multiplicity, cofactor } = operator.divideOut(factor);
  const visible = operator.factors.find(({ polynomial }) => polynomial.equals(factor))?.multiplicity ?? 0;
  const result = inverse(Factored.of(factor, multiplicity).mul(cofactor), operand);
  return {
    multiplicity,
    cofactor,
    steps: visible === multiplicity ? [] : [{ rule: 'split-factor', factor, multiplicity, result }],
  };
}
