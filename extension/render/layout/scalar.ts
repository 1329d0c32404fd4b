import { foldedScalar } from '../../solver/decimals';
import type { Term } from '../../algebra/numbers/atom';
import { groupBy } from '../../algebra/collections';
import { varies } from '../../algebra/functions/variable';
import { VARIABLE, type Atom } from '../../algebra/numbers/atom';
import type { Rational } from '../../algebra/numbers/gaussian';
import { abs } from '../../algebra/numbers/integer';
import { Multinomial } from '../../algebra/numbers/multinomial';
import { Quotient } from '../../algebra/numbers/quotient';
import { Scalar } from '../../algebra/numbers/scalar';
import { signOfSum } from '../../algebra/numbers/sign';
import { completeSquares } from '../../algebra/numbers/squares';
import { arrange, soleAtom } from './arrangement';
import { call, group, negated, number, ONE, over, plus, raised, symbol, times, ZERO, type Expr } from '../expr';
import { toLatex } from '../latex';
import { imaginaryUnit, isRounded, rationalExpr, roundedExpr } from './numbers';
import { latexOfName, MACHINE_DIGITS, machineStyle, oncePerStyle, type Style } from '../style';
import { sympyName, toSympy } from '../sympy';

export const nameExpr = oncePerStyle(
  (name: string, style) => symbol(latexOfName(name, style), sympyName(name)),
  (name) => name,
);

/** The candidate that takes the least room, the earlier on a tie. */
export function shortest(candidates: readonly [Expr, ...Expr[]], style: Style): Expr {
  const width = (expr: Expr) =>
    toLatex(expr, style, false)
      .replace(/\\left|\\right/g, '')
      .replace(/\\[a-z]+/gi, 'x')
      .replace(/[{}^_ ]/g, '').length;
  return candidates.reduce((best, next) => (width(next) < width(best) ? next : best));
}

/** LaTeX shows the name. Text for SymPy stands by itself, so it holds the value. */
const namedExpr = oncePerStyle(
  ({ name, value, approximate }: Atom & { kind: 'named' }, style): Expr => {
    const spelled = approximate
      ? roundedExpr(Scalar.from(value), { ...style, digits: MACHINE_DIGITS })
      : scalarExpr(Scalar.from(value), machineStyle(style));
    const latex = name ? latexOfName(name, style) : toLatex(roundedExpr(Scalar.from(value), style), style);
    return symbol(latex, toSympy(spelled.kind === 'number' ? spelled : group(spelled)));
  },
  (atom) => atom.key,
);

export function variableExpr(style: Style): Expr {
  if (style.clock) return call('ln', scalarExpr(style.clock, inOwnVariable(style)));
  return style.axis ?? nameExpr(style.variable.name, style);
}

export function inOwnVariable(style: Style): Style {
  return style.clock ? { ...style, clock: undefined } : style;
}

export function primes(order: number): string {
  return order > 3 ? `^{(${order})}` : "'".repeat(order);
}

/** A derivative of a function of unknown form, at an argument. */
export function appliedExpr(name: string, order: number, inner: Expr, style: Style): Expr {
  const [head, at] = [sympyName(name).replace('Symbol', 'Function'), toSympy(inner)];
  const derivative =
    inner.kind === 'symbol'
      ? `Derivative(${head}(${at}), ${at}, ${order})`
      : `Subs(Derivative(${head}(xi_), xi_, ${order}), xi_, ${at})`;
  return symbol(
    `${latexOfName(name, style)}${primes(order)}(${toLatex(inner, style, false)})`,
    order === 0 ? `${head}(${at})` : derivative,
  );
}

export function atomExpr(atom: Atom, style: Style): Expr {
  switch (atom.kind) {
    case 'i':
      return imaginaryUnit(style);
    case 'pi':
      return symbol('\\pi', 'pi');
    case 'parameter':
      return atom.name === VARIABLE ? variableExpr(style) : nameExpr(atom.name, style);
    case 'arbitrary':
      return appliedExpr(atom.name, atom.order, scalarExpr(Scalar.from(atom.argument), style), style);
    case 'logabs':
      return call('ln', call('abs', scalarExpr(Scalar.from(atom.argument), style)));
    case 'named':
      return namedExpr(atom, style);
    case 'root':
    case 'exp':
      return scalarExpr(Scalar.atom(atom), style);
    default:
      return call(
        { log: 'ln', atan: 'arctan', cos: 'cos', sin: 'sin' }[atom.kind],
        scalarExpr(Scalar.from(atom.argument), style),
      );
  }
}

/** Where an atom stands in a product: i and π, Latin letters, Greek ones, those with subscripts, then sums and functions. */
const rank = oncePerStyle(rankOf, (atom) => atom?.key);

