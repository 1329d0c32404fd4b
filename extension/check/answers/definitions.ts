// What the text of a problem says that the letters of an answer stand for.
import { concatMap } from '../../algebra/collections';
import { substituted, symbolsIn, type Expression } from '../../algebra/numeric/expression';
import { guard } from '../../equation/guard';
import { withLetters } from '../../equation/letters/definitions';
import { expressionOf } from '../../equation/numeric';
import { resolve } from '../../equation/resolve';
import { varies } from '../../equation/scope';
import { isRefusal } from '../../latex/refusal';
import {
  letterOf,
  lettersIn,
  mapChildren,
  plainLetter,
  product,
  someLetter,
  type Factor,
  type Letter,
  type Node,
} from '../../latex/tree';
import { claimsIn, lastOf, type Claim } from './claims';
import { measuredIn } from './measured';
import { isFunctionName, roleOf } from './names';
import type { Reach } from '../reach';
import type { Target } from '../trials/targets';

const DEEPEST = 2;

/** r₁,₂ = a ± b defines r₁ by the upper sign and r₂ by the lower. */
function eachOfPair(claim: Claim): Claim[] {
  const { name, chain } = claim;
  const subscripts = /^(\d)\D*(\d)$/.exec(name?.subscript ?? '')?.slice(1);
  if (!name || !subscripts || !lastOf(claim).lower) return [claim];
  const [head, ...values] = chain;
  return subscripts.map((subscript, k) => ({
    ...claim,
    name: { ...name, subscript, name: `${name.stem}_${subscript}` },
    chain: [head, ...values.map((value) => ({ ...value, tree: k > 0 ? (value.lower ?? value.tree) : value.tree }))],
  }));
}

/** The definition of a name that follows a claim at once, or else the last before it, or the first after. */
function definitionOf(name: string, claim: Claim, { formulas, context }: Reach): Claim | undefined {
  const all = concatMap(concatMap(formulas, claimsIn), eachOfPair).filter(
    (other) => other.name?.name === name && other !== claim,
  );
  const after = all.find(({ span }) => span.start >= claim.span.end);
  const before = all.findLast(({ span }) => span.end <= claim.span.start);
  return after && after.span.start < context.sentence.span.end ? after : (before ?? after);
}

/** y(0) and y′₀ in an answer are constants like any other. */
export function withInitialValues(node: Node, unknown: Letter): Node {
  const constant = (name: string, { span }: Node): Node => ({ kind: 'letter', letter: plainLetter(name), span });
  const orderOf = (item: Node) => (item.kind === 'derivative' ? item.order : 0);
  const headOf = (item: Node | undefined) => letterOf(item?.kind === 'derivative' ? item.operand : item);
  const head = headOf(node);
  if (node.kind === 'derivative' && head?.subscript === '0') return constant(`${head.name} ${node.order}`, node);
  if (node.kind !== 'product') return mapChildren(node, (child) => withInitialValues(child, unknown));
  const isValue = (k: number) => {
    const point = node.factors[k + 1]?.node;
    return (
      headOf(node.factors[k]?.node)?.name === unknown.name &&
      point?.kind === 'group' &&
      point.items[0].kind === 'number'
    );
  };
  return product(
    concatMap(node.factors, (factor, k): Factor[] => {
      if (isValue(k - 1)) return [];
      const inner = isValue(k)
        ? constant(`${unknown.name}_0 ${orderOf(factor.node)}`, factor.node)
        : withInitialValues(factor.node, unknown);
      return [{ node: inner, joint: isValue(k - 2) ? 'dot' : factor.joint }];
    }),
  );
}

/** The tree with the functions that it names written in, as in y = y_h + y_p. Undefined if one has no definition. */
export function withParts(typed: Node, claim: Claim, target: Target, reach: Reach, depth = 0): Node | undefined {
  const { unknowns, letters, variable } = target.equation;
  const tree = withInitialValues(typed, unknowns[0]);
  const parts = new Map<string, Node>();
  for (const letter of lettersIn(tree)) {
    const { name } = letter;
    if (letters.has(name) || parts.has(name) || name === claim.name?.name || /^(?:e|i|pi|D|[cC]_\d)$/.test(name))
      continue;
    const isPart = roleOf(letter, unknowns[0]) !== 'alias';
    const definition = definitionOf(name, claim, reach);
    const value = definition && lastOf(definition).tree;
    const isFunction = value && someLetter(value, (each) => each.name === variable.name);
    if (!isPart && !(isFunction && isFunctionName(name))) continue;
    const inner = value && depth < DEEPEST ? withParts(value, definition, target, reach, depth + 1) : undefined;
    if (!inner) return undefined;
    parts.set(name, inner);
  }
  return parts.size > 0 ? withLetters(tree, parts) : tree;
}

/** The values that the problem's text gives to some constants, and to those that their values use. */
export function statedValues(
  names: readonly string[],
  claim: Claim,
  { equation }: Target,
  reach: Reach,
): Map<string, Expression> {
  const values = new Map<string, Expression>();
  const { scope } = equation;
  for (const name of names) {
    const definition = definitionOf(name, claim, reach);
    const measured = definition && measuredIn(definition.line, reach.outline);
    const tree =
      measured ?? definition?.chain.slice(1).find((member) => member.tree && !varies(member.tree, scope))?.tree;
    const value = tree && guard(tree.span, () => expressionOf(resolve(tree, scope), scope));
    if (!value || isRefusal(value)) continue;
    const written = substituted(value, values);
    if (symbolsIn([written]).includes(name)) continue;
    for (const [other, known] of values) values.set(other, substituted(known, new Map([[name, written]])));
    values.set(name, written);
  }
  return values;
}
