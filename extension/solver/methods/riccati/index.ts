// y′ = a + by + cy², with one solution y₁, is linear in v = 1/(y − y₁).
import { add, div, inverse, mul, neg, square, sub } from '../../../algebra/symbolic/arithmetic';
import { derivative } from '../../../algebra/symbolic/derivative';
import { coefficientsIn } from '../../../algebra/symbolic/fractions';
import { simplify } from '../../../algebra/symbolic/simplify';
import { isZero, TWO } from '../../../algebra/symbolic/sym';
import { primed } from '../../../problem/classical/ode';
import { solveLinear } from '../integrating-factor';
import type { FirstOrderMethod } from '../method';
import { separable } from '../separable';
import { changedBack, newUnknown } from '../substitution';
import { simpleSolution, solves } from './simple-solution';

export const riccati: FirstOrderMethod = (equation) => {
  const { x, y, slope, home, named } = equation;
  const [a, b, c, higher] = coefficientsIn(slope, y) ?? [];
  if (!a || !b || !c || higher || isZero(a)) return undefined;
  const given = named?.().find((value) => solves(value, [a, b, c], x));
  const solution = given ?? simpleSolution([a, b, c], x);
  if (!solution) return undefined;
  const v = newUnknown(equation);
  const [p, q] = [simplify(add(b, mul(TWO, c, solution))), simplify(neg(c))];
  const meaning = inverse(sub(y, solution));
  const chain = [primed(y), sub(derivative(solution, x), div(primed(v), square(v)))] as const;
  const change = [
    { rule: 'known', solution, isGiven: !!given, ofHomogeneous: false },
    {
      rule: 'substitute',
      kind: 'riccati',
      v,
      meaning,
      chain,
      equation: [add(primed(v), mul(p, v)), q],
      by: x,
      about: solution,
    },
  ] as const;
  const inner = isZero(p) ? separable({ x, y: v, slope: q, home }) : solveLinear({ x, y: v, home }, p, q);
  const rest = inner && { ...inner, steps: inner.steps.filter(({ rule }) => rule !== 'standard-form') };
  return changedBack(equation, change, rest, [[v, meaning]], [sub(y, solution)]);
};
