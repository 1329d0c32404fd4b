// A repair as edits to the author's own text, and in words.
import Fraction from 'fraction.js';
import { rational, type Rational } from '../../algebra/numbers/gaussian';
import { closed, withSize } from '../../document/text';
import { joinLatex } from '../../latex/letter';
import { cover, type Span } from '../../latex/span';
import { factorsOf, letterOf, lettersIn, type Node } from '../../latex/tree';
import { toPlain } from '../../render/plain';
import type { Repair } from './repair';
import type { Summand } from './sites';

export interface Edit {
  readonly span: Span;
  readonly text: string;
}

export interface Mending {
  /** What to underline. */
  readonly span: Span;
  /** Opens a sentence: “With 5 for this 6”. */
  readonly words: string;
  /** Empty where the slip lies in a macro, or cannot be mended in place. */
  readonly edits: readonly Edit[];
}

const plain = (latex: string) => toPlain(latex).replaceAll('-', '−');
const slice = (text: string, { start, end }: Span) => text.slice(start, end);

/** The span with the sizes and braces that belong to it. */
function wholeOf(text: string, { span }: Node): Span {
  return closed(text, { start: withSize(text, span.start), end: span.end });
}

/** In braces, where it is an argument or an exponent that stood without them. */
function replacing(text: string, span: Span, latex: string): Edit {
  const before = text.slice(Math.max(0, span.start - 12), span.start);
  const isArgument =
    /(?:[\^_]|\\(?:[dt]?frac|sqrt)(?: ?\w)?) ?$/.test(before) ||
    (/\}$/.test(before) && /^\d$/.test(slice(text, span)) && /frac\{[^{}]*\}$/.test(before));
  const runsOn = /\\[A-Za-z]+$/.test(latex) && /[A-Za-z]/.test(text.charAt(span.end));
  const runsInto = /\\[A-Za-z]+$/.test(before) && /^[A-Za-z]/.test(latex || text.charAt(span.end));
  return {
    span,
    text: isArgument && latex.length > 1 ? `{${latex}}` : (runsInto ? ' ' : '') + latex + (runsOn ? ' ' : ''),
  };
}

/** The + or − that is typed before a term. */
function signOf(text: string, { node, sum }: Summand): Span | undefined {
  const index = sum?.terms.findIndex((term) => term.node === node) ?? 0;
  const from = sum?.terms[index - 1]?.node.span.end ?? sum?.span.start ?? node.span.start;
  const at = text.slice(from, node.span.start).search(/[-+−–](?![^]*[-+−–])/);
  return at < 0 ? undefined : { start: from + at, end: from + at + 1 };
}

/** The number or the ratio of two that a term opens with. */
function coefficientOf(node: Node): { readonly value: Rational; readonly node: Node } | undefined {
  const first = factorsOf(node)[0]?.node;
  const valueOf = (part: Node) => (part.kind === 'number' ? new Fraction(part.digits) : undefined);
  const [top, bottom] =
    first?.kind === 'fraction' ? [valueOf(first.top), valueOf(first.bottom)] : [first && valueOf(first), rational(1)];
  return first && top && bottom && !bottom.equals(0) ? { value: top.div(bottom), node: first } : undefined;
}

function ratioLatex({ n, d }: Rational, source = ''): string {
  if (d === 1n) return String(n);
  if (source.includes('.') && 1_000_000n % d === 0n) return String(Number(n) / Number(d));
  return source.includes('/') ? `${n}/${d}` : `${/\\[a-z]*frac/.exec(source)?.[0] ?? '\\frac'}{${n}}{${d}}`;
}

function scaled(text: string, term: Summand, ratio: Rational): Mending {
  const [whole, sign, coefficient] = [wholeOf(text, term.node), signOf(text, term), coefficientOf(term.node)];
  const isFirst = !term.sum || term.sum.terms[0]?.node === term.node;
  const signed = sign ? cover(sign, whole) : whole;
  if (ratio.equals(0)) return { span: signed, words: 'Without this term', edits: [{ span: signed, text: '' }] };
  const isNegative = term.negative !== ratio.s < 0n;
  const newSign = isNegative ? '-' : isFirst ? '' : '+';
  if (ratio.equals(-1) && sign)
    return {
      span: sign,
      words: newSign ? `With ${plain(newSign)} for this ${term.negative ? '−' : '+'}` : 'Without this −',
      edits: [{ span: sign, text: newSign }],
    };
  const source = slice(text, whole);
  const own = coefficient && wholeOf(text, coefficient.node);
  const rest = own ? text.slice(own.end, whole.end) : source;
  const size = (coefficient?.value ?? rational(1)).mul(ratio).abs();
  const front = ratio.equals(-1)
    ? source.slice(0, source.length - rest.length)
    : size.equals(1) && rest.trim()
      ? ''
      : ratioLatex(size, own && slice(text, own));
  const joint = !own && front && /^(?:\d|\\[a-z]*frac)/.test(rest) ? '\\cdot ' : '';
  const gap = sign ? text.slice(sign.end, whole.start) : '';
  const latex = (sign || isNegative ? newSign : '') + gap + front + joint + rest;
  const [old, now] = [
    (term.negative ? '-' : '') + (own ? slice(text, own) : ''),
    (isNegative ? '-' : '') + (front || '1'),
  ];
  const words = ratio.equals(-1)
    ? 'With a minus before this'
    : own
      ? `With ${plain(now)} for this ${plain(old)}`
      : `With a factor ${plain((ratio.s < 0n ? '-' : '') + front)} here`;
  const span = own && !ratio.equals(-1) ? (sign && ratio.s < 0n ? cover(sign, own) : own) : whole;
  return { span, words, edits: [replacing(text, signed, latex)] };
}

