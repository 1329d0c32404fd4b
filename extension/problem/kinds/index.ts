// The table of kinds, and all that is asked of a problem whatever its kind.
import { concatMap } from '../../algebra/collections';
import { Func } from '../../algebra/functions/func';
import { varyingAtoms } from '../../algebra/functions/variable';
import type { Scalar } from '../../algebra/numbers/scalar';
import { oncePerObject } from '../../algebra/once-per-object';
import type { Problem, ProblemOf } from '../problem';
import { constant } from './constant';
import { euler } from './euler';
import type { Kind } from './kind';
import { system } from './system';

/** They are tried in this order. */
export const KINDS: { readonly [K in Problem['kind']]: Kind<ProblemOf<K>> } = { constant, euler, system };

const kindOf = ({ kind }: Problem): Kind<Problem> => KINDS[kind];

/** Each equation's left side, with these functions for the unknowns. */
export function leftSides(problem: Problem, values: readonly Func[]): Func[] {
  return kindOf(problem).leftSides(problem, values);
}

export function rightSides(problem: Problem): readonly Func[] {
  return kindOf(problem).rightSides(problem);
}

/** What must be positive where a solution holds, such as the x of a Cauchy-Euler equation. */
export function positiveIn(problem: Problem): readonly Scalar[] {
  return kindOf(problem).positive(problem);
}

/** The same equations with no forcing and no conditions. */
export function homogeneous(problem: Problem): Problem {
  return {
    ...problem,
    ...kindOf(problem).changed(
      problem,
      (value) => value,
      () => Func.ZERO,
    ),
    forcing: Func.ZERO,
    typedForcing: undefined,
    conditions: [],
    typedConditions: [],
    unreadConditions: undefined,
  } as Problem;
}

/** The parameters that the problem depends on, in order of appearance. */
export const parametersOf = oncePerObject((problem: Problem): readonly string[] => {
  const { operator, conditions, letters } = problem;
  const scalars = [
    ...operator.expanded.coefficients,
    ...concatMap(rightSides(problem), (side) => side.scalars),
    ...kindOf(problem).scalars(problem),
    ...conditions.flatMap(({ terms, value }) => [value, ...terms.flatMap(({ at, weight }) => [at, weight])]),
  ];
  const used = new Set(concatMap(scalars, (value) => value.parameters));
  return [...letters.keys()].filter((name) => used.has(name));
});

/** The same problem with other values for its constants. */
export function mapProblem(problem: Problem, change: (value: Scalar) => Scalar): Problem {
  return {
    ...problem,
    ...kindOf(problem).changed(problem, change, (side) => side.mapScalars(change)),
    operator: problem.operator.mapScalars(change),
    forcing: problem.forcing.mapScalars(change),
    typedForcing: undefined,
    conditions: problem.conditions.map(({ terms, value, limit }) => ({
      limit,
      terms: terms.map((term) => ({ ...term, at: change(term.at), weight: change(term.weight) })),
      value: change(value),
    })),
    positives: problem.positives.map(change),
  } as Problem;
}

/** The names of the functions of unknown form in the forcing. */
export function arbitraryFunctionsOf(problem: Problem): string[] {
  const atoms = rightSides(problem)
    .flatMap((side) => (side.onlyClosed ? [] : side.scalars))
    .flatMap(varyingAtoms);
  return [...new Set(atoms.flatMap((atom) => (atom.kind === 'arbitrary' ? atom.name : [])))];
}
