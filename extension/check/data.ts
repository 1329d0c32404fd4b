// A problem's data may have more than one reading: in SI units or as typed, or with the values of another of its parts.
// An answer that fails on one of them may be right for another.
import { concatMap } from '../algebra/collections';
import { definedLetter, isAboutPoints, linesOf, membersOf, sourceOf, type Line } from '../equation/line';
import { isScaled, quantitiesIn, withUnitAfter } from '../equation/units';
import { lettersIn, type Node } from '../latex/tree';
import type { Outline } from '../outline/outline';
import type { Reach } from './reach';
import type { Reason } from './reasons';
import type { Wrong } from './verdict';

const isNumber = (tree: Node) => lettersIn(tree).every(({ name }) => name === 'e' || name === 'pi');

/** The number that a line ends with, in SI units, if it has a unit. */
export function measuredIn(line: Line, outline: Outline): Node | undefined {
  const last = membersOf(withUnitAfter(line, outline)).at(-1);
  return last && isNumber(last) && quantitiesIn([last]).length > 0 ? last : undefined;
}

export function doubtAboutData(
  { trial, conditions, fault }: Wrong,
  { formulas, formula, outline }: Reach,
): Reason | undefined {
  const { target, given, symbols } = trial;
  const lines = concatMap(
    formulas.filter(({ span }) => span.start <= formula.span.start),
    linesOf,
  );
  const valued = [...given.keys(), ...target.parameters.filter((name) => !symbols.includes(name))];
  const valuesOf = (name: string) => lines.filter((line) => definedLetter(line)?.name === name);
  const used = [
    ...valued.flatMap(valuesOf),
    ...(conditions || fault.code === 'missed-condition' ? lines.filter(isAboutPoints) : []),
  ];
  const data = used.flatMap((line) => membersOf(withUnitAfter(line, outline)));
  const foreign = new Set(
    quantitiesIn(data).flatMap(({ measure }) => measure.unit.parts.map(({ symbol, kind }) => `${kind} ${symbol}`)),
  );
  const disagree = new Set([...foreign].map((part) => part.split(' ')[0])).size < foreign.size;
  const inItalics = valued
    .flatMap(valuesOf)
    .some((line) => /\d(?:k|M|\\mu|m|n|p)(?:\\Omega|[FHVAsm])?$/.test(sourceOf(line)));
  if (disagree || inItalics || isScaled([...target.equation.sides.flat(), ...data])) return 'units';
  const numbersOf = (name: string) =>
    valuesOf(name)
      .filter((line) => membersOf(line).slice(1).every(isNumber))
      .map(sourceOf);
  return target.parameters.some((name) => given.has(name) && new Set(numbersOf(name)).size > 1) ? 'values' : undefined;
}
