// Power series at an ordinary point, and Frobenius series at a regular singular one.
import { range } from '../../algebra/numbers/integer';
import { approximate } from '../../algebra/symbolic/approximate';
import { add, div, ifDefined, mul, neg, pow, sub } from '../../algebra/symbolic/arithmetic';
import { derivative } from '../../algebra/symbolic/derivative';
import { coefficientsIn, together } from '../../algebra/symbolic/fractions';
import { ln } from '../../algebra/symbolic/functions';
import { isolate } from '../../algebra/symbolic/isolate';
import { expand, gathered, substitute } from '../../algebra/symbolic/rewrite';
import { simplify } from '../../algebra/symbolic/simplify';
import {
  baseOf,
  exponentOf,
  factorsOf,
  has,
  integerOf,
  isZero,
  letter,
  num,
  ONE,
  ZERO,
  type Sym,
} from '../../algebra/symbolic/sym';
import { vanishes } from '../../algebra/symbolic/zero';
import type { ClassicalProblem } from '../../problem/classical';
import { startOf } from '../families/fit';
import { actionOf, EXPONENT, INDEX, type Action } from './recurrence';

/** z^exponent Σ aₙzⁿ + logarithm · y₁ ln z. */
export interface Series {
  readonly exponent: Sym;
  readonly coefficients: readonly Sym[];
  /** Whether all later coefficients are zero. */
  readonly ends: boolean;
  readonly logarithm?: Sym;
}

export interface SeriesSolution {
  readonly problem: ClassicalProblem;
  readonly centre: Sym;
  readonly action: Action;
  /** At a singular point: the indicial polynomial in `EXPONENT`. */
  readonly indicial?: Sym;
  readonly basis: readonly Series[];
  readonly particular?: Series;
  readonly fitted?: Series;
}

const [TERMS, MOST_TERMS, HIGHEST_ORDER] = [4, 16, 6];

const weightAt = ({ weights }: Action, j: number, m: Sym) => together(substitute(weights[j] ?? ZERO, INDEX, m));

/** `free` gives a coefficient that the recurrence leaves open, and `source` the right side of the n-th equation. */
function unfold(
  action: Action,
  exponent: Sym,
  free: (n: number) => Sym,
  source: (n: number) => Sym,
  count = MOST_TERMS,
): Sym[] {
  const found: Sym[] = [];
  for (const n of range(count)) {
    const earlier = action.weights.map((_, j) =>
      j > 0 && j <= n ? mul(weightAt(action, j, add(exponent, num(n - j))), found[n - j] ?? ZERO) : ZERO,
    );
    const own = weightAt(action, 0, add(exponent, num(n)));
    found.push(isZero(own) ? free(n) : together(div(sub(source(n), add(...earlier)), own)));
  }
  return found;
}

/** The first few terms. */
function cut(exponent: Sym, all: readonly Sym[], { weights, right }: Action): Series {
  const places = [...all.keys()].filter((n) => !isZero(all[n] ?? ZERO));
  const ends = (places.at(-1) ?? 0) + weights.length + right.length < all.length;
  const last = ends || places.length <= TERMS ? places.at(-1) : places[TERMS - 1];
  return { exponent, coefficients: all.slice(0, (last ?? -1) + 1), ends };
}

function atOrdinaryPoint(action: Action, order: number, values?: readonly Sym[]) {
  const source = (n: number) => action.right[n - order] ?? ZERO;
  const series = (free: (n: number) => Sym, right = source) => cut(ZERO, unfold(action, ZERO, free, right), action);
  const factorial = (n: number) => mul(...range(n).map((k) => num(k + 1)));
  return {
    basis: range(order).map((k) =>
      series(
        (n) => (n === k ? ONE : ZERO),
        () => ZERO,
      ),
    ),
    particular: action.right.length > 0 ? series(() => ZERO) : undefined,
    fitted: values && series((n) => div(values[n] ?? ZERO, factorial(n))),
  };
}

