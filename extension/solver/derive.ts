// Linearity: 1/P(D) acts on each term of the forcing by itself, and each term takes its own route.
import { ExpPolynomial } from '../algebra/exp-polynomial';
import { degreeOf, fromMode, oscillates, plainMode, toModes, type Mode } from '../algebra/modes';
import { Polynomial } from '../algebra/polynomial';
import type { Problem } from '../problem/problem';
import { complexRoute } from './routes/complex';
import { realRoute } from './routes/real';
import { shiftRoute } from './routes/shift';
import { undeterminedRoute } from './routes/undetermined';
import { exponentialInput } from './rules/exponential-input';
import type { Solution } from './solve';
import type { Worked } from './steps';
import { ensure } from './verify';

export const ROUTES = ['shift', 'exponential-input', 'real', 'complex', 'undetermined'] as const;
export type Route = (typeof ROUTES)[number];

interface Way {
  readonly applies: (mode: Mode) => boolean;
  readonly work: (problem: Problem, mode: Mode) => Worked;
}

const WAYS: Record<Route, Way> = {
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
  return toModes(forcing).flatMap((mode) => (real(mode) ? [mode] : fromMode(mode).terms.map(plainMode)));
}

/** The routes that apply to at least one term. */
export function routesFor(problem: Problem): Route[] {
  const modes = splitForcing(problem);
  return ROUTES.filter((route) => modes.some(WAYS[route].applies));
}

/** At resonance, differentiating P is quicker than factoring it, unless the factor is already there. */
function shortestRoute({ operator }: Problem, mode: Mode): Route {
  if (oscillates(mode)) return degreeOf(mode) === 0 ? 'real' : 'complex';
  const { rate } = mode.growth;
  const hidden =
    !operator.isProduct &&
    operator.degree > 1 &&
    !rate.isZero() &&
    operator.divideOut(Polynomial.withRoot(rate)).multiplicity > 0;
  return hidden && degreeOf(mode) === 0 ? 'exponential-input' : 'shift';
}

export interface TermDerivation extends Worked {
  readonly forcing: ExpPolynomial;
  readonly route: Route;
}

/** Each term by the route asked for, where that applies to it, and else by its shortest. */
export function derive({ problem, particular }: Solution, wanted?: Route): TermDerivation[] {
  const terms = splitForcing(problem).map((mode) => {
    const route = wanted && WAYS[wanted].applies(mode) ? wanted : shortestRoute(problem, mode);
    return { ...WAYS[route].work(problem, mode), forcing: fromMode(mode), route };
  });
  ensure(ExpPolynomial.sum(terms.map(({ value }) => value)).equals(particular), problem, 'The derivation');
  return terms;
}
