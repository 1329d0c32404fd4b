// The part of a phase plane that shows the most: its equilibria with room round them, and the solution that is named.
import type { Interval, Point, View } from '../model';
import { equilibriaAnywhere, type Equilibrium } from '../numerical/equilibria';
import { rateAt, type Field } from '../numerical/field';
import { lengthOf } from '../scale';

const USUAL_REACH = 3;
const MOST_EQUILIBRIA = 5;
/** Of an endless row of them, as a pendulum has. */
const FEW = 3;
/** A solution that runs off is followed to so many times its distance at the start. */
const RUN_OFF = 2.5;

const hull = (values: readonly number[]): Interval => [Math.min(...values), Math.max(...values)];
const middleOf = ([low, high]: Interval) => (low + high) / 2;
const around = (middle: number, reach: number): Interval => [middle - reach, middle + reach];
const padded = (interval: Interval, share: number) => around(middleOf(interval), (0.5 + share) * lengthOf(interval));

/** As in a model of populations, no solution crosses an axis. */
function keepsToQuadrant(field: Field): boolean {
  return [0.7, 2.3].every((value) => rateAt(field, 0, [0, value])[0] === 0 && rateAt(field, 0, [value, 0])[1] === 0);
}

/** How much higher than wide the orbits round an equilibrium are, where that is far from 1. */
function aspectOf(equilibrium: Equilibrium | undefined): number {
  const [, b = 0, c = 0] = equilibrium && !equilibrium.isSingular ? equilibrium.jacobian : [];
  const aspect = Math.sqrt(Math.abs(c / b));
  return aspect > 1e-7 && aspect < 1e7 && (aspect > 2 || aspect < 0.5) ? aspect : 1;
}

/** All of a path that stays near, and the first of one that runs off. */
function nearPart(path: readonly Point[], [x, y]: Point, aspect: number): readonly Point[] {
  const distances = path.map((point) => Math.hypot(point[0] - x, (point[1] - y) / aspect));
  const [first = 0] = distances;
  const peakOf = (from: number, to: number) => Math.max(...distances.slice(from * path.length, to * path.length));
  const runsOff = peakOf(0.75, 1) > 1.5 * peakOf(0.5, 0.75) && peakOf(0.75, 1) > RUN_OFF * first && first > 0;
  return runsOff
    ? path.slice(
        0,
        Math.max(
          1,
          distances.findIndex((distance) => distance > RUN_OFF * first),
        ),
      )
    : path;
}

export function phaseViewOf(field: Field, path: readonly Point[]): View {
  const [start = [0, 0] as const] = path;
  const distance = ({ at }: Equilibrium) => Math.hypot(at[0] - start[0], at[1] - start[1]);
  const all = equilibriaAnywhere(field).sort((a, b) => distance(a) - distance(b));
  const isolated = all.filter(({ isSingular }) => !isSingular || all.length < MOST_EQUILIBRIA);
  const isQuadrant = keepsToQuadrant(field) && isolated.length > 1 && start.every((value) => value >= 0);
  const near = isolated
    .filter(({ at }) => !isQuadrant || at.every((value) => value > -1e-9))
    .slice(0, isolated.length > MOST_EQUILIBRIA + 1 && !isQuadrant ? FEW : MOST_EQUILIBRIA);
  const centre = near[0]?.at ?? (path.length > 0 ? start : [0, 0]);
  const aspect = aspectOf(near.find(({ type }) => type !== 'saddle') ?? near[0]);
  const own = near.length > 0 ? nearPart(path, centre, aspect) : path;
  const points = [...near.map(({ at }) => at), ...own, centre];
  const [across, up] = [hull(points.map(([x]) => x)), hull(points.map(([, y]) => y))];
  if (isQuadrant) {
    const side = (k: 0 | 1): Interval => {
      const high =
        Math.max(
          ...near.map(({ at }) => (near.length > 2 ? 1.25 : 2.8) * at[k]),
          ...own.map((point) => 1.15 * point[k]),
        ) || USUAL_REACH;
      return [-0.04 * high, high];
    };
    return { x: side(0), y: side(1) };
  }
  if (near.length === 1) {
    const reach =
      1.2 * Math.max(...points.flatMap(([x, y]) => [Math.abs(x - centre[0]), Math.abs(y - centre[1]) / aspect])) ||
      USUAL_REACH;
    return { x: around(centre[0], reach), y: around(centre[1], reach * aspect) };
  }
  const share = near.length > FEW ? 0.15 : near.length > 1 ? 0.6 : 0.15;
  const [width, height] = [lengthOf(across), lengthOf(up)];
  const least = near.length > 1 ? 0.7 * Math.max(width, height / aspect) : 0;
  const side = (interval: Interval, wanted: number, other: number): Interval =>
    padded(
      around(
        middleOf(interval),
        Math.max(lengthOf(interval), wanted) / 2 || other / 2 || USUAL_REACH / (1 + 2 * share),
      ),
      share,
    );
  return { x: side(across, least, height), y: side(up, (near.length >= FEW ? 0.7 : 1) * least * aspect, width) };
}

/** A start beside the equilibrium that solutions turn round or run to, on the scale of the plane. */
export function usualStart(field: Field): Point | undefined {
  const all = equilibriaAnywhere(field).filter(({ isSingular }) => !isSingular);
  const size = ({ at }: Equilibrium) => Math.hypot(...at);
  const [nearest] = all.filter(({ type }) => type !== 'saddle').sort((a, b) => size(a) - size(b));
  const inner = all.find(({ at }) => at.every((value) => value > 1e-6));
  const { at } = (keepsToQuadrant(field) ? inner : undefined) ?? nearest ?? {};
  const round = (value: number) => (Math.abs(value) < 1e-6 ? 0 : Number(value.toPrecision(2)));
  return at && Math.hypot(...at) > 1e-6 ? [round(at[0] === 0 ? 1 : 0.5 * at[0]), round(0.8 * at[1])] : undefined;
}
