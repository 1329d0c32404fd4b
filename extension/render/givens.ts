// What was made of a problem's values and units.
import { concatMap, distinctBy } from '../algebra/collections';
import type { Prose } from '../document/model';
import { nodesOf, type Equation, type UnitsUsed } from '../equation/equation';
import { hasDimension, isDegrees } from '../equation/units';
import type { Quantity } from '../latex/quantity';
import { isRefusal } from '../latex/refusal';
import { nodesIn, type Letter } from '../latex/tree';
import { unitLatex } from '../latex/units';
import { listed, prose } from './prose';

/** A longer run of zeros is written as a power of ten. */
const MOST_ZEROS = 4;

function conversion({ digits, measure: { typed, unit } }: Quantity): string {
  const [from, to] = [unitLatex(unit, 'symbol'), unitLatex(unit, 'base')];
  const value =
    Math.abs(unit.shift) > MOST_ZEROS ? `${typed === '1' ? '' : `${typed}\\cdot`}10^{${unit.shift}}` : digits;
  return `${typed}\\,${from} = ${value}${to && `\\,${to}`}`;
}

/** Whether its numbers are not those that were typed, so that an answer must say what it is in. */
export function isConverted({ units }: Equation): boolean {
  return !!units?.inSI && units.quantities.some(({ measure: { unit } }) => unit.shift !== 0 && hasDimension(unit));
}

function systemRemark({ inSI, quantities }: UnitsUsed, variable: Letter): Prose {
  const measured = distinctBy(quantities.map(({ measure }) => measure.unit).filter(hasDimension), ({ text }) => text);
  if (!inSI)
    return prose`The numbers are used as typed, and the answer is in the same units: ${listed(measured.map((unit) => unitLatex(unit, 'symbol')))}.`;
  const conversions = listed([
    ...new Set(quantities.filter(({ measure }) => measure.unit.shift !== 0).map(conversion)),
  ]);
  if (measured.length === 0) return conversions.length > 0 ? prose`Here ${conversions}.` : [];
  const isTimed = measured.some(({ parts }) =>
    parts.some(({ kind }) => !/^(?:length|mass|temperature|amount)$/.test(kind)),
  );
  const seconds = variable.name === 't' && isTimed ? prose`, with ${'t'} in seconds` : [];
  return prose`The answer is in SI units${seconds}${conversions.length > 0 ? prose`: ${conversions}` : []}.`;
}

function unusedRemark({ letter, unit }: UnitsUsed['unused'][number]): Prose {
  const why =
    unit.text === '°'
      ? ['its degrees could be those of an angle or of a temperature']
      : prose`its unit ${unitLatex(unit, 'symbol')} ${[unit.parts.length > 0 ? 'does not agree with the others' : 'is not one that Heaviside knows']}`;
  return prose`The value of ${letter.latex} is not used, because ${why}.`;
}

export function givensRemarks(equation: Equation): Prose[] {
  const { units, variable, conditions, values = [], unsettled = [] } = equation;
  const given = nodesIn(concatMap([...(isRefusal(conditions) ? [] : conditions), values], (trees) => trees));
  return [
    units ? systemRemark(units, variable) : [],
    nodesOf(equation).some(isDegrees) || given.some(isDegrees) ? ['Degrees are converted to radians.'] : [],
    ...(units?.unused ?? []).map(unusedRemark),
    ...unsettled.map(
      ({ latex }) =>
        prose`${latex} is left as a letter, because the text gives it several values, or one that cannot be read.`,
    ),
  ];
}
