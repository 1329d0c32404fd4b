// Writes an answer key: fills the solutions that are empty.
import { misreadAfter } from './sheet/readings';
import { routesNamedIn } from './reports/named-method';
import { sentencesOf } from './sheet/task';
import type { OutputBlock } from '../document/model';
import { insertBlocks } from '../document/writing/placement';
import { isRefusal, refusal, type Refusal } from '../latex/refusal';
import type { Span } from '../latex/span';
import { holds, type Block } from '../outline/block';
import type { Finding } from '../problem/find';
import type { OpenDocument } from './document';
import type { Features } from './protocol';
import { Report } from './reports/report';
import { askedFor, isTask, questionOf, type Question } from './sheet/asked';
import { followUpsIn, isRunning, problemsFor, slotsFor, slotsOf, type Slot } from './sheet/exercises';
import { wordingAt } from './sheet/language';
import { namingIn, roomIn } from './sheet/place';
import { answerBlocks, derivationBlocks, labelled, type Extent } from './sheet/writing';
import { unsolvedMessage } from './reports/unsolved';

type Request = Features['fill']['request'];

/** What is written for one problem or part. One that is left keeps its label, so that the others keep their places. */
interface Paragraph {
  readonly label?: string;
  readonly content: OutputBlock[] | Refusal;
}

/** The reports that a question takes from a problem: all its parts, or the one that the question is for. */
function partsFor(question: Block, first: Report): (Report | Refusal)[] {
  const all = [first.finding, ...(first.finding.others ?? [])];
  const reports = first.parts.map(({ report }) => report);
  const own = reports.filter((_, k) => holds(question, all[k]?.part?.start ?? first.finding.span.start));
  return own.length > 0 ? own : [first];
}

/** `earlier` are the questions about the same equation that are being answered before this one. */
function written(
  open: OpenDocument,
  report: Report,
  question: Question,
  earlier: readonly Question[],
  { steps, settings, namesEquation }: Request & Pick<Extent, 'namesEquation'>,
): OutputBlock[] | Refusal {
  const { outline } = open;
  const answers = askedFor(outline, question, report);
  if (isRefusal(answers)) return answers;
  if (!steps) {
    const wording = wordingAt(outline, report.finding.formula);
    return answers.flatMap((answer, k) =>
      answerBlocks(report, answer, { wording, namesEquation: namesEquation && k === 0 }),
    );
  }
  const isResumed = earlier.some((other) =>
    [askedFor(outline, other, report)].flat().some((each) => !isRefusal(each) && each.kind === 'general'),
  );
  const named = sentencesOf(outline, question.block, question.end)
    .flatMap(routesNamedIn)
    .find((route) => report.routes.includes(route));
  const isOwn = settings.method === 'auto' && !holds(question.block, report.finding.span.start);
  return derivationBlocks(report, (isOwn && named) || settings.method, {
    namesEquation,
    isResumed,
    kinds: answers.map(({ kind }) => kind),
  });
}

function paragraphsFor(open: OpenDocument, slot: Slot, finding: Finding, request: Request): Paragraph[] {
  const first = Report.of(finding, open, request.settings);
  if (isRefusal(first)) {
    const content = { ...first, message: unsolvedMessage(finding.equation, first), span: finding.span };
    return [{ label: namingIn(open, slot, finding, false).label, content }];
  }
  const items = followUpsIn(open, slot, finding).map((block) => ({ block, end: block.end }));
  if (items.some(({ block }) => isTask(open.outline, block))) {
    return items.flatMap((item, k) =>
      partsFor(item.block, first).map((report) => ({
        label: namingIn(open, slot, { ...finding, part: item.block }, true).label,
        content: isRefusal(report) ? report : written(open, report, item, items.slice(0, k), request),
      })),
    );
  }
  const earlier = slotsFor(open, finding).filter((other) => other.start < slot.start && roomIn(open, other).isEmpty);
  const reports = partsFor(slot.question, first);
  return reports.map((report) => {
    if (isRefusal(report)) return { content: report };
    const { label, namesEquation } = namingIn(open, slot, report.finding, reports.length > 1);
    return {
      label,
      content: written(open, report, questionOf(slot), earlier.map(questionOf), { ...request, namesEquation }),
    };
  });
}

const headOf = (start: number): Span => ({ start, end: start });

/** The places of the empty solutions that some selections touch, or whose exercises they do. With none, all of them. */
export function emptySolutions(
  open: OpenDocument,
  { selections }: Features['emptySolutions']['request'],
): Features['emptySolutions']['reply'] {
  if (open.refused) return open.refused;
  const chosen = selections.filter(({ start, end }) => end > start);
  const overlaps = (block: Span) => chosen.some(({ start, end }) => start < block.end && block.start < end);
  const slots = slotsOf(open.outline).filter(
    (slot) => chosen.length === 0 || overlaps(slot) || (!isRunning(slot.question) && overlaps(slot.question)),
  );
  const empty = slots.filter((slot) => roomIn(open, slot).isEmpty);
  return { places: empty.map(({ start }) => headOf(start)), written: slots.length - empty.length };
}

/** Fills the solution at one of those places. */
export function fill(open: OpenDocument, request: Request): Features['fill']['reply'] {
  const slot = slotsOf(open.outline).findLast(({ start }) => start === request.place.start);
  const problems = slot ? problemsFor(open, slot) : [];
  const [first] = problems;
  if (!slot || !first) {
    const at = slot && !isRunning(slot.question) ? headOf(slot.question.start) : request.place;
    return {
      insertions: [],
      refusals: [refusal('no-equation', 'No differential equation was found in this problem.', at)],
    };
  }
  const paragraphs = problems.flatMap((finding) => paragraphsFor(open, slot, finding, request));
  const refusals = paragraphs.map(({ content }) => content).filter(isRefusal);
  if (refusals.length === paragraphs.length) return { insertions: [], refusals };
  const blocks = paragraphs
    .map(({ label, content }) => labelled(label, isRefusal(content) ? [] : content))
    .filter(({ length }) => length > 0)
    .flatMap((paragraph, k): OutputBlock[] => (k > 0 ? [{ isBreak: true }, ...paragraph] : paragraph));
  const insertion = insertBlocks(open.document, first.formula, blocks, roomIn(open, slot).anchor);
  const misread = misreadAfter(open, insertion);
  return misread ? { insertions: [], refusals: [misread] } : { insertions: [insertion], refusals };
}
