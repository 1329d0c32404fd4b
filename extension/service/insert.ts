import { distinctBy } from '../algebra/collections';
import type { OutputBlock, Document, Formula, Insertion } from '../document/model';
import { insertBlocks, insertInline } from '../document/placement';
import { closed } from '../document/text';
import { isRefusal, refusal, type Refusal } from '../latex/refusal';
import { equationOf, type Answer } from '../render/answers';
import { intervalLatex } from '../render/interval';
import { breakRow } from '../render/line-breaks';
import { listed, prose } from '../render/prose';
import { assumptionsLatex, whereClause } from '../render/remarks';
import { answerRows } from '../render/steps/general';
import { toBlocks } from '../render/steps/source';
import type { OpenDocument } from './document';
import type { Features, Insertable, Method } from './protocol';
import { Report } from './report';

function provisos({ solved, style }: Report, kind?: Answer['kind']): string[] {
  return solved
    ? [
        ...assumptionsLatex(solved.solution, solved.cases, style, kind),
        ...intervalLatex(solved.solution.problem, style),
      ]
    : [];
}

/** What an answer on one line cannot be understood without. */
export function inlineTail({ definitions }: Answer, conditions: readonly string[]): string {
  const formulas = definitions.flatMap((definition) => definition.formulas).map((formula) => `,\\ ${formula}`);
  return formulas.join('') + (conditions.length > 0 ? `\\ (${conditions.join(',\\ ')})` : '');
}

export function inlineLatex(report: Report, answer: Answer): string {
  return equationOf(answer) + inlineTail(answer, provisos(report, answer.kind));
}

function answerBlocks(report: Report, answer: Answer): OutputBlock[] {
  const [where, conditions] = [whereClause(answer), provisos(report, answer.kind)];
  const provided = conditions.length > 0 ? prose`provided that ${listed(conditions)}` : [];
  const clause = [...where, ...(where.length > 0 && provided.length > 0 ? [', '] : []), ...provided];
  const rows = answerRows(answer).flatMap(breakRow);
  return clause.length > 0 ? [{ rows }, { prose: prose`${clause}.` }] : [{ rows }];
}

export function derivationBlocks(report: Report, method: Method): OutputBlock[] | Refusal {
  const sections = report.derivation(report.usable(method));
  if (isRefusal(sections)) return sections;
  const assumptions = provisos(report);
  return [
    ...toBlocks(sections),
    ...(assumptions.length > 0 ? [{ prose: prose`This assumes ${listed(assumptions)}.` }] : []),
  ];
}

function formulaEnding({ formulas }: Document, end: number): Formula | undefined {
  return formulas.find(({ body }) => body.start < end && end <= body.end);
}

function insertionFor(document: Document, report: Report, what: Insertable, method: Method): Insertion | Refusal {
  const formula = formulaEnding(document, report.reading.span.end) ?? report.finding.formula;
  if (what === 'derivation') {
    const blocks = derivationBlocks(report, method);
    return isRefusal(blocks) ? blocks : insertBlocks(document, formula, blocks);
  }
  const answer = report.answer(what);
  if (isRefusal(answer)) return answer;
  if (!report.isEquation)
    return { offset: closed(document.text, report.finding.span).end, text: ` ${equationOf(answer)}` };
  // A fitted answer follows its conditions, which may stand in later formulas of the sentence.
  const end =
    what === 'fitted' && report.reading.kind !== 'expression'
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

export function insert(
  open: OpenDocument,
  { selections, what, avoidZero, settings }: Features['insert']['request'],
): Features['insert']['reply'] {
  const found = selections.map((selection) => open.findingsAt(selection));
  const findings = found.flatMap((each) => (isRefusal(each) ? [] : each)).sort((a, b) => a.span.start - b.span.start);
  const results = distinctBy(findings, ({ span, result }) => `${(isRefusal(result) ? span : result.span).start}`).map(
    (finding) => {
      const report = Report.of(finding, open, settings);
      if (isRefusal(report)) return report;
      const isZero = what === 'particular' && !report.shown.some(({ kind }) => kind === what);
      const insertion = insertionFor(
        open.document,
        report,
        avoidZero && isZero ? (report.shown[0]?.kind ?? what) : what,
        settings.method,
      );
      return !isRefusal(insertion) && isThere(open.document, insertion)
        ? refusal('unsupported', 'This is already in the text, so it was not inserted again.', finding.span)
        : insertion;
    },
  );
  return {
    insertions: results.filter((result): result is Insertion => !isRefusal(result)).sort((a, b) => a.offset - b.offset),
    refusals: [...found, ...results].filter(isRefusal),
  };
}
