// An expression laid out as it would be written: terms and factors in order, one fraction, and tan for sin over cos.
import { groupBy } from '../../algebra/collections';
import { rational } from '../../algebra/numbers/gaussian';
import { add, div, mul, neg, pow } from '../../algebra/symbolic/arithmetic';
import { isBelow } from '../../algebra/symbolic/fractions';
import { splitFactors } from '../../algebra/symbolic/rewrite';
import { signOf } from '../../algebra/symbolic/sign';
import { sizeOf } from '../../algebra/symbolic/simplify';
import {
  baseOf,
  coefficientOf,
  E,
  exponentOf,
  factorsOf,
  integerOf,
  isCall,
  num,
  ONE,
  partsOf,
  plainCall,
  rationalOf,
  termsOf,
  type Sym,
  type SymLetter,
  type SymOf,
} from '../../algebra/symbolic/sym';
import { joinLatex } from '../../latex/letter';
import * as layout from '../expr';
import type { Expr } from '../expr';
import { script, toLatex } from '../latex';
import { rationalExpr, terminating } from '../layout/numbers';
import { differential } from '../reading';
import { appliedExpr } from '../layout/scalar';
import type { Style } from '../style';
import { toSympy } from '../sympy';
import { inOrder } from '../working';

/** How the letters are written, and in what order they stand. */
export interface Lettering {
  readonly style: Style;
  expr(letter: SymLetter): Expr;
  /** Parameters are below `CONSTANTS`, and all that varies is above it. */
  rank(name: string): number;
}

export const CONSTANTS = 100;
export const VARIABLES = 200;

const isNegative = (term: Sym) => coefficientOf(term).s < 0n;

/** A factor with its power, which is positive, and its side of the line. */
interface Piece {
  readonly expr: Expr;
  readonly isBelow: boolean;
  readonly place: number;
}

const QUOTIENTS = { sin: ['cos', 'tan', 'cot', 'sec', 'csc'], sinh: ['cosh', 'tanh', 'coth'] } as const;

/** ln|a| − ln|b| as ln|a/b|, which the algebra would take apart again. */
function withLogsJoined(sum: Sym): Sym {
  if (!sum.key.includes('ln[abs[')) return sum;
  const isLog = (factor: Sym) => isCall(factor, 'ln') && isCall(factor.argument, 'abs');
  const logs = termsOf(sum)
    .map((term) => [term, ...splitFactors(term, isLog)] as const)
    .filter(([, log]) => isLog(log));
  const inside = (log: Sym) => partsOf(partsOf(log)[0] ?? log)[0] ?? log;
  for (const [term, log, weight] of logs.filter(([each]) => !isNegative(each))) {
    const [other, below] = logs.find((each) => each[2].key === neg(weight).key) ?? [];
    if (other && below)
      return add(
        sum,
        neg(term),
        neg(other),
        mul(weight, plainCall('ln', plainCall('abs', div(inside(log), inside(below))))),
      );
  }
  return sum;
}

export class Layout {
  constructor(
    private readonly lettering: Lettering,
    /** Whether this is an exponent or an argument, where a fraction takes in all the factors. */
    private readonly isInline = false,
  ) {}

  private inline(value: Sym): Expr {
    return new Layout(this.lettering, true).of(value);
  }

  private highest({ letters }: Sym): number {
    return Math.max(0, ...letters.map((name) => this.lettering.rank(name)));
  }

  private varies(value: Sym): boolean {
    return this.highest(value) >= VARIABLES;
  }

