import type { Span } from '../latex/span';
import type { Directive } from './model';
import type { Found, Scan } from './scan';
import { countLeading, lineStarts, search } from './text';

/** Of the file's directives, and of a formula's own, only so many of the nearest count. */
const MAX_DIRECTIVES = 64;

const OPENING = /(?:%+|<!--|\{\/\*)\s*heaviside[ \t]*:/iy;
const CLOSING = /(?:-->|\*\/\})$/;
const WHOLE_FILE = /^file[ \t]*:/i;
const CONTENT = /[^\s>]|$/g;
const BLANK_LINE = /\n(?=[ \t>]*\n)/g;
const ITEM = /\\(?:item|task|question|part)(?![a-zA-Z])|^[ \t>]*(?:[-+*]|\d{1,9}[.)])[ \t]/gm;

function directiveIn(text: string, span: Span): Directive | undefined {
  const opening = search(OPENING, text, span.start);
  if (!opening || span.start + opening[0].length > span.end) return undefined;
  const content = text.slice(span.start + opening[0].length, span.end).replace(CLOSING, '');
  return {
    text: content.trim(),
    span: { start: span.start, end: span.start + text.slice(span.start, span.end).trimEnd().length },
  };
}

/** Answers which formulas a directive governs, as a range of their indices. */
class Reach {
  private readonly lines: number[];
  private readonly blankLines: number[];
  private readonly items: Span[];

  constructor(
    private readonly text: string,
    private readonly formulas: readonly Found[],
  ) {
    this.lines = lineStarts(text);
    this.blankLines = Array.from(text.matchAll(BLANK_LINE), ({ index }) => index);
    this.items = Array.from(text.matchAll(ITEM), (match) => ({
      start: match.index,
      end: match.index + match[0].length,
    }));
  }

  /** `content` is where the text goes on after the directive and any comments that follow it. */
  of(directive: Span, content: number): [number, number] {
    const next = this.startingBefore(directive.start);
    if ((this.formulas[next - 1]?.span.end ?? 0) > directive.start) return [next - 1, next];
    const line = this.lines[countLeading(this.lines, (start) => start <= directive.start) - 1] ?? 0;
    const onLine = countLeading(this.formulas, ({ span }) => span.end <= line);
    if (onLine < next) return [onLine, next];
    if (this.isDisplayAt(next, content)) return [next, next + 1];
    const end = this.paragraphEnd(content);
    const last = this.startingBefore(end);
    const introducesDisplay = last === next && this.isDisplayAt(next, search(CONTENT, this.text, end)?.index);
    return [next, introducesDisplay ? next + 1 : last];
  }

  private startingBefore(offset: number): number {
    return countLeading(this.formulas, ({ span }) => span.start < offset);
  }

  private isDisplayAt(index: number, offset: number | undefined): boolean {
    const formula = this.formulas[index];
    return formula !== undefined && formula.display && formula.span.start === offset;
  }

  private paragraphEnd(start: number): number {
    const blank = this.blankLines[countLeading(this.blankLines, (offset) => offset < start)] ?? this.text.length;
    const item = countLeading(this.items, (span) => span.start <= start);
    const isItem = (this.items[item - 1]?.end ?? 0) > start;
    return isItem ? Math.min(blank, this.items[item]?.start ?? blank) : blank;
  }
}

/** For each formula, the directives that govern it, the nearest last. */
export function directivesByFormula(text: string, { formulas, comments, preambleEnd }: Scan): (readonly Directive[])[] {
  const wholeFile: Directive[] = [];
  const own = formulas.map((): Directive[] => []);
  let reach: Reach | undefined;
  let content = text.length;
  let nextComment = -1;
  for (const comment of comments.toReversed()) {
    const following = search(CONTENT, text, comment.end)?.index ?? text.length;
    if (following !== nextComment) content = following;
    nextComment = comment.start;
    const directive = directiveIn(text, comment);
    if (!directive) continue;
    if (comment.start < preambleEnd || WHOLE_FILE.test(directive.text)) {
      const stripped = { ...directive, text: directive.text.replace(WHOLE_FILE, '').trim() };
      if (wholeFile.length < MAX_DIRECTIVES) wholeFile.unshift(stripped);
      continue;
    }
    const [first, last] = (reach ??= new Reach(text, formulas)).of(comment, content);
    for (let i = first; i < last && (own[i]?.length ?? 0) < MAX_DIRECTIVES; i++) own[i]?.unshift(directive);
  }
  return formulas.map(({ span }, i) => {
    const isInside = (directive: Directive) =>
      Number(directive.span.start > span.start && directive.span.end < span.end);
    return own[i]?.length ? [...wholeFile, ...own[i].sort((a, b) => isInside(a) - isInside(b))] : wholeFile;
  });
}
