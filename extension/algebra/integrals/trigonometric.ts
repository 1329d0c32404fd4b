// Powers and products of sines and cosines, and rational functions of them.
import { add, div, ifDefined, inverse, mul, neg, pow, scale, sqrt, square, sub } from '../symbolic/arithmetic';
import { asLinear } from '../symbolic/derivative';
import { together } from '../symbolic/fractions';
import { arctan, cos, lnAbs, sin, tan } from '../symbolic/functions';
import { expand, replace, substitute } from '../symbolic/rewrite';
import {
  baseOf,
  exponentOf,
  factorsOf,
  HALF,
  has,
  integerOf,
  isCall,
  num,
  ONE,
  TWO,
  within,
  ZERO,
  type Sym,
  type SymLetter,
} from '../symbolic/sym';
import { isWave, onCommonAngles } from '../symbolic/waves';
import { isRationalIn } from './rational';
import type { Rule } from './rule';

/** ∫ sinᵐθ cosⁿθ dθ for whole m and n, by the reduction formulas. */
function reduced(m: number, n: number, angle: Sym): Sym {
  const term = (p: number, q: number) => mul(pow(sin(angle), num(p)), pow(cos(angle), num(q)));
  const step = (outer: Sym, weight: number, p: number, q: number, divisor: number) =>
    div(weight === 0 ? outer : add(outer, mul(num(weight), reduced(p, q, angle))), num(divisor));
  if (m === 1) return n === -1 ? neg(lnAbs(cos(angle))) : div(term(0, n + 1), num(-n - 1));
  if (n === 1) return m === -1 ? lnAbs(sin(angle)) : div(term(m + 1, 0), num(m + 1));
  if (m > 1 && (m % 2 === 1 || n < 0)) return sub(reduced(m - 2, n, angle), reduced(m - 2, n + 2, angle));
  if (n > 1 && (n % 2 === 1 || m < 0)) return sub(reduced(m, n - 2, angle), reduced(m + 2, n - 2, angle));
  if (m < -1) return step(term(m + 1, n + 1), m + n + 2, m + 2, n, m + 1);
  if (n < -1) return step(neg(term(m + 1, n + 1)), m + n + 2, m, n + 2, n + 1);
  if (m > 1) return step(neg(term(m - 1, n + 1)), m - 1, m - 2, n, m + n);
  if (n > 1) return step(term(m + 1, n - 1), n - 1, m, n - 2, m + n);
  if (m === 0) return n === 0 ? angle : lnAbs(add(term(0, -1), term(1, -1)));
  return n === 0 ? neg(lnAbs(add(term(-1, 0), term(-1, 1)))) : lnAbs(term(1, -1));
}

const HIGHEST_POWER = 12;

/** The one linear angle of all the sines and cosines, with its slope. */
function soleAngle(value: Sym, x: SymLetter): [angle: Sym, slope: Sym] | undefined {
  const [first, ...others] = within(value)
    .filter((part) => isCall(part, 'sin', 'cos'))
    .filter((part) => has(part, x));
  const slope = first && asLinear(first.argument, x)?.[0];
  return first && slope && others.every(({ argument }) => argument.key === first.argument.key)
    ? [first.argument, slope]
    : undefined;
}

export const ofWavePowers: Rule = (integrand, x) => {
  const powers = { sin: 0, cos: 0 };
  for (const factor of factorsOf(integrand)) {
    const [base, n] = [baseOf(factor), integerOf(exponentOf(factor))];
    if (!isCall(base, 'sin', 'cos') || n === undefined || Math.abs(n) > HIGHEST_POWER) return undefined;
    powers[base.name] = n;
  }
  const [angle, slope] = soleAngle(integrand, x) ?? [];
  return angle && slope && expand(div(reduced(powers.sin, powers.cos, angle), slope));
};

/** Two sines or cosines that are multiplied become a sum of two. */
export const byProductToSum: Rule = (integrand, x, search) => {
  const waves = factorsOf(integrand).filter((factor) => isWave(baseOf(factor)));
  const counts = waves.map((factor) => integerOf(exponentOf(factor)) ?? -1);
  const [first, second = first] = waves.map(baseOf).filter((part) => isCall(part, 'sin', 'cos'));
  if (!first || !second || counts.some((n) => n < 0) || counts.reduce((a, b) => a + b) < 2) return undefined;
  const [a, b] = first.name === 'cos' ? [second, first] : [first, second];
  const [plus, minus] = [expand(add(a.argument, b.argument)), expand(sub(a.argument, b.argument))];
  const sum = a.name !== b.name ? add(sin(plus), sin(minus)) : (a.name === 'cos' ? add : sub)(cos(minus), cos(plus));
  return search.integrate(expand(mul(HALF, sum, div(integrand, mul(a, b)))), x);
};

/** For each new variable t: sin θ, cos θ and dθ/dt in terms of it, and t in terms of θ. */
const CHANGES: readonly ((t: Sym, angle: Sym) => readonly [sin: Sym, cos: Sym, slope: Sym, back: Sym])[] = [
  (t, angle) => [sqrt(sub(ONE, square(t))), t, neg(inverse(sqrt(sub(ONE, square(t))))), cos(angle)],
  (t, angle) => [t, sqrt(sub(ONE, square(t))), inverse(sqrt(sub(ONE, square(t)))), sin(angle)],
  (t, angle) => {
    const secant = sqrt(add(ONE, square(t)));
    return [div(t, secant), inverse(secant), inverse(square(secant)), tan(angle)];
  },
  (t, angle) => {
    const below = add(ONE, square(t));
    return [div(mul(TWO, t), below), div(sub(ONE, square(t)), below), div(TWO, below), tan(scale(angle, HALF.value))];
  },
];

/** By the first of cos θ, sin θ, tan θ and tan(θ/2) in which the integrand is rational. */
export const ofRationalWaves: Rule = (given, x, search) => {
  const integrand = soleAngle(given, x) ? given : onCommonAngles(given);
  const [angle, rate] = soleAngle(integrand, x) ?? [];
  if (!angle || !rate) return undefined;
  const t = search.fresh();
  for (const change of CHANGES) {
    const [sine, cosine, slope, back] = change(t, angle);
    const inT = ifDefined(() =>
      replace(integrand, (part) =>
        isCall(part, 'sin', 'cos') && has(part, x) ? (part.name === 'sin' ? sine : cosine) : undefined,
      ),
    );
    if (!inT || has(inT, x)) return undefined;
    const whole = together(mul(inT, slope));
    const found = isRationalIn(whole, t) ? search.integrate(whole, t) : undefined;
    if (!found) continue;
    // arctan(tan θ) and θ differ by a constant on each interval.
    const own = factorsOf(back).find((factor) => isCall(factor, 'sin'));
    const turned = replace(found, (part) =>
      part.key === arctan(t).key && back.kind === 'product' ? (own?.argument ?? ZERO) : undefined,
    );
    return div(substitute(turned, t, back), rate);
  }
  return undefined;
};
