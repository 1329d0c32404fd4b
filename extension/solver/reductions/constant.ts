import { folded } from '../decimals';
import { Func } from '../../algebra/functions/func';
import type { ConstantProblem } from '../../problem/problem';
import { basisOf, findKernel, type Kernel } from '../kernel';
import { particularSolution } from '../particular';
import { furtherResponses } from '../routes/further';
import type { Solution } from '../solution';
import { ensure, howSatisfied, satisfies, spansKernel } from '../verify';

const NO_KERNEL: Kernel = { factors: [], roots: [], unwritten: [] };

/**
 * One equation with constant coefficients, without its conditions. The other kinds of problem reduce to this. A caller that
 * puts the result back into its own equations may spare the slow check of steps, impulses and integrals by `isStage`.
 */
export function solveConstant(problem: ConstantProblem, isStage = false): Solution {
  const { operator, forcing } = problem;
  const closed = particularSolution(operator, forcing.closed);
  ensure(satisfies(operator, closed, forcing.closed), problem, 'The particular solution');
  const kernel = problem.equation ? findKernel(problem) : NO_KERNEL;
  ensure(kernel === NO_KERNEL || spansKernel(problem, kernel), problem, 'The homogeneous solution');
  const further = folded(Func.sum(furtherResponses(problem, kernel).map(({ value }) => value)));
  const checked = forcing.onlyClosed
    ? 'exactly'
    : isStage
      ? 'later'
      : howSatisfied(problem, [[further]], [[forcing.further]]);
  const basis = kernel.unwritten.length > 0 ? [] : basisOf(kernel).map((member) => [Func.of(member)]);
  return { problem, kernel, basis, particular: [Func.of(closed).add(further)], checked };
}
