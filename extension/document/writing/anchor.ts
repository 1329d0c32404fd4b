import { continuation, markersAt } from '../markdown/prefix';
import type { Document, Formula } from '../model';
import { lineEnd, lineStart, search, trimBack } from '../text';

/** Where new lines go, and what each starts with. */
export interface Anchor {
  readonly offset: number;
  readonly prefix: string;
  /** Whether they start a paragraph. By default they do in Markdown, and not in LaTeX. */
  readonly isApart?: boolean;
  /** Where what follows on the line gets a line of its own, what that starts with. */
  readonly rest?: string;
}

const PARAGRAPH_END = /(?:\n|\r(?!\n))[ \t>]*[\r\n]|\\(?:end|begin|item)(?![a-zA-Z])|$/g;
const LATEX_TRAILER = /^[ \t.,;]*(?:%.*)?$/;
const MARKDOWN_TRAILER = /^(?:[ \t.,;]|\{[#:.][^{}]*\}|\([^()]*\)|<!--(?:[^-]|-(?!->))*-->)*$/;
const LABEL_LINE = /(?:\r\n?|\n)[ \t>]*\{[#:][^{}\r\n]*\}[ \t]*(?=[\r\n]|$)/y;

/** The end of the line, if only what `trailer` allows is left of it. */
function restOfLine(text: string, offset: number, trailer: RegExp): number | undefined {
  const end = lineEnd(text, offset);
  return trailer.test(text.slice(offset, end)) ? end : undefined;
}

function paragraphEnd(text: string, { site, span }: Formula): number {
  return site?.after ?? Math.max(span.end, trimBack(text, search(PARAGRAPH_END, text, span.end)?.index ?? text.length));
}

function latexAnchor(text: string, formula: Formula): Anchor {
  const end = formula.display && !formula.site ? formula.span.end : paragraphEnd(text, formula);
  const line = lineStart(text, formula.display ? formula.span.start : end);
  const indentation = search(/[ \t]*/y, text, line)?.[0] ?? '';
  return { offset: restOfLine(text, end, LATEX_TRAILER) ?? end, prefix: formula.site?.prefix ?? indentation };
}

function markdownAnchor(text: string, formula: Formula): Anchor {
  const { span, site, display } = formula;
  const line = lineStart(text, span.start);
  const markers = markersAt(text, line);
  const own = continuation(markers);
  const blockPrefix = site?.prefix ?? own;
  const isFence = /^[`~:]/.test(site?.open ?? '');
  const end = display && !site?.confined && !isFence ? restOfLine(text, span.end, MARKDOWN_TRAILER) : undefined;
  if (end === undefined) return { offset: lineEnd(text, paragraphEnd(text, formula)), prefix: blockPrefix };
  // After a blank line, four more columns would make code.
  const keepsOwn = line + markers.length === span.start && !own.startsWith('    ', blockPrefix.length);
  return {
    offset: end + (search(LABEL_LINE, text, end)?.[0].length ?? 0),
    prefix: keepsOwn ? own : blockPrefix,
  };
}

/** The first place after a formula where a display is legal. */
export function anchorAfter({ language, text }: Document, formula: Formula): Anchor {
  return language === 'latex' ? latexAnchor(text, formula) : markdownAnchor(text, formula);
}

/** The same at the end of a sentence, whose last formula this is. */
export function anchorAt(document: Document, formula: Formula, end: number): Anchor {
  const { language, text } = document;
  const usual = anchorAfter(document, formula);
  const isConfined = !formula.site || (formula.site.confined && !(formula.display && language === 'latex'));
  if (formula.display ? end <= usual.offset : end <= usual.offset && isConfined) return usual;
  const offset = restOfLine(text, end, language === 'latex' ? LATEX_TRAILER : MARKDOWN_TRAILER) ?? end;
  return { offset, prefix: usual.prefix };
}