/** Where the roots differ by a whole number, the second solution may need a logarithm. */
function secondSeries(action: Action, [larger, smaller]: readonly [Sym, Sym], first: readonly Sym[]): Series {
  const gap = integerOf(together(sub(larger, smaller)));
  const plain = unfold(
    action,
    smaller,
    (n) => (n === 0 ? ONE : ZERO),
    () => ZERO,
  );
  if (gap === undefined) return cut(smaller, plain, action);
  const slopes = { ...action, weights: action.weights.map((weight) => derivative(weight, INDEX)) };
  const image = (own: Action, exponent: Sym, values: readonly Sym[], n: number) =>
    add(
      ...own.weights.map((_, j) =>
        j <= n ? mul(weightAt(own, j, add(exponent, num(n - j))), values[n - j] ?? ZERO) : ZERO,
      ),
    );
  const logarithm =
    gap === 0 ? ONE : together(neg(div(image(action, smaller, plain, gap), weightAt(slopes, 0, larger))));
  const source = (n: number) => (n < gap ? ZERO : neg(mul(logarithm, image(slopes, larger, first, n - gap))));
  const own = cut(
    smaller,
    unfold(action, smaller, (n) => (n === 0 && gap > 0 ? ONE : ZERO), source),
    action,
  );
  return isZero(logarithm) ? own : { ...own, logarithm };
}

function atSingularPoint(action: Action, order: number) {
  const indicial = expand(substitute(action.weights[0] ?? ZERO, INDEX, EXPONENT));
  const isRegular = coefficientsIn(indicial, EXPONENT)?.length === order + 1 && order <= 2 && action.right.length === 0;
  const roots = (isRegular ? isolate(indicial, ZERO, EXPONENT) : [])?.map(({ value }) => simplify(value)) ?? [];
  const [larger, smaller = larger] = roots.sort((a, b) => approximate(b) - approximate(a));
  if (!larger || !smaller || (integerOf(together(sub(larger, smaller))) ?? 0) > MOST_TERMS / 2) return undefined;
  const first = unfold(
    action,
    larger,
    () => ONE,
    () => ZERO,
  );
  return {
    indicial,
    basis: [cut(larger, first, action), ...(order === 2 ? [secondSeries(action, [larger, smaller], first)] : [])],
  };
}

/** Puts the terms that are shown into the equation. All that is left must be of higher order. */
function isBorneOut(
  { exponent, coefficients, logarithm, ends }: Series,
  action: Action,
  right: readonly Sym[],
  first?: Series,
): boolean {
  const z = letter('#z');
  const sum = (values: readonly Sym[], power: Sym) =>
    add(...values.map((value, n) => mul(value, pow(z, add(power, num(n))))));
  let value = add(
    sum(coefficients, exponent),
    logarithm && first ? mul(logarithm, sum(first.coefficients, first.exponent), ln(z)) : ZERO,
  );
  const terms = action.coefficients.map((polynomial) => {
    const term = mul(sum(polynomial, ZERO), value);
    value = derivative(value, z);
    return term;
  });
  const gap = expand(mul(sub(add(...terms), sum(right, ZERO)), pow(z, neg(add(exponent, num(action.lowest))))));
  const offset = logarithm && first ? (integerOf(together(sub(first.exponent, exponent))) ?? 0) : 0;
  const reach = Math.min(
    ends ? Infinity : coefficients.length,
    logarithm && first && !first.ends ? first.coefficients.length + offset : Infinity,
  );
  return gathered(gap, (factor) => has(factor, z)).every(([power, weight]) => {
    const own = factorsOf(power).find((factor) => baseOf(factor).key === z.key);
    return (own ? approximate(exponentOf(own)) : 0) >= reach - 1e-9 || vanishes(weight);
  });
}

/** About the point of the conditions, or the one that is named, or else about 0. Undefined where the route does not apply. */
export function bySeries(problem: ClassicalProblem): SeriesSolution | undefined {
  return ifDefined(() => {
    const { ode, conditions } = problem;
    const start = startOf(conditions, ode.order);
    const centre = start?.at ?? num(Number(problem.equation.centre?.() ?? 0));
    const action = ode.order <= HIGHEST_ORDER ? actionOf(ode, centre) : undefined;
    if (!action) return undefined;
    const found: Pick<SeriesSolution, 'indicial' | 'basis' | 'particular' | 'fitted'> | undefined =
      action.lowest === -ode.order
        ? atOrdinaryPoint(action, ode.order, start?.values)
        : atSingularPoint(action, ode.order);
    const holds =
      found?.basis.every((series) => isBorneOut(series, action, [], found.basis[0])) &&
      [found.particular, found.fitted].every((series) => !series || isBorneOut(series, action, action.right));
    return found && holds ? { problem, centre, action, ...found } : undefined;
  });
}
