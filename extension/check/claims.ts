// Formulas that give a function a value, and so may claim to be a solution.
import type { Formula } from '../document/model';
import { parse } from '../latex/parser';
import { attempt, isRefusal } from '../latex/refusal';
import type { Span } from '../latex/span';
import { solid, spanOf, type Token } from '../latex/token';
import { factorsOf, letterOf, type Letter, type Node } from '../latex/tree';
import { columnOf, componentNames } from '../equation/systems/matrices';
import { chainOf, linesOf, mayContinue, type Line } from '../equation/line';
import { isVariableName } from '../equation/survey';
import { oncePerObject } from '../algebra/once-per-object';

/** One member of a chain of equalities. Where the chain cannot be read each is parsed by itself, so that one line spoils no other. */
export interface Member {
  readonly tree?: Node;
  readonly span: Span;
  /** The sign before it. */
  readonly sign: Token;
}

export interface Claim {
  readonly formula: Formula;
  readonly line: Line;
  readonly span: Span;
  readonly name: Letter;
  /** Set for one entry of a vector, whose spans are those of the whole. */
  readonly inColumn?: boolean;
  /** The x of y(x). */
  readonly argument?: Node;
  readonly members: readonly [Member, ...Member[]];
}

/** What a name says that a function is. A `part` is y₁ or Y₂. */
export type Role = 'solution' | 'particular' | 'homogeneous' | 'part';

const ROLES: readonly (readonly [RegExp, Role])[] = [
  [/^(p|P|part|particular|PI|pi|nh|NH|sp|ss)$/, 'particular'],
  [/^(h|H|c|C|hom|homog|CF|cf)$/, 'homogeneous'],
  [/^(g|G|gen|general)$/, 'solution'],
  [/^[pP]?_?[1-9]$/, 'part'],
];

/** The role of a name for this unknown, or `undefined` if it is a name for something else. */
export function roleOf({ name, stem, subscript }: Letter, unknown: Letter): Role | undefined {
  if (name === unknown.name) return 'solution';
  if (unknown.subscript !== undefined) return undefined;
  if (name === 'PI' || name === 'CF') return name === 'PI' ? 'particular' : 'homogeneous';
  if ((name.endsWith('star') && name === `${unknown.name}star`) || (name === 'Y' && unknown.name === 'y'))
    return 'particular';
  if (stem !== unknown.stem && !(stem === 'Y' && unknown.name === 'y')) return undefined;
  return ROLES.find((role) => role[0].test(subscript ?? ''))?.[1];
}

function treeOf(tokens: readonly Token[]): Node | undefined {
  const tree = attempt(() => parse(tokens, spanOf(tokens)));
  return isRefusal(tree) ? undefined : tree;
}

function claimsOf(line: Line, next: Line | undefined, formula: Formula): Claim[] {
  const signs: number[] = [];
  let depth = 0;
  line.tokens.forEach(({ text }, index) => {
    depth += text === '{' ? 1 : text === '}' ? -1 : 0;
    if (depth === 0 && (text === '=' || text === '\\approx')) signs.push(index);
  });
  if (!signs[0]) return [];
  const chain = chainOf(line);
  const parsed =
    chain?.relations.length === signs.length && chain.relations.every((relation) => /[=≈]/.test(relation))
      ? chain.members
      : [];
  const head = parsed[0] ?? treeOf(line.tokens.slice(0, signs[0]));
  const [first, group, extra] = head ? factorsOf(head).map(({ node }) => node) : [];
  const name = letterOf(first);
  const argument = group?.kind === 'group' && group.items.length === 1 ? group.items[0] : undefined;
  const variable = letterOf(argument);
  if (!head || (!name && head.kind !== 'matrix') || extra || (group && !(variable && isVariableName(variable))))
    return [];
  const [member, ...others] = signs.flatMap((at, k): Member[] => {
    const [sign, ...tokens] = line.tokens.slice(at, signs[k + 1]);
    const unfinished = k === signs.length - 1 && next && mayContinue(next);
    return sign
      ? [{ tree: unfinished ? undefined : (parsed[k + 1] ?? treeOf(tokens)), span: spanOf(solid(tokens), sign), sign }]
      : [];
  });
  const last = others.at(-1) ?? member;
  if (!member || !last) return [];
  const common = { formula, line, span: line.span, argument };
  const entries = last.tree && columnOf(last.tree);
  if (!entries) return name ? [{ name, members: [member, ...others], ...common }] : [];
  return componentNames(head, entries.length).map((component, k) => ({
    ...common,
    name: component,
    inColumn: true,
    members: [{ ...last, tree: entries[k] }],
  }));
}

export const claimsIn = oncePerObject((formula: Formula): readonly Claim[] =>
  /=|\\approx|≈/.test(formula.text)
    ? linesOf(formula).flatMap((line, index, lines) => claimsOf(line, lines[index + 1], formula))
    : [],
);

export function lastOf({ members }: Claim): Member {
  return members.at(-1) ?? members[0];
}
