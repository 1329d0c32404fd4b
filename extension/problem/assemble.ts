import { isRefusal, type Refusal } from '../latex/refusal';
import { lettersAmong, nodesIn, type Letter } from '../latex/tree';
import type { Stated } from './conditions';
import { statedBy, type Declarations } from '../equation/directive';
import { kindOf, subscriptTree } from '../equation/exact/pieces';
import type { Problem, Sides } from './problem';

type Core = Pick<
  Problem,
  'span' | 'variable' | 'variableEvident' | 'operator' | 'forcing' | 'typedForcing' | 'euler' | 'system'
>;

export function assemble(
  { span, variable, variableEvident, operator, forcing, typedForcing, euler, system }: Core,
  unknowns: readonly [Letter, ...Letter[]],
  equations: readonly Sides[],
  given: readonly Stated[] | Refusal,
  declared: Declarations,
): Problem {
  const conditions = isRefusal(given) ? [] : given;
  const trees = [...equations.flat(), ...conditions.flatMap(({ sides }) => sides)];
  const nodes = nodesIn(trees);
  const functions = nodes.filter((node) => node.kind === 'apply').map(({ letter }) => letter);
  // The a of u_a(t) is a letter too.
  const points = functions.filter(kindOf).flatMap((letter) => subscriptTree(letter) ?? []);
  const letters = [variable, ...lettersAmong([...nodes, ...nodesIn(points)]), ...functions, ...declared.constants];
  const { positives, given: values, signed } = statedBy(declared);
  return {
    kind: 'equation',
    span,
    variable,
    variableEvident,
    operator,
    forcing,
    typedForcing,
    euler,
    system,
    positives,
    given: values,
    signed,
    unknown: unknowns[0],
    unknowns,
    letters: new Map(letters.map((letter) => [letter.name, letter])),
    members: equations[0] ?? [],
    typedEquations: equations,
    conditions: conditions.map(({ condition }) => condition),
    typedConditions: conditions.map(({ sides }) => sides),
    unreadConditions: isRefusal(given) ? given : undefined,
  };
}
