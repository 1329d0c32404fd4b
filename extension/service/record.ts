// The JSON of `solve` and `scan`. It is public: later releases only add to it.
import { isRefusal, type Refusal, type RefusalCode } from '../latex/refusal';
import { answersOf, type Answer } from '../render/answers';
import { constantNames } from '../render/names';
import { proseText } from '../render/prose';
import { relationLatex } from '../render/relation';
import { caseName } from '../render/remarks';
import type { Report } from './report';

interface Spelling {
  readonly latex: string;
  readonly text: string;
  readonly approximate?: true;
  /** In LaTeX, what the names in `latex` stand for. */
  readonly where?: readonly string[];
}

type SolutionRecord = { readonly unknown: string } & Partial<Record<Answer['kind'], Spelling>>;

export type ResultRecord =
  | { readonly status: 'refused'; readonly error: { readonly code: RefusalCode; readonly message: string } }
  | {
      readonly status: 'solved';
      readonly variable: string;
      readonly constants: readonly string[];
      readonly assumptions: readonly string[];
      readonly solutions: readonly SolutionRecord[];
      readonly cases?: readonly {
        readonly condition: string;
        readonly name?: string;
        readonly solutions: readonly SolutionRecord[];
      }[];
      readonly notes?: readonly string[];
      /** The same without the values that the text gives. */
      readonly symbolic?: ResultRecord;
      /** Where items give the equation different conditions or values: all of them. The rest of the record is the first. */
      readonly parts?: readonly (ResultRecord & { readonly part: string })[];
    };

function solutionRecords(unknowns: readonly string[], answers: readonly Answer[]): SolutionRecord[] {
  return unknowns.map((unknown, index) => {
    const spelling = (kind: Answer['kind']): Spelling | undefined => {
      const answer = answers.find((candidate) => candidate.kind === kind);
      const part = answer?.parts[index];
      if (!answer || !part) return undefined;
      const where = answer.definitions.flatMap(({ formulas }) => formulas);
      return {
        latex: part.latex,
        text: part.text(),
        approximate: answer.relation === '=' ? undefined : true,
        where: where.length > 0 ? where : undefined,
      };
    };
    return { unknown, particular: spelling('particular'), general: spelling('general'), fitted: spelling('fitted') };
  });
}

function ownRecord(report: Report | Refusal): ResultRecord {
  if (isRefusal(report)) return { status: 'refused', error: { code: report.code, message: report.message } };
  const { reading, style, answers, solved, assumptions, remarks } = report;
  const unknowns = reading.kind === 'expression' ? ['y'] : reading.unknowns.map(({ name }) => name);
  const general = reading.kind !== 'expression' && answers.some(({ kind }) => kind === 'general');
  const cases = (solved?.cases.cases ?? []).map((special) => ({
    condition: relationLatex(special.when, style),
    name: caseName(special) || undefined,
    solutions: solutionRecords(unknowns, answersOf(special.solution, style)),
  }));
  const notes = remarks.map(proseText);
  const { inLetters } = report;
  return {
    status: 'solved',
    variable: reading.variable.name,
    constants: general ? constantNames(reading.operator.degree, style) : [],
    assumptions,
    solutions: solutionRecords(unknowns, answers),
    cases: cases.length > 0 ? cases : undefined,
    notes: notes.length > 0 ? notes : undefined,
    symbolic: inLetters && ownRecord(inLetters),
  };
}

export function toRecord(report: Report | Refusal): ResultRecord {
  const record = ownRecord(report);
  const parts = isRefusal(report) ? [] : report.parts.map((each) => ({ part: each.name, ...ownRecord(each.report) }));
  return parts.length > 0 && record.status === 'solved' ? { ...record, parts } : record;
}
