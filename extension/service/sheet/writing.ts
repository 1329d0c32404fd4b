// An answer or a derivation, as it is written into a document.
import { type Section } from '../../render/steps/sections';
import type { OutputBlock, Prose } from '../../document/model';
import { isRefusal, type Refusal } from '../../latex/refusal';
import { ENGLISH_WORDING } from '../../outline/lexicon/english';
import type { Wording } from '../../outline/lexicon/table';
import { answerRows, equationOf, type Answer } from '../../render/answers';
import { isConverted } from '../../render/givens';
import { breakRow, widthOf } from '../../render/line-breaks';
import { listed, prose } from '../../render/prose';
import { whereClause } from '../../render/remarks';
import { toBlocks } from '../../render/steps/source';
import type { Method } from '../protocol';
import type { Report } from '../reports/report';

/** A wider answer is set as a display. */
const WIDEST_INLINE = 36;

/** What an answer on one line cannot be understood without. */
export function inlineTail({ definitions }: Answer, conditions: readonly string[]): string {
  const formulas = definitions.flatMap((definition) => definition.formulas).map((formula) => `,\\ ${formula}`);
  return formulas.join('') + (conditions.length > 0 ? `\\ (${conditions.join(',\\ ')})` : '');
}

const isInSI = ({ finding: { equation } }: Report) => !!equation && isConverted(equation);

const withOr = (latex: string, { or }: Wording) => latex.replaceAll('\\textrm{or}', `\\textrm{${or}}`);

export function inlineLatex(report: Report, answer: Answer, wording = ENGLISH_WORDING): string {
  const units = isInSI(report) ? [wording === ENGLISH_WORDING ? '\\textrm{SI units}' : '\\textrm{SI}'] : [];
  return withOr(equationOf(answer), wording) + inlineTail(answer, [...report.provisos(answer.kind), ...units]);
}

/** The clauses that follow an answer: its units, the meaning of its names, and what it assumes. */
function clausesOf(report: Report, answer: Answer, wording: Wording): Prose[] {
  const isEnglish = wording === ENGLISH_WORDING;
  const after = (word: string, formulas: readonly string[]): Prose =>
    formulas.length === 0 ? [] : prose`${[word]} ${isEnglish ? listed(formulas) : formulas.join(',\\ ')}`;
  const names = answer.definitions.flatMap(({ formulas }) => formulas);
  return [
    isInSI(report) ? [wording.inSI] : [],
    isEnglish ? whereClause(answer) : after(wording.where, names),
    after(wording.provided, report.provisos(answer.kind)),
  ].filter(({ length }) => length > 0);
}

export interface Setting {
  /** Absent in a language that has none, where the answer goes without words. */
  readonly wording?: Wording;
  /** Whether even a short answer is set as a display. */
  readonly isDisplayed?: boolean;
  /** Whether it names its equation. */
  readonly namesEquation?: boolean;
}

function inSymbols(report: Report, answer: Answer, { namesEquation }: Setting): OutputBlock[] {
  const problem = report.asRead.join(',\\quad ');
  const units = isInSI(report) ? ['\\textrm{SI}'] : [];
  const tail = inlineTail(answer, [...report.provisos(answer.kind), ...units]);
  const rows = answerRows(answer).map(({ left, right }, k, all) => ({
    left: report.isEquation ? left.replace('\\textrm{or}\\quad ', '') : problem,
    right: k === all.length - 1 ? right + tail : `${right},`,
  }));
  const naming = namesEquation && report.isEquation ? [{ prose: prose`${problem}:` }] : [];
  return [...naming, { rows: rows.flatMap(breakRow) }];
}

/** A sentence of its own. */
export function answerBlocks(report: Report, answer: Answer, setting: Setting): OutputBlock[] {
  const { wording, isDisplayed, namesEquation } = setting;
  if (!wording || !report.isEquation) return inSymbols(report, answer, setting);
  const { comma = ', ', stop = '.', about } = wording;
  const words = report.account.spectrum && answer.kind === 'fitted' ? wording.eigenvalues : wording[answer.kind];
  const lead: Prose = namesEquation
    ? [about[0], { math: report.asRead.join(',\\ ') }, about[1] + words.charAt(0).toLowerCase() + words.slice(1)]
    : [words];
  const clause = clausesOf(report, answer, wording).flatMap((part, k) => (k > 0 ? [comma, ...part] : part));
  const rows = answerRows(answer);
  const math = equationOf(answer);
  if (!isDisplayed && rows.length === 1 && widthOf(math) <= WIDEST_INLINE && !math.includes('\\begin'))
    return [{ prose: [...lead, ' ', { math }, ...(clause.length > 0 ? [comma, ...clause] : []), stop] }];
  const punctuated = rows.map(({ left, right }, k) => {
    const next = rows[k + 1];
    const mark = next ? (next.left && !answer.alternatives ? ',' : '') : clause.length > 0 ? ',' : '.';
    return { left: withOr(left, wording), right: right + mark };
  });
  return [
    { prose: lead },
    { rows: punctuated.flatMap(breakRow) },
    ...(clause.length > 0 ? [{ prose: [...clause, stop] }] : []),
  ];
}

export interface Extent {
  /** The answers that it leads to. By default, all. */
  readonly kinds?: readonly Answer['kind'][];
  /** Whether an earlier part has derived the general solution. */
  readonly isResumed?: boolean;
  readonly namesEquation?: boolean;
}

function needed(sections: readonly Section[], { kinds, isResumed }: Extent): readonly Section[] {
  const isFitted = !kinds || kinds.includes('fitted');
  const fitting = sections.filter(({ towards }) => towards === 'fitted');
  if (isFitted) return isResumed && fitting.length > 0 ? fitting : sections;
  return sections.filter(({ towards }) => !towards || kinds.includes(towards));
}

export function derivationBlocks(report: Report, method: Method, extent: Extent = {}): OutputBlock[] | Refusal {
  const { kinds, namesEquation } = extent;
  const sections = report.derivation(report.usable(method));
  if (isRefusal(sections)) return sections;
  const assumptions = report.provisos(kinds?.at(-1));
  return [
    ...(namesEquation ? [{ prose: prose`Consider ${report.asRead.join(',\\ ')}.` }] : []),
    ...toBlocks(needed(sections, extent)),
    ...(isInSI(report) ? [{ prose: ['All values are in SI units.'] }] : []),
    ...(assumptions.length > 0 ? [{ prose: prose`This assumes ${listed(assumptions)}.` }] : []),
  ];
}

/** Puts the label of a part before the first words. */
export function labelled(label: string | undefined, blocks: readonly OutputBlock[]): OutputBlock[] {
  const [first, ...rest] = blocks;
  if (!label) return [...blocks];
  return first && 'prose' in first
    ? [{ prose: [`${label} `, ...first.prose] }, ...rest]
    : [{ prose: [label] }, ...blocks];
}
