// Sums, products and powers, with like parts collected. Each rule holds for letters of either sign.
import { spend } from '../budget';
import { rational, type Rational } from '../numbers/gaussian';
import { bitLength, gcd, lcm, primePowers } from '../numbers/integer';
import { enforce, Obstacle } from '../obstacle';
import { oncePerObject } from '../once-per-object';
import { signOf } from './sign';
import {
  baseOf,
  coefficientOf,
  E,
  exponentOf,
  factorsOf,
  HALF,
  integerOf,
  isCall,
  isOne,
  isZero,
  lettersOf,
  MINUS_ONE,
  num,
  ONE,
  plainCall,
  ratio,
  ratioKey,
  termsOf,
  ZERO,
  type Sym,
  type SymOf,
} from './sym';

export const isUnit = ({ s, n, d }: Rational) => n === 1n && d === 1n && s > 0n;
const times = (a: Rational, b: Rational) =>
  isUnit(a) ? b : isUnit(b) ? a : b === MINUS_ONE.value ? negated(a) : a.mul(b);
const negated = (a: Rational) => (a === MINUS_ONE.value ? ONE.value : a.neg());
const bodyOf = (term: Sym) => (term.kind === 'product' ? term.body : term.kind === 'number' ? '~' : term.key);

function joinKeys(parts: readonly Sym[], sign: string): string {
  let all = '';
  for (const { key } of parts) all = all ? all + sign + key : key;
  return all;
}

function sumNode(terms: readonly Sym[]): Sym {
  if (terms.length < 2) return terms[0] ?? ZERO;
  return { kind: 'sum', key: `(${joinKeys(terms, '+')})`, letters: lettersOf(terms), terms };
}

function productNode(coefficient: Rational, factors: readonly Sym[], known?: string): Sym {
  if (factors.length === 0 || coefficient.n === 0n) return ratio(coefficient);
  const first = factors[0] as Sym;
  if (factors.length === 1 && isUnit(coefficient)) return first;
  if (factors.length === 1 && first.kind === 'sum') return scale(first, coefficient);
  const body = known ?? joinKeys(factors, '*');
  const key = isUnit(coefficient) ? body : `${ratioKey(coefficient)}*${body}`;
  return { kind: 'product', key, letters: lettersOf(factors), coefficient, factors, body };
}

function powerNode(base: Sym, exponent: Sym): Sym {
  return {
    kind: 'power',
    key: `{${base.key}}^{${exponent.key}}`,
    letters: lettersOf([base, exponent]),
    base,
    exponent,
  };
}

export function scale(value: Sym, by: Rational): Sym {
  if (isUnit(by) || by.n === 0n) return by.n === 0n ? ZERO : value;
  if (value.kind === 'sum') return sumNode(value.terms.map((term) => scale(term, by)));
  return productNode(times(coefficientOf(value), by), factorsOf(value), bodyOf(value));
}

/** Puts a term in its place among some that are in the order of their bodies, or joins it to the one that it is like. */
function addTerm(terms: Sym[], term: Sym): void {
  const body = bodyOf(term);
  let low = 0;
  let high = terms.length;
  // The terms of one sum come in order.
  if (high > 0 && bodyOf(terms[high - 1] as Sym) < body) low = high;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (bodyOf(terms[middle] as Sym) < body) low = middle + 1;
    else high = middle;
  }
  if (low === terms.length) return void terms.push(term);
  const known = terms[low] as Sym;
  if (bodyOf(known) !== body) return void terms.splice(low, 0, term);
  const total = productNode(coefficientOf(known).add(coefficientOf(term)), factorsOf(term), body);
  if (isZero(total)) terms.splice(low, 1);
  else terms[low] = total;
}

export function add(...parts: readonly Sym[]): Sym {
  if (parts.length === 1) return parts[0] as Sym;
  if (parts.length === 2 && parts.some(isZero)) return parts.find((part) => !isZero(part)) ?? ZERO;
  const terms: Sym[] = [];
  for (const part of parts) for (const term of termsOf(part)) addTerm(terms, term);
  enforce('terms', terms.length);
  spend(parts.length + terms.length);
  return sumNode(terms);
}

