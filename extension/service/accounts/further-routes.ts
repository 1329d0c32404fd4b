// The routes that work a problem out afresh, beside the method that gave its answers.
import { ifAffordable } from '../../algebra/budget';
import { oncePerObject } from '../../algebra/once-per-object';
import type { Equation } from '../../equation/equation';
import { guard } from '../../equation/guard';
import { isRefusal } from '../../latex/refusal';
import type { Span } from '../../latex/span';
import { asClassical, type ClassicalProblem } from '../../problem/classical';
import { SymPen } from '../../render/classical/pen';
import { eigenvectorSections } from '../../render/routes/eigenvectors';
import { laplaceSections } from '../../render/routes/laplace';
import { seriesSections } from '../../render/routes/series';
import { exactPen, type Section } from '../../render/steps/sections';
import type { Style } from '../../render/style';
import { byLaplace } from '../../solver/laplace';
import { bySeries } from '../../solver/series';
import type { Solution } from '../../solver/solution';
import { byEigenvectors } from '../../solver/solve';
import type { Route } from './account';

/** Each route that applies, with a way to put it into words. */
export type Tellings = ReadonlyMap<Route, () => Section[]>;

const MOST_WORK = 1_000_000;

/** A route that meets an obstacle, or takes too long, does not apply. */
function ifPossible<T>(span: Span, work: () => T | undefined): T | undefined {
  const found = guard(span, () => ifAffordable(MOST_WORK, work));
  return isRefusal(found) ? undefined : found;
}

export const seriesOf = oncePerObject((problem: ClassicalProblem) => ifPossible(problem.span, () => bySeries(problem)));
export const eigenvectorsOf = oncePerObject((solution: Solution) =>
  ifPossible(solution.problem.span, () => byEigenvectors(solution)),
);

export function seriesTelling(problem: ClassicalProblem | undefined, style: Style): Tellings {
  const series = problem && seriesOf(problem);
  return new Map(series ? [['series', () => seriesSections(series, new SymPen(series.problem, style))]] : []);
}

const singly = (equation?: Equation) => (equation?.unknowns.length === 1 ? asClassical(equation) : undefined);

export function linearTellings(solution: Solution, constants: readonly string[], style: Style): Tellings {
  const { problem } = solution;
  const tellings = new Map<Route, () => Section[]>();
  const [transformed, eigen] = [
    ifPossible(problem.span, () => byLaplace(solution, constants)),
    eigenvectorsOf(solution),
  ];
  if (transformed) tellings.set('laplace', () => laplaceSections(problem, transformed, exactPen(style)));
  if (eigen) tellings.set('eigenvectors', () => eigenvectorSections(eigen.solution, eigen.system, exactPen(style)));
  return new Map([...tellings, ...seriesTelling(singly(problem.equation), style)]);
}
