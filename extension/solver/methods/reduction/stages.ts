// What the reductions to a first-order equation share: gathering their results, and meeting initial values in two stages.
import { distinctBy } from '../../../algebra/collections';
import { range } from '../../../algebra/numbers/integer';
import { ifDefined } from '../../../algebra/symbolic/arithmetic';
import { substitute } from '../../../algebra/symbolic/rewrite';
import { has, ZERO, type Sym } from '../../../algebra/symbolic/sym';
import type { Ode } from '../../../problem/classical/ode';
import { constant, curveKey, gapOf, isExplicit, type Curve } from '../../families/curve';
import { constraintsOf, fitTo } from '../../families/fit';
import { sidesOf } from '../../families/through-point';
import { verified } from '../../families/verify';
import type { Fitted, General, Solver, Start } from '../method';
import { stepsIn, type Step } from '../steps';

/** The last integration of one branch. */
export interface Stage {
  readonly steps: readonly Step[];
  readonly curves: readonly Curve[];
}

/** Checks each curve, and parts those with all the constants from the rest. */
export function sortedOut(ode: Ode, before: readonly Step[], stages: readonly Stage[]): General | undefined {
  const { x, y, order } = ode;
  const constants = range(order).map((k) => constant(k + 1));
  const isWhole = (curve: Curve) => constants.every((c) => has(gapOf(curve), c));
  const checked = stages.map(({ steps, curves }) => ({
    steps,
    curves: curves.flatMap((curve) =>
      constants.some((c) => has(gapOf(curve), c)) ? (verified(curve, ode) ?? []) : curve,
    ),
  }));
  const all = distinctBy(
    checked.flatMap(({ curves }) => curves),
    curveKey,
  );
  const families = all.filter(isWhole);
  const becomesConstant = ({ right }: Curve) =>
    constants.some((c) => {
      const member = ifDefined(() => substitute(right, c, ZERO));
      return member && !has(member, x) && constants.some((other) => has(member, other));
    });
  const hasConstants = families.some((family) => isExplicit(family, y) && becomesConstant(family));
  const singular = all.filter((curve) => !isWhole(curve) && !(hasConstants && !has(gapOf(curve), x)));
  const kept = checked.filter(
    ({ steps, curves }) =>
      steps.length > 0 && curves.some((curve) => families.includes(curve) || singular.includes(curve)),
  );
  const untold = singular.filter((curve) => !kept.some(({ curves }) => curves.includes(curve)));
  const steps = [
    ...before,
    ...kept.flatMap((stage) => stage.steps),
    ...(untold.length > 0 ? stepsIn(ode, { rule: 'singular', curves: untold }) : []),
  ];
  return families.length > 0 ? { route: 'reduction', steps, families, singular } : undefined;
}

/** `first` is the new unknown, fitted. Each of its values gives an equation for y, which is solved and fitted in turn. */
export function inStages(
  ode: Ode,
  at: Sym,
  first: Fitted | undefined,
  next: (value: Sym) => { readonly ode: Ode; readonly start: Start },
  solve: Solver,
): Fitted | undefined {
  if (!first || first.free.length > 0 || !first.curves.every(({ left }) => left.kind === 'letter')) return undefined;
  const stages = first.curves.map(({ right }) => {
    const { ode: lower, start } = next(right);
    const general = solve(lower);
    const fitted = general && fitTo(general, lower, constraintsOf(start));
    const holds = (curve: Curve) => !isExplicit(curve, ode.y) || sidesOf(curve.right, ode, at).length === 2;
    const opening = stepsIn(ode, { rule: 'stage', order: lower.order, slope: right });
    const own = general?.steps.filter(({ rule }) => rule !== 'singular') ?? [];
    const curves = fitted?.free.length === 0 ? fitted.curves.filter(holds) : [];
    const isKept = (step: Step) => step.rule !== 'fitted' || step.curves.some((curve) => curves.includes(curve));
    return {
      steps: [...opening, ...own, ...(fitted?.steps.filter(isKept) ?? [])].map((step) => ({
        ...step,
        constantsBefore: ode.order - lower.order,
      })),
      curves,
    };
  });
  const curves = distinctBy(
    stages.flatMap((stage) => stage.curves),
    curveKey,
  );
  const kept = stages.filter((stage) => stage.curves.some((curve) => curves.includes(curve)));
  const used = first.steps.filter((step) => step.rule !== 'fitted');
  return curves.length > 0
    ? { steps: [...distinctBy(used, (step) => step.rule), ...kept.flatMap(({ steps }) => steps)], curves, free: [] }
    : undefined;
}
