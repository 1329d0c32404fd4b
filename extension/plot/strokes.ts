// A trace in pixels: the runs that are drawn in one stroke, and the arrows along them.
import { pairs, sum } from 'd3-array';
import type { Figure, Point, Trace } from './model';
import { isValue, jumpsIn } from './poles';

export interface Scales {
  readonly x: (value: number) => number;
  readonly y: (value: number) => number;
  /** The edges of the area that holds the curves, in pixels. */
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** In pixels. Browsers misdraw a line to a point that is very far off. */
const FURTHEST = 1e5;
const ARROW_SPACING = 220;
const MOST_ARROWS = 4;
const SHORTEST_WITH_ARROW = 24;

export function pointOf({ xs, ys }: Trace, index: number, { x, y }: Scales): Point | undefined {
  const [across, up] = [xs[index], ys[index]];
  const near = (pixel: number) => Math.max(-FURTHEST, Math.min(FURTHEST, pixel));
  return isValue(across) && isValue(up) ? [near(x(across)), near(y(up))] : undefined;
}

export function isInside([x, y]: Point, { left, right, top, bottom }: Scales): boolean {
  return left <= x && x <= right && top <= y && y <= bottom;
}

/** The pen lifts at each gap and at each pole. */
export function runsOf(trace: Trace, { view }: Figure, frame: Scales): Point[][] {
  const jumps = new Set(trace.isPath ? [] : [...jumpsIn(trace.xs, view.x), ...jumpsIn(trace.ys, view.y)]);
  const runs: Point[][] = [[]];
  for (const index of trace.ys.keys()) {
    const point = pointOf(trace, index, frame);
    if (!point || jumps.has(index)) runs.push([]);
    if (point) runs.at(-1)?.push(point);
  }
  return runs.filter((run) => run.length > 0);
}

/** Evenly spaced along what is visible of a path. Angles are in degrees, clockwise from the right. */
export function arrowsOf({ role }: Trace, runs: readonly Point[][], frame: Scales): { at: Point; angle: number }[] {
  if (role === 'nullcline') return [];
  const steps = runs
    .flatMap((run) => pairs(run))
    .filter((ends) => ends.every((end) => isInside(end, frame)))
    .map(([from, to]) => ({ from, dx: to[0] - from[0], dy: to[1] - from[1] }));
  const total = sum(steps, ({ dx, dy }) => Math.hypot(dx, dy));
  if (total < SHORTEST_WITH_ARROW) return [];
  const spacing = total / Math.min(role === 'member' ? MOST_ARROWS / 2 : MOST_ARROWS, Math.ceil(total / ARROW_SPACING));
  const arrows: { at: Point; angle: number }[] = [];
  let ahead = spacing / 2;
  for (const { from, dx, dy } of steps) {
    const length = Math.hypot(dx, dy);
    for (; ahead < length; ahead += spacing) {
      const share = ahead / length;
      arrows.push({ at: [from[0] + share * dx, from[1] + share * dy], angle: (Math.atan2(dy, dx) * 180) / Math.PI });
    }
    ahead -= length;
  }
  return arrows;
}
