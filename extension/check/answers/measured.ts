import { isNumber } from '../../equation/givens/values';
import { membersOf, type Line } from '../../equation/line';
import { quantitiesIn, withUnitAfter } from '../../equation/units';
import type { Node } from '../../latex/tree';
import type { Outline } from '../../outline/outline';

/** The number that a line ends with, in SI units, if it has a unit. */
export function measuredIn(line: Line, outline: Outline): Node | undefined {
  const last = membersOf(withUnitAfter(line, outline)).at(-1);
  return last && isNumber(last) && quantitiesIn([last]).length > 0 ? last : undefined;
}
