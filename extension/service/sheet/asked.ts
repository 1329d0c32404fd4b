// Which answers the words of an exercise ask for. An answer key must not answer another question than the one that was set.
import { type Slot } from './exercises';
import { concatMap } from '../../algebra/collections';
import type { Formula } from '../../document/model';
import { formulasIn } from '../../document/read';
import { callOf, definedLetter, linesOf, membersOf } from '../../equation/line';
import { isRefusal, refusal, type Refusal } from '../../latex/refusal';
import { letterOf } from '../../latex/tree';
import { blockAt, holds, type Block } from '../../outline/block';
import type { Outline } from '../../outline/outline';
import type { Sentence } from '../../outline/passage';
import { isZeroAnswer, type Answer } from '../../render/answers';
import type { Report } from '../reports/report';
import { sentencesOf, setsTask, taskOf } from './task';

/** A part of an exercise, and where its text ends. */
export interface Question {
  readonly block: Block;
  readonly end: number;
}

export const questionOf = ({ question, start }: Slot): Question => ({ block: question, end: start });

const OTHER = 'This asks for something other than the solution of its equation.';
const IN_WORDS = 'This seems to give conditions in words. Write them as formulas, such as y(0) = 1.';
const SEVERAL = 'This gives a letter several values, or one that cannot be read. Give each case an item of its own.';

/** A formula that is only y or y(t). */
function namesUnknown({ finding: { equation } }: Report, formula: Formula): boolean {
  const [member, other] = concatMap(linesOf(formula), membersOf);
  const call = member && !other ? callOf(member) : undefined;
  return !!call && !!equation?.scope.unknowns.has(call.letter.name) && (!call.argument || !!letterOf(call.argument));
}

/** By the word for it, or as “Find y(t)” and “Find the height at time t” do. */
function asksToSolve(report: Report, { words, formulas }: Sentence): boolean {
  const own = words.until('otherTask');
  const isForced = report.answers.some((answer) => answer.kind === 'particular' && !isZeroAnswer(answer));
  const isOfPart = own.count('homogeneous') > own.count('inhomogeneous') && isForced && !report.account.isNonlinear;
  if (words.has('approximate') || isOfPart) return false;
  if (own.has('solving', 'solution')) return true;
  const isNamed = formulas.some((formula) => namesUnknown(report, formula)) && !words.opensWith('let');
  return !words.has('otherTask') && (isNamed || (words.has('request') && words.has('time', 'variable')));
}

/** A number or a point by itself, or a value of the unknown, in an exercise from which no condition was read. */
function mayBeCondition({ finding: { equation, formula: own } }: Report, formula: Formula): boolean {
  if (formula === own) return false;
  const isValue = linesOf(formula).some(
    (line) =>
      equation?.scope.unknowns.has(definedLetter(line)?.name ?? '') &&
      !line.survey.letters.some(({ name }) => name === equation.variable.name) &&
      line.survey.marks.length === 0,
  );
  return isValue || /^[\s(]*-?\d[\d\s,.;()-]*$/.test(formula.text);
}

/** Whether a function is still open in the answer, though the exercise goes on to give it. */
function leavesOpen({ finding: { equation, formula: own }, shown }: Report, formulas: readonly Formula[]): boolean {
  const isGiven = (formula: Formula) =>
    formula !== own && linesOf(formula).some((line) => equation?.scope.functions.has(definedLetter(line)?.name ?? ''));
  return (
    !!equation?.unsettled?.length ||
    (formulas.some(isGiven) && shown.some(({ parts }) => parts.some(({ latex }) => latex.includes('\\int'))))
  );
}

/** The answers that belong to a question, the general one first. Or why none of those that there are will do. */
export function askedFor(outline: Outline, { block, end }: Question, report: Report): Answer[] | Refusal {
  const { finding, reading, shown, answers } = report;
  const { span, equation, part } = finding;
  if (!report.isEquation) return shown;
  const isFollowUp = !holds(block, span.start);
  const leave = (message: string) =>
    refusal('unsupported', message, isFollowUp ? { start: block.start, end: block.start } : span);
  const own = isFollowUp ? block : blockAt(outline.root, span.start);
  const sentences = isFollowUp ? sentencesOf(outline, block, end) : taskOf(outline, own, end, span.start);
  const conditions = 'typedConditions' in reading ? reading.typedConditions.flat() : [];
  const givesData =
    part === block || [...conditions, ...(equation?.values ?? [])].some((node) => holds(block, node.span.start));

  const solving = sentences.filter((sentence) => asksToSolve(report, sentence));
  const setsOther = sentences.some(
    (sentence) => sentence.isQuestion || sentence.words.has('request', 'otherTask', 'solution', 'solving'),
  );
  const isSpectrum = !!report.account.spectrum && sentences.some(({ words }) => words.has('byEigenvectors'));
  const isPlain = !setsOther && !finding.quiet && (!isFollowUp || givesData);
  if (solving.length === 0 && !isPlain && !isSpectrum) return leave(OTHER);

  const stated = own.parent
    ? formulasIn(outline.document.formulas, { start: own.start, end: Math.min(end, own.end) })
    : sentences.flatMap(({ formulas }) => formulas);
  if (leavesOpen(report, stated)) return leave(SEVERAL);
  const asks = (meaning: 'general' | 'particular') => solving.some(({ words }) => words.has(meaning));
  const ofKind = (kind: Answer['kind']) => answers.filter((answer) => answer.kind === kind);
  // Conditions that another part gives are for that part.
  const isTheirs = isFollowUp && conditions.some((node) => node.span.start > block.end);
  const isSetAside = isTheirs || (isFollowUp && !givesData && (asks('general') || asks('particular')));
  const fitted = isSetAside ? [] : ofKind('fitted');
  const unmet = isSetAside ? undefined : report.unmetConditions;
  if (isRefusal(unmet)) return { ...leave(unmet.message), code: unmet.code };
  const wanted = [
    ...(asks('particular') && fitted.length === 0 ? shown.filter(({ kind }) => kind === 'particular') : []),
    ...(asks('general') ? ofKind('general') : []),
    ...fitted,
  ];
  const hasWords = sentences.some(({ words }) => words.has('through', 'conditions', 'initially'));
  const isDefinite = hasWords || stated.some((formula) => mayBeCondition(report, formula));
  if (conditions.length === 0 && isDefinite && !asks('general')) return leave(IN_WORDS);
  return wanted.length > 0 ? wanted : [...ofKind('general'), ...shown].slice(0, 1);
}

/** Whether an item of an exercise sets a task of its own. */
export function isTask(outline: Outline, item: Block): boolean {
  return sentencesOf(outline, item, item.end).some(setsTask);
}
