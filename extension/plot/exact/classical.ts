// The solutions of the classical methods, for the values of the sliders.
import { implicitOf } from './implicit';
import { type Ode } from '../../problem/classical/ode';
import { isolate, TURNS } from '../../algebra/symbolic/isolate';
import { freeLetters } from '../../algebra/symbolic/zero';
import { premisesOf } from '../../solver/families/premises';
import { range } from '../../algebra/numbers/integer';
import { approximate, generic, type Point } from '../../algebra/symbolic/approximate';
import { contains, has, holdsIntegral } from '../../algebra/symbolic/sym';
import { isRefusal, refusal } from '../../latex/refusal';
import type { SymPen } from '../../render/classical/pen';
import { parameterNames } from '../../render/classical/remarks';
import { constantNames } from '../../render/names';
import type { ClassicalSolution } from '../../solver/classical';
import { constant, gapOf, isExplicit, type Curve } from '../../solver/families/curve';
import { boundariesOf } from '../../solver/families/interval';
import type { Drawing, Graph, Sampler } from '../drawing';
import { constantSliders, signedSlider, usualValue } from '../sliders';
import { explicitSampler, implicitSampler, round, type Seed } from './tracing';

const CONSTANTS = [-2, -1, 0.5, 2];
const SEEDS: readonly Seed[] = [
  [1.1, 0.6],
  [1.1, 1.7],
  [1.1, -0.8],
  [-1.1, 0.3],
  [-1.1, -1.6],
];
/** With no condition, the frame has room for the curves through those points. */
const SEEDED_HEIGHT = 2;
const LENGTHS = [5, 10, 20, 50, 100, 200, 500, 1000];
const MOST_BRANCHES = 2;
const LENGTH = 5;
const PROBES = 200;
/** How much a curve may grow before the plot ends, as a multiple of its size near the start. */
const GROWTH = 20;

/** From the initial point, or about the origin, for as long as the main curve exists and has not grown out of all measure. */
function rangeFor(
  { problem: { conditions, domain } }: ClassicalSolution,
  values: Point,
  main?: Sampler,
): [number, number] {
  const points = conditions.flatMap(({ terms }) => terms.map(({ at }) => approximate(at, values)));
  if (Math.max(...points) > Math.min(...points)) return [Math.min(...points), Math.max(...points)];
  const [lowest = -Infinity, highest = Infinity] = [domain.from, domain.to].map((end) => end && approximate(end));
  const [start] = points;
  if (start === undefined || !main) {
    const from = Math.max(lowest, Math.min(highest - LENGTH, -0.6 * LENGTH));
    return [from, Math.min(highest, from + 1.2 * LENGTH)];
  }
  const reach = (side: number, length: number) => {
    const xs = range(PROBES + 1).map((k) => start + (side * length * k) / PROBES);
    const ys = side > 0 ? main(xs) : main(xs.toReversed()).reverse();
    const bound =
      GROWTH *
      Math.max(
        1,
        ...ys
          .slice(0, PROBES / 25)
          .filter(Number.isFinite)
          .map(Math.abs),
      );
    const end = ys.findIndex((y, k) => k > 1 && !(Math.abs(y) <= bound));
    const [first = 0, middle = 0, last = 0] = [ys[0], ys[PROBES / 2], ys.at(-1)];
    const isSteady = ys.every((y, k) => k === 0 || (y - (ys[k - 1] ?? y)) * (last - first) >= 0);
    // A curve that is still on its way, and has not yet moved by its own size, needs longer.
    const goesOn =
      end < 0 &&
      isSteady &&
      Math.abs(last - middle) > 0.2 * Math.abs(last - first) &&
      Math.abs(last - first) < Math.abs(first);
    return { length: end < 0 ? length : (length * end) / PROBES, goesOn };
  };
  const ahead = reach(1, LENGTHS.find((length) => !reach(1, length).goesOn) ?? LENGTH).length;
  const behind = ahead < LENGTH ? Math.min(reach(-1, LENGTH).length, Math.max(1, ahead)) : 0;
  return [Math.max(lowest, start - behind), Math.min(highest, start + ahead)];
}

/** The members of a first-order family that pass through some points. */
function membersThrough(curve: Curve, { x, y }: Ode, values: Point, seeds: readonly Seed[]): [Point, Seed][] {
  const [root] = isolate(curve.left, curve.right, constant(1)) ?? [];
  return seeds.flatMap((seed): [Point, Seed][] => {
    const value = root && approximate(root.value, { ...values, [x.key]: seed[0], [y.key]: seed[1], [TURNS.key]: 0 });
    return value !== undefined && Number.isFinite(value) ? [[{ ...values, [constant(1).key]: value }, seed]] : [];
  });
}

