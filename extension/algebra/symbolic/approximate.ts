// Values in doubles, to screen guesses, to choose branches and to draw. Nothing is called true on their word alone.
import { type Rational } from '../numbers/gaussian';
import { spend } from '../budget';
import { remembering } from '../collections';
import { genericValue } from '../numeric/evaluation';
import type { FunctionName, Sym, SymOf } from './sym';

/** The values of letters. One that is left out takes a generic value of its own sign. */
export type Point = Readonly<Record<string, number>>;

export const generic = remembering(genericValue, (name: string) => name);

let typical: Point = {};

/** Does some work with these for the generic values, which decide the form of an answer where a sign is open. */
export function withTypical<T>(values: Point, work: () => T): T {
  const before = typical;
  typical = { ...before, ...values };
  try {
    return work();
  } finally {
    typical = before;
  }
}

/** For what is remembered, and depends on them. */
export const typicalKey = () => Object.entries(typical).join();

function erf(x: number): number {
  if (Math.abs(x) > 6) return Math.sign(x);
  let [term, sum] = [x, x];
  for (let k = 1; Math.abs(term) > 1e-17 * Math.abs(sum); k++) sum += term *= (2 * x * x) / (2 * k + 1);
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
}

const FUNCTIONS: Record<FunctionName, (x: number) => number> = {
  ln: Math.log,
  abs: Math.abs,
  sin: Math.sin,
  cos: Math.cos,
  sinh: Math.sinh,
  cosh: Math.cosh,
  arcsin: Math.asin,
  arccos: Math.acos,
  arctan: Math.atan,
  erf,
};

/** The positive nodes of Gauss's rule with eight points, and their weights. */
const GAUSS = [
  [0.1834346424956498, 0.362683783378362],
  [0.525532409916329, 0.3137066458778873],
  [0.7966664774136267, 0.2223810344533745],
  [0.9602898564975363, 0.1012285362903763],
] as const;
const MOST_PANELS = 12;

function quadrature({ integrand, dummy, from, to }: SymOf<'integral'>, point: Point): number {
  const [a, b] = [approximate(from, point), approximate(to, point)];
  // With a function of unknown form in it, any value will do that follows its ends.
  if (integrand.key.includes('?')) return generic(integrand.key) * (b - a);
  const panels = Math.min(MOST_PANELS, Math.ceil(2 * Math.abs(b - a)));
  spend(((panels || 0) * integrand.key.length) / 8);
  const [half, inner] = [(b - a) / panels / 2, { ...point }];
  const at = (s: number) => ((inner[dummy.key] = s), approximate(integrand, inner));
  let sum = 0 * (a + b);
  for (let k = 0; k < panels; k++) {
    const middle = a + (2 * k + 1) * half;
    for (const [node, weight] of GAUSS) sum += half * weight * (at(middle - node * half) + at(middle + node * half));
  }
  return sum;
}

function power({ base, exponent }: SymOf<'power'>, point: Point): number {
  const b = approximate(base, point);
  const n = approximate(exponent, point);
  if (b >= 0 || exponent.kind !== 'number' || exponent.value.d % 2n === 0n) return b ** n;
  return (exponent.value.n % 2n === 0n ? 1 : -1) * (-b) ** n;
}

/** A sum of two exponentials with weights and rates of its own, so that no two functions are related by chance. */
function standIn({ name, order }: SymOf<'arbitrary'>, at: number): number {
  const term = (rate: number, weight: string) => generic(weight + name) * rate ** order * Math.exp(rate * at);
  return term(generic(`${name}+`) / 3, '(') + term(-generic(`${name}-`) / 5, ')');
}

/** Most coefficients are ±1, and a `bigint` is slow to convert. */
function toDouble(value: Rational): number {
  return value.n === 1n && value.d === 1n ? (value.s > 0n ? 1 : -1) : value.valueOf();
}

/** NaN where it has no real value. */
export function approximate(value: Sym, point: Point = {}): number {
  switch (value.kind) {
    case 'number':
      return toDouble(value.value);
    case 'constant':
      return value.value;
    case 'letter':
      return point[value.key] ?? typical[value.key] ?? generic(value.key) * (value.sign ?? 1);
    case 'sum':
      return value.terms.reduce((sum, term) => sum + approximate(term, point), 0);
    case 'product':
      return value.factors.reduce((all, factor) => all * approximate(factor, point), toDouble(value.coefficient));
    case 'power':
      return power(value, point);
    case 'call':
      return FUNCTIONS[value.name](approximate(value.argument, point));
    case 'arbitrary':
      return standIn(value, approximate(value.argument, point));
    case 'integral':
      return quadrature(value, point);
  }
}

/** How large it would be if no terms cancelled, which is the scale of its rounding error. */
export function magnitude(value: Sym, point: Point): number {
  if (value.kind === 'sum') return value.terms.reduce((sum, term) => sum + magnitude(term, point), 0);
  if (value.kind === 'product')
    return value.factors.reduce((all, factor) => all * magnitude(factor, point), Math.abs(toDouble(value.coefficient)));
  if (value.kind === 'power' && value.exponent.kind === 'number' && value.exponent.value.s > 0n)
    return magnitude(value.base, point) ** value.exponent.value.valueOf();
  const size = Math.abs(approximate(value, point));
  // These are zero at an argument that is not.
  const offset = value.kind === 'call' && (value.name === 'ln' || value.name === 'cos' || value.name === 'sin');
  return offset ? size + 1e-4 : size;
}

const TOLERANCE = 1e-9;

/** Whether it is zero but for rounding. Undefined where it has no value. */
export function isNegligible(value: Sym, point: Point): boolean | undefined {
  const size = Math.abs(approximate(value, point));
  return Number.isFinite(size) ? size <= TOLERANCE * magnitude(value, point) : undefined;
}
