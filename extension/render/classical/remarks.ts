// What is said beside the answers of the classical methods.
import { withTypical } from '../../algebra/symbolic/approximate';
import { distinctBy } from '../../algebra/collections';
import { has, holdsIntegral, type Sym } from '../../algebra/symbolic/sym';
import { freeLetters } from '../../algebra/symbolic/zero';
import type { Prose } from '../../document/model';
import { isRefusal } from '../../latex/refusal';
import type { ClassicalSolution } from '../../solver/classical';
import { gapOf, type Curve } from '../../solver/families/curve';
import { parametersIn } from '../../solver/families/draws';
import { premisesOf, signedIn } from '../../solver/families/premises';
import { integralsIn } from '../../solver/methods/steps';
import type { Answer } from '../answers';
import { listed, prose } from '../prose';
import { statedLatex } from '../relation';
import { intervalLatex } from './answers';
import type { SymPen } from './pen';

function fittedOf({ fit }: ClassicalSolution) {
  return isRefusal(fit) ? undefined : fit;
}

function curvesOf(solution: ClassicalSolution, kind: Answer['kind']): Curve[] {
  return [...solution.families, ...solution.singular, ...(kind === 'fitted' ? (fittedOf(solution)?.curves ?? []) : [])];
}

const sidesIn = (curves: readonly Curve[]) => curves.flatMap(({ left, right }) => [left, right]);

/** The letters that are taken for constants, in order of appearance. */
export function parameterNames({
  problem: { ode, conditions, letters },
}: Pick<ClassicalSolution, 'problem'>): string[] {
  const used = parametersIn(
    ode.residual,
    ...conditions.flatMap(({ terms, value }) => [value, ...terms.flatMap(({ at, weight }) => [at, weight])]),
  );
  return [...letters.keys()].filter((name) => used.some(({ key }) => key === name));
}

/** Everything that one kind of answer relies on. */
export function classicalAssumptions(
  solution: ClassicalSolution,
  pen: SymPen,
  kind: Answer['kind'] = 'fitted',
): string[] {
  const { problem } = solution;
  const names = parameterNames(solution).filter((name) => !problem.given.has(name));
  if (names.length === 0) return statedLatex(problem, pen.style);
  const curves = curvesOf(solution, kind);
  const fit = kind === 'fitted' ? fittedOf(solution) : undefined;
  const signed = [...withTypical(solution.typical, () => signedIn(curves, problem.ode)), ...(fit?.signed ?? [])].map(
    ({ key }) => key,
  );
  const premises = premisesOf(
    [...sidesIn(curves), ...integralsIn(solution.steps)],
    (value) => value.letters.length > 0 && freeLetters(value).length === 0,
  );
  const nonzero = premises.flatMap(({ value }) =>
    value.kind === 'letter' && !signed.includes(value.key) ? value.key : [],
  );
  const list = (chosen: readonly string[], sign: string) => {
    const own = names.filter((name) => chosen.includes(name));
    return own.length > 0 ? [`${own.map((name) => pen.name(name)).join(', ')} ${sign} 0`] : [];
  };
  const all = [
    ...list(signed, '>'),
    ...list(nonzero, '\\ne'),
    ...statedLatex(problem, pen.style),
    ...premises.flatMap(({ value, sign }) => (value.kind === 'letter' ? [] : pen.inequality(value, sign))),
  ];
  return distinctBy(all, (latex) => [...latex.replace(/[<> ]/g, '')].sort().join(''));
}

/** What the roots and logarithms of the variable need, for an answer that has no interval of its own. */
export function classicalDomain(solution: ClassicalSolution, pen: SymPen, kind?: Answer['kind']): string[] {
  const { x } = solution.problem.ode;
  const fit = fittedOf(solution);
  if (kind === 'fitted' && fit?.intervals[0]) return [];
  const isOfVariable = (value: Sym) => has(value, x) && freeLetters(value).length === 1;
  const [first = [], ...others] = (kind === 'fitted' ? (fit?.curves ?? []) : solution.families).map((curve) =>
    premisesOf(sidesIn([curve]), isOfVariable).flatMap(({ value, sign }) =>
      sign === '>' ? pen.inequality(value, sign) : [],
    ),
  );
  return first.filter((premise) => others.every((own) => own.includes(premise)));
}

export function classicalFitRemark(solution: ClassicalSolution, pen: SymPen): Prose {
  const { fit, problem, isLinear } = solution;
  if (!fit) return [];
  if (isRefusal(fit)) return [`The conditions are not used. ${fit.message}`];
  const {
    curves,
    free,
    intervals: [interval],
  } = fit;
  const staying = free.length === 1 ? 'one constant stays free' : `${free.length} constants stay free`;
  if (curves.length === 0)
    return [
      isLinear && problem.ode.order > 1
        ? 'No solution meets the conditions.'
        : `No solution was found that meets the conditions.${fit.isSingular ? ' The equation is singular there.' : ''}`,
    ];
  if (free.length > 0)
    return [
      problem.conditions.length < problem.ode.order
        ? `There are too few conditions to fix a solution: ${staying}.`
        : `Infinitely many solutions meet the conditions: ${staying}.`,
    ];
  if (curves.length > 1)
    return [
      'The solution is not unique: each of these meets the conditions, and others may be pieced together from them.',
    ];
  if (fit.isSingular)
    return ['The theorem on uniqueness does not apply at this point, so there may be other solutions.'];
  if (!interval) return [];
  const x = problem.variable.latex;
  return (interval.from ?? interval.to)
    ? prose`The solution that meets the conditions holds for ${intervalLatex(interval, pen)}.`
    : prose`The solution that meets the conditions holds for all ${x}.`;
}

/** Where the general solution holds, whether it is left as an integral, and how it was checked if not exactly. */
export function classicalReach(solution: ClassicalSolution, pen: SymPen): Prose[] {
  const domain = distinctBy(classicalDomain(solution, pen), (each) => each);
  const curves = curvesOf(solution, 'fitted');
  return [
    domain.length > 0 ? prose`The general solution is for an interval where ${listed(domain)}.` : [],
    curves.some((curve) => holdsIntegral(gapOf(curve)))
      ? ['No closed form was found for the integral. The formula holds as far as its integrand is defined.']
      : [],
    curves.some(({ isSampled }) => isSampled)
      ? ['The solution was checked numerically, to 35 digits, and not exactly.']
      : [],
  ];
}
