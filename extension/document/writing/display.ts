import { unstarred } from '../delimiters';
import type { Language, Row } from '../model';
import type { Pair } from './prose';

/** How the document writes a display. */
export interface DisplayStyle extends Pair {
  readonly language: Language;
  readonly environment?: string;
  /** Whether amsmath's environments can be used. KaTeX has them built in. */
  readonly amsmath: boolean;
  /** The body's indentation beyond that of its delimiters. */
  readonly indent: string;
  /** Present if a display shares one line with its delimiters: the space inside them. */
  readonly padding?: string;
}

const BRACKETS: Pair = { open: '\\[', close: '\\]' };
const RELATION = /^(?::?=|[<>]|\\(?:approx|equiv|simeq|sim|neq?|leq?|geq?|to|Rightarrow)(?![a-zA-Z]))/;

/** The unnumbered environment for one row, where it is not `equation*`. */
const ONE_ROW: Readonly<Record<Language, Readonly<Record<string, string>>>> = {
  latex: {
    align: 'align*',
    alignat: 'align*',
    flalign: 'align*',
    gather: 'gather*',
    eqnarray: 'eqnarray*',
    displaymath: 'displaymath',
    dmath: 'dmath*',
  },
  markdown: { align: 'align*', alignat: 'align*', flalign: 'align*', gather: 'gather*', eqnarray: 'align*' },
};

function environmentPair(name: string): Pair {
  return { open: `\\begin{${name}}`, close: `\\end{${name}}` };
}

/** A row that starts with a bracket or a star would be taken for an option of the `\\` before it. */
function guarded(row: string): string {
  return /^[[*]/.test(row) ? `{}${row}` : row;
}

function alignRow({ left, right }: Row): string {
  return `${left} &${/^[+-]/.test(right) ? '\\qquad ' : ''}${right}`.trim();
}

function eqnarrayRow({ left, right }: Row): string {
  const relation = RELATION.exec(right)?.[0];
  if (relation) return `${left} &${relation}& ${right.slice(relation.length).trim()}`.trim();
  return `${left} && ${/^[+-]/.test(right) ? '{}' : ''}${right}`.trim();
}

function stacked(rows: readonly Row[], write: (row: Row) => string): string[] {
  return rows.map((row, i) => guarded(write(row)) + (i < rows.length - 1 ? ' \\\\' : ''));
}

function enclose({ open, close }: Pair, lines: readonly string[], indent: string): string[] {
  return [open, ...lines.map((line) => indent + line), close];
}

function oneRowPair(style: DisplayStyle): Pair {
  if (style.environment === undefined) return style;
  const name = ONE_ROW[style.language][unstarred(style.environment)] ?? (style.amsmath ? 'equation*' : undefined);
  return name ? environmentPair(name) : BRACKETS;
}

/** The lines of an unnumbered display. */
export function writeDisplay(given: readonly Row[], style: DisplayStyle): string[] {
  const oneLine = (math: string) => math.replace(/\s*[\r\n]\s*/g, ' ').trim();
  const rows = given.map(({ left, right }) => ({ left: oneLine(left), right: oneLine(right) }));
  const { environment, indent, padding } = style;
  const [first] = rows;
  if (!first) return [];
  if (rows.length === 1) {
    const pair = oneRowPair(style);
    const row = `${first.left} ${first.right}`.trim();
    const line = pair.open === '\\begin{dmath*}' ? guarded(row) : row;
    return padding === undefined ? enclose(pair, [line], indent) : [pair.open + padding + line + padding + pair.close];
  }
  if (!style.amsmath || (style.language === 'latex' && unstarred(environment ?? '') === 'eqnarray')) {
    return enclose(environmentPair('eqnarray*'), stacked(rows, eqnarrayRow), indent);
  }
  const lines = stacked(rows, alignRow);
  if (environment !== undefined) return enclose(environmentPair('align*'), lines, indent);
  return enclose(style, enclose(environmentPair('aligned'), lines, indent), indent);
}
