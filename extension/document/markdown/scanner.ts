import { readBody } from '../body';
import { Cursor } from '../cursor';
import { DEFINERS } from '../macros/definitions';
import { canonical, COMMAND_SOURCE, delimiterOf, type Delimiter } from '../delimiters';
import { extensionOf } from '../files/languages';
import type { Source } from '../model';
import { emptyScan, findExtent, found, type Extent, type Scan } from '../scan';
import type { Scope } from '../macros/scope';
import { countLeading, lineEnd, lineStart, normalise, search, sliceWithout, spaces, trimBack } from '../text';
import { leavesOf, parseBlocks, type Leaf } from './blocks';
import { isInlineMath, startsNewBlock } from './dollars';
import { addLandmarks } from './landmarks';
import { fenceExtents } from './math-fence';
import { continuation, markersAt, withoutQuoteMarks } from './prefix';
import { frontMatterEnd, skipCodeSpan } from './skipping';

const TOKEN = new RegExp(
  String.raw`\\\\[([]|${COMMAND_SOURCE}|\$[$\x60]?|(?:\{math\})?\x60+|<!--|\{/\*|<(?:pre|code|script|style)(?=[\s>])|\]\([^\s()]*\)|https?://[^\s$]*(?:\$\w[^\s$]*)?`,
  'g',
);
const COMMENT_ENDS: ReadonlyMap<string, string> = new Map([
  ['<!--', '-->'],
  ['{/*', '*/}'],
]);

/** One pass over a Markdown file. markdown-it finds the blocks; a display may run on through what it took for more. */
export function scanMarkdown(source: Source, scope: Scope): Scan {
  return new Scanner(source, scope).run();
}

class Scanner {
  private readonly scan: Scan = emptyScan();
  private readonly cursor: Cursor;
  private readonly leaves: readonly Leaf[];
  /** The next token, kept while the leaves before it go by. */
  private upcoming: RegExpExecArray | null | undefined;
  /** Where each end of a comment or an HTML element was last found, or -1. */
  private readonly closings = new Map<string, number>();

  constructor(
    private readonly source: Source,
    private readonly scope: Scope,
  ) {
    const text = normalise(source.text);
    const header = frontMatterEnd(text);
    readBody(text, { start: 0, end: header }, 'markdown', scope, []);
    this.cursor = new Cursor(spaces(text.slice(0, header)) + text.slice(header));
    const extension = extensionOf(source.path);
    if (header > 0) this.scan.code.push({ start: 0, end: header });
    const blocks = parseBlocks(this.cursor.text, {
      executable: extension === 'qmd' || extension === 'rmd',
      indentIsProse: extension === 'mdx',
    });
    this.leaves = leavesOf(blocks);
    addLandmarks(blocks, this.scan.landmarks);
  }

  run(): Scan {
    for (const leaf of this.leaves) {
      if ((leaf.kind === 'math' ? leaf.start + 1 : leaf.end) <= this.cursor.position) continue;
      this.cursor.moveTo(leaf.start);
      const first = this.scan.formulas.length;
      if (leaf.kind === 'code') this.scan.code.push({ start: leaf.start, end: leaf.end });
      if (leaf.kind === 'math') this.readFence(leaf);
      const end =
        leaf.kind === 'math' || leaf.kind === 'code' || leaf.kind === 'rule' ? leaf.end : this.readProse(leaf);
      if (this.scan.formulas.length > first) this.place(first, leaf, end);
      this.cursor.moveTo(end);
    }
    return this.scan;
  }

  private readFence(leaf: Leaf): void {
    const { marker = '', info = '' } = leaf.fence ?? {};
    const open = marker + (info.startsWith('{') ? '{math}' : 'math');
    for (const extent of fenceExtents(this.cursor.text, leaf)) {
      this.add(extent, { open, close: marker, display: true }, leaf);
    }
  }

  /** Returns where the leaf really ends: a display in it may have lines that look like a list or an underline. */
  private readProse(leaf: Leaf): number {
    const { cursor, scan } = this;
    let { end } = leaf;
    for (let match; (match = this.nextToken()) && match.index < end;) {
      cursor.moveTo(match.index + match[0].length);
      const count = scan.formulas.length;
      this.read(canonical(match[0]), match.index, leaf, end);
      if (cursor.position <= end) continue;
      if (scan.formulas.length === count) break;
      const last = this.leaves[countLeading(this.leaves, ({ start }) => start < cursor.position) - 1];
      end = Math.max(last?.end ?? 0, lineEnd(cursor.text, cursor.position));
      // A line of one equals sign inside a display underlines nothing.
      if (leaf.kind === 'heading') leaf = { ...leaf, kind: 'paragraph' };
    }
    return end;
  }

