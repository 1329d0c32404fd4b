// One simple solution, to stand as the particular one.
import { range } from '../../algebra/numbers/integer';
import { approximate } from '../../algebra/symbolic/approximate';
import { ifDefined } from '../../algebra/symbolic/arithmetic';
import { zerosBetween } from '../../algebra/symbolic/scan';
import { simplify } from '../../algebra/symbolic/simplify';
import { has, num, ZERO } from '../../algebra/symbolic/sym';
import type { Ode } from '../../problem/classical/ode';
import type { General } from '../methods/method';
import { constant, gapOf, isExplicit, mapCurve, withValue, type Curve } from './curve';
import { holdsAt, residualAlong, verified } from './verify';

const VALUES = [0, 1, -1, 2, 4, -4];
const REACH = 6;

/** Whether a relation has real points, at which it is the graph of a solution. */
function isReal(curve: Curve, ode: Ode): boolean {
  const level = gapOf(curve);
  const point = (at: number, height: number) => ({ [ode.x.key]: at, [ode.y.key]: height });
  const gap = ifDefined(() => residualAlong(ode, level));
  return (
    !!gap &&
    [0.43, 1.27, -0.43].some((at) =>
      zerosBetween((height) => approximate(level, point(at, height)), -REACH, REACH, 24).some((height) =>
        holdsAt(gap, point(at, height)),
      ),
    )
  );
}

/** A linear equation's has no constant in it. Any other's is the first member, for plain constants, that is not constant. */
export function simpleMember({ families, singular }: General, ode: Ode, isLinear: boolean): Curve | undefined {
  const { x, y, order } = ode;
  const member = (family: Curve | undefined, value: number) =>
    range(order).reduce((curve, k) => curve && withValue(curve, constant(k + 1), k === 0 ? num(value) : ZERO), family);
  const [family] = families;
  if (isLinear) return member(family, 0);
  const lost = singular.find((curve) => isExplicit(curve, y));
  if (lost && family && !isExplicit(family, y)) return member(lost, 1);
  for (const value of VALUES) {
    const curve = member(family, value);
    if (!curve || !has(gapOf(curve), x)) continue;
    const found = isExplicit(curve, y)
      ? verified(mapCurve(curve, simplify), ode)
      : isReal(curve, ode)
        ? curve
        : undefined;
    if (found) return found;
  }
  return member(lost ?? family, 1);
}
