import type { ExpPolynomial } from '../algebra/exp-polynomial';
import type { Factored } from '../algebra/factored';
import type { Scalar } from '../algebra/scalar';
import type { Refusal } from '../latex/refusal';
import type { Span } from '../latex/span';
import type { Letter, Node } from '../latex/tree';

export type Sides = readonly [left: Node, right: Node];

/** A linear combination of values of the unknown and its derivatives, set equal to a constant. */
export interface Condition {
  readonly terms: readonly { readonly order: number; readonly at: Scalar; readonly weight: Scalar }[];
  readonly value: Scalar;
}

/** What every reading knows of the text that it came from. */
export interface Reading {
  readonly span: Span;
  readonly variable: Letter;
  /** Every letter that was used, in order of appearance. */
  readonly letters: ReadonlyMap<string, Letter>;
  /** The formula as read. */
  readonly members: readonly Node[];
}

/** P(D)y = g(x). */
export interface Problem extends Reading {
  readonly kind: 'equation' | 'inverse';
  readonly unknown: Letter;
  /** Whether the equation or its directive shows the variable. If not, it was chosen for it. */
  readonly variableEvident: boolean;
  /** P, in the factors that were typed. */
  readonly operator: Factored;
  readonly forcing: ExpPolynomial;
  /** g as it was typed, if it stood by itself on one side. */
  readonly typedForcing?: Node;
  readonly conditions: readonly Condition[];
  readonly typedConditions: readonly Sides[];
  /** Why conditions that were given cannot be used. */
  readonly unreadConditions?: Refusal;
  /** Values that the directive states to be positive. */
  readonly positives: readonly Scalar[];
  /** The letters whose sign or value the directive states. */
  readonly signed: ReadonlySet<string>;
  /** The values that the directive gives to letters. */
  readonly given: ReadonlyMap<string, Scalar>;
}

/** An operator expression other than a single 1/P(D) g, which is read as a `Problem` of kind `inverse`. */
export interface Expression extends Reading {
  readonly kind: 'expression';
  readonly value: ExpPolynomial;
  /** Present when it is a single P(D) f. */
  readonly forward?: { readonly operator: Factored; readonly operand: ExpPolynomial };
}

/** The parameters that the problem depends on, in order of appearance. */
export function parametersOf({ operator, forcing, conditions, letters }: Problem): string[] {
  const ofConditions = conditions.flatMap(({ terms, value }) => [value, ...terms.flatMap((t) => [t.at, t.weight])]);
  const scalars = [...operator.expanded.coefficients, ...forcing.scalars, ...ofConditions];
  const used = new Set(scalars.flatMap((value) => value.parameters));
  return [...letters.keys()].filter((name) => used.has(name));
}

/** The same problem with other values for its constants. */
export function mapProblem(problem: Problem, change: (value: Scalar) => Scalar): Problem {
  return {
    ...problem,
    operator: problem.operator.mapScalars(change),
    forcing: problem.forcing.mapScalars(change),
    typedForcing: undefined,
    conditions: problem.conditions.map(({ terms, value }) => ({
      terms: terms.map(({ order, at, weight }) => ({ order, at: change(at), weight: change(weight) })),
      value: change(value),
    })),
    positives: problem.positives.map(change),
  };
}
