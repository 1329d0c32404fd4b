import MarkdownIt, { type StateBlock, type Token } from 'markdown-it';
import type { Span } from '../../latex/span';
import { lineStarts } from '../text';
import { DialectRules, type Dialect, type FenceInfo } from './rules';

/** A run of whole lines that holds no other block. Its end is before the last line break. */
export interface Leaf extends Span {
  readonly kind: 'paragraph' | 'heading' | 'table' | 'title' | 'math' | 'code' | 'rule';
  /** How many quotes it lies in. */
  readonly quotes: number;
  /** Whether it lies in a directive fenced by backticks. */
  readonly fenced: boolean;
  /** For a fence of math: its opening, and where its content starts. */
  readonly fence?: FenceInfo & { readonly contentStart: number };
}

const KINDS: ReadonlyMap<string, Leaf['kind']> = new Map([
  ['paragraph_open', 'paragraph'],
  ['heading_open', 'heading'],
  ['table_open', 'table'],
  ['admonition', 'title'],
  ['code_block', 'code'],
  ['hr', 'rule'],
  ['fence_close', 'rule'],
]);

const rulesOf = (state: StateBlock) => state.env.rules as DialectRules;

const parser = new MarkdownIt().disable(['reference', 'fence']);
parser.block.ruler.before('code', 'any_fence', (state, ...rest) => rulesOf(state).fence(state, ...rest), {
  alt: ['paragraph', 'blockquote', 'list'],
});
parser.block.ruler.before('code', 'indented', (state, line, endLine) => rulesOf(state).indented(state, line, endLine));
parser.block.ruler.before('paragraph', 'lazy', (state, line, _, silent) => silent && rulesOf(state).endsQuote(line), {
  alt: ['blockquote'],
});

/** Normalised Markdown, parsed down to its blocks. */
export interface Blocks {
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly fences: DialectRules['fences'];
  /** The offset of a line. */
  readonly startOf: (line: number) => number;
}

export function parseBlocks(text: string, dialect: Dialect): Blocks {
  const rules = new DialectRules(dialect);
  const tokens: Token[] = [];
  parser.block.parse(text, parser, { rules }, tokens);
  const lines = lineStarts(text);
  return { text, tokens, fences: rules.fences, startOf: (line) => lines[line] ?? text.length + 1 };
}

/** The blocks that hold no others, in order. */
export function leavesOf({ tokens, fences, startOf }: Blocks): Leaf[] {
  const leaves: Leaf[] = [];
  let quotes = 0;
  let backtickFences = 0;
  for (const { type, map, nesting } of tokens) {
    if (type.startsWith('blockquote')) quotes += nesting;
    if (!map) continue;
    const fence = type.startsWith('fence') ? fences.get(map[0]) : undefined;
    const kind = KINDS.get(type) ?? (fence?.kind === 'prose' ? 'title' : fence?.kind);
    if (!kind) continue;
    if (fence?.kind === 'prose' && fence.marker.startsWith('`')) backtickFences += type === 'fence' ? 1 : -1;
    leaves.push({
      kind,
      start: startOf(map[0]),
      end: startOf(map[1]) - 1,
      quotes,
      fenced: backtickFences > 0,
      fence: kind === 'math' && fence ? { ...fence, contentStart: startOf(fence.contentLine) } : undefined,
    });
  }
  return leaves;
}
