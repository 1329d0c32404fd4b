// What a first-order equation has beside its own solution: a slope field, other solutions, and its equilibria.
import { capitalised, entry } from '../labels';
import {
  ASPECTS,
  type Choices,
  type Figure,
  type Interval,
  type Point,
  type Samples,
  type Trace,
  type View,
} from '../model';
import { levelsOf } from '../numerical/equilibria';
import type { Field } from '../numerical/field';
import { Plane } from '../numerical/paths';
import { evenly } from '../numerical/zeros';
import { isValue } from '../poles';
import { domainOf, isWithin, lengthOf, short } from '../scale';
import type { Sampled } from './curves';
import { endMark, MOST_STARTS, pathTrace, pickedTraces, pointsOf, SPENT_PATHS, strokesOf } from './parts';

const USUAL: Interval = [-3, 3];
const MOST_LEVELS = 5;
const MOST_MEMBERS = 8;
const WIDEST_GAP = 0.13;
const STROKES_ACROSS = 22;

/** Without the last of its way to a blow-up, which would flatten the rest. */
function beforeBlowUp({ columns: [ys = []], endings = [] }: Sampled): Samples {
  if (!endings.some(({ reason }) => reason === 'blow-up')) return ys;
  const sizes = ys
    .filter(isValue)
    .map(Math.abs)
    .sort((a, b) => a - b);
  const most = Math.max(
    3 * (sizes[sizes.length >> 1] ?? 0),
    sizes[0] ? 0 : USUAL[1],
    Math.min(USUAL[1], 50 * (sizes[sizes.length >> 1] ?? 0)),
  );
  return ys.map((y) => (isValue(y) && Math.abs(y) <= most ? y : null));
}

/** It holds the named solutions and the equilibria next to them, with room for others on both sides. */
export function heightFor(field: Field, curves: readonly Sampled[]): Interval {
  const named = curves.filter(({ role }) => role !== 'member');
  const levels = field.isAutonomous ? levelsOf(field).map(({ value }) => value) : [];
  const nearest = levels.toSorted((a, b) => Math.abs(a) - Math.abs(b)).slice(0, MOST_LEVELS);
  const reach = Math.max(Math.abs(nearest[0] ?? 0), USUAL[1]);
  const usual =
    nearest.length > 1
      ? domainOf([nearest], nearest.length > 3 ? 0.1 : 0.5)
      : domainOf([[(nearest[0] ?? 0) - reach, (nearest[0] ?? 0) + reach]], 0);
  const isSeen = ({ columns: [ys = []] }: Sampled) =>
    ys.filter((y) => isValue(y) && isWithin(usual, y)).length > 0.1 * ys.length;
  if (named.every((each) => each.role === 'chosen' && (levels.length > 1 || isSeen(each)))) return usual;
  const series = named.map(beforeBlowUp);
  const [low, high] = domainOf(series, 0);
  const near = 3 * Math.max(high - low, Math.abs(low), Math.abs(high));
  const beside = [levels.findLast((level) => level <= low), levels.find((level) => level >= high)];
  return domainOf(
    [
      ...series,
      beside.map((level) => (level !== undefined && isWithin([low - near, high + near], level) ? level : null)),
    ],
    0.25,
  );
}

function levelsIn(field: Field, { x, y }: View, unknown: string): Pick<Figure, 'traces' | 'notes'> {
  const levels = field.isAutonomous ? levelsOf(field, y) : [];
  const traces = levels.map(({ value, stability }): Trace => ({
    role: 'level',
    label: entry(`${capitalised(stability)} equilibrium`),
    hue: { stable: 2, unstable: 3, semistable: 1 }[stability],
    isDashed: stability !== 'stable',
    isPath: true,
    xs: x,
    ys: [value, value],
  }));
  const listed = levels
    .slice(0, 2 * MOST_LEVELS)
    .map(({ value, stability }) => `${unknown} = ${short(value, lengthOf(y))} is ${stability}`);
  return {
    traces,
    notes:
      levels.length > 0
        ? [`Equilibria: ${listed.join('; ')}${levels.length > listed.length ? '; and more' : ''}.`]
        : [],
  };
}

/** `drawn` are the traces that the figure has already. With members among them, no more are added. */
export function slopeField(
  field: Field,
  view: View,
  drawn: readonly Trace[],
  { graph: { starts = [] } = {}, isDraft }: Choices,
  unknown: string,
): Pick<Figure, 'traces' | 'marks' | 'field' | 'notes'> {
  const plane = new Plane(field, view, isDraft);
  const levels = levelsIn(field, view, unknown);
  const picked = starts.slice(-MOST_STARTS).map((start) => plane.through(start));
  const own = drawn.filter(({ role }) => role !== 'forcing').map(pointsOf);
  const heights = levels.traces.map(({ ys: [level] }) => level ?? 0);
  // Each strip between two equilibria has a solution, however narrow it is.
  const middles = heights
    .slice(1, 2 * MOST_MEMBERS)
    .map((level, k): Point => [(view.x[0] + view.x[1]) / 2, (level + (heights[k] ?? 0)) / 2]);
  const between = middles.map((middle) => plane.through(middle));
  const taken = [
    ...own,
    ...between.map(({ points }) => points),
    ...heights.map((level) => evenly(...view.x, 60).map((x): Point => [x, level])),
  ];
  const members = drawn.some(({ role }) => role === 'member')
    ? []
    : [...between, ...plane.cover(taken, MOST_MEMBERS, heights.length > 2 ? WIDEST_GAP / 2 : WIDEST_GAP)];
  const endings = [...picked, ...members]
    .flatMap((path) => path.endings)
    .filter(({ state: [y = 0] }) => !heights.some((level) => Math.abs(y - level) < 1e-3 * lengthOf(view.y)));
  return {
    traces: [
      ...pickedTraces(picked),
      ...pathTrace(
        'member',
        `${drawn.length > 0 ? 'Other solutions' : 'Solutions'} (numerical)`,
        members.map(({ points }) => points),
        0,
      ),
      ...levels.traces,
    ],
    marks: endings
      .filter(({ reason }) => reason !== 'blow-up')
      .map((ending) => endMark(ending, [ending.at, ending.state[0] ?? 0])),
    field: strokesOf(plane, STROKES_ACROSS, ASPECTS.graph),
    notes: [...levels.notes, ...(endings.some(({ reason }) => reason === 'spent') ? [SPENT_PATHS] : [])],
  };
}
