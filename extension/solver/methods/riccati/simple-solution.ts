// A solution of y′ = a + by + cy² among the multiples of simple functions, and among the straight lines.
import { distinctBy } from '../../../algebra/collections';
import { add, div, ifDefined, inverse, mul, neg, pow, sqrt, sub } from '../../../algebra/symbolic/arithmetic';
import { derivative } from '../../../algebra/symbolic/derivative';
import { numeratorOf, polynomialIn } from '../../../algebra/symbolic/fractions';
import { cos, sin, tan } from '../../../algebra/symbolic/functions';
import { isolate } from '../../../algebra/symbolic/isolate';
import { gathered, substitute } from '../../../algebra/symbolic/rewrite';
import {
  baseOf,
  E,
  has,
  isCall,
  letter,
  num,
  ONE,
  within,
  ZERO,
  type Sym,
  type SymLetter,
} from '../../../algebra/symbolic/sym';
import { vanishes } from '../../../algebra/symbolic/zero';

function gapAt(value: Sym, coefficients: readonly Sym[], x: SymLetter): Sym {
  return sub(derivative(value, x), polynomialIn(coefficients, value));
}

export function solves(value: Sym, coefficients: readonly Sym[], x: SymLetter): boolean {
  return !!ifDefined(() => vanishes(gapAt(value, coefficients, x)));
}

/** Powers of x, and what the coefficients' own exponentials and angles suggest. */
function shapes(coefficients: readonly Sym[], x: SymLetter): Sym[] {
  const own = within(...coefficients).flatMap((part) => {
    if (!has(part, x)) return [];
    if (baseOf(part) === E) return [part, sqrt(part), inverse(part)];
    if (!isCall(part, 'sin', 'cos')) return part.kind === 'power' ? [part] : [];
    return [sin, cos, tan].flatMap((wave) => [wave(part.argument), inverse(wave(part.argument))]);
  });
  return distinctBy([...[0, 1, -1, 2, -2, 3].map((n) => pow(x, num(n))), ...own], ({ key }) => key);
}

const [A, B] = [letter('#a'), letter('#b')];

/** The members of a family for which every function of x in the gap has the weight zero. */
function members(family: Sym, coefficients: readonly Sym[], x: SymLetter): Sym[] {
  const open = [A, B].filter((name) => has(family, name));
  if (open.length === 0) return solves(family, coefficients, x) ? [family] : [];
  const gap = ifDefined(() => numeratorOf(gapAt(family, coefficients, x))) ?? ONE;
  const weights = gathered(gap, (factor) => has(factor, x)).map(([, weight]) => weight);
  const count = (weight: Sym) => open.filter((name) => has(weight, name)).length;
  const weight = weights.find((each) => count(each) === 1);
  const name = weight && open.find((each) => has(weight, each));
  const roots = (name && isolate(weight, ZERO, name)) ?? [];
  // An identity such as sin² + cos² = 1 hides from the weights, so the plainest multiples are tried too.
  const values = [...roots.map(({ value }) => value), ...(/sin|cos/.test(gap.key) ? [ONE, neg(ONE)] : [])];
  return values.flatMap((value) => members(substitute(family, name ?? A, value), coefficients, x));
}

export function simpleSolution(coefficients: readonly Sym[], x: SymLetter): Sym | undefined {
  for (const family of [
    ...shapes(coefficients, x).map((shape) => mul(A, shape)),
    add(mul(A, x), B),
    add(mul(A, x), div(B, x)),
  ]) {
    const [found] = members(family, coefficients, x);
    if (found) return found;
  }
  return undefined;
}
