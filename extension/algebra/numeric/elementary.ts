// The elementary functions and their inverses, each in terms of the few that a series has.
import type { Series, Taylor } from './taylor';

type Rule = <T>(u: Series<T>, taylor: Taylor<T>) => Series<T>;

const reciprocal: Rule = (u, t) => t.div(t.constant(1), u);
const half: Rule = (u, t) => t.div(u, t.constant(2));
const after =
  (outer: Rule, inner: Rule): Rule =>
  (u, t) =>
    outer(inner(u, t), t);
/** π/2 − u. */
const complement: Rule = (u, t) => t.sub(half([t.numbers.pi], t), u);

const sin: Rule = (u, t) => t.sinCos(u)[0];
const cos: Rule = (u, t) => t.sinCos(u)[1];
const tan: Rule = (u, t) => t.div(...t.sinCos(u));
const sinh: Rule = (u, t) => half(t.sub(t.exp(u), t.exp(t.neg(u))), t);
const cosh: Rule = (u, t) => half(t.add(t.exp(u), t.exp(t.neg(u))), t);
const sgn: Rule = (u, t) => t.constant(t.numbers.sign(t.at(u, 0)));

const tanh: Rule = (u, t) => {
  // Only a decaying exponential is taken, so that nothing overflows.
  if (t.numbers.sign(t.at(u, 0)) < 0) return t.neg(tanh(t.neg(u), t));
  const small = t.exp(t.neg(t.add(u, u)));
  return t.div(t.sub(t.constant(1), small), t.add(t.constant(1), small));
};

const abs: Rule = (u, t) => {
  const sign = t.numbers.sign(t.at(u, 0));
  if (!Number.isNaN(sign)) return sign < 0 ? t.neg(u) : u;
  return t.sqrt(t.add(t.pow(ELEMENTARY.Re(u, t), 2), t.pow(ELEMENTARY.Im(u, t), 2)));
};

const arctan: Rule = (u, t) => t.atan(u);

/** The half-angle form has a value at ±1 too. */
const arcsin: Rule = (u, t) => {
  const angle = t.atan(t.div(u, t.add(t.constant(1), t.sqrt(t.sub(t.constant(1), t.mul(u, u))))));
  return t.add(angle, angle);
};

const arccos = after(complement, arcsin);

const arcsinh: Rule = (u, t) =>
  t.numbers.sign(t.at(u, 0)) < 0
    ? t.neg(arcsinh(t.neg(u), t))
    : t.log(t.add(u, t.sqrt(t.add(t.mul(u, u), t.constant(1)))));

const arccosh: Rule = (u, t) => t.log(t.add(u, t.sqrt(t.sub(t.mul(u, u), t.constant(1)))));
const arctanh: Rule = (u, t) => half(t.log(t.div(t.add(t.constant(1), u), t.sub(t.constant(1), u))), t);

const RULES = {
  exp: (u, t) => t.exp(u),
  ln: (u, t) => t.log(u),
  lg: (u, t) => t.div(t.log(u), t.log(t.constant(10))),
  sin,
  cos,
  tan,
  cot: (u, t) => t.div(cos(u, t), sin(u, t)),
  sec: after(reciprocal, cos),
  csc: after(reciprocal, sin),
  sinh,
  cosh,
  tanh,
  coth: after(reciprocal, tanh),
  sech: after(reciprocal, cosh),
  csch: after(reciprocal, sinh),
  arcsin,
  arccos,
  arctan,
  arccot: after(complement, arctan),
  arcsec: after(arccos, reciprocal),
  arccsc: after(arcsin, reciprocal),
  arcsinh,
  arccosh,
  arctanh,
  arccoth: after(arctanh, reciprocal),
  arcsech: after(arccosh, reciprocal),
  arccsch: after(arcsinh, reciprocal),
  abs,
  sgn,
  Re: (u, t) => u.map((value) => t.numbers.re(value)),
  Im: (u, t) => u.map((value) => t.numbers.im(value)),
} satisfies Record<string, Rule>;

export type Elementary = keyof typeof RULES;

export const ELEMENTARY: Readonly<Record<Elementary, Rule>> = RULES;

export function isElementary(name: string): name is Elementary {
  return Object.hasOwn(ELEMENTARY, name);
}
