import { oncePerObject } from '../algebra/once-per-object';
import { concatMap } from '../algebra/collections';
import type { ExpPolynomial } from '../algebra/functions/exp-polynomial';
import type { Factored } from '../algebra/polynomials/factored';
import { Func } from '../algebra/functions/func';
import type { Polynomial } from '../algebra/polynomials/polynomial';
import type { Scalar } from '../algebra/numbers/scalar';
import { varyingAtoms } from '../algebra/functions/variable';
import type { Refusal } from '../latex/refusal';
import type { Span } from '../latex/span';
import type { Letter, Node } from '../latex/tree';

export type Sides = readonly [left: Node, right: Node];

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
}

/** Σ coefficientₖ y⁽ᵏ⁾ = g, which times `multiplier` has constant coefficients in t = ln base. */
export interface Euler {
  readonly coefficients: readonly Func[];
  /** ax + b, positive where the solution holds. */
  readonly base: Scalar;
  readonly multiplier: Scalar;
}

/** M(D)y = f. */
export interface System {
  readonly matrix: readonly (readonly Polynomial[])[];
  readonly forcings: readonly Func[];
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

/** P(D)y = g(x), or a problem that reduces to it. */
export interface Problem extends Reading {
  readonly kind: 'equation' | 'inverse';
  readonly unknown: Letter;
  /** Whether the equation or its directive shows the variable. If not, it was chosen for it. */
  readonly variableEvident: boolean;
  /** `unknown`, and in a system the others after it. */
  readonly unknowns: readonly Letter[];
  /** P, in the factors that were typed. For a Cauchy-Euler equation it is in t, and for a system the determinant. */
  readonly operator: Factored;
  /** For a system, the first forcing that is not zero. */
  readonly forcing: Func;
  readonly euler?: Euler;
  readonly system?: System;
  /** Each equation as read. The first is `members`. */
  readonly typedEquations: readonly (readonly Node[])[];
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

/** Each equation's left side, with these functions for the unknowns. */
export function leftSides({ operator, euler, system }: Problem, values: readonly Func[]): Func[] {
  const [value = Func.ZERO] = values;
  if (system) return system.matrix.map((row) => Func.sum(row.map((entry, k) => (values[k] ?? Func.ZERO).under(entry))));
  if (euler)
    return [Func.sum(euler.coefficients.map((coefficient, order) => coefficient.mul(value.derivative(order))))];
  return [value.under(operator.expanded)];
}

export function rightSides({ forcing, system }: Problem): readonly Func[] {
  return system?.forcings ?? [forcing];
}

/** The same equations with no forcing and no conditions. */
export function homogeneous(problem: Problem): Problem {
  const system = problem.system && { ...problem.system, forcings: problem.system.forcings.map(() => Func.ZERO) };
  return {
    ...problem,
    forcing: Func.ZERO,
    system,
    typedForcing: undefined,
    conditions: [],
    typedConditions: [],
    unreadConditions: undefined,
  };
}

/** The parameters that the problem depends on, in order of appearance. */
export const parametersOf = oncePerObject((problem: Problem): readonly string[] => {
  const { operator, conditions, letters, euler, system } = problem;
  const scalars = [
    ...operator.expanded.coefficients,
    ...concatMap([...rightSides(problem), ...(euler?.coefficients ?? [])], (side) => side.scalars),
    ...(system?.matrix.flat() ?? []).flatMap((entry) => entry.coefficients),
    ...conditions.flatMap(({ terms, value }) => [value, ...terms.flatMap(({ at, weight }) => [at, weight])]),
  ];
  const used = new Set(concatMap(scalars, (value) => value.parameters));
  return [...letters.keys()].filter((name) => used.has(name));
});

/** The same problem with other values for its constants. */
export function mapProblem(problem: Problem, change: (value: Scalar) => Scalar): Problem {
  const { euler, system } = problem;
  const each = (values: readonly Func[]) => values.map((value) => value.mapScalars(change));
  return {
    ...problem,
    operator: problem.operator.mapScalars(change),
    forcing: problem.forcing.mapScalars(change),
    euler: euler && {
      coefficients: each(euler.coefficients),
      base: change(euler.base),
      multiplier: change(euler.multiplier),
    },
    system: system && {
      forcings: each(system.forcings),
      matrix: system.matrix.map((row) => row.map((entry) => entry.map((value) => change(value)))),
    },
    typedForcing: undefined,
    conditions: problem.conditions.map(({ terms, value }) => ({
      terms: terms.map((term) => ({ ...term, at: change(term.at), weight: change(term.weight) })),
      value: change(value),
    })),
    positives: problem.positives.map(change),
  };
}

/** The names of the functions of unknown form in the forcing. */
export function arbitraryFunctionsOf(problem: Problem): string[] {
  const atoms = rightSides(problem)
    .flatMap((side) => (side.onlyClosed ? [] : side.scalars))
    .flatMap(varyingAtoms);
  return [...new Set(atoms.flatMap((atom) => (atom.kind === 'arbitrary' ? atom.name : [])))];
}
