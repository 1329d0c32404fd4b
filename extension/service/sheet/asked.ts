// Which answers the words of an exercise ask for.
import { asksToSolve, sentencesOf, setsTask, taskOf } from './task';
import { blockAt, holds } from '../../outline/block';
import type { Outline } from '../../outline/outline';
import type { Answer } from '../../render/answers';
import type { Report } from '../report';
import { type Slot } from './exercises';

/** The answers that belong in a slot, the general one first. None where the exercise asks for something else. */
export function askedFor(outline: Outline, slot: Slot, report: Report): Answer[] {
  const { span, equation, part } = report.finding;
  const { question } = slot;
  const isFollowUp = !holds(question, span.start);
  const own = isFollowUp ? question : blockAt(outline.root, span.start);
  const task = isFollowUp
    ? sentencesOf(outline, question, slot.start).filter(setsTask)
    : taskOf(outline, own, slot.start, span.start);
  const { reading, shown, answers } = report;
  const conditions = 'typedConditions' in reading ? reading.typedConditions.flat() : [];
  const givens = [...conditions, ...(equation?.values ?? [])];
  const givesData = part === question || givens.some((node) => holds(question, node.span.start));
  const solving = task.filter((words) => asksToSolve(words) && (!isFollowUp || words.has('solving', 'solution')));
  const isPlain = task.length === 0 && (!isFollowUp || givesData);
  // “Consider …” sets no task of its own, and leaves that to the sentences after it.
  const isOther =
    task.some((words) => !asksToSolve(words)) && !solving.some((words) => words.has('solving', 'solution'));
  if (!isPlain && (isOther || (solving.length === 0 && !givesData))) return [];

  const asks = (meaning: 'general' | 'particular') => solving.some((words) => words.has(meaning));
  const ofKind = (kind: Answer['kind']) => answers.filter((answer) => answer.kind === kind);
  // Conditions that another part gives are for that part.
  const isTheirs = isFollowUp && conditions.some((node) => node.span.start > question.end);
  const fitted =
    isTheirs || (isFollowUp && !givesData && (asks('general') || asks('particular'))) ? [] : ofKind('fitted');
  const wanted = [
    ...(asks('particular') && fitted.length === 0 ? shown.filter(({ kind }) => kind === 'particular') : []),
    ...(asks('general') ? ofKind('general') : []),
    ...fitted,
  ];
  return wanted.length > 0 ? wanted : [...ofKind('general'), ...shown].slice(0, 1);
}
