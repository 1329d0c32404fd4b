// Real values of a function without parameters, in doubles, for drawing.
import type { Atom, FunctionName } from '../numbers/atom';
import { remembering } from '../collections';
import type { ExpPolynomial } from '../functions/exp-polynomial';
import type { Convolution, Func } from '../functions/func';
import type { Multinomial } from '../numbers/multinomial';
import { Obstacle } from '../obstacle';
import { Precise } from './precise';
import { Scalar } from '../numbers/scalar';
import { innerOf, varies, X } from '../functions/variable';

type Numeric = (x: number) => number;

/** Terms this much larger than their sum leave a double with too few good digits. */
const MOST_CANCELLATION = 1e9;
const SIMPSON_INTERVALS = 200;

const FUNCTIONS: Record<FunctionName, Numeric> = {
  exp: Math.exp,
  log: Math.log,
  logabs: (x) => Math.log(Math.abs(x)),
  cos: Math.cos,
  sin: Math.sin,
  atan: Math.atan,
};

export function toNumber(value: Scalar): number {
  return value.evaluate().re.toNumber();
}

function compileAtom(atom: Atom): Numeric {
  if (atom.kind === 'arbitrary') throw new Obstacle('unsupported', 'An arbitrary function cannot be drawn.');
  if (!varies(atom)) {
    const value = toNumber(Scalar.atom(atom));
    return () => value;
  }
  const inner = innerOf(atom);
  if (!inner) return (x) => x;
  const argument = compile(inner);
  const outer = atom.kind === 'root' ? (u: number) => u ** (1 / atom.degree) : FUNCTIONS[atom.kind as FunctionName];
  return (x) => outer(argument(x));
}

function compileSum({ terms }: Multinomial): Numeric {
  const parts = terms.map(({ coefficient, monomial }) => ({
    size: Number(coefficient),
    powers: monomial.map(([atom, n]) => [compileAtom(atom), n] as const),
  }));
  return (x) =>
    parts.reduce((sum, { size, powers }) => sum + powers.reduce((product, [f, n]) => product * f(x) ** n, size), 0);
}

function compile(value: Scalar): Numeric {
  const { numerator, divisor, factors } = value.re.quotient;
  const [top, bottom] = [compileSum(numerator), factors.map(([base, n]) => [compileSum(base), n] as const)];
  return (x) => bottom.reduce((quotient, [f, n]) => quotient / f(x) ** n, top(x) / Number(divisor));
}

function sampleIntegral({ from, response, integrand }: Convolution, xs: readonly number[]): number[] {
  const [start, g] = [toNumber(from), compile(integrand)];
  const grids = xs.map((x) =>
    Array.from({ length: SIMPSON_INTERVALS + 1 }, (_, k) => ((x - start) * k) / SIMPSON_INTERVALS),
  );
  const h = sampleClosed(response, grids.flat());
  return xs.map((x, row) => {
    const weight = (k: number) => (k === 0 || k === SIMPSON_INTERVALS ? 1 : k % 2 === 1 ? 4 : 2);
    const sum = (grids[row] ?? []).reduce(
      (all, lag, k) => all + weight(k) * (h[row * (SIMPSON_INTERVALS + 1) + k] ?? 0) * g(x - lag),
      0,
    );
    return (sum * (x - start)) / (3 * SIMPSON_INTERVALS);
  });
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
