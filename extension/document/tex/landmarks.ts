// The structure that a LaTeX file's commands and environments give it.
import { Cursor } from '../cursor';
import type { Landmark } from '../model';
import { search } from '../text';
import { HEADINGS, ITEM, TABLE } from './structure';

const LONGEST_TITLE = 300;
const OPENS_LINE = /(?:^|\n)[ \t]*$/;
const BETWEEN_ARGUMENTS = /^(?:[\s%*]|\[[^\]\n]*\])*$/;
const ARGUMENT_FOLLOWS = /[ \t]*[*[{<]/y;
const OVERLAY = /<[^<>\n]*>/y;

/** Notes the landmarks that a scanner passes. It reads titles without moving the scanner, as they may hold formulas. */
export class LatexLandmarks {
  /** The command whose arguments may go on. */
  private command?: Landmark;

  constructor(
    private readonly text: string,
    private readonly found: Landmark[],
  ) {}

  /** The last argument after `from`, by a signature in which `o` is an optional one and `m` a group. */
  private titleAt(from: number, signature: 'o' | 'om'): Pick<Landmark, 'title' | 'content'> {
    if (!search(ARGUMENT_FOLLOWS, this.text, from)) return { content: from };
    const cursor = new Cursor(this.text.slice(from, from + LONGEST_TITLE));
    cursor.accept('*');
    cursor.take(OVERLAY);
    const optional = cursor.optional();
    const grouped = signature === 'om' && search(ARGUMENT_FOLLOWS, cursor.text, cursor.position);
    const title = (grouped ? cursor.group() : undefined) ?? optional;
    return { title, content: from + (title === undefined ? 0 : cursor.position) };
  }

  private add(kind: Landmark['kind'], start: number, rest: Omit<Landmark, 'kind' | 'start' | 'end'>): Landmark {
    const landmark = { kind, start, end: rest.content, ...rest };
    this.found.push(landmark);
    return landmark;
  }

  /** Returns what is to be called where the environment ends. */
  environment(name: string, start: number, from: number): (offset: number) => void {
    const box = this.add('box', start, { name, ...this.titleAt(from, 'om') });
    return (offset) => void (box.end = offset);
  }

  /** `within` is the innermost environment. */
  commandAt(token: string, start: number, within: string): void {
    const [name, from, level] = [token.slice(1), start + token.length, HEADINGS.get(token)];
    if (level) this.add('heading', start, { level, ...this.titleAt(from, 'om') });
    else if (ITEM.test(token)) this.add('item', start, { name, ...this.titleAt(from, 'o') });
    else if (token === '\\\\') {
      if (TABLE.test(within)) this.add('row', start, { content: from });
    } else if (OPENS_LINE.test(this.text.slice(Math.max(0, start - 40), start)))
      this.command = this.add('command', start, { name, title: this.titleAt(from, 'om').title, content: from });
  }

  /** For a brace that opens an argument of such a command, what is to be called where it closes. */
  brace(start: number): ((offset: number) => void) | undefined {
    const { command } = this;
    this.command = undefined;
    if (!command || start - command.end > LONGEST_TITLE || !BETWEEN_ARGUMENTS.test(this.text.slice(command.end, start)))
      return undefined;
    return (offset) => {
      command.end = offset + 1;
      this.command = command;
    };
  }
}
