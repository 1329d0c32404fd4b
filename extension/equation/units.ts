// The units that follow a line in the text, and whether the units of a problem agree.
import type { Document } from '../document/model';
import { distinctBy } from '../algebra/collections';
import { isQuantity, withUnit, type Quantity } from '../latex/quantity';
import { nodesIn, someNode, type Node, type NodeOf } from '../latex/tree';
import { unitOpening, type Unit } from '../latex/units';
import type { Outline } from '../outline/outline';
import { chainOf, type Line } from './line';
import { survey } from './survey';

const LONGEST_UNIT = 80;

export function quantitiesIn(nodes: readonly Node[]): Quantity[] {
  return nodesIn(nodes).filter(isQuantity);
}

/** Angles and percentages are pure numbers, which agree with any units. */
export function hasDimension({ parts }: Unit): boolean {
  return parts.length === 0 || parts.some(({ kind }) => kind !== 'angle' && kind !== 'ratio');
}

export function isDegrees(node: Node): node is NodeOf<'call'> {
  return node.kind === 'call' && node.name === 'degrees';
}

/** The unit at an offset. In LaTeX a bare percent sign opens a comment. */
export function unitAt({ text, language }: Document, offset: number): Unit | undefined {
  const ahead = text.slice(offset, offset + LONGEST_UNIT);
  return unitOpening(language === 'latex' ? ahead.replace(/(?<!\\)%.*/g, '') : ahead);
}

/** The member with a unit that the text sets after it. That may go on from a degree sign, or from a percent sign. */
function withUnitIn(document: Document, member: Node, end: number, isWanted: (unit: Unit) => boolean): Node {
  const [term, other] = member.kind === 'sum' ? member.terms : [];
  if (member.kind === 'sum' && term && !other && isDegrees(term.node))
    return { ...member, terms: [{ ...term, node: withUnitIn(document, term.node, end, isWanted) }] };
  const scale = isDegrees(member) ? unitAt(document, member.argument.span.end) : undefined;
  if (isDegrees(member)) return scale?.parts[0]?.kind === 'temperature' ? withUnit(member.argument, scale) : member;
  const unit = /[\d}i%]/.test(document.text.charAt(end - 1)) ? unitAt(document, end) : undefined;
  const barsUnit = (node: Node) => node.kind === 'derivative' || (isQuantity(node) && hasDimension(node.measure.unit));
  return unit && isWanted(unit) && !someNode(member, barsUnit) ? withUnit(member, unit) : member;
}

/** The line with the unit that is set after it as text, as in “$m = 2$ kg”. */
export function withUnitAfter(line: Line, { document }: Outline, isWanted: (unit: Unit) => boolean = () => true): Line {
  const chain = chainOf(line);
  const last = chain?.members.at(-1);
  const measured = last && withUnitIn(document, last, line.span.end, isWanted);
  if (!chain || !measured || measured === last) return line;
  const members = chain.members.with(-1, measured);
  return { ...line, chain: { ...chain, members }, survey: survey(members) };
}

/** After an equation, only a unit that changes its numbers counts. Any other word may be prose. */
export function withScaleAfter(line: Line, outline: Outline): Line {
  return withUnitAfter(line, outline, ({ shift }) => shift !== 0);
}

/** What lengths, times, masses and volumes are in does not show in a newton or an ohm. */
const BASIC = new Set(['length', 'time', 'mass', 'volume', 'amount', 'temperature', 'angle', 'ratio', 'count']);

/** Whether the numbers can be used as they were typed, in litres and minutes, say: each kind of quantity has one unit. */
export function agreeAsTyped(units: readonly Unit[]): boolean {
  const parts = distinctBy(
    units.flatMap((unit) => unit.parts),
    ({ symbol }) => symbol,
  ).filter(({ kind }) => kind !== 'angle');
  const kinds = new Set(parts.map(({ kind }) => kind));
  if (distinctBy(units, ({ text }) => text).length === 1) return true;
  return (
    units.every((unit) => unit.parts.length > 0) &&
    kinds.size === parts.length &&
    !(kinds.has('volume') && kinds.has('length')) &&
    parts.every(({ kind }) => BASIC.has(kind))
  );
}

/** A scale of temperature goes with SI units, unless the problem has two. */
export function isInSI({ parts }: Unit, all: readonly Unit[]): boolean {
  const scales = new Set(
    all.flatMap((unit) => unit.parts.filter(({ kind }) => kind === 'temperature').map(({ symbol }) => symbol)),
  );
  return parts.length > 0 && parts.every(({ isSI, kind }) => isSI || (kind === 'temperature' && scales.size === 1));
}
