// The inside of a box, an item or a headed stretch of text: whether anything is written there, and where more can go.
import { continuation, markersAt } from '../markdown/prefix';
import type { Document, Landmark } from '../model';
import { countLeading, lineEnd, lineStart, search, sliceWithout, spaces } from '../text';
import type { Anchor } from './anchor';

export interface Room {
  /** Whether it holds nothing but comments and space. */
  readonly isEmpty: boolean;
  /** After all that it holds. */
  readonly anchor: Anchor;
}

const COMMENT = /%|<!--|\{\/\*/y;
const LATEX_SPACE = String.raw`\\(?:[vh]space|fillwith[a-z]+|makeemptybox|label|rule)\*?(?:\{(?:[^{}]|\{[^{}]*\})*\})+|\\(?:[vh]fill|(?:small|med|big)skip|(?:new|clear)page|pagebreak|par|noindent|newline|q?quad|hrule(?:fill)?|dotfill|leavevmode)(?![a-zA-Z])|\\\\(?:\[[^\]]*\])?|[{}~]`;
const MARKDOWN_SPACE = String.raw`<br\s*/?>|&nbsp;|^[ \t>]+|^(?:[-*_] *){3,}$|\{#[^{}]*\}`;
const SPACE = { latex: new RegExp(LATEX_SPACE, 'g'), markdown: new RegExp(MARKDOWN_SPACE, 'gm') };
const ARGUMENTS = /(?:\{[^{}\r\n]*\}|\[[^\]\r\n]*\])*/y;
const ITEM_MARK = /[ \t>]*(?:[-+*]|\d{1,9}[.)])/y;
const NESTING = /\\begin\s*\{[^{}]*\}|\\end\s*\{[^{}]*\}|\\[^]|[{}]/g;
const MKDOCS = /[ \t>]*(?:!!!|\?\?\?|===)/y;

/** A part of the text with its comments turned to spaces. */
function withoutComments({ text, hidden }: Document, start: number, end: number): string {
  const upTo = (offset: number) => countLeading(hidden, (span) => span.start < offset);
  const comments = hidden.slice(upTo(start), upTo(end)).filter((span) => search(COMMENT, text, span.start));
  return sliceWithout(text, { start, end }, comments);
}

/** How much of some LaTeX comes before the end of a group or an environment that it did not open. */
function lengthWithin(source: string): number {
  let depth = 0;
  for (const { 0: token, index } of source.matchAll(NESTING)) {
    if (token === '{' || token.startsWith('\\begin')) depth++;
    else if ((token === '}' || token.startsWith('\\end')) && --depth < 0) return index;
  }
  return source.length;
}

/** Where the markup that opens it ends. */
function startOf({ language, text }: Document, { kind, start, content, end }: Landmark): number {
  if (language === 'markdown')
    return kind === 'item' ? start + (search(ITEM_MARK, text, start)?.[0].length ?? 0) : content;
  // What a command holds is its last argument.
  if (kind === 'command' && end > content) return text.endsWith('{}', end) ? end - 1 : text.indexOf('{', content) + 1;
  return kind === 'box' ? content + (search(ARGUMENTS, text, content)?.[0].length ?? 0) : content;
}

/** `end` is that of the block which the landmark opens. */
export function roomOf(document: Document, landmark: Landmark, end: number): Room {
  const { language, text } = document;
  const isLatex = language === 'latex';
  const opened = startOf(document, landmark);
  // Landmarks are found in text where a carriage return is a space.
  const start = opened - Number(text.startsWith('\r\n', opened - 1));
  const all = withoutComments(document, start, Math.max(start, Math.min(end, text.length)));
  const source = isLatex ? all.slice(0, lengthWithin(all)) : all;
  const written = source.replace(SPACE[language], spaces).trimEnd().length;
  const limit = start + source.length;
  const closes = limit < lineEnd(text, start + written) && !/^\s*$/.test(text.slice(limit, lineEnd(text, limit)));
  const line = lineStart(text, landmark.start);
  const own = isLatex ? (search(/[ \t]*/y, text, line)?.[0] ?? '') : continuation(markersAt(text, line));
  const isItem = landmark.kind === 'item';
  const prefix = isLatex
    ? own + (landmark.kind === 'heading' || landmark.kind === 'title' ? '' : own.includes('\t') ? '\t' : '  ')
    : isItem && start >= line + own.length
      ? continuation(text.slice(line, start)) + ' '
      : own + (search(MKDOCS, text, line) ? '    ' : '');
  const offset = closes ? limit : lineEnd(text, start + written);
  // In Markdown, a blank line would end an item that has no text yet.
  const isApart = written > 0 || (!isLatex && !isItem);
  return { isEmpty: written === 0, anchor: { offset, prefix, isApart, rest: own } };
}
