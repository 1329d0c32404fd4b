// What the text round a formula shows of whether it is a differential equation.
import { concatMap } from '../../algebra/collections';
import type { Formula } from '../../document/model';
import { formulasIn } from '../../document/read';
import { lineageOf } from '../../outline/block';
import type { Context } from '../../outline/context';
import type { Outline } from '../../outline/outline';
import type { Passage } from '../../outline/passage';
import { wordsOf } from '../../outline/prose';
import type { Words } from '../../outline/words';
import { equationsIn } from '../find';
import { definedLetter, linesOf } from '../line';
import { shapeOf } from './shape';

/** How many passages before and after its own show what a text is about. */
const PASSAGES_BEFORE = 8;
const PASSAGES_AFTER = 2;
export const NEIGHBOURS = 12;

const asksToSolve = (words: Words) => words.count('solving') > words.count('solvingFor');

/** “Consider”, straight before the first formula of a sentence. */
export function isSetAsTask({ lead, sentence, formula }: Context): boolean {
  return lead.endsWith('solve') && !lead.endsWith('obtains') && sentence.formulas[0] === formula;
}

/** Whether the words that lead up to it, in its sentence or before its list, call it a differential equation or ask to solve it. */
export function isPosedInWords(context: Context): boolean {
  const { lead, opening, tail, block, passage, formula } = context;
  const poses = (words: Words) => words.has('differentialEquations') || asksToSolve(words);
  if (isSetAsTask(context)) return true;
  const isFirst = context.sentence.formulas.every(
    (other) => other.span.start >= formula.span.start || linesOf(other).every((line) => !definedLetter(line)),
  );
  if (
    poses(lead.since('obtains')) ||
    (isFirst && poses(opening.since('obtains'))) ||
    tail.clause().first(6).has('differentialEquations')
  )
    return true;
  // An item or a display with hardly a word of its own is what the sentence before it says.
  const list = lineageOf(block).find(({ role }) => role === 'list' || role === 'table');
  const previous =
    list && list.start > passage.span.start
      ? passage.sentenceAt(list.start - 1)
      : passage.sentence(context.sentence.index - 1);
  return opening.length < 3 && !!previous && poses(previous.words) && (!!list || previous.formulas.length === 0);
}

/** A passage with no prose, as in a file that holds nothing but equations. */
export function isWordless({ document }: Outline, { passage, block }: Context): boolean {
  const titles = lineageOf(block).flatMap(({ landmark, start }) =>
    landmark && start === passage.span.start ? landmark.content : [],
  );
  return passage.wordsIn(Math.max(passage.span.start, document.bodyStart, ...titles), passage.span.end).length === 0;
}

const hasTerms = (passage: Passage) =>
  passage.wordsIn(passage.span.start, passage.span.end).has('differentialEquations');

function countPlain(outline: Outline, formulas: readonly Formula[]): number {
  return formulas.filter((formula) => equationsIn(outline, formula).some((other) => shapeOf(other) === 'plain')).length;
}

function passagesRound({ passages }: Outline, { index }: Passage): readonly Passage[] {
  return passages.slice(Math.max(0, index - PASSAGES_BEFORE), index + PASSAGES_AFTER + 1);
}

/** Whether the headings over it or the passages round it speak of differential equations. */
export function speaksOfEquations(outline: Outline, { passage, block }: Context): boolean {
  return (
    passagesRound(outline, passage).some(hasTerms) ||
    lineageOf(block).some(({ landmark }) => wordsOf(landmark?.title ?? '').has('differentialEquations'))
  );
}

/** Whether plain equations stand near it, as on a sheet that never says what it is about. */
export function isAmongEquations(outline: Outline, context: Context): boolean {
  const openings = concatMap(passagesRound(outline, context.passage), ({ formulas }) => formulas.slice(0, 3));
  return countPlain(outline, [...context.before(NEIGHBOURS), ...context.after(NEIGHBOURS), ...openings]) > 0;
}

/** Whether it is an item with hardly a word, in a list where a good part are plain equations. */
export function isInListOfEquations(outline: Outline, { block, passage }: Context): boolean {
  const list = block.role === 'item' && passage.wordsIn(block.start, block.end).length < 3 ? block.parent : undefined;
  return !!list && 3 * countPlain(outline, formulasIn(passage.formulas, list)) >= list.children.length;
}

/** “The differential equation” or “Solve”, straight before it. */
export function isNamedSo({ lead, opening }: Context): boolean {
  const isCalled = lead.endsWith('differentialEquations') && lead.last(3).has('equation');
  return !opening.has('obtains') && (isCalled || (lead.endsWith('solving') && lead.endsWith('solve')));
}
