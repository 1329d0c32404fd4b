// The table of first-order methods, and all that follows any of them: the family, its check and the lost solutions.
import { distinctBy } from '../../algebra/collections';
import { ifDefined } from '../../algebra/symbolic/arithmetic';
import { contains, holdsIntegral, isEvenRoot, isZero, type SymLetter } from '../../algebra/symbolic/sym';
import type { Ode } from '../../problem/classical/ode';
import { curveKey, gapOf, type Curve } from '../families/curve';
import { familyOf } from '../families/family';
import { lostSolutions } from '../families/singular';
import { verified } from '../families/verify';
import { bernoulli } from './bernoulli';
import { exact, exactAfterFactor } from './exact';
import { homogeneous } from './homogeneous';
import { aboutAnotherOrigin } from './homogeneous/origin';
import { integratingFactor, linearParts, swapped } from './integrating-factor';
import type { ClassicalRoute, FirstOrderMethod, General, Integrated, Slope } from './method';
import { riccati } from './riccati';
import { separable } from './separable';
import { byLinearArgument } from './separable/linear-argument';
import { slopesOf } from './slope';
import { stepsIn, type Step } from './steps';

/** With no right side, a linear equation is quicker separated. */
const ifForced: FirstOrderMethod = (equation) => {
  const [, q] = linearParts(equation) ?? [];
  return q && !isZero(q) ? integratingFactor(equation) : undefined;
};

/** The simplest come first. */
const METHODS: readonly (readonly [ClassicalRoute, FirstOrderMethod])[] = [
  ['integrating-factor', ifForced],
  ['separable', separable],
  ['integrating-factor', integratingFactor],
  ['exact', exact],
  ['homogeneous', homogeneous],
  ['bernoulli', bernoulli],
  ['separable', byLinearArgument],
  ['integrating-factor', swapped(integratingFactor)],
  ['exact', exactAfterFactor],
  ['homogeneous', aboutAnotherOrigin],
  ['riccati', riccati],
  ['bernoulli', swapped(bernoulli)],
];

interface Branch extends Pick<Integrated, 'divisors'> {
  readonly route: ClassicalRoute;
  readonly steps: readonly Step[];
  readonly curves: readonly Curve[];
}

/** Undefined unless the family is borne out by the equation. A branch that came from squaring may be dropped. */
function checkedFamily(integrated: Integrated, ode: Ode, c: SymLetter): Omit<Branch, 'route'> | undefined {
  const family = ifDefined(() => familyOf(integrated, ode, c));
  const curves = family?.curves.map((curve) => verified(curve, ode));
  if (!family || !curves?.every((curve) => curve !== undefined)) return undefined;
  return { steps: family.steps, curves, divisors: integrated.divisors };
}

/** By the first method that gives a closed form, or else by the first that gives anything. */
function solveBranch(equation: Slope, ode: Ode, c: SymLetter, wanted?: ClassicalRoute): Branch | undefined {
  const unfinished: [ClassicalRoute, Integrated][] = [];
  for (const [route, method] of METHODS) {
    const integrated = wanted && route !== wanted ? undefined : ifDefined(() => method(equation));
    if (!integrated) continue;
    if (holdsIntegral(gapOf(integrated.curve)) && !linearParts(equation)) unfinished.push([route, integrated]);
    else {
      const family = checkedFamily(integrated, ode, c);
      if (family) return { route, ...family };
    }
  }
  for (const [route, integrated] of unfinished) {
    const family = checkedFamily(integrated, ode, c);
    if (family) return { route, ...family };
  }
  return undefined;
}

export function solveFirstOrder(ode: Ode, c: SymLetter, wanted?: ClassicalRoute): General | undefined {
  const slopes = slopesOf(ode);
  const branches =
    slopes?.branches.map((equation) => ({ equation, found: solveBranch(equation, ode, c, wanted) })) ?? [];
  const { mirror } = slopes ?? {};
  const isOneSided = (curve: Curve) =>
    curve.provided.some(({ key }) => key === ode.x.key) ||
    contains(gapOf(curve), (part) => isEvenRoot(part) && part.base.key === ode.x.key);
  const mirrored =
    mirror &&
    branches[0]?.found?.curves.some(isOneSided) &&
    solveBranch(mirror, { ...ode, home: mirror.home }, c, branches[0].found.route);
  const isKnown = (curve: Curve) => !!branches[0]?.found?.curves.some((other) => curveKey(other) === curveKey(curve));
  if (mirror && mirrored && !mirrored.curves.every(isKnown)) branches.push({ equation: mirror, found: mirrored });
  const found = branches.flatMap((branch) => branch.found ?? []);
  if (!slopes || !found[0] || found.length < branches.length) return undefined;
  const families = distinctBy(
    found.flatMap(({ curves }) => curves),
    curveKey,
  );
  const singular = lostSolutions([...slopes.divisors, ...found.flatMap(({ divisors }) => divisors)], families, ode, c);
  const opening = ({ slope, where }: Slope, [first]: readonly Step[]): Step[] => {
    if (slopes.branches.length > 1 || where) return stepsIn(ode, { rule: 'branch', slope, where });
    const hasOwnForm = first && ['standard-form', 'exactness', 'swap'].includes(first.rule);
    return slopes.isTyped || hasOwnForm ? [] : stepsIn(ode, { rule: 'slope', slope });
  };
  const steps = [
    ...(slopes.branches.length > 1 && !slopes.branches[0]?.where
      ? stepsIn(ode, { rule: 'branches', slopes: slopes.branches.map(({ slope }) => slope) })
      : []),
    ...branches.flatMap(({ equation, found: own }) => [...opening(equation, own?.steps ?? []), ...(own?.steps ?? [])]),
    ...(singular.length > 0 ? stepsIn(ode, { rule: 'singular', curves: singular }) : []),
  ];
  return { route: found[0].route, steps, families, singular };
}
