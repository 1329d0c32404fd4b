// Identities of sines and cosines, circular and hyperbolic.
import { groupBy } from '../collections';
import type { Rational } from '../numbers/gaussian';
import { add, div, exp, mul, neg, scale, sub } from './arithmetic';
import { cos, sin } from './functions';
import { expand, replace, rewrite } from './rewrite';
import { coefficientOf, HALF, isCall, isZero, ONE, ratio, termsOf, within, ZERO, type Sym } from './sym';

export const isWave = (value: Sym) => isCall(value, 'sin', 'cos');
export const isHyperbolic = (value: Sym) => isCall(value, 'sinh', 'cosh');

type Turn = readonly [cos: Sym, sin: Sym];

const compose = ([c, s]: Turn, [d, t]: Turn): Turn => [sub(mul(c, d), mul(s, t)), add(mul(s, d), mul(c, t))];

const MOST_MULTIPLE = 8;

/** By the addition formulas, with each angle a whole multiple of the largest that serves: sin 2x beside cos x is 2 sin x cos x. */
export function onCommonAngles(value: Sym): Sym {
  const waves = within(value).filter((part) => isCall(part, 'sin', 'cos'));
  if (waves.length === 0) return value;
  const unitOf = (term: Sym) => div(term, ratio(coefficientOf(term)));
  const terms = waves.flatMap(({ argument }) => termsOf(expand(argument)));
  const steps = new Map(
    groupBy(terms, (term) => unitOf(term).key).map((like) => {
      const unit = unitOf(like[0]);
      const inverts = isCall(unit, 'arcsin', 'arccos', 'arctan');
      const multiples = [...like.map(coefficientOf), ...(inverts ? [ONE.value] : [])];
      return [unit.key, multiples.reduce((a: Rational, b) => a.gcd(b)).abs()];
    }),
  );
  const turnOf = (term: Sym): Turn => {
    const count = coefficientOf(term).div(steps.get(unitOf(term).key) ?? coefficientOf(term));
    if (count.n > MOST_MULTIPLE) return [cos(term), sin(term)];
    const step = scale(term, count.abs().inverse());
    return Array<Turn>(Number(count.n))
      .fill([cos(step), sin(step)])
      .reduce(compose);
  };
  return replace(value, (part) => {
    if (!isCall(part, 'sin', 'cos') || isZero(expand(part.argument))) return undefined;
    return termsOf(expand(part.argument)).map(turnOf).reduce(compose, [ONE, ZERO])[part.name === 'cos' ? 0 : 1];
  });
}

/** sinh and cosh by their exponentials. */
export function inExponentials(value: Sym): Sym {
  return rewrite(value, (part) => {
    if (!isCall(part, 'sinh', 'cosh')) return part;
    return scale((part.name === 'sinh' ? sub : add)(exp(part.argument), exp(neg(part.argument))), HALF.value);
  });
}
