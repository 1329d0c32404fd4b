// Commands of the physics, diffcoeff, derivative, commath, esdiff and siunitx packages, rewritten as plain LaTeX.
import { cover } from './span';
import { solid, textOf, type Stream, type Token } from './token';
import { tokenize } from './tokenize';
import { BRACKETS, words } from './vocabulary';

/** Builds tokens from a template, whose own text has the span of the whole call. */
type Write = (text: TemplateStringsArray, ...parts: (readonly Token[] | string)[]) => Token[];
type Rewrite = (stream: Stream, write: Write) => Token[];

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

const REWRITES: readonly (readonly [names: string, Rewrite])[] = [
  ['dv derivative', derivative('d', true)],
  ['diff difs odv od dod tod', derivative('d', false)],
  ['pdv partialderivative', derivative('\\partial', true)],
  ['diffp pd dpd tpd', derivative('\\partial', false)],
  ['dfrac tfrac cfrac nicefrac sfrac flatfrac', (stream, write) => (stream.optional(), write`\\frac`)],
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
  const write: Write = (text, ...parts) => {
    const { start, end } = cover(command, stream.last ?? command);
    const own = (source: string) => tokenize(source, 0).map((item) => ({ ...item, start, end }));
    return text.flatMap((source, index) => {
      const part = parts[index] ?? [];
      return [...own(source), ...(typeof part === 'string' ? own(part) : part)];
    });
  };
  return BY_COMMAND.get(command.text)?.(stream, write);
}
