// An equation solved by the classical methods: all its solutions, a simple one, and those that meet its conditions.
import { ifAffordable } from '../algebra/budget';
import { oncePerObject } from '../algebra/once-per-object';
import { ifDefined } from '../algebra/symbolic/arithmetic';
import { asLinear } from '../algebra/symbolic/derivative';
import type { SymLetter } from '../algebra/symbolic/sym';
import { guard } from '../equation/guard';
import { isRefusal, refusal, type Refusal } from '../latex/refusal';
import type { ClassicalProblem } from '../problem/classical';
import { ordersIn, primed, type Ode } from '../problem/classical/ode';
import { gapOf, isExplicit, type Curve } from './families/curve';
import { parametersIn } from './families/draws';
import { fitTo } from './families/fit';
import { boundariesOf, intervalOf, type Interval } from './families/interval';
import { simpleMember } from './families/member';
import { generalSolution } from './methods';
import { CLASSICAL_ROUTES, type ClassicalRoute, type Fitted, type General } from './methods/method';

interface Fit extends Fitted {
  /** One entry for each curve. */
  readonly intervals: readonly (Interval | undefined)[];
  /** The parameters on whose sign the choice of branch or the interval rests. */
  readonly signed: readonly SymLetter[];
}

export interface ClassicalSolution extends General {
  readonly problem: ClassicalProblem;
  readonly isLinear: boolean;
  readonly particular?: Curve;
  /** Absent where there are no conditions. */
  readonly fit?: Fit | Refusal;
}

/** For the general solution, and again for the conditions. It is about half a second. */
const MOST_WORK = 400_000;

function isLinear({ residual, y }: Ode): boolean {
  return ordersIn(residual, y).every((order) => {
    const [weight] = ifDefined(() => asLinear(residual, primed(y, order))) ?? [];
    return weight && ordersIn(weight, y).length === 0;
  });
}

function fitOf(
  general: General,
  { ode, conditions, unreadConditions, span }: ClassicalProblem,
): ClassicalSolution['fit'] {
  const at = conditions[0]?.terms[0]?.at;
  if (!at) return unreadConditions;
  const work = (): Fit | undefined => {
    const fitted = fitTo(general, ode, conditions);
    const intervalFor = (curve: Curve) =>
      isExplicit(curve, ode.y) && fitted?.free.length === 0 ? intervalOf(curve, ode, at) : undefined;
    if (!fitted) return undefined;
    const intervals = fitted.curves.map(intervalFor);
    const isBranched =
      general.families.length > 1 || fitted.curves.some((curve) => /abs|ln|arc|\/\d+\}/.test(gapOf(curve).key));
    const given = conditions.flatMap(({ terms, value }) => [value, ...terms.map((term) => term.at)]);
    const signed = intervals.some((interval) => interval)
      ? parametersIn(...fitted.curves.flatMap((curve) => boundariesOf(curve, ode)), ...(isBranched ? given : []))
      : parametersIn(...(isBranched ? given : []));
    return { ...fitted, intervals, signed };
  };
  const message =
    conditions.length > ode.order
      ? 'There are more of them than the solution has constants.'
      : 'The constants of this solution could not be found from them.';
  return guard(span, () => ifAffordable(MOST_WORK, work)) ?? refusal('conditions', message, span);
}

/** What was tried, by the order of the equation. */
function attempts(ode: Ode, unknown: string): string {
  if (ode.order === 1)
    return 'These were tried: separation of variables, an integrating factor, exactness, and the homogeneous, Bernoulli and Riccati substitutions.';
  return isLinear(ode) && ode.order === 2
    ? `Reduction of order was tried, but no first solution was found. If you know one, state it beside the equation as ${unknown}_1 = ….`
    : 'Reduction of order was tried, which needs the unknown or the variable to be missing, and the reduced equation to be solved.';
}

export function solveClassical(problem: ClassicalProblem, route?: ClassicalRoute): ClassicalSolution | Refusal {
  const { ode, span, obstacle, unknown } = problem;
  const general = guard(span, () => ifAffordable(MOST_WORK, () => generalSolution(ode, route)));
  if (!general || isRefusal(general)) {
    const { code, message, span: place } = obstacle ?? refusal('method', 'This route does not apply.', span);
    return refusal(code, code === 'unsupported' ? message : `${message} ${attempts(ode, unknown.stem)}`, place);
  }
  const particular = guard(span, () => ifAffordable(MOST_WORK, () => simpleMember(general, ode, isLinear(ode))));
  return {
    ...general,
    problem,
    isLinear: isLinear(ode),
    particular: isRefusal(particular) ? undefined : particular,
    fit: fitOf(general, problem),
  };
}

/** The solution by each route that applies. */
export const solutionsByRoute = oncePerObject((problem: ClassicalProblem): ClassicalSolution[] =>
  CLASSICAL_ROUTES.map((route) => solveClassical(problem, route)).filter(
    (each): each is ClassicalSolution => !isRefusal(each),
  ),
);
