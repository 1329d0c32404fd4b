// y′ = F(y/x) is separable in v = y/x.
import { approximate, magnitude } from '../../../algebra/symbolic/approximate';
import { add, div, ifDefined, mul, sub } from '../../../algebra/symbolic/arithmetic';
import { substituteAll } from '../../../algebra/symbolic/rewrite';
import { simplify } from '../../../algebra/symbolic/simplify';
import { has, num } from '../../../algebra/symbolic/sym';
import { realPoints } from '../../../algebra/symbolic/zero';
import { primed } from '../../../problem/classical/ode';
import type { FirstOrderMethod, Slope } from '../method';
import { separable } from '../separable';
import { changedBack, newUnknown } from '../substitution';

/** f(tx, ty) = f(x, y) for a positive t, as far as doubles tell. */
function seemsHomogeneous({ slope, x, y }: Slope): boolean {
  for (const point of realPoints(slope)) {
    const scaled = { ...point, [x.key]: 1.3 * (point[x.key] ?? 1), [y.key]: 1.3 * (point[y.key] ?? 1) };
    return Math.abs(approximate(slope, scaled) - approximate(slope, point)) <= 1e-9 * magnitude(slope, point);
  }
  return false;
}

/** With a root of x² + y², F depends on the sign of x. The side of the conditions is taken, or else the right one. */
export const homogeneous: FirstOrderMethod = (equation) => {
  const { x, y, slope, home = 1 } = equation;
  if (!has(slope, x) || !has(slope, y) || !seemsHomogeneous(equation)) return undefined;
  const [v, side] = [newUnknown(equation), num(home < 0 ? -1 : 1)];
  const values = new Map([
    [x.key, side],
    [y.key, mul(side, v)],
  ]);
  const inV = ifDefined(() => simplify(substituteAll(slope, values)));
  if (!inV) return undefined;
  const [meaning, opened] = [div(y, x), add(v, mul(x, primed(v)))];
  const change = {
    rule: 'substitute',
    kind: 'homogeneous',
    v,
    meaning,
    chain: [primed(y), opened],
    equation: [opened, inV],
    by: x,
  } as const;
  const inner = separable({ x, y: v, slope: div(simplify(sub(inV, v)), x), home });
  return changedBack(equation, [change], inner, [[v, meaning]]);
};