/** Without the values that would flatten the main curve. */
function within(main: Sampler | undefined, sampler: Sampler, least: number): Sampler {
  return (xs) => {
    const own = main?.(xs).filter(Number.isFinite) ?? [];
    const [low, high] = [Math.min(...own), Math.max(...own)];
    const margin = Math.max(high - low, 0.6 * Math.abs(high), 0.6 * Math.abs(low), least) || 2;
    return sampler(xs).map((y) => (own.length === 0 || (y > low - margin && y < high + margin) ? y : NaN));
  };
}

export function classicalDrawing(
  solution: ClassicalSolution,
  given: Readonly<Record<string, number>>,
  { style }: SymPen,
): Drawing {
  const { problem, families, singular } = solution;
  const { ode, conditions, span } = problem;
  const fit = isRefusal(solution.fit) ? undefined : solution.fit;
  // Some values of the parameters leave a formula with no real value.
  const isOpen = premisesOf(families.map(gapOf), (value) => freeLetters(value).length === 0).some(
    ({ sign }) => sign === '>',
  );
  const usual = (name: string, k: number) =>
    isOpen ? Number(Math.abs(solution.typical[name] ?? generic(name)).toFixed(2)) : usualValue(k);
  const parameters = parameterNames(solution).map((name, k) =>
    signedSlider(name, problem.given.has(name) ? -1 : 1, given, style, usual(name, k)),
  );
  const names = constantNames(ode.order, style);
  const free = range(ode.order).filter(
    (k) => !fit?.curves.length || fit.free.some(({ key }) => key === constant(k + 1).key),
  );
  const constants = constantSliders(
    free.map((k) => names[k] ?? ''),
    given,
    style,
  );
  const sliders = [...parameters, ...constants];
  if (contains(ode.residual, ({ kind }) => kind === 'arbitrary'))
    return { sliders, drawn: refusal('unsupported', 'A function of unknown form cannot be drawn.', span) };
  const values = Object.fromEntries([
    ...parameters.map(({ name, value }) => [name, value] as const),
    ...range(ode.order).map((k) => [constant(k + 1).key, constants[free.indexOf(k)]?.value ?? 0] as const),
  ]);
  const samplerOf = (curve: Curve, own: Point, seed?: Seed) =>
    isExplicit(curve, ode.y)
      ? explicitSampler(curve, ode, own, boundariesOf(curve, ode))
      : implicitSampler(curve, ode, own, seed);
  const graph = (role: Graph['role'], label: string, sampler: Sampler): Graph => ({ role, label, value: [sampler] });
  const [term] = conditions.flatMap(({ terms, value }) =>
    terms.flatMap(({ order, at, weight }) => (order === 0 ? [{ at, value, weight }] : [])),
  );
  const seed =
    term &&
    ([approximate(term.at, values), approximate(term.value, values) / approximate(term.weight, values)] as const);
  const fitted = (fit?.curves ?? []).map((curve) =>
    seed ? round(seed[0], samplerOf(curve, values, seed)) : samplerOf(curve, values),
  );
  const branches = families.slice(0, MOST_BRANCHES);
  const seeds = seed ? [-0.5, 0.5, 1].map((step): Seed => [seed[0], seed[1] + step * (Math.abs(seed[1]) || 1)]) : SEEDS;
  const members = branches.flatMap((curve) =>
    ode.order === 1
      ? membersThrough(curve, ode, values, seeds).map(([own, through]) =>
          round(through[0], samplerOf(curve, own, through)),
        )
      : CONSTANTS.map((value) => samplerOf(curve, { ...values, [constant(1).key]: value })),
  );
  const own = fitted.length > 0 ? (fit?.curves ?? []) : branches;
  // A relation with an integral in it is too slow to be tried all over the plane.
  const isImplicit = own.some((curve) => !isExplicit(curve, ode.y));
  const isRelation = isImplicit && !own.some((curve) => holdsIntegral(gapOf(curve)));
  const implicit = isRelation
    ? implicitOf({ own, families, isFitted: fitted.length > 0 }, ode, values, seed)
    : undefined;
  const chosen = fitted.length > 0 || implicit ? [] : branches.map((curve) => samplerOf(curve, values));
  const graphs = [
    ...fitted.map((sampler) => graph('main', 'Solution that meets the conditions', sampler)),
    ...chosen.map((sampler) => graph('chosen', 'With the constants chosen', sampler)),
    ...(implicit ? [] : members).map((sampler) =>
      graph('member', 'Other solutions', within(fitted[0] ?? chosen[0], sampler, seed ? 0 : SEEDED_HEIGHT)),
    ),
    ...singular
      .filter((curve) => isExplicit(curve, ode.y) && !has(gapOf(curve), constant(1)))
      .map((curve) => graph('member', 'Other solutions', samplerOf(curve, values))),
  ];
  // The solutions of an autonomous equation never turn back, and a relation would not keep them apart.
  const isAwkward = isImplicit && (!isRelation || ode.order > 1 || !has(ode.residual, ode.x));
  return {
    sliders,
    drawn: { graphs, implicit, isAwkward, isRangeRough: true, range: () => rangeFor(solution, values, fitted[0]) },
  };
}
