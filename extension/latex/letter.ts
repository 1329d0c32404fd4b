import { isLatin, solid, Stream, textOf, type Token } from './token';
import type { Letter } from './tree';
import { ABBREVIATION, DECORATIONS, FUNCTION_NAMES, LETTER_COMMANDS } from './vocabulary';

/** Fonts that need a package are written with the nearest one that does not. */
const PORTABLE: Readonly<Record<string, string>> = {
  '\\bm': '\\mathbf',
  '\\boldsymbol': '\\mathbf',
  '\\vv': '\\vec',
  '\\mathscr': '\\mathcal',
};
const IN_SUBSCRIPT: Readonly<Record<string, string>> = {
  '+': 'p',
  '-': 'm',
  '*': 'star',
  ',': '_',
  '.': '_',
  '/': '_',
};
const SUBSCRIPT_COMMANDS = /^\\(infty|max|min|perp|parallel|star|pm)$/;

export function isLetter(item: Token | undefined): boolean {
  return isLatin(item) || LETTER_COMMANDS.has(item?.text ?? '');
}

/** Joins LaTeX, with a space only where a command would run into a letter. */
export function joinLatex(pieces: readonly string[]): string {
  return pieces.reduce(joinTwo, '');
}

export function joinTwo(left: string, right: string): string {
  return left.includes('\\') && /^[A-Za-z]/.test(right) && /\\[A-Za-z]+$/.test(left)
    ? `${left} ${right}`
    : left + right;
}

export function withSubscript(letter: Letter, subscript: string, latex = subscript): Letter {
  const name = `${letter.stem}_${subscript}`;
  return { name, latex: `${letter.latex}_${latex.length === 1 ? latex : `{${latex}}`}`, stem: letter.stem, subscript };
}

/** The subscript in plain and in LaTeX, rebuilt from known pieces so that nothing else can pass through. */
function readSubscript(tokens: readonly Token[]): [plain: string, latex: string] | undefined {
  const pieces = solid(tokens)
    .filter(({ text }) => text !== '{' && text !== '}')
    .map(({ kind, text, upright }): [string, string] | undefined => {
      if (kind === 'word' || kind === 'prose' || (upright && /^[A-Za-z]$/.test(text))) {
        const word = text.replace(/[^A-Za-z0-9]/g, '');
        return word ? [word, `\\mathrm{${word}}`] : undefined;
      }
      if (/^[A-Za-z0-9]$/.test(text)) return [text, text];
      if (LETTER_COMMANDS.has(text) || SUBSCRIPT_COMMANDS.test(text)) return [text.slice(1), text];
      return IN_SUBSCRIPT[text] ? [IN_SUBSCRIPT[text], text] : undefined;
    });
  if (pieces.length === 0 || !pieces.every((piece) => piece !== undefined)) return undefined;
  return [pieces.map(([plain]) => plain).join(''), joinLatex(pieces.map(([, latex]) => latex))];
}

/** T_env prints as T with a subscript e, but nobody means that. */
function bareWord(stream: Stream): Token[] | undefined {
  const ahead = isLatin(stream.raw) ? stream.tokens.slice(stream.position, stream.position + 5) : [];
  const [word] = /^(?:env|ext|out|in|max|min|amb|air|room|eq)(?![A-Za-z])/.exec(textOf(ahead)) ?? [];
  stream.position += word?.length ?? 0;
  return word ? ahead.slice(0, word.length) : undefined;
}

/** Takes a subscript off the stream, if one that can be part of a name is next. */
export function takeSubscript(letter: Letter, stream: Stream): Letter | undefined {
  const position = stream.position;
  const subscript =
    letter.subscript === undefined && stream.accept('_')
      ? readSubscript(bareWord(stream) ?? stream.argument())
      : undefined;
  if (!subscript) stream.position = position;
  return subscript && withSubscript(letter, ...subscript);
}

function takeStem(stream: Stream): Letter | undefined {
  const braced = stream.between('{', '}');
  if (braced) return wholeLetter(braced);
  const item = stream.next();
  if (item?.latex) return { name: item.text, stem: item.text, latex: item.latex };
  if (item?.kind === 'word' && ABBREVIATION.test(item.text)) {
    const name = item.text.replace(/[^A-Z]/g, '');
    return { name, stem: name, latex: `\\mathrm{${name.replace(/./g, '$&.')}}` };
  }
  if (item && isLetter(item)) {
    const name = item.text.length > 1 ? item.text.slice(1) : item.text;
    return { name, stem: name, latex: item.text, upright: item.upright };
  }
  const ending = DECORATIONS.get(item?.text ?? '');
  const inner = ending ? takeStem(stream) : undefined;
  if (!item || !inner) return undefined;
  const stem = `${inner.stem}${ending}`;
  const [bare = '', ...subscript] = inner.latex.split('_');
  const decorated = { name: stem, stem, latex: `${PORTABLE[item.text] ?? item.text}{${bare}}` };
  const { subscript: plain } = inner;
  return plain ? withSubscript(decorated, plain, subscript.join('_').replace(/^\{(.*)\}$/, '$1')) : decorated;
}

/** Takes a letter with its decorations and subscript off the stream, or leaves the stream as it was. */
export function takeLetter(stream: Stream): Letter | undefined {
  const position = stream.position;
  const stem = takeStem(stream);
  if (!stem) stream.position = position;
  return stem && (takeSubscript(stem, stream) ?? stem);
}

function wholeLetter(tokens: readonly Token[]): Letter | undefined {
  const stream = new Stream(tokens);
  const letter = takeLetter(stream);
  return stream.peek() ? undefined : letter;
}

export function isFunction(item: Token | undefined): boolean {
  return item?.kind === 'word' && FUNCTION_NAMES.has(item.text);
}
