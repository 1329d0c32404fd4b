// Substituting, multiplying out and sorting terms.
import { concatMap, groupBy } from '../collections';
import { enforce } from '../obstacle';
import { add, mul, pow } from './arithmetic';
import { FUNCTIONS } from './functions';
import {
  arbitrary,
  coefficientOf,
  factorsOf,
  has,
  integerOf,
  integral,
  ONE,
  partsOf,
  ratio,
  termsOf,
  ZERO,
  type Sym,
  type SymLetter,
} from './sym';

/** The value with each of its direct parts changed. */
export function mapParts(value: Sym, change: (part: Sym) => Sym): Sym {
  const before = partsOf(value);
  if (before.length === 0) return value;
  const parts = before.map(change);
  if (parts.every((part, k) => part === before[k])) return value;
  const [first = ZERO, second = ZERO, third = ZERO] = parts;
  switch (value.kind) {
    case 'sum':
      return add(...parts);
    case 'product':
      return mul(ratio(value.coefficient), ...parts);
    case 'power':
      return pow(first, second);
    case 'call':
      return FUNCTIONS[value.name](first);
    case 'arbitrary':
      return arbitrary(value.name, value.order, first);
    case 'integral':
      return integral(first, value.dummy, second, third);
    default:
      return value;
  }
}

/** Replaces each outermost part for which there is a replacement. */
export function replace(value: Sym, replacement: (part: Sym) => Sym | undefined): Sym {
  const inner = (part: Sym): Sym => replacement(part) ?? mapParts(part, inner);
  return inner(value);
}

/** Changes each part after its own parts. */
export function rewrite(value: Sym, change: (part: Sym) => Sym): Sym {
  const inner = (part: Sym): Sym => change(mapParts(part, inner));
  return inner(value);
}

export function substitute(value: Sym, name: SymLetter, by: Sym): Sym {
  return replace(value, (part) => (!has(part, name) ? part : part.kind === 'letter' ? by : undefined));
}

/** All at once, so that one value may hold another's letter. */
export function substituteAll(value: Sym, values: ReadonlyMap<string, Sym>): Sym {
  return replace(value, (part) => (part.letters.some((name) => values.has(name)) ? values.get(part.key) : part));
}

function distribute(a: Sym, b: Sym): Sym {
  if (a === ONE) return b;
  enforce('terms', termsOf(a).length * termsOf(b).length);
  return add(...concatMap(termsOf(a), (left) => termsOf(b).map((right) => opened(mul(left, right)))));
}

/** Two roots may have made a whole sum again. */
const opened = (term: Sym) => (factorsOf(term).some(({ kind }) => kind === 'sum') ? expand(term) : term);

const HIGHEST_OPENED = 24;

/** Multiplies out. Denominators and what stands inside functions are left as they are. */
export function expand(value: Sym): Sym {
  if (value.kind === 'sum') return mapParts(value, expand);
  const isSum = (factor: Sym) =>
    factor.kind === 'sum' ||
    (factor.kind === 'power' &&
      factor.base.kind === 'sum' &&
      (integerOf(factor.exponent) ?? 0) > 0 &&
      (integerOf(factor.exponent) ?? 0) <= HIGHEST_OPENED);
  const sums = factorsOf(value).filter(isSum);
  if (sums.length === 0) return value;
  const rest = mul(ratio(coefficientOf(value)), ...factorsOf(value).filter((factor) => !isSum(factor)));
  const copies = (factor: Sym): Sym[] =>
    factor.kind === 'power' ? Array<Sym>(integerOf(factor.exponent) ?? 1).fill(expand(factor.base)) : [expand(factor)];
  return distribute(concatMap(sums, copies).reduce(distribute, ONE), rest);
}

/** The product of the factors that pass a test, and that of the others with the coefficient. */
export function splitFactors(value: Sym, test: (factor: Sym) => boolean): [passing: Sym, others: Sym] {
  const factors = factorsOf(value);
  const passing = factors.filter(test);
  if (passing.length === 0) return [ONE, value];
  return [mul(...passing), mul(ratio(coefficientOf(value)), ...factors.filter((factor) => !passing.includes(factor)))];
}

export function splitTerms(value: Sym, test: (term: Sym) => boolean): [passing: Sym, others: Sym] {
  const terms = termsOf(value);
  const passing = terms.filter(test);
  if (passing.length === 0 || passing.length === terms.length)
    return passing.length === 0 ? [ZERO, value] : [value, ZERO];
  return [add(...passing), add(...terms.filter((term) => !test(term)))];
}

/** The terms of a sum, gathered by their factors that pass a test: each such product with its weight. */
export function gathered(value: Sym, test: (factor: Sym) => boolean): [shared: Sym, weight: Sym][] {
  const split = termsOf(value).map((term) => splitFactors(term, test));
  return groupBy(split, ([shared]) => shared.key).map((like) => [like[0][0], add(...like.map(([, weight]) => weight))]);
}
