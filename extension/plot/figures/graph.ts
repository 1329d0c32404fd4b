// The unknowns against their variable.
import { roughly } from '../numerical/solution';
import { levelsOf } from '../numerical/equilibria';
import { joinedLabels, letterLabel } from '../labels';
import type { Choices, Figure, Interval, Role, View } from '../model';
import { horizonOf, usualLength } from '../numerical/horizon';
import { evenly } from '../numerical/zeros';
import { domainOf, isWithin, lengthOf } from '../scale';
import { exactCurves, isComplex, numericalCurve, tracesOf, type Sampled } from './curves';
import { endMark, endNote, pathTrace, viewOf } from './parts';
import { heightFor, slopeField } from './slope-field';
import type { Numerical, Subject } from './subject';

const SAMPLES = 600;
const USUAL: Interval = [-3, 3];

const BREAKS_SHOWN = 6;

function numericalRange({ field, start }: Numerical, isTime: boolean): Interval {
  if (!start) {
    const last = field.breaks(0, 100).slice(0, BREAKS_SHOWN).at(-1)?.at;
    const levels = field.size === 1 && field.isAutonomous ? levelsOf(field) : [];
    const length = usualLength(field, { at: 0, state: [levels[0]?.value ?? 1] });
    const isUsual = !isTime && last === undefined && isWithin([1, 10], length);
    return isUsual ? USUAL : [0, Math.max(length, 2 * (last ?? 0))];
  }
  const [from, to] = horizonOf(field, start);
  // A slope field has its solution pass through the point, unless that is the start of time.
  return field.size === 1 && !isTime ? [from - 0.5 * Math.min(to - from, lengthOf(USUAL)), to] : [from, to];
}

function rangeOf({ exact, numerical, variable }: Subject): Interval {
  const isBetter =
    !exact || (exact.isRangeRough && numerical?.field.isAutonomous && (numerical.start ?? numerical.field.size === 1));
  return numerical && isBetter
    ? numericalRange(numerical, variable.name === 't')
    : (exact?.implicit?.view.x ?? exact?.range() ?? USUAL);
}

/** The axes alone, with the reason that there is nothing on them. */
export function emptyGraph({ variable, unknowns }: Subject, choices: Choices, note: string): Figure {
  const label = letterLabel(variable);
  return {
    phase: false,
    labels: { x: label, y: joinedLabels(unknowns.map((unknown) => letterLabel(unknown))) },
    view: { x: viewOf(choices.graph, 'x', () => [0, 1]), y: viewOf(choices.graph, 'y', () => [-1, 1]) },
    variable: { label: label.plain, values: [] },
    traces: [],
    marks: [],
    field: [],
    notes: [note],
  };
}

/** The curves come back with it, for the phase plane. */
export function graphOf(subject: Subject, choices: Choices): { figure: Figure; curves: readonly Sampled[] } {
  const { unknowns, exact, numerical } = subject;
  const field = numerical?.field.size === 1 ? numerical.field : undefined;
  const { implicit } = exact ?? {};
  const x = viewOf(choices.graph, 'x', () => rangeOf(subject));
  const xs = evenly(...x, (!exact && unknowns.length > 2 ? 2 * SAMPLES : SAMPLES) / (choices.isDraft ? 2 : 1));
  const isWanted = (role: Role) =>
    role === 'forcing'
      ? choices.forcing
      : role !== 'member' ||
        !(field ?? (numerical?.field.size === 2 && unknowns.length === 2 && numerical.field.isAutonomous));
  const curves = exact
    ? exactCurves(exact, xs, isWanted)
    : [numerical && numericalCurve(numerical, xs, choices)].flatMap((curve) => curve ?? []);
  // The other members of a system's family are in its phase plane, and would only crowd this figure.
  const own = tracesOf(
    subject,
    curves.filter(({ role }) => unknowns.length === 1 || role !== 'member'),
    xs,
  );
  const y = viewOf(
    choices.graph,
    'y',
    () => implicit?.view.y ?? (field ? heightFor(field, curves) : domainOf(own.map(({ ys }) => ys))),
  );
  const view: View = { x, y };
  const relations = (implicit?.relations(view) ?? []).flatMap(({ role, label, lines }) =>
    pathTrace(role, label, lines, Number(role === 'chosen')),
  );

  const frame = emptyGraph(subject, choices, '');
  const slopes = field && slopeField(field, view, [...own, ...relations], choices, frame.labels.y.plain);
  // A formula just runs out of the frame, so where it blows up is found by integration.
  const beside = exact && field && numerical?.start ? roughly(field, numerical.start, x).endings : [];
  const endings = [
    ...curves.flatMap((curve) => curve.endings ?? []),
    ...beside.filter(({ reason }) => reason === 'blow-up'),
  ];
  const marks = endings.map((ending) => endMark(ending, [ending.at, ending.state[0] ?? 0]));
  const figure: Figure = {
    ...frame,
    view,
    variable: { ...frame.variable, values: xs },
    traces: [...own, ...relations, ...(slopes?.traces ?? [])],
    marks: [...marks, ...(slopes?.marks ?? [])].filter(
      ({ shape, at }) => isWithin(x, at[0]) && (shape === 'wall' || isWithin(y, at[1])),
    ),
    field: slopes?.field ?? [],
    notes: [
      ...(exact
        ? isComplex(exact)
          ? ['The solution is complex. This is its real part.']
          : []
        : [numerical?.dynamics.unused ?? []].flat()),
      ...endings.map((ending) => endNote(ending, frame.variable.label, lengthOf(x))),
      ...(slopes?.notes ?? []),
    ],
  };
  return { figure, curves };
}
