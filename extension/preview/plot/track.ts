// How a slider's positions stand for values.
import type { Slider } from '../../plot/model';

export interface Track {
  /** Of its positions. */
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly isLogarithmic: boolean;
  readonly valueAt: (position: number) => number;
  readonly positionOf: (value: number) => number;
}

/** A value that is fewer steps from zero cannot be varied on the usual track. */
const FEWEST_STEPS = 2;
/** Up to so many times its usual reach, an even track is only made longer. */
const MOST_STRETCH = 4;
const DECADES = 2;

const even = (min: number, max: number, step: number): Track => ({
  min,
  max,
  step,
  isLogarithmic: false,
  valueAt: (position) => position,
  positionOf: (value) => value,
});

export function holds({ min, max, step, positionOf, isLogarithmic }: Track, value: number): boolean {
  const position = positionOf(value);
  const isTooFine = !isLogarithmic && value !== 0 && Math.abs(value) < FEWEST_STEPS * step && Math.abs(value) !== step;
  return min <= position && position <= max && !isTooFine;
}

/** The usual track if the value suits it, a longer one if the value is near, and else a logarithmic one round the value. */
export function trackFor({ min, max, step }: Slider, value: number): Track {
  const reach = Math.max(Math.abs(min), Math.abs(max));
  const far = Math.min(MOST_STRETCH, Math.ceil((1.5 * Math.abs(value)) / reach)) * reach;
  const longer =
    value > max
      ? even(Math.min(min, 0), Math.max(far, reach), step)
      : even(-Math.max(far, reach), Math.max(max, 0), step);
  const linear = [even(min, max, step), longer].find((track) => holds(track, value));
  if (linear) return linear;
  const [sign, middle] = [Math.sign(value), Math.round(Math.log10(Math.abs(value)))];
  return {
    min: sign * middle - DECADES,
    max: sign * middle + DECADES,
    step: 0.01,
    isLogarithmic: true,
    valueAt: (position) => sign * Number((10 ** (sign * position)).toPrecision(3)),
    positionOf: (own) => sign * Math.log10(sign * own),
  };
}
