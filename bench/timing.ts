import { forgetAll } from '../extension/algebra/collections';

const WARM_UP_MS = 1000;
const MEASURE_MS = 1000;
const FEWEST_RUNS = 5;

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

function repeat(work: () => void, duration: number): number[] {
  const times: number[] = [];
  for (const end = performance.now() + duration; times.length < FEWEST_RUNS || performance.now() < end;) {
    forgetAll();
    const start = performance.now();
    work();
    times.push(performance.now() - start);
  }
  return times;
}

/** The median time in milliseconds, once the code is warm. Nothing computed in one run is left for the next. */
export function time(work: () => void, scale = 1): number {
  repeat(work, WARM_UP_MS * scale);
  return median(repeat(work, MEASURE_MS * scale));
}
