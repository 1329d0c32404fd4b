// A passage runs from one heading, exercise, example, theorem or frame to the next. It is all that the reading of a
// formula may see, and so all that an edit can make stale.
import type { Document, Formula } from '../document/model';
import { formulasIn } from '../document/read';
import { countLeading } from '../document/text';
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
    const upTo = (offset: number) => countLeading(hidden, ({ start }) => start < offset);
    const own = ({ start, end }: Span) => ({ start: start - this.span.start, end: end - this.span.start });
    return [
      ...this.formulas.map(({ span, body }): Hole => ({ body: own(body), ...own(span) })),
      ...hidden.slice(upTo(this.span.start), upTo(this.span.end)).map(own),
    ].sort((a, b) => a.start - b.start);
  }

  private get ownEdges(): readonly number[] {
    const upTo = (offset: number) => countLeading(this.edges, (edge) => edge < offset);
    return this.edges.slice(upTo(this.span.start + 1), upTo(this.span.end));
  }

  /** Two passages with the same content read the same, given the same macros. */
  get content(): Content {
    if (this.#content) return this.#content;
    const { start, end } = this.span;
    const facts = [
      this.document.definitions.countAt(start),
      this.holes.map((hole) => `${hole.start}-${hole.end}`),
      this.ownEdges.map((edge) => edge - start),
      this.blocks.map(({ role, start: from, question }) => [
        role,
        Math.max(-1, from - start),
        question?.role,
        question && Math.max(-1, question.start - start),
      ]),
      this.formulas.map(({ directives }) => directives.map(({ text }) => text)),
    ];
    return (this.#content = this.contentOf([...facts, this.text.slice(start, end)].join('\n')));
  }

  private get prose(): ReadProse {
    return (this.content.prose ??= readProse(this.text.slice(this.span.start, this.span.end), this.holes));
  }

  /** The words that start between two offsets of the document. */
  wordsIn(start: number, end: number): Words {
    const { prose } = this;
    const upTo = (offset: number) => countLeading(prose.starts, (at) => at < offset - this.span.start);
    return new Words(prose, upTo(start), upTo(end));
  }

  /** Where the last word before an offset starts, if the passage has one. */
  lastWordBefore(offset: number): number | undefined {
    const { starts } = this.prose;
    const start = starts[countLeading(starts, (at) => at < offset - this.span.start) - 1];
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
    return countLeading(this.prose.paragraphs, (start) => start <= offset - this.span.start);
  }

  /** Where each sentence starts, and where the last ends. What has no word and no formula is no sentence. */
  private get bounds(): readonly number[] {
    if (this.#bounds) return this.#bounds;
    const { start, end } = this.span;
    const all = [start, ...this.prose.stops.map((stop) => start + stop), ...this.ownEdges].sort((a, b) => a - b);
    const hasContent = (from: number, to: number) =>
      this.wordsIn(from, to).length + formulasIn(this.formulas, { start: from, end: to }).length > 0;
    const starts = all.filter((from, k) => hasContent(from, all[k + 1] ?? end));
    return (this.#bounds = [start, ...starts.slice(1), end]);
  }

  sentence(index: number): Sentence | undefined {
    const [start, end] = [this.bounds[index], this.bounds[index + 1]];
    if (start === undefined || end === undefined) return undefined;
    const known = this.#sentences.get(index);
    if (known) return known;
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
    const index = countLeading(this.bounds, (start) => start <= offset) - 1;
    return this.sentence(Math.max(0, Math.min(index, this.bounds.length - 2))) as Sentence;
  }
}
