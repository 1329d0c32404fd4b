import { timesUnit } from './quantity';
import { unexpected } from './complaints';
import { fraction, leibniz } from './fraction';
import { orderOf, takeDifferential, takeNumeratorMark } from './leibniz';
import { isFunction, isLetter, takeLetter, takeSubscript } from './letter';
import { startsNumber, takeNumber } from './number';
import { refuse } from './refusal';
import { cover, type Span } from './span';
import { isRelation } from './statements';
import { derivativeMark } from './superscript';
import { table } from './table';
import { isBlank, isDigit, isLatin, solid, spanOf, Stream, textOf, type Token } from './token';
import {
  letterOf,
  mapChildren,
  product,
  unwrap,
  type Chain,
  type Factor,
  type Joint,
  type Node,
  type Notation,
} from './tree';
import { BRACKETS, CLOSERS, DOTS, FUNCTION_NAMES, MULTIPLICATIONS, RELATIONS } from './vocabulary';

/** The tokens that may open a script, a prime or a point of evaluation. */
const POSTFIXES = new Set(['_', '^', "'", '\\prime', '*', '!', '|']);

function differentiate(operand: Node, order: number, notation: Notation, span: Span): Node {
  return operand.kind === 'derivative' && operand.operand && operand.notation === notation
    ? { ...operand, order: operand.order + order, span }
    : { kind: 'derivative', operand, order, notation, span };
}

/** Recursive descent over the tokens of one statement, or of one argument. */
class Parser {
  private readonly stream: Stream;
  private insideBars = false;

  constructor(
    tokens: readonly Token[],
    private readonly around: Span,
  ) {
    this.stream = new Stream(tokens);
  }

  chain(): Chain {
    // A line of working may open with the equals sign.
    this.stream.accept('=');
    const members = [this.sum()];
    const relations: string[] = [];
    for (let item; this.stream.accept(':'), (item = this.stream.next()); members.push(this.sum())) {
      relations.push(RELATIONS.get(item.text) ?? unexpected(item));
      // What a value belongs to is a set, which nothing here reads.
      if (relations.at(-1) === '∈') break;
    }
    return { members, relations };
  }

  whole(): Node {
    const { stream } = this;
    const over = stream.tokens.findIndex(({ text }) => text === '\\over');
    const braces = (text: string) => stream.tokens.slice(0, over).filter((item) => item.text === text).length;
    if (over >= 0 && braces('{') === braces('}')) {
      return fraction(stream.tokens.slice(0, over), stream.tokens.slice(over + 1), this.around, parse);
    }
    const node = this.sum();
    const extra = stream.next();
    return extra ? unexpected(extra) : node;
  }

  private from(first: Span): Span {
    return cover(first, this.stream.last ?? first);
  }

  private sum(): Node {
    const first = this.stream.peek() ?? this.around;
    const terms: { negative: boolean; node: Node }[] = [];
    for (let sign; terms.length === 0 || (sign = /^[-+]$/.test(this.stream.peek()?.text ?? ''));) {
      let negative = false;
      // A sum broken over rows often repeats its sign.
      for (let item, before; (item = this.stream.accept('+', '-')); before = item) {
        if (item.text === '-' && before?.text === '-' && sign)
          refuse('ambiguous', 'Two minus signs meet. Keep one, or add brackets.', item);
        negative = negative !== (item.text === '-');
      }
      terms.push({ negative, node: this.product() });
    }
    const [only] = terms;
    return only && terms.length === 1 && !only.negative ? only.node : { kind: 'sum', terms, span: this.from(first) };
  }

  private startsFactor(): boolean {
    const item = this.stream.peek();
    if (!item || item.unit || isRelation(item) || CLOSERS.has(item.text) || MULTIPLICATIONS.has(item.text))
      return false;
    if (item.text === '|') return !this.insideBars && this.stream.peek(1)?.text !== '_';
    return item.kind !== 'plain' || !/^[-+/,:]$/.test(item.text);
  }

  private joint(): Joint {
    return this.stream.raw && isBlank(this.stream.raw) ? 'space' : 'tight';
  }

  private signed(): Node {
    const minus = this.stream.accept('-');
    const node = this.factor();
    return minus ? { kind: 'sum', terms: [{ negative: true, node }], span: this.from(minus) } : node;
  }

  private product(): Node {
    const { stream } = this;
    const factors: Factor[] = [{ node: this.factor(), joint: 'dot' }];
    for (;;) {
      const next = stream.peek();
      if (next?.unit) {
        stream.next();
        factors.splice(0, factors.length, ...timesUnit(factors, next.unit, next));
      } else if (stream.accept('/')) {
        const [{ node: top, joint }] = factors.splice(-1) as [Factor];
        const bottom = this.signed();
        factors.push({ node: { kind: 'fraction', top, bottom, slash: true, span: this.from(top.span) }, joint });
      } else if (
        stream.acceptAny(MULTIPLICATIONS) ||
        (stream.peek()?.text === '.' && !startsNumber(stream) && stream.accept('.'))
      ) {
        while (stream.accept('\\times', '\\cdot'));
        factors.push({ node: this.signed(), joint: 'dot' });
      } else if (this.startsFactor()) {
        if (next?.text === '{' && /^[-+]$/.test(stream.peek(1)?.text ?? ''))
          refuse('ambiguous', 'Braces print nothing, so this may be a term or a factor. Use round brackets.', next);
        const joint = this.joint();
        factors.push({ node: this.factor(), joint });
      } else return product(factors);
    }
  }

