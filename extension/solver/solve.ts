import { Func } from '../algebra/functions/func';
import { refusal, type Refusal } from '../latex/refusal';
import { guard } from '../equation/guard';
import { rightSides, type Problem } from '../problem/problem';
import { fitConditions } from './fit';
import { solveConstant } from './reductions/constant';
import { solveEuler } from './reductions/euler';
import { solveSystem } from './reductions/system';
import type { Solution } from './solution';
import { ensure, howSatisfied } from './verify';

/** What a reduction finds is put back into the equations as they were typed. */
function withoutConditions(problem: Problem): Solution {
  const { euler, system, operator } = problem;
  const found = euler ? solveEuler(problem, euler) : system && solveSystem(problem, system);
  if (!found) return solveConstant(problem);
  const { particular, basis, kernel } = found;
  ensure(kernel.unwritten.length > 0 || basis.length === operator.degree, problem, 'The general solution');
  const zero = particular.map(() => Func.ZERO);
  return {
    ...found,
    problem,
    checked: howSatisfied(problem, [particular, ...basis], [rightSides(problem), ...basis.map(() => zero)]),
  };
}

export function solve(problem: Problem): Solution | Refusal {
  return guard(problem.span, () => {
    const solution = withoutConditions(problem);
    if (problem.conditions.length === 0) return { fit: problem.unreadConditions, ...solution };
    const fit =
      solution.kernel.unwritten.length > 0
        ? refusal('conditions', 'The conditions cannot be met without the roots of the operator.', problem.span)
        : guard(problem.span, () => fitConditions(solution));
    return { fit, ...solution };
  });
}
