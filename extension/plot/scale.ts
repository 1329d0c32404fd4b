import { extent } from 'd3-array';
import type { Interval, Samples } from './model';
import { reachOf } from './poles';

/** A spread this small beside the values themselves is rounding. */
const NOISE = 1e-9;
const PADDING = 0.06;

/** 1, 1.5, 2, 2.5, 3, 4, 5, 6 or 8 times a power of ten. */
export function roundUp(length: number): number {
  const unit = 10 ** Math.floor(Math.log10(length));
  return unit * ([1, 1.5, 2, 2.5, 3, 4, 5, 6, 8].find((step) => step * unit >= length) ?? 10);
}

/** What shows some series, with a margin that is a share of their spread. */
export function domainOf(series: readonly Samples[], padding = PADDING): Interval {
  const [low = 0, high = 0] = extent(series.flatMap((samples) => reachOf(samples) ?? []));
  const size = Math.max(Math.abs(low), Math.abs(high));
  const margin = high - low > NOISE * size ? padding * (high - low) : size / 2 || 1;
  return [low - margin, high + margin];
}

export const lengthOf = ([low, high]: Interval) => high - low;
export const isWithin = ([low, high]: Interval, value: number) => low <= value && value <= high;

/** For a caption. What is tiny beside `scale` is zero. */
export function short(value: number, scale = 0, digits = 4): string {
  return String(Math.abs(value) < 1e-5 * scale ? 0 : Number(value.toPrecision(digits))).replace('-', '−');
}

/** How much of the variable is shown, where nothing in the equation sets a scale. */
export const USUAL_LENGTH = 5;