/** A sum as a number times one with whole, coprime coefficients, the first of them positive. */
export const contentOf = oncePerObject((value: Sym): readonly [content: Rational, primitive: Sym] => {
  const coefficients = termsOf(value).map(coefficientOf);
  const top = coefficients.reduce((all, { n }) => gcd(all, n), 0n) * (coefficients[0]?.s ?? 1n);
  const bottom = coefficients.reduce((all, { d }) => lcm(all, d), 1n);
  if (top === 0n || (top === 1n && bottom === 1n)) return [ONE.value, value];
  return [rational(top, bottom), scale(value, rational(bottom, top))];
});

/** A sum in a product is primitive, unless it must match one under a root. */
function matched(factor: Sym, roots: readonly Sym[]): readonly [Rational, Sym] {
  const [base, whole] = [baseOf(factor), integerOf(exponentOf(factor))];
  if (base.kind !== 'sum' || whole === undefined) return [ONE.value, factor];
  const [content, primitive] = contentOf(base);
  const target = roots.find((root) => contentOf(root)[1].key === primitive.key) ?? primitive;
  if (target.key === base.key) return [ONE.value, factor];
  const left = content.div(contentOf(target)[0]);
  return whole === 1 ? [left, target] : [left.pow(whole), powerNode(target, exponentOf(factor))];
}

/** Sorts the factors by their bases, and tells whether no two share one and no sum has a content to give up. */
function isSettled(factors: Sym[], roots: readonly Sym[]): boolean {
  for (let k = 0; k < factors.length; k++) {
    const factor = factors[k] as Sym;
    const base = baseOf(factor);
    if (base.kind === 'sum' && (roots.length > 0 || contentOf(base)[1] !== base)) return false;
    let place = k;
    for (let before; place > 0 && (before = factors[place - 1]) && baseOf(before).key > base.key; place--)
      factors[place] = before;
    factors[place] = factor;
    if (place > 0 && baseOf(factors[place - 1] ?? ONE).key === base.key) return false;
  }
  return true;
}

export function mul(...parts: readonly Sym[]): Sym {
  if (parts.length === 0) return ONE;
  if (parts.length === 2 && parts[0]?.kind === 'number' && parts[1]) return scale(parts[1], parts[0].value);
  let coefficient = ONE.value;
  const all: Sym[] = [];
  const roots: Sym[] = [];
  for (const part of parts) {
    coefficient = times(coefficient, coefficientOf(part));
    for (const factor of factorsOf(part)) {
      all.push(factor);
      if (factor.kind === 'power' && factor.base.kind === 'sum' && integerOf(factor.exponent) === undefined)
        roots.push(factor.base);
    }
  }
  if (all.length < 2 || coefficient.n === 0n) return productNode(coefficient, all);
  spend(2 * all.length);
  if (isSettled(all, roots)) return productNode(coefficient, all);
  const like = new Map<string, Sym>();
  const unsettled: Sym[] = [];
  for (const each of all) {
    const [content, factor] = matched(each, roots);
    coefficient = times(coefficient, content);
    const base = baseOf(factor);
    const known = like.get(base.key);
    const total = known ? pow(base, add(exponentOf(known), exponentOf(factor))) : factor;
    if (!known || (total.kind === 'power' && total.base.key === base.key)) like.set(base.key, total);
    else if (like.delete(base.key)) unsettled.push(total);
  }
  const factors = [...like.keys()].sort().map((key) => like.get(key) as Sym);
  return unsettled.length > 0 ? mul(ratio(coefficient), ...factors, ...unsettled) : productNode(coefficient, factors);
}

function undefinedPower(message: string): never {
  throw new Obstacle('undefined', message);
}

function wholePower(base: Rational, exponent: number): Rational {
  enforce('digits', 0.3 * (bitLength(base.n | base.d) - 1) * Math.abs(exponent));
  return base.pow(exponent);
}

/** Each prime keeps a power between 0 and 1. */
function numberPower(base: Rational, exponent: Rational): Sym {
  if (base.n === 0n) return exponent.s > 0n ? ZERO : undefinedPower('This divides by zero.');
  if (exponent.d === 1n) return ratio(wholePower(base, exponent.valueOf()));
  let coefficient = rational(base.s < 0n && exponent.n % 2n === 1n ? -1 : 1);
  const primes = [...primePowers(base.n), ...primePowers(base.d).map(([prime, n]) => [prime, -n] as const)];
  const roots = primes.flatMap(([prime, n]) => {
    const power = exponent.mul(n);
    coefficient = coefficient.mul(wholePower(rational(prime), power.floor().valueOf()));
    return power.d === 1n ? [] : [powerNode(num(prime), ratio(power.sub(power.floor())))];
  });
  return mul(ratio(coefficient), ...roots);
}

