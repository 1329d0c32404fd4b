// One equation, solved and put into words. Every feature is a view of this.
import { intervalLatex } from '../render/interval';
import type { Block } from '../outline/block';
import { givensRemarks } from '../render/givens';
import { classify } from '../problem/classify';
import { oncePerObject } from '../algebra/once-per-object';
import { toModes } from '../algebra/functions/modes';
import type { Prose } from '../document/model';
import { isRefusal, refusal, type Refusal } from '../latex/refusal';
import type { Finding } from '../problem/find';
import { guard } from '../equation/guard';
import type { OperatorExpression, Problem } from '../problem/problem';
import { amplitudePhase } from '../render/amplitude-phase';
import { answersOf, isZeroAnswer, valueAnswer, type Answer } from '../render/answers';
import { listed, prose } from '../render/prose';
import { readingLatex } from '../render/reading';
import {
  assumptionsLatex,
  caseNotes,
  fitRemark,
  premiseRemark,
  reachRemarks,
  unwrittenRemark,
  whereClause,
} from '../render/remarks';
import { derivationOf, evaluationOf } from '../render/steps/derivation';
import type { Section } from '../render/steps/sections';
import { styleFor, type Style } from '../render/style';
import { findCases, type Cases } from '../solver/cases';
import { routesFor, type Route } from '../solver/derive';
import type { Solution } from '../solver/solution';
import { solve } from '../solver/solve';
import type { OpenDocument } from './document';
import { lookFor } from './habits';
import type { AnswerKind, Method, Offer, Settings } from './protocol';
import { obstacleTo } from './routes';

interface Solved {
  readonly solution: Solution;
  readonly cases: Cases;
}

const LABELS: Record<AnswerKind, string> = {
  fitted: 'Solution that meets the conditions',
  particular: 'Particular solution',
  general: 'General solution',
};

/** The label that an item has in the text, or else its place. The problem before its parts change it has none. */
function partName(part: Block | undefined, index: number): string {
  if (!part) return '';
  const [label] = /(?<![\\\w])(?:\d+|[a-z]|[ivx]+)(?!\w)/i.exec(part.landmark?.title ?? '') ?? [];
  return label ? `(${label})` : String(part.ordinal ?? index + 1);
}

const solveOnce = oncePerObject((problem: Problem): Solved | Refusal =>
  guard(problem.span, () => {
    const solution = solve(problem);
    return isRefusal(solution) ? solution : { solution, cases: findCases(solution) };
  }),
);

export class Report {
  readonly answers: readonly Answer[];
  #routes?: Route[];

  private constructor(
    readonly finding: Finding,
    readonly reading: Problem | OperatorExpression,
    readonly style: Style,
    private readonly reportOn: (other: Finding) => Report | Refusal,
    /** Absent for an expression that is not a single inverse. */
    readonly solved?: Solved,
  ) {
    this.answers =
      reading.kind === 'expression'
        ? [valueAnswer(reading.value, style)]
        : solved
          ? answersOf(solved.solution, style)
          : [];
  }

  static of(finding: Finding, open: OpenDocument, settings: Settings): Report | Refusal {
    const { result } = finding;
    if (isRefusal(result)) return result;
    const found = result.kind === 'expression' ? undefined : solveOnce(result);
    if (isRefusal(found)) return found;
    return guard(
      result.span,
      () =>
        new Report(
          finding,
          result,
          styleFor(result, lookFor(settings, open.habits, result, finding.equation?.values)),
          (other) => Report.of(other, open, settings),
          found,
        ),
    );
  }

  get isEquation(): boolean {
    return this.finding.isEquation;
  }

  /** The same problem without the values that its text gives, if it has some and can be solved so. */
  get inLetters(): Report | undefined {
    const { inLetters: equation } = this.finding;
    const result = equation && classify(equation);
    const report =
      result && this.reportOn({ ...this.finding, result, equation, inLetters: undefined, others: undefined });
    return isRefusal(report) ? undefined : report;
  }

  /** One for each part of the problem, with this one first. None if it has no parts. */
  get parts(): { readonly name: string; readonly report: Report | Refusal }[] {
    const { others = [] } = this.finding;
    const all = others.length > 0 ? [this.finding, ...others] : [];
    return all.map((finding, k) => ({
      name: partName(finding.part, k),
      report: k === 0 ? this : this.reportOn(finding),
    }));
  }

  /** The answers worth showing: that zero solves a homogeneous equation is not. */
  get shown(): Answer[] {
    return this.answers.filter((answer, index) => index === 0 || answer.kind !== 'particular' || !isZeroAnswer(answer));
  }

  /** The equation as read, and its conditions. */
  get asRead(): string[] {
    return readingLatex(this.reading, this.style);
  }

