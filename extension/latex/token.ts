import { type Span } from './span';
import type { Unit } from './units';

export type TokenKind =
  /** A character or a command. */
  | 'plain'
  /** A blank or a thin space. */
  | 'space'
  /** A visible space, such as `\;`, or an alignment mark. */
  | 'wide'
  /** A quad or more. */
  | 'gap'
  | 'row'
  /** Words, or the edge of an inner environment: what is on its two sides does not belong together. */
  | 'prose'
  /** A name of several letters, such as a function's. */
  | 'word'
  /** A unit of measurement, after a number. */
  | 'unit'
  /** A matrix, or cases on the right of an equation. */
  | 'table';

export interface Token extends Span {
  readonly kind: TokenKind;
  readonly text: string;
  readonly upright?: boolean;
  /** Set on a word that is typed as prose would be. */
  readonly maybeProse?: boolean;
  /** Present on a word that is one name for a quantity. */
  readonly latex?: string;
  readonly unit?: Unit;
  /** Set on a command in a form that is not read: the sentence that says so. */
  readonly complaint?: string;
  /** A table's cells, row by row. */
  readonly cells?: readonly (readonly (readonly Token[])[])[];
}

export function token(kind: TokenKind, text: string, { start, end }: Span): Token {
  return { kind, text, start, end };
}

export function spanOf(tokens: readonly Span[], fallback: Span = { start: 0, end: 0 }): Span {
  let { start, end } = tokens[0] ?? fallback;
  for (const item of tokens) {
    start = Math.min(start, item.start);
    end = Math.max(end, item.end);
  }
  return { start, end };
}

export function isBlank({ kind }: Token): boolean {
  return kind === 'space' || kind === 'wide' || kind === 'gap' || kind === 'row';
}

export function solid(tokens: readonly Token[]): Token[] {
  return tokens.filter((item) => !isBlank(item));
}

export function trim(tokens: readonly Token[]): Token[] {
  const visible = (item: Token) => !isBlank(item);
  return tokens.slice(Math.max(0, tokens.findIndex(visible)), tokens.findLastIndex(visible) + 1);
}

export function textOf(tokens: readonly Token[]): string {
  return tokens.reduce((all, { text }) => all + text, '');
}

/** With a space after each command, which would otherwise run into the next letter: the \mu F of a unit. */
export function spacedTextOf(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => (text.startsWith('\\') ? `${text} ` : text)).join('');
}

function isBetween(item: Token | undefined, first: string, last: string): boolean {
  return item?.kind === 'plain' && item.text.length === 1 && item.text >= first && item.text <= last;
}

export function isDigit(item: Token | undefined): boolean {
  return isBetween(item, '0', '9');
}

export function isLatin(item: Token | undefined): boolean {
  return isBetween(item, 'a', 'z') || isBetween(item, 'A', 'Z');
}

/** A cursor over tokens that takes arguments as TeX does. */
export class Stream {
  position = 0;

  constructor(readonly tokens: readonly Token[]) {}

  /** Reading past either end of an array is slow in V8. */
  private at(index: number): Token | undefined {
    return index >= 0 && index < this.tokens.length ? this.tokens[index] : undefined;
  }

  /** The next token, blank or not. */
  get raw(): Token | undefined {
    return this.at(this.position);
  }

  /** The token last taken. */
  get last(): Token | undefined {
    return this.at(this.position - 1);
  }

  step(): Token | undefined {
    const item = this.raw;
    if (item) this.position++;
    return item;
  }

  private indexOfSolid(from: number): number {
    const { tokens } = this;
    while (from < tokens.length && isBlank(tokens[from] as Token)) from++;
    return from;
  }

  /** The next token that is not blank, or the one after that. */
  peek(ahead: 0 | 1 = 0): Token | undefined {
    const index = this.indexOfSolid(this.position);
    return this.at(ahead === 0 ? index : this.indexOfSolid(index + 1));
  }

  next(): Token | undefined {
    this.position = this.indexOfSolid(this.position);
    return this.step();
  }

  accept(text: string, other?: string): Token | undefined {
    const item = this.peek();
    return item && (item.text === text || item.text === other) && item.kind !== 'prose' ? this.next() : undefined;
  }

  acceptAny(texts: { has(text: string): boolean }): Token | undefined {
    const text = this.peek()?.text;
    return text !== undefined && texts.has(text) ? this.accept(text) : undefined;
  }

  /** What stands between a pair of delimiters, if the opening one is next and is closed. */
  between(open: string, close: string): Token[] | undefined {
    if (this.peek()?.text !== open) return undefined;
    const from = this.indexOfSolid(this.position) + 1;
    for (let index = from, depth = 0, item; (item = this.tokens[index]); index++) {
      if (item.text === close && depth === 0) {
        this.position = index + 1;
        return this.tokens.slice(from, index);
      }
      if (item.text === open || item.text === '{') depth++;
      else if (item.text === close || item.text === '}') depth--;
    }
    return undefined;
  }

  /** A group without its braces, or one token. */
  argument(): Token[] {
    const group = this.between('{', '}');
    const single = group ? undefined : this.next();
    return group ?? (single ? [single] : []);
  }

  optional(): Token[] | undefined {
    return this.between('[', ']');
  }

  rest(): Token[] {
    const rest = this.tokens.slice(this.position);
    this.position = this.tokens.length;
    return rest;
  }
}

export function splitAt(tokens: readonly Token[], isEdge: (item: Token) => boolean): Token[][] {
  const parts: Token[][] = [[]];
  for (const item of tokens) {
    if (isEdge(item)) parts.push([]);
    else parts.at(-1)?.push(item);
  }
  return parts;
}
