// What the text of a problem gives, outside what is read with the equation itself: for all of it, and part by part.
import { linesOf } from '../line';
import { groupBy } from '../../algebra/collections';
import type { Formula } from '../../document/model';
import { isRefusal, type Refusal } from '../../latex/refusal';
import type { Unit } from '../../latex/units';
import { holds, type Block } from '../../outline/block';
import type { Outline } from '../../outline/outline';
import type { Equation, Sides } from '../equation';
import type { Written } from '../find';
import { extentOf } from './extent';
import { Statement, subjectOf } from './statement';
import type { Value } from './values';

export interface Givens {
  /** The item that they stand in, where the problem has several such. */
  readonly part?: Block;
  readonly values: readonly Value[];
  readonly conditions: readonly Sides[] | Refusal;
  /** Those that the words give to the variable and the unknowns. */
  readonly units: readonly Unit[];
}

const listOf = (conditions: Givens['conditions']) => (isRefusal(conditions) ? [] : conditions);

/** One set of givens, or one for each part of the problem. */
export function gatherGivens(outline: Outline, written: Written, equation: Equation): Givens[] {
  const { before, after, isDerived, partOf } = extentOf(outline, written, equation);
  const isAlone = before.length === 0 && after.length === 1 && linesOf(written.formula).length === 1;
  if (isAlone) return [{ values: [], conditions: equation.conditions, units: [] }];
  const statement = new Statement(outline, written, equation);
  const { conditions: own, letters } = equation;
  const all = [...before, ...after];
  const units = statement.unitsOf(all);

  /** Those that follow the equation come first. Its own stand, unless the text has more. */
  const conditionsIn = (formulas: readonly Formula[]) => {
    if (isRefusal(own) || isDerived || (own.length > 0 && own.length >= statement.order)) return own;
    const later = statement.untilSolved(after).filter((formula) => formulas.includes(formula));
    const first = statement.conditionsOf(later);
    const earlier = before.filter((formula) => formulas.includes(formula));
    const found =
      isRefusal(first) || earlier.length === 0 || first.length >= statement.order
        ? first
        : statement.conditionsOf([...later, ...earlier]);
    return own.length > 0 && listOf(found).length <= own.length ? own : found;
  };
  const givensIn = (formulas: readonly Formula[]): Givens => ({
    values: statement.valuesOf(formulas),
    conditions: conditionsIn(formulas),
    units,
  });
  const subjectsOf = ({ values, conditions }: Givens) => [
    ...values.flatMap(({ letter }) => (letters.has(letter.name) ? letter.name : [])),
    ...listOf(conditions).map(subjectOf),
  ];

  const parts = groupBy(all.filter(partOf), (formula) => String(partOf(formula)?.start))
    .map((formulas): Givens => ({
      part: partOf(formulas[0]),
      values: statement.valuesOf(formulas, true),
      conditions: isRefusal(own) || isDerived ? [] : statement.conditionsOf(statement.untilSolved(formulas), true),
      units,
    }))
    .filter((part) => subjectsOf(part).length > 0 || isRefusal(part.conditions));
  if (parts.length === 0) return [givensIn(all)];

  const whole = givensIn(all.filter((formula) => !partOf(formula)));
  const isInPart = ([{ span }]: Sides) => parts.some(({ part }) => part && holds(part, span.start));
  const common = listOf(whole.conditions).some(isInPart) ? { ...whole, conditions: [] } : whole;
  const subjects = parts.flatMap(subjectsOf);
  const sets = parts.map(({ conditions }) => listOf(conditions)).filter((set) => set.length > 0);
  // A value in an item that sets a task is for that task alone.
  const isTask = ({ part, values }: Givens) =>
    !!part &&
    values.some(({ letter }) => letters.has(letter.name)) &&
    outline.passageAt(part.start).wordsIn(part.start, part.end).has('solve', 'request');
  const changesCommon = subjectsOf(common).some((subject) => subjects.includes(subject));
  // Items that say different things of one letter or one point are problems of their own. Otherwise they list the data of one.
  const differ = new Set(subjects).size < subjects.length || (sets.length > 1 && sets.flat().length > statement.order);
  const isBesideCommon = changesCommon || (!differ && parts.some(isTask));
  if (!differ && !isBesideCommon) return [givensIn(all)];

  const completed = parts.map((part): Givens => {
    const changed = subjectsOf(part);
    const kept = listOf(common.conditions).filter((sides) => !changed.includes(subjectOf(sides)));
    const added = listOf(part.conditions);
    const merged = added.length > 0 && kept.length + added.length > statement.order ? added : [...kept, ...added];
    return {
      ...part,
      values: [...common.values.filter(({ letter }) => !changed.includes(letter.name)), ...part.values],
      conditions: [part.conditions, common.conditions].find(isRefusal) ?? merged,
    };
  });
  return isBesideCommon ? [common, ...completed] : completed;
}
