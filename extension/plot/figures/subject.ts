// What the figures of one equation are made from.
import type { Letter } from '../../latex/tree';
import type { Drawn } from '../drawing';
import type { Dynamics } from '../numerical/dynamics';
import type { Field } from '../numerical/field';
import type { Start } from '../numerical/solution';

export interface Numerical {
  readonly dynamics: Dynamics;
  readonly field: Field;
  /** Of the solution that is named in the legend, if there is one. */
  readonly start?: Start;
  /** Whether the conditions give all of that. */
  readonly isFitted: boolean;
}

/** It has an exact part, a numerical one, or both. */
export interface Subject {
  readonly variable: Letter;
  readonly unknowns: readonly Letter[];
  readonly exact?: Drawn;
  readonly numerical?: Numerical;
}

export const startName = ({ isFitted }: Numerical) =>
  isFitted ? 'Solution that meets the conditions (numerical)' : 'With the initial values chosen (numerical)';
