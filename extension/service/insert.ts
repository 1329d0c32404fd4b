import { misreadAfter } from './sheet/readings';
import { formulasIn } from '../document/read';
import { distinctBy } from '../algebra/collections';
import { type Formula, type Insertion, type OutputBlock } from '../document/model';
import { insertBlocks, insertInline } from '../document/writing/placement';
import { closed } from '../document/text';
import { isRefusal, refusal, type Refusal } from '../latex/refusal';
import { blockAt, holds, type Block } from '../outline/block';
import { equationOf, isZeroAnswer, type Answer } from '../render/answers';
import type { OpenDocument } from './document';
import type { Features, Insertable, Method } from './protocol';
import { Report } from './reports/report';
import { askedFor, questionOf } from './sheet/asked';
import { meantAt } from './sheet/cursor';
import { posedBy, slotsFor, type Slot } from './sheet/exercises';
import { wordingAt } from './sheet/language';
import { afterStatement, namingIn, roomIn } from './sheet/place';
import { statementOf } from './sheet/statement';
import { answerBlocks, derivationBlocks, inlineLatex, labelled } from './sheet/writing';

/** What is to be written for one problem, or for one of its parts. */
interface Job {
  readonly open: OpenDocument;
  readonly report: Report;
  /** Absent for the derivation. */
  readonly answer?: Answer;
  readonly method: Method;
  /** Whether its parts have different answers. */
  readonly inPart: boolean;
  readonly cursor: number;
}

/** How far past the place for an answer an earlier copy of it is looked for. */
const LOOK_AHEAD = 2000;

const squeezed = (text: string) => text.replace(/[\s>]/g, '');

function isThere({ document: { text } }: OpenDocument, from: number, to: number, { text: added }: Insertion): boolean {
  return squeezed(text.slice(from, to)).includes(squeezed(added));
}

function repeated({ report }: Job): Refusal {
  return refusal('unsupported', 'This is already in the text, so it was not inserted again.', report.finding.span);
}

function blocksOf(
  { open, report, answer, method }: Job,
  namesEquation?: boolean,
  isDisplayed?: boolean,
): OutputBlock[] | Refusal {
  if (!answer) return derivationBlocks(report, method, { namesEquation });
  const wording = wordingAt(open.outline, report.finding.formula);
  return answerBlocks(report, answer, { wording, namesEquation, isDisplayed });
}

/** Of the slots of a problem's parts: that of its own part, the one at the cursor, or the one that asks for this answer. */
function slotFor({ open, report, answer, inPart, cursor }: Job): Slot | undefined {
  const slots = slotsFor(open, report.finding);
  const wanted = answer ?? report.shown[0];
  return (
    slots.find(({ question }) => inPart && question === report.finding.part) ??
    slots.findLast(
      (slot) =>
        !inPart &&
        (holds(slot.question, cursor) || (slot.start <= cursor && cursor <= slot.end)) &&
        (slot.question.role === 'item' || slot.start <= cursor),
    ) ??
    slots.find((slot) => [askedFor(open.outline, questionOf(slot), report)].flat().some((each) => each === wanted)) ??
    slots[0]
  );
}

function intoSlot(job: Job, slot: Slot): Insertion | Refusal {
  const { open, report, inPart } = job;
  const { label, namesEquation } = namingIn(open, slot, report.finding, inPart);
  const blocks = blocksOf(job, namesEquation);
  if (isRefusal(blocks)) return blocks;
  const insertion = insertBlocks(
    open.document,
    report.finding.formula,
    labelled(label, blocks),
    roomIn(open, slot).anchor,
  );
  return isThere(open, slot.start, slot.end, insertion) ? repeated(job) : insertion;
}

const isInTitle = ({ landmark }: Block, { span }: Formula) =>
  landmark?.kind === 'heading' && span.start < landmark.content;

