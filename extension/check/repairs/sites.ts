// The places in an answer where one slip can be made, each with the answer left open there.
import {
  children,
  descendants,
  factorsOf,
  mapChildren,
  product,
  summandsOf,
  type Node,
  type NodeOf,
} from '../../latex/tree';

/** A term of a sum, or all of an exponent, an argument, a numerator or the answer itself. */
export interface Summand {
  readonly node: Node;
  readonly negative: boolean;
  /** The sum that it is in, if any. */
  readonly sum?: NodeOf<'sum'>;
  /** Whether the answer is linear in it: it is in no function, exponent or denominator. */
  readonly isOuter: boolean;
}

export const OPEN = '?';

/** Neither 0 nor 1, which a product of matrices would drop. */
export function openNumber({ span }: Node, symbol = OPEN): Node {
  return { kind: 'number', digits: '7', symbol, span };
}

export function replaced(trees: readonly Node[], changes: ReadonlyMap<Node, (node: Node) => Node>): Node[] {
  const inner = (node: Node): Node => {
    const within = mapChildren(node, inner);
    return changes.get(node)?.(within) ?? within;
  };
  return trees.map(inner);
}

export function times(factor: Node, node: Node): Node {
  const [first, ...rest] = factorsOf(node.kind === 'sum' ? { kind: 'group', items: [node], span: node.span } : node);
  return product([
    { node: factor, joint: 'dot' },
    ...(first ? [{ node: first.node, joint: 'dot' as const }] : []),
    ...rest,
  ]);
}

export function summandsIn(trees: readonly Node[]): Summand[] {
  const found: Summand[] = [];
  const whole = (node: Node, isOuter: boolean): void => {
    if (node.kind === 'sum')
      for (const term of node.terms) found.push({ node: term.node, negative: term.negative, sum: node, isOuter });
    else if (node.kind !== 'group') found.push({ node, negative: false, isOuter });
    for (const term of summandsOf(node)) within(term, isOuter);
  };
  const within = (node: Node, isOuter: boolean): void => {
    if (node.kind === 'product') for (const factor of children(node)) within(factor, isOuter);
    else if (node.kind === 'fraction') {
      if (node.top.kind === 'sum') whole(node.top, isOuter);
      else within(node.top, isOuter);
      if (node.bottom.kind === 'sum') whole(node.bottom, false);
      else within(node.bottom, false);
    } else if (node.kind === 'power') {
      within(node.base, false);
      whole(node.exponent, false);
    } else if (node.kind === 'call') whole(node.argument, false);
    else if (node.kind === 'root') whole(node.radicand, false);
    else if (node.kind === 'group' || node.kind === 'matrix' || node.kind === 'sum')
      for (const item of node.kind === 'sum' ? [node] : children(node)) whole(item, isOuter);
  };
  for (const tree of trees) whole(tree, true);
  return found;
}

/** The outer terms that hold no others: each is one function with its coefficient. */
export function functionsIn(trees: readonly Node[]): Summand[] {
  const outer = summandsIn(trees).filter(({ isOuter }) => isOuter);
  return outer.filter(
    ({ node }) => !outer.some((other) => other.node !== node && descendants(node).includes(other.node)),
  );
}
