// P(D²) sin βx = P(−β²) sin βx, and likewise for the cosine.
import type { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import { Factored } from '../../algebra/polynomials/factored';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import { Scalar } from '../../algebra/numbers/scalar';
import { arriving, inverse, plain, type Step, type Worked } from '../steps';
import { conjugateInverse } from './conjugate';

/** Lowers an operator that does not resonate to aD + b, or to a number, and inverts that. */
export function invertOnSinusoid(operator: Factored, sinusoid: ExpPolynomial, square: Scalar): Worked {
  if (operator.degree === 0) return arriving([], sinusoid.scale(operator.constant.inverse()));
  if (operator.degree === 1) return conjugateInverse(operator.expanded, sinusoid, square);
  const operand = plain(sinusoid);
  const hasSquare = operator.factors.some(
    ({ polynomial, multiplicity }) => polynomial.degree > 1 || (multiplicity > 1 && polynomial.equals(Polynomial.X)),
  );
  const modulus = new Polynomial([square.neg(), Scalar.ZERO, Scalar.ONE]);
  const lower = (polynomial: Polynomial) => polynomial.divide(modulus).remainder;
  const lowered = hasSquare
    ? operator.factors.reduce((all, { polynomial, multiplicity }) => {
        const power = polynomial.equals(Polynomial.X);
        return all.mul(
          power ? Factored.of(lower(polynomial.pow(multiplicity))) : Factored.of(lower(polynomial), multiplicity),
        );
      }, Factored.ONE.scale(operator.constant))
    : Factored.of(operator.expanded);
  const result = inverse(lowered, operand);
  const steps: Step[] = hasSquare
    ? [
        { rule: 'square', square, result: { ...inverse(operator, operand), written: { square } } },
        ...(lowered.degree > 0 ? [{ rule: 'simplify', result } as const] : []),
      ]
    : [{ rule: 'multiply-out', result }];
  const rest = invertOnSinusoid(lowered, sinusoid, square);
  return { steps: [...steps, ...rest.steps], value: rest.value };
}
