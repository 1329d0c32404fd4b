// Real values of a function without parameters, in doubles, for drawing.
import { concatMap, remembering } from '../collections';
import type { ExpPolynomial } from '../functions/exp-polynomial';
import type { Convolution, Func } from '../functions/func';
import { varyingAtoms, X } from '../functions/variable';
import { range } from '../numbers/integer';
import type { Scalar } from '../numbers/scalar';
import { Obstacle } from '../obstacle';
import { REAL } from './arithmetic';
import { Evaluator } from './evaluator';
import { scalarExpression } from './from-exact';
import { Precise } from './precise';

type Numeric = (x: number) => number;

/** Terms this much larger than their sum leave a double with too few good digits. */
const MOST_CANCELLATION = 1e9;
const PANELS = 16;
/** Gauss's five points in [−1, 1], with their weights. */
const GAUSS = [
  [-0.906179845938664, 0.236926885056189],
  [-0.538469310105683, 0.478628670499366],
  [0, 0.568888888888889],
  [0.538469310105683, 0.478628670499366],
  [0.906179845938664, 0.236926885056189],
] as const;
/** The same in each panel of [0, 1]. */
const NODES = range(PANELS).flatMap((panel) =>
  GAUSS.map(([at, weight]) => ({ at: (panel + (at + 1) / 2) / PANELS, weight: weight / (2 * PANELS) })),
);

export function toNumber(value: Scalar): number {
  return value.evaluate().re.toNumber();
}

function compile(value: Scalar): Numeric {
  if (varyingAtoms(value).some(({ kind }) => kind === 'arbitrary'))
    throw new Obstacle('unsupported', 'An arbitrary function cannot be drawn.');
  const expression = scalarExpression(value.re);
  return (x) => new Evaluator(REAL, x, () => [NaN]).value(expression);
}

function sampleIntegral({ from, response, integrand }: Convolution, xs: readonly number[]): number[] {
  const [start, g] = [toNumber(from), compile(integrand)];
  const h = sampleClosed(
    response,
    concatMap(xs, (x) => NODES.map(({ at }) => (x - start) * at)),
  );
  return xs.map(
    (x, row) =>
      (x - start) *
      NODES.reduce(
        (sum, { at, weight }, k) => sum + weight * (h[row * NODES.length + k] ?? 0) * g(x - (x - start) * at),
        0,
      ),
  );
}

/** Every curve of a family holds the same integral. */
const sampleIntegralOnce = remembering(
  ([integral, xs]: readonly [Convolution, readonly number[]]) => sampleIntegral(integral, xs),
  ([{ from, integrand, response }, xs]) =>
    [from.key, integrand.key, response.at(X).key, xs[0], xs.at(-1), xs.length].join(';'),
);

/** The points rise evenly. Impulses are not drawn. */
export function sample({ closed, rest, jumps, integrals }: Func, xs: readonly number[]): number[] {
  const parts = [
    sampleClosed(closed, xs),
    xs.map(compile(rest)),
    ...jumps.map(({ at, value }) => {
      const start = toNumber(at);
      const later = xs.filter((x) => x > start);
      return [...Array<number>(xs.length - later.length).fill(0), ...sample(value, later)];
    }),
    ...integrals.map((integral) => sampleIntegralOnce([integral, xs])),
  ];
  return xs.map((_, k) => parts.reduce((sum, part) => sum + (part[k] ?? 0), 0));
}

/** The real part of a function without parameters: in doubles, or to 60 digits if its terms nearly cancel. */
function sampleClosed(value: ExpPolynomial, xs: readonly number[]): number[] {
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
  if (!(largest > MOST_CANCELLATION * ys.reduce((most, y) => Math.max(most, Math.abs(y)), 0))) return ys;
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
