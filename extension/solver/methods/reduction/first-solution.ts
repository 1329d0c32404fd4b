// One solution of a homogeneous equation of second order, among polynomials, powers, exponentials and their products.
import { distinctBy } from '../../../algebra/collections';
import { isRationalIn } from '../../../algebra/integrals/rational';
import { range } from '../../../algebra/numbers/integer';
import { add, div, exp, ifDefined, inverse, mul, neg, pow, square, sub } from '../../../algebra/symbolic/arithmetic';
import { derivative } from '../../../algebra/symbolic/derivative';
import { coefficientsIn, overAndUnder, together } from '../../../algebra/symbolic/fractions';
import { cos, ln, sin, tan } from '../../../algebra/symbolic/functions';
import { isolate } from '../../../algebra/symbolic/isolate';
import { expand, gathered, splitFactors, substitute } from '../../../algebra/symbolic/rewrite';
import { simplify, sizeOf, withoutNumbers } from '../../../algebra/symbolic/simplify';
import {
  baseOf,
  contains,
  factorsOf,
  has,
  integerOf,
  isCall,
  isEvenRoot,
  isZero,
  letter,
  num,
  ONE,
  TWO,
  within,
  ZERO,
  type Sym,
  type SymLetter,
} from '../../../algebra/symbolic/sym';
import { approximate } from '../../../algebra/symbolic/approximate';
import { vanishes } from '../../../algebra/symbolic/zero';
import { derivativesOf } from '../../../problem/classical/ode';

/** The weights of y, y′ and y″. */
export type Coefficients = readonly [Sym, Sym, Sym];

export function applied(coefficients: Coefficients, value: Sym, x: SymLetter): Sym {
  return add(...derivativesOf(value, x, 2).map((each, order) => mul(each, coefficients[order] ?? ZERO)));
}

/** The equation for u, where y = u·e^{∫rate}, cleared of fractions. */
function shifted([q, p]: Coefficients, rate: Sym, x: SymLetter): Coefficients {
  const own = [add(q, mul(p, rate), square(rate), derivative(rate, x)), add(p, mul(TWO, rate))].map((part) =>
    together(part),
  );
  const [c = ZERO, b = ZERO] = own;
  const first = overAndUnder(c)[1];
  const common = mul(first, overAndUnder(together(mul(b, first)))[1]);
  return [expand(together(mul(c, common))), expand(together(mul(b, common))), expand(common)];
}

const HIGHEST_DEGREE = 8;

/** The polynomial solution of lowest degree: the first power whose image depends on those of the powers before it. */
function polynomialSolution(coefficients: Coefficients, x: SymLetter): Sym | undefined {
  const pivots: { readonly power: string; readonly image: Sym; readonly source: Sym }[] = [];
  const weights = (image: Sym) =>
    gathered(image, (factor) => has(factor, x))
      .map(([power, weight]) => [power, together(weight)] as const)
      .filter(([, weight]) => !isZero(weight));
  for (const degree of range(HIGHEST_DEGREE + 1)) {
    let source = pow(x, num(degree));
    let image = expand(applied(coefficients, source, x));
    for (const pivot of pivots) {
      const weight = weights(image).find(([power]) => power.key === pivot.power)?.[1];
      if (weight)
        [image, source] = [
          expand(sub(image, mul(weight, pivot.image))),
          expand(sub(source, mul(weight, pivot.source))),
        ];
    }
    const [power, weight] = weights(image)[0] ?? [];
    if (!power || !weight) return source;
    // With parameters, the weights of higher degrees only grow.
    if (sizeOf(source) > 80) return undefined;
    pivots.push({ power: power.key, image: expand(div(image, weight)), source: expand(div(source, weight)) });
  }
  return undefined;
}

const R = letter('#r');

const plainRoots = (value: Sym) =>
  (isolate(value, ZERO, R) ?? [])
    .map((root) => simplify(root.value))
    .filter((root) => !contains(root, (part) => isEvenRoot(part) && part.letters.length > 0));

