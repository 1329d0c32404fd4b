import type { Func } from '../../algebra/functions/func';
import type { Scalar } from '../../algebra/numbers/scalar';
import type { Equation } from '../../equation/equation';
import type { Scope } from '../../equation/scope';
import type { Balance } from '../linear';
import type { Condition, Linear, Problem } from '../problem';

/** An equation, with each of its lines as a form that is linear in the unknowns. */
export interface Evidence {
  readonly equation: Equation;
  readonly balances: readonly Balance[];
  readonly scope: Scope;
  readonly conditions: readonly Condition[];
}

/** What a kind adds to the parts that every problem takes from its equation. */
export type Own<P extends Problem> = Omit<P, keyof Linear> & Pick<Linear, 'operator' | 'forcing' | 'typedForcing'>;

/** How one kind of problem is recognised, and how an answer is put into it. */
export interface Kind<P extends Problem> {
  /** Undefined for an equation of another kind. It may refuse one of its own. */
  recognise(evidence: Evidence): Own<P> | undefined;
  /** Each line's left side, with these functions for the unknowns. */
  leftSides(problem: P, values: readonly Func[]): Func[];
  rightSides(problem: P): readonly Func[];
  /** The constants in its left sides, beyond those of its operator. */
  scalars(problem: P): readonly Scalar[];
  /** Its own fields, with other values for those constants and other right sides. */
  changed(problem: P, scalar: (value: Scalar) => Scalar, side: (value: Func) => Func): Omit<P, keyof Linear>;
  /** What must be positive for its left side to have the form that is solved. */
  positive(problem: P): readonly Scalar[];
}
