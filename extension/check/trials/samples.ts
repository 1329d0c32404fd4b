// Where an answer is tried: a point, and a value for every letter.
import { remembering } from '../../algebra/collections';
import { genericValue } from '../../algebra/numeric/evaluation';

export interface Sample {
  readonly x: number;
  readonly seed: number;
  /** What the arbitrary constants are multiplied by, so that some sample falls within the domain of √(C − x²). */
  readonly stretch: number;
}

/** A small point comes early, as e^{−2000t} is nothing anywhere else. */
const POINTS: readonly (readonly [x: number, stretch: number])[] = [
  [0.37, 1],
  [1.43, 1],
  [0.0011, 1],
  [0.81, 7],
  [-0.53, 1],
  [2.71, 1],
  [0.13, -1],
  [1.19, -7],
  [5.3, 40],
  [-1.9, 7],
  [0.61, 40],
  [11.7, 1],
  [0.29, 0.1],
  [-4.7, -1],
  [1.77, -40],
  [-0.21, -7],
  [0.0000023, 1],
  [37.1, 1],
];

export const SAMPLES: readonly Sample[] = POINTS.map(([x, stretch], seed) => ({ x, seed, stretch }));

/** For what does not depend on the variable. */
export const ANYWHERE: Sample = { x: 0.37, seed: 0, stretch: 1 };

/** Samples on each side of some points. */
export function samplesBeside(points: readonly number[]): Sample[] {
  return points.flatMap((point) => [0.0731, -0.0413, 0.293].map((step) => ({ ...ANYWHERE, x: point + step })));
}

/** After the first samples the parameters spread out, so that b² − 4mk takes each sign. */
export const parameterValue = remembering(
  ([name, seed]: readonly [string, number]) =>
    Number((genericValue(name, seed + 1) ** (seed < 3 ? 1 : 3)).toPrecision(7)),
  ([name, seed]) => `${name} ${seed}`,
);