  /** Derivatives first, the highest of them first. Then by falling degree, and last the terms with arbitrary constants. */
  private orderOf(term: Sym): number[] {
    const ranks = term.letters.map((name) => this.lettering.rank(name));
    const varying = factorsOf(term).filter((factor) => this.varies(factor));
    const degreeIn = (factors: readonly Sym[]) =>
      factors.reduce(
        (sum, factor) =>
          sum + (baseOf(factor).kind === 'letter' ? (rationalOf(exponentOf(factor))?.valueOf() ?? 1) : 0),
        0,
      );
    const primes = Math.max(0, ...term.letters.map((name) => name.length - name.replace(/'+$/, '').length));
    return [
      -primes,
      Math.max(0, ...ranks.filter((rank) => rank >= CONSTANTS && rank < VARIABLES)),
      varying.length === 0 ? 1 : 0,
      Math.max(
        0,
        ...varying.map((factor) =>
          factor.kind === 'integral'
            ? 2
            : isCall(baseOf(factor), 'ln', 'arctan', 'arcsin') || baseOf(factor).kind === 'sum'
              ? 1
              : 0,
        ),
      ),
      -degreeIn(varying),
      -degreeIn(varying.filter((factor) => this.highest(factor) === VARIABLES)),
      term.letters.length === 0 ? 1 : 0,
      -degreeIn(factorsOf(term)),
      Math.min(...ranks, VARIABLES),
    ];
  }

  private ordered(value: Sym): Sym[] {
    const keyed = termsOf(value).map((term) => ({ term, order: this.orderOf(term) }));
    const compare = (a: number[], b: number[]) => a.map((each, k) => each - (b[k] ?? 0)).find((gap) => gap !== 0) ?? 0;
    return keyed.sort((a, b) => compare(a.order, b.order)).map(({ term }) => term);
  }

  /** A short sum opens with a plus if it can: 1 − x². */
  private sum(value: Sym): Expr {
    const terms = this.ordered(withLogsJoined(value));
    const turns = isNegative(terms[0] ?? ONE) && terms.length < 5 && !value.key.includes("'");
    const plain = terms.find((term) => !isNegative(term) && !/#(c|k)/.test(term.key));
    const leading = !turns ? [] : plain ? [plain] : terms.filter((term) => !isNegative(term));
    const placed = [...leading, ...terms.filter((term) => !leading.includes(term))];
    return layout.plus(placed.map((term) => this.of(term)));
  }

  private root(radicand: Expr, exponent: SymOf<'number'>): Expr {
    const { n, d } = exponent.value;
    return n === 1n && d <= 3n
      ? { kind: 'root', radicand, degree: Number(d) }
      : { kind: 'power', base: radicand, exponent: layout.over(layout.number(n), layout.number(d)) };
  }

  private piece(factor: Sym): Piece {
    const base = baseOf(factor);
    if (base === E)
      return { expr: { kind: 'exp', argument: this.inline(exponentOf(factor)) }, isBelow: false, place: 500 };
    const below = exponentOf(factor).kind === 'number' && isBelow(factor);
    const exponent = below ? neg(exponentOf(factor)) : exponentOf(factor);
    const [inner, whole] = [this.of(base), integerOf(exponent)];
    const expr: Expr =
      whole !== undefined
        ? isCall(base, 'abs', 'erf', 'arctan', 'arcsin', 'arccos') && whole > 1
          ? { kind: 'power', base: inner, exponent: layout.number(whole) }
          : layout.raised(inner, whole)
        : exponent.kind === 'number'
          ? this.root(inner, exponent)
          : { kind: 'power', base: inner, exponent: this.inline(exponent) };
    const isSimple = base.kind === 'letter' || base.letters.length === 0;
    const late = base.kind === 'integral' ? 900 : base.kind === 'arbitrary' ? 800 : base.key.endsWith("'") ? 1000 : 0;
    const place =
      late ||
      (base.kind === 'call'
        ? 700
        : !this.varies(factor)
          ? Math.min(this.highest(base), VARIABLES) + (isSimple ? 0 : 0.5)
          : isSimple && !this.varies(exponent)
            ? this.highest(base)
            : whole === undefined
              ? 600
              : 400 + sizeOf(base) / 1000);
    return { expr, isBelow: below, place };
  }

  /** Takes each sine and its cosine out of the factors, as the fewest functions. */
  private waves(factors: Sym[]): Piece[] {
    const isWave = (factor: Sym) =>
      isCall(baseOf(factor), 'sin', 'cos', 'sinh', 'cosh') && integerOf(exponentOf(factor)) !== undefined;
    const waves = factors.filter(isWave);
    const hasLine = factors.some((factor) => !isWave(factor) && baseOf(factor) !== E && isBelow(factor));
    factors.splice(0, factors.length, ...factors.filter((factor) => !isWave(factor)));
    return groupBy(waves, (factor) => baseOf(factor).key.replace(/^cos/, 'sin')).flatMap((pair) => {
      const { name, argument } = baseOf(pair[0]) as SymOf<'call'>;
      const sine = name.endsWith('h') ? 'sinh' : 'sin';
      const [cosine, tangent, cotangent, secant, cosecant] = QUOTIENTS[sine];
      const [m = 0, n = 0] = [sine, cosine].map((each) => {
        const own = pair.find((factor) => (baseOf(factor) as SymOf<'call'>).name === each);
        return own && integerOf(exponentOf(own));
      });
      const shared = m * n < 0 ? Math.min(Math.abs(m), Math.abs(n)) * Math.sign(m) : 0;
      const one = (above: string, inverse: string | undefined, power: number): Piece[] => {
        const turned = power < 0 && inverse && (!hasLine || inverse === cotangent);
        const expr = layout.raised(layout.call(turned ? inverse : above, this.inline(argument)), Math.abs(power));
        return power === 0 ? [] : [{ expr, isBelow: power < 0 && !turned, place: this.varies(argument) ? 650 : 640 }];
      };
      return [
        ...one(sine, cosecant, m - shared),
        ...one(cosine, secant, n + shared),
        ...one(tangent, cotangent, shared),
      ];
    });
  }

  /** Takes the square roots of constants out of the factors, as one root. */
  private constantRoots(factors: Sym[]): Piece[] {
    const isRoot = (factor: Sym) =>
      Math.abs(rationalOf(exponentOf(factor))?.valueOf() ?? 0) === 0.5 &&
      baseOf(factor) !== E &&
      signOf(baseOf(factor)) === 1 &&
      !this.varies(factor);
    const roots = factors.filter(isRoot);
    if (roots.length < 2) return [];
    factors.splice(0, factors.length, ...factors.filter((factor) => !isRoot(factor)));
    const below = roots.every(isBelow);
    const radicand = mul(...roots.map((root) => pow(root, num(below ? -2 : 2))));
    return [{ expr: { kind: 'root', radicand: this.of(radicand), degree: 2 }, isBelow: below, place: CONSTANTS - 0.5 }];
  }

  /** Takes the cube roots out of the factors, as one root. */
  private cubeRoots(factors: Sym[]): Piece[] {
    const isRoot = (factor: Sym) => /^-?1\/3$/.test(exponentOf(factor).key) && baseOf(factor) !== E;
    const roots = factors.filter(isRoot);
    if (roots.length < 2) return [];
    factors.splice(0, factors.length, ...factors.filter((factor) => !isRoot(factor)));
    const radicand = this.of(mul(...roots.map((root) => pow(root, num(3)))));
    return [{ expr: { kind: 'root', radicand, degree: 3 }, isBelow: false, place: 600 }];
  }

  /** A sum in a product is turned round if that saves a minus. It gives the sign that is left. */
  private oriented(factors: Sym[], sign: number): [flipped: Set<Sym>, sign: number] {
    const sums = factors.filter(
      (factor) => baseOf(factor).kind === 'sum' && integerOf(exponentOf(factor)) !== undefined,
    );
    const flipped = new Set<Sym>();
    const flip = (factor: Sym) => {
      if (!flipped.delete(factor)) flipped.add(factor);
      if ((integerOf(exponentOf(factor)) ?? 0) % 2 !== 0) sign = -sign;
    };
    for (const factor of sums) if (isNegative(this.ordered(baseOf(factor))[0] ?? ONE)) flip(factor);
    const isMixed = (factor: Sym) =>
      new Set(termsOf(baseOf(factor)).map(isNegative)).size > 1 && (integerOf(exponentOf(factor)) ?? 0) % 2 !== 0;
    const turnable = sums.filter(isMixed).sort((a, b) => sizeOf(a) - sizeOf(b))[0];
    if (sign < 0 && turnable) flip(turnable);
    return [flipped, sign];
  }

  /** √3 √(u/v)/3 as √(u/3v). */
  private underOneRoot(value: Sym): Expr | undefined {
    const [first, second, more] = factorsOf(value);
    const [number, root] = first?.letters.length === 0 ? [first, second] : [second, first];
    if (!number || !root || more || number.letters.length > 0 || baseOf(root).kind !== 'product') return undefined;
    if (exponentOf(root).key !== '1/2' || exponentOf(number).key !== '1/2') return undefined;
    const radicand = this.of(mul(baseOf(root), pow(div(value, root), num(2))));
    return layout.negated({ kind: 'root', radicand, degree: 2 }, isNegative(value));
  }

  private product(value: Sym): Expr {
    const { style } = this.lettering;
    const factors = [...factorsOf(value)];
    const { s, n, d } = coefficientOf(value);
    const [flipped, sign] = this.oriented(factors, Number(s));
    const turned = (factor: Sym): Piece => {
      const power = integerOf(exponentOf(factor)) ?? 1;
      return { ...this.piece(factor), expr: layout.raised(this.of(neg(baseOf(factor))), Math.abs(power)) };
    };
    const joined = [...this.constantRoots(factors), ...this.cubeRoots(factors), ...this.waves(factors)];
    const pieces = [
      ...joined,
      ...factors.map((factor) => (flipped.has(factor) ? turned(factor) : this.piece(factor))),
    ].sort((a, b) => a.place - b.place);
    const side = (below: boolean) => pieces.filter(({ isBelow: own }) => own === below).map(({ expr }) => expr);
    const [above, below] = [side(false), side(true)];
    const size = rational(n, d);
    const isDecimal = style.numbers !== 'fractions' && !!terminating(size);
    const isLight =
      above.length < 3 &&
      above.every((expr) => expr.kind !== 'call' && expr.kind !== 'exp' && expr.kind !== 'sum') &&
      !value.key.includes('∫');
    const inFront = isDecimal || (below.length === 0 && !isLight && !this.isInline);
    const [top, bottom] = inFront ? [rationalExpr(size, style), layout.ONE] : [layout.number(n), layout.number(d)];
    // Over a constant, a function stands after the fraction and not on it.
    const overConstant = pieces.every((piece) => !piece.isBelow || piece.place < VARIABLES);
    const isLate = ({ place, isBelow: own }: Piece) =>
      !own && (place >= 900 || (overConstant && !this.isInline && place >= 500 && place !== 600));
    const last = below.length > 0 || (d > 1n && !inFront) ? pieces.filter(isLate).map(({ expr }) => expr) : [];
    const fraction = layout.over(
      inOrder([top, ...above.filter((expr) => !last.includes(expr))]),
      inOrder([bottom, ...below]),
    );
    return layout.negated(inOrder([fraction, ...last]), sign < 0);
  }

  private integral({ integrand, dummy, from, to }: SymOf<'integral'>): Expr {
    const { style } = this.lettering;
    const [body, name, lower, upper] = [this.of(integrand), this.of(dummy), this.of(from), this.of(to)];
    const latex = (expr: Expr) => toLatex(expr, style, false);
    return layout.symbol(
      `\\int_${script(latex(lower))}^${script(latex(upper))} ${latex(body.kind === 'sum' ? layout.group(body) : body)}\\,${joinLatex([differential(style), latex(name)])}`,
      `Integral(${toSympy(body)}, (${[name, lower, upper].map(toSympy).join(', ')}))`,
    );
  }

  of(value: Sym): Expr {
    const { lettering } = this;
    switch (value.kind) {
      case 'number':
        return rationalExpr(value.value, lettering.style);
      case 'constant':
        return value === E ? { kind: 'exp', argument: layout.ONE } : layout.symbol('\\pi', 'pi');
      case 'letter':
        return lettering.expr(value);
      case 'sum':
        return this.sum(value);
      case 'call':
        if (value.name !== 'abs') return layout.call(value.name, this.inline(value.argument));
        return layout.call(
          'abs',
          layout.signed(
            this.inline(isNegative(this.ordered(value.argument)[0] ?? ONE) ? neg(value.argument) : value.argument),
          ).expr,
        );
      case 'arbitrary':
        return appliedExpr(value.name, value.order, this.of(value.argument), lettering.style);
      case 'integral':
        return this.integral(value);
      default:
        return this.underOneRoot(value) ?? this.product(value);
    }
  }
}
