// 1/P(D) [e^{αx} f] = e^{αx} 1/P(D + α) f.
import { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import type { Factored } from '../../algebra/polynomials/factored';
import type { Affine } from '../../algebra/functions/modes';
import { arriving, inverse, plain, within, type Step, type Worked } from '../steps';

/** `invert` works out what is left once the exponential stands in front. */
export function exponentialShift(
  operator: Factored,
  { rate: by, phase }: Affine,
  operand: ExpPolynomial,
  invert: (shifted: Factored) => Worked,
): Worked {
  if (by.isZero()) return invert(operator);
  const factor = ExpPolynomial.exponential(by, phase);
  const shifted = operator.map((polynomial) => polynomial.shift(by));
  const result = inverse(shifted, plain(operand));
  const steps: Step[] = operator.factors.every(({ polynomial }) => polynomial.degree === 1)
    ? [{ rule: 'exponential-shift', by, result }]
    : [
        { rule: 'exponential-shift', by, result: { ...inverse(operator, plain(operand)), written: { by } } },
        { rule: 'multiply-out', result },
      ];
  const inner = invert(shifted);
  const value = inner.value.mul(factor);
  const lines = within([...steps, ...inner.steps], (line) =>
    line.kind === 'function' ? plain(line.value.mul(factor)) : { kind: 'times', factor, operand: line },
  );
  return arriving(lines, value);
}
