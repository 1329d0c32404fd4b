// A document's structure: its blocks, which nest, and its passages, which follow one another.
import { forgetResults } from '../document/once-per-formula';
import type { Document, Formula } from '../document/model';
import { countLeading, normalise } from '../document/text';
import { blockAt, blocksIn, holds, lineageOf, previousSibling, type Block, type Role } from './block';
import { Context } from './context';
import { labelsIn } from './labels';
import { nest } from './nesting';
import { Passage, type Content } from './passage';
import { tieAnswers } from './ties';

const DIVIDING: ReadonlySet<Role> = new Set(['section', 'frame', 'exercise', 'example', 'theorem']);

/** A solution goes on with the passage before it, unless its exercise is elsewhere. */
function startsPassage(block: Block): boolean {
  if (block.role !== 'solution') return DIVIDING.has(block.role);
  const [{ question }, previous] = [block, previousSibling(block)];
  const isHere = (other: Block | undefined) => !!question && !!other && holds(other, question.start);
  return (
    !question ||
    !(
      holds(question, block.start) ||
      isHere(previous) ||
      previous?.question === question ||
      previous?.role === 'remark'
    )
  );
}

/** The contents of the passages of a document's latest version, by key. Its versions share one. */
export interface OutlineMemory {
  contents?: Map<string, Content>;
}

/** A reading asks about the same few formulas again and again, and then moves on. */
const MOST_CONTEXTS = 500;

let lastId = 0;

export class Outline {
  readonly root: Block;
  readonly passages: readonly Passage[];
  readonly #text: string;
  readonly #contexts = new Map<Formula, Context>();
  #labels?: ReadonlyMap<string, readonly number[]>;

  constructor(
    readonly document: Document,
    memory: OutlineMemory = {},
  ) {
    const text = (this.#text = normalise(document.text));
    const { root, edges } = nest(document, text);
    this.root = root;
    tieAnswers(root, document, (label) => this.placeOfLabel(label));
    const [earlier, contents] = [memory.contents, new Map<string, Content>()];
    const contentOf = (key: string) => {
      const content = contents.get(key) ?? earlier?.get(key) ?? { id: ++lastId };
      contents.set(key, content);
      return content;
    };
    const blocks = blocksIn(root);
    const starts = [...new Set([0, ...blocks.filter(startsPassage).map(({ start }) => start)])];
    const upTo = (offset: number) => countLeading(blocks, ({ start }) => start < offset);
    this.passages = starts.map((start, k) => {
      const end = starts[k + 1] ?? text.length;
      const own = [...lineageOf(blockAt(root, start)), ...blocks.slice(upTo(start + 1), upTo(end))];
      return new Passage(k, { start, end }, own, document, text, edges, contentOf);
    });
    // What no edit touched is carried over at once, so that nothing older need be kept.
    if (earlier) for (const passage of this.passages) void passage.content;
    earlier?.clear();
    memory.contents = contents;
  }

  passageAt(offset: number): Passage {
    return this.passages[Math.max(0, countLeading(this.passages, ({ span }) => span.start <= offset) - 1)] as Passage;
  }

  contextOf(formula: Formula): Context {
    let context = this.#contexts.get(formula);
    if (context) return context;
    const { start } = formula.span;
    context = new Context(formula, this.passageAt(start), blockAt(this.root, start), this.#text);
    if (this.#contexts.size >= MOST_CONTEXTS) this.#contexts.clear();
    this.#contexts.set(formula, context);
    return context;
  }

  /** Lets go of all that was read in a passage, so that a pass through a long document takes little memory. */
  forget(passage: Passage): void {
    for (const formula of passage.formulas) {
      forgetResults(formula);
      this.#contexts.delete(formula);
    }
    passage.forgetWords();
  }

  /** Where a label is set: the last place before an offset, or else the first. */
  placeOfLabel(label: string, before = 0): number | undefined {
    const places = (this.#labels ??= labelsIn(this.#text)).get(label);
    return places?.findLast((at) => at < before) ?? places?.[0];
  }
}
