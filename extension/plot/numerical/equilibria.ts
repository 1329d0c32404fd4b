// Where an autonomous equation stands still, and how solutions behave near there.
import { countLeading } from '../../document/text';
import { range } from '../../algebra/numbers/integer';
import { type Interval, type Point, type View } from '../model';
import { isWithin, lengthOf } from '../scale';
import { rateAt, type Field } from './field';
import { evenly, zerosOf } from './zeros';

export interface Level {
  readonly value: number;
  readonly stability: 'stable' | 'unstable' | 'semistable';
}

/** Fine near the origin, and reaching far. */
const HALF_LINE = [
  ...evenly(-6, -1.3, 47).map((k) => 10 ** k),
  ...evenly(0.1, 10, 198),
  ...evenly(1.02, 10, 449).map((k) => 10 ** k),
];
const WHOLE_LINE = [...HALF_LINE.map((value) => -value).reverse(), 0, ...HALF_LINE];

/** Of a first-order equation: anywhere, or in an interval. */
export function levelsOf(field: Field, within?: Interval): Level[] {
  const among = within
    ? [...new Set([...evenly(...within, 400), ...WHOLE_LINE.filter((value) => isWithin(within, value))])].sort(
        (a, b) => a - b,
      )
    : WHOLE_LINE;
  const [state, slope] = [new Float64Array(1), new Float64Array(1)];
  const f = (value: number) => {
    state[0] = value;
    field.rate(0, state, slope);
    return slope[0] as number;
  };
  const isNew = (value: number, k: number, all: number[]) =>
    !(value - (all[k - 1] ?? -Infinity) <= 1e-9 * Math.abs(value));
  return zerosOf(f, among)
    .filter(isNew)
    .map((value, k, all) => {
      const next = countLeading(among, (each) => each <= value);
      const spacing = (among[Math.min(next + 1, among.length - 1)] ?? 0) - (among[Math.max(next - 1, 0)] ?? 0);
      const step =
        0.01 *
        Math.min(
          Math.max(spacing, 1e-4 * Math.abs(value)),
          value - (all[k - 1] ?? -Infinity),
          (all[k + 1] ?? Infinity) - value,
        );
      // Only a side on which the equation holds counts.
      const pulls = [f(value - step), -f(value + step)].filter(Number.isFinite).map(Math.sign);
      return {
        value,
        stability: pulls.every((pull) => pull > 0)
          ? 'stable'
          : pulls.every((pull) => pull < 0)
            ? 'unstable'
            : 'semistable',
      };
    });
}

export type Matrix = readonly [a: number, b: number, c: number, d: number];

export interface Equilibrium {
  readonly at: Point;
  readonly jacobian: Matrix;
  /** Such as “stable spiral”. */
  readonly type: string;
  /** Absent where the linear terms do not decide. */
  readonly isStable?: boolean;
  readonly isSingular: boolean;
}

const MOST_ITERATIONS = 60;
const FURTHEST = 1e4;
const DAMPING = 1e-12;
/** Beside the size of the Jacobian, a smaller value counts as zero. */
const TINY = 1e-6;

function jacobianAt(field: Field, [x, y]: Point, [width, height]: Point): Matrix {
  const column = (dx: number, dy: number) => {
    const [ahead, behind] = [rateAt(field, 0, [x + dx, y + dy]), rateAt(field, 0, [x - dx, y - dy])];
    return ahead.map((rate, k) => (rate - (behind[k] ?? 0)) / (2 * (dx + dy)));
  };
  const [[a = NaN, c = NaN], [b = NaN, d = NaN]] = [column(3e-8 * width, 0), column(0, 3e-8 * height)];
  return [a, b, c, d];
}

/** Newton's method, damped just enough to go on where the Jacobian is singular. It works in units of `sizes`. */
function settle(field: Field, start: Point, sizes: Point): Point | undefined {
  const [width, height] = sizes;
  const [state, slope] = [new Float64Array(2), new Float64Array(2)];
  const scaled = (u: number, v: number): Point => {
    state[0] = u * width;
    state[1] = v * height;
    field.rate(0, state, slope);
    return [(slope[0] as number) / width, (slope[1] as number) / height];
  };
  let [u, v] = [start[0] / width, start[1] / height];
  for (let k = 1; k <= MOST_ITERATIONS && Math.abs(u) + Math.abs(v) < FURTHEST; k++) {
    const [here, right, above] = [scaled(u, v), scaled(u + 1e-7, v), scaled(u, v + 1e-7)];
    // Each rate is divided by its steepness, and so becomes the distance to its nullcline.
    const line = (j: 0 | 1) => {
      const [across, up] = [1e7 * (right[j] - here[j]), 1e7 * (above[j] - here[j])];
      const steepness = Math.sqrt(across * across + up * up);
      return steepness === 0 && here[j] === 0 ? [0, 0, 0] : [here[j] / steepness, across / steepness, up / steepness];
    };
    const [[f = NaN, a = NaN, b = NaN], [g = NaN, c = NaN, d = NaN]] = [line(0), line(1)];
    const [p, q, r] = [a * a + c * c + DAMPING, a * b + c * d, b * b + d * d + DAMPING];
    const [s, t, determinant] = [a * f + c * g, b * f + d * g, p * r - q * q];
    const [du, dv] = [(r * s - q * t) / determinant, (p * t - q * s) / determinant];
    if (!Number.isFinite(du + dv) || p + r < 0.5) return undefined;
    [u, v] = [u - du, v - dv];
    const miss = Math.abs(du) + Math.abs(dv) + Math.abs(f) + Math.abs(g);
    // Where the Jacobian vanishes, the steps shrink only slowly.
    if (miss < (k < MOST_ITERATIONS ? 1e-11 : 1e-7)) return [u * width, v * height];
  }
  return undefined;
}

