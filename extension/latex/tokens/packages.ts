// Commands of the physics, diffcoeff, derivative, commath, esdiff and siunitx packages, rewritten as plain LaTeX.
import { cover } from '../span';
import { solid, textOf, type Stream, type Token } from '../token';
import { tokenize } from './tokenize';
import { BRACKETS, commands, words } from '../vocabulary';

/** Builds tokens from a template, whose own text has the span of the whole call. */
type Write = (text: TemplateStringsArray, ...parts: (readonly Token[] | string)[]) => Token[];
type Rewrite = (stream: Stream, write: Write) => Token[] | undefined;

/** \dv[n]{y}{x}, \dv{x}, \diff[n]{y}{x}, \diff[n]yx, \odv[order=n]{y}{x}, \od[n]{y}{x}. Only physics may omit the operand. */
function derivative(mark: string, physics: boolean): Rewrite {
  return (stream, write) => {
    while (stream.accept('*'));
    const option = stream.optional() ?? [];
    const order = /(?:^|ord(?:er)?=\{?)(\w+)\}?(?:,|$)/.exec(textOf(solid(option)))?.[1] ?? '1';
    const first = stream.argument();
    stream.accept('/');
    const second = physics && stream.peek()?.text !== '{' ? undefined : stream.argument();
    const [operand, variable] = second ? [first, second] : [[], first];
    return write`\\frac{${mark}^{${order}}${operand}}{${mark} ${variable}^{${order}}}`;
  };
}

function bracketed(open: string, close: string): Rewrite {
  return (stream, write) => {
    stream.accept('*');
    stream.optional();
    return write`${open}${stream.argument()}${close}`;
  };
}

/** A bold 0 is the zero vector, and a bold 1 before a bracket is the unit step. */
function boldDigit(stream: Stream, write: Write): Token[] | undefined {
  const { position } = stream;
  const digit = textOf(solid(stream.argument()));
  if (digit === '0') return write`0`;
  if (digit === '1' && /^(\(|\\left)$/.test(stream.peek()?.text ?? '')) return write`\\operatorname{Heaviside}`;
  stream.position = position;
  return undefined;
}

/** ⟨1, 2⟩ is a vector, and ⟨x⟩ is not. */
function angledTuple(stream: Stream, write: Write): Token[] | undefined {
  const ahead = stream.tokens.slice(stream.position, stream.position + LONGEST_TUPLE);
  const inner = ahead.slice(
    0,
    Math.max(
      0,
      ahead.findIndex(({ text }) => text === '\\rangle'),
    ),
  );
  if (!inner.some(({ text }) => text === ',')) return undefined;
  stream.position += inner.length + 1;
  return write`(${inner})`;
}

const LONGEST_TUPLE = 200;

const SHORTHANDS: Readonly<Record<string, string>> = {
  '\\dd': '\\mathrm{d}',
  '\\dif': '\\mathrm{d}',
  '\\Dif': '\\mathrm{D}',
  '\\differential': '\\mathrm{d}',
  '\\lparen': '(',
  '\\rparen': ')',
  '\\lbrack': '[',
  '\\rbrack': ']',
  '\\lbrace': '\\{',
  '\\rbrace': '\\}',
  '\\vert': '|',
  '\\lvert': '|',
  '\\rvert': '|',
  '\\ast': '*',
  '\\div': '/',
  '\\colon': ':',
  '\\imath': 'i',
  '\\jmath': 'j',
  '\\uppi': '\\pi',
  '\\dprime': '\\prime\\prime',
  '\\trprime': '\\prime\\prime\\prime',
  '\\qc': ',',
  '\\qand': '\\text{ and }',
  '\\qq': '\\quad\\text',
  '\\vb': '\\mathbf',
};

const DERIVATIVES: readonly (readonly [names: string, Rewrite])[] = [
  ['dv derivative', derivative('d', true)],
  ['diff difs odv od dod tod', derivative('d', false)],
];

/** The commands that are, or may be part of, an ordinary derivative. */
export const DERIVATIVE_COMMANDS: readonly string[] = [
  ...DERIVATIVES.flatMap(([names]) => [...commands(names)]),
  ...Object.keys(SHORTHANDS).filter((name) => /\{[dD]\}|prime/.test(SHORTHANDS[name] ?? '')),
];

const REWRITES: readonly (readonly [names: string, Rewrite])[] = [
  ...DERIVATIVES,
  ['pdv partialderivative', derivative('\\partial', true)],
  ['diffp pd dpd tpd', derivative('\\partial', false)],
  ['dfrac tfrac cfrac nicefrac sfrac flatfrac', (stream, write) => (stream.optional(), write`\\frac`)],
  ['systeme', (stream, write) => (stream.optional(), write`\\begin{cases}${stream.argument()}\\end{cases}`)],
  ['mathbf mathbb mathds boldsymbol bm vec', boldDigit],
  ['langle', angledTuple],
  ['pqty del', bracketed('(', ')')],
  ['bqty sbr', bracketed('[', ']')],
  ['Bqty cbr', bracketed('\\{', '\\}')],
  ['vqty abs envert', bracketed('|', '|')],
  [
    'qty quantity SI',
    (stream, write) => {
      const next = stream.peek()?.text ?? '';
      if (next !== '{' && (BRACKETS.has(next) || next === '|')) return [];
      const value = stream.argument();
      return stream.between('{', '}') ? write`\\num{${value}}` : write`(${value})`;
    },
  ],
  [
    'num',
    (stream, write) =>
      write`{${textOf(solid(stream.argument())).replace(',', '.').replace(/e(.+)/i, '\\cdot10^{$1}')}}`,
  ],
];

const BY_COMMAND: ReadonlyMap<string, Rewrite> = new Map([
  ...REWRITES.flatMap(([names, rewrite]) => words(names).map((name) => [`\\${name}`, rewrite] as const)),
  ...Object.entries(SHORTHANDS).map(([name, text]): [string, Rewrite] => [name, (_, write) => write`${text}`]),
]);

/** The plain form of a package's command, with its arguments taken from the stream. */
export function rewriteCommand(command: Token, stream: Stream): Token[] | undefined {
  const rewrite = BY_COMMAND.get(command.text);
  if (!rewrite) return undefined;
  const write: Write = (text, ...parts) => {
    const { start, end } = cover(command, stream.last ?? command);
    const own = (source: string) => tokenize(source, 0).map((item) => ({ ...item, start, end }));
    return text.flatMap((source, index) => {
      const part = parts[index] ?? [];
      return [...own(source), ...(typeof part === 'string' ? own(part) : part)];
    });
  };
  return rewrite(stream, write);
}
