import { add, div, exp, inverse, mul, neg, pow, sqrt, square, sub } from './arithmetic';
import { cos, cosh, ln, sin, sinh } from './functions';
import { substitute } from './rewrite';
import {
  arbitrary,
  has,
  integral,
  isCall,
  num,
  ONE,
  PI,
  ratio,
  TWO,
  ZERO,
  type FunctionName,
  type Sym,
  type SymLetter,
} from './sym';

const ofArcsin = (u: Sym) => pow(sub(ONE, square(u)), num(-1, 2));

/** Each takes the argument and the call. */
const SLOPES: Record<FunctionName, (u: Sym, whole: Sym) => Sym> = {
  ln: inverse,
  abs: (u, whole) => div(whole, u),
  sin: cos,
  cos: (u) => neg(sin(u)),
  sinh: cosh,
  cosh: sinh,
  arcsin: ofArcsin,
  arccos: (u) => neg(ofArcsin(u)),
  arctan: (u) => inverse(add(ONE, square(u))),
  erf: (u) => div(mul(TWO, exp(neg(square(u)))), sqrt(PI)),
};

/** The partial derivative by one letter. */
export function derivative(value: Sym, by: SymLetter): Sym {
  if (!has(value, by)) return ZERO;
  const slope = (part: Sym) => derivative(part, by);
  switch (value.kind) {
    case 'sum':
      return add(...value.terms.map(slope));
    case 'product': {
      const { coefficient, factors } = value;
      return add(
        ...factors.map((factor, k) =>
          has(factor, by) ? mul(ratio(coefficient), ...factors.with(k, slope(factor))) : ZERO,
        ),
      );
    }
    case 'power': {
      const { base, exponent } = value;
      return add(
        has(base, by) ? mul(exponent, pow(base, sub(exponent, ONE)), slope(base)) : ZERO,
        has(exponent, by) ? mul(value, ln(base), slope(exponent)) : ZERO,
      );
    }
    case 'call': {
      const { name, argument } = value;
      if (name === 'ln' && isCall(argument, 'abs')) return div(slope(argument.argument), argument.argument);
      return mul(SLOPES[name](argument, value), slope(argument));
    }
    case 'arbitrary':
      return mul(arbitrary(value.name, value.order + 1, value.argument), slope(value.argument));
    case 'integral': {
      const { integrand, dummy, from, to } = value;
      const atEnd = (end: Sym) => (has(end, by) ? mul(substitute(integrand, dummy, end), slope(end)) : ZERO);
      return add(atEnd(to), neg(atEnd(from)), integral(slope(integrand), dummy, from, to));
    }
    default:
      return ONE;
  }
}

/** The a and b of a value that is ax + b as it stands, with neither holding x. */
export function asLinear(value: Sym, x: SymLetter): [slope: Sym, intercept: Sym] | undefined {
  const isLinear = (part: Sym): boolean => {
    if (!has(part, x) || part.kind === 'letter') return true;
    if (part.kind === 'sum') return part.terms.every(isLinear);
    const varying = part.kind === 'product' ? part.factors.filter((factor) => has(factor, x)) : [];
    return varying.length === 1 && varying.every(isLinear);
  };
  return isLinear(value) ? [derivative(value, x), substitute(value, x, ZERO)] : undefined;
}
