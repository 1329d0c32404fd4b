import { countBelow, countLeading } from '../document/text';
import type { Cue } from './lexicon';
import type { Meaning } from './lexicon/table';

/** The words of a text, folded, with where each starts and what they mean. */
export interface WordList {
  readonly words: readonly string[];
  readonly starts: readonly number[];
  readonly cues: readonly Cue[];
  /** The words that follow a comma or a semicolon. */
  readonly clauses: readonly number[];
}

/** A stretch of prose, known by the meanings of its words. Formulas are not in it, but the words of their `\text` are. */
export class Words {
  #cues?: readonly Cue[];

  constructor(
    private readonly list: WordList,
    private readonly from = 0,
    private readonly to = list.words.length,
  ) {}

  get length(): number {
    return Math.max(0, this.to - this.from);
  }

  get folded(): readonly string[] {
    return this.list.words.slice(this.from, this.to);
  }

  /** The phrases that lie wholly inside it. */
  private get cues(): readonly Cue[] {
    if (this.#cues) return this.#cues;
    const { cues } = this.list;
    const own: Cue[] = [];
    const first = this.length > 0 ? countLeading(cues, ({ from }) => from < this.from) : cues.length;
    for (let k = first, cue; (cue = cues[k]) && cue.from < this.to; k++) if (cue.to <= this.to) own.push(cue);
    return (this.#cues = own);
  }

  private meaning(meanings: readonly Meaning[]): Cue[] {
    return this.cues.filter(({ meaning }) => meanings.includes(meaning));
  }

  has(...meanings: Meaning[]): boolean {
    return this.cues.some(({ meaning }) => meanings.includes(meaning));
  }

  count(meaning: Meaning): number {
    return new Set(this.meaning([meaning]).map(({ from }) => from)).size;
  }

  opensWith(...meanings: Meaning[]): boolean {
    return this.meaning(meanings)[0]?.from === this.from;
  }

  /** Whether the first word has any meaning at all. */
  get opensWithKnown(): boolean {
    const { cues } = this.list;
    return cues[countLeading(cues, ({ from }) => from < this.from)]?.from === this.from;
  }

  endsWith(...meanings: Meaning[]): boolean {
    return this.meaning(meanings).some(({ to }) => to === this.to);
  }

  /** What is left when words with these meanings are taken off the front. */
  past(...meanings: Meaning[]): Words {
    const from = this.meaning(meanings).reduce((at, cue) => (cue.from <= at ? Math.max(at, cue.to) : at), this.from);
    return new Words(this.list, from, this.to);
  }

  /** Whether there are words, and all have one of these meanings. */
  isOnly(...meanings: Meaning[]): boolean {
    return this.length > 0 && this.past(...meanings).length === 0;
  }

  /** Up to the first word with one of these meanings, or all if there is none. */
  until(...meanings: Meaning[]): Words {
    return new Words(this.list, this.from, this.meaning(meanings)[0]?.from ?? this.to);
  }

  /** After the last phrase with one of these meanings, or all if there is none. */
  since(...meanings: Meaning[]): Words {
    return new Words(this.list, Math.max(this.from, ...this.meaning(meanings).map(({ to }) => to)), this.to);
  }

  /** Whether a phrase with the second meaning comes after one with the first. */
  hasInOrder(first: Meaning, second: Meaning): boolean {
    const [opening] = this.meaning([first]);
    return !!opening && this.meaning([second]).some(({ from }) => from >= opening.to);
  }

  /** Up to the first comma or semicolon between its words. */
  clause(): Words {
    const { clauses } = this.list;
    const end = clauses[countBelow(clauses, this.from + 1)] ?? this.to;
    return new Words(this.list, this.from, Math.min(end, this.to));
  }

  first(count: number): Words {
    return new Words(this.list, this.from, Math.min(this.to, this.from + count));
  }

  last(count: number): Words {
    return new Words(this.list, Math.max(this.from, this.to - count), this.to);
  }
}
