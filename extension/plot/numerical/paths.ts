// Solutions as curves across a view, and a choice of them that covers it evenly.
import type { Course } from '../../algebra/numeric/runge-kutta';
import type { Point, View } from '../model';
import { lengthOf } from '../scale';
import { rateAt, type Field } from './field';
import { follow, type Ending } from './solution';
import { evenly } from './zeros';

export interface Path {
  /** In the direction of the variable. */
  readonly points: readonly Point[];
  readonly endings: readonly Ending[];
}

/** In each direction. */
const EFFORTS = { full: { tolerance: 1e-8, steps: 1500 }, draft: { tolerance: 1e-5, steps: 150 } };
// In widths and heights of the view.
const PIECE = 0.012;
const LONGEST = 6;
const MARGIN = 0.6;
const CLOSED = 0.002;

/** The plane of a first-order equation and its variable, or that of two components. */
export class Plane {
  private readonly sizes: Point;
  /** For a phase plane: how long a solution takes to cross it, at the usual speed. */
  private readonly crossing: number;

  constructor(
    private readonly field: Field,
    readonly view: View,
    private readonly isDraft = false,
  ) {
    this.sizes = [lengthOf(view.x), lengthOf(view.y)];
    const speeds = this.grid(4, 4)
      .map((point) => Math.hypot(...this.directionAt(point)))
      .filter((speed) => speed > 0);
    this.crossing = 1 / (speeds.sort((a, b) => a - b)[speeds.length >> 1] ?? 1);
  }

  private get isPhase(): boolean {
    return this.field.size > 1;
  }

  /** The middles of so many cells. */
  grid(across: number, up: number): Point[] {
    const middles = ([low, high]: View['x'], count: number) =>
      evenly(low, high, 2 * count).filter((_, k) => k % 2 === 1);
    return middles(this.view.x, across).flatMap((x) => middles(this.view.y, up).map((y): Point => [x, y]));
  }

  /** In widths and heights of the view. */
  directionAt([x, y]: Point): Point {
    const [dx = NaN, dy = NaN] = this.isPhase ? rateAt(this.field, 0, [x, y]) : [1, ...rateAt(this.field, x, [y])];
    return [dx / this.sizes[0], dy / this.sizes[1]];
  }

  private distance(a: Point, b: Point): number {
    const dx = (a[0] - b[0]) / this.sizes[0];
    const dy = (a[1] - b[1]) / this.sizes[1];
    return Math.sqrt(dx * dx + dy * dy);
  }

  private isNear([x, y]: Point, margin: number): boolean {
    const [{ view }, [width, height]] = [this, this.sizes];
    return (
      Math.abs(x - view.x[0] - width / 2) <= (0.5 + margin) * width &&
      Math.abs(y - view.y[0] - height / 2) <= (0.5 + margin) * height
    );
  }

  /** One way from a point, until it leaves, comes to rest, closes up or has grown long. */
  private half(seed: Point, direction: number): Path & { readonly isClosed: boolean } {
    const { isPhase, view, crossing, sizes } = this;
    const points = [seed];
    const finest = this.isDraft ? 1.5 * PIECE : PIECE / 2;
    let [length, isClosed, last] = [0, false, seed];
    const visit: Course['visit'] = ({ from, to, at }) => {
      const pointAt = (x: number): Point => (isPhase ? [at(x, 0), at(x, 1)] : [x, at(x, 0)]);
      const [start, end] = [pointAt(from), pointAt(to)];
      const moved = this.distance(start, end);
      const pieces = Math.min(50, Math.ceil(moved / finest));
      for (let k = 1; k <= pieces; k++) {
        const point = k === pieces ? end : pointAt(from + ((to - from) * k) / pieces);
        if (this.distance(point, points.at(-1) ?? seed) >= finest) points.push(point);
        isClosed = isPhase && length > 8 * PIECE && this.passes(last, point, seed);
        [length, last] = [length + this.distance(last, point), point];
        if (isClosed) return true;
      }
      const isAtRest = isPhase && length > PIECE && moved * crossing < 1e-3 * Math.abs(to - from);
      return length > LONGEST || isAtRest || !this.isNear(end, MARGIN);
    };
    const start = isPhase ? { at: 0, state: seed } : { at: seed[0], state: [seed[1]] };
    const to = isPhase ? 200 * direction * crossing : view.x[direction > 0 ? 1 : 0];
    const effort = { ...EFFORTS[this.isDraft ? 'draft' : 'full'], scales: isPhase ? sizes : [sizes[1]] };
    const ending = direction * (to - start.at) > 0 ? follow(this.field, start, to, effort, visit) : undefined;
    return {
      points: [...points, isClosed ? seed : last],
      isClosed,
      endings: ending && !(this.isDraft && ending.reason === 'spent') ? [ending] : [],
    };
  }

  /** Whether the piece from `a` to `b` goes through a point. */
  private passes(a: Point, b: Point, point: Point): boolean {
    const [before, after, whole] = [this.distance(a, point), this.distance(point, b), this.distance(a, b)];
    return before <= whole && after <= whole && (before + after) ** 2 - whole ** 2 < 4 * CLOSED ** 2;
  }

  /** `direction` keeps it to one side of the point. */
  through(seed: Point, direction?: number): Path {
    const none = { points: [seed], endings: [], isClosed: false };
    const ahead = direction === -1 ? none : this.half(seed, 1);
    const behind = direction === 1 || ahead.isClosed ? none : this.half(seed, -1);
    return {
      points: [...behind.points.toReversed(), ...ahead.points.slice(1)],
      endings: [...behind.endings, ...ahead.endings],
    };
  }

  /** Each starts where the view is furthest from all that is drawn, until no wide gap is left. */
  cover(drawn: readonly (readonly Point[])[], most: number, widestGap: number): Path[] {
    const seeds = this.grid(11, 11).map((point) => ({ point, gap: Infinity }));
    const note = (points: readonly Point[]) => {
      const some = points.filter((point, k) => k % (this.isDraft ? 2 : 5) === 0 && this.isNear(point, 0));
      for (const seed of seeds)
        for (const point of some) seed.gap = Math.min(seed.gap, this.distance(seed.point, point));
    };
    drawn.forEach(note);
    const middle = seeds[seeds.length >> 1]?.point ?? [0, 0];
    // The middle matters most, and a curve through a corner shows little.
    const worth = ({ point, gap }: (typeof seeds)[number]) =>
      Math.min(gap, 0.25) * (1.1 - this.distance(point, middle));
    const paths: Path[] = [];
    for (let tries = 0; paths.length < most && tries < 2 * most; tries++) {
      const [best] = seeds.filter(({ gap }) => gap >= widestGap).sort((a, b) => worth(b) - worth(a));
      if (!best) break;
      const path = this.through(best.point);
      best.gap = 0;
      note(path.points);
      if (path.points.length > 6) paths.push(path);
    }
    return paths;
  }
}
