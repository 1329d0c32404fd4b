// What is drawn for one solution, before it is sampled.
import type { Func } from '../algebra/functions/func';
import { sample } from '../algebra/numeric/sampling';
import type { Refusal } from '../latex/refusal';
import type { Curve, Slider } from './model';

/** A function that is known by its values alone. They are NaN where it has none. */
export type Sampler = (xs: readonly number[]) => number[];

export interface Graph {
  readonly role: Curve['role'];
  readonly label: string;
  /** One function for each unknown. */
  readonly value: readonly (Func | Sampler)[];
}

export interface Drawing {
  readonly sliders: readonly Slider[];
  /** A refusal where there is no solution for the sliders' values. The range is worked out only if it is asked for. */
  readonly drawn: { readonly graphs: readonly Graph[]; readonly range: () => readonly [number, number] } | Refusal;
}

export function valuesOf(part: Func | Sampler, xs: readonly number[]): number[] {
  return typeof part === 'function' ? part(xs) : sample(part, xs);
}
