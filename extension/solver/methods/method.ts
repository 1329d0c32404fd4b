// What the classical methods take and give.
import type { Sym, SymLetter } from '../../algebra/symbolic/sym';
import type { Ode } from '../../problem/classical/ode';
import type { Curve } from '../families/curve';
import type { Step } from './steps';

export const CLASSICAL_ROUTES = [
  'integrating-factor',
  'separable',
  'exact',
  'homogeneous',
  'bernoulli',
  'riccati',
  'reduction',
] as const;
export type ClassicalRoute = (typeof CLASSICAL_ROUTES)[number];

/** y′ = slope. */
export interface Slope extends Pick<Ode, 'x' | 'y' | 'home' | 'named'> {
  readonly slope: Sym;
  /** What is positive where this is the slope, if it holds on one side only. */
  readonly where?: Sym;
  /** The M and N of M + Ny′ = 0, as they were typed. */
  readonly form?: readonly [Sym, Sym];
}

/** A first-order equation after its integration. */
export interface Integrated {
  readonly steps: readonly Step[];
  /** Linear in the constant `RAW`. */
  readonly curve: Curve;
  /** What the method divided by. A solution on which one of these is zero may have been lost. */
  readonly divisors: readonly Sym[];
}

/** Undefined where the method does not apply. */
export type FirstOrderMethod = (equation: Slope) => Integrated | undefined;

/** The values of y, y′ and so on at one point. */
export interface Start {
  readonly at: Sym;
  readonly values: readonly Sym[];
}

/** The solutions that meet some conditions. */
export interface Fitted {
  readonly steps: readonly Step[];
  /** None if none was found, and several if it is not unique. */
  readonly curves: readonly Curve[];
  /** The constants that the conditions leave free. */
  readonly free: readonly SymLetter[];
}

/** All solutions of an equation. Each has been substituted back. */
export interface General {
  readonly route: ClassicalRoute;
  readonly steps: readonly Step[];
  /** The branches that have all the constants. */
  readonly families: readonly Curve[];
  /** The solutions that those lack. */
  readonly singular: readonly Curve[];
  /** For a method that meets initial values one integration at a time. */
  readonly through?: (start: Start) => Fitted | undefined;
}

/** Solves an equation of lower order. */
export type Solver = (ode: Ode) => General | undefined;
