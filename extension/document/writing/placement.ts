import { newlineOf } from '../lines';
import { type Document, type Formula, type Insertion, type OutputBlock, type Prose } from '../model';
import { lineEnd, lineStart, search } from '../text';
import { anchorAfter, type Anchor } from './anchor';
import { writeDisplay } from './display';
import { inlineMath, writeImage, writeProse } from './prose';
import { displayStyle, inlinePair } from './style';

const TEXT_ON_NEXT_LINE = /(?:\r\n?|\n)[ \t>]*[^\s>]/y;

/** A formula made from a selection is placed as the last of the document's formulas that it overlaps, if any. */
export function hostOf(document: Document, formula: Formula): Formula {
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

/** A space and a sentence, in the formula's delimiters, at an offset in its line. */
export function insertSentence(document: Document, formula: Formula, sentence: Prose, offset: number): Insertion {
  const host = hostOf(document, formula);
  const parts = sentence.map((part) =>
    typeof part === 'string' ? part : { math: protect(document, host, part.math) },
  );
  return { offset, text: ` ${writeProse(parts, document.language, inlinePair(document, host))}` };
}

/** Unnumbered displays and prose in the style of a formula, by default at the first place after it where a display is legal. */
export function insertBlocks(
  document: Document,
  formula: Formula,
  blocks: readonly OutputBlock[],
  anchor?: Anchor,
): Insertion {
  const { language, text } = document;
  const host = hostOf(document, formula);
  const { offset, prefix, isApart = language === 'markdown', rest = prefix } = anchor ?? anchorAfter(document, host);
  const style = displayStyle(document, host);
  const inline = inlinePair(document, host);
  const lines = blocks.flatMap((block) => {
    if ('isBreak' in block) return language === 'markdown' ? [] : [''];
    if ('code' in block) return block.code;
    if ('image' in block) return ['', writeImage(block.image, block.description)];
    const written = 'rows' in block ? writeDisplay(block.rows, style) : [writeProse(block.prose, language, inline)];
    if (!written[0]) return [];
    return language === 'markdown' ? ['', ...written] : written;
  });
  if (lines.length === 0) return { offset, text: '' };
  const continues = offset < lineEnd(text, offset);
  if (language === 'markdown' && (continues || search(TEXT_ON_NEXT_LINE, text, offset))) lines.push('');
  const newline = newlineOf(text, offset);
  const inserted = [...(isApart ? [''] : []), ...lines.slice(lines[0] === '' ? 1 : 0)]
    .map((line) => newline + (line ? prefix + line : prefix.trimEnd()))
    .join('');
  return { offset, text: continues ? inserted + newline + rest : inserted };
}

/** Whether more text follows an offset, on its line or in Markdown on the next. */
export function textGoesOn({ language, text }: Document, offset: number): boolean {
  return offset < lineEnd(text, offset) || (language === 'markdown' && !!search(TEXT_ON_NEXT_LINE, text, offset));
}
