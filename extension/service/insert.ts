import { isConverted } from '../render/givens';
import { formulasIn } from '../document/read';
import { distinctBy } from '../algebra/collections';
import type { OutputBlock, Document, Formula, Insertion } from '../document/model';
import { insertBlocks, insertInline } from '../document/placement';
import { closed } from '../document/text';
import { isRefusal, refusal, type Refusal } from '../latex/refusal';
import { answerRows, equationOf, isZeroAnswer, type Answer } from '../render/answers';
import { breakRow } from '../render/line-breaks';
import { listed, prose } from '../render/prose';
import { whereClause } from '../render/remarks';
import { toBlocks } from '../render/steps/source';
import type { OpenDocument } from './document';
import type { Features, Insertable, Method } from './protocol';
import { Report } from './report';

/** What an answer on one line cannot be understood without. */
export function inlineTail({ definitions }: Answer, conditions: readonly string[]): string {
  const formulas = definitions.flatMap((definition) => definition.formulas).map((formula) => `,\\ ${formula}`);
  return formulas.join('') + (conditions.length > 0 ? `\\ (${conditions.join(',\\ ')})` : '');
}

const isInSI = ({ finding: { equation } }: Report) => !!equation && isConverted(equation);

export function inlineLatex(report: Report, answer: Answer): string {
  return (
    equationOf(answer) +
    inlineTail(answer, [...report.provisos(answer.kind), ...(isInSI(report) ? ['\\textrm{SI units}'] : [])])
  );
}

function answerBlocks(report: Report, answer: Answer): OutputBlock[] {
  const [where, conditions] = [whereClause(answer), report.provisos(answer.kind)];
  const provided = conditions.length > 0 ? prose`provided that ${listed(conditions)}` : [];
  const clause = [isInSI(report) ? ['in SI units'] : [], where, provided]
    .filter((part) => part.length > 0)
    .flatMap((part, k) => (k > 0 ? [', ', ...part] : part));
  const rows = answerRows(answer).flatMap(breakRow);
  return clause.length > 0 ? [{ rows }, { prose: prose`${clause}.` }] : [{ rows }];
}

export function derivationBlocks(report: Report, method: Method): OutputBlock[] | Refusal {
  const sections = report.derivation(report.usable(method));
  if (isRefusal(sections)) return sections;
  const assumptions = report.provisos();
  return [
    ...toBlocks(sections),
    ...(isInSI(report) ? [{ prose: ['All values are in SI units.'] }] : []),
    ...(assumptions.length > 0 ? [{ prose: prose`This assumes ${listed(assumptions)}.` }] : []),
  ];
}

function formulaEnding({ formulas }: Document, end: number): Formula | undefined {
  return formulas.find(({ body }) => body.start < end && end <= body.end);
}

function insertionFor(
  document: Document,
  report: Report,
  what: Insertable,
  method: Method,
  inPart: boolean,
): Insertion | Refusal {
  const { part } = report.finding;
  const formula =
    (part && inPart ? formulasIn(document.formulas, part).at(-1) : formulaEnding(document, report.reading.span.end)) ??
    report.finding.formula;
  if (what === 'derivation') {
    const blocks = derivationBlocks(report, method);
    return isRefusal(blocks) ? blocks : insertBlocks(document, formula, blocks);
  }
  const answer = report.answer(what);
  if (isRefusal(answer)) return answer;
  if (!report.isEquation)
    return { offset: closed(document.text, report.finding.span).end, text: ` ${equationOf(answer)}` };
  // A fitted answer follows its conditions, which may stand in later formulas of the sentence. So does one with an “or”, which
  // would part them from the equation.
  const end =
    (what === 'fitted' || answer.others?.length) && 'typedConditions' in report.reading
      ? report.reading.typedConditions.at(-1)?.[1].span.end
      : undefined;
  const last = (end !== undefined && end > formula.span.end ? formulaEnding(document, end) : undefined) ?? formula;
  return last.display
    ? insertBlocks(document, last, answerBlocks(report, answer))
    : insertInline(document, last, `\\Rightarrow ${inlineLatex(report, answer)}`);
}

function isThere({ text }: Document, insertion: Insertion): boolean {
  return insertion.text !== '' && text.startsWith(insertion.text, insertion.offset);
}

/** Each part of a problem gets its own, unless they share the answer. */
function reportsFor(first: Report, what: Insertable): (Report | Refusal)[] {
  const reports = first.parts.map(({ report }) => report);
  const texts = reports.map((report) => {
    const answer = isRefusal(report) ? undefined : what === 'derivation' ? report.shown[0] : report.answer(what);
    return answer && !isRefusal(answer) ? equationOf(answer) : '';
  });
  return new Set(texts).size > 1 ? reports : [first];
}

export function insert(
  open: OpenDocument,
  { selections, what, avoidZero, settings }: Features['insert']['request'],
): Features['insert']['reply'] {
  const found = selections.map((selection) => open.findingsAt(selection));
  const findings = found.flatMap((each) => (isRefusal(each) ? [] : each)).sort((a, b) => a.span.start - b.span.start);
  const distinct = distinctBy(findings, ({ span, result }) => `${(isRefusal(result) ? span : result.span).start}`);
  const results = distinct.flatMap((finding) => {
    const first = Report.of(finding, open, settings);
    if (isRefusal(first)) return [first];
    const isZero =
      what === 'particular' && first.answers.some((answer, k) => k > 0 && answer.kind === what && isZeroAnswer(answer));
    // A nonlinear equation's particular solution is the one that its conditions pick.
    const isPicked = what === 'particular' && first.account.isNonlinear && first.answers[0]?.kind === 'fitted';
    const wanted = isPicked || (avoidZero && isZero) ? (first.shown[0]?.kind ?? what) : what;
    const reports = reportsFor(first, wanted);
    return reports.map((report) => {
      const insertion = isRefusal(report)
        ? report
        : insertionFor(open.document, report, wanted, settings.method, reports.length > 1);
      return !isRefusal(insertion) && isThere(open.document, insertion)
        ? refusal('unsupported', 'This is already in the text, so it was not inserted again.', finding.span)
        : insertion;
    });
  });
  return {
    insertions: results.filter((result): result is Insertion => !isRefusal(result)).sort((a, b) => a.offset - b.offset),
    refusals: [...found, ...results].filter(isRefusal),
  };
}
