import { concatMap } from '../algebra/collections';
import { Func } from '../algebra/functions/func';
import type { Scalar } from '../algebra/numbers/scalar';
import type { LinearEquation } from '../algebra/polynomials/linear-system';
import type { Polynomial } from '../algebra/polynomials/polynomial';
import type { Refusal } from '../latex/refusal';
import type { Problem } from '../problem/problem';
import type { Kernel } from './kernel';

/** One function for each unknown. */
export type Vector = readonly Func[];

/** Σ operator(D) unknown = forcing. */
export interface OperatorRow {
  readonly operators: readonly Polynomial[];
  readonly forcing: Func;
}

/** The answers before they are checked. */
export interface Found {
  readonly particular: Vector;
  /** What each constant multiplies. Empty where the roots cannot be written. */
  readonly basis: readonly Vector[];
  readonly kernel: Kernel;
  /** The equation with constant coefficients that the problem came down to: in t, or for the first unknown of a system. */
  readonly inner?: Solution;
  /** Set where `inner` is the whole solution, as a function of t = ln clock. */
  readonly clock?: Scalar;
  /** A system in triangular form: row k holds no unknown after the k-th. */
  readonly rows?: readonly OperatorRow[];
}

/** How the conditions fix the constants. */
export interface Fit {
  /** `open` when there are too few conditions, and `many` when enough of them still leave a constant free. */
  readonly outcome: 'unique' | 'open' | 'many' | 'none';
  /** The functions that the constants multiply, in x − origin. */
  readonly basis: readonly Vector[];
  readonly origin: Scalar;
  readonly equations: readonly LinearEquation[];
  /** For each constant that is fixed, an equation in it and in the free ones. */
  readonly solved: ReadonlyMap<number, LinearEquation>;
  readonly determinant: Scalar;
  readonly conflicts: readonly Scalar[];
  readonly approximate: boolean;
}

/** A problem's answers, each of them checked. With parameters they hold for generic values. */
export interface Solution extends Found {
  readonly problem: Problem;
  /** `later` only for an `inner` solution, which is checked as part of the whole. */
  readonly checked: 'exactly' | 'numerically' | 'later';
  /** Present when there are conditions. */
  readonly fit?: Fit | Refusal;
  /** Whether a system's answers are shown as vectors. */
  readonly inVectors?: boolean;
}

export function addVectors(a: Vector, b: Vector): Vector {
  return a.map((part, k) => part.add(b[k] ?? Func.ZERO));
}

export function combination(weights: readonly Scalar[], vectors: readonly Vector[], size: number): Vector {
  return Array.from({ length: size }, (_, k) =>
    Func.sum(weights.map((weight, j) => (vectors[j]?.[k] ?? Func.ZERO).scale(weight))),
  );
}

export function scalarsIn(vectors: readonly Vector[]): Scalar[] {
  return concatMap(vectors, (vector) => concatMap(vector, (part) => part.scalars));
}

/** The first unknown's function: the only one, outside systems. */
export function first([part = Func.ZERO]: Vector): Func {
  return part;
}
