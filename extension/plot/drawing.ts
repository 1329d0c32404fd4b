// What is drawn of an exact solution, before it is sampled.
import type { Func } from '../algebra/functions/func';
import { sample } from '../algebra/numeric/sampling';
import type { Refusal } from '../latex/refusal';
import type { Interval, Point, Role, Slider, View } from './model';

/** A function that is known by its values alone. They are NaN where it has none. */
export type Sampler = (xs: readonly number[]) => number[];

export interface Graph {
  readonly role: Role;
  readonly label: string;
  /** One function for each unknown. */
  readonly value: readonly (Func | Sampler)[];
}

/** The curves of a relation between the variable and the unknown. */
export interface Relation {
  readonly role: Role;
  readonly label: string;
  readonly lines: readonly (readonly Point[])[];
}

export interface Drawn {
  readonly graphs: readonly Graph[];
  /** It is worked out only if it is asked for. */
  readonly range: () => Interval;
  /** Whether integrating the equation draws its solutions better than this formula does, if it can be done. */
  readonly isAwkward?: boolean;
  /** Whether the range is only a guess from the first stretch of a curve. */
  readonly isRangeRough?: boolean;
  /** For an implicit solution: the view that suits it, and its curves in any view. */
  readonly implicit?: { readonly view: View; readonly relations: (view: View) => Relation[] };
}

export interface Drawing {
  readonly sliders: readonly Slider[];
  /** A refusal where there is no solution for the sliders' values. */
  readonly drawn: Drawn | Refusal;
}

export function valuesOf(part: Func | Sampler, xs: readonly number[]): number[] {
  return typeof part === 'function' ? part(xs) : sample(part, xs);
}
