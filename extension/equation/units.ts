// The units that follow a line in the text, and whether the units of a problem agree.
import { distinctBy } from '../algebra/collections';
import { isQuantity, withUnit, type Quantity } from '../latex/quantity';
import { descendants, nodesIn, type Node } from '../latex/tree';
import { unitOpening, type Unit } from '../latex/units';
import { chainOf, type Line } from './line';
import type { Surroundings } from './surroundings';
import { survey } from './survey';

export function quantitiesIn(nodes: readonly Node[]): Quantity[] {
  return nodesIn(nodes).filter(isQuantity);
}

/** Angles and percentages are pure numbers, which agree with any units. */
export function hasDimension({ parts }: Unit): boolean {
  return parts.length === 0 || parts.some(({ kind }) => kind !== 'angle' && kind !== 'ratio');
}

/** Whether some number was converted, so that an answer in the text may be in other units than ours. */
export function isConverted(nodes: readonly Node[]): boolean {
  return quantitiesIn(nodes).some(({ measure: { unit } }) => unit.shift !== 0 && hasDimension(unit));
}

export function unitAfter({ span }: Line, { outline }: Surroundings): Unit | undefined {
  const { text } = outline.document;
  return /[\d}i]/.test(text.charAt(span.end - 1)) ? unitOpening(text, span.end) : undefined;
}

function withLastIn(line: Line, unit: Unit | undefined): Line {
  const chain = chainOf(line);
  const last = chain?.members.at(-1);
  if (!unit || !chain || !last || descendants(last).some((node) => isQuantity(node) || node.kind === 'derivative'))
    return line;
  const members = chain.members.with(-1, withUnit(last, unit));
  return { ...line, chain: { ...chain, members }, survey: survey(members) };
}

/** The line with the unit that is set after it as text, as in “$m = 2$ kg”. */
export function withUnitAfter(line: Line, around: Surroundings): Line {
  return withLastIn(line, unitAfter(line, around));
}

/** After an equation, only a unit that changes its numbers counts. Any other word may be prose. */
export function withScaleAfter(line: Line, around: Surroundings): Line {
  const unit = unitAfter(line, around);
  return withLastIn(line, unit?.shift ? unit : undefined);
}

/** What lengths, times, masses and volumes are in does not show in a newton or an ohm. */
const BASIC = new Set(['length', 'time', 'mass', 'volume', 'amount', 'temperature', 'angle', 'ratio']);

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
