// The function that a relation F(x, y) = 0 defines near one of its points.
import { REAL, type Arithmetic } from '../../algebra/numeric/arithmetic';
import { Evaluator, type Symbols } from '../../algebra/numeric/evaluator';
import { symbol, type Expression } from '../../algebra/numeric/expression';
import { zeroNear } from '../../algebra/numeric/fitting';
import type { Series } from '../../algebra/numeric/taylor';
import { parameterValue, type Sample } from './samples';

const STARTS = [1, -1, 0.2, 4, -4, 25];

/** A point of the curve: the value of y, and of the constant that was chosen to make the curve pass through it. */
export type OnCurve = ReadonlyMap<string, number>;

/** With a constant, any point will do, and the constant is found for it. Without one, y is found. */
export function pointOnCurve(
  relation: Expression,
  unknown: string,
  constant: string | undefined,
  { x, seed }: Sample,
  valueOf: (name: string) => number,
): OnCurve | undefined {
  const point = new Map([[unknown, parameterValue([unknown, seed]) * (seed % 4 === 3 ? -1 : 1)]]);
  const sought = constant ?? unknown;
  const gap = (value: number) => {
    point.set(sought, value);
    return new Evaluator(REAL, x, (name) => [point.get(name) ?? valueOf(name)]).value(relation);
  };
  for (const start of STARTS) {
    const found = zeroNear(gap, start);
    const isZero =
      found !== undefined && Math.abs(gap(found)) <= 1e-9 * Math.abs(gap(found + 0.01 * (Math.abs(found) || 1)));
    if (isZero) return point.set(sought, found);
  }
  return undefined;
}

/** The symbols' series near such a point, with y's to `length` coefficients. `polish` more steps refine the point itself. */
export function alongCurve<T>(
  numbers: Arithmetic<T>,
  relation: Expression,
  [unknown, sought]: readonly [string, string],
  x: T,
  symbols: Symbols<T>,
  length: number,
  polish: number,
): Symbols<T> {
  const known = new Map<string, Series<T>>();
  const current: Symbols<T> = (name, ...rest) => known.get(name) ?? symbols(name, ...rest);
  const at = (series: Series<T>, k: number) => series[k] ?? numbers.zero;
  const expand = (count: number) => new Evaluator(numbers, x, current).series(relation, count);
  const valueOf = (name: string) => new Evaluator(numbers, x, current).value(symbol(name));
  const slopeIn = (name: string) => {
    const [value, still] = [valueOf(name), at(expand(2), 1)];
    known.set(name, [value, numbers.one]);
    const moved = at(expand(2), 1);
    known.set(name, [value]);
    return numbers.sub(moved, still);
  };
  for (let step = 0; step < polish; step++)
    known.set(sought, [numbers.sub(valueOf(sought), numbers.div(at(expand(1), 0), slopeIn(sought)))]);
  const [slope, series] = [slopeIn(unknown), [valueOf(unknown)]];
  known.set(unknown, series);
  for (let k = 1; k < length; k++) series.push(numbers.sub(numbers.zero, numbers.div(at(expand(k + 1), k), slope)));
  return current;
}
