// y′ = F((ax + by + c)/(dx + ey + f)) is homogeneous about the point where the two lines meet.
import { distinctBy } from '../../../algebra/collections';
import { approximate } from '../../../algebra/symbolic/approximate';
import { add, div, ifDefined, mul, sub } from '../../../algebra/symbolic/arithmetic';
import { asLinear } from '../../../algebra/symbolic/derivative';
import { together } from '../../../algebra/symbolic/fractions';
import { substituteAll } from '../../../algebra/symbolic/rewrite';
import { has, isZero, letter, within, type Sym } from '../../../algebra/symbolic/sym';
import type { FirstOrderMethod, Slope } from '../method';
import { changedBack } from '../substitution';
import { homogeneous } from '.';

type Line = readonly [a: Sym, b: Sym, c: Sym];

function linesIn({ slope, x, y }: Slope): Line[] {
  const parts = within(slope, together(slope)).filter((part) => part.kind === 'sum' || part.kind === 'letter');
  return parts.flatMap((part): Line[] => {
    const [a, rest] = ifDefined(() => asLinear(part, x)) ?? [];
    const [b, c] = (rest && ifDefined(() => asLinear(rest, y))) ?? [];
    return a && b && c && !has(a, y) && !(isZero(a) && isZero(b)) ? [[a, b, c]] : [];
  });
}

function meeting([a, b, c]: Line, [d, e, f]: Line): readonly [Sym, Sym] | undefined {
  const cross = (p: Sym, q: Sym, r: Sym, s: Sym) => together(sub(mul(p, s), mul(q, r)));
  const determinant = cross(a, b, d, e);
  return isZero(determinant) ? undefined : [div(cross(b, c, e, f), determinant), div(cross(c, a, f, d), determinant)];
}

const MOST_LINES = 4;

export const aboutAnotherOrigin: FirstOrderMethod = (equation) => {
  const { x, y } = equation;
  const lines = linesIn(equation).slice(0, MOST_LINES);
  const points = lines.flatMap((line, k) => lines.slice(k + 1).map((other) => meeting(line, other)));
  const moved = { x: letter('#X'), y: letter('#Y') };
  for (const point of distinctBy(
    points.filter((each) => each !== undefined),
    ([h, k]) => `${h.key} ${k.key}`,
  )) {
    const [h, k] = point;
    const values = new Map([
      [x.key, add(moved.x, h)],
      [y.key, add(moved.y, k)],
    ]);
    const slope = isZero(h) && isZero(k) ? undefined : ifDefined(() => substituteAll(equation.slope, values));
    const home = equation.home === undefined ? undefined : equation.home - approximate(h);
    const inner = slope && homogeneous({ ...moved, slope, home });
    if (slope && inner)
      return changedBack(equation, [{ rule: 'move-origin', point, moved, slope }], inner, [
        [moved.x, sub(x, h)],
        [moved.y, sub(y, k)],
      ]);
  }
  return undefined;
};
