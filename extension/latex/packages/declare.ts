// How a package's command is declared: what it takes, and the plain LaTeX that it prints.
import { cover } from '../span';
import { solid, textOf, type Stream, type Token } from '../token';
import { tokenize } from '../tokens/tokenize';

/** An argument without its delimiters. Absent if it is optional and was left out. */
export type Argument = readonly Token[] | undefined;

/** One use of a command. What it makes has the span of the whole call. */
export interface Call {
  readonly name: string;
  /** What follows the call. */
  readonly rest: Stream;
  readonly write: (text: TemplateStringsArray, ...parts: (Argument | string)[]) => Token[];
  /** For a form that is not read. The reason goes on from the command's name. */
  readonly refuse: (reason: string) => Token[];
}

export interface Command {
  readonly names: string;
  /**
   * A character for each argument, in order: `m` must be there, `g` is an optional one in braces, `o` one in square
   * brackets, `<` an overlay, `.` a name between dots, `_` a subscript, and `*` and `/` are themselves.
   */
  readonly takes: string;
  /** Undefined where the arguments show that the package's command is not meant. */
  readonly prints: (given: readonly Argument[], call: Call) => Token[] | undefined;
}

const LONGEST_DELIMITED = 40;

/** Up to the closing character, which unlike a bracket does not nest. */
function delimited(stream: Stream, open: string, close: string, content: RegExp): Argument {
  const ahead = stream.raw?.text === open ? stream.tokens.slice(stream.position + 1).slice(0, LONGEST_DELIMITED) : [];
  const length = ahead.findIndex(({ text }) => text === close);
  if (length < 0 || !content.test(textOf(ahead.slice(0, length)))) return undefined;
  stream.position += length + 2;
  return ahead.slice(0, length);
}

export function takeOverlay(stream: Stream): Argument {
  return delimited(stream, '<', '>', /^(?:[a-z]+[:@]|[-+.,|()\d ])+$/);
}

function takeArgument(kind: string, stream: Stream): Argument {
  switch (kind) {
    case 'm':
      return /^[}&=]?$/.test(stream.peek()?.text ?? '') ? undefined : stream.argument();
    case 'g':
      return stream.between('{', '}');
    case 'o':
      return stream.optional();
    case '<':
      return takeOverlay(stream);
    case '.':
      return delimited(stream, '.', '.', /./);
    case '_':
      return stream.accept('_') && stream.argument();
    default:
      return stream.accept(kind) && [];
  }
}

/** An argument's text, without its blanks and the braces round it. */
export function plainText(argument: Argument): string {
  return textOf(solid(argument ?? [])).replace(/^\{([^{}]*)\}$/, '$1');
}

/** The keys of `[order=2, fun]` with their values. A key without one has the empty text. */
export function keysOf(option: Argument): Map<string, string> {
  const entries = textOf(solid(option ?? [])).match(/(?:\{[^{}]*\}|[^,])+/g) ?? [];
  return new Map(
    entries.map((entry) => {
      const [key = '', ...value] = entry.split('=');
      return [key, value.join('=').replace(/^\{(.*)\}$/, '$1')];
    }),
  );
}

/** A command without arguments that stands for some text. */
export function shorthand(names: string, text: string): Command {
  return { names, takes: '', prints: (_, { write }) => write`${text}` };
}

/** The plain form of a call, with its arguments taken from the stream. */
export function rewrite({ takes, prints }: Command, name: Token, stream: Stream): Token[] | undefined {
  const { position } = stream;
  const given = [...takes].map((kind) => takeArgument(kind, stream));
  const span = () => cover(name, stream.last ?? name);
  const call: Call = {
    name: name.text,
    rest: stream,
    write: (text, ...parts) => {
      const { start, end } = span();
      const own = (source: string) => tokenize(source, 0).map((item) => ({ ...item, start, end }));
      return text.flatMap((source, index) => {
        const part = parts[index] ?? [];
        return [...own(source), ...(typeof part === 'string' ? own(part) : part)];
      });
    },
    refuse: (reason) => [{ ...name, ...span(), complaint: `${name.text} ${reason}` }],
  };
  const isShort = given.some((argument, k) => takes[k] === 'm' && !argument);
  const printed = isShort ? call.refuse('lacks an argument.') : prints(given, call);
  if (!printed) stream.position = position;
  return printed;
}