function isLinear(field: Field, at: Point, sizes: Point, own: Matrix): boolean {
  const other = jacobianAt(field, [at[0] + 0.37 * sizes[0], at[1] + 0.61 * sizes[1]], sizes);
  return own.every((entry, k) => Math.abs(entry - (other[k] ?? NaN)) <= TINY * Math.max(...own.map(Math.abs)));
}

function classified(field: Field, at: Point, sizes: Point): Equilibrium {
  const jacobian = jacobianAt(field, at, sizes);
  const [a, b, c, d] = jacobian;
  const [trace, determinant] = [a + d, a * d - b * c];
  const discriminant = trace ** 2 - 4 * determinant;
  const size = Math.max(Math.abs(a), Math.abs(d), Math.sqrt(Math.abs(b * c)));
  const typical = Math.hypot(
    ...rateAt(field, 0, [at[0] + 0.1 * sizes[0], at[1] + 0.1 * sizes[1]]).map((rate, k) => rate / (sizes[k] ?? 1)),
  );
  const common = { at, jacobian, isSingular: false };
  // An eigenvalue of zero is found only roughly, so it is measured against the rates nearby.
  if (!(Math.abs(determinant) > 1e-7 * size * Math.max(size, typical) && size > 1e-4 * typical))
    return { ...common, isSingular: true, type: 'degenerate equilibrium' };
  if (determinant < 0) return { ...common, type: 'saddle', isStable: false };
  const isExact = isLinear(field, at, sizes, jacobian);
  if (Math.abs(trace) < TINY * size) return { ...common, type: isExact ? 'centre' : 'centre of the linearisation' };
  const isRepeated = Math.abs(discriminant) < TINY * size ** 2;
  const repeated = !isExact
    ? 'node or spiral'
    : Math.abs(b) + Math.abs(c) < TINY * size
      ? 'star node'
      : 'degenerate node';
  const shape = isRepeated ? repeated : discriminant < 0 ? 'spiral' : 'node';
  return { ...common, type: `${trace < 0 ? 'stable' : 'unstable'} ${shape}`, isStable: trace < 0 };
}

function found(field: Field, seeds: readonly Point[], sizesAt: (point: Point) => Point): Equilibrium[] {
  const points: Point[] = [];
  for (const seed of seeds) {
    const point = settle(field, seed, sizesAt(seed));
    const sizes = point && sizesAt(point);
    const isSame = (other: Point) =>
      other.every((value, k) => Math.abs(value - (point?.[k] ?? 0)) < 1e-4 * (sizes?.[k] ?? 1));
    if (point && !points.some(isSame)) points.push(point);
  }
  return points.map((point) => classified(field, point, sizesAt(point)));
}

const pairs = (xs: readonly number[], ys: readonly number[]) => xs.flatMap((x) => ys.map((y): Point => [x, y]));
const FAR_AND_NEAR = [0, 0.6, -0.7, 1.7, -1.9, 3.3, -3.4, 13, 170, 2500];

/** Of a system in the plane, before any view is chosen. */
export function equilibriaAnywhere(field: Field): Equilibrium[] {
  const sizeOf = (value: number) => Math.max(1, Math.abs(value));
  return found(field, pairs(FAR_AND_NEAR, FAR_AND_NEAR), ([x, y]) => [sizeOf(x), sizeOf(y)]);
}

export function equilibriaIn(field: Field, { x, y }: View): Equilibrium[] {
  const across = ([low, high]: View['x'], count: number) =>
    range(count).map((k) => low + ((k + 0.47) * (high - low)) / count);
  return found(field, pairs(across(x, 10), across(y, 6)), () => [lengthOf(x), lengthOf(y)])
    .filter(({ at }) => isWithin(x, at[0]) && isWithin(y, at[1]))
    .sort((p, q) => p.at[0] - q.at[0] || p.at[1] - q.at[1]);
}

/** The directions of a saddle's or a node's real eigenvalues. */
export function eigendirections([a, b, c, d]: Matrix): { readonly value: number; readonly direction: Point }[] {
  const discriminant = (a - d) ** 2 + 4 * b * c;
  const signs = Math.abs(discriminant) < TINY * (a * a + d * d) ? [0] : discriminant > 0 ? [1, -1] : [];
  return signs.flatMap((sign) => {
    const value = (a + d + sign * Math.sqrt(Math.abs(discriminant))) / 2;
    const [first, second]: [Point, Point] = [
      [b, value - a],
      [value - d, c],
    ];
    const direction = Math.hypot(...first) > Math.hypot(...second) ? first : second;
    return Math.hypot(...direction) > TINY * Math.abs(value) ? [{ value, direction }] : [];
  });
}
