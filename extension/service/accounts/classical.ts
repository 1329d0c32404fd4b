import { seriesTelling } from './further-routes';
import { equationOf } from '../../render/answers';
import { displayed, prose } from '../../render/prose';
import { isRefusal, refusal } from '../../latex/refusal';
import { classicalDrawing } from '../../plot/exact/classical';
import { classicalAnswers } from '../../render/classical/answers';
import { classicalDerivation } from '../../render/classical/derivation';
import { SymPen } from '../../render/classical/pen';
import {
  classicalAssumptions,
  classicalDomain,
  classicalFitRemark,
  classicalReach,
  parameterNames,
} from '../../render/classical/remarks';
import { constantNames } from '../../render/names';
import { premiseRemark } from '../../render/remarks';
import { plainStyle, type Look } from '../../render/style';
import { parameterCases, solutionsByRoute, type ClassicalSolution } from '../../solver/classical';
import { NO_FIT, PLAIN, type Account } from './account';

export function classicalAccount(solution: ClassicalSolution, look: Look): Account {
  const { problem, fit, isLinear } = solution;
  const style = plainStyle(problem, look);
  const pen = new SymPen(problem, style);
  let assumptions: string[] | undefined;
  const all = () => (assumptions ??= classicalAssumptions(solution, pen));
  const specialCases = () =>
    parameterCases(solution).map(({ value, isZero, solution: own }) => ({
      condition: pen.inequality(value, isZero ? '=' : '>'),
      answers: classicalAnswers(own, pen),
    }));
  return {
    ...PLAIN,
    specialCases,
    caseNotes: ({ kind }) =>
      specialCases().flatMap(({ condition, answers }) =>
        answers
          .filter((own) => own.kind === kind && kind !== 'particular')
          .map((own) => prose`If ${condition}, ${displayed(equationOf(own))}.`),
      ),
    style,
    answers: classicalAnswers(solution, pen),
    constants: constantNames(problem.ode.order, style),
    isNonlinear: !isLinear,
    assumptions: (kind = 'fitted') => (kind === 'fitted' ? all() : classicalAssumptions(solution, pen, kind)),
    approach: () => ({
      kind: isLinear ? 'linear equation with variable coefficients' : 'nonlinear equation',
      route: solution.route,
    }),
    domain: (kind) => classicalDomain(solution, pen, kind),
    remarks: () => [
      premiseRemark(parameterNames(solution), all(), style),
      classicalFitRemark(solution, pen),
      ...classicalReach(solution, pen),
    ],
    routes: () => [...solutionsByRoute(problem).map(({ route }) => route), ...seriesTelling(problem, style).keys()],
    derivation: (route) =>
      (route === 'series' && seriesTelling(problem, style).get(route)?.()) ||
      classicalDerivation(
        (route && route !== solution.route && solutionsByRoute(problem).find((each) => each.route === route)) ||
          solution,
        pen,
      ),
    missing: (kind) => {
      if (kind !== 'fitted')
        return refusal('unsupported', 'No simple solution was found. Insert the general one.', problem.span);
      return !fit || isRefusal(fit)
        ? fit
        : refusal('conditions', isLinear ? NO_FIT : 'No solution was found that meets these conditions.', problem.span);
    },
    drawing: (values) => classicalDrawing(solution, values, pen),
  };
}
