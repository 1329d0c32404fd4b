import { oncePerFormula } from '../document/once-per-formula';
import { isIgnored } from '../equation/directive';
import { budgeted } from '../equation/guard';
import type { Document, Formula, Source } from '../document/model';
import { formulaOfText, macrosAt, readDocument } from '../document/read';
import { isRefusal, refusal, type Refusal } from '../latex/refusal';
import { touches, type Span } from '../latex/span';
import { Outline, type OutlineMemory } from '../outline/outline';
import { findProblems, type Finding } from '../problem/find';
import { particularSolution } from '../solver/particular';
import { afterQuestions, arePaired } from './answer-key';
import { documentHabits, type Habits } from './reports/habits';

/** In UTF-16 code units. */
export const LONGEST_DOCUMENT = 20_000_000;

const findingsOf = oncePerFormula((formula, outline: Outline): readonly Finding[] => {
  const found = budgeted(formula.body, () => findProblems(outline, formula, particularSolution));
  return isRefusal(found)
    ? [{ formula, span: formula.body, result: found, isEquation: true, quiet: isIgnored(formula) }]
    : found;
});

interface Memory extends OutlineMemory {
  /** That of the document after its exercises. */
  checked?: OutlineMemory;
}

/** One version of a document. Each formula is read when it is first asked for, and only once. */
export class OpenDocument {
  readonly document: Document;
  /** Why the document was not read at all. */
  readonly refused?: Refusal;
  #habits?: Habits;
  #outline?: Outline;
  #checked?: { readonly open: OpenDocument; readonly start: number };

  /** `memory` is shared with the document's other versions. */
  constructor(
    private readonly source: Source,
    readonly memory: Memory = {},
  ) {
    if (source.text.length > LONGEST_DOCUMENT) {
      this.refused = refusal('limit', `Too large: the limit on a file's size is ${LONGEST_DOCUMENT} characters.`, {
        start: 0,
        end: 0,
      });
    }
    this.document = readDocument(this.refused ? { ...source, text: '' } : source);
  }

  /** The same file with another text, to see what an edit would do. */
  withText(text: string): OpenDocument {
    return new OpenDocument({ ...this.source, text });
  }

  get outline(): Outline {
    return (this.#outline ??= new Outline(this.document, this.memory));
  }

  /** The text in which its answers are checked, and where it starts there: after its exercises, if those are in another file. */
  get checked(): { readonly open: OpenDocument; readonly start: number } {
    if (this.#checked) return this.#checked;
    const { source } = this;
    const open =
      source.questions && new OpenDocument(afterQuestions(source, source.questions), (this.memory.checked ??= {}));
    const start = open ? open.document.text.length - source.text.length : 0;
    return (this.#checked =
      open && !open.refused && arePaired(open.outline, start) ? { open, start } : { open: this, start: 0 });
  }

  get habits(): Habits {
    return (this.#habits ??= documentHabits(this.outline));
  }

  findingsIn(formula: Formula): readonly Finding[] {
    return findingsOf(formula, this.outline);
  }

  formulaAt(selection: Span): Formula | undefined {
    const touching = this.document.formulas.filter(({ span }) => touches(span, selection));
    return touching.find(({ span }) => span.start < selection.end && selection.start < span.end) ?? touching.at(-1);
  }

  /** The finding that the cursor is in, or else the last before it in the same formula, whose conditions it may be in. */
  private nearest(formula: Formula, { start, end }: Span): Finding | undefined {
    const findings = this.findingsIn(formula);
    return (
      findings.find(({ span }) => start <= span.end && span.start <= end) ??
      findings.findLast(({ span }) => span.start <= start) ??
      findings[0]
    );
  }

  /** Text that is no formula of the document's, or only part of one, read by itself. */
  findingInText({ start, end }: Span, host?: Formula): Finding | undefined {
    const own = formulaOfText(
      this.document.text.slice(start, end),
      start,
      host?.macros ?? macrosAt(this.document, start),
    );
    const formula = {
      ...own,
      display: host?.display ?? own.display,
      directives: host?.directives ?? [],
    };
    return this.findingsIn(formula)[0];
  }

  /** What the user means by a cursor or a selection. */
  findingsAt(selection: Span): readonly [Finding, ...Finding[]] | Refusal {
    if (this.refused) return this.refused;
    const host = this.formulaAt(selection);
    const selected = selection.end > selection.start;
    const covered = selected
      ? this.document.formulas
          .filter(({ span }) => touches(span, selection))
          .flatMap((formula) => this.findingsIn(formula))
      : [];
    const whole = covered.filter(({ span }) => selection.start <= span.start && span.end <= selection.end);
    const meant = whole.filter(({ result, quiet }) => !quiet && !isRefusal(result));
    const first = meant[0] ?? whole[0];
    if (first) return [first, ...meant.slice(1)];
    const around = host && this.nearest(host, selection);
    // Part of an equation is still that equation, unless the whole cannot be solved.
    const found =
      selected && (!around || isRefusal(around.result)) ? (this.findingInText(selection, host) ?? around) : around;
    if (found) return [found];
    const message =
      host || selected
        ? 'No differential equation or operator expression was found here.'
        : 'Put the cursor in a formula, or select an equation.';
    return refusal('no-equation', message, host?.span ?? selection);
  }

  /** The equation there, if it is meant as one, whether or not it can be solved. */
  posedAt(selection: Span): Finding | undefined {
    const found = this.findingsAt(selection);
    return isRefusal(found) ? undefined : found.find(({ quiet, isEquation }) => !quiet && isEquation);
  }

  /** The same for passive features, which say nothing unless there is something to offer. */
  offeredAt(selection: Span): Finding | undefined {
    const found = this.findingsAt(selection);
    return isRefusal(found) ? undefined : found.find(({ quiet, result }) => !quiet && !isRefusal(result));
  }
}
