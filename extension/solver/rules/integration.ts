// 1/(D^k Q(D)) p = D^{-k} [1/Q(D) p], and D^{-k} integrates k times.
import { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import type { Factored } from '../../algebra/polynomials/factored';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import { inverse, plain, within, type Step, type Worked, type Working } from '../steps';
import { seriesInverse } from './series';
import { splitFactor } from './split-factor';

/** The integration comes last, so that no term of the kernel arises. */
export function invertOnPolynomial(operator: Factored, polynomial: Polynomial): Worked {
  const operand = plain(ExpPolynomial.of(polynomial));
  const { multiplicity: times, cofactor, steps } = splitFactor(operator, Polynomial.X, operand);
  const inner = seriesInverse(cofactor, polynomial);
  if (times === 0) return inner;
  const integral = (line: Working): Working => ({ kind: 'integral', times, operand: line });
  const first: Step[] =
    cofactor.degree > 0 ? [{ rule: 'factor-by-factor', result: integral(inverse(cofactor, operand)) }] : [];
  const value = inner.value.mapAmplitudes(({ amplitude }) => amplitude.integral(times));
  const last: Step = { rule: 'integrate', times, dropsKernel: true, result: plain(value) };
  return { steps: [...steps, ...first, ...within(inner.steps, integral), last], value };
}