function afterProblem(job: Job): Insertion | Refusal {
  const { open, report, answer, inPart } = job;
  const { document, outline } = open;
  const { finding } = report;
  if (answer && !report.isEquation) {
    const insertion = { offset: closed(document.text, finding.span).end, text: ` ${equationOf(answer)}` };
    return document.text.startsWith(insertion.text, insertion.offset) ? repeated(job) : insertion;
  }
  const statement = inPart
    ? statementOf(open, [finding], finding.part)
    : statementOf(open, [finding, ...(finding.others ?? [])]);
  const { formula, endsInFormula, isQuestion, isShared } = statement;
  const blocks = blocksOf(job, isShared, formula.display && endsInFormula);
  if (isRefusal(blocks)) return blocks;
  const sentence = afterStatement(open, statement, blocks);
  const wording = wordingAt(outline, finding.formula);
  const short = answer && insertInline(document, formula, `\\Rightarrow ${inlineLatex(report, answer, wording)}`);
  const block = blockAt(outline.root, formula.span.start);
  const reach = Math.min(block.end, sentence.offset + 2 * sentence.text.length + LOOK_AHEAD);
  const following = formulasIn(document.formulas, { start: sentence.offset + sentence.text.length, end: reach });
  // A derivation has equations of its own, but an answer after the next equation is for that one.
  const end = (answer && posedBy(open, following)[0]?.span.start) ?? reach;
  if ([sentence, short].some((each) => each && isThere(open, finding.span.end, end, each))) return repeated(job);
  const endsWithEquation =
    endsInFormula &&
    !isInTitle(block, formula) &&
    (inPart || holds(formula.span, finding.span.start)) &&
    !isQuestion &&
    !isShared &&
    !/[.,;:]\s*$/.test(formula.text);
  // A sentence after a table would not say which row it is for, and plain text has no sentence to go by.
  return short && !formula.display && (endsWithEquation || block.role === 'row' || !formula.site) ? short : sentence;
}

/** Each part of a problem gets its own, unless they share the answer. */
function reportsFor(first: Report, what: Insertable): (Report | Refusal)[] {
  const reports = first.parts.map(({ report }) => report);
  const texts = reports.map((report) => {
    const answer = isRefusal(report) ? undefined : answerOf(report, what === 'derivation' ? 'solution' : what);
    return answer && !isRefusal(answer) ? equationOf(answer) : '';
  });
  return new Set(texts).size > 1 ? reports : [first];
}

function answerOf(report: Report, what: Insertable): Answer | Refusal | undefined {
  if (what === 'derivation') return undefined;
  return report.answer(what === 'solution' ? (report.shown[0]?.kind ?? 'general') : what);
}

export function insert(
  open: OpenDocument,
  { selections, what, avoidZero, settings }: Features['insert']['request'],
): Features['insert']['reply'] {
  const found = selections.map((selection) => meantAt(open, selection));
  const findings = found
    .flatMap((each, k) =>
      isRefusal(each) ? [] : each.map((finding) => ({ finding, cursor: selections[k]?.start ?? 0 })),
    )
    .sort((a, b) => a.finding.span.start - b.finding.span.start);
  const distinct = distinctBy(
    findings,
    ({ finding: { span, result } }) => `${(isRefusal(result) ? span : result.span).start}`,
  );
  const planned = distinct.flatMap(({ finding, cursor }) => {
    const first = Report.of(finding, open, settings);
    if (isRefusal(first)) return [first];
    const isZero =
      what === 'particular' && first.answers.some((answer, k) => k > 0 && answer.kind === what && isZeroAnswer(answer));
    // A nonlinear equation's particular solution is the one that its conditions pick.
    const isPicked = what === 'particular' && first.account.isNonlinear && first.answers[0]?.kind === 'fitted';
    const wanted = isPicked || (avoidZero && isZero) ? 'solution' : what;
    const reports = reportsFor(first, wanted);
    return reports.map((report) => {
      if (isRefusal(report)) return report;
      const answer = answerOf(report, wanted);
      if (isRefusal(answer)) return answer;
      const job = { open, report, answer, cursor, method: settings.method, inPart: reports.length > 1 };
      const slot = slotFor(job);
      return slot ? intoSlot(job, slot) : afterProblem(job);
    });
  });
  const all = planned.filter((result): result is Insertion => !isRefusal(result)).sort((a, b) => a.offset - b.offset);
  // Each is tried alone only if they do harm together, since a trial reads the document again.
  const results =
    all.length > 1 && !misreadAfter(open, ...all) ? all : all.map((each) => misreadAfter(open, each) ?? each);
  return {
    insertions: results.filter((result): result is Insertion => !isRefusal(result)),
    refusals: [...found, ...planned, ...results].filter(isRefusal),
  };
}
