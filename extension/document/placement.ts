import { newlineOf } from './lines';
import type { OutputBlock, Document, Formula, Insertion } from './model';
import { lineEnd, lineStart, search } from './text';
import { anchorAfter } from './writing/anchor';
import { writeDisplay } from './writing/display';
import { inlineMath, writeProse } from './writing/prose';
import { displayStyle, inlinePair } from './writing/style';

const TEXT_ON_NEXT_LINE = /(?:\r\n?|\n)[ \t>]*[^\s>]/y;

/** A formula made from a selection is placed as the last of the document's formulas that it overlaps, if any. */
function hostOf(document: Document, formula: Formula): Formula {
  if (formula.site) return formula;
  const { start, end } = formula.span;
  return document.formulas.findLast(({ span }) => span.start < end && start < span.end) ?? formula;
}

/** Keeps the math from ending a Markdown table's cell or a LaTeX command's optional argument. */
function protect({ language, text }: Document, { span, site }: Formula, math: string): string {
  if (site?.confined === 'table') return math.replace(/\\?\|/g, (bar) => (bar === '|' ? '\\vert{}' : '\\Vert{}'));
  const before = text.slice(lineStart(text, span.start), span.start);
  const inBrackets = before.lastIndexOf('[') > before.lastIndexOf(']');
  return language === 'latex' && inBrackets && math.includes(']') ? `{${math}}` : math;
}

/** A space and inline math, directly after the formula. */
export function insertInline(document: Document, formula: Formula, math: string): Insertion {
  const host = hostOf(document, formula);
  const offset = host.span.end;
  const gap = document.language === 'markdown' && /[\w$]/.test(document.text.charAt(offset)) ? ' ' : '';
  return { offset, text: ` ${inlineMath(protect(document, host, math), inlinePair(document, host))}${gap}` };
}

/** Unnumbered displays and prose, at the first place after the formula where a display is legal. */
export function insertBlocks(document: Document, formula: Formula, blocks: readonly OutputBlock[]): Insertion {
  const { language, text } = document;
  const host = hostOf(document, formula);
  const { offset, prefix } = anchorAfter(document, host);
  const style = displayStyle(document, host);
  const inline = inlinePair(document, host);
  const lines = blocks.flatMap((block) => {
    if ('code' in block) return language === 'markdown' ? ['', '~~~latex', ...block.code, '~~~'] : block.code;
    const written = 'rows' in block ? writeDisplay(block.rows, style) : [writeProse(block.prose, language, inline)];
    if (!written[0]) return [];
    return language === 'markdown' ? ['', ...written] : written;
  });
  if (lines.length === 0) return { offset, text: '' };
  if (language === 'markdown' && search(TEXT_ON_NEXT_LINE, text, offset)) lines.push('');
  const newline = newlineOf(text, offset);
  const inserted = lines.map((line) => newline + (line ? prefix + line : prefix.trimEnd())).join('');
  const continues = offset < lineEnd(text, offset);
  return { offset, text: continues ? inserted + newline + prefix : inserted };
}
