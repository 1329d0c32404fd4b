import { lineEnd, search } from './text';

const FILLER = /[ \t]+|%[^\n]*|\n(?![ \t]*\n)/y;
const COMMAND = /\\(?:[a-zA-Z@]+|[^])/y;
const GROUP_TOKEN = /\\[^]|[{}\]%]|\n(?=[ \t]*\n)/g;

/**
 * A place in normalised text that only moves forward, with TeX's ways of reading an argument.
 *
 * The search for a closing delimiter that is not there is wasted, and is repeated from the next opening one. To keep
 * the total linear, waste has an allowance. Once that is spent, a search stops at a blank line and the text that it
 * passed is not read again.
 */
export class Cursor {
  private offset = 0;
  private allowance: number;

  constructor(readonly text: string) {
    this.allowance = 4 * text.length + 100_000;
  }

  get position(): number {
    return this.offset;
  }

  get exhausted(): boolean {
    return this.allowance < 0;
  }

  moveTo(offset: number): void {
    this.offset = Math.max(this.offset, Math.min(offset, this.text.length));
  }

  /** Reports a search from here that ended at `offset` with nothing found. */
  searchedInVain(offset: number): void {
    if (this.exhausted) this.moveTo(offset);
    else this.allowance -= Math.max(0, offset - this.offset);
  }

  /** Moves past the next match of a global pattern, or past the match of a sticky one. */
  take(pattern: RegExp): RegExpExecArray | null {
    const match = search(pattern, this.text, this.offset);
    if (match) this.offset = match.index + match[0].length;
    return match;
  }

  /** Moves past the next `closing`, or to the end if there is none. */
  skipPast(closing: string): void {
    const index = this.text.indexOf(closing, this.offset);
    this.moveTo(index < 0 ? this.text.length : index + closing.length);
  }

  /** Takes `character` if only spaces, comments and single line ends come before it. */
  accept(character: string): boolean {
    const next = this.next();
    const found = this.text[next] === character;
    if (found) this.offset = next + 1;
    else this.searchedInVain(next);
    return found;
  }

  /** The content of a `{…}` that comes next. */
  group(): string | undefined {
    return this.accept('{') ? this.until('}') : undefined;
  }

  /** The content of a `[…]` that comes next. */
  optional(): string | undefined {
    return this.accept('[') ? this.until(']') : undefined;
  }

  /** The next command or character. */
  token(): string | undefined {
    this.offset = this.next();
    return (this.take(COMMAND) ?? this.take(/[^\s{}]/uy))?.[0];
  }

  /** An undelimited argument: a group's content or one token. */
  argument(): string | undefined {
    return this.accept('{') ? this.until('}') : this.token();
  }

  /** Skips arguments by a signature in which `o` is an optional one and `m` a group. */
  skipArguments(signature: string): void {
    for (const kind of signature) {
      if (kind === 'o') this.optional();
      else this.group();
    }
  }

  private next(): number {
    let offset = this.offset;
    while (search(FILLER, this.text, offset)) offset = FILLER.lastIndex;
    return offset;
  }

  private until(closing: '}' | ']'): string | undefined {
    const start = this.offset;
    let depth = 0;
    let offset = start;
    for (let match; (match = search(GROUP_TOKEN, this.text, offset));) {
      const token = match[0];
      offset = token === '%' ? lineEnd(this.text, match.index) : match.index + token.length;
      if (token === closing && depth === 0) {
        this.offset = offset;
        return this.text.slice(start, match.index);
      }
      if (token === '{') depth++;
      if ((token === '}' && --depth < 0) || (token === '\n' && (this.exhausted || (closing === ']' && depth === 0)))) {
        this.searchedInVain(match.index);
        return undefined;
      }
    }
    this.searchedInVain(this.text.length);
    return undefined;
  }
}
