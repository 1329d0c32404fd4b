// ∫ g(u) u′ dx = ∫ g(u) du, for a part u of the integrand.
import { distinctBy } from '../collections';
import { lcm } from '../numbers/integer';
import { add, div, exp, ifDefined, mul, pow, sub } from '../symbolic/arithmetic';
import { asLinear, derivative } from '../symbolic/derivative';
import { together } from '../symbolic/fractions';
import { isolate } from '../symbolic/isolate';
import { expand, replace, splitFactors, splitTerms, substitute } from '../symbolic/rewrite';
import { signOf } from '../symbolic/sign';
import {
  baseOf,
  E,
  exponentOf,
  factorsOf,
  has,
  integerOf,
  isCall,
  num,
  ONE,
  rationalOf,
  within,
  type Sym,
  type SymLetter,
} from '../symbolic/sym';
import type { Rule } from './rule';

/** A part as a power of `core`, which is a power itself, with a value put in for that. */
function asPowerOf(part: Sym, core: Sym, value: Sym, x: SymLetter): Sym | undefined {
  const base = baseOf(core);
  if (baseOf(part).key !== base.key) return undefined;
  const [own, unit] = [exponentOf(part), exponentOf(core)];
  const times = has(unit, x) ? together(div(derivative(own, x), derivative(unit, x))) : div(own, unit);
  const rest = expand(sub(own, mul(times, unit)));
  // x is no function of x², which has lost its sign.
  const fits = integerOf(times) !== undefined || (!has(times, x) && (integerOf(unit) ?? 1) === 1);
  return fits && !has(rest, x) ? mul(pow(value, times), pow(base, rest)) : undefined;
}

/** An even power of a cosine in terms of its sine, or the reverse. */
function ofPartner(part: Sym, core: Sym, value: Sym): Sym | undefined {
  const [base, n = 1] = [baseOf(part), integerOf(exponentOf(part))];
  const isPair = isCall(base, 'sin', 'cos') && isCall(core, 'sin', 'cos') && base.argument.key === core.argument.key;
  return isPair && n % 2 === 0 ? pow(sub(ONE, mul(value, value)), num(n / 2)) : undefined;
}

/** The value in terms of t = u, where u is a·core + b, or a root of that. */
function inTermsOf(value: Sym, u: Sym, t: SymLetter, x: SymLetter): Sym {
  const isRoot = u.kind === 'power' && (rationalOf(u.exponent)?.d ?? 1n) > 1n;
  const [inner, own] = isRoot ? [u.base, pow(t, div(ONE, u.exponent))] : [u, t];
  const [varying, b] = splitTerms(inner, (term) => has(term, x));
  const [core, a] = splitFactors(varying, (factor) => has(factor, x));
  const [ofCore, ofLog] = [div(sub(own, b), a), isCall(core, 'ln') && core.argument.key === x.key];
  return replace(value, (part) => {
    if (!has(part, x)) return part;
    if (isRoot && part.kind === 'power' && part.base.key === inner.key && !has(part.exponent, x))
      return pow(t, div(part.exponent, u.exponent));
    if (part.key === inner.key) return own;
    return (
      asPowerOf(part, core, ofCore, x) ??
      ofPartner(part, core, ofCore) ??
      (ofLog && part.kind === 'letter' ? exp(ofCore) : undefined)
    );
  });
}

/** The parts that may serve for u, the outer ones first. Of the roots of one base, it is the one that gives them all. */
function candidates(integrand: Sym, x: SymLetter): Sym[] {
  const parts = within(integrand).filter((part) => has(part, x));
  const rootOf = (base: Sym) => {
    const degrees = parts.map((part) => (baseOf(part).key === base.key && rationalOf(exponentOf(part))?.d) || 1n);
    return pow(base, num(1, degrees.reduce(lcm)));
  };
  const own = parts.flatMap((part): Sym[] => {
    if (part.kind === 'power' && part.base === E) return [part.exponent, part];
    if (part.kind === 'power') return has(part.exponent, x) ? [part.exponent, part] : [rootOf(part.base), part.base];
    return part.kind === 'call' || part.kind === 'arbitrary' ? [part.argument, part] : [];
  });
  // x dx/(1 + x⁴) is a function of x².
  const power = factorsOf(integrand).find((factor) => baseOf(factor).key === x.key && !has(exponentOf(factor), x));
  const powers = power ? [pow(x, add(exponentOf(power), ONE))] : [];
  const inner = parts.filter((part) => part.kind === 'power' && part.base.key === x.key && part !== power);
  const hasRootOf = (u: Sym) =>
    parts.some((part) => part.kind === 'power' && part.base.key === u.key && integerOf(part.exponent) === undefined);
  const isIdle = (u: Sym) =>
    u.key === x.key ||
    !has(u, x) ||
    isCall(u, 'abs') ||
    (!!asLinear(u, x) && !hasRootOf(u) && !parts.some((part) => isCall(part, 'ln') && part.argument.key === u.key));
  return distinctBy([...own, ...powers, ...inner], ({ key }) => key).filter((u) => !isIdle(u));
}

export const bySubstitution: Rule = (integrand, x, search) => {
  for (const u of candidates(integrand, x)) {
    const t = search.fresh(signOf(u) === 1 ? 1 : undefined);
    const inT = ifDefined(() => inTermsOf(div(integrand, derivative(u, x)), u, t, x));
    const found = inT && !has(inT, x) ? search.integrate(inT, t) : undefined;
    if (found) return substitute(found, t, u);
  }
  return undefined;
};

/** With a root of a ratio of linear terms for t, and x written in t throughout. */
export const byInverting: Rule = (integrand, x, search) => {
  const root = within(integrand).find(
    (part) => part.kind === 'power' && has(part.base, x) && rationalOf(part.exponent)?.d === 2n,
  );
  if (root?.kind !== 'power' || asLinear(root.base, x)) return undefined;
  const t = search.fresh(1);
  const [back, other] = isolate(root.base, mul(t, t), x) ?? [];
  if (!back || other) return undefined;
  const inRoot = replace(integrand, (part) =>
    part.kind === 'power' && part.base.key === root.base.key ? pow(t, mul(num(2), part.exponent)) : undefined,
  );
  const found = search.integrate(together(mul(substitute(inRoot, x, back.value), derivative(back.value, t))), t);
  return found && substitute(found, t, pow(root.base, num(1, 2)));
};
