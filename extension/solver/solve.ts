import { eigensystemOf, type Eigensystem } from './eigenvectors';
import { Func, withOrder } from '../algebra/functions/func';
import { guard } from '../equation/guard';
import { refusal, type Refusal } from '../latex/refusal';
import { rightSides } from '../problem/kinds';
import type { Problem, ProblemOf } from '../problem/problem';
import { fitConditions } from './fit';
import { solveConstant } from './reductions/constant';
import { solveEuler } from './reductions/euler';
import { solveSystem } from './reductions/system';
import type { Found, Solution } from './solution';
import { ensure, howSatisfied } from './verify';

/** How each kind of problem is solved, without its conditions. */
const SOLVERS: { readonly [K in Problem['kind']]: (problem: ProblemOf<K>) => Solution } = {
  constant: solveConstant,
  euler: (problem) => checked(problem, solveEuler(problem)),
  system: (problem) => checked(problem, solveSystem(problem)),
};

/** What a reduction finds is put back into the equations as they were typed. */
function checked(problem: Problem, found: Found): Solution {
  const { operator } = problem;
  const { particular, basis, kernel } = found;
  ensure(kernel.unwritten.length > 0 || basis.length === operator.degree, problem, 'The general solution');
  const zero = particular.map(() => Func.ZERO);
  return {
    ...found,
    problem,
    checked: howSatisfied(problem, [particular, ...basis], [rightSides(problem), ...basis.map(() => zero)]),
  };
}

function withFit(solution: Solution): Solution {
  const { problem } = solution;
  if (problem.conditions.length === 0) return { fit: problem.unreadConditions, ...solution };
  const fit =
    solution.kernel.unwritten.length > 0
      ? refusal('conditions', 'The conditions cannot be met without the roots of the operator.', problem.span)
      : guard(problem.span, () => fitConditions(solution));
  return { fit, ...solution };
}

export function solve(problem: Problem): Solution | Refusal {
  return guard(problem.span, () =>
    withOrder(problem.positives, () => withFit((SOLVERS[problem.kind] as (problem: Problem) => Solution)(problem))),
  );
}

/** The same system, with the solutions that its eigenvectors give. They are put back into it like any others. */
export function byEigenvectors({
  problem,
  kernel,
  particular,
}: Solution): { system: Eigensystem; solution: Solution } | undefined {
  const system = problem.kind === 'system' ? eigensystemOf(problem, kernel) : undefined;
  const basis = system?.spaces.flatMap((space) => space.basis);
  return (
    system &&
    basis && { system, solution: withFit({ ...checked(problem, { particular, basis, kernel }), inVectors: true }) }
  );
}
