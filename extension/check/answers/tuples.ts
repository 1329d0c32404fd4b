// In the answer to a system, (1, 0) and (1, 0)ᵗ are columns.
import { columnOf } from '../../equation/systems/matrices';
import { letterOf, mapChildren, someNode, type Node } from '../../latex/tree';

/** The parser reads (1,0) as a decimal in brackets. */
function splitAtComma(node: Node, text: string): Node[] | undefined {
  const [only, other] = node.kind === 'sum' ? node.terms : [{ negative: false, node }];
  if (only?.node.kind !== 'number' || other) return undefined;
  const { start, end } = only.node.span;
  const [, first, second] = /^(\d+),(\d+)$/.exec(text.slice(start, end)) ?? [];
  if (!first || !second) return undefined;
  const left: Node = { kind: 'number', digits: first, span: { start, end: start + first.length } };
  return [
    only.negative
      ? { kind: 'sum', terms: [{ negative: true, node: left }], span: { start: node.span.start, end: left.span.end } }
      : left,
    { kind: 'number', digits: second, span: { start: end - second.length, end } },
  ];
}

/** The tree with its tuples of this size as columns, unless it has written columns. */
export function withColumns(tree: Node, size: number, text: string): Node {
  const inner = (node: Node): Node => {
    const group = node.kind === 'power' && /^[tT]$/.test(letterOf(node.exponent)?.name ?? '') ? node.base : node;
    const items =
      group.kind === 'group' ? (group.items.length > 1 ? group.items : splitAtComma(group.items[0], text)) : undefined;
    if (items?.length === size) return { kind: 'matrix', rows: items.map((item) => [item]), span: node.span };
    return /^(?:sum|product|group)$/.test(node.kind) ? mapChildren(node, inner) : node;
  };
  return someNode(tree, ({ kind }) => kind === 'matrix') ? tree : inner(tree);
}

export function entriesOf(tree: Node | undefined, size: number, text: string): Node[] | undefined {
  const entries = tree && columnOf(withColumns(tree, size, text));
  return entries?.length === size ? entries : undefined;
}
