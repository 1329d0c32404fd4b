// Writes the expressions of one problem, in its own letters and notation.
import { neg } from '../../algebra/symbolic/arithmetic';
import { splitTerms } from '../../algebra/symbolic/rewrite';
import { coefficientOf, isZero, letter, termsOf, ZERO, type Sym, type SymLetter } from '../../algebra/symbolic/sym';
import type { Row } from '../../document/model';
import { joinLatex } from '../../latex/letter';
import { nodesIn, type Notation } from '../../latex/tree';
import type { ClassicalProblem } from '../../problem/classical';
import { primed, unprimed } from '../../problem/classical/ode';
import { RAW, type Curve } from '../../solver/families/curve';
import { group, signed, symbol, type Expr } from '../expr';
import { script, toLatex } from '../latex';
import { differential } from '../reading';
import { nameExpr, primes } from '../layout/scalar';
import { row } from '../steps/sections';
import { machineStyle, type Style } from '../style';
import { toSympy } from '../sympy';
import { CONSTANTS, Layout, VARIABLES, type Lettering } from './layout';
import { Letters } from './letters';

/** What differs from one step to the next. */
interface Frame {
  /** What the derivatives are taken by. */
  readonly by?: SymLetter;
  /** The name of the constant of integration. */
  readonly raw?: SymLetter;
  readonly constantsBefore?: number;
}

export class SymPen implements Lettering {
  readonly #layout = new Layout(this);
  readonly #known = new Map<Sym, Expr>();

  constructor(
    readonly problem: ClassicalProblem,
    readonly style: Style,
    private readonly frame: Frame = {},
    private readonly letters = new Letters(style),
  ) {}

  within(frame: Frame): SymPen {
    return new SymPen(this.problem, this.style, { ...this.frame, ...frame }, this.letters);
  }

  rank(name: string): number {
    const { x, y } = this.problem.ode;
    if (/^#(c\d|k)/.test(name)) return CONSTANTS + (Number(name.slice(2)) || 9);
    if (name === x.key || /^#(X|s)/.test(name)) return VARIABLES;
    if (name === '#n') return 0;
    if (name === y.key) return VARIABLES + 1;
    return /^#|'$/.test(name) ? VARIABLES + 2 : 1 + [...this.style.letters.keys()].indexOf(name) / 100;
  }

  /** A derivative is written as the user writes them, unless it is by another letter. */
  expr({ key }: SymLetter): Expr {
    const { frame, style, problem } = this;
    if (!key.startsWith('#') && !key.endsWith("'")) return nameExpr(key, style);
    const [stem, order] = unprimed(key === RAW.key ? (frame.raw ?? RAW).key : key);
    const counted = stem.replace(/(?<=^#c)\d+/, (index) => String(Number(index) + (frame.constantsBefore ?? 0)));
    const plain = nameExpr(this.letters.nameOf(counted), style);
    if (order === 0) return plain;
    const isOwn = stem === problem.ode.y.key || !frame.by || frame.by.key === problem.ode.x.key;
    const typed = nodesIn(problem.members).find((node) => node.kind === 'derivative');
    const notation: Notation = isOwn ? (typed?.notation ?? 'prime') : 'leibniz';
    const name = toLatex(plain, style);
    if (notation === 'dot' && order <= 2)
      return symbol(name.replace(/^[^_]*/, (head) => `\\${'d'.repeat(order)}ot{${head}}`));
    if (notation !== 'leibniz') return symbol(name + primes(order));
    const [d, power] = [differential(style), order === 1 ? '' : `^${script(String(order))}`];
    return symbol(
      `\\frac{${joinLatex([d, power, name])}}{${this.d(isOwn ? problem.ode.x : (frame.by ?? problem.ode.x))}${power}}`,
    );
  }

  layout(value: Sym): Expr {
    const expr = this.#known.get(value) ?? this.#layout.of(value);
    this.#known.set(value, expr);
    return expr;
  }

  of(value: Sym, spaced = true): string {
    return toLatex(this.layout(value), this.style, spaced);
  }

  /** One of our own names, such as `#mu`. */
  name(key: string): string {
    return this.of(letter(key));
  }

  text(value: Sym): string {
    const style = machineStyle(this.style);
    return toSympy(
      (style === this.style ? this : new SymPen(this.problem, style, this.frame, this.letters)).layout(value),
    );
  }

  derivative(y: SymLetter, order = 1): string {
    return this.of(primed(y, order));
  }

  /** In brackets if it is a sum, or with `always` if it has a sign. */
  factor(value: Sym, always = false): string {
    if (!always && value.kind === 'sum' && value.terms.every((term) => coefficientOf(term).s < 0n))
      return `-${this.factor(neg(value))}`;
    const expr = this.layout(value);
    return toLatex(
      expr.kind === 'sum' && (always || signed(expr).expr === expr) ? group(expr) : expr,
      this.style,
      false,
    );
  }

  /** dx. */
  d(x: SymLetter): string {
    return joinLatex([differential(this.style), this.of(x)]);
  }

  /** f dx. */
  element(value: Sym, x: SymLetter): string {
    const front = this.factor(value);
    return /^-?1$/.test(front) ? front.replace('1', '') + this.d(x) : `${front}\\,${this.d(x)}`;
  }

  integral(value: Sym, x: SymLetter): string {
    const element = this.element(value, x);
    return element.startsWith('-') ? `-\\int ${element.slice(1)}` : `\\int ${element}`;
  }

  row(left: Sym, right: Sym): Row {
    return row(this.of(left), this.of(right));
  }

  curveRow({ left, right }: Curve): Row {
    return this.row(left, right);
  }

  /** value > 0, with the negative terms on the other side, and a lone letter on the left. */
  inequality(value: Sym, sign: '>' | '=' | '≠'): string {
    const [plain, mirrored] = { '>': ['>', '<'], '=': ['=', '='], '≠': ['\\ne', '\\ne'] }[sign];
    const [plus, minus] = splitTerms(value, (term) => coefficientOf(term).s > 0n);
    const [varying, fixed] = splitTerms(value, ({ letters }) => letters.length > 0);
    const isMixed = !isZero(plus) && !isZero(minus);
    const [left, right] = isMixed ? [plus, neg(minus)] : isZero(varying) ? [value, ZERO] : [varying, neg(fixed)];
    const weight = (side: Sym) => Math.max(-1, ...side.letters.map((name) => this.rank(name)));
    if (termsOf(left).every((term) => coefficientOf(term).s < 0n))
      return `${this.of(neg(left))} ${mirrored} ${this.of(neg(right))}`;
    return weight(right) > weight(left)
      ? `${this.of(right)} ${mirrored} ${this.of(left)}`
      : `${this.of(left)} ${plain} ${this.of(right)}`;
  }
}
