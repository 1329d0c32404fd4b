// Samples near a pole can be of any size. They must neither set the scale nor be joined across it.
import { type Interval, type Samples } from './model';
import { extent, median, quantile } from 'd3-array';

/** A simple pole falls to a quarter or less within this many samples. No curve that is sampled well does. */
const REACH = 3;
const FALL = 3;
/** At the end of the range a steep transient looks like a pole, so only a far steeper fall counts there. */
const FALL_AT_END = 1e6;
/** How many samples past the end of the range a pole still counts. */
const BEYOND = 30;
/** The share of a curve with poles that may leave the frame, at each end. */
const TAIL = 0.05;

export function isValue(sample: number | null | undefined): sample is number {
  return Number.isFinite(sample);
}

/** Heights above the median, with NaN for a gap. */
function heightsOf(samples: Samples): number[] {
  const middle = median(samples.filter(isValue)) ?? 0;
  return samples.map((sample) => (isValue(sample) ? sample - middle : NaN));
}

function polesIn(heights: readonly number[]): number[] {
  const size = (index: number) => Math.abs(heights[index] ?? NaN);
  const falls = (index: number, way: number) =>
    Number.isNaN(size(index + way)) ||
    (size(index) >= size(index + way) && size(index) > FALL * size(index + REACH * way));
  return [...heights.keys()].filter((index) => {
    if (index === 0 || index === heights.length - 1) return size(index) > FALL_AT_END * size(Math.abs(index - 1));
    return (size(index) > size(index - 1) || size(index) > size(index + 1)) && falls(index, -1) && falls(index, 1);
  });
}

/** A range may stop just short of a pole. The rate of growth then keeps rising, as no power's or exponential's does. */
function endsNearPole(samples: Samples): boolean {
  const rate = (back: number) => Math.log((samples.at(-back) ?? NaN) / (samples.at(-back - 1) ?? NaN));
  return rate(1) > 1 / BEYOND && rate(BEYOND) > 0 && rate(1) > 2 * rate(BEYOND);
}

/** The values worth showing: all of them, unless a pole lies far outside the rest. */
export function reachOf(samples: Samples): Interval | undefined {
  const values = samples.filter(isValue);
  const [least, most] = extent(values);
  if (least === undefined) return undefined;
  const [low = least, high = most] = [quantile(values, TAIL), quantile(values, 1 - TAIL)];
  const isFar = (value: number) => value < low - (high - low) || value > high + (high - low);
  const poles = [...polesIn(heightsOf(samples)), ...(endsNearPole(samples) ? [samples.length - 1] : [])];
  const spiked = high > low && poles.some((index) => isFar(samples[index] ?? low));
  const margin = (high - low) / 4;
  return spiked ? [Math.max(least, low - margin), Math.min(most, high + margin)] : [least, most];
}

/** The indices of the samples that lie just after a jump through infinity, from one side of `shown` to the other. */
export function jumpsIn(samples: Samples, [low, high]: Interval): Set<number> {
  const side = (sample: number | null | undefined) => (isValue(sample) ? +(sample > high) - +(sample < low) : 0);
  if (samples.every((sample) => side(sample) === 0)) return new Set();
  const heights = heightsOf(samples);
  const crosses = (index: number) => (heights[index - 1] ?? NaN) * (heights[index] ?? NaN) < 0;
  const poles = polesIn(heights).filter((index) => side(samples[index]) !== 0);
  return new Set([
    ...poles.flatMap((index) => [index, index + 1].filter(crosses)),
    ...[...samples.keys()].filter((index) => side(samples[index - 1]) * side(samples[index]) < 0),
  ]);
}
