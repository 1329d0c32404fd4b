// Two unknowns against each other, or one against its derivative.
import { pairs } from 'd3-array';
import { Contours } from '../contour';
import { capitalised, entry, letterLabel } from '../labels';
import { ASPECTS, type Choices, type Figure, type Label, type Mark, type Point, type Trace, type View } from '../model';
import { eigendirections, equilibriaIn, type Equilibrium } from '../numerical/equilibria';
import type { Field } from '../numerical/field';
import { Plane } from '../numerical/paths';
import { domainOf, isWithin, lengthOf, short } from '../scale';
import { numericalCurve, type Sampled } from './curves';
import {
  endMark,
  endNote,
  MOST_STARTS,
  pathTrace,
  pickedTraces,
  pointsOf,
  SPENT_PATHS,
  strokesOf,
  viewOf,
} from './parts';
import { phaseViewOf } from './phase-view';
import type { Subject } from './subject';

const MOST_MEMBERS = 12;
const WIDEST_GAP = 0.075;
const STROKES_ACROSS = 17;
const NULLCLINE_CELLS = 70;
/** As a share of the view. */
const LONGEST_CHORD = 0.12;
const MOST_LISTED = 7;
/** So many equilibria with an eigenvalue of zero are taken for a curve of them. */
const MANY = 5;

type Portrait = Pick<Figure, 'traces' | 'marks' | 'field' | 'notes'>;

function markOf({ at, type, isStable }: Equilibrium): Mark {
  const shape = type === 'saddle' ? 'diamond' : isStable === undefined ? 'square' : isStable ? 'full' : 'open';
  return { shape, at, label: entry(capitalised(type)) };
}

/** The solutions that go into and out of a saddle, and along the axes of a node that is the only equilibrium. */
function separatrices(plane: Plane, equilibria: readonly Equilibrium[]): Point[][] {
  const [width, height] = [lengthOf(plane.view.x), lengthOf(plane.view.y)];
  return equilibria.slice(0, MOST_LISTED).flatMap(({ at, type, jacobian }) =>
    type !== 'saddle' && !(equilibria.length === 1 && type.endsWith('node'))
      ? []
      : eigendirections(jacobian).flatMap(({ value, direction: [dx, dy] }) =>
          [1, -1].map((side) => {
            const step = (2e-4 * side) / Math.hypot(dx / width, dy / height);
            return [...plane.through([at[0] + step * dx, at[1] + step * dy], Math.sign(value)).points];
          }),
        ),
  );
}

function nullclines(field: Field, view: View, rates: readonly Label[]): Trace[] {
  const [state, slope] = [new Float64Array(2), new Float64Array(2)];
  return rates.flatMap(({ plain, latex }, k) => {
    const rate = (x: number, y: number) => {
      state.set([x, y]);
      field.rate(0, state, slope);
      return slope[k] as number;
    };
    const label = entry('Nullcline', { plain: `${plain} = 0`, latex: `${latex} = 0` });
    return pathTrace('nullcline', '', new Contours(rate, view, NULLCLINE_CELLS).at(0), 2 + k).map((trace) => ({
      ...trace,
      label,
    }));
  });
}

function portrait(
  field: Field,
  view: View,
  own: readonly Trace[],
  choices: Choices,
  rates: readonly Label[],
): Portrait {
  const plane = new Plane(field, view, choices.isDraft);
  const all = equilibriaIn(field, view);
  const isCurve = all.filter(({ isSingular }) => isSingular).length >= MANY;
  const equilibria = all.filter(({ isSingular }) => !isCurve || !isSingular);
  const resting = all
    .filter((each) => !equilibria.includes(each))
    .map(({ at }): Mark => ({ shape: 'square', at, label: entry('Points of a curve of equilibria') }));
  const dividing = separatrices(plane, equilibria);
  const picked = (choices.phase?.starts ?? []).slice(-MOST_STARTS).map((start) => plane.through(start));
  const members = plane.cover(
    [...own.map(pointsOf), ...dividing, ...equilibria.map(({ at }) => [at])],
    MOST_MEMBERS,
    WIDEST_GAP,
  );
  const listed = equilibria
    .slice(0, MOST_LISTED)
    .map(
      ({ at: [x, y], type }) =>
        `(${short(x, lengthOf(view.x))}, ${short(y, lengthOf(view.y))}) is ${/^u/.test(type) ? 'an' : 'a'} ${type}`,
    );
  return {
    traces: [
      ...pickedTraces(picked),
      ...pathTrace(
        'separatrix',
        equilibria.some(({ type }) => type === 'saddle')
          ? 'Separatrices (numerical)'
          : 'Along the eigenvectors (numerical)',
        dividing,
      ),
      ...pathTrace(
        'member',
        'Other solutions (numerical)',
        members.map(({ points }) => points),
        0,
      ),
      ...(choices.nullclines ? nullclines(field, view, rates) : []),
    ],
    marks: [...equilibria.map(markOf), ...resting.filter((_, k) => k % Math.ceil(resting.length / 20) === 0)],
    field: strokesOf(plane, STROKES_ACROSS, ASPECTS.phase),
    notes: [
      ...(listed.length > 0
        ? [`Equilibria: ${listed.join('; ')}${equilibria.length > listed.length ? '; and more' : ''}.`]
        : []),
      ...(isCurve ? ['Its equilibria are not isolated: they fill a curve.'] : []),
      ...([...picked, ...members].some(({ endings }) => endings.some(({ reason }) => reason === 'spent'))
        ? [SPENT_PATHS]
        : []),
    ],
  };
}

