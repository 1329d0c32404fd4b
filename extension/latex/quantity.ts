// A number with a unit, as a tree. Its value is in SI units, and what was typed is kept beside it.
import { cover, type Span } from './span';
import { factorsOf, mapChildren, product, type Factor, type Node, type NodeOf } from './tree';
import { isDegrees, shifted, type Unit } from './units';

/** Some factors times a unit. The unit goes into the number that ends them, or else into a factor of its own. */
export function timesUnit(factors: readonly Factor[], unit: Unit, span: Span): Factor[] {
  const last = factors.at(-1);
  const plain = last?.node.kind === 'number' && !last.node.measure ? last.node : undefined;
  const typed = plain?.digits ?? '1';
  const number: Node = {
    kind: 'number',
    digits: shifted(typed, unit.shift),
    measure: { typed, unit, isAlone: !plain },
    span: cover(plain?.span ?? span, span),
  };
  const inDegrees = isDegrees(unit) && unit.parts.length === 1;
  const node: Node = inDegrees
    ? { kind: 'call', name: 'degrees', argument: number, bracketed: true, span: number.span }
    : number;
  return [...(plain ? factors.slice(0, -1) : factors), { node, joint: plain && last ? last.joint : 'dot' }];
}

/** The same for a whole member, whose unit follows it in the text. */
export function withUnit(member: Node, unit: Unit): Node {
  const [only, other] = member.kind === 'sum' ? member.terms : [];
  if (member.kind === 'sum' && only && !other)
    return { ...member, terms: [{ ...only, node: withUnit(only.node, unit) }] };
  const factors = factorsOf(other ? { kind: 'group', items: [member], span: member.span } : member);
  return product(timesUnit(factors, unit, member.span));
}

export type Quantity = NodeOf<'number'> & Required<Pick<NodeOf<'number'>, 'measure'>>;

export function isQuantity(node: Node): node is Quantity {
  return node.kind === 'number' && !!node.measure;
}

/** The tree with its numbers as they were typed, and no units but percent. */
export function withoutUnits(node: Node): Node {
  if (isQuantity(node)) {
    const { typed, unit } = node.measure;
    const isPercent = unit.parts.some(({ symbol }) => symbol === '%');
    return { kind: 'number', digits: isPercent ? shifted(typed, -2) : typed, span: node.span };
  }
  if (node.kind !== 'product') return mapChildren(node, withoutUnits);
  const kept = node.factors.filter(
    ({ node: factor }) => !(isQuantity(factor) && factor.measure.isAlone && factor.measure.unit.text !== '%'),
  );
  return product(
    (kept.length > 0 ? kept : node.factors).map((factor) => ({ ...factor, node: withoutUnits(factor.node) })),
  );
}
