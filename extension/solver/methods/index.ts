import type { Ode } from '../../problem/classical/ode';
import { constant } from '../families/curve';
import { solveFirstOrder } from './first-order';
import type { ClassicalRoute, General } from './method';
import { byReduction } from './reduction';

/** By the route that is wanted, or by the simplest that applies. Undefined if none does. */
export function generalSolution(ode: Ode, wanted?: ClassicalRoute): General | undefined {
  if (ode.order === 1) return solveFirstOrder(ode, constant(1), wanted);
  return !wanted || wanted === 'reduction' ? byReduction(ode, generalSolution) : undefined;
}