  private nextToken(): RegExpExecArray | null {
    const { text, position } = this.cursor;
    if (this.upcoming === undefined || (this.upcoming && this.upcoming.index < position)) {
      this.upcoming = search(TOKEN, text, position);
    }
    return this.upcoming;
  }

  private read(token: string, start: number, leaf: Leaf, end: number): void {
    const { cursor, scope } = this;
    const commentEnd = COMMENT_ENDS.get(token);
    const delimiter = delimiterOf(token) ?? scope.shorthands.get(token)?.opens;
    if (delimiter) this.readDelimited(delimiter, start, leaf, end);
    else if (commentEnd) {
      if (this.skipPast(commentEnd, this.opensLine(start) ? Infinity : end)) {
        this.scan.comments.push({ start, end: cursor.position });
      }
    } else if (token.startsWith('<')) this.skipPast(`</${token.slice(1)}>`, this.opensLine(start) ? Infinity : end);
    else if (/^(?:\$|\{math\})?`/.test(token)) this.readBackticks(token, start, leaf, end);
    else DEFINERS.get(token)?.(cursor, scope);
  }

  private opensLine(offset: number): boolean {
    return /(?:^|\n)[\s>\d.)*+-]*$/.test(this.cursor.text.slice(Math.max(0, offset - 60), offset));
  }

  /** Moves past `closing`, and tells whether there is one before `limit`. */
  private skipPast(closing: string, limit: number): boolean {
    const { text, position } = this.cursor;
    let index = this.closings.get(closing);
    if (index === undefined || (index >= 0 && index < position)) index = text.indexOf(closing, position);
    this.closings.set(closing, index);
    if (index < 0 || index >= limit) return false;
    this.cursor.moveTo(index + closing.length);
    return true;
  }

  /** A code span, GitHub's dollar and backtick, or MyST's math role. */
  private readBackticks(open: string, start: number, leaf: Leaf, end: number): void {
    const { cursor } = this;
    const ticks = open.slice(open.indexOf('`'));
    if (!skipCodeSpan(cursor, ticks, end) || open === ticks) return;
    const body = { start: start + open.length, end: cursor.position - ticks.length };
    if (open === '$`' && !cursor.take(/\$/y)) return;
    const close = open === '$`' ? '`$' : ticks;
    this.add({ span: { start, end: cursor.position }, body }, { open, close, display: false }, leaf);
  }

  private readDelimited(delimiter: Delimiter, start: number, leaf: Leaf, end: number): void {
    const { cursor } = this;
    const { text } = cursor;
    const isEnvironment = delimiter.open.startsWith('\\begin');
    const limit = delimiter.display && leaf.kind !== 'table' ? text.length : end;
    const extent = findExtent(cursor, start, delimiter, this.scope, {
      language: 'markdown',
      limit,
      crosses: (blankLine) => (isEnvironment || this.opensLine(start)) && !startsNewBlock(text, blankLine),
    });
    if (!extent) return;
    const crossesCells = leaf.kind === 'table' && /\n|\s\|\s/.test(text.slice(extent.body.start, extent.body.end));
    if (crossesCells || (delimiter.open === '$' && !isInlineMath(text, extent))) cursor.searchedInVain(extent.body.end);
    else this.add(extent, delimiter, leaf);
  }

  private add(extent: Extent, delimiter: Delimiter, leaf: Leaf): void {
    const holes = readBody(this.cursor.text, extent.body, 'markdown', this.scope, this.scan.comments);
    const text = withoutQuoteMarks(sliceWithout(this.source.text, extent.body, holes), leaf.quotes);
    this.scan.formulas.push(found(extent, text, delimiter));
    this.cursor.moveTo(extent.span.end);
  }

  /** Tells the formulas from `first` on about their block. Comment lines at its end are left to what follows. */
  private place(first: number, leaf: Leaf, end: number): void {
    const { text } = this.cursor;
    const { formulas, comments } = this.scan;
    let after = trimBack(text, end);
    for (let i = comments.length - 1; i >= 0; i--) {
      const comment = comments[i];
      if (!comment || comment.end < after) break;
      const line = lineStart(text, comment.start);
      if (/[^\s>]/.test(text.slice(line, comment.start))) break;
      after = trimBack(text, line);
    }
    const prefix = continuation(markersAt(this.source.text, leaf.start));
    const isHeading = leaf.kind === 'title' || (leaf.kind === 'heading' && end === leaf.end);
    const confined = leaf.kind === 'table' ? 'table' : isHeading ? 'heading' : undefined;
    for (const { site, span } of formulas.slice(first)) {
      site.after = Math.max(after, span.end);
      site.prefix = prefix;
      site.confined = confined;
      site.fenced = leaf.fenced;
    }
  }
}
