// What the words of an exercise ask of its equation.
import { blockAt, holds, lineageOf, type Block } from '../../outline/block';
import type { Outline } from '../../outline/outline';
import type { Words } from '../../outline/words';
import { isRunning } from './exercises';

/** The sentences of a block's own text before an offset, without those of its parts, hints and solutions. */
export function sentencesOf(outline: Outline, block: Block, end: number): Words[] {
  const passage = outline.passageAt(block.start);
  const found: Words[] = [];
  for (
    let each = passage.sentence(passage.sentenceAt(block.start).index);
    each && each.span.start < Math.min(end, block.end);
  ) {
    const last = passage.lastWordBefore(each.span.end) ?? 0;
    if (holds(block, last) && blockAt(block, last) === block) found.push(each.words);
    each = passage.sentence(each.index + 1);
  }
  return found;
}

export const setsTask = (words: Words) => words.has('solve', 'solving', 'solution', 'request', 'otherTask');
export const asksToSolve = (words: Words) =>
  !words.has('approximate') && (words.until('otherTask').has('solving', 'solution') || !words.has('otherTask'));

/** The sentences that set a problem's task: those of its own item, or else of the nearest text that leads up to it. */
export function taskOf(outline: Outline, from: Block, end: number, equation: number): Words[] {
  for (const block of lineageOf(from)) {
    const sentences = isRunning(block)
      ? [outline.passageAt(equation).sentenceAt(equation).words]
      : sentencesOf(outline, block, end);
    const found = sentences.filter(setsTask);
    if (found.length > 0 || isRunning(block)) return found;
  }
  return [];
}

/** Whether the equation at an offset is to be solved in full, and not for a particular solution. */
export function asksForGeneral(outline: Outline, equation: number): boolean {
  const task = taskOf(outline, blockAt(outline.root, equation), Infinity, equation);
  return (
    task.some((words) => words.has('general', 'solving')) &&
    !task.some((words) => words.has('someSolution', 'particular'))
  );
}