function multiplied(text: string, { term, letter, divides }: Repair & { kind: 'factor' }): Mending {
  const whole = wholeOf(text, term.node);
  const factors = factorsOf(term.node).map(({ node }) => node);
  const own = divides && factors.length > 1 ? factors.find((node) => letterOf(node)?.name === letter.name) : undefined;
  if (own)
    return { span: own.span, words: `Without this ${plain(letter.latex)}`, edits: [{ span: own.span, text: ' ' }] };
  const isConstant = (node: Node) =>
    node.kind === 'number' ||
    node.kind === 'letter' ||
    (node.kind === 'fraction' && !node.slash && lettersIn(node).length === 0);
  const next = factors.find((node) => !isConstant(node) || letterOf(node)?.name === letter.name);
  const at = next ? wholeOf(text, next).start : whole.end;
  const latex = divides
    ? `\\frac{${slice(text, whole)}}{${letter.latex}}`
    : joinLatex([text.slice(whole.start, at), letter.latex, text.slice(at, whole.end)]);
  return {
    span: whole,
    words: divides ? `With this divided by ${plain(letter.latex)}` : `With a factor ${plain(letter.latex)} here`,
    edits: [replacing(text, whole, latex)],
  };
}

/** What goes when a coefficient or an exponent becomes 1, which nobody writes. */
function spanOfOne(text: string, { node, parent }: Repair & { kind: 'number' }): Span | undefined {
  const { start, end } = node.span;
  if (slice(text, node.span) !== node.digits) return undefined;
  if (parent?.kind === 'product' && factorsOf(parent)[0]?.node === node)
    return {
      start,
      end: end + (/^(?:\s|\\[,;:]|\\cdot\b|\\times\b|\*)*/.exec(text.slice(end, end + 20))?.[0].length ?? 0),
    };
  if (parent?.kind !== 'power' || parent.exponent !== node) return undefined;
  if (text.slice(start - 2, start) === '^{' && text.charAt(end) === '}') return { start: start - 2, end: end + 1 };
  return text.charAt(start - 1) === '^' ? { start: start - 1, end } : undefined;
}

export function mendingOf(text: string, repair: Repair): Mending {
  switch (repair.kind) {
    case 'number': {
      const { node, digits } = repair;
      const needless = digits === '1' ? spanOfOne(text, repair) : undefined;
      if (needless)
        return { span: node.span, words: `Without this ${node.digits}`, edits: [replacing(text, needless, '')] };
      const source = slice(text, node.span);
      const mark = /\{,\}|,/.exec(source)?.[0] ?? '.';
      const edits =
        source.replace(mark, '.') === node.digits ? [replacing(text, node.span, digits.replace('.', mark))] : [];
      return { span: node.span, words: `With ${digits} for this ${node.digits}`, edits };
    }
    case 'swap':
      return {
        span: repair.span,
        words: `With ${plain(repair.latex)} for this ${plain(slice(text, repair.span))}`,
        edits: [replacing(text, repair.span, repair.latex)],
      };
    case 'factor':
      return multiplied(text, repair);
    case 'term': {
      const span = wholeOf(text, repair.after);
      const latex = (repair.value.s < 0n ? '-' : '+') + ratioLatex(repair.value);
      return {
        span,
        words: `With ${plain(latex)} after this`,
        edits: [{ span: { start: span.end, end: span.end }, text: latex }],
      };
    }
    case 'coefficients': {
      const each = repair.changes.map(({ term, ratio }) => scaled(text, term, ratio));
      const [only, other] = each;
      if (only && !other) return only;
      const values = repair.changes.map(({ term, ratio }) =>
        (coefficientOf(term.node)?.value ?? rational(1)).mul(ratio).mul(term.negative ? -1 : 1),
      );
      const listed = values.map((value) => plain(value.toFraction()));
      const words = `With the coefficients ${listed.slice(0, -1).join(', ')} and ${listed.at(-1)} here`;
      return { span: each.map(({ span }) => span).reduce(cover), words, edits: each.flatMap(({ edits }) => edits) };
    }
  }
}

/** The same as a command: “Change 6 to 5”. */
export function titleOf({ words }: Mending): string {
  return words
    .replace(/^With (.*) for this (.*)/, 'Change $2 to $1')
    .replace(/^Without/, 'Remove')
    .replace(/^With this divided/, 'Divide this')
    .replace(/^With/, 'Put');
}
