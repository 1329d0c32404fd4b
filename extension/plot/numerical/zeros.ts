import { range } from '../../algebra/numbers/integer';

/** So many steps from one point to another, with both ends. */
export const evenly = (from: number, to: number, steps: number) =>
  range(steps + 1).map((k) => from + ((to - from) * k) / steps);

const HALVINGS = 70;
const GOLDEN = (3 - Math.sqrt(5)) / 2;

export function bisected(f: (x: number) => number, low: number, high: number, halvings = HALVINGS): number {
  const isLowBelow = f(low) < 0;
  for (let k = 0; k < halvings; k++) {
    const middle = (low + high) / 2;
    const value = f(middle);
    if (value === 0) return middle;
    if (value < 0 === isLowBelow) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

function lastDefined(f: (x: number) => number, inside: number, outside: number): number {
  for (let k = 0; k < HALVINGS; k++) {
    const middle = (inside + outside) / 2;
    if (Number.isNaN(f(middle))) outside = middle;
    else inside = middle;
  }
  return inside;
}

function lowest(f: (x: number) => number, low: number, high: number): number {
  for (let k = 0; k < HALVINGS; k++) {
    const [left, right] = [low + GOLDEN * (high - low), high - GOLDEN * (high - low)];
    if (Math.abs(f(left)) < Math.abs(f(right))) high = right;
    else low = left;
  }
  return (low + high) / 2;
}

/** The isolated zeros of a function among some rising points: where it changes sign, but not by a pole, and where it touches zero. */
export function zerosOf(f: (x: number) => number, xs: readonly number[]): number[] {
  const ys = xs.map(f);
  return xs.flatMap((x, k) => {
    const [before = NaN, here = NaN, after = NaN] = [ys[k - 1], ys[k], ys[k + 1]];
    const [left = x, right = x] = [xs[k - 1], xs[k + 1]];
    if (here === 0) return before === 0 || after === 0 ? [] : [x];
    if (here * after < 0 && Number.isFinite(here * after)) {
      const found = bisected(f, x, right);
      return Math.abs(f(found)) <= Math.min(Math.abs(here), Math.abs(after)) ? [found] : [];
    }
    // It may fall to zero just where it stops being defined.
    const outside = Number.isFinite(here) && xs[[k - 1, k + 1].find((other) => Number.isNaN(ys[other])) ?? -1];
    if (typeof outside === 'number') {
      const edge = lastDefined(f, x, outside);
      return Math.abs(f(edge)) < 1e-4 * Math.abs(here) ? [edge] : [];
    }
    const dips = before / here > 1 && after / here >= 1;
    const found = dips ? lowest(f, left, right) : NaN;
    return dips && Math.abs(f(found)) <= 1e-12 * Math.min(Math.abs(before), Math.abs(after)) ? [found] : [];
  });
}
