import type { StateBlock } from 'markdown-it';
import { type FenceKind, fenceKind, fenceName } from './fences';

export interface Dialect {
  /** Quarto and R Markdown, where a fence with braces is a program. */
  readonly executable: boolean;
  /** MDX, which has no indented code. */
  readonly indentIsProse: boolean;
}

export interface FenceInfo {
  readonly kind: FenceKind;
  readonly marker: string;
  readonly info: string;
  /** The first line after the opening and its options. */
  readonly contentLine: number;
}

const FENCE = /^(`{3,}(?=[^`]*$)|~{3,}(?=[ \t]*(?:$|[{\w][^\\=]*$|\{))|:{3,})(.*)/;
const OPTION = /^:[\w-]+:(?:\s|$)/;
const ADMONITION = /^(?:!!!|\?\?\?\+?|===) +["\w]/;
const MAX_OPTION_LINES = 40;
const MAX_LAZY_VISITS = 8;

function lineText(state: StateBlock, line: number): string {
  return state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]).trimEnd();
}

function firstCharacter(state: StateBlock, line: number): string {
  return state.src.charAt((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0));
}

function indentOf(state: StateBlock, line: number): number {
  return (state.sCount[line] ?? 0) - state.blkIndent;
}

function isQuoted({ src, bMarks }: StateBlock, line: number): boolean {
  return (src[(bMarks[line] ?? 0) - 1] ?? '\n') !== '\n';
}

function closes(marker: string, line: string): boolean {
  return line.startsWith(marker) && /^(?:`+|~+|:+)$/.test(line);
}

/** The line after a MyST directive's options, given as `:name: value` lines or between two `---`. */
function skipOptions(state: StateBlock, line: number, endLine: number): number {
  if (line < endLine && lineText(state, line) === '---') {
    for (let next = line + 1; next < Math.min(endLine, line + MAX_OPTION_LINES); next++) {
      if (lineText(state, next) === '---') return next + 1;
    }
  }
  while (line < endLine && OPTION.test(lineText(state, line))) line++;
  return line;
}

/** OutputBlock rules for what Markdown's dialects add to CommonMark, with the state that they share in one parse. */
export class DialectRules {
  /** What each `fence` and `fence_close` token stands for, by its first line. */
  readonly fences = new Map<number, FenceInfo>();
  private readonly open: { readonly fence: FenceInfo; readonly column: number; readonly quoted: boolean }[] = [];
  private readonly lazyVisits = new Map<number, number>();

  constructor(private readonly dialect: Dialect) {}

  /** A fence of code or math is one token. One of prose is two, with its content parsed as usual between them. */
  fence(state: StateBlock, line: number, endLine: number, silent: boolean): boolean {
    if (!'`~:'.includes(firstCharacter(state, line))) return false;
    const text = lineText(state, line);
    const [, marker, rest = ''] = FENCE.exec(text) ?? [];
    if (!marker) return false;
    const info = rest.trim();
    const kind = fenceKind(marker, info, this.dialect.executable);
    const innermost = this.open.at(-1);
    if (indentOf(state, line) >= 4 && kind === 'code' && !innermost) return false;
    if (silent) return true;
    const column = state.sCount[line] ?? 0;
    const quoted = isQuoted(state, line);
    if (
      innermost &&
      closes(innermost.fence.marker, text) &&
      column < innermost.column + 4 &&
      quoted === innermost.quoted
    ) {
      this.open.pop();
      return this.push(state, 'fence_close', line, line + 1, innermost.fence);
    }
    const hasOptions = kind !== 'code' && info.startsWith(`{${fenceName(info)}}`);
    const fence = { kind, marker, info, contentLine: hasOptions ? skipOptions(state, line + 1, endLine) : line + 1 };
    if (kind === 'prose') {
      if (info) this.open.push({ fence, column, quoted });
      return this.push(state, 'fence', line, fence.contentLine, fence);
    }
    const deepest = Math.max(indentOf(state, line), 0) + 3;
    let next = fence.contentLine;
    for (; next < endLine && (state.isEmpty(next) || indentOf(state, next) >= 0); next++) {
      if (indentOf(state, next) <= deepest && closes(marker, lineText(state, next))) {
        return this.push(state, 'fence', line, next + 1, fence);
      }
    }
    return this.push(state, 'fence', line, next, { ...fence, kind: 'code' });
  }

  /** Indented lines are prose in MDX, in a directive, and under an admonition of MkDocs. */
  indented(state: StateBlock, line: number, endLine: number): boolean {
    const isAdmonition = '!?='.includes(firstCharacter(state, line)) && ADMONITION.test(lineText(state, line));
    if (isAdmonition) this.push(state, 'admonition', line, line + 1);
    else if (indentOf(state, line) < 4 || !(this.dialect.indentIsProse || this.open.length > 0)) return false;
    const { blkIndent } = state;
    state.blkIndent = (state.sCount[line] ?? 0) + (isAdmonition ? 4 : 0);
    state.level++;
    state.md.block.tokenize(state, isAdmonition ? line + 1 : line, endLine);
    state.level--;
    state.blkIndent = blkIndent;
    if (isAdmonition) this.push(state, 'admonition_close', state.line, state.line);
    return true;
  }

  /** Each quote looks ahead over all the unmarked lines after it. Ending it at a line often seen keeps that linear. */
  endsQuote(line: number): boolean {
    const visits = (this.lazyVisits.get(line) ?? 0) + 1;
    this.lazyVisits.set(line, visits);
    return visits > MAX_LAZY_VISITS;
  }

  private push(state: StateBlock, type: string, line: number, next: number, fence?: FenceInfo): true {
    state.push(type, '', 0).map = [line, next];
    state.line = next;
    if (fence) this.fences.set(line, fence);
    return true;
  }
}
