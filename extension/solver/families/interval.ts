// The interval round its initial point on which a fitted solution holds.
import { concatMap, distinctBy } from '../../algebra/collections';
import { approximate, type Point } from '../../algebra/symbolic/approximate';
import { add, ifDefined, sub } from '../../algebra/symbolic/arithmetic';
import { together } from '../../algebra/symbolic/fractions';
import { isolate, TURNS } from '../../algebra/symbolic/isolate';
import { substitute } from '../../algebra/symbolic/rewrite';
import { nextChange } from '../../algebra/symbolic/scan';
import { signOf } from '../../algebra/symbolic/sign';
import { simplify } from '../../algebra/symbolic/simplify';
import {
  baseOf,
  E,
  factorsOf,
  has,
  isCall,
  num,
  ONE,
  partsOf,
  rationalOf,
  within,
  ZERO,
  type Sym,
  type SymLetter,
} from '../../algebra/symbolic/sym';
import { derivativesOf, withDerivatives, type Ode } from '../../problem/classical/ode';
import type { Curve } from './curve';
import { drawsFor } from './draws';
import { sidesOf } from './through-point';

/** Without `exact`, it was found in doubles. It is closed where it is the initial point itself. */
export interface End {
  readonly value: number;
  readonly exact?: Sym;
  readonly isClosed?: boolean;
}

/** An end that is left out is infinite. */
export interface Interval {
  readonly from?: End;
  readonly to?: End;
}

/** What must not become zero for a value to stay real, with so many derivatives. */
function criticalParts(value: Sym, order: number): Sym[] {
  if (value.kind === 'integral')
    return criticalParts(value.integrand, 0).flatMap(
      (part) => ifDefined(() => substitute(part, value.dummy, value.to)) ?? [],
    );
  const inner = concatMap(partsOf(value), (part) => criticalParts(part, order));
  if (isCall(value, 'ln')) return [value.argument, ...inner];
  if (isCall(value, 'arcsin', 'arccos')) return [sub(ONE, value.argument), add(ONE, value.argument), ...inner];
  if (value.kind !== 'power') return inner;
  const power = rationalOf(value.exponent);
  const isSmooth = power && power.d % 2n === 1n && power.valueOf() > (power.d === 1n ? 0 : order);
  return isSmooth ? inner : [value.base, ...inner];
}

/** The factors whose zeros end a solution: its own, and those of the equation along it. */
export function boundariesOf({ right, provided }: Curve, ode: Ode): Sym[] {
  const { x, y, order, residual } = ode;
  // Where the equation has no derivative in y, another solution may branch off.
  const ofEquation = [...criticalParts(residual, 0), ...criticalParts(residual, 1).filter((part) => has(part, y))];
  const corners = within(right).filter((part) => isCall(part, 'abs') && !residual.key.includes(part.key));
  const derivatives = derivativesOf(right, x, ofEquation.some(({ key }) => key.includes("'")) ? order : 0);
  const along = ofEquation.flatMap((part) => ifDefined(() => withDerivatives(part, y, derivatives)) ?? []);
  const factors = (value: Sym): Sym[] =>
    factorsOf(value.kind === 'sum' ? (ifDefined(() => together(value)) ?? value) : value).flatMap((factor) => {
      const base = baseOf(factor);
      if (!has(base, x) || base === E) return [];
      if (isCall(base, 'abs')) return factors(base.argument);
      const isPositive = base.kind === 'sum' && signOf(base) && base.terms.some((term) => !has(term, x));
      return isPositive || isCall(base, 'cosh') ? [] : base.kind === 'product' ? factors(base) : [base];
    });
  const parts = distinctBy([...criticalParts(right, order), ...corners, ...provided, ...along], ({ key }) => key);
  return distinctBy(concatMap(parts, factors), ({ key }) => key);
}

/** The zeros of a value that may be the nearest to a point. Undefined if they have no formula. */
function exactZeros(roots: readonly Sym[] | undefined, from: number, draw: Point): End[] | undefined {
  return roots?.flatMap((root) => {
    const at = (n: number) => approximate(root, { ...draw, [TURNS.key]: n });
    const guess = Math.round((from - at(0)) / (at(1) - at(0)));
    const turns = has(root, TURNS)
      ? [-2, -1, 0, 1, 2].flatMap((k) => (Number.isSafeInteger(guess) ? [k, guess + k] : [k]))
      : [0];
    return turns.flatMap((n) =>
      Number.isFinite(at(n)) ? [{ value: at(n), exact: ifDefined(() => substitute(root, TURNS, num(n))) }] : [],
    );
  });
}

const APART = 1e-6;

function endOf(
  boundary: Sym,
  roots: readonly Sym[] | undefined,
  x: SymLetter,
  from: number,
  side: 1 | -1,
  draw: Point,
): End[] {
  const value = (at: number) => approximate(boundary, { ...draw, [x.key]: at });
  const isZeroAt = (at: number) => !(Math.abs(value(at)) > 1e-6 * (1 + Math.abs(value(from))));
  const exact = exactZeros(roots, from, draw)?.filter(
    (end) => side * (end.value - from) > APART && isZeroAt(end.value),
  );
  if (exact && roots?.every((root) => !has(root, TURNS))) return exact;
  const found = nextChange(value, from, side);
  const isKnown = exact?.some((end) => Math.abs(end.value - (found ?? NaN)) < APART);
  return [...(exact ?? []), ...(found === undefined || isKnown ? [] : [{ value: found }])];
}

/** With parameters, it is given only where the same formulas bound it for all their values. */
export function intervalOf(
  curve: Curve,
  ode: Ode,
  at: Sym,
  draws = drawsFor(curve.right, ode.residual, at),
): Interval | undefined {
  const { x } = ode;
  const boundaries = boundariesOf(curve, ode).map((boundary) => ({
    boundary,
    roots: isolate(boundary, ZERO, x)?.map(({ value }) => value),
  }));
  const intervalAt = (draw: Point) => {
    const from = approximate(at, draw);
    const touches = boundaries.some(
      ({ boundary }) => !(Math.abs(approximate(boundary, { ...draw, [x.key]: from })) > APART),
    );
    const sides = touches ? sidesOf(curve.right, ode, at, draw) : [1, -1];
    const end = (side: 1 | -1): End | undefined => {
      if (!sides.includes(side)) return { value: from, exact: at, isClosed: true };
      const ends = concatMap(boundaries, ({ boundary, roots }) => endOf(boundary, roots, x, from, side, draw));
      const distance = ({ value, exact }: End) => side * value + (exact ? 0 : APART);
      const [nearest] = ends.sort((a, b) => distance(a) - distance(b));
      return nearest && { ...nearest, exact: nearest.exact && simplify(nearest.exact) };
    };
    return { from: end(-1), to: end(1) };
  };
  const keyOf = ({ from, to }: Interval) => [from, to].map((end) => end && (end.exact?.key ?? end.value)).join();
  const [first, ...others] = draws.map(intervalAt);
  return first && others.every((other) => keyOf(other) === keyOf(first)) ? first : undefined;
}
