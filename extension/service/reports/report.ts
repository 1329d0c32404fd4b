// One equation, solved and put into words. Every feature is a view of this.
import { asksForGeneral } from '../sheet/task';
import { typedLabel } from '../../outline/part-names';
import { namedMethods } from './named-method';
import type { Prose } from '../../document/model';
import { budgeted } from '../../equation/guard';
import { isRefusal, refusal, type Refusal } from '../../latex/refusal';
import type { Block } from '../../outline/block';
import type { Finding } from '../../problem/find';
import { pose } from '../../problem/pose';
import { isZeroAnswer, type Answer } from '../../render/answers';
import { givensRemarks } from '../../render/givens';
import { prose } from '../../render/prose';
import { readingLatex } from '../../render/reading';
import { whereClause } from '../../render/remarks';
import type { Section } from '../../render/steps/sections';
import type { Style } from '../../render/style';
import { accountOf } from '../accounts';
import type { Account, Route } from '../accounts/account';
import type { OpenDocument } from '../document';
import { lookFor } from './habits';
import type { AnswerKind, Method, Offer, Settings } from '../protocol';
import { obstacleTo } from './routes';

const LABELS: Record<AnswerKind, string> = {
  fitted: 'Solution that meets the conditions',
  particular: 'Particular solution',
  general: 'General solution',
};

/** The label that an item has in the text, or else its place. The problem before its parts change it has none. */
function partName(part: Block | undefined, index: number): string {
  if (!part) return '';
  const label = typedLabel(part);
  return label ? `(${label})` : String(part.ordinal ?? index + 1);
}

export class Report {
  #routes?: Route[];

  private constructor(
    readonly finding: Finding,
    readonly reading: Exclude<Finding['result'], Refusal>,
    readonly account: Account,
    private readonly open: OpenDocument,
    private readonly reportOn: (other: Finding) => Report | Refusal,
  ) {}

  /** `orSeries` is whether the first terms of a series will do where there is no closed form. */
  static of(finding: Finding, open: OpenDocument, settings: Settings, orSeries = true): Report | Refusal {
    const { result } = finding;
    if (isRefusal(result)) return result;
    const account = accountOf(result, lookFor(settings, open.habits, result, finding.equation?.values), orSeries);
    return isRefusal(account)
      ? account
      : new Report(finding, result, account, open, (other) => Report.of(other, open, settings, orSeries));
  }

  get style(): Style {
    return this.account.style;
  }

  get answers(): readonly Answer[] {
    return this.account.answers;
  }

  get isEquation(): boolean {
    return this.finding.isEquation;
  }

  /** The same problem without the values that its text gives, if it has some and can be solved so. */
  get inLetters(): Report | undefined {
    const { inLetters: equation } = this.finding;
    const result = equation && pose(equation);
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

  /**
   * The answers worth showing. That zero solves a homogeneous equation is not, nor is one solution of a nonlinear equation.
   * The most specific comes first, unless the text asks for the general one.
   */
  get shown(): Answer[] {
    const isIdle = (answer: Answer) =>
      answer.kind === 'particular' && (this.account.isNonlinear || isZeroAnswer(answer));
    const shown = this.answers.filter((answer, index) => index === 0 || !isIdle(answer));
    const isReversed =
      shown[0]?.kind === 'particular' && shown.length > 1 && asksForGeneral(this.open.outline, this.finding.span.start);
    return isReversed ? shown.reverse() : shown;
  }

  /** The equation as read, and its conditions. */
  get asRead(): string[] {
    return readingLatex(this.reading, this.style);
  }

  get assumptions(): string[] {
    return this.account.assumptions();
  }

  /** What holds for the problem as a whole. */
  get remarks(): Prose[] {
    const { equation } = this.finding;
    return [...this.account.remarks(), ...(equation ? givensRemarks(equation) : [])].filter(({ length }) => length > 0);
  }

  /** Whether its remarks tell what its text gave, without which the first answer cannot be understood. */
  get hasGivens(): boolean {
    const { equation, others } = this.finding;
    return !!(others ?? equation?.values ?? equation?.units ?? equation?.unsettled?.length);
  }

  get routes(): Route[] {
    return (this.#routes ??= this.account.routes());
  }

  get offers(): Offer[] {
    const title = (kind: AnswerKind) => (!this.isEquation ? 'Insert value' : `Insert ${LABELS[kind].toLowerCase()}`);
    // An expression that the text goes on to equate with something needs no second value.
    const valued = !this.isEquation && this.reading.members.every(({ span }) => span.end < this.finding.span.end);
    return [
      ...(valued ? [] : this.shown).map(({ kind }) => ({ what: kind, title: title(kind) })),
      { what: 'derivation', title: 'Insert derivation' },
    ];
  }

  /** What one kind of answer relies on, or by default all of them, and where it holds. */
  provisos(kind?: Answer['kind']): string[] {
    return [...this.account.assumptions(kind), ...this.account.domain(kind)];
  }

  label(answer: Answer): string {
    const { part, others } = this.finding;
    const ofPart =
      others && part && (answer === this.shown[0] || this.finding.inLetters) ? `, part ${partName(part, 0)}` : '';
    return this.isEquation ? (answer.title ?? LABELS[answer.kind]) + ofPart : 'Value';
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
    const message =
      'No conditions were found. Write them after the equation, as in y(0) = 1, in the same exercise or paragraph.';
    return this.account.missing(kind) ?? refusal('conditions', message, span);
  }

  /** Why no answer meets the conditions that were given. */
  get unmetConditions(): Refusal | undefined {
    return this.answers.some(({ kind }) => kind === 'fitted') ? undefined : this.account.missing('fitted');
  }

  /** The meaning of an answer's names, and its other forms. */
  notes(answer: Answer, otherForms = true): Prose[] {
    const where = whereClause(answer);
    return [...(where.length > 0 ? [prose`${where}.`] : []), ...(otherForms ? this.account.otherForms(answer) : [])];
  }

  cases(answer: Answer): Prose[] {
    return this.account.caseNotes(answer);
  }

  /** The route that its text asks for, if that applies. */
  get namedRoute(): Route | undefined {
    return namedMethods(this.open.outline, this.finding.formula).find((each) => this.routes.includes(each));
  }

  /** Refuses a route that does not apply. The default is one that the text names, if it does. */
  derivation(method: Method): Section[] | Refusal {
    const { span } = this.reading;
    const obstacle = method === 'auto' ? undefined : obstacleTo(method, this.routes);
    if (obstacle) return refusal('method', obstacle, span);
    return budgeted(span, () => this.account.derivation(method === 'auto' ? this.namedRoute : method));
  }

  /** The method of the settings, which cannot suit every equation, or else the default. */
  usable(method: Method): Method {
    return method === 'auto' || obstacleTo(method, this.routes) ? 'auto' : method;
  }
}
