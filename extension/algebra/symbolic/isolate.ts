// Solving an equation for a letter, by undoing each function round it, and by the formulas of degree one and two.
import { concatMap, distinctBy } from '../collections';
import { add, contentOf, div, exp, ifDefined, inverse, mul, neg, pow, scale, sqrt, square, sub } from './arithmetic';
import { coefficientsIn, isBelow, numeratorOf, together } from './fractions';
import { arccos, arcsin, arctan, cos, ln, sin } from './functions';
import { Kernels } from './kernels';
import { upToSign } from './logarithms';
import { expand, replace, splitFactors, splitTerms } from './rewrite';
import { signOf } from './sign';
import {
  baseOf,
  coefficientOf,
  exponentOf,
  factorsOf,
  HALF,
  has,
  integerOf,
  isCall,
  isEvenRoot,
  isOne,
  isZero,
  letter,
  num,
  ONE,
  PI,
  ratio,
  TWO,
  within,
  ZERO,
  type FunctionName,
  type Sym,
  type SymLetter,
  type SymOf,
} from './sym';
import { freeLetters, without } from './zero';

/** Stands for any whole number in the roots of a periodic function. */
export const TURNS = letter('#n');

export interface Root {
  readonly value: Sym;
  /** What must not be negative, or the value may be a false root that came from squaring. */
  readonly provided: readonly Sym[];
  /** Whether it took the quadratic formula. */
  readonly isLaboured?: boolean;
}

const plain = (...values: readonly Sym[]): Root[] => values.map((value) => ({ value, provided: [] }));
const turns = (multiple: number) => mul(num(multiple), TURNS, PI);

/** A root that stands with ±, so that squares come out of it without bars. */
export function eitherRoot(value: Sym, exponent: Sym = HALF): Sym {
  const size =
    value.kind === 'sum' && freeLetters(value).length === 0
      ? coefficientOf(pow(ratio(contentOf(value)[0].abs()), exponent))
      : ONE.value;
  if (size.n > 1n) return scale(eitherRoot(div(value, pow(ratio(size), inverse(exponent))), exponent), size);
  const whole = together(value);
  const isSquare = (factor: Sym) =>
    (integerOf(mul(exponentOf(factor), exponent)) ?? 0) !== 0 ||
    (signOf(baseOf(factor)) === 1 && baseOf(factor).kind !== 'sum' && baseOf(factor).letters.length > 0);
  const [squares, rest] = splitFactors(whole, isSquare);
  return isOne(squares) ? pow(value, exponent) : mul(upToSign(pow(squares, exponent)), pow(rest, exponent));
}

function sines(r: Sym): Root[] {
  if (isZero(r)) return plain(turns(1));
  const first = add(arcsin(r), turns(2));
  return Math.abs(integerOf(r) ?? 0) === 1 ? plain(first) : plain(first, add(sub(PI, arcsin(r)), turns(2)));
}

function cosines(r: Sym): Root[] {
  if (isZero(r)) return plain(add(scale(PI, HALF.value), turns(1)));
  const first = add(arccos(r), turns(2));
  return Math.abs(integerOf(r) ?? 0) === 1 ? plain(first) : plain(first, sub(turns(2), arccos(r)));
}

const bothSigns = (value: Sym, provided: readonly Sym[] = []): Root[] =>
  (isZero(value) ? [value] : [value, neg(value)]).map((each) => ({ value: each, provided }));

/** The arguments at which each function has the value r. */
const INVERSES: Record<FunctionName, (r: Sym) => Root[] | undefined> = {
  ln: (r) => plain(exp(r)),
  abs: (r) => (signOf(r) === -1 ? [] : bothSigns(r, [r])),
  sin: sines,
  cos: cosines,
  sinh: (r) => plain(ln(add(r, sqrt(add(square(r), ONE))))),
  cosh: (r) => bothSigns(ln(add(r, sqrt(sub(square(r), ONE))))),
  arcsin: (r) => [{ value: sin(r), provided: [cos(r)] }],
  arccos: (r) => [{ value: cos(r), provided: [sin(r)] }],
  arctan: (r) => plain(div(sin(r), cos(r))),
  erf: (r) => (isZero(r) ? plain(r) : undefined),
};

function bases({ exponent }: SymOf<'power'>, r: Sym): Root[] {
  if (exponent.kind !== 'number') return isZero(r) ? plain(r) : [{ value: pow(r, inverse(exponent)), provided: [r] }];
  const { n, d } = exponent.value;
  if (n % 2n === 0n) return bothSigns(d === 1n ? eitherRoot(r, inverse(exponent)) : pow(r, inverse(exponent)));
  if (d % 2n === 0n && signOf(r) === -1) return [];
  return [{ value: pow(r, inverse(exponent)), provided: d % 2n === 0n ? [r] : [] }];
}

function quadratic([c = ZERO, b = ZERO, a = ONE]: readonly Sym[]): Root[] {
  if (isZero(b)) return bothSigns(eitherRoot(neg(div(c, a))));
  const half = scale(b, HALF.value);
  return bothSigns(eitherRoot(expand(sub(square(half), mul(a, c))))).map(({ value }) => ({
    value: div(sub(value, half), a),
    provided: [],
    isLaboured: true,
  }));
}

/** Of degree one or two, or with just two terms, or quadratic in a power. */
function polynomialRoots(coefficients: readonly Sym[]): Root[] | undefined {
  const degree = coefficients.length - 1;
  const step = [degree, degree / 2].find((k) => coefficients.every((weight, n) => isZero(weight) || n % k === 0));
  if (!step || !Number.isInteger(step)) return undefined;
  const [constant = ZERO, middle = ONE, top] = coefficients.filter((_, n) => n % step === 0);
  const powers = top ? quadratic([constant, middle, top]) : plain(neg(div(constant, middle)));
  const power = pow(UNKNOWN, num(step));
  if (power.kind !== 'power') return powers;
  return concatMap(powers, (outer) =>
    (ifDefined(() => bases(power, outer.value)) ?? []).map((root) => ({ ...outer, ...root })),
  );
}

