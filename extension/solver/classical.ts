// An equation solved by the classical methods: all its solutions, a simple one, and those that meet its conditions.
import { freeLetters } from '../algebra/symbolic/zero';
import { substitute } from '../algebra/symbolic/rewrite';
import { premisesOf } from './families/premises';
import { parametersWith, zeroOf } from './families/parameter-cases';
import { range } from '../algebra/numbers/integer';
import { approximate, withTypical, type Point } from '../algebra/symbolic/approximate';
import { ifAffordable } from '../algebra/budget';
import { oncePerObject } from '../algebra/once-per-object';
import { ifDefined, neg } from '../algebra/symbolic/arithmetic';
import { asLinear, derivative } from '../algebra/symbolic/derivative';
import { within, type Sym, type SymLetter } from '../algebra/symbolic/sym';
import { guard } from '../equation/guard';
import { isRefusal, refusal, type Refusal } from '../latex/refusal';
import type { ClassicalProblem } from '../problem/classical';
import { ordersIn, primed, type Ode } from '../problem/classical/ode';
import { gapOf, isExplicit, type Curve } from './families/curve';
import { parametersIn } from './families/draws';
import { fitTo, startOf } from './families/fit';
import { boundariesOf, intervalOf, type Interval } from './families/interval';
import { simpleMember } from './families/member';
import { generalSolution } from './methods';
import { CLASSICAL_ROUTES, type ClassicalRoute, type Fitted, type General, type Start } from './methods/method';

interface Fit extends Fitted {
  /** One entry for each curve. */
  readonly intervals: readonly (Interval | undefined)[];
  /** The parameters on whose sign the choice of branch or the interval rests. */
  readonly signed: readonly SymLetter[];
  /** Whether the theorem on uniqueness fails at the initial point. */
  readonly isSingular: boolean;
}

export interface ClassicalSolution extends General {
  readonly problem: ClassicalProblem;
  readonly isLinear: boolean;
  /** Values of the parameters for which its formulas are real. */
  readonly typical: Point;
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

function isSingularAt({ residual, x, y, order }: Ode, start: Start | undefined): boolean {
  if (!start) return false;
  const given = start.values.map((value, k) => [primed(y, k).key, approximate(value)] as const);
  const point = { ...Object.fromEntries(given), [x.key]: approximate(start.at) };
  const slopes = range(order + 1).map((k) => approximate(derivative(residual, primed(y, k)), point));
  return slopes.at(-1) === 0 || !slopes.every(Number.isFinite);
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
    return { ...fitted, intervals, signed, isSingular: isSingularAt(ode, startOf(conditions, ode.order)) };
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

function solveFor(problem: ClassicalProblem, typical: Point, route?: ClassicalRoute): ClassicalSolution | Refusal {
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
    typical,
    isLinear: isLinear(ode),
    particular: isRefusal(particular) ? undefined : particular,
    fit: fitOf(general, problem),
  };
}

export function solveClassical(problem: ClassicalProblem, route?: ClassicalRoute): ClassicalSolution | Refusal {
  const typical = parametersWith(problem.stated) ?? {};
  return withTypical(typical, () => solveFor(problem, typical, route));
}

export interface ParameterCase {
  /** Zero in this case, or else positive. */
  readonly value: Sym;
  readonly isZero: boolean;
  readonly solution: ClassicalSolution;
}

/** The other cases of a general solution that has a root of one expression in the parameters, as in harvesting. */
export const parameterCases = oncePerObject(({ problem, families }: ClassicalSolution): ParameterCase[] => {
  const { ode, stated, conditions, span } = problem;
  const isFixed = (value: Sym) => value.letters.length > 0 && freeLetters(value).length === 0;
  const [premise, more] = premisesOf(families.map(gapOf), isFixed).filter(({ sign }) => sign === '>');
  if (!premise || more || stated.length > 0 || within(ode.residual).some(({ key }) => key === premise.value.key))
    return [];
  const [value, zero] = [premise.value, zeroOf(premise.value)];
  const there = (part: Sym) => (zero ? substitute(part, ...zero) : part);
  const critical = () => ({
    ...problem,
    ode: { ...ode, residual: there(ode.residual) },
    conditions: conditions.map((condition) => ({ ...condition, value: there(condition.value) })),
  });
  const solutions = [
    parametersWith([neg(value)]) && solveClassical({ ...problem, stated: [neg(value)] }),
    zero && guard(span, () => solveClassical(critical())),
  ];
  return solutions.flatMap((solution, k) =>
    solution && !isRefusal(solution) ? [{ value: k === 0 ? neg(value) : value, isZero: k > 0, solution }] : [],
  );
});

/** The solution by each route that applies. */
export const solutionsByRoute = oncePerObject((problem: ClassicalProblem): ClassicalSolution[] =>
  CLASSICAL_ROUTES.map((route) => solveClassical(problem, route)).filter(
    (each): each is ClassicalSolution => !isRefusal(each),
  ),
);
