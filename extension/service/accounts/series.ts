import { refusal } from '../../latex/refusal';
import { SymPen } from '../../render/classical/pen';
import { parameterNames } from '../../render/classical/remarks';
import { constantNames } from '../../render/names';
import { statedLatex } from '../../render/relation';
import { premiseRemark } from '../../render/remarks';
import { seriesAnswers, seriesRemarks, seriesSections } from '../../render/routes/series';
import { plainStyle, type Look } from '../../render/style';
import type { SeriesSolution } from '../../solver/series';
import { PLAIN, type Account } from './account';

/** For an equation with no closed form. */
export function seriesAccount(solution: SeriesSolution, look: Look): Account {
  const { problem } = solution;
  const style = plainStyle(problem, look);
  const pen = new SymPen(problem, style);
  const stated = statedLatex(problem, style);
  return {
    ...PLAIN,
    style,
    answers: seriesAnswers(solution, pen),
    constants: constantNames(problem.ode.order, style),
    assumptions: () => stated,
    approach: () => ({ kind: 'linear equation with variable coefficients', route: 'series' }),
    domain: () => [],
    remarks: () => [
      ['No closed form was found.'],
      ...seriesRemarks(solution, pen),
      premiseRemark(parameterNames(solution), stated, style),
    ],
    routes: () => ['series'],
    derivation: () => seriesSections(solution, pen),
    missing: () =>
      problem.conditions.length > 0
        ? refusal('conditions', 'A series takes initial values at an ordinary point.', problem.span)
        : undefined,
  };
}