const UNKNOWN = letter('#kernel');
const DEEPEST = 12;

class Isolation {
  #steps = 0;

  constructor(private readonly y: SymLetter) {}

  /** Goes on from each value that `inner` may have. */
  private through(inner: Sym, values: () => Root[] | undefined): Root[] | undefined {
    let outer: Root[] | undefined = [];
    ifDefined(() => (outer = values()));
    const found = (outer as Root[] | undefined)?.map((first) =>
      this.solve(inner, first.value)?.map((root) => ({
        value: root.value,
        provided: [...first.provided, ...root.provided],
        isLaboured: first.isLaboured ?? root.isLaboured,
      })),
    );
    return found?.every((roots) => roots !== undefined) ? found.flat() : undefined;
  }

  solve(left: Sym, right: Sym): Root[] | undefined {
    const varies = (part: Sym) => has(part, this.y);
    if (left.kind === 'letter') return plain(right);
    if (left.kind === 'call') return this.through(left.argument, () => INVERSES[left.name](right));
    if (left.kind === 'power' && !varies(left.exponent)) return this.through(left.base, () => bases(left, right));
    if (left.kind === 'power' && !varies(left.base))
      return this.through(left.exponent, () => plain(div(ln(right), ln(left.base))));
    if (left.kind === 'sum') {
      const [own, rest] = splitTerms(left, varies);
      return own.kind === 'sum' ? this.rational(sub(left, right)) : this.solve(own, sub(right, rest));
    }
    if (left.kind !== 'product') return undefined;
    const [own, rest] = splitFactors(left, varies);
    if (own.kind !== 'product') return this.solve(own, div(right, rest));
    return isZero(right) ? this.zerosOfFactors(own) : this.rational(sub(left, right));
  }

  private zerosOfFactors(product: Sym): Root[] | undefined {
    const found = factorsOf(product)
      .filter((factor) => has(baseOf(factor), this.y) && !isBelow(factor))
      .map((factor) => this.solve(baseOf(factor), ZERO));
    return found.every((roots) => roots !== undefined) ? found.flat() : undefined;
  }

  /** The zeros of a value in which the letter stands more than once. */
  private rational(value: Sym): Root[] | undefined {
    if (++this.#steps > DEEPEST) return undefined;
    const kernels = new Kernels([value]);
    const { numerator } = kernels.scalar(value).quotient;
    const atoms = numerator.atoms.filter((atom) => has(kernels.meaning(atom), this.y));
    const [atom, second] = atoms;
    if (!atom) return numerator.isZero() ? undefined : [];
    const coefficients = () => numerator.coefficientsIn(atom).map((part) => kernels.polynomial(part));
    if (second || numerator.degreeIn(atom) > 1) {
      const factored = kernels.factored(numerator);
      const own = factorsOf(factored).filter((factor) => has(factor, this.y));
      if (own.length > 1 || own[0]?.kind !== 'sum') return this.zerosOfFactors(factored);
    }
    if (!second) return this.through(kernels.meaning(atom), () => polynomialRoots(coefficients()));
    return this.byTangent(value) ?? this.bySquaring(kernels.polynomial(numerator));
  }

  /** Where a sine and its cosine stand only as their ratio. */
  private byTangent(value: Sym): Root[] | undefined {
    const sine = within(value).find((part) => isCall(part, 'sin') && has(part, this.y));
    if (!sine || sine.kind !== 'call') return undefined;
    const inRatio = replace(value, (part) => (part.key === sine.key ? mul(UNKNOWN, cos(sine.argument)) : undefined));
    const [own] = splitFactors(together(inRatio), (factor) => has(factor, UNKNOWN));
    const free = without(own, this.y);
    const ratios = free && has(free, UNKNOWN) ? isolate(free, ZERO, UNKNOWN) : undefined;
    return (
      ratios &&
      this.through(sine.argument, () => ratios.map((root) => ({ ...root, value: add(arctan(root.value), turns(1)) })))
    );
  }

  /** a + b√u = 0 gives a² = b²u. */
  private bySquaring(value: Sym): Root[] | undefined {
    const root = within(value).find((part) => isEvenRoot(part) && has(part, this.y) && part.exponent.key === HALF.key);
    const inRoot = root && replace(value, (part) => (part.key === root.key ? UNKNOWN : undefined));
    const [a, b, more] = (inRoot && coefficientsIn(inRoot, UNKNOWN)) ?? [];
    if (!root || !a || !b || more) return undefined;
    const squared = numeratorOf(sub(square(a), mul(square(b), pow(root, TWO))));
    const there = (part: Sym, at: Sym) => replace(part, (each) => (each.key === this.y.key ? at : undefined));
    return (has(squared, this.y) ? this.solve(squared, ZERO) : undefined)?.flatMap((found) => {
      const size = ifDefined(() => together(there(neg(div(a, b)), found.value)));
      return size ? [{ ...found, provided: [...found.provided, size] }] : [];
    });
  }
}

/** Every real value of the letter for which the two sides are equal. Undefined if they cannot all be found. */
export function isolate(left: Sym, right: Sym, y: SymLetter): Root[] | undefined {
  const [own, other] = has(right, y) ? [sub(left, right), ZERO] : [left, right];
  const roots = has(own, y) ? ifDefined(() => new Isolation(y).solve(own, other)) : undefined;
  return roots && distinctBy(roots, ({ value }) => value.key);
}
