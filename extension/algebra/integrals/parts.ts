// ∫ u dv = uv − ∫ v du.
import { add, div, mul, sub } from '../symbolic/arithmetic';
import { derivative } from '../symbolic/derivative';
import { expand, splitFactors } from '../symbolic/rewrite';
import {
  baseOf,
  E,
  exponentOf,
  factorsOf,
  has,
  integerOf,
  isCall,
  isOne,
  termsOf,
  type Sym,
  type SymLetter,
} from '../symbolic/sym';
import { isRationalIn } from './rational';
import type { Rule, Search } from './rule';
import { fromTable } from './table';

const isWholePower = (factor: Sym) => (integerOf(exponentOf(factor)) ?? 0) > 0;

/** u is a logarithm or an inverse function if there is one, and else a power of x. */
export const byParts: Rule = (integrand, x, search) => {
  const factors = factorsOf(integrand).filter(isWholePower);
  const u =
    factors.find((factor) => isCall(baseOf(factor), 'ln', 'arcsin', 'arccos', 'arctan', 'erf')) ??
    factors.find((factor) => baseOf(factor).key === x.key);
  const dv = u && div(integrand, u);
  if (!u || !dv || (baseOf(u).kind === 'letter' && isRationalIn(dv, x))) return undefined;
  const v = search.integrate(dv, x);
  const rest = v && search.integrate(expand(mul(v, derivative(u, x))), x);
  return v && rest && sub(mul(u, v), rest);
};

/** For terms that have no integral by themselves, such as e^x/x − e^x/x²: by parts on one, so that another cancels. */
export function byCancelling(sum: Sym, x: SymLetter, search: Search): Sym | undefined {
  for (const term of termsOf(sum)) {
    const [growth] = splitFactors(term, (factor) => baseOf(factor) === E && has(factor, x));
    const products = [
      ...(isOne(growth) ? [] : [div(term, derivative(exponentOf(growth), x))]),
      ...factorsOf(term).flatMap((factor) => {
        const v = factor !== growth && has(factor, x) ? fromTable(factor, x) : undefined;
        return v ? [mul(div(term, factor), v)] : [];
      }),
    ];
    for (const product of products) {
      const left = expand(sub(sum, derivative(product, x)));
      const rest = termsOf(left).length < termsOf(sum).length ? search.integrate(left, x) : undefined;
      if (rest) return add(product, rest);
    }
  }
  return undefined;
}
