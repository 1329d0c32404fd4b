// y′ = f(ax + by + c) is separable in v = ax + by + c.
import { add, div, mul, sub } from '../../../algebra/symbolic/arithmetic';
import { asLinear } from '../../../algebra/symbolic/derivative';
import { together } from '../../../algebra/symbolic/fractions';
import { expand, rewrite, splitTerms, substitute } from '../../../algebra/symbolic/rewrite';
import { simplify, sizeOf } from '../../../algebra/symbolic/simplify';
import { has, within, type Sym } from '../../../algebra/symbolic/sym';
import { without } from '../../../algebra/symbolic/zero';
import { primed } from '../../../problem/classical/ode';
import type { FirstOrderMethod, Slope } from '../method';
import { changedBack, newUnknown } from '../substitution';
import { separable } from '.';

/** The sums ax + by + c that the slope holds, or that some of a sum's terms make. */
function linearArguments({ slope, x, y }: Slope): Sym[] {
  const isLinear = (term: Sym) =>
    [x, y].every((name) => {
      const [weight] = asLinear(term, name) ?? [];
      return weight && !has(weight, x) && !has(weight, y);
    });
  const sums = within(slope).flatMap((part) => (part.kind === 'sum' ? splitTerms(expand(part), isLinear)[0] : []));
  const expanded =
    slope.kind === 'sum' && sums.length < 2
      ? within(together(slope))
          .filter(({ kind }) => kind === 'sum')
          .filter(isLinear)
      : [];
  return [...sums, ...expanded].filter((sum) => has(sum, x) && has(sum, y));
}

export const byLinearArgument: FirstOrderMethod = (equation) => {
  const { x, y, slope } = equation;
  const v = newUnknown(equation);
  const [best] = linearArguments(equation)
    .flatMap((meaning) => {
      const [b, rest] = asLinear(meaning, y) ?? [];
      const [a] = (rest && asLinear(rest, x)) ?? [];
      if (!a || !b || !rest) return [];
      const opened = rewrite(substitute(slope, y, div(sub(v, rest), b)), (part) =>
        part.kind === 'sum' && has(part, x) ? expand(part) : part,
      );
      const inV = without(opened, x);
      return inV ? [{ meaning, chain: add(a, mul(b, primed(y))), own: simplify(add(a, mul(b, inV))) }] : [];
    })
    .sort((first, second) => sizeOf(first.own) - sizeOf(second.own));
  if (!best) return undefined;
  const { meaning, chain, own } = best;
  const change = {
    rule: 'substitute',
    kind: 'linear-argument',
    v,
    meaning,
    chain: [primed(v), chain],
    equation: [primed(v), own],
    by: x,
  } as const;
  return changedBack(equation, [change], separable({ x, y: v, slope: own }), [[v, meaning]]);
};