/** e^{a ln u} is u^a. */
function exponential(exponent: Sym): Sym {
  const powers: Sym[] = [];
  const rest = termsOf(exponent).filter((term) => {
    const [log, second] = factorsOf(term).filter((factor) => isCall(factor, 'ln'));
    if (!log || second) return true;
    powers.push(pow(log.argument, div(term, log)));
    return false;
  });
  return powers.length === 0 ? powerNode(E, exponent) : mul(...powers, pow(E, add(...rest)));
}

/** Only factors that are not negative leave an even root. */
function productPower(base: SymOf<'product'>, exponent: Sym): Sym {
  const { coefficient, factors } = base;
  if (exponent.kind === 'number' && exponent.value.d % 2n === 1n)
    return mul(...[ratio(coefficient), ...factors].map((factor) => pow(factor, exponent)));
  // −cos 3 is positive, and its minus cannot be taken out.
  if (factors.length === 1 && coefficient.equals(-1)) return powerNode(base, exponent);
  const isOpen = (factor: Sym) => !signOf(factor) || (factor.kind === 'sum' && factors.some((other) => !signOf(other)));
  const [outside, inside] = [factors.filter((factor) => !isOpen(factor)), factors.filter(isOpen)];
  const negatives = outside.filter((factor) => signOf(factor) === -1).length + (coefficient.s < 0n ? 1 : 0);
  const radicand = productNode(rational(negatives % 2 === 0 ? 1 : -1), inside);
  const root = radicand.kind === 'product' ? powerNode(radicand, exponent) : pow(radicand, exponent);
  return mul(pow(ratio(coefficient.abs()), exponent), ...outside.map((factor) => pow(abs(factor), exponent)), root);
}

export function pow(base: Sym, exponent: Sym): Sym {
  if (isOne(exponent)) return base;
  if (isZero(exponent) || isOne(base)) return ONE;
  const fraction = exponent.kind === 'number' ? exponent.value : undefined;
  if (fraction?.d !== 1n && (fraction?.d ?? 2n) % 2n === 0n && signOf(base) === -1)
    undefinedPower('This takes an even root of a negative number.');
  if (base.key === E.key) return exponential(exponent);
  switch (base.kind) {
    case 'number':
      if (fraction) return numberPower(base.value, fraction);
      if (isZero(base)) return signOf(exponent) === 1 ? ZERO : undefinedPower('This power of zero has no value.');
      return powerNode(base, exponent);
    case 'product':
      return productPower(base, exponent);
    case 'power': {
      const even = base.exponent.kind === 'number' && base.exponent.value.n % 2n === 0n;
      return pow(even ? abs(base.base) : base.base, mul(base.exponent, exponent));
    }
    case 'sum': {
      if (fraction?.d !== 1n) return powerNode(base, exponent);
      const [content, primitive] = contentOf(base);
      return productNode(wholePower(content, fraction.valueOf()), [powerNode(primitive, exponent)]);
    }
    default:
      return isCall(base, 'abs') && fraction && fraction.n % 2n === 0n
        ? pow(base.argument, exponent)
        : powerNode(base, exponent);
  }
}

export function abs(value: Sym): Sym {
  const sign = signOf(value);
  if (sign || isZero(value)) return sign === -1 ? neg(value) : value;
  if (value.kind === 'power') return pow(abs(value.base), value.exponent);
  if (value.kind === 'product') return mul(ratio(value.coefficient.abs()), ...value.factors.map(abs));
  const [content, primitive] = contentOf(value);
  return scale(plainCall('abs', primitive), content.abs());
}

export const neg = (value: Sym) => scale(value, MINUS_ONE.value);
export const sub = (a: Sym, b: Sym) => add(a, neg(b));
export const inverse = (value: Sym) => pow(value, MINUS_ONE);
export const div = (a: Sym, b: Sym) => mul(a, inverse(b));
export const sqrt = (value: Sym) => pow(value, HALF);
export const square = (value: Sym) => mul(value, value);
export const exp = (value: Sym) => pow(E, value);

/** Undefined where the work divides by zero, or leaves the real numbers. */
export function ifDefined<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Obstacle && error.kind === 'undefined') return undefined;
    throw error;
  }
}
