// What the words of an exercise ask of its equation.
import { type Sentence } from '../../outline/passage';
import { blockAt, holds, lineageOf, type Block } from '../../outline/block';
import type { Outline } from '../../outline/outline';
import { isHint, isRunning } from './exercises';

/** The sentences of a block's own text before an offset, without those of its parts, hints and solutions. */
export function sentencesOf(outline: Outline, block: Block, end: number): Sentence[] {
  const passage = outline.passageAt(block.start);
  const found: Sentence[] = [];
  let each = passage.sentence(passage.sentenceAt(block.start).index);
  for (; each && each.span.start < Math.min(end, block.end); each = passage.sentence(each.index + 1)) {
    const last = passage.lastWordBefore(each.span.end) ?? 0;
    if (holds(block, last) && blockAt(block, last) === block && !isHint(each)) {
      const isQuestion = /[?？]/.test(outline.document.text.slice(last, Math.min(end, each.span.end)));
      found.push({ ...each, isQuestion });
    }
  }
  return found;
}

export const setsTask = ({ words, isQuestion }: Sentence) =>
  isQuestion || words.has('solve', 'solving', 'solution', 'request', 'otherTask');

/** The sentences of a problem's own item, and of the text that leads up to it as far as the first that sets a task. */
export function taskOf(outline: Outline, from: Block, end: number, equation: number): Sentence[] {
  const found: Sentence[] = [];
  for (const block of lineageOf(from)) {
    found.push(
      ...(isRunning(block) ? [outline.passageAt(equation).sentenceAt(equation)] : sentencesOf(outline, block, end)),
    );
    if (found.some(setsTask) || isRunning(block)) break;
  }
  return found;
}

/** Whether the equation at an offset is to be solved in full, and not for a particular solution. */
export function asksForGeneral(outline: Outline, equation: number): boolean {
  const task = taskOf(outline, blockAt(outline.root, equation), Infinity, equation).map(({ words }) => words);
  return (
    task.some((words) => words.has('general', 'solving')) &&
    !task.some((words) => words.has('someSolution', 'particular'))
  );
}