  /** A primary with its scripts, primes and point of evaluation. */
  private factor(): Node {
    const { stream } = this;
    let node = this.primary();
    while (POSTFIXES.has(stream.peek()?.text ?? '')) {
      // The subscript of y′ₚ or ω²₀ may come second, and still belongs to the letter.
      const bare = node.kind === 'derivative' ? node.operand : node.kind === 'power' ? node.base : node;
      const letter = letterOf(bare);
      const subscripted = letter && takeSubscript(letter, stream);
      const span = () => this.from(node.span);
      if (subscripted) {
        const named: Node = { kind: 'letter', letter: subscripted, span: span() };
        node =
          bare === node ? named : { ...mapChildren(node, (child) => (child === bare ? named : child)), span: span() };
      } else if (
        node.kind === 'number' &&
        /^_\{?[-+]/.test(textOf(stream.tokens.slice(stream.position, stream.position + 3))) &&
        stream.accept('_')
      )
        node = this.superscript(node);
      else if (stream.accept("'", '\\prime')) node = differentiate(node, 1, 'prime', span());
      else if (stream.accept('^') || this.acceptStars()) node = this.superscript(node);
      else if (stream.accept('!'))
        node = { kind: 'call', name: 'factorial', argument: node, bracketed: true, span: span() };
      else if (this.acceptEvaluation(node))
        node = { kind: 'at', operand: unwrap(node), point: pointOf(stream.argument(), span()), span: span() };
      else break;
    }
    return node;
  }

  /** The bar and subscript of y|₀, or the subscript of (dy/dx)ₓ₌₀. */
  private acceptEvaluation(node: Node): boolean {
    const { stream } = this;
    const { position } = stream;
    const hasBar = !!stream.accept('|');
    const from = stream.accept('_') && stream.position;
    const isPoint = from && (hasBar || (unwrap(node).kind === 'derivative' && /^\d|=/.test(textOf(stream.argument()))));
    stream.position = isPoint ? from : position;
    return !!isPoint;
  }

  private acceptStars(): boolean {
    const found = this.stream.peek()?.text === '*' && this.stream.peek(1)?.text === '*';
    return found && !!this.stream.next() && !!this.stream.next();
  }

  private superscript(base: Node): Node {
    const { stream } = this;
    const position = stream.position;
    const round = stream.between('(', ')');
    const script = round ? stream.tokens.slice(position, stream.position) : stream.argument();
    const mark = derivativeMark(script, base);
    if (mark)
      return differentiate(base, orderOf(mark.order, this.from(base.span)), mark.notation, this.from(base.span));
    const text = textOf(solid(script));
    const span = this.from(base.span);
    if (base.kind === 'letter' && /^(\*|\\star)$/.test(text)) {
      const { letter } = base;
      return { kind: 'letter', letter: { ...letter, name: `${letter.name}star`, latex: `{${letter.latex}^*}` }, span };
    }
    if (base.kind === 'number' && /^[-+]$/.test(text) && !this.startsFactor()) {
      return { kind: 'call', name: text === '+' ? 'after' : 'before', argument: base, bracketed: true, span };
    }
    if (text === '\\circ') return { kind: 'call', name: 'degrees', argument: base, bracketed: true, span };
    const enclosed = round !== undefined || stream.last?.text === '}';
    if (!enclosed) stream.position = position;
    const exponent = enclosed ? parse(script, span) : this.bareExponent(base);
    return { kind: 'power', base, exponent, span: this.from(base.span) };
  }

  /** TeX raises one token only, but people who leave out the braces often mean more. */
  private bareExponent(base: Node): Node {
    const { stream } = this;
    const starred = stream.last?.text === '*';
    const minus = stream.accept('+') ? undefined : stream.accept('-');
    const single = stream.peek();
    const numeric = startsNumber(stream);
    const node = numeric
      ? takeNumber(stream, false)
      : single && isLetter(single)
        ? parse([stream.next() ?? single], single)
        : this.primary();
    const written = `${minus ? '-' : ''}${node.kind === 'number' ? node.digits : (single?.text ?? '')}`;
    const plainText = () => starred || stream.tokens.every(({ text }) => !/^[\\{]/.test(text));
    if (/^[2-9]\d/.test(written) && (!plainText() || isLatin(stream.raw))) {
      refuse(
        'ambiguous',
        `^${written} could mean ^{${written}}, or ^{${written[0]}} times ${written.slice(1)}. Add braces.`,
        node.span,
      );
    }
    const next = stream.raw?.text ?? '';
    if (letterOf(base)?.name === 'e' && /^[xt]$/.test(next) && !/^-?[xt]$/.test(written) && single?.text !== '{') {
      refuse(
        'ambiguous',
        `e^${written}${next} could mean e^{${written}${next}} or e^{${written}} times ${next}. Add braces.`,
        this.from(base.span),
      );
    }
    return minus ? { kind: 'sum', terms: [{ negative: true, node }], span: this.from(minus) } : node;
  }

  private primary(): Node {
    const { stream } = this;
    const item = stream.peek();
    if (!item || isRelation(item))
      return refuse('syntax', 'Something is missing here.', item ?? stream.last ?? this.around);
    if (startsNumber(stream)) return takeNumber(stream, true);
    const slashed = item.text === 'd' || item.text === '{' ? this.slashedDerivative(item) : undefined;
    if (slashed) return slashed;
    const letter = takeLetter(stream);
    if (letter) return { kind: 'letter', letter, span: this.from(item) };
    stream.next();
    const dots = DOTS.get(item.text);
    if (dots) return differentiate(this.accented(item), dots, 'dot', this.from(item));
    if (item.text === '\\frac') return fraction(stream.argument(), stream.argument(), this.from(item), parse);
    if (item.cells) return table(item, item.cells, parse, parseChain);
    if (isFunction(item)) return item.text === 'sqrt' ? this.root(item) : this.call(item);
    if (item.kind === 'plain' && BRACKETS.has(item.text)) return this.bracket(item);
    return item.text === '|' ? this.bars(item) : unexpected(item);
  }

  private accented(accent: Token): Node {
    const letter = takeLetter(this.stream);
    return letter ? { kind: 'letter', letter, span: this.from(accent) } : parse(this.stream.argument(), accent);
  }

  /** dy/dx, d^2y/dx^2 or d/dx. */
  private slashedDerivative(first: Token): Node | undefined {
    const { stream } = this;
    const position = stream.position;
    const above = takeNumeratorMark(stream);
    const from = stream.position;
    if (above !== undefined && (takeLetter(stream), true)) stream.between('(', ')');
    const operand = stream.tokens.slice(from, stream.position);
    const below = above !== undefined && stream.accept('/') ? takeDifferential(stream) : undefined;
    if (above !== undefined && below) return leibniz(operand, above, below, this.from(first), parse);
    stream.position = position;
    return undefined;
  }

  private bracket(open: Token): Node {
    const { stream } = this;
    if (open.text === '{') {
      stream.position--;
      return parse(stream.between('{', '}') ?? refuse('syntax', 'This { is never closed.', open), this.from(open));
    }
    const outside = this.insideBars;
    this.insideBars = false;
    const items: [Node, ...Node[]] = [this.sum()];
    // The point of a condition may name its variable: y(t = 0).
    if (items[0].kind === 'letter' && stream.accept('=')) items[0] = this.sum();
    while (stream.accept(',')) items.push(this.sum());
    this.insideBars = outside;
    const close = stream.next();
    if (close && CLOSERS.has(close.text) && close.text !== '}') return { kind: 'group', items, span: this.from(open) };
    return refuse('syntax', `This ${open.text} is never closed.`, open);
  }

  private bars(open: Token): Node {
    this.insideBars = true;
    const argument = this.sum();
    this.insideBars = false;
    if (!this.stream.accept('|')) refuse('syntax', 'This | is never closed.', open);
    return { kind: 'call', name: 'abs', argument, bracketed: true, span: this.from(open) };
  }

  private root(sign: Token): Node {
    const { stream } = this;
    const degree = stream.optional();
    const unbraced =
      stream.peek()?.text === '(' ||
      stream.peek()?.text === '\\frac' ||
      (isDigit(stream.peek()) && isDigit(stream.tokens[stream.position + 1]));
    const radicand = unbraced ? this.primary() : parse(stream.argument(), sign);
    return { kind: 'root', radicand, degree: degree && parse(degree, sign), span: this.from(sign) };
  }

  private call(word: Token): Node {
    const { stream } = this;
    const name = FUNCTION_NAMES.get(word.text) ?? word.text;
    const power = stream.accept('^') && parse(stream.argument(), word);
    const braced = stream.peek()?.text === '{' && ['(', '['].includes(stream.peek(1)?.text ?? '');
    const bracketed = braced || /^(\(|\[|\\\{|\|)$/.test(stream.peek()?.text ?? '');
    const factors: Factor[] = [{ node: bracketed ? this.primary() : this.signed(), joint: 'dot' }];
    while (
      !bracketed &&
      this.startsFactor() &&
      !isFunction(stream.peek()?.text === 'sqrt' ? undefined : stream.peek()) &&
      stream.peek()?.text !== 'e'
    ) {
      const joint = this.joint();
      factors.push({ node: this.factor(), joint });
    }
    return { kind: 'call', name, argument: product(factors), bracketed, power, span: this.from(word) };
  }
}

/** The point in a subscript such as `x=0`. */
function pointOf(script: readonly Token[], span: Span): Node {
  return parse(script.slice(script.findIndex(({ text }) => text === '=') + 1), span);
}

export function parse(tokens: readonly Token[], around: Span): Node {
  return new Parser(tokens, around).whole();
}

export function parseChain(tokens: readonly Token[]): Chain {
  return new Parser(tokens, spanOf(tokens)).chain();
}
