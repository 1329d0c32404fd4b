// A passage runs from one heading, exercise, example, theorem or frame to the next. It is all that the reading of a
// formula may see, and so all that an edit can make stale.
import type { Document, Formula } from '../document/model';
import { formulasIn } from '../document/read';
import { countBelow, countLeading } from '../document/text';
import type { Span } from '../latex/span';
import type { Block } from './block';
import { referencesIn } from './labels';
import { readProse, type Hole, type ReadProse } from './prose';
import { Words } from './words';

/** What stays the same, from one version of a document to the next, for as long as a passage does. */
export interface Content {
  readonly id: number;
  /** With offsets from the passage's start. */
  prose?: ReadProse;
  references?: readonly string[];
}

export interface Sentence {
  readonly index: number;
  readonly span: Span;
  readonly formulas: readonly Formula[];
  readonly words: Words;
  readonly isQuestion: boolean;
}

export class Passage {
  readonly formulas: readonly Formula[];
  #content?: Content;
  #bounds?: readonly number[];
  readonly #sentences = new Map<number, Sentence>();

  /** `text` is the document's, normalised. `contentOf` gives the one `Content` of all passages with a key. */
  constructor(
    readonly index: number,
    readonly span: Span,
    /** The blocks that hold its start, and those that start in it. */
    readonly blocks: readonly Block[],
    private readonly document: Document,
    private readonly text: string,
    private readonly edges: readonly number[],
    private readonly contentOf: (key: string) => Content,
  ) {
    this.formulas = formulasIn(document.formulas, span);
  }

  private get holes(): Hole[] {
    const { hidden } = this.document;
    const { start: origin, end: last } = this.span;
    const upTo = (offset: number) => countLeading(hidden, ({ start }) => start < offset);
    const hole = ({ start, end }: Span, body?: Span): Hole => ({ start: start - origin, end: end - origin, body });
    const formulas = this.formulas.map(({ span, body }) => hole(span, hole(body)));
    const others = hidden.slice(upTo(origin), upTo(last)).map((span) => hole(span));
    return others.length > 0 ? [...formulas, ...others].sort((a, b) => a.start - b.start) : formulas;
  }

  private get ownEdges(): readonly number[] {
    const { edges, span } = this;
    return edges.slice(countBelow(edges, span.start + 1), countBelow(edges, span.end));
  }

  /** Two passages with the same content read the same, given the same macros. */
  get content(): Content {
    if (this.#content) return this.#content;
    const { start, end } = this.span;
    const place = (offset: number) => Math.max(-1, offset - start);
    let facts = `${this.document.definitions.countAt(start)}\n`;
    for (const hole of this.holes) facts += `${hole.start}-${hole.end},`;
    for (const edge of this.ownEdges) facts += `${edge - start},`;
    for (const { role, start: from, question } of this.blocks)
      facts += `${role} ${place(from)}${question ? ` ${question.role} ${place(question.start)}` : ''},`;
    for (const { directives } of this.formulas) facts += `${directives.map(({ text }) => text).join()}\n`;
    return (this.#content = this.contentOf(facts + this.text.slice(start, end)));
  }

  private get prose(): ReadProse {
    return (this.content.prose ??= readProse(this.text.slice(this.span.start, this.span.end), this.holes));
  }

  forgetWords(): void {
    if (this.#content) this.#content.prose = undefined;
    this.#sentences.clear();
  }

  /** The words that start between two offsets of the document. */
  wordsIn(start: number, end: number): Words {
    const { prose } = this;
    const origin = this.span.start;
    return new Words(prose, countBelow(prose.starts, start - origin), countBelow(prose.starts, end - origin));
  }

  /** Where the last word before an offset starts, if the passage has one. */
  lastWordBefore(offset: number): number | undefined {
    const { starts } = this.prose;
    const start = starts[countBelow(starts, offset - this.span.start) - 1];
    return start === undefined ? undefined : this.span.start + start;
  }

  /** The labels that a part of it, or all of it, may refer to. */
  referencesIn(span?: Span): readonly string[] {
    const { start, end } = span ?? this.span;
    return span
      ? referencesIn(this.text.slice(start, end))
      : (this.content.references ??= this.referencesIn(this.span));
  }

  /** Counts the blank lines before an offset. */
  paragraphAt(offset: number): number {
    return countBelow(this.prose.paragraphs, offset - this.span.start + 1);
  }

  /** Where each sentence starts, and where the last ends. What has no word and no formula is no sentence. */
  private get bounds(): readonly number[] {
    if (this.#bounds) return this.#bounds;
    const { start, end } = this.span;
    const all = [start, ...this.prose.stops.map((stop) => start + stop), ...this.ownEdges].sort((a, b) => a - b);
    const hasContent = (from: number, to: number) =>
      this.wordsIn(from, to).length > 0 || formulasIn(this.formulas, { start: from, end: to }).length > 0;
    const starts = all.filter((from, k) => hasContent(from, all[k + 1] ?? end));
    return (this.#bounds = [start, ...starts.slice(1), end]);
  }

  sentence(index: number): Sentence | undefined {
    const known = this.#sentences.get(index);
    if (known) return known;
    const [start, end] = [this.bounds[index], this.bounds[index + 1]];
    if (start === undefined || end === undefined) return undefined;
    const span = { start, end };
    const isQuestion = /[?？][^\p{L}$]*(?:\\end\{\w+\}\s*)*$/u.test(this.text.slice(Math.max(start, end - 60), end));
    const sentence = {
      index,
      span,
      isQuestion,
      formulas: formulasIn(this.formulas, span),
      words: this.wordsIn(start, end),
    };
    this.#sentences.set(index, sentence);
    return sentence;
  }

  sentenceAt(offset: number): Sentence {
    const index = countBelow(this.bounds, offset + 1) - 1;
    return this.sentence(Math.max(0, Math.min(index, this.bounds.length - 2))) as Sentence;
  }
}
