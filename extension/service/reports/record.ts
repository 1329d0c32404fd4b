// The JSON of `solve` and `scan`. It is public: later releases only add to it.
import { type SpectrumTelling } from '../../render/routes/spectrum';
import { isRefusal, type Refusal, type RefusalCode } from '../../latex/refusal';
import type { Answer, Part } from '../../render/answers';
import { proseText } from '../../render/prose';
import type { Report } from './report';

interface Spelling {
  readonly latex: string;
  readonly text: string;
  readonly approximate?: true;
  /** In LaTeX, what the names in `latex` stand for. */
  readonly where?: readonly string[];
  /** Whether `latex` and `text` are a whole relation, and not the value of the unknown. */
  readonly implicit?: true;
  /** In LaTeX, what must be true for it to be a solution. */
  readonly provided?: readonly string[];
  /** In LaTeX, where a fitted solution holds. */
  readonly interval?: string;
  /** The further solutions that meet the same conditions. */
  readonly others?: readonly Spelling[];
}

type SolutionRecord = { readonly unknown: string; readonly others?: readonly Spelling[] } & Partial<
  Record<Answer['kind'], Spelling>
>;

type EigenvalueRecord = Spelling & { readonly eigenfunctions: readonly Spelling[] };

export type ResultRecord =
  | { readonly status: 'refused'; readonly error: { readonly code: RefusalCode; readonly message: string } }
  | {
      readonly status: 'solved';
      readonly variable: string;
      readonly constants: readonly string[];
      readonly assumptions: readonly string[];
      readonly solutions: readonly SolutionRecord[];
      /** Of a boundary problem with a parameter. `solutions` are then for its other values. */
      readonly eigenvalues?: readonly EigenvalueRecord[];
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

const unlessEmpty = <T>(list: readonly T[] | undefined) => (list?.length ? list : undefined);

function spellingOf({ name, latex, text, isImplicit, provided, interval }: Part, answer: Answer): Spelling {
  return {
    latex: isImplicit ? `${name} = ${latex}` : latex,
    text: text(),
    approximate: answer.relation === '=' && !answer.isTruncated ? undefined : true,
    where: unlessEmpty(answer.definitions.flatMap(({ formulas }) => formulas)),
    implicit: isImplicit || undefined,
    provided: unlessEmpty(provided),
    interval,
  };
}

function solutionRecords(unknowns: readonly string[], answers: readonly Answer[]): SolutionRecord[] {
  return unknowns.map((unknown, index) => {
    const [particular, general, fitted] = (['particular', 'general', 'fitted'] as const).map((kind) => {
      const answer = answers.find((candidate) => candidate.kind === kind);
      const part = answer?.parts[index];
      return (
        part && {
          own: spellingOf(part, answer),
          others: unlessEmpty(answer.others?.map((other) => spellingOf(other, answer))),
        }
      );
    });
    return {
      unknown,
      particular: particular?.own,
      general: general?.own,
      others: general?.others,
      fitted: fitted && { ...fitted.own, others: fitted.others },
    };
  });
}

function eigenvalueRecords({ eigenvalue, eigenfunctions, lowest, range }: SpectrumTelling): EigenvalueRecord[] {
  const spelled = ({ latex, text }: Part) => ({ latex, text: text() });
  return [
    { ...spelled(eigenvalue), where: [range], eigenfunctions: eigenfunctions.map(spelled) },
    ...(lowest ? [{ ...spelled(lowest[0]), eigenfunctions: [spelled(lowest[1])] }] : []),
  ];
}

function ownRecord(report: Report | Refusal): ResultRecord {
  if (isRefusal(report)) return { status: 'refused', error: { code: report.code, message: report.message } };
  const { reading, remarks, inLetters } = report;
  const { generic: account = report.account, telling } = report.account.spectrum ?? {};
  const unknowns = 'unknowns' in reading ? reading.unknowns.map(({ name }) => name) : ['y'];
  const cases = account
    .specialCases()
    .map(({ condition, name, answers: own }) => ({ condition, name, solutions: solutionRecords(unknowns, own) }));
  return {
    status: 'solved',
    variable: reading.variable.name,
    constants: account.constants,
    assumptions: account.assumptions(),
    solutions: solutionRecords(unknowns, account.answers),
    eigenvalues: telling && eigenvalueRecords(telling),
    cases: unlessEmpty(cases),
    notes: unlessEmpty(remarks.map(proseText)),
    symbolic: inLetters && ownRecord(inLetters),
  };
}

export function toRecord(report: Report | Refusal): ResultRecord {
  const record = ownRecord(report);
  const parts = isRefusal(report) ? [] : report.parts.map((each) => ({ part: each.name, ...ownRecord(each.report) }));
  return parts.length > 0 && record.status === 'solved' ? { ...record, parts } : record;
}
