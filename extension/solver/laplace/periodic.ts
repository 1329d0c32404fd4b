// With F the transform of one period, Y = (the terms of the values at 0 + F/(1 − e^{−Ts}))/P. The geometric series
// makes the solution a sum of delayed copies of the response to that period.
import { Func } from '../../algebra/functions/func';
import { Scalar } from '../../algebra/numbers/scalar';
import {
  collected,
  inverted,
  polynomialTransform,
  times,
  type Inverted,
  type Transform,
} from '../../algebra/transforms/laplace';
import { PERIODIC } from '../../equation/ranges';
import { refuse } from '../../latex/refusal';
import type { PeriodicProblem } from '../../problem/transforms/periodic';
import { ensure } from '../verify';
import { agree, byCramer, initialTerms, startsWith } from '.';

/** Some terms of a transform, and the function that they go back to. */
export interface Share {
  readonly terms: readonly Inverted[];
  readonly value: Func;
}

export interface PeriodicSolution {
  readonly problem: PeriodicProblem;
  readonly start: readonly Scalar[];
  readonly isGeneral: boolean;
  /** The transform of the first period. */
  readonly forcing: Transform;
  /** What the values at 0 give, and what that period gives from rest. */
  readonly free: Share;
  readonly response: Share;
}

export function solvePeriodic(problem: PeriodicProblem, constants: readonly string[]): PeriodicSolution {
  const { once, positives, span } = problem;
  const {
    start: [start = []],
    forcings: [forcing = []],
    isGeneral,
    transfer,
  } = byCramer(once, constants) ?? refuse('unsupported', PERIODIC, span);
  const operator = once.operator.expanded;
  const shareOf = (right: Transform, values: readonly Scalar[], side: Func): Share => {
    const terms = collected(times(right, transfer.top, transfer.bottom)).map((term) => inverted(term, positives));
    const value = Func.sum(terms.map((term) => term.value));
    ensure(startsWith(value, values) && agree([value.under(operator)], [side]), problem, 'The solution');
    return { terms, value };
  };
  const free = shareOf(polynomialTransform(initialTerms(operator, start)), start, Func.ZERO);
  return {
    problem,
    start,
    isGeneral,
    forcing,
    free,
    response: shareOf(
      forcing,
      start.map(() => Scalar.ZERO),
      once.forcing,
    ),
  };
}
