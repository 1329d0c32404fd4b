// y′ + py = qyⁿ is linear in v = y^{1−n}.
import { separable } from '../separable';
import { add, mul, neg, pow, sub } from '../../../algebra/symbolic/arithmetic';
import { expand, gathered } from '../../../algebra/symbolic/rewrite';
import { simplify } from '../../../algebra/symbolic/simplify';
import { baseOf, exponentOf, has, isOne, ONE, ZERO } from '../../../algebra/symbolic/sym';
import { primed } from '../../../problem/classical/ode';
import { solveLinear } from '../integrating-factor';
import type { FirstOrderMethod } from '../method';
import { changedBack, newUnknown } from '../substitution';

export const bernoulli: FirstOrderMethod = (equation) => {
  const { x, y, slope, home } = equation;
  const terms = gathered(expand(slope), (factor) => has(factor, y));
  const [linear, other] = [terms.find(([power]) => power.key === y.key), terms.find(([power]) => power.key !== y.key)];
  if (terms.length !== (linear ? 2 : 1) || !other || isOne(other[0]) || baseOf(other[0]).key !== y.key)
    return undefined;
  const n = exponentOf(other[0]);
  if (has(n, x) || has(n, y)) return undefined;
  const [v, power] = [newUnknown(equation), sub(ONE, n)];
  const [p, q] = [simplify(neg(mul(power, linear?.[1] ?? ZERO))), simplify(mul(power, other[1]))];
  const meaning = pow(y, power);
  const chain = [primed(v), mul(power, pow(y, sub(ZERO, n)), primed(y))] as const;
  const change = {
    rule: 'substitute',
    kind: 'bernoulli',
    v,
    meaning,
    chain,
    equation: [add(primed(v), mul(p, v)), q],
    by: x,
    about: n,
  } as const;
  const inner = linear ? solveLinear({ x, y: v, home }, p, q) : separable({ x, y: v, home, slope: q });
  return changedBack(
    equation,
    [change],
    inner && { ...inner, steps: inner.steps.slice(linear ? 1 : 0) },
    [[v, meaning]],
    [y],
  );
};
