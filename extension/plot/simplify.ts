// Fewer points for the same line, as TeX has little memory and no room for a point that is far outside.
import { pairs } from 'd3-array';
import type { Point } from './model';
import type { Scales } from './strokes';

/** In pixels. */
const TOLERANCE = 0.12;
const OUTSIDE = 40;

/** By Douglas and Peucker. */
export function simplified(points: readonly Point[]): Point[] {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last || points.length < 3) return [...points];
  const [dx, dy] = [last[0] - first[0], last[1] - first[1]];
  const gaps = points.map(([x, y]) => {
    const share = Math.min(1, Math.max(0, ((x - first[0]) * dx + (y - first[1]) * dy) / (dx * dx + dy * dy) || 0));
    return Math.hypot(x - first[0] - share * dx, y - first[1] - share * dy);
  });
  const widest = Math.max(...gaps);
  const at = gaps.indexOf(widest);
  return widest < TOLERANCE
    ? [first, last]
    : [...simplified(points.slice(0, at + 1)), ...simplified(points.slice(at)).slice(1)];
}

/** The stretches of a line that lie in the frame or just outside it. */
export function clipped(points: readonly Point[], { left, right, top, bottom }: Scales): Point[][] {
  const beyond = ([x, y]: Point) => Math.max(left - x, x - right, top - y, y - bottom, 0);
  const runs: Point[][] = [[]];
  for (const [from, to] of pairs(points)) {
    const [a, b] = [beyond(from), beyond(to)];
    // A point that is far out is brought back along its line.
    const near = (far: Point, other: Point, distance: number): Point => {
      const share =
        distance > OUTSIDE
          ? Math.min(1, (Math.max(right - left, bottom - top) * 2) / Math.hypot(far[0] - other[0], far[1] - other[1]))
          : 1;
      return share === 1 ? far : [other[0] + share * (far[0] - other[0]), other[1] + share * (far[1] - other[1])];
    };
    if (a > 0 && b > 0) runs.push([]);
    else runs.at(-1)?.push(...(runs.at(-1)?.length ? [] : [near(from, to, a)]), near(to, from, b));
    if (b > 0) runs.push([]);
  }
  return runs.filter(({ length }) => length > 1);
}
