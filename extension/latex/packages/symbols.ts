// Commands of LaTeX itself and of the common packages that are another spelling of something plainer.
import { plainText, shorthand, type Command } from './declare';

const LONGEST_TUPLE = 200;

/** A bold 0 is the zero vector, and a bold 1 before a bracket is the unit step. */
const BOLD_DIGIT: Command = {
  names: 'mathbf mathbb mathds boldsymbol bm vec',
  takes: '',
  prints: (_, { rest, write }) => {
    const digit = plainText(rest.argument());
    if (digit === '0') return write`0`;
    return digit === '1' && /^(\(|\\left)$/.test(rest.peek()?.text ?? '')
      ? write`\\operatorname{Heaviside}`
      : undefined;
  },
};

/** ⟨1, 2⟩ is a vector, and ⟨x⟩ is not. */
const ANGLED_TUPLE: Command = {
  names: 'langle',
  takes: '',
  prints: (_, { rest, write }) => {
    const ahead = rest.tokens.slice(rest.position, rest.position + LONGEST_TUPLE);
    const inner = ahead.slice(
      0,
      Math.max(
        0,
        ahead.findIndex(({ text }) => text === '\\rangle'),
      ),
    );
    if (!inner.some(({ text }) => text === ',')) return undefined;
    rest.position += inner.length + 1;
    return write`(${inner})`;
  },
};

/** What is set over a relation or an expression is a note. Over one letter it is an accent, which makes another thing of it. */
const STACKED: Command = {
  names: 'overset stackrel underset',
  takes: 'omm',
  prints: ([, mark, base], { name, write, refuse }) => {
    if (
      !/^(?:[A-Za-z]|\\[a-z]+)$/i.test(plainText(base)) ||
      /arrow|^\\(?:to|implies|iff|approx|equiv|[lgn]eq?|sim)$/i.test(plainText(base))
    )
      return write`${base?.filter(({ text }) => text !== '$')}`;
    const dots = plainText(mark).replace(/\\(?:cdot|bullet)/g, '.');
    if (name !== '\\underset' && /^\.{1,4}$/.test(dots)) return write`${`\\${'d'.repeat(dots.length)}ot`}{${base}}`;
    return /text|mbox|arrow/.test(dots) ? write`${base}` : refuse('puts a mark on this letter that is not read.');
  },
};

export const SYMBOLS: readonly Command[] = [
  { names: 'dfrac tfrac cfrac nicefrac sfrac flatfrac', takes: 'o', prints: (_, { write }) => write`\\frac` },
  { names: 'systeme', takes: '*om', prints: ([, , rows], { write }) => write`\\begin{cases}${rows}\\end{cases}` },
  BOLD_DIGIT,
  ANGLED_TUPLE,
  STACKED,
  shorthand('lparen', '('),
  shorthand('rparen', ')'),
  shorthand('lbrack', '['),
  shorthand('rbrack', ']'),
  shorthand('lbrace', '\\{'),
  shorthand('rbrace', '\\}'),
  shorthand('vert lvert rvert', '|'),
  shorthand('ast', '*'),
  shorthand('div', '/'),
  shorthand('colon', ':'),
  shorthand('imath', 'i'),
  shorthand('jmath', 'j'),
  shorthand('uppi', '\\pi'),
  shorthand('upmu', '\\mu'),
  shorthand('degree', '^\\circ'),
];
