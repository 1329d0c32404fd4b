// The steps of the classical methods, as data.
import type { Sym, SymLetter } from '../../algebra/symbolic/sym';
import type { Variables } from '../../problem/classical/ode';
import type { Curve } from '../families/curve';

/** A function and an antiderivative of it. */
export interface Quadrature {
  readonly integrand: Sym;
  readonly value: Sym;
}

/** The new constant in terms of the old one. With `isSigned` it stands with ±, and may be zero. */
export interface Renaming {
  readonly constant: SymLetter;
  readonly meaning: Sym;
  readonly isSigned: boolean;
}

export type Substitution = 'linear-argument' | 'homogeneous' | 'bernoulli' | 'riccati' | 'no-unknown' | 'no-variable';

/** The two sides of an equation, or any other pair. */
export type Demand = readonly [left: Sym, right: Sym];

export type Move =
  | { readonly rule: 'slope'; readonly slope: Sym }
  | { readonly rule: 'branches'; readonly slopes: readonly Sym[] }
  | { readonly rule: 'branch'; readonly slope: Sym; readonly where?: Sym }
  | { readonly rule: 'direct'; readonly order: number; readonly integrand: Sym; readonly result: Sym }
  | { readonly rule: 'separate'; readonly ofY: Sym; readonly ofX: Sym }
  | { readonly rule: 'integrate-sides'; readonly left: Quadrature; readonly right: Quadrature }
  | {
      readonly rule: 'substitute';
      readonly kind: Substitution;
      readonly v: SymLetter;
      /** The new unknown in the old letters. */
      readonly meaning: Sym;
      /** What follows for a derivative. */
      readonly chain: Demand;
      readonly equation: Demand;
      /** The variable of the new equation. */
      readonly by: SymLetter;
      /** The power of a Bernoulli equation, or the known solution of a Riccati equation. */
      readonly about?: Sym;
    }
  | {
      readonly rule: 'move-origin';
      readonly point: readonly [Sym, Sym];
      readonly moved: Variables;
      readonly slope: Sym;
    }
  | { readonly rule: 'back'; readonly names: readonly Demand[]; readonly curves: readonly Curve[] }
  | { readonly rule: 'swap'; readonly slope: Sym }
  | { readonly rule: 'standard-form'; readonly coefficients: readonly Sym[]; readonly right: Sym }
  | { readonly rule: 'integrating-factor'; readonly exponent: Quadrature; readonly factor: Sym }
  | { readonly rule: 'product-rule'; readonly factor: Sym; readonly product: Sym }
  | { readonly rule: 'integrate-product'; readonly factor: Sym; readonly right: Quadrature }
  | { readonly rule: 'exactness'; readonly form: Demand; readonly crossed: Demand; readonly isExact: boolean }
  | { readonly rule: 'multiplier'; readonly by?: SymLetter; readonly quotient?: Sym; readonly factor: Sym }
  | {
      readonly rule: 'potential';
      /** The letter of the first integration. */
      readonly by: SymLetter;
      readonly first: Quadrature;
      readonly second: Quadrature;
      readonly potential: Sym;
    }
  | {
      readonly rule: 'tidy' | 'exponentiate' | 'solve';
      readonly curves: readonly Curve[];
      readonly renaming?: Renaming;
    }
  | { readonly rule: 'known'; readonly solution: Sym; readonly isGiven: boolean; readonly ofHomogeneous: boolean }
  | {
      readonly rule: 'second-solution';
      readonly first: Sym;
      readonly weight: Sym;
      readonly ratio: Quadrature;
      readonly second: Sym;
    }
  | { readonly rule: 'normal-form'; readonly front: Sym; readonly invariant: Sym }
  | { readonly rule: 'basis'; readonly isConstant: boolean; readonly reduced?: Demand; readonly basis: Demand }
  | {
      readonly rule: 'variation';
      readonly wronskian: Sym;
      readonly weights: readonly Quadrature[];
      readonly particular: Sym;
    }
  | { readonly rule: 'superpose'; readonly curve: Curve; readonly isForced: boolean }
  | { readonly rule: 'case'; readonly from: SymLetter; readonly to: Sym; readonly order: number; readonly slope: Sym }
  | { readonly rule: 'stage'; readonly order: number; readonly slope: Sym }
  | { readonly rule: 'rename'; readonly curves: readonly Curve[] }
  | { readonly rule: 'singular'; readonly curves: readonly Curve[] }
  | { readonly rule: 'conditions'; readonly demands: readonly Demand[]; readonly values: readonly Demand[] }
  | { readonly rule: 'fitted'; readonly curves: readonly Curve[]; readonly how: 'constants' | 'branch' | 'singular' };

/** `raw` is the name under which the constant of integration is shown, where it is not renamed later. In a
 * second stage, the constants are counted on from `constantsBefore`. */
export type Step = Move & Variables & { readonly raw?: SymLetter; readonly constantsBefore?: number };

export function stepsIn({ x, y }: Variables, ...moves: readonly Move[]): Step[] {
  return moves.map((move) => ({ ...move, x, y }));
}

/** The antiderivatives that some steps rest on, which may divide by a parameter that the answer does not. */
export function integralsIn(steps: readonly Step[]): Sym[] {
  return steps.flatMap((step) => {
    if (step.rule === 'integrate-sides') return [step.left.value, step.right.value];
    if (step.rule === 'second-solution') return [step.ratio.value];
    return step.rule === 'potential' ? [step.potential] : [];
  });
}
