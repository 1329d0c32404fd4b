import type { Span } from '../latex/span';
import type { Cursor } from './cursor';
import { canonical, COMMAND_SOURCE, type Delimiter, delimiterOf } from './delimiters';
import type { Language } from './model';
import type { Scope } from './macros/scope';
import type { Shorthand } from './macros/shorthands';
import { lineEnd, search } from './text';

export interface Surroundings {
  readonly language: Language;
  /** The formula must close before this offset. */
  readonly limit: number;
  /** Whether a brace is open, so that an unmatched `}` ends the search. */
  readonly inGroup?: boolean;
  /** Whether the formula may go on after the blank line at this offset. */
  readonly crosses: (blankLine: number) => boolean;
}

const TOKENS: Readonly<Record<Language, RegExp>> = {
  latex: new RegExp(String.raw`${COMMAND_SOURCE}|[{}$%]|\n(?=[ \t]*\n)`, 'g'),
  markdown: new RegExp(String.raw`${COMMAND_SOURCE}|[{}$\x60]|<!--|\n(?=[ \t>]*\n)`, 'g'),
};

const CONTENT = /\S/g;
const HTML_COMMENT_END = /-->|<!--|$/g;

/** Such a token, other than at the very start, shows that an inline formula was left open. */
function cannotBeInline(token: string, shorthand: Shorthand | undefined): boolean {
  const opened = delimiterOf(token) ?? shorthand?.opens;
  return token === '\\item' || (opened !== undefined && opened.display && !opened.inner);
}

/**
 * Finds what closes the formula whose body starts at the cursor. A dollar inside braces belongs to nested text, as in
 * `\text{if $x>0$}`, unless the braces never balance: then it closes a formula that has a syntax error.
 */
export function findClosing(
  cursor: Cursor,
  delimiter: Delimiter,
  scope: Scope,
  around: Surroundings,
): Span | undefined {
  const { text } = cursor;
  const { open, close } = delimiter;
  const literal = close === '$$' || close.startsWith('\\\\');
  let offset = cursor.position;
  const content = search(CONTENT, text, offset)?.index ?? offset;
  let depth = 0;
  let nested = 0;
  let fallback: Span | undefined;
  for (;;) {
    const match = search(TOKENS[around.language], text, offset);
    const start = match?.index ?? text.length;
    offset = Math.min(start, around.limit);
    if (!match || start >= around.limit) break;
    const token = canonical(match[0]);
    const end = start + (literal && text.startsWith(close, start) ? close.length : match[0].length);
    if (literal ? text.startsWith(close, start) : token === close) {
      if (delimiter.inner ? nested-- === 0 : depth <= 0 || delimiter.environment) return { start, end };
      fallback ??= { start, end };
    } else if (token === '{') depth++;
    else if (token === '}') {
      if (--depth < 0 && around.inGroup) break;
    } else if (token === '\n') {
      if (cursor.exhausted || !around.crosses(start)) break;
    } else if (token === open && delimiter.inner) nested++;
    else if (token === '\\end{document}' || (token === '`' && depth <= 0)) break;
    else if (token.startsWith('\\')) {
      const shorthand = scope.shorthands.get(token);
      if (shorthand?.closes === close) return { start, end };
      if (depth <= 0 && (token === open || shorthand?.opens?.open === open)) break;
      if (!delimiter.display && depth <= 0 && start > content && cannotBeInline(token, shorthand)) break;
    }
    if (token === '%') offset = lineEnd(text, start);
    else offset = token === '<!--' ? (search(HTML_COMMENT_END, text, end)?.index ?? end) : end;
  }
  cursor.searchedInVain(offset);
  return fallback && fallback.start >= cursor.position ? fallback : undefined;
}
