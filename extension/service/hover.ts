import { hasNumericalPlot } from './plot/prepare';
import { hintFor } from './reports/hint';
import { moved } from './offsets';
import { touches } from '../latex/span';
import { besideFirst } from './reports/beside';
import { unsolvedMessage } from './reports/unsolved';
import { spanOfAnswer } from '../check/document';
import { REASONS } from '../check/reasons';
import type { Trial } from '../check/trials/trial';
import { lineName, locator } from '../document/lines';
import type { Prose } from '../document/model';
import { isRefusal } from '../latex/refusal';
import { pose } from '../problem/pose';
import { equationsOf } from '../render/answers';
import { breakLatex, widthOf } from '../render/line-breaks';
import { proseLatex } from '../render/prose';
import { membersLatex } from '../render/reading';
import { plainStyle } from '../render/style';
import { accountOf } from './accounts';
import { verdictAt } from './check';
import type { OpenDocument } from './document';
import { lookFor } from './reports/habits';
import type { Beside, Features, Hover, Place } from './protocol';
import { Report } from './reports/report';

const WIDTH = 60;

function offeredReport(open: OpenDocument, { selection, settings }: Place): Report | undefined {
  const finding = open.offeredAt(selection);
  const report = finding && Report.of(finding, open, settings);
  return isRefusal(report) ? undefined : report;
}

function rowsOf(latex: string): string[] {
  return breakLatex(latex, WIDTH).map((line, index) => (index === 0 ? line : `\\qquad{}${line}`));
}

/** Fills rows with a sentence's words and formulas. */
function proseRows(text: Prose): string[] {
  const rows: Prose[number][][] = [[]];
  const pieces = text.flatMap((part): Prose =>
    typeof part === 'string' ? part.split(/(?<= )/) : breakLatex(part.math, WIDTH).map((math) => ({ math })),
  );
  const width = (part: Prose[number]) => (typeof part === 'string' ? 0.9 * part.length : widthOf(part.math));
  for (const piece of pieces) {
    const current = rows.at(-1) ?? [];
    const punctuation = typeof piece === 'string' && /^[ ,.]/.test(piece);
    if (!punctuation && current.length > 0 && current.reduce((sum, part) => sum + width(part), width(piece)) > WIDTH)
      rows.push([piece]);
    else current.push(piece);
  }
  return rows.map(proseLatex);
}

function entryOf({ label, equations, notes }: Beside): Hover['entries'][number] {
  return { label, rows: [...equations.flatMap(rowsOf), ...notes.flatMap(proseRows)] };
}

function extentOf(trial: Trial): string {
  return !trial.holds ? ', to the decimals shown' : trial.fails ? ', on an interval' : '';
}

/** On an answer: that it was verified and against what, or why it was not checked. */
function answerHover(open: OpenDocument, { selection, settings }: Place): Hover | undefined {
  const found = verdictAt(open, selection);
  if (!found || found.verdict.status === 'wrong') return undefined;
  const { verdict } = found;
  const span = spanOfAnswer(found);
  if (verdict.status === 'unchecked') return { span, entries: [], offers: [], unchecked: REASONS[verdict.reason] };
  const { equation, written, isHomogeneousPart } = verdict.trial.target;
  const style = plainStyle(equation, lookFor(settings, open.habits, equation));
  const lines = [...equation.sides, ...(verdict.conditions?.conditions.map(({ sides }) => sides) ?? [])];
  const what = `${isHomogeneousPart ? 'the homogeneous part of ' : ''}the ${equation.unknowns.length > 1 ? 'system' : 'equation'}`;
  const label = `Verified by substitution: this solves ${what} on line ${lineName(locator(open.document)(written.line.span.start))}${extentOf(verdict.trial)}`;
  const rows = lines.flatMap((sides) => rowsOf(membersLatex(sides, style)));
  const problem = pose(equation);
  return {
    span,
    entries: [{ label, rows }],
    offers: [],
    equation: written.line.span,
    isUnsolved:
      !problem || isRefusal(problem) || (problem.kind === 'classical' && isRefusal(accountOf(problem, style))),
  };
}

/** An equation in another file has no steps to show from here. */
function checkedHover({ checked: { open, start } }: OpenDocument, place: Place): Hover | undefined {
  const found = moved(answerHover(open, moved(place, start)), -start);
  return found?.equation && found.equation.start < 0 ? { ...found, isUnsolved: true } : found;
}

function unsolvedHover(open: OpenDocument, { selection, settings }: Place): Hover | undefined {
  const finding = open.posedAt(selection);
  const report = finding && touches(finding.span, selection) ? Report.of(finding, open, settings) : undefined;
  if (!finding || !isRefusal(report)) return undefined;
  return {
    span: finding.span,
    entries: [],
    offers: [],
    unsolved: unsolvedMessage(finding.equation, report),
    hasPlot: hasNumericalPlot(open, finding, settings),
  };
}

/** What is left out last comes first. */
const RANKS = { remark: 1, part: 2, general: 3, particular: 4, cases: 5 } as const;

function answerEntries(report: Report): Hover['entries'] {
  const { shown: answers, remarks, hasGivens } = report;
  const [first] = answers;
  const noted = remarks.map((remark) => ({
    label: '',
    rows: proseRows(remark),
    rank: hasGivens ? undefined : RANKS.remark,
  }));
  const entries = answers.flatMap((answer) => {
    const { kind } = answer;
    const own = {
      ...entryOf({ label: report.label(answer), equations: equationsOf(answer), notes: report.notes(answer, false) }),
      kind,
    };
    if (answer !== first) return [{ ...own, rank: kind === 'general' ? RANKS.general : RANKS.particular }];
    // The cases of the first answer say what those of the others would.
    const cases = report.cases(answer).flatMap(proseRows);
    return [
      own,
      ...(cases.length > 0 ? [{ label: '', rows: cases, rank: RANKS.cases }] : []),
      ...(hasGivens ? noted : []),
      ...besideFirst(report).map((other) => ({ ...entryOf(other), rank: RANKS.part })),
    ];
  });
  return [...entries, ...(hasGivens ? [] : noted)];
}

export function hover(open: OpenDocument, place: Features['hover']['request']): Hover | undefined {
  const report = offeredReport(open, place);
  if (!report) return checkedHover(open, place) ?? unsolvedHover(open, place);
  const { asRead, finding, offers } = report;
  const together = asRead.join(',\\quad ');
  const read = { label: 'Read as', rows: widthOf(together) <= WIDTH ? [together] : asRead.flatMap(rowsOf) };
  const hasPlot =
    report.shown.some(({ isTruncated }) => isTruncated) && hasNumericalPlot(open, finding, place.settings);
  if (!place.hintsOnly) return { span: finding.span, entries: [read, ...answerEntries(report)], offers, hasPlot };
  const method = report.usable(place.settings.method);
  return {
    span: finding.span,
    entries: [read],
    offers: [],
    hint: hintFor(report, method === 'auto' ? undefined : method),
  };
}

export function offers(open: OpenDocument, place: Place): Features['offers']['reply'] {
  const report = offeredReport(open, place);
  return report && { span: report.finding.span, offers: report.offers };
}
