import type { Formula } from '../document/model';
import { formulasIn } from '../document/read';
import { countLeading, search } from '../document/text';
import type { Span } from '../latex/span';
import type { Block } from './block';
import type { Passage, Sentence } from './passage';
import type { Words } from './words';

/** Where a formula stands, and what the words round it say. The formula may be a selection, and none of the document's. */
export class Context {
  /** How many of the passage's formulas end before this one. */
  private readonly position: number;
  /** How many start before its end. */
  private readonly next: number;
  #sentence?: Sentence;
  #lead?: Words;
  #opening?: Words;

  constructor(
    readonly formula: Formula,
    readonly passage: Passage,
    readonly block: Block,
    private readonly text: string,
  ) {
    this.position = countLeading(passage.formulas, ({ span }) => span.end <= formula.span.start);
    this.next = countLeading(passage.formulas, ({ span }) => span.start < formula.span.end);
  }

  get sentence(): Sentence {
    return (this.#sentence ??= this.passage.sentenceAt(this.formula.span.start));
  }

  /** So many formulas of the passage before this one, the nearest first. */
  before(count: number): Formula[] {
    return this.passage.formulas.slice(Math.max(0, this.position - count), this.position).reverse();
  }

  after(count: number): Formula[] {
    return this.passage.formulas.slice(this.next, this.next + count);
  }

  /** The formula of the passage that is so many places after this one, or before it if `places` is negative. */
  beside(places: number): Formula | undefined {
    const index = places < 0 ? this.position + places : this.next + places - 1;
    return index < 0 ? undefined : this.passage.formulas[index];
  }

  between(first: Span, second: Span): Words {
    return this.passage.wordsIn(first.end, second.start);
  }

  /** The words of its sentence that lead up to it, since the last formula. */
  get lead(): Words {
    const start = Math.max(this.sentence.span.start, this.beside(-1)?.span.end ?? 0);
    return (this.#lead ??= this.passage.wordsIn(start, this.formula.span.start));
  }

  /** The words of its sentence that follow it, up to the next formula. */
  get tail(): Words {
    const end = Math.min(this.sentence.span.end, this.beside(1)?.span.start ?? Infinity);
    return this.passage.wordsIn(this.formula.span.end, end);
  }

  /** All the words of its sentence before it. */
  get opening(): Words {
    return (this.#opening ??= this.passage.wordsIn(this.sentence.span.start, this.formula.span.start));
  }

  /** All the words of its sentence after it. */
  get closing(): Words {
    return this.passage.wordsIn(this.formula.span.end, this.sentence.span.end);
  }

  /** Its sentence and so many on each side, as far as `within` and the passage go. */
  private spanOfSentences(reach: number, within: Span = this.passage.span): Span {
    const { index } = this.sentence;
    const start = this.passage.sentence(Math.max(0, index - reach))?.span.start ?? 0;
    const end = this.passage.sentence(index + reach)?.span.end ?? this.passage.span.end;
    return { start: Math.max(start, within.start), end: Math.min(end, within.end) };
  }

  /** The formulas of its sentence and of so many on each side. */
  formulasNear(reach: number): readonly Formula[] {
    return formulasIn(this.passage.formulas, this.spanOfSentences(reach));
  }

  /** The words of its sentence, and of the one on each side in its block. */
  get adjacent(): Words {
    const { start, end } = this.spanOfSentences(1, this.block);
    return this.passage.wordsIn(start, end);
  }

  /** The words of its sentence and of a few on each side, which show what the text is about. */
  get topic(): Words {
    const { start, end } = this.spanOfSentences(3);
    return this.passage.wordsIn(start, end);
  }

  /** Whether a colon or a dash follows it, as in a list of symbols and their meanings. */
  get isGlossed(): boolean {
    return !!search(/\s*[:：–—]/y, this.text, this.formula.span.end);
  }

  inOneParagraph(a: Span, b: Span): boolean {
    return this.passage.paragraphAt(a.start) === this.passage.paragraphAt(b.start);
  }
}