function rankOf(atom: Atom | undefined, style: Style): number {
  if (atom?.kind !== 'parameter' && atom?.kind !== 'named')
    return !atom ? 1e3 : atom.kind === 'i' ? 1 : atom.kind === 'pi' ? 2 : 1e4;
  if (atom.name === VARIABLE) return 900;
  const tier = latexOfName(atom.name, style).startsWith('\\') ? 200 : atom.name.includes('_') ? 300 : 100;
  return tier + [...style.letters.keys()].indexOf(atom.name);
}

/** Numbers open a sum of numbers and close one of letters, which opens with a plus. Imaginary terms come last. */
function orderTerms(terms: readonly Term[], style: Style): Term[] {
  const lettered = terms.some(({ monomial }) =>
    monomial.some(([atom]) => atom.parameters.length > 0 || (atom.kind !== 'root' && atom.kind !== 'i')),
  );
  const place = ({ monomial }: Term) =>
    monomial.length === 0
      ? lettered
        ? 1e5
        : -1
      : Math.min(...monomial.map(([atom, n]) => rank(atom, style) - n / 100));
  const imaginary = ({ monomial }: Term) => Number(monomial.some(([atom]) => atom.kind === 'i'));
  const sorted = terms.toSorted((a, b) => imaginary(a) - imaginary(b) || place(a) - place(b));
  const opener = lettered ? sorted.find((term) => term.coefficient > 0n && !imaginary(term)) : undefined;
  return opener ? [opener, ...sorted.filter((term) => term !== opener)] : sorted;
}

function termExpr(term: Term, style: Style): Expr {
  const { coefficient, monomial } = term;
  if (monomial.some(([{ kind }]) => kind === 'root' || kind === 'exp'))
    return arranged(Quotient.of(Multinomial.sum([term])), style);
  const powers = monomial
    .toSorted(([a], [b]) => rank(a, style) - rank(b, style))
    .map(([atom, n]) => raised(atomExpr(atom, style), n));
  return negated(times([number(abs(coefficient)), ...powers]), coefficient < 0n);
}

export const sumExpr = oncePerStyle(layOutSum, (sum) => sum.key);

function layOutSum(sum: Multinomial, style: Style): Expr {
  const atom = soleAtom(sum);
  if (atom) return atomExpr(atom, style);
  const plain = (terms: readonly Term[]) => orderTerms(terms, style).map((term) => termExpr(term, style));
  const completed = sum.atoms.some(({ kind }) => kind === 'parameter') ? completeSquares(sum) : undefined;
  if (!completed) return plus(plain(sum.terms));
  const squares = completed.squares.map(({ weight, base }) => {
    // As in (k − mω²)², the term of lower degree comes first.
    const [first = 0, second = 0] = base.terms.map(({ monomial }) => monomial.reduce((degree, [, n]) => degree + n, 0));
    const flipped =
      first === second
        ? base.terms[1]?.monomial.some(([other]) => other.kind === 'parameter' && other.name.includes('_'))
        : first > second;
    return times([sumExpr(weight, style), raised(sumExpr(base.scale(flipped ? -1n : 1n), style), 2)]);
  });
  return plus([...squares, ...plain(completed.rest.terms)]);
}

function rootsExpr(
  powers: readonly (readonly [Multinomial, Rational])[],
  degree: bigint,
  style: Style,
): [top: Expr, bottom: Expr] {
  const side = (sign: bigint) => {
    const chosen = powers.filter(([, exponent]) => exponent.d === degree && exponent.s === sign);
    const parts = chosen.map(([base, exponent]) => [base, Number(exponent.n % degree)] as const);
    const integer = parts.reduce((product, [base, n]) => product * (base.integer ?? 1n) ** BigInt(n), 1n);
    return times([
      number(integer),
      ...parts.flatMap(([base, n]) => (base.integer ? [] : [raised(sumExpr(base, style), n)])),
    ]);
  };
  const [top, bottom] = [side(1n), side(-1n)];
  const root = (radicand: Expr): Expr => ({ kind: 'root', radicand, degree: Number(degree) });
  if (top.kind === 'number' && top.digits === '1') return [ONE, root(bottom)];
  return [root(over(top, bottom)), ONE];
}