  get assumptions(): string[] {
    return this.solved ? assumptionsLatex(this.solved.solution, this.solved.cases, this.style) : [];
  }

  /** What holds for the problem as a whole. */
  get remarks(): Prose[] {
    if (!this.solved) return [];
    const { assumptions, style } = this;
    const { solution } = this.solved;
    const all = [
      premiseRemark(solution, assumptions, style),
      fitRemark(solution, style),
      ...reachRemarks(solution, style),
      unwrittenRemark(solution, style),
      ...(this.finding.equation ? givensRemarks(this.finding.equation) : []),
    ];
    return all.filter((remark) => remark.length > 0);
  }

  /** Whether its remarks tell what its text gave, without which the first answer cannot be understood. */
  get hasGivens(): boolean {
    const { equation, others } = this.finding;
    return !!(others ?? equation?.values ?? equation?.units ?? equation?.unsettled?.length);
  }

  get routes(): Route[] {
    return this.solved ? (this.#routes ??= routesFor(this.solved.solution)) : [];
  }

  get offers(): Offer[] {
    const title = (kind: AnswerKind) =>
      !this.isEquation ? 'Insert value' : kind === 'fitted' ? 'Insert fitted solution' : `Insert ${kind} solution`;
    // An expression that the text goes on to equate with something needs no second value.
    const valued = !this.isEquation && this.reading.members.every(({ span }) => span.end < this.finding.span.end);
    return [
      ...(valued ? [] : this.shown).map(({ kind }) => ({ what: kind, title: title(kind) })),
      { what: 'derivation', title: 'Insert derivation' },
    ];
  }

  /** What one kind of answer relies on, or by default all of them, and where it holds. */
  provisos(kind?: Answer['kind']): string[] {
    const { solved, style } = this;
    if (!solved) return [];
    return [
      ...assumptionsLatex(solved.solution, solved.cases, style, kind),
      ...intervalLatex(solved.solution.problem, style),
    ];
  }

  label(answer: Answer): string {
    const { part, others } = this.finding;
    const ofPart =
      others && part && (answer === this.answers[0] || this.finding.inLetters) ? `, part ${partName(part, 0)}` : '';
    return this.isEquation ? LABELS[answer.kind] + ofPart : 'Value';
  }

  answer(kind: AnswerKind): Answer | Refusal {
    const found = this.answers.find((answer) => answer.kind === kind);
    if (found) return found;
    const { span } = this.reading;
    if (!this.isEquation)
      return refusal(
        'unsupported',
        'This is an operator expression, not an equation. Its value is inserted as the particular solution.',
        span,
      );
    const fit = this.solved?.solution.fit;
    if (kind === 'general')
      return refusal(
        'unsupported',
        'The roots of the operator cannot be written with these parameters, so there is only a particular solution.',
        span,
      );
    if (isRefusal(fit)) return fit;
    const message = fit
      ? 'No solution meets these conditions.'
      : 'No conditions were found. Write them after the equation, as in y(0) = 1, in the same exercise or paragraph.';
    return refusal('conditions', message, span);
  }

  /** The meaning of an answer's names, and its other forms. */
  notes(answer: Answer, otherForms = true): Prose[] {
    const where = whereClause(answer);
    const value =
      otherForms && answer.kind === 'particular' && answer.parts.length === 1
        ? this.solved?.solution.particular[0]?.onlyClosed
        : undefined;
    const polar =
      value &&
      guard(this.reading.span, () =>
        amplitudePhase(
          value,
          this.reading.kind !== 'expression' && toModes(this.reading.forcing.closed)[0]?.cosine.isZero()
            ? 'sin'
            : 'cos',
          this.style,
        ),
      );
    return [
      ...(where.length > 0 ? [prose`${where}.`] : []),
      ...(polar && !isRefusal(polar)
        ? [
            prose`In amplitude and phase${value?.scalars.some(({ parameters }) => parameters.length > 0) ? [', for positive parameters'] : []}, ${polar.latex}, with ${listed(polar.phase)}.`,
          ]
        : []),
    ];
  }

  cases(answer: Answer): Prose[] {
    return this.solved ? caseNotes(answer, this.solved.cases, this.style) : [];
  }

  /** Refuses a route that does not apply. */
  derivation(method: Method): Section[] | Refusal {
    const { reading, style, solved: found } = this;
    const obstacle = method === 'auto' ? undefined : obstacleTo(method, this.routes);
    if (obstacle) return refusal('method', obstacle, reading.span);
    return guard(reading.span, () => {
      if (reading.kind === 'expression') return evaluationOf(reading, style);
      return found ? derivationOf(found.solution, method === 'auto' ? undefined : method, style) : [];
    });
  }

  /** The method of the settings, which cannot suit every equation, or else the default. */
  usable(method: Method): Method {
    return obstacleTo(method, this.routes) ? 'auto' : method;
  }
}
