// The integrals that are learnt by heart, each at a linear argument.
import { add, div, exp, inverse, mul, neg, pow, sqrt, square, sub } from '../symbolic/arithmetic';
import { asLinear, derivative } from '../symbolic/derivative';
import { coefficientsIn } from '../symbolic/fractions';
import { arctan, cos, cosh, erf, ln, lnAbs, sin, sinh } from '../symbolic/functions';
import { expand, splitFactors } from '../symbolic/rewrite';
import { signOf } from '../symbolic/sign';
import {
  arbitrary,
  baseOf,
  E,
  exponentOf,
  factorsOf,
  HALF,
  has,
  integerOf,
  isCall,
  isOne,
  isZero,
  num,
  ONE,
  PI,
  TWO,
  type FunctionName,
  type Sym,
  type SymLetter,
} from '../symbolic/sym';
import type { Rule } from './rule';

const PRIMITIVES: Partial<Record<FunctionName, (u: Sym, whole: Sym) => Sym>> = {
  ln: (u, whole) => sub(mul(u, whole), u),
  sin: (u) => neg(cos(u)),
  cos: sin,
  sinh: cosh,
  cosh: sinh,
};

const slopeOf = (value: Sym, x: SymLetter) => asLinear(value, x)?.[0];

export function fromTable(integrand: Sym, x: SymLetter): Sym | undefined {
  const [base, exponent] = [baseOf(integrand), exponentOf(integrand)];
  if (!has(base, x)) {
    const rate = slopeOf(exponent, x);
    return rate && div(integrand, mul(rate, ln(base)));
  }
  const slope = has(exponent, x) ? undefined : slopeOf(base, x);
  const raised = add(exponent, ONE);
  if (slope) return div(isZero(raised) ? lnAbs(base) : div(pow(base, raised), raised), slope);
  const inner = isCall(base, 'abs') && !has(exponent, x) ? base.argument : undefined;
  const steepness = inner && slopeOf(inner, x);
  if (inner && steepness) return div(mul(inner, integrand, isZero(raised) ? ln(base) : inverse(raised)), steepness);
  if (base.kind !== 'call' && base.kind !== 'arbitrary') return undefined;
  const u = isCall(base, 'ln') && isCall(base.argument, 'abs') ? base.argument.argument : base.argument;
  const rate = slopeOf(u, x);
  if (!rate) return undefined;
  if (base.kind === 'arbitrary')
    return base.order > 0 && isOne(exponent) ? div(arbitrary(base.name, base.order - 1, u), rate) : undefined;
  const primitive = isOne(exponent) ? PRIMITIVES[base.name]?.(u, base) : undefined;
  return primitive && div(primitive, rate);
}

/** ∫ sinhᵐu coshⁿu du, by “m n”. The others go by a substitution, or by exponentials. */
const HYPERBOLIC: Readonly<Record<string, (s: Sym, c: Sym, u: Sym) => Sym>> = {
  '0 2': (s, c, u) => mul(HALF, add(mul(s, c), u)),
  '2 0': (s, c, u) => mul(HALF, sub(mul(s, c), u)),
  '0 -1': (s) => arctan(s),
  '-1 0': (_s, _c, u) => lnAbs(div(sinh(mul(HALF, u)), cosh(mul(HALF, u)))),
  '0 -2': (s, c) => div(s, c),
  '-2 0': (s, c) => neg(div(c, s)),
  '2 -2': (s, c, u) => sub(u, div(s, c)),
  '-2 2': (s, c, u) => sub(u, div(c, s)),
};

export const ofHyperbolicPowers: Rule = (integrand, x) => {
  const [first = ONE] = factorsOf(integrand).map(baseOf);
  const rate = isCall(first, 'sinh', 'cosh') ? slopeOf(first.argument, x) : undefined;
  if (!rate || first.kind !== 'call') return undefined;
  const [s, c] = [sinh(first.argument), cosh(first.argument)];
  const powers = [s, c].map((wave) => factorsOf(integrand).find((factor) => baseOf(factor).key === wave.key));
  const isWhole = powers.filter((power) => power).length === factorsOf(integrand).length;
  const found = isWhole && HYPERBOLIC[powers.map((power) => (power ? exponentOf(power).key : 0)).join(' ')];
  return found ? div(found(s, c, first.argument), rate) : undefined;
};

/** e^{ax} sin bx and e^{ax} cos bx, which integration by parts gives back after two rounds. */
export const ofDampedWave: Rule = (integrand, x) => {
  const [wave, growth] = splitFactors(integrand, (factor) => isCall(factor, 'sin', 'cos'));
  const a = baseOf(growth) === E ? slopeOf(exponentOf(growth), x) : undefined;
  const b = wave.kind === 'call' ? slopeOf(wave.argument, x) : undefined;
  return a && b && div(mul(growth, sub(mul(a, wave), derivative(wave, x))), add(square(a), square(b)));
};

/** xⁿe^{ax² + bx + c}: by parts down to n = 0, which is erf where a is negative. */
export const ofGaussian: Rule = (integrand, x, search) => {
  const [growth, power] = splitFactors(integrand, (factor) => baseOf(factor) === E);
  const n = isOne(power) ? 0 : baseOf(power).key === x.key ? (integerOf(exponentOf(power)) ?? -1) : -1;
  const [c, b, a, higher] = (n >= 0 && !isOne(growth) && coefficientsIn(exponentOf(growth), x)) || [];
  if (!a || !b || !c || higher) return undefined;
  if (n > 0) {
    const front = div(mul(pow(x, num(n - 1)), growth), mul(TWO, a));
    const rest = search.integrate(expand(sub(integrand, derivative(front, x))), x);
    return rest && add(front, rest);
  }
  if (signOf(a) !== -1) return undefined;
  const [width, centre] = [sqrt(neg(a)), div(b, mul(TWO, a))];
  const height = exp(sub(c, mul(a, square(centre))));
  return div(mul(HALF, sqrt(PI), height, erf(mul(width, add(x, centre)))), width);
};