function arranged(quotient: Quotient, style: Style): Expr {
  const { unit, powers: all, exponential } = arrange(quotient);
  // x²√x is written x^{5/2}.
  const steep = all.filter(([base, { n, d }]) => d > 1n && n > d && base.atoms.some(varies));
  const powers = all.filter((power) => !steep.includes(power));
  const fractional = (sign: bigint) =>
    steep.flatMap(([base, n]): Expr[] =>
      n.s === sign ? [{ kind: 'power', base: sumExpr(base, style), exponent: over(number(n.n), number(n.d)) }] : [],
    );
  const sorted = powers.toSorted(([a], [b]) => rank(soleAtom(a), style) - rank(soleAtom(b), style));
  // A sum with both signs takes in a minus that would stand in front.
  const mixed = ([base, n]: (typeof powers)[number]) =>
    n.d === 1n && n.n % 2n === 1n && base.terms.some((term) => term.coefficient < 0n) && (n.s > 0n || !signOfSum(base));
  const flipped = unit.s < 0n ? sorted.find(mixed) : undefined;
  const side = (sign: bigint) =>
    sorted.flatMap((power) => {
      const [base, { s, n, d }] = power;
      return s === sign && n >= d
        ? [raised(sumExpr(base.scale(power === flipped ? -1n : 1n), style), Number(n / d))]
        : [];
    });
  const roots = [...new Set(sorted.map(([, { d }]) => d))]
    .filter((d) => d > 1n)
    .map((degree) => rootsExpr(sorted, degree, style));
  const tall = (expr: Expr) => expr.kind === 'root' && expr.radicand.kind === 'fraction';
  const numeric = (expr: Expr) => expr.kind === 'root' && expr.radicand.kind === 'number';
  const tops = roots.map(([top]) => top);
  const growth: Expr = exponential.isZero() ? ONE : { kind: 'exp', argument: scalarExpr(exponential, style) };
  const decimal = unit.d > 1n ? rationalExpr(unit.abs(), style) : undefined;
  const [above, below] = decimal?.kind === 'number' ? [decimal, ONE] : [number(unit.n), number(unit.d)];
  const top = times([
    above,
    ...tops.filter(numeric),
    ...side(1n),
    ...fractional(1n),
    ...tops.filter((root) => !numeric(root) && !tall(root)),
  ]);
  const bottom = times([below, ...side(-1n), ...fractional(-1n), ...roots.map(([, root]) => root)]);
  const plainBottom = bottom.kind === 'number';
  const value = times([
    over(plainBottom ? top : times([top, growth]), bottom),
    ...tops.filter(tall),
    plainBottom ? growth : ONE,
  ]);
  return negated(value, unit.s < 0n && !flipped);
}

/** The value split over the letters that its denominator lacks: x₀ − F/k rather than (kx₀ − F)/k. */
function split({ numerator, divisor, factors }: Quotient): Quotient[] {
  const free = (atom: Atom) =>
    numerator.degreeIn(atom) === 1 && atom.kind !== 'i' && factors.every(([base]) => !base.has(atom));
  const groups = groupBy(numerator.terms, ({ monomial }) =>
    monomial.flatMap(([atom]) => (free(atom) ? [atom.key] : [])).join(),
  );
  return groups.map((terms) => Quotient.of(Multinomial.sum(terms), divisor, factors));
}

const onceExpr = oncePerStyle(layOutScalar, (value) => value.key);

export function scalarExpr(value: Scalar, style: Style): Expr {
  if (value.isZero()) return ZERO;
  if (isRounded(value, style))
    return value.parameters.length > 0 ? withRoundedWeights(value, style) : roundedExpr(value, style);
  const { gaussian } = value;
  if (gaussian?.d === 1n && gaussian.b === 0n) return negated(number(abs(gaussian.a)), gaussian.a < 0n);
  if (value.rational) return rationalExpr(value.rational, style);
  return onceExpr(foldedScalar(value), style);
}

function withRoundedWeights(value: Scalar, style: Style): Expr {
  const { numerator, divisor, factors } = value.quotient;
  return plus(
    numerator
      .collectedBy(({ kind }) => kind === 'parameter')
      .map(([letters, sum]) => {
        const weight = Scalar.from(Quotient.of(sum, divisor, factors));
        return times([scalarExpr(weight, style), scalarExpr(Scalar.from(letters), style)]);
      }),
  );
}

function layOutScalar(value: Scalar, style: Style): Expr {
  if (value.isZero()) return ZERO;
  const { quotient } = value;
  const { numerator, divisor, factors } = quotient;
  const whole = arranged(quotient, style);
  if (numerator.terms.length === 1) return whole;
  if (factors.length === 0) {
    const spread = divisor === 1n || style.numbers !== 'fractions';
    const terms = orderTerms(numerator.terms, style).map((term) =>
      arranged(Quotient.of(Multinomial.sum([term]), divisor), style),
    );
    if (value.parameters.length === 0) return spread ? plus(terms) : whole;
    return shortest([whole, plus(terms)], style);
  }
  const parts = split(quotient).map((part) => arranged(part, style));
  const positiveFirst = [...parts.filter(({ kind }) => kind !== 'sum'), ...parts.filter(({ kind }) => kind === 'sum')];
  return shortest([whole, plus(positiveFirst)], style);
}
