// The values of a curve along the axis: of a formula, or of a relation that is followed from one of its points.
import { approximate, type Point } from '../../algebra/symbolic/approximate';
import { derivative } from '../../algebra/symbolic/derivative';
import { zerosBetween } from '../../algebra/symbolic/scan';
import type { Sym } from '../../algebra/symbolic/sym';
import type { Variables } from '../../problem/classical/ode';
import { gapOf, type Curve } from '../../solver/families/curve';
import type { Sampler } from '../drawing';

export type Seed = readonly [x: number, y: number];

const NEWTON_STEPS = 12;
const REACH = 10;
const SEED_LINES = 9;

/** A curve has no values where it is no solution. A pole, at which one of `ends` changes sign, breaks it. */
export function explicitSampler(
  { right, provided }: Curve,
  { x }: Variables,
  values: Point,
  ends: readonly Sym[],
): Sampler {
  return (xs) => {
    let before = '';
    return xs.map((at, k) => {
      const point = { ...values, [x.key]: at };
      const signs = ends.map((end) => approximate(end, point) < 0).join();
      const isBroken = k > 0 && signs !== before;
      before = signs;
      return !isBroken && provided.every((each) => approximate(each, point) >= 0) ? approximate(right, point) : NaN;
    });
  };
}

/** Only the stretch round a point, up to the first gap on each side. */
export function round(at: number, sampler: Sampler): Sampler {
  return (xs) => {
    const ys = sampler(xs);
    const step = Math.abs((xs[1] ?? 0) - (xs[0] ?? 0));
    const gaps = xs.filter((each, k) => !Number.isFinite(ys[k]) && Math.abs(each - at) > 1.5 * step);
    const [from, to] = [Math.max(...gaps.filter((each) => each < at)), Math.min(...gaps.filter((each) => each > at))];
    return ys.map((y, k) => ((xs[k] ?? at) > from && (xs[k] ?? at) < to ? y : NaN));
  };
}

/** By Newton's method from each point to the next. It stops where the curve turns back. Without a seed it looks for one. */
export function implicitSampler(curve: Curve, { x, y }: Variables, values: Point, seed?: Seed): Sampler {
  const gap = gapOf(curve);
  const [across, up] = [derivative(gap, x), derivative(gap, y)];
  const at = (value: Sym, [a, b]: Seed) => approximate(value, { ...values, [x.key]: a, [y.key]: b });
  const next = (from: Seed, to: number): Seed | undefined => {
    const rise = (-at(across, from) / at(up, from)) * (to - from[0]);
    let height = from[1] + rise;
    for (let k = 0; k < NEWTON_STEPS; k++) {
      const step = at(gap, [to, height]) / at(up, [to, height]);
      height -= step;
      if (Math.abs(step) > 1e-10 * (1 + Math.abs(height))) continue;
      const isSameBranch =
        at(up, [to, height]) * at(up, from) > 0 &&
        Math.abs(height - from[1] - rise) <= Math.abs(rise) + Math.abs(to - from[0]);
      return isSameBranch && curve.provided.every((each) => at(each, [to, height]) >= 0) ? [to, height] : undefined;
    }
    return undefined;
  };
  const search = (xs: readonly number[]): Seed | undefined => {
    for (let line = 1; line <= SEED_LINES; line++) {
      const where = xs[Math.floor((xs.length * ((4 * line + 1) % (SEED_LINES + 2))) / (SEED_LINES + 2))] ?? 0;
      const [height] = zerosBetween((each) => at(gap, [where, each]), -REACH, REACH, 80).sort(
        (a, b) => Math.abs(a - 1) - Math.abs(b - 1),
      );
      if (height !== undefined) return [where, height];
    }
    return undefined;
  };
  return (xs) => {
    const [ys, start] = [xs.map(() => NaN), seed ?? search(xs)];
    for (const side of start ? [1, -1] : []) {
      const places = [...xs.keys()].filter((k) => side * ((xs[k] ?? 0) - (start?.[0] ?? 0)) >= 0);
      let last = start;
      for (const k of side > 0 ? places : places.reverse()) {
        last = last && next(last, xs[k] ?? 0);
        ys[k] = last?.[1] ?? NaN;
      }
    }
    return ys;
  };
}
