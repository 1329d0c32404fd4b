// Among the equal forms of an expression, the shortest.
import { ifAffordable } from '../budget';
import { oncePerObject } from '../once-per-object';
import { add, contentOf, div, ifDefined, inverse, mul, neg, pow, scale, sub } from './arithmetic';
import { isBelow, together } from './fractions';
import { cosh, sinh } from './functions';
import { expand, gathered, mapParts, rewrite, splitFactors } from './rewrite';
import {
  baseOf,
  coefficientOf,
  contains,
  E,
  exponentOf,
  factorsOf,
  HALF,
  integerOf,
  isCall,
  isEvenRoot,
  isOne,
  isZero,
  num,
  partsOf,
  termsOf,
  TWO,
  within,
  type Sym,
} from './sym';
import { signOf } from './sign';
import { isHyperbolic, isWave, onCommonAngles } from './waves';
import { freeLetters } from './zero';

const digits = (n: bigint) => (n === 1n ? 0 : 0.7 + 0.3 * String(n).length);

/** A sine over its own cosine, or the reverse, is printed as one function. */
function savedByTangents(factors: readonly Sym[]): number {
  const partner = (factor: Sym) =>
    factors.some((other) => {
      const [a, b] = [baseOf(factor), baseOf(other)];
      const paired = a.kind === 'call' && b.kind === 'call' && b.name === a.name.replace('sin', 'cos') && a !== b;
      return paired && a.argument.key === b.argument.key && isZero(add(exponentOf(factor), exponentOf(other)));
    });
  return factors.reduce((saved, factor) => saved + (partner(factor) ? sizeOf(baseOf(factor)) + 1 : 0), 0);
}

const isUnderLine = (factor: Sym) =>
  factor.kind === 'power' && factor.exponent.kind === 'number' && isBelow(factor) && !isWave(factor.base);
const holdsFraction = (sum: Sym) => sum.kind === 'sum' && sum.terms.some((term) => factorsOf(term).some(isUnderLine));

const isSurd = (sum: Sym) => sum.kind === 'sum' && sum.letters.length === 0 && contains(sum, isEvenRoot);

/** What a fraction inside a fraction costs, and a sum of roots below the line. */
const STACKED = 6;

/** About how much room it takes in print. */
export const sizeOf = oncePerObject((value: Sym): number => {
  const inner = partsOf(value).reduce((total, part) => total + sizeOf(part), 0);
  switch (value.kind) {
    case 'number':
      return Math.max(1, digits(value.value.n)) + digits(value.value.d);
    case 'sum':
      return inner + value.terms.length - 1;
    case 'product': {
      const { coefficient, factors } = value;
      const brackets = factors.filter(({ kind }) => kind === 'sum').length;
      const stacked =
        factors.some(isUnderLine) && factors.some((factor) => factor.kind === 'sum' && holdsFraction(factor));
      return (
        inner +
        brackets +
        digits(coefficient.n) +
        digits(coefficient.d) -
        savedByTangents(factors) +
        (stacked ? STACKED : 0)
      );
    }
    case 'power':
      if (value.exponent.kind !== 'number') return inner;
      return (
        sizeOf(value.base) + 1 + (isBelow(value) && (holdsFraction(value.base) || isSurd(value.base)) ? STACKED : 0)
      );
    case 'call':
      return inner + (value.name === 'abs' ? 0.5 : value.name.startsWith('arc') ? 4 : 2);
    default:
      return inner + (value.kind === 'integral' ? 4 : 1);
  }
});

/** The earlier on a tie. */
export function shortest<T extends Sym | undefined>(first: Sym, ...others: readonly T[]): Sym {
  return others.reduce<Sym>((best, next) => (next && sizeOf(next) < sizeOf(best) - 1e-9 ? next : best), first);
}

/** a e^u ± a e^v is 2a e^{(u+v)/2} times cosh or sinh of (u − v)/2. */
function asHyperbolic(part: Sym): Sym {
  if (part.kind !== 'sum' || part.terms.length !== 2) return part;
  const [[p, a], [q, b]] = part.terms.map((term) => splitFactors(term, (factor) => baseOf(factor) === E)) as [
    [Sym, Sym],
    [Sym, Sym],
  ];
  const power = (growth: Sym) => (baseOf(growth) === E ? exponentOf(growth) : num(0));
  const half = scale(sub(power(p), power(q)), HALF.value);
  const odd = a.key === neg(b).key;
  if (half.letters.length === 0 || (!odd && a.key !== b.key)) return part;
  return mul(TWO, a, pow(E, add(power(q), half)), (odd ? sinh : cosh)(half));
}

/** Only where every exponential goes, as in a tanh. */
function inHyperbolics(value: Sym): Sym | undefined {
  if (!value.key.includes(E.key)) return undefined;
  const changed = rewrite(value, asHyperbolic);
  return changed.key.includes(E.key) ? undefined : changed;
}

