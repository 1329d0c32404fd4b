// What was made of a problem's units.
import { isRefusal } from '../latex/refusal';
import { nodesIn } from '../latex/tree';
import { distinctBy } from '../algebra/collections';
import type { Prose } from '../document/model';
import type { Equation } from '../equation/equation';
import { hasDimension } from '../equation/units';
import type { Quantity } from '../latex/quantity';
import { unitLatex } from '../latex/units';
import { listed, prose } from './prose';

function conversion({ digits, measure: { typed, unit, isAlone } }: Quantity): string {
  const [from, to] = [unitLatex(unit, 'symbol'), unitLatex(unit, 'base')];
  return `${isAlone ? '1' : typed}\\,${from} = ${digits}${to && `\\,${to}`}`;
}

export function unitRemarks({ units, variable, sides, conditions, values = [] }: Equation): Prose[] {
  const trees = [...sides.flat(), ...(isRefusal(conditions) ? [] : conditions.flat()), ...values];
  const angles = nodesIn(trees).some((node) => node.kind === 'call' && node.name === 'degrees')
    ? ['Degrees are converted to radians.']
    : [];
  if (!units) return [angles];
  const { inSI, quantities, unused } = units;
  const measured = distinctBy(quantities.map(({ measure }) => measure.unit).filter(hasDimension), ({ text }) => text);
  const conversions = inSI
    ? [...new Set(quantities.filter(({ measure }) => measure.unit.shift !== 0).map(conversion))]
    : [];
  const isTimed = measured.some(({ parts }) =>
    parts.some(({ kind }) => !/^(?:length|mass|temperature|amount)$/.test(kind)),
  );
  const seconds = variable.name === 't' && isTimed ? prose`, with ${'t'} in seconds` : [];
  const typed = measured.filter(({ parts }) => parts.length > 0).map((unit) => unitLatex(unit, 'symbol'));
  const system = inSI
    ? prose`The answer is in SI units${seconds}${conversions.length > 0 ? prose`: ${listed(conversions)}` : []}.`
    : prose`The numbers are used as typed, and the answer is in the same units${typed.length > 0 ? prose`: ${listed(typed)}` : []}.`;
  return [
    measured.length > 0 ? system : conversions.length > 0 ? prose`Here ${listed(conversions)}.` : [],
    angles,
    ...unused.map(({ letter, unit }) => {
      const why =
        unit.text === '°'
          ? 'could be that of an angle or of a temperature'
          : unit.parts.length > 0
            ? 'does not agree with the others'
            : 'is not one that Heaviside knows';
      return prose`The value of ${letter.latex} is not used, because its unit “${[unit.text]}” ${[why]}.`;
    }),
  ];
}
