// Linearity: 1/P(D) acts on each term of the forcing by itself, and each term takes its own route.
import { folded } from './decimals';
import { isRefusal } from '../latex/refusal';
import { guard } from '../equation/guard';
import { oncePerObject } from '../algebra/once-per-object';
import { spellOut } from '../algebra/numbers/substitution';
import { Func } from '../algebra/functions/func';
import { degreeOf, fromMode, oscillates, plainMode, toModes, type Mode } from '../algebra/functions/modes';
import { Polynomial } from '../algebra/polynomials/polynomial';
import type { Problem } from '../problem/problem';
import { complexRoute } from './routes/complex';
import { furtherResponses, inClosedForm, wholeByVariation, type Quadratures, type Response } from './routes/further';
import { realRoute } from './routes/real';
import { shiftRoute } from './routes/shift';
import { undeterminedRoute } from './routes/undetermined';
import { exponentialInput } from './rules/exponential-input';
import { first, type Solution } from './solution';
import type { Worked } from './steps';
import { ensure, howSatisfied } from './verify';

const ROUTES = ['shift', 'exponential-input', 'real', 'complex', 'undetermined'] as const;
type ClosedRoute = (typeof ROUTES)[number];
export type Route = ClosedRoute | Quadratures;

export function isOperatorRoute(name: string | undefined): name is Route {
  return [...ROUTES, 'partial-fractions', 'variation'].some((route) => route === name);
}

interface Way {
  readonly applies: (mode: Mode) => boolean;
  readonly work: (problem: Problem, mode: Mode) => Worked;
}

const WAYS: Record<ClosedRoute, Way> = {
  shift: {
    applies: (mode) => !oscillates(mode),
    work: ({ operator }, mode) => shiftRoute(operator, { ...mode.growth, amplitude: mode.cosine }),
  },
  'exponential-input': {
    applies: (mode) => !oscillates(mode) && degreeOf(mode) === 0,
    work: ({ operator }, mode) => exponentialInput(operator, fromMode(mode), mode.growth.rate),
  },
  real: {
    applies: (mode) => oscillates(mode) && degreeOf(mode) === 0,
    work: ({ operator }, mode) => realRoute(operator, mode),
  },
  complex: { applies: oscillates, work: ({ operator }, mode) => complexRoute(operator, mode) },
  undetermined: { applies: () => true, work: undeterminedRoute },
};

/** The terms of the forcing. A sinusoid stays whole only where both it and the operator are real. */
function splitForcing({ operator, forcing }: Problem): Mode[] {
  const real = (mode: Mode) => operator.expanded.isReal() && mode.cosine.isReal() && mode.sine.isReal();
  return toModes(forcing.closed).flatMap((mode) => (real(mode) ? [mode] : fromMode(mode).terms.map(plainMode)));
}

/** The routes that apply to at least one term, of the equation with constant coefficients that the problem comes down to. */
export function routesFor(solution: Solution): Route[] {
  const { problem, kernel } = solution.inner ?? solution;
  if (problem.unknowns.length > 1) return [];
  const modes = splitForcing(problem);
  const { rest } = problem.forcing;
  const quadratures: Quadratures[] = [
    ...(!rest.isZero() && inClosedForm(problem, kernel, rest, 'partial-fractions')
      ? (['partial-fractions'] as const)
      : []),
    ...(varied(solution.inner ?? solution) ? (['variation'] as const) : []),
  ];
  return [...ROUTES.filter((route) => modes.some(WAYS[route].applies)), ...quadratures];
}

const varied = oncePerObject((solution: Solution) => {
  const found = guard(solution.problem.span, () => wholeByVariation(solution));
  return isRefusal(found) ? undefined : found;
});

/** At resonance, differentiating P is quicker than factoring it, unless the factor is already there. */
function shortestRoute({ operator }: Problem, mode: Mode): ClosedRoute {
  if (oscillates(mode)) return degreeOf(mode) === 0 ? 'real' : 'complex';
  const { rate } = mode.growth;
  const hidden =
    !operator.isProduct &&
    operator.degree > 1 &&
    !rate.isZero() &&
    operator.divideOut(Polynomial.withRoot(rate)).multiplicity > 0;
  return hidden && degreeOf(mode) === 0 ? 'exponential-input' : 'shift';
}

/** Each term by the route asked for, where that applies to it, and else by its shortest. */
function termByTerm({ problem, kernel }: Solution, wanted?: Route): Response[] {
  const closed = splitForcing(problem).map((mode): Response => {
    const route = ROUTES.find((each) => each === wanted && WAYS[each].applies(mode)) ?? shortestRoute(problem, mode);
    const { steps, value } = WAYS[route].work(problem, mode);
    return { steps, value: Func.of(value), forcing: Func.of(fromMode(mode)) };
  });
  return [...closed, ...furtherResponses(problem, kernel)];
}

/** Variation of parameters is the default for tan x and the like, where partial fractions would need complex integrals. */
export function derive(solution: Solution, wanted?: Route): Response[] {
  const { problem, particular } = solution;
  const isVaried = wanted
    ? wanted === 'variation'
    : !problem.forcing.rest.isZero() && problem.operator.degree > 1 && !!problem.equation;
  const whole = isVaried ? varied(solution) : undefined;
  const terms = whole ? [whole] : termByTerm(solution, wanted);
  const gap = folded(Func.sum(terms.map(({ value }) => value)).sub(first(particular))).mapScalars(spellOut);
  // Two routes may write one logarithm differently, and so differ by a term of the kernel.
  ensure(
    gap.equals(Func.ZERO) || (!problem.forcing.onlyClosed && !!howSatisfied(problem, [[gap]], [])),
    problem,
    'The derivation',
  );
  return terms;
}
