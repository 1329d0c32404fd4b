// 1/(aD + b) = (aD − b)/(a²D² − b²), and on a sine or cosine of βx, D² is −β².
import type { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import { Factored } from '../../algebra/polynomials/factored';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import type { Scalar } from '../../algebra/numbers/scalar';
import { looksNegative } from '../../algebra/numbers/sign';
import { arriving, forward, plain, scaled, within, type Step, type Worked } from '../steps';
import { differentiate } from './differentiate';

export function conjugateInverse(linear: Polynomial, sinusoid: ExpPolynomial, square: Scalar): Worked {
  const [b, a] = [linear.coefficient(0), linear.coefficient(1)];
  if (b.isZero()) {
    const value = sinusoid.derivative().scale(a.mul(square).inverse());
    return { steps: [{ rule: 'integrate', times: 1, dropsKernel: false, result: plain(value) }], value };
  }
  const conjugate = looksNegative(a) ? new Polynomial([b, a.neg()]) : new Polynomial([b.neg(), a]);
  const even = linear.mul(conjugate);
  const reciprocal = even.coefficient(2).mul(square).add(even.coefficient(0)).inverse();
  const ratio = {
    kind: 'operator',
    top: Factored.of(conjugate),
    bottom: Factored.of(even),
    operand: plain(sinusoid),
  } as const;
  const steps: Step[] = [
    { rule: 'conjugate', conjugate, result: ratio },
    { rule: 'square', square, result: scaled(reciprocal, forward(conjugate, plain(sinusoid))) },
  ];
  const applied = differentiate(conjugate, sinusoid, 'falling');
  const lines = within(applied.steps.slice(0, -1), (line) => scaled(reciprocal, line));
  return arriving([...steps, ...lines], applied.value.scale(reciprocal));
}
