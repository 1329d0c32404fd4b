// Each kind of reading, solved by its own solver.
import { integralAccount, periodicAccount, transformAccount } from './transforms';
import { type Posable } from '../../problem/find';
import { withSpectrum } from './spectrum';
import { seriesAccount } from './series';
import { seriesOf } from './further-routes';
import { routesFor } from '../../solver/derive';
import { arbitraryFunctionsOf, parametersOf } from '../../problem/kinds';
import { oncePerObject } from '../../algebra/once-per-object';
import { holdsIntegral } from '../../algebra/symbolic/sym';
import { budgeted } from '../../equation/guard';
import { isRefusal, type Refusal } from '../../latex/refusal';
import { asClassical, type ClassicalProblem } from '../../problem/classical';
import type { Problem } from '../../problem/problem';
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
  budgeted(problem.span, () => {
    if (problem.kind === 'classical') return solveClassical(problem);
    const solution = solve(problem);
    return (
      byOtherMeans(problem, solution) ?? (isRefusal(solution) ? solution : { solution, cases: findCases(solution) })
    );
  }),
);

/** With `orSeries`, an equation that has no closed form is given its series. Without, its refusal names that route. */
export function accountOf(reading: Posable, look: Look, orSeries = false): Account | Refusal {
  return budgeted(reading.span, () => {
    if (reading.kind === 'expression') return expressionAccount(reading, look);
    if (reading.kind === 'transform') return transformAccount(reading, look);
    if (reading.kind === 'integral') return integralAccount(reading, look);
    if (reading.kind === 'periodic') return periodicAccount(reading, look);
    const found = solveOnce(reading);
    if (!isRefusal(found))
      return 'families' in found ? classicalAccount(found, look) : withSpectrum(new LinearAccount(found, look));
    const series = reading.kind === 'classical' ? seriesOf(reading) : undefined;
    if (!series) return found;
    return orSeries
      ? seriesAccount(series, look)
      : { ...found, message: `${found.message} The series route gives its first terms.` };
  });
}