/** The exponents with which a solution may leave a regular singular point, but for whole ones, which a polynomial has. */
function exponentsAt([q, p]: Coefficients, x: SymLetter, point: Sym): Sym[] {
  const limit = (value: Sym, n: number) => substitute(together(mul(value, pow(sub(x, point), num(n)))), x, point);
  const roots = ifDefined(() => plainRoots(add(mul(R, sub(R, ONE)), mul(limit(p, 1), R), limit(q, 2)))) ?? [];
  return roots.filter((root) => (integerOf(root) ?? -1) < 0 || (integerOf(root) ?? 0) > HIGHEST_DEGREE / 2);
}

/** The k for which e^{kxⁿ} cancels the terms that grow fastest. */
function ratesFor(coefficients: Coefficients, x: SymLetter, n: number): Sym[] {
  const [weight] = shifted(coefficients, mul(R, pow(x, num(n - 1))), x);
  const leading = coefficientsIn(weight, x)?.at(-1);
  return (leading ? plainRoots(leading) : []).filter((root) => !isZero(root)).map((root) => div(root, num(n)));
}

const MOST_FRONTS = 24;

/** The powers and exponentials that a polynomial may be multiplied by, the simplest first. */
function frontsFor(coefficients: Coefficients, x: SymLetter, home: number): Sym[] {
  const bases = coefficients
    .flatMap((part) => factorsOf(overAndUnder(together(part))[1]).map(baseOf))
    .filter((base) => coefficientsIn(base, x));
  const points = distinctBy(
    bases.flatMap((base) => isolate(base, ZERO, x)?.map(({ value }) => value) ?? []),
    ({ key }) => key,
  );
  const powers = points.map((point) => {
    const distance = withoutNumbers(sub(x, point));
    const size = approximate(distance, { [x.key]: home }) < 0 ? neg(distance) : distance;
    return exponentsAt(coefficients, x, point).map((r) => pow(integerOf(r) === undefined ? size : distance, r));
  });
  const growths = [1, 2].flatMap((n) => ratesFor(coefficients, x, n).map((k) => exp(mul(k, pow(x, num(n))))));
  const products = [...powers, growths].reduce(
    (all, options) => [...all, ...options.flatMap((option) => all.map((front) => mul(front, option)))],
    [ONE] as Sym[],
  );
  return products.sort((a, b) => sizeOf(a) - sizeOf(b)).slice(0, MOST_FRONTS);
}

/** For coefficients that are no rational functions: the simple functions that they suggest. */
function guesses(coefficients: Coefficients, x: SymLetter): Sym[] {
  const waves = within(...coefficients).flatMap((part) =>
    isCall(part, 'sin', 'cos') && has(part, x) ? [part.argument] : [],
  );
  const own = waves.flatMap((angle) => [sin, cos, tan].map((wave) => wave(angle)));
  const simple = [x, square(x), exp(x), exp(mul(TWO, x)), ln(x), ...own];
  return distinctBy(
    [...simple, ...simple.map(inverse), ...own.map(exp), ...own.map((each) => exp(neg(each)))],
    ({ key }) => key,
  );
}

/** The simplest first. The weight of y″ is 1. */
export function* simpleSolutions(coefficients: Coefficients, x: SymLetter, home: number): Generator<Sym, undefined> {
  const isRational = coefficients.every((part) => isRationalIn(part, x));
  for (const guess of isRational ? [] : guesses(coefficients, x))
    if (ifDefined(() => vanishes(applied(coefficients, guess, x)))) yield guess;
  for (const front of isRational ? frontsFor(coefficients, x, home) : []) {
    const polynomial = polynomialSolution(shifted(coefficients, together(div(derivative(front, x), front)), x), x);
    if (polynomial) yield mul(front, withoutNumbers(splitFactors(simplify(polynomial), (factor) => has(factor, x))[0]));
  }
}
