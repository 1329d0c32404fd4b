// The elementary functions, with their exact values and their symmetries.
import { gcd, primePowers } from '../numbers/integer';
import { Obstacle } from '../obstacle';
import { approximate } from './approximate';
import { abs, add, div, exp, inverse, mul, neg, pow, scale, sqrt, square, sub } from './arithmetic';
import { signOf } from './sign';
import {
  baseOf,
  coefficientOf,
  E,
  factorsOf,
  HALF,
  isCall,
  isOne,
  isZero,
  num,
  ONE,
  PI,
  plainCall,
  termsOf,
  TWO,
  ZERO,
  type FunctionName,
  type Sym,
} from './sym';

/** Whether its first term has a minus. Of u and −u, just one does. */
const opensWithMinus = (value: Sym) => coefficientOf(termsOf(value)[0] ?? ONE).s < 0n;

function logOfNumber({ n, d }: { n: bigint; d: bigint }): Sym {
  if (n < d) return neg(logOfNumber({ n: d, d: n }));
  const [above, below] = [primePowers(n), primePowers(d)];
  const degree = [...above, ...below].reduce((all, [, power]) => gcd(all, BigInt(power)), 0n);
  return mul(num(degree), plainCall('ln', pow(num(n, d), num(1, degree))));
}

export function ln(value: Sym): Sym {
  if (isZero(value) || signOf(value) === -1)
    throw new Obstacle('undefined', 'This takes the logarithm of a number that is not positive.');
  if (isOne(value) || value.key === E.key) return isOne(value) ? ZERO : ONE;
  if (value.kind === 'number') return logOfNumber(value.value);
  if (value.kind === 'power') {
    const even = value.exponent.kind === 'number' && value.exponent.value.n % 2n === 0n;
    return mul(value.exponent, ln(even ? abs(value.base) : value.base));
  }
  const growth = factorsOf(value).find((factor) => baseOf(factor).key === E.key);
  return growth ? add(ln(growth), ln(div(value, growth))) : plainCall('ln', value);
}

export const lnAbs = (value: Sym) => ln(abs(value));

/** The sines of 0°, 30°, 45°, 60° and 90°, by twelfths of π. */
const SINES = new Map([
  [0, ZERO],
  [2, HALF],
  [3, scale(sqrt(TWO), HALF.value)],
  [4, scale(sqrt(num(3)), HALF.value)],
  [6, ONE],
]);

/** sin(angle + quarters · π/2). */
function wave(angle: Sym, quarters: number): Sym {
  const turn = termsOf(angle).find((term) => factorsOf(term).length === 1 && factorsOf(term)[0]?.key === PI.key);
  const whole = turn ? coefficientOf(turn).mul(2).floor().valueOf() : 0;
  if (whole !== 0) return wave(sub(angle, mul(num(whole, 2), PI)), quarters + whole);
  const quarter = ((quarters % 4) + 4) % 4;
  if (quarter > 1) return neg(wave(angle, quarter - 2));
  const twelfths = isZero(angle) ? 0 : turn === angle ? coefficientOf(angle).mul(12).valueOf() : NaN;
  const known = SINES.get(quarter === 0 ? twelfths : 6 - twelfths);
  if (known) return known;
  if (!turn && opensWithMinus(angle)) return wave(neg(angle), 2 - quarter);
  if (!isCall(angle, 'arcsin', 'arccos', 'arctan')) return plainCall(quarter === 0 ? 'sin' : 'cos', angle);
  const { name, argument } = angle;
  if (name === 'arctan') return div(quarter === 0 ? argument : ONE, sqrt(add(ONE, square(argument))));
  return (name === 'arcsin') === (quarter === 0) ? argument : sqrt(sub(ONE, square(argument)));
}

export const sin = (angle: Sym) => wave(angle, 0);
export const cos = (angle: Sym) => wave(angle, 1);
export const tan = (angle: Sym) => div(sin(angle), cos(angle));

/** The angle of the table at which a function has this value. */
function angleWith(value: Sym, of: (angle: Sym) => Sym, twelfths: readonly number[]): Sym | undefined {
  if (value.letters.length > 0) return undefined;
  return twelfths.map((k) => mul(num(k, 12), PI)).find((angle) => of(angle).key === value.key);
}

function odd(name: FunctionName, known: (value: Sym) => Sym | undefined = () => undefined) {
  const rule = (value: Sym): Sym =>
    isZero(value) ? ZERO : opensWithMinus(value) ? neg(rule(neg(value))) : (known(value) ?? plainCall(name, value));
  return rule;
}

function withinOne(value: Sym): Sym {
  if (value.letters.length === 0 && Math.abs(approximate(value)) > 1 + 1e-12)
    throw new Obstacle('undefined', 'No angle has a sine or cosine of this size.');
  return value;
}

export const arcsin = odd('arcsin', (value) => angleWith(withinOne(value), sin, [2, 3, 4, 6]));
export const arctan = odd('arctan', (value) => angleWith(value, tan, [2, 3, 4]));

export function arccos(value: Sym): Sym {
  return angleWith(withinOne(value), cos, [0, 2, 3, 4, 6, 8, 9, 10, 12]) ?? plainCall('arccos', value);
}

const ofLog = (value: Sym, sign: number) =>
  isCall(value, 'ln') ? scale(add(exp(value), mul(num(sign), inverse(exp(value)))), HALF.value) : undefined;

export const sinh = odd('sinh', (value) => ofLog(value, -1));

export function cosh(value: Sym): Sym {
  if (isZero(value)) return ONE;
  return opensWithMinus(value) ? cosh(neg(value)) : (ofLog(value, 1) ?? plainCall('cosh', value));
}

export const erf = odd('erf');

export const FUNCTIONS: Record<FunctionName, (value: Sym) => Sym> = {
  ln,
  abs,
  sin,
  cos,
  sinh,
  cosh,
  arcsin,
  arccos,
  arctan,
  erf,
};
