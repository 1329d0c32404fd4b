// The curves on which a function of two variables is zero, by marching squares.
import type { Point, View } from './model';
import { bisected, evenly } from './numerical/zeros';

const HALVINGS = 7;

/** Joins pieces that share an end. Each end is the number of a grid line's edge. */
function chained(links: ReadonlyMap<number, readonly number[]>): number[][] {
  const seen = new Set<number>();
  const walk = (start: number) => {
    const chain: number[] = [];
    for (
      let edge: number | undefined = start;
      edge !== undefined;
      edge = links.get(edge)?.find((next) => !seen.has(next))
    ) {
      seen.add(edge);
      chain.push(edge);
    }
    return chain.length > 2 && links.get(chain.at(-1) ?? -1)?.includes(start) ? [...chain, start] : chain;
  };
  // Open chains first, from their ends, and then the loops.
  const starts = [...links.keys()].sort((a, b) => (links.get(a)?.length ?? 0) - (links.get(b)?.length ?? 0));
  return starts.flatMap((start) => (seen.has(start) ? [] : [walk(start)]));
}

/** A function's values on a grid across a view, from which any of its levels can be drawn. */
export class Contours {
  private readonly xs: number[];
  private readonly ys: number[];
  private readonly values: number[][];

  constructor(
    private readonly f: (x: number, y: number) => number,
    { x, y }: View,
    cells: number,
  ) {
    // A little larger and off centre, so that no grid line falls on an axis.
    const widened = ([low, high]: View['x']) =>
      evenly(low - 0.0113 * (high - low), high + 0.0171 * (high - low), cells);
    [this.xs, this.ys] = [widened(x), widened(y)];
    this.values = this.xs.map((across) => this.ys.map((up) => f(across, up)));
  }

  /** Where it passes a level on the edge from (i, j) to the right or upwards. At a pole or a jump it does not. */
  private crossing(i: number, j: number, isUp: boolean, level: number): Point | undefined {
    const [x = NaN, y = NaN] = [this.xs[i], this.ys[j]];
    const [from = NaN, to = NaN] = [this.values[i]?.[j], isUp ? this.values[i]?.[j + 1] : this.values[i + 1]?.[j]];
    if (!Number.isFinite(from + to) || from < level === to < level) return undefined;
    const along = (place: number) => (isUp ? this.f(x, place) : this.f(place, y)) - level;
    const place = bisected(along, isUp ? y : x, (isUp ? this.ys[j + 1] : this.xs[i + 1]) ?? NaN, HALVINGS);
    return Math.abs(along(place)) <= 0.1 * Math.abs(to - from) ? (isUp ? [x, place] : [place, y]) : undefined;
  }

  at(level: number): Point[][] {
    const size = this.ys.length;
    const edgeOf = (i: number, j: number, isUp: boolean) => 2 * (i * size + j) + Number(isUp);
    const points = new Map<number, Point>();
    for (let edge = 0; edge < 2 * size * size; edge++) {
      const point = this.crossing(Math.floor(edge / 2 / size), (edge >> 1) % size, edge % 2 === 1, level);
      if (point) points.set(edge, point);
    }
    const links = new Map<number, number[]>();
    const link = (a?: number, b?: number) => {
      if (a === undefined || b === undefined) return;
      links.set(a, [...(links.get(a) ?? []), b]).set(b, [...(links.get(b) ?? []), a]);
    };
    for (let i = 0; i < size - 1; i++) {
      for (let j = 0; j < size - 1; j++) {
        const sides = [edgeOf(i, j, false), edgeOf(i, j + 1, false), edgeOf(i, j, true), edgeOf(i + 1, j, true)];
        // Four crossings are taken for two curves that cross, as the branches of a nullcline do.
        const [a, b, c, d] = sides.filter((edge) => points.has(edge));
        link(a, b);
        link(c, d);
      }
    }
    return chained(links).map((chain) => chain.map((edge) => points.get(edge) as Point));
  }
}
