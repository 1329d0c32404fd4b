// Each kind of reading, solved by its own solver.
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

/** The operator method leaves an integral where its closed form has an arcsine or erf. */
function inClosedForm({ problem: { equation, forcing }, particular }: Solution): ClassicalSolution | undefined {
  const isLeft = equation && forcing.integrals.length === 0 && particular.some(({ integrals }) => integrals.length > 0);
  const problem = isLeft ? asClassical(equation) : undefined;
  const found = problem && solveClassical(problem);
  return !found || isRefusal(found) || found.families.some((curve) => holdsIntegral(gapOf(curve))) ? undefined : found;
}

const solveOnce = oncePerObject((problem: Problem | ClassicalProblem): Solved | ClassicalSolution | Refusal =>
  guard(problem.span, () => {
    if (problem.kind === 'classical') return solveClassical(problem);
    const solution = solve(problem);
    return isRefusal(solution) ? solution : (inClosedForm(solution) ?? { solution, cases: findCases(solution) });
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
