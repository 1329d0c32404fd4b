import type { ExpPolynomial } from '../algebra/functions/exp-polynomial';
import type { Func } from '../algebra/functions/func';
import type { Scalar } from '../algebra/numbers/scalar';
import type { Factored } from '../algebra/polynomials/factored';
import type { Polynomial } from '../algebra/polynomials/polynomial';
import type { Equation, Limit, Reading, Sides } from '../equation/equation';
import type { Refusal } from '../latex/refusal';
import type { Letter, Node } from '../latex/tree';

/** A linear combination of values of the unknowns and their derivatives, set equal to a constant. */
export interface Condition {
  readonly terms: readonly {
    /** Which of the problem's unknowns. */
    readonly unknown: number;
    readonly order: number;
    readonly at: Scalar;
    /** At an impulse, a condition holds just before it, unless this is set. */
    readonly after: boolean;
    readonly weight: Scalar;
  }[];
  readonly value: Scalar;
  /** Set where it holds in a limit, and not at the points of its terms. With `isBound` the value does not count. */
  readonly limit?: { readonly end: Limit['end']; readonly isBound: boolean };
}

/** What the text says of a problem, whatever its kind. */
export interface Posed {
  readonly unknown: Letter;
  /** `unknown`, and in a system the others after it. */
  readonly unknowns: readonly Letter[];
  /** Each equation as read. The first is `members`. */
  readonly typedEquations: readonly (readonly Node[])[];
  readonly typedConditions: readonly Sides[];
  /** For showing: those at infinity, those that ask for a bounded solution, and the period of the right-hand side. */
  readonly typedLimits?: readonly (readonly Node[])[];
  /** Why conditions that were given cannot be used. */
  readonly unreadConditions?: Refusal;
  /** Values that the directive states to be positive. */
  readonly positives: readonly Scalar[];
  /** The letters whose sign or value the directive states. */
  readonly signed: ReadonlySet<string>;
  /** The values that the directive gives to letters. */
  readonly given: ReadonlyMap<string, Scalar>;
}

/** What the linear problems share. Each comes down to P(D)y = g(x). */
export interface Linear extends Reading, Posed {
  /** What was written. Absent where that was the expression 1/P(D) g, which has a value and no general solution. */
  readonly equation?: Equation;
  /** P, in the factors that were typed. For a Cauchy-Euler equation it is in t, and for a system the determinant. */
  readonly operator: Factored;
  /** For a system, the first forcing that is not zero. */
  readonly forcing: Func;
  /** g as it was typed, if it stood by itself on one side. */
  readonly typedForcing?: Node;
  readonly conditions: readonly Condition[];
}

export interface ConstantProblem extends Linear {
  readonly kind: 'constant';
  /** What the typed equation was divided by, if its coefficients share a factor that varies. */
  readonly divisor?: Func;
}

/** Σ coefficientₖ y⁽ᵏ⁾ = g, which times `multiplier` has constant coefficients in t = ln base. */
export interface EulerProblem extends Linear {
  readonly kind: 'euler';
  readonly coefficients: readonly Func[];
  /** ax + b, positive where the solution holds. */
  readonly base: Scalar;
  readonly multiplier: Scalar;
}

/** M(D)y = f. */
export interface SystemProblem extends Linear {
  readonly kind: 'system';
  readonly matrix: readonly (readonly Polynomial[])[];
  readonly forcings: readonly Func[];
}

/** What the operator method solves. */
export type Problem = ConstantProblem | EulerProblem | SystemProblem;
export type ProblemOf<K extends Problem['kind']> = Extract<Problem, { kind: K }>;

/** An operator expression other than a single 1/P(D) g, which is read as a `Problem`. */
export interface OperatorExpression extends Reading {
  readonly kind: 'expression';
  readonly value: ExpPolynomial;
  /** Present when it is a single P(D) f. */
  readonly forward?: { readonly operator: Factored; readonly operand: ExpPolynomial };
}
