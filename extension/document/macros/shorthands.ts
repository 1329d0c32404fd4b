import type { Macro } from '../../latex/macro';
import { canonical, COMMAND_SOURCE, type Delimiter, delimiterOf } from '../delimiters';

/** What a user's command or environment stands for, when that is a math delimiter. */
export interface Shorthand {
  /** As in `\newcommand{\be}{\begin{equation}}`. */
  readonly opens?: Delimiter;
  /** As in `\newcommand{\ee}{\end{equation}}`: the closing token. */
  readonly closes?: string;
  /** As in `\newcommand{\eq}[1]{\[#1\]}`: the formula is the argument after those of the signature. */
  readonly wraps?: Delimiter;
}

const MAX_LENGTH = 400;
const TOKEN = new RegExp(String.raw`${COMMAND_SOURCE}|\$\$?`, 'g');

/** What a shorthand may put inside its formula without changing what the formula says. */
const LAYOUT =
  /\\begin\{array\}\{[^{}]*\}|\\(?:begin|end|label|tag\*?)\{[^{}]*\}|\\(?:nonumber|notag|displaystyle|boxed|ignorespaces)|\\[,;! ]|%.*|[\s{}]/g;

function tokensOf(text: string) {
  return [...text.matchAll(TOKEN)].map((match) => ({
    token: canonical(match[0]),
    start: match.index,
    end: match.index + match[0].length,
  }));
}

function signatureOf({ parameters, optionalDefault }: Macro & { kind: 'template' }): string {
  return optionalDefault === undefined ? 'm'.repeat(parameters) : 'o'.padEnd(parameters, 'm');
}

function isClosing(token: string): boolean {
  const opened = token.startsWith('\\end{') ? delimiterOf(token.replace('end', 'begin')) : undefined;
  return token === '\\]' || token === '\\)' || (opened !== undefined && !opened.inner);
}

/** `\let\be\equation`, `\let\ee\endequation` or `\let\bm\[`. */
function aliasShorthand(token: string): Shorthand | undefined {
  const opens = delimiterOf(token) ?? delimiterOf(`\\begin{${token.slice(1)}}`);
  if (opens && !opens.inner) return { opens };
  const closes = token.replace(/^\\end(.+)/, '\\end{$1}');
  return isClosing(closes) ? { closes } : undefined;
}

export function shorthandOf(macro: Macro): Shorthand | undefined {
  if (macro.kind === 'builtin') return aliasShorthand(macro.token);
  if (macro.kind !== 'template' || macro.body.length > MAX_LENGTH) return undefined;
  const tokens = tokensOf(macro.body);
  const opening = tokens.find(({ token }) => delimiterOf(token) && !delimiterOf(token)?.inner);
  const delimiter = opening && delimiterOf(opening.token);
  if (!opening || !delimiter) {
    const closing = tokens.find(({ token }) => isClosing(token));
    const bare = closing && /^[.,]?$/.test(macro.body.slice(0, closing.start).replace(LAYOUT, ''));
    return bare ? { closes: closing.token } : undefined;
  }
  const closing = tokens.find(({ token, start }) => start > opening.start && token === delimiter.close);
  let inside = macro.body.slice(opening.end, closing?.start);
  const ownArguments = delimiter.signature ? /^\s*(?:\[[^\]]*\])?\s*(?:\{[^{}]*\})?/.exec(inside)?.[0] : undefined;
  inside = inside.slice(ownArguments?.length).replace(LAYOUT, '');
  const signature = signatureOf(macro);
  if (closing && inside !== '\\BODY') {
    const parameter = /^#([1-9])[.,]?$/.exec(inside)?.[1];
    return parameter ? { wraps: { ...delimiter, signature: signature.slice(0, Number(parameter) - 1) } } : undefined;
  }
  if (!closing && inside !== '') return undefined;
  const opens = { ...delimiter, signature: signature + (ownArguments?.trim() ? '' : (delimiter.signature ?? '')) };
  return delimiter.open === delimiter.close ? { opens, closes: delimiter.close } : { opens };
}
