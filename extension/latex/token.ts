import { cover, type Span } from './span';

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
  /** A matrix, or cases on the right of an equation. */
  | 'table';

export interface Token extends Span {
  readonly kind: TokenKind;
  readonly text: string;
  readonly upright?: boolean;
  /** Present on a word that is one name for a quantity. */
  readonly latex?: string;
  /** A table's cells, row by row. */
  readonly cells?: readonly (readonly (readonly Token[])[])[];
}

export function token(kind: TokenKind, text: string, { start, end }: Span): Token {
  return { kind, text, start, end };
}

export function spanOf(tokens: readonly Span[], fallback: Span = { start: 0, end: 0 }): Span {
  return tokens.reduce(cover, tokens[0] ?? fallback);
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
  return tokens.map(({ text }) => text).join('');
}

export function isDigit(item: Token | undefined): boolean {
  return item?.kind === 'plain' && /^\d$/.test(item.text);
}

export function isLatin(item: Token | undefined): boolean {
  return item?.kind === 'plain' && /^[A-Za-z]$/.test(item.text);
}

/** A cursor over tokens that takes arguments as TeX does. */
export class Stream {
  position = 0;

  constructor(readonly tokens: readonly Token[]) {}

  /** The next token, blank or not. */
  get raw(): Token | undefined {
    return this.tokens[this.position];
  }

  /** The token last taken. */
  get last(): Token | undefined {
    return this.tokens[this.position - 1];
  }

  step(): Token | undefined {
    const item = this.raw;
    if (item) this.position++;
    return item;
  }

  private indexOfSolid(ahead: number): number {
    let index = this.position;
    for (let item; (item = this.tokens[index]) && (isBlank(item) || ahead-- > 0);) index++;
    return index;
  }

  /** A token that is not blank. */
  peek(ahead = 0): Token | undefined {
    return this.tokens[this.indexOfSolid(ahead)];
  }

  next(): Token | undefined {
    this.position = this.indexOfSolid(0);
    return this.step();
  }

  accept(...texts: readonly string[]): Token | undefined {
    const item = this.peek();
    return item && item.kind !== 'prose' && texts.includes(item.text) ? this.next() : undefined;
  }

  /** What stands between a pair of delimiters, if the opening one is next and is closed. */
  between(open: string, close: string): Token[] | undefined {
    if (this.peek()?.text !== open) return undefined;
    const from = this.indexOfSolid(0) + 1;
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