/** Where a solution moves so fast that its samples would make a polygon, it is followed along the plane instead. */
function smoothed(trace: Trace, plane: Plane): Trace {
  const points = pointsOf(trace);
  const { x, y } = plane.view;
  const isJagged = pairs(points).some(
    ([a, b]) =>
      isWithin(x, a[0]) &&
      isWithin(y, a[1]) &&
      Math.hypot((a[0] - b[0]) / lengthOf(x), (a[1] - b[1]) / lengthOf(y)) > LONGEST_CHORD,
  );
  const [start] = points;
  const [path] =
    isJagged && start ? pathTrace(trace.role, trace.label.plain, [plane.through(start, 1).points], trace.hue) : [];
  return path ?? trace;
}

/** `graph` is the other figure of the same equation, and `curves` are its solutions. */
export function phaseOf(
  subject: Subject,
  choices: Choices,
  graph: Figure,
  curves: readonly Sampled[],
): Figure | undefined {
  const { unknowns, exact, numerical } = subject;
  const isPlanar = numerical?.field.size === 2 && numerical.field.isAutonomous && !(exact && numerical.dynamics.unused);
  const field = isPlanar ? numerical.field : undefined;
  const [first, second, third] = unknowns;
  if (!first || third || !(second ?? field)) return undefined;
  const [across, up] = [letterLabel(first), second ? letterLabel(second) : letterLabel(first, 1)];
  const rates = [letterLabel(first, 1), second ? letterLabel(second, 1) : letterLabel(first, 2)];

  // The exact solution of a single equation comes without its derivative.
  const started =
    exact && !second && numerical?.isFitted ? numericalCurve(numerical, graph.variable.values, choices) : undefined;
  const solutions = second || !exact ? curves.filter(({ role }) => role !== 'forcing') : [started ?? []].flat();
  const own = solutions.map(({ role, words, columns, state }): Trace => {
    const [xs = [], ys = []] = second ? columns : (state ?? []);
    return { role, label: entry(words), hue: Number(role === 'chosen'), xs, ys };
  });
  const named = own.find(({ role }) => role === 'main' || !exact);
  let found: View | undefined;
  const usual = (): View =>
    (found ??= field
      ? phaseViewOf(field, named && (!exact || numerical?.isFitted) ? pointsOf(named) : [])
      : { x: domainOf(own.map(({ xs }) => xs)), y: domainOf(own.map(({ ys }) => ys)) });
  const view = { x: viewOf(choices.phase, 'x', () => usual().x), y: viewOf(choices.phase, 'y', () => usual().y) };
  const rest: Portrait = field
    ? portrait(field, view, own, choices, rates)
    : { traces: [], marks: [], field: [], notes: [] };
  const endings = solutions.flatMap((curve) => curve.endings ?? []);
  const ends = endings
    .filter(({ reason }) => reason !== 'blow-up')
    .map((ending) => endMark(ending, [ending.state[0] ?? 0, ending.state[1] ?? 0]));
  return {
    field: rest.field,
    marks: [
      ...rest.marks,
      ...(field ? ends : []).filter(({ at }) => isWithin(view.x, at[0]) && isWithin(view.y, at[1])),
    ],
    notes: [...endings.map((ending) => endNote(ending, graph.variable.label, lengthOf(graph.view.x))), ...rest.notes],
    phase: true,
    labels: { x: across, y: up },
    view,
    variable: graph.variable,
    traces: [
      ...own.map((trace) =>
        field && !(exact && second) ? smoothed(trace, new Plane(field, view, choices.isDraft)) : trace,
      ),
      ...rest.traces,
    ],
  };
}
