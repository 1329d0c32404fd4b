// An implicit solution as whole curves, which may turn back and close up.
import { approximate, type Point } from '../../algebra/symbolic/approximate';
import { isolate, TURNS } from '../../algebra/symbolic/isolate';
import type { Sym } from '../../algebra/symbolic/sym';
import type { Ode } from '../../problem/classical/ode';
import { constant, gapOf, type Curve } from '../../solver/families/curve';
import { Contours } from '../contour';
import type { Drawn, Relation } from '../drawing';
import { ASPECTS, type View } from '../model';
import { lengthOf } from '../scale';
import type { Seed } from './tracing';

const CELLS = 44;
const USUAL_REACH = 3;
/** Where in the view the other members pass, as shares of its width and height. */
const PLACES = [
  [0.55, 0.58],
  [0.62, 0.72],
  [0.8, 0.85],
  [0.42, 0.38],
  [0.25, 0.2],
  [0.2, 0.75],
  [0.82, 0.27],
] as const;

interface Curves {
  /** Those that meet the conditions, or else those that the sliders pick. */
  readonly own: readonly Curve[];
  readonly families: readonly Curve[];
  readonly isFitted: boolean;
}

export function implicitOf(
  { own, families, isFitted }: Curves,
  ode: Ode,
  values: Point,
  seed?: Seed,
): Drawn['implicit'] {
  const functionOf = (value: Sym, { provided }: Curve) => {
    const point = { ...values, [TURNS.key]: 0 };
    return (x: number, y: number) => {
      [point[ode.x.key], point[ode.y.key]] = [x, y];
      return provided.every((each) => approximate(each, point) >= 0) ? approximate(value, point) : NaN;
    };
  };
  const members = (curve: Curve, view: View) => {
    const [root] = ode.order === 1 ? (isolate(curve.left, curve.right, constant(1)) ?? []) : [];
    if (!root) return [];
    const f = functionOf(root.value, curve);
    const contours = new Contours(f, view, CELLS);
    return PLACES.flatMap(([across, up]) =>
      contours.at(f(view.x[0] + across * lengthOf(view.x), view.y[0] + up * lengthOf(view.y))),
    );
  };
  const relations = (view: View): Relation[] => [
    {
      role: isFitted ? 'separatrix' : 'chosen',
      label: isFitted ? 'The whole curve of its relation' : 'With the constants chosen',
      lines: own.flatMap((curve) => new Contours(functionOf(gapOf(curve), curve), view, CELLS).at(0)),
    },
    { role: 'member', label: 'Other solutions', lines: families.slice(0, 1).flatMap((curve) => members(curve, view)) },
  ];
  const [width = 0, height = 0] = (seed ?? [0, 0]).map((value) => Math.max(USUAL_REACH, 1.6 * Math.abs(value)));
  // Both axes have one scale where they can, so that a circle looks round.
  const reach = Math.max(width, Math.min(height / ASPECTS.graph, 3 * width));
  return { view: { x: [-reach, reach], y: [-height, height] }, relations };
}