/** The forms that sin² + cos² = 1 and the addition formulas give. */
function byIdentities(value: Sym): (Sym | undefined)[] {
  if (!/sin|cos/.test(value.key)) return [];
  const parts = within(value);
  const isSquare = (part: Sym) =>
    part.kind === 'power' &&
    (isWave(part.base) || isHyperbolic(part.base)) &&
    Math.abs(integerOf(part.exponent) ?? 0) > 1;
  const angles = new Set(parts.flatMap((part) => (isCall(part, 'sin', 'cos') ? part.argument.key : [])));
  const inverts = parts.some(
    (part) => isWave(part) && contains(part, (each) => isCall(each, 'arctan', 'arcsin', 'arccos')),
  );
  const opened = inverts || (angles.size > 1 && angles.size < 4) ? onCommonAngles(value) : value;
  if (opened.key === value.key && !parts.some(isSquare)) return [];
  return (['sines', 'cosines'] as const).flatMap((squares) => {
    const whole = ifDefined(() => together(opened, squares));
    return [whole, whole && expand(whole)];
  });
}

/** Multiplied out, with the terms that differ only in their parameters joined. */
export function collected(value: Sym): Sym {
  const free = freeLetters(value).map(({ key }) => key);
  const varies = ({ letters }: Sym) => letters.some((name) => free.includes(name));
  return add(
    ...gathered(expand(value), varies).map(([shared, weight]) =>
      mul(shared, weight.kind === 'sum' ? shortest(weight, together(weight)) : weight),
    ),
  );
}

/** The same fraction with its sides multiplied out where that is shorter, and with a lone exponential taken below the line. */
function opened(fraction: Sym): Sym[] {
  const isSum = (factor: Sym) => baseOf(factor).kind === 'sum' && integerOf(exponentOf(factor)) !== undefined;
  const [sums, rest] = splitFactors(fraction, isSum);
  const [below, above] = splitFactors(sums, isBelow);
  const side = (product: Sym) => {
    const spread = factorsOf(product).length > 1 ? shortest(product, expand(product)) : product;
    return spread.kind === 'sum' ? shortest(spread, grouped(spread)) : spread;
  };
  const [bottom, [growth, others]] = [inverse(below), splitFactors(rest, (factor) => baseOf(factor) === E)];
  const lowered =
    bottom.kind === 'sum' && !isOne(growth) ? [div(mul(others, side(above)), side(expand(div(bottom, growth))))] : [];
  return [mul(rest, div(side(above), side(bottom))), ...lowered];
}

/** The terms that share a function or an exponential, joined. */
function grouped(sum: Sym): Sym | undefined {
  const isHeavy = (factor: Sym) =>
    baseOf(factor).kind !== 'letter' && baseOf(factor).kind !== 'number' && factor.letters.length > 0;
  const groups = gathered(sum, isHeavy);
  if (groups.length === termsOf(sum).length || groups.length === 1) return undefined;
  return add(...groups.map(([shared, weight]) => shortest(expand(mul(shared, weight)), mul(shared, weight))));
}

const isPlain = (value: Sym) => !contains(value, ({ kind }) => kind === 'sum') && !/sin|cos/.test(value.key);

/** What stands inside its functions, roots and exponents, simplified. */
function inside(value: Sym): Sym {
  const isOuter =
    value.kind === 'sum' ||
    value.kind === 'product' ||
    (value.kind === 'power' && integerOf(value.exponent) !== undefined);
  return mapParts(value, isOuter ? inside : simplify);
}

/** Forms beyond this size are not worth the search. */
const [LARGEST, MOST_WORK] = [400, 20_000];

function shortestForm(given: Sym): Sym {
  const value = inside(given);
  const isPolynomial = (term: Sym) => factorsOf(term).every((factor) => baseOf(factor).kind === 'letter');
  if (termsOf(value).length < 3 && termsOf(value).every(isPolynomial) && value.letters.length < 3) return value;
  const whole = ifDefined(() => together(value)) ?? value;
  const spread = collected(value);
  const best = shortest(spread, value, ...opened(whole), grouped(spread), collected(whole));
  return shortest(best, inHyperbolics(whole), ...byIdentities(value));
}

export const simplify = oncePerObject((given: Sym): Sym =>
  isPlain(given) || sizeOf(given) > LARGEST ? given : (ifAffordable(MOST_WORK, () => shortestForm(given)) ?? given),
);

/** The value without a constant factor that has no letter. */
export function withoutNumbers(value: Sym): Sym {
  if (value.kind === 'sum') return contentOf(value)[1];
  return coefficientOf(value).n === 0n ? value : splitFactors(value, ({ letters }) => letters.length > 0)[0];
}

/** A shorter value with the same sign: one without its positive factors. */
export function positivePart(value: Sym): Sym {
  if (value.kind === 'sum') return scale(value, contentOf(value)[0].abs().inverse());
  const open = factorsOf(value).filter((factor) => signOf(factor) !== 1);
  const odd = open.map((factor) => ((integerOf(exponentOf(factor)) ?? 0) % 2 === 0 ? factor : baseOf(factor)));
  return mul(num(coefficientOf(value).s), ...odd);
}
