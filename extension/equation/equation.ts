import { concatMap } from '../algebra/collections';
import { oncePerObject } from '../algebra/once-per-object';
import { type Line } from './line';
import type { Quantity } from '../latex/quantity';
import type { Unit } from '../latex/units';
import { isRefusal, type Refusal } from '../latex/refusal';
import type { Span } from '../latex/span';
import { lettersAmong, nodesIn, type Letter, type Node } from '../latex/tree';
import type { Declarations } from './directive';
import { stepOrImpulse, subscriptTree } from './exact/pieces';
import type { Domain } from './ranges';
import type { Scope } from './scope';

export type Sides = readonly [left: Node, right: Node];

/** What every reading knows of the text that it came from. */
export interface Reading {
  readonly span: Span;
  readonly variable: Letter;
  /** Every letter that was used, in order of appearance. */
  readonly letters: ReadonlyMap<string, Letter>;
  /** The formula as read. For a system, its first line. */
  readonly members: readonly Node[];
}

export interface Limit {
  readonly end: '\\infty' | '-\\infty' | '0';
  /** The condition as if it were at 0. Absent where the solution need only stay bounded. */
  readonly sides?: Sides;
}

export interface Limits {
  readonly limits: readonly Limit[];
  readonly atPoints: readonly Sides[];
}

export interface UnitsUsed {
  /** Whether the numbers were taken to SI units. If not, they agree as they were typed. */
  readonly inSI: boolean;
  readonly quantities: readonly Quantity[];
  /** The letters that have no value, because their unit is not known or does not agree with the others. */
  readonly unused: readonly { readonly letter: Letter; readonly unit: Unit }[];
}

/** An ordinary differential equation or system as it was written, whether or not it is linear or can be solved. */
export interface Equation extends Reading {
  readonly unknowns: readonly [Letter, ...Letter[]];
  /** Whether the equation or its directive shows the variable. If not, it was chosen for it. */
  readonly variableEvident: boolean;
  /** One pair for each line. */
  readonly sides: readonly Sides[];
  /** Or why those that were given cannot be used. */
  readonly conditions: readonly Sides[] | Refusal;
  /** Where some conditions are at infinity or ask for a bounded solution: all of them. Only the solver takes these. */
  readonly limits?: Limits;
  /** What each letter means. */
  readonly scope: Scope;
  /** The values and signs that a directive or the sentence gives. */
  readonly declared: Declarations;
  readonly domain: () => Domain;
  /** The point about which its sentence asks for a series. */
  readonly centre?: () => bigint | undefined;
  /** Why this may not be all that the author means: it may go on, or be one line of a system. */
  readonly doubt?: Refusal;
  /** The values that its problem gives to its letters, as typed. They are in `scope` too. */
  readonly values?: readonly Node[];
  /** The letters to which it gives several values, or one that cannot be read. */
  readonly unsettled?: readonly Letter[];
  /** What was made of its units, once the values of its problem are put in. */
  readonly units?: UnitsUsed;
  /** Set for a system that was typed with a matrix. */
  readonly vector?: Line['vector'];
}

/** Every node of its sides, in reading order. */
export const nodesOf = oncePerObject(({ sides }: Equation): readonly Node[] =>
  nodesIn(concatMap(sides, (pair) => pair)),
);

/** The letters of some trees, with the variable first. */
function lettersOf(variable: Letter, trees: readonly Node[], { constants }: Declarations): Reading['letters'] {
  const nodes = nodesIn(trees);
  const functions = nodes.filter((node) => node.kind === 'apply').map(({ letter }) => letter);
  // The a of u_a(t) is a letter too.
  const points = functions.filter(stepOrImpulse).flatMap((letter) => subscriptTree(letter) ?? []);
  const letters = new Map<string, Letter>();
  for (const group of [[variable], lettersAmong(nodes), lettersAmong(nodesIn(points)), functions, constants])
    for (const letter of group) letters.set(letter.name, letter);
  return letters;
}

export function assemble(parts: Omit<Equation, 'letters' | 'members' | 'variable'>): Equation {
  const {
    span,
    unknowns,
    variableEvident,
    sides,
    conditions,
    scope,
    declared,
    domain,
    centre,
    doubt,
    values,
    unsettled,
    units,
    vector,
    limits,
  } = parts;
  const { variable } = scope;
  const letters = lettersOf(
    variable,
    [
      ...sides,
      ...(limits?.atPoints ?? (isRefusal(conditions) ? [] : conditions)),
      ...(limits?.limits.flatMap((limit) => limit.sides ?? []) ?? []),
    ].flat(),
    declared,
  );
  const members = sides[0] ?? [];
  return {
    span,
    variable,
    letters,
    members,
    unknowns,
    variableEvident,
    sides,
    conditions,
    scope,
    declared,
    domain,
    centre,
    doubt,
    values,
    unsettled,
    units,
    vector,
    limits,
  };
}
