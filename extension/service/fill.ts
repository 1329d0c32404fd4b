// Writes an answer key: fills the solutions that are empty.
import type { OutputBlock } from '../document/model';
import { insertBlocks } from '../document/placement';
import { isRefusal, refusal, type Refusal } from '../latex/refusal';
import type { Span } from '../latex/span';
import { holds } from '../outline/block';
import type { Finding } from '../problem/find';
import type { OpenDocument } from './document';
import type { Features } from './protocol';
import { Report } from './report';
import { askedFor } from './sheet/asked';
import { isRunning, problemsFor, slotsFor, slotsOf, type Slot } from './sheet/exercises';
import { wordingAt } from './sheet/language';
import { namingIn, roomIn } from './sheet/place';
import { answerBlocks, derivationBlocks, labelled } from './sheet/writing';
import { unsolvedMessage } from './unsolved';

type Request = Features['fill']['request'];

/** The reports that a slot takes from a problem: all its parts, or the one that the slot is for. */
function partsFor({ question }: Slot, first: Report): (Report | Refusal)[] {
  const all = [first.finding, ...(first.finding.others ?? [])];
  const reports = first.parts.map(({ report }) => report);
  const own = reports.filter((_, k) => holds(question, all[k]?.part?.start ?? first.finding.span.start));
  return own.length > 0 ? own : [first];
}

/** Whether an earlier part, which is being filled too, asks for the general solution. */
function followsGeneral(open: OpenDocument, { start }: Slot, report: Report): boolean {
  const asksForIt = (other: Slot) => askedFor(open.outline, other, report).some(({ kind }) => kind === 'general');
  return slotsFor(open, report.finding).some(
    (other) => other.start < start && roomIn(open, other).isEmpty && asksForIt(other),
  );
}

/** What is written for one problem, as a paragraph for each part. */
function paragraphsFor(
  open: OpenDocument,
  slot: Slot,
  finding: Finding,
  { steps, settings }: Request,
): (OutputBlock[] | Refusal)[] {
  const first = Report.of(finding, open, settings);
  if (isRefusal(first)) return [{ ...first, message: unsolvedMessage(finding.equation, first), span: finding.span }];
  const reports = partsFor(slot, first);
  return reports.map((report) => {
    if (isRefusal(report)) return report;
    const answers = askedFor(open.outline, slot, report);
    const at = holds(slot.question, finding.span.start) ? finding.span : headOf(slot.question.start);
    if (answers.length === 0)
      return refusal('unsupported', 'This asks for something other than the solution of its equation.', at);
    const unmet = report.unmetConditions;
    if (unmet) return { ...unmet, span: at };
    const { label, namesEquation } = namingIn(open, slot, report.finding, reports.length > 1);
    const wording = wordingAt(open.outline, finding.formula);
    const blocks = steps
      ? derivationBlocks(report, settings.method, {
          namesEquation,
          kinds: answers.map(({ kind }) => kind),
          isResumed: followsGeneral(open, slot, report),
        })
      : answers.flatMap((answer, k) =>
          answerBlocks(report, answer, { wording, namesEquation: namesEquation && k === 0 }),
        );
    return isRefusal(blocks) ? blocks : labelled(label, blocks);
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
  const results = problems.flatMap((finding) => paragraphsFor(open, slot, finding, request));
  const paragraphs = results.filter((result): result is OutputBlock[] => !isRefusal(result));
  const blocks = paragraphs.flatMap((paragraph, k): OutputBlock[] =>
    k > 0 ? [{ isBreak: true }, ...paragraph] : paragraph,
  );
  return {
    insertions:
      blocks.length > 0 ? [insertBlocks(open.document, first.formula, blocks, roomIn(open, slot).anchor)] : [],
    refusals: results.filter(isRefusal),
  };
}
