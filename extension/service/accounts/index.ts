// Each kind of reading, solved by its own solver.
import { routesFor } from '../../solver/derive';
import { arbitraryFunctionsOf, parametersOf } from '../../problem/kinds';
import { oncePerObject } from '../../algebra/once-per-object';
import { holdsIntegral } from '../../algebra/symbolic/sym';
import { guard } from '../../equation/guard';
import { isRefusal, type Refusal } from '../../latex/refusal';
import { asClassical, type ClassicalProblem } from '../../problem/classical';
import type { OperatorExpression, Problem } from '../../problem/problem';
import type { Look } from '../../render/style';
import { findCases } from '../../solver/cases';
import { solveClassical, type ClassicalSolution } from '../../solver/classical';
import { gapOf } from '../../solver/families/curve';
import type { Solution } from '../../solver/solution';
import { solve } from '../../solver/solve';
import type { Account } from './account';
import { classicalAccount } from './classical';
import { expressionAccount } from './expression';
import { LinearAccount, type Solved } from './linear';

/** Whether the operator method has only an integral to show. Its closed form may have an arcsine or erf. */
function isLeftAsIntegral(solution: Solution): boolean {
  const { particular, problem } = solution;
  return (
    particular.some(({ integrals }) => integrals.length > 0) &&
    parametersOf(problem).length + arbitraryFunctionsOf(problem).length + routesFor(solution).length === 0
  );
}

/** For such an integral, and for a Cauchy-Euler equation whose integrals are beyond the operator method. */
function byOtherMeans({ equation, kind }: Problem, solution: Solution | Refusal): ClassicalSolution | undefined {
  const isLeft = isRefusal(solution) ? kind === 'euler' && solution.code !== 'limit' : isLeftAsIntegral(solution);
  const problem = isLeft && equation ? asClassical(equation) : undefined;
  const found = problem && solveClassical(problem);
  if (!found || isRefusal(found)) return undefined;
  return isRefusal(solution) || !found.families.some((curve) => holdsIntegral(gapOf(curve))) ? found : undefined;
}

const solveOnce = oncePerObject((problem: Problem | ClassicalProblem): Solved | ClassicalSolution | Refusal =>
  guard(problem.span, () => {
    if (problem.kind === 'classical') return solveClassical(problem);
    const solution = solve(problem);
    return (
      byOtherMeans(problem, solution) ?? (isRefusal(solution) ? solution : { solution, cases: findCases(solution) })
    );
  }),
);

export function accountOf(reading: Problem | ClassicalProblem | OperatorExpression, look: Look): Account | Refusal {
  return guard(reading.span, () => {
    if (reading.kind === 'expression') return expressionAccount(reading, look);
    const found = solveOnce(reading);
    return isRefusal(found)
      ? found
      : 'families' in found
        ? classicalAccount(found, look)
        : new LinearAccount(found, look);
  });
}
