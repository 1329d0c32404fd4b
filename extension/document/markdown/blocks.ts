import MarkdownIt, { type StateBlock, type Token } from 'markdown-it';
import type { Span } from '../../latex/span';
import { DIVISION } from '../tex/structure';
import { lineStarts } from '../text';
import { fenceName } from './fences';
import { type Dialect, DialectRules, type FenceInfo } from './rules';

/** A run of whole lines that holds no other block. Its end is before the last line break. */
export interface Leaf extends Span {
  readonly kind: 'paragraph' | 'heading' | 'table' | 'title' | 'math' | 'code' | 'rule';
  /** How many quotes it lies in. */
  readonly quotes: number;
  /** Whether it lies in a directive fenced by backticks. */
  readonly fenced: boolean;
  /** Whether it starts a new division of the text. */
  readonly divides: boolean;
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

/** The leaf blocks of normalised Markdown, in order. */
export function leavesOf(text: string, dialect: Dialect): Leaf[] {
  const rules = new DialectRules(dialect);
  const tokens: Token[] = [];
  parser.block.parse(text, parser, { rules }, tokens);
  const lines = lineStarts(text);
  const startOf = (line: number) => lines[line] ?? text.length + 1;
  const leaves: Leaf[] = [];
  let quotes = 0;
  let backtickFences = 0;
  for (const { type, map, nesting } of tokens) {
    if (type.startsWith('blockquote')) quotes += nesting;
    if (!map) continue;
    const fence = type.startsWith('fence') ? rules.fences.get(map[0]) : undefined;
    const kind = KINDS.get(type) ?? (fence?.kind === 'prose' ? 'title' : fence?.kind);
    if (!kind) continue;
    if (fence?.kind === 'prose' && fence.marker.startsWith('`')) backtickFences += type === 'fence' ? 1 : -1;
    const isExercise = kind === 'title' && fence !== undefined && isDivision(fenceName(fence.info));
    leaves.push({
      kind,
      start: startOf(map[0]),
      end: startOf(map[1]) - 1,
      quotes,
      fenced: backtickFences > 0,
      divides: kind === 'heading' || type === 'hr' || isExercise,
      fence: kind === 'math' && fence ? { ...fence, contentStart: startOf(fence.contentLine) } : undefined,
    });
  }
  return leaves;
}

function isDivision(name: string): boolean {
  return DIVISION.test(name) || /^(?:exr|exm|thm)-/.test(name);
}
