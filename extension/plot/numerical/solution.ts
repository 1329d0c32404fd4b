// One solution, followed from its start: through steps and impulses, and up to where it ends.
import { range } from '../../algebra/numbers/integer';
import { integrate, type Course } from '../../algebra/numeric/runge-kutta';
import type { Field } from './field';

export interface Start {
  readonly at: number;
  readonly state: readonly number[];
}

/** `spent` is where its budget of steps ran out, and `sensitive` where errors have grown too large to trust it. */
export interface Ending {
  readonly reason: 'blow-up' | 'singular' | 'spent' | 'sensitive';
  readonly at: number;
  readonly state: readonly number[];
}

export interface Effort {
  readonly tolerance: number;
  readonly steps: number;
  /** The size of each component that errors are measured against while it is smaller. */
  readonly scales: readonly number[];
}

/** In each direction, for a solution that is named in the legend. */
export const MOST_STEPS = 20_000;
const TOLERANCE = 1e-11;
/** A second run with this tolerance shows how errors grow. The curve ends where the two differ by a hundredth of its size. */
const ROUGHER = 1e-9;
const MOST_DIFFERENCE = 0.01;
/** A solution that is stuck, and has grown by this much, has blown up. */
const GROWN = 1e4;
const LARGEST = 1e150;

const largestIn = (values: Iterable<number>) => Math.max(...[...values].map(Math.abs));

/** `visit` hears each step, and may end it. */
export function follow(
  field: Field,
  start: Start,
  to: number,
  effort: Effort,
  visit: Course['visit'],
): Ending | undefined {
  const direction = Math.sign(to - start.at);
  const y = Float64Array.from(start.state);
  const budget = { steps: effort.steps };
  const found = field.breaks(Math.min(start.at, to), Math.max(start.at, to));
  // Conditions hold just before an impulse at their point.
  const breaks = direction > 0 ? found : found.filter(({ at }) => at < start.at).reverse();
  let from = start.at;
  for (const { at, jump } of [...breaks, { at: to, jump: undefined }]) {
    // A step is seen from inside its own stretch, also at the ends.
    const margin = 1e-13 * Math.max(Math.abs(from), Math.abs(at), Math.abs(at - from));
    const [low, high] = [Math.min(from, at) + margin, Math.max(from, at) - margin];
    const rate: Course['rate'] =
      found.length === 0 ? field.rate : (x, state, slope) => field.rate(Math.min(high, Math.max(low, x)), state, slope);
    const course: Course = {
      ...effort,
      rate,
      region: field.region,
      budget,
      visit: (step, next) => visit(step, next) || !(Math.abs(next[0] as number) < LARGEST),
    };
    const { x, outcome } = low < high ? integrate(course, y, from, at) : { x: at, outcome: 'reached' };
    if (outcome === 'stopped') return undefined;
    if (outcome !== 'reached') {
      const hasGrown = largestIn(y) > GROWN * Math.max(largestIn(start.state), ...effort.scales);
      return { reason: outcome === 'spent' ? 'spent' : hasGrown ? 'blow-up' : 'singular', at: x, state: [...y] };
    }
    jump?.(y, direction);
    from = at;
  }
  return undefined;
}

export interface Sampled {
  /** For each component, its value at each point, or NaN. */
  readonly columns: readonly number[][];
  readonly endings: readonly Ending[];
}

/** At some rising points, on both sides of its start. */
export function sampled(field: Field, start: Start, xs: readonly number[], effort: Effort): Sampled {
  const columns = start.state.map((value) => xs.map((x) => (x === start.at ? value : NaN)));
  const endings = [1, -1].flatMap((direction) => {
    const places = range(xs.length).filter((k) => direction * ((xs[k] as number) - start.at) > 0);
    if (direction < 0) places.reverse();
    const end = xs[places.at(-1) ?? -1];
    let next = 0;
    const visit: Course['visit'] = ({ to, at }) => {
      for (let k; (k = places[next]) !== undefined && direction * ((xs[k] as number) - to) <= 0; next++)
        for (let j = 0; j < columns.length; j++) (columns[j] as number[])[k] = at(xs[k] as number, j);
      return false;
    };
    return (end === undefined ? undefined : follow(field, start, end, effort, visit)) ?? [];
  });
  return { columns, endings };
}

/** Those of a first, rough run, so that a small solution is found to as many digits as a large one. */
function scalesOf({ columns }: Sampled): number[] {
  const sorted = columns.map((column) => Float64Array.from(column.filter(Number.isFinite), Math.abs).sort());
  const rank = (sizes: Float64Array, share: number) => sizes[Math.floor(share * sizes.length)] ?? 0;
  // Rounding in the largest component sets a floor for the others.
  const floor = 1e-4 * Math.max(...sorted.map((sizes) => rank(sizes, 0.5)));
  return sorted.map((sizes) => Math.max(floor, 1e-3 * Math.min(1, rank(sizes, 0.99))) || 1e-9);
}

export function roughly(field: Field, start: Start, xs: readonly number[]): Sampled {
  const scale = Math.min(1, largestIn(start.state) || 1e-6);
  return sampled(field, start, xs, { tolerance: ROUGHER, steps: MOST_STEPS, scales: start.state.map(() => scale) });
}

/** As far as it can be trusted. */
export function solved(field: Field, start: Start, xs: readonly number[]): Sampled {
  const rough = roughly(field, start, xs);
  const scales = scalesOf(rough);
  const { columns, endings } = sampled(field, start, xs, { tolerance: TOLERANCE, steps: MOST_STEPS, scales });
  const order = range(xs.length);
  const cuts = [1, -1].flatMap((direction): Ending[] => {
    const places = (direction > 0 ? order : order.toReversed()).filter(
      (k) => direction * ((xs[k] as number) - start.at) > 0,
    );
    const sizes = start.state.map(Math.abs);
    const cut = places.findIndex((k) =>
      columns.some((column, j) => {
        const size = (sizes[j] = Math.max(sizes[j] as number, Math.abs(column[k] as number)));
        return Math.abs((column[k] as number) - (rough.columns[j]?.[k] ?? NaN)) > MOST_DIFFERENCE * size;
      }),
    );
    const own = endings.filter(({ at }) => direction * (at - start.at) >= 0);
    const place = places[cut];
    // Just before a blow-up the two runs differ too.
    if (
      place === undefined ||
      own.some(({ reason }) => reason !== 'spent' && !Number.isFinite(columns[0]?.[places[cut + 3] ?? -1]))
    )
      return own;
    const state = columns.map((column) => column[place] as number);
    for (const column of columns) for (const k of places.slice(cut + 1)) column[k] = NaN;
    return [{ reason: 'sensitive', at: xs[place] as number, state }];
  });
  return { columns, endings: [...new Set(cuts)] };
}
