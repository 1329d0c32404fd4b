import { ExpPolynomial } from '../algebra/functions/exp-polynomial';
import { Factored } from '../algebra/polynomials/factored';
import type { Func } from '../algebra/functions/func';
import type { PartialFraction } from '../algebra/polynomials/partial-fractions';
import type { LinearEquation } from '../algebra/polynomials/linear-system';
import type { Affine } from '../algebra/functions/modes';
import type { Polynomial } from '../algebra/polynomials/polynomial';
import type { Scalar } from '../algebra/numbers/scalar';

/** One line of working. Every line of a term equals that term's particular solution, up to the kernel. */
export type Working =
  | { readonly kind: 'function'; readonly value: ExpPolynomial }
  | { readonly kind: 'func'; readonly value: Func }
  /** top(D)/bottom(D) on the operand. `written` shows D + by in place of D, or a number in place of D². */
  | {
      readonly kind: 'operator';
      readonly top: Factored;
      readonly bottom: Factored;
      readonly written?: { readonly by: Scalar } | { readonly square: Scalar };
      readonly operand: Working;
    }
  | { readonly kind: 'integral'; readonly times: number; readonly operand: Working }
  /** 1 − u + u² − … on the operand, with each power's u cut to what still matters. */
  | {
      readonly kind: 'geometric';

      readonly powers: readonly Polynomial[];
      readonly operand: Working;
    }
  | { readonly kind: 'times'; readonly factor: ExpPolynomial; readonly operand: Working }
  /** top / (factorial! · operator(at)), with the number written in for D. */
  | {
      readonly kind: 'substituted';
      readonly top: ExpPolynomial;
      readonly factorial: number;
      readonly operator: Factored;
      readonly at: Scalar;
    }
  /** Weights times functions, not yet collected. */
  | { readonly kind: 'combination'; readonly parts: readonly (readonly [weight: Scalar, value: ExpPolynomial])[] }
  | { readonly kind: 'part'; readonly part: 'Re' | 'Im'; readonly operand: Working }
  /** amplitude · (cos angle + i sin angle). */
  | { readonly kind: 'euler'; readonly amplitude: Polynomial; readonly angle: Affine };

/** A partial fraction of 1/P(D). A `paired` one stands for its conjugate too. */
export type Share = PartialFraction & { readonly paired: boolean };

/** A function, and what comes of integrating it so many times. Both are scalars in the variable. */
export interface Quadrature {
  readonly times: number;
  readonly integrand: Scalar;
  readonly integral: Scalar;
}

/** Each rule, with the exact values that it used. */
export type Application =
  | { readonly rule: 'eigenvalue'; readonly at: Scalar }
  | { readonly rule: 'split-factor'; readonly factor: Polynomial; readonly multiplicity: number }
  | {
      readonly rule: 'resonant-exponential';
      readonly at: Scalar;
      readonly multiplicity: number;
      readonly cofactor: Factored;
    }
  | {
      readonly rule: 'exponential-input';
      readonly at: Scalar;
      readonly derivatives: readonly (readonly [Polynomial, Scalar])[];
    }
  | { readonly rule: 'exponential-shift'; readonly by: Scalar }
  | { readonly rule: 'factor-by-factor' }
  | { readonly rule: 'truncate'; readonly degree: number }
  | { readonly rule: 'series'; readonly degree: number }
  | { readonly rule: 'collect-series'; readonly degree: number }
  | { readonly rule: 'differentiate'; readonly derivatives: readonly ExpPolynomial[] }
  | { readonly rule: 'integrate'; readonly times: number; readonly dropsKernel: boolean }
  | { readonly rule: 'square'; readonly square: Scalar }
  | { readonly rule: 'conjugate'; readonly conjugate: Polynomial }
  | {
      readonly rule: 'resonant-sinusoid';
      readonly frequency: Scalar;
      readonly multiplicity: number;
      readonly images: readonly (readonly [ExpPolynomial, ExpPolynomial])[];
    }
  | { readonly rule: 'euler'; readonly part: 'Re' | 'Im'; readonly complex: ExpPolynomial }
  | { readonly rule: 'euler-back'; readonly part: 'Re' | 'Im' }
  | { readonly rule: 'trial'; readonly rate: Scalar; readonly multiplicity: number; readonly trial: ExpPolynomial }
  | { readonly rule: 'substitute-trial'; readonly derivatives: readonly ExpPolynomial[]; readonly image: ExpPolynomial }
  | { readonly rule: 'compare'; readonly names: readonly string[]; readonly equations: readonly LinearEquation[] }
  | { readonly rule: 'coefficients'; readonly names: readonly string[]; readonly values: readonly Scalar[] }
  | { readonly rule: 'partial-fractions'; readonly operator: Polynomial; readonly fractions: readonly Share[] }
  | {
      readonly rule: 'first-order';
      readonly forcing: Scalar;
      readonly fractions: readonly Share[];
      readonly quadratures: readonly Quadrature[];
    }
  | { readonly rule: 'wronskian'; readonly basis: readonly ExpPolynomial[]; readonly wronskian: ExpPolynomial }
  | {
      readonly rule: 'variation';
      readonly coefficients: readonly { readonly slope: Func; readonly value?: Func }[];
      readonly from?: Scalar;
    }
  | { readonly rule: 'impulse-response'; readonly response: ExpPolynomial }
  | { readonly rule: 'convolution'; readonly from: Scalar }
  | { readonly rule: 'after-step'; readonly at: Scalar; readonly forcing: Func; readonly particular: Func }
  | { readonly rule: 'joint'; readonly at: Scalar; readonly order: number }
  | { readonly rule: 'impulse'; readonly at: Scalar; readonly order: number }
  | { readonly rule: 'multiply-out' | 'simplify' };

/** A step without a result only prepares the next. */
export type Step = Application & { readonly result?: Working };

/** A stretch of working, and the function that it arrives at. */
export interface Worked {
  readonly steps: readonly Step[];
  readonly value: ExpPolynomial;
}

export function plain(value: ExpPolynomial): Working {
  return { kind: 'function', value };
}

export function inverse(bottom: Factored, operand: Working): Working & { kind: 'operator' } {
  return { kind: 'operator', top: Factored.ONE, bottom, operand };
}

export function forward(operator: Polynomial, operand: Working): Working {
  return { kind: 'operator', top: Factored.of(operator), bottom: Factored.ONE, operand };
}

export function scaled(factor: Scalar, operand: Working): Working {
  return { kind: 'times', factor: ExpPolynomial.constant(factor), operand };
}

/** The steps, as they look within a larger line. */
export function within(steps: readonly Step[], wrap: (inner: Working) => Working): Step[] {
  return steps.map((step) => ({ ...step, result: step.result && wrap(step.result) }));
}

/** The steps, closed by the arithmetic that gives their value. */
export function arriving(steps: readonly Step[], value: ExpPolynomial): Worked {
  return { steps: [...steps, { rule: 'simplify', result: plain(value) }], value };
}
