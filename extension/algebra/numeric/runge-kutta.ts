// Dormand and Prince's pair of orders 5 and 4, with its dense output of order 4.

/** Writes y′ into `slope`. */
export type Rate = (x: number, y: Float64Array, slope: Float64Array) => void;

export interface Step {
  readonly from: number;
  readonly to: number;
  /** Component `k` of the solution, anywhere between the two. */
  readonly at: (x: number, k: number) => number;
}

export interface Course {
  readonly rate: Rate;
  readonly tolerance: number;
  /** The size of each component below which its error is no longer relative. */
  readonly scales: readonly number[];
  /** A step is too long if this differs at its two ends, as the sign of a divisor does across a pole. */
  readonly region?: (x: number, y: Float64Array) => number;
  /** Counts down with each step that is tried. */
  readonly budget: { steps: number };
  /** Hears each step, which is valid only during the call. It returns true to stop. */
  readonly visit: (step: Step, y: Float64Array) => boolean;
}

/** `stuck` is where no step is short enough. */
export type Outcome = 'reached' | 'stopped' | 'stuck' | 'spent';

const NODES = [0, 1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1];
const WEIGHTS = [
  [],
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
].map((row) => Float64Array.from(row));
const ERROR = Float64Array.of(71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40);
const DENSE = Float64Array.of(
  -12715105075 / 11282082432,
  0,
  87487479700 / 32700410799,
  -10690763975 / 1880347072,
  701980252875 / 199316789632,
  -1453857185 / 822651844,
  69997945 / 29380423,
);

/** As shares of the whole way. The longest keeps a narrow pulse from being stepped over. */
const [FIRST_STEP, LONGEST_STEP, SHORTEST_STEP] = [1e-4, 1 / 40, 1e-14];

function combined(weights: Float64Array, slopes: readonly Float64Array[], k: number): number {
  let total = 0;
  for (let j = 0; j < weights.length; j++) total += (weights[j] as number) * ((slopes[j] as Float64Array)[k] as number);
  return total;
}

/** Takes `y` from `from` towards `to`, in either direction, and says how far it came. */
export function integrate(course: Course, y: Float64Array, from: number, to: number): { x: number; outcome: Outcome } {
  const { rate, tolerance, scales, region, budget, visit } = course;
  const size = y.length;
  const slopes = NODES.map(() => new Float64Array(size));
  const [first, last] = [slopes[0], slopes[6]] as [Float64Array, Float64Array];
  const next = new Float64Array(size);
  const way = to - from;
  let [x, h] = [from, FIRST_STEP * way];
  const at = (point: number, k: number) => {
    const [share, start] = [(point - x) / h, y[k] as number];
    const rise = (next[k] as number) - start;
    const bend = h * (first[k] as number) - rise;
    const inner = rise - h * (last[k] as number) - bend + (1 - share) * h * combined(DENSE, slopes, k);
    return start + share * (rise + (1 - share) * (bend + share * inner));
  };
  rate(x, y, first);
  const home = region?.(x, y);
  while (x !== to) {
    if (budget.steps-- <= 0) return { x, outcome: 'spent' };
    const isLast = Math.abs(h) >= Math.abs(to - x);
    if (isLast) h = to - x;
    for (let stage = 1; stage < 7; stage++) {
      for (let k = 0; k < size; k++)
        next[k] = (y[k] as number) + h * combined(WEIGHTS[stage] as Float64Array, slopes, k);
      rate(x + h * (NODES[stage] as number), next, slopes[stage] as Float64Array);
    }
    let error = 0;
    for (let k = 0; k < size; k++) {
      const allowed = tolerance * Math.max(scales[k] as number, Math.abs(y[k] as number));
      error = Math.max(error, Math.abs(h * combined(ERROR, slopes, k)) / allowed);
    }
    if (Number.isNaN(error) || region?.(x + h, next) !== home) error = Infinity;
    if (error <= 1) {
      const end = isLast ? to : x + h;
      const stops = visit({ from: x, to: end, at }, next);
      x = end;
      y.set(next);
      first.set(last);
      if (stops) return { x, outcome: 'stopped' };
    }
    h *= Math.min(5, Math.max(0.2, 0.9 * error ** -0.2));
    if (Math.abs(h) > LONGEST_STEP * Math.abs(way)) h = LONGEST_STEP * way;
    if (x !== to && Math.abs(h) < SHORTEST_STEP * Math.max(Math.abs(way), Math.abs(x))) return { x, outcome: 'stuck' };
  }
  return { x, outcome: 'reached' };
}
