import type { ExpPolynomial } from './exp-polynomial';
import { Precise } from './precise';

/** Terms this much larger than their sum leave a double with too few good digits. */
const MOST_CANCELLATION = 1e9;

/** The real part of a function without parameters: in doubles, or to 60 digits if its terms nearly cancel. */
export function sample(value: ExpPolynomial, xs: readonly number[]): number[] {
  const terms = value.terms.map(({ amplitude, rate, phase }) => ({
    rate: rate.evaluate(),
    phase: phase.evaluate(),
    coefficients: amplitude.coefficients.map((coefficient) => coefficient.evaluate()),
  }));
  const pair = ({ re, im }: Precise) => [re.toNumber(), im.toNumber()] as const;
  const quick = terms.map(({ rate, phase, coefficients }) => ({
    rate: pair(rate),
    phase: pair(phase),
    coefficients: coefficients.map(pair),
  }));
  let largest = 0;
  const ys = xs.map((x) =>
    quick.reduce((sum, { rate, phase, coefficients }) => {
      const [size, angle] = [Math.exp(rate[0] * x + phase[0]), rate[1] * x + phase[1]];
      return coefficients.reduce((part, [re, im], power) => {
        const term = size * x ** power * (re * Math.cos(angle) - im * Math.sin(angle));
        largest = Math.max(largest, Math.abs(term));
        return part + term;
      }, sum);
    }, 0),
  );
  if (!(largest > MOST_CANCELLATION * Math.max(...ys.map(Math.abs)))) return ys;
  return xs
    .map((x) => Precise.of(x))
    .map((x) =>
      terms
        .map(({ rate, phase, coefficients }) =>
          coefficients.reduceRight((sum, next) => sum.mul(x).add(next)).mul(rate.mul(x).add(phase).exp()),
        )
        .reduce((sum, term) => sum.add(term), Precise.ZERO)
        .re.toNumber(),
    );
}
