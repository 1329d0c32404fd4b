// An arbitrary constant takes in the numbers and parameters round it: 2c + 1 is just another constant.
import { distinctBy } from '../../algebra/collections';
import { add, div, ifDefined, inverse, mul, neg, pow, scale, sub } from '../../algebra/symbolic/arithmetic';
import { asLinear } from '../../algebra/symbolic/derivative';
import { overAndUnder, together } from '../../algebra/symbolic/fractions';
import { gathered, splitFactors, substitute } from '../../algebra/symbolic/rewrite';
import { simplify, sizeOf } from '../../algebra/symbolic/simplify';
import {
  baseOf,
  coefficientOf,
  exponentOf,
  factorsOf,
  has,
  isOne,
  isZero,
  partsOf,
  rationalOf,
  within,
  type Sym,
  type SymLetter,
} from '../../algebra/symbolic/sym';
import { freeLetters } from '../../algebra/symbolic/zero';

/** The old constant in terms of the new one, and the new in terms of the old. Both have the same letter. */
export interface Change {
  readonly old: Sym;
  readonly meaning: Sym;
}

/** Each weight ac + b that the value has. */
function weights(value: Sym, c: SymLetter): Change[] {
  const others = freeLetters(value).filter(({ key }) => !key.startsWith('#c'));
  const varies = (part: Sym) => others.some((name) => has(part, name));
  const holders = within(value).filter((part) => has(part, c) && (part.kind === 'sum' || part.kind === 'product'));
  const found = holders.flatMap((part) => gathered(part, varies).map(([, weight]) => weight));
  // In 2x + c, a c that is twice as large lets the 2 come out.
  const sizes = holders.flatMap((part) => (part.kind === 'sum' ? part.terms.filter((term) => !has(term, c)) : []));
  const scaled = sizes.map((term) => scale(c, coefficientOf(term).inverse()));
  return distinctBy([...found, ...scaled, neg(c)], ({ key }) => key).flatMap((meaning) => {
    const [a, b] = (has(meaning, c) && meaning.key !== c.key && asLinear(meaning, c)) || [];
    return a && b ? [{ old: div(sub(c, b), a), meaning }] : [];
  });
}

const occurrences = ({ key }: Sym, c: SymLetter) => key.split(c.key).length - 1;

/** Of two forms of one length, the one that has the constant less often reads better, and then the one with fewer minus signs. */
function cost(value: Sym, c: SymLetter): number {
  const minuses = within(value)
    .flatMap((part) => (part.kind === 'sum' ? part.terms : []))
    .filter((term) => coefficientOf(term).s < 0n);
  const opening = value.kind === 'product' && coefficientOf(value).s < 0n ? 1 : 0;
  return sizeOf(value) + 0.01 * (minuses.length + opening) + 0.6 * occurrences(value, c);
}

/** √2 √(x + c) as one root, so that the constant can take in the 2. */
function underOneRoot(value: Sym, c: SymLetter): Sym {
  const root = factorsOf(value).find((factor) => has(factor, c) && rationalOf(exponentOf(factor))?.d !== 1n);
  if (root?.kind !== 'power' || root.exponent.kind !== 'number') return value;
  const isNumber = (factor: Sym) => baseOf(factor).kind === 'number' && factor.letters.length === 0;
  const numbers = scale(splitFactors(value, isNumber)[0], coefficientOf(value).abs());
  if (isOne(numbers)) return value;
  const radicand = simplify(mul(root.base, pow(numbers, inverse(root.exponent))));
  return radicand.kind === 'sum' ? mul(div(value, mul(numbers, root)), pow(radicand, root.exponent)) : value;
}

/** A sum gathered by the constant, or a fraction that has it on both sides as its limit plus a fraction that has it once. */
function withConstantOnce(value: Sym, c: SymLetter): Sym {
  const [weight, rest] = (value.kind === 'sum' && occurrences(value, c) > 1 && asLinear(value, c)) || [];
  if (weight && rest) return add(rest, mul(c, weight));
  const [top, bottom] = overAndUnder(value).map((side) => (occurrences(value, c) > 1 ? asLinear(side, c) : undefined));
  if (!top || !bottom || isZero(bottom[0]) || isZero(top[0])) return value;
  const limit = simplify(div(top[0], bottom[0]));
  const apart = add(limit, simplify(together(sub(value, limit))));
  return cost(apart, c) < cost(value, c) ? apart : value;
}

/** Whether the constant stands once, with no weight and beside no number, so that nothing can be gained. */
function isBare(value: Sym, c: SymLetter): boolean {
  const holder = within(value).find((part) => partsOf(part).some(({ key }) => key === c.key));
  if (occurrences(value, c) !== 1 || !holder) return false;
  const others = partsOf(holder).filter(({ key }) => key !== c.key);
  const isUnit = (part: Sym) => coefficientOf(part).equals(1);
  return (
    others.every((part) => freeLetters(part).length > 0) &&
    (holder.kind === 'sum' ? others.every(isUnit) && value.kind !== 'product' : holder === value && isUnit(holder))
  );
}

const MOST_ROUNDS = 3;

/** The shortest form of a value with the constant renamed. With `mayInvert`, 1/c may take its place too. */
export function absorbed(given: Sym, c: SymLetter, mayInvert = false): Change & { readonly value: Sym } {
  let best = { value: withConstantOnce(underOneRoot(simplify(given), c), c), old: c as Sym, meaning: c as Sym };
  if (isBare(best.value, c)) return best;
  const isShared = within(best.value).some((part) => part.kind === 'sum' && has(part, c));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const from = best;
    const inverted = mayInvert && isShared && round === 0 ? [inverse(c), neg(inverse(c))] : [];
    for (const { old, meaning } of [
      ...weights(from.value, c),
      ...inverted.map((each) => ({ old: each, meaning: each })),
    ]) {
      const value = ifDefined(() => simplify(substitute(from.value, c, old)));
      if (value && cost(value, c) < cost(best.value, c) - 1e-9)
        best = { value, old: substitute(from.old, c, old), meaning: substitute(meaning, c, from.meaning) };
    }
    if (best === from) break;
  }
  return best;
}
