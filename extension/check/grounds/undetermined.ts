// An answer that fails for generic values of its letters may hold for some: it is then a trial form or a special case.
import { number, substituted, type Expression } from '../../algebra/numeric/expression';
import { leastSquares } from '../../algebra/numeric/fitting';
import { orderIn } from '../../algebra/numeric/order';
import { residualOf } from '../../equation/numeric';
import { mentions } from '../../equation/scope';
import { summandsOf, type Node } from '../../latex/tree';
import { replaced } from '../repairs/sites';
import { ANYWHERE, type Sample } from '../trials/samples';
import { isClosed, sizeOf, type Fixed, type Trial } from '../trials/trial';

const POINTS = [0.37, 0.81, 1.43, 0.13, 1.07, 0.59, 1.91, 0.23, 2.3, 0.71, 1.23, 1.63];
const MOST_LETTERS = 10;

/** Values of some symbols for which the equation holds, and any `extra` expressions are zero, with the other letters generic. */
export function fitted(
  trial: Trial,
  names: readonly string[],
  start: readonly number[],
  extra: readonly Expression[] = [],
): Fixed | undefined {
  const [base] = trial.samples;
  if (!base || names.length === 0 || names.length > MOST_LETTERS + extra.length) return undefined;
  const fixedBy = (values: readonly number[]): Fixed => new Map(names.map((name, k) => [name, values[k] ?? 0]));
  const isUsable = (sample: Sample) =>
    trial.gaps(sample, fixedBy(start)).every((gap) => Number.isFinite(sizeOf(gap)) && gap.scale > 1e-30);
  const points = [
    ...trial.samples.map(({ x }) => x).filter((x) => Math.abs(x) < 6),
    ...POINTS,
    ...POINTS.map((x) => x * base.x),
  ];
  const samples = [...new Set(points)]
    .map((x) => ({ ...base, x }))
    .filter(isUsable)
    .slice(0, names.length + (trial.hasSteps ? 8 : 3));
  const gapsAt = (values: readonly number[]) => [
    ...samples.flatMap((sample) => trial.gaps(sample, fixedBy(values))),
    ...trial.gaps(base, fixedBy(values), extra),
  ];
  const scales = gapsAt(start).map(({ scale }) => scale || 1);
  const values = leastSquares(
    (each) => gapsAt(each).flatMap(({ re, im }, k) => [re / (scales[k] ?? 1), im / (scales[k] ?? 1)]),
    start,
  );
  const holds = gapsAt(values).every((gap, k) => isClosed(gap, 1e-8) || sizeOf(gap) < 1e-11 * (scales[k] ?? 0));
  return holds && samples.length > names.length ? fixedBy(values) : undefined;
}

/** From several starts. `accept` turns down values that make the answer trivial. */
function hasValues(trial: Trial, names: readonly string[], accept: (values: readonly number[]) => boolean): boolean {
  const [base = ANYWHERE] = trial.samples;
  return [1, 3, -1, 0.2].some((factor) => {
    const found = fitted(
      trial,
      names,
      names.map((name) => factor * trial.valueOf(name, base)),
    );
    return !!found && accept([...found.values()]);
  });
}

const noneIsZero = (values: readonly number[]) => values.every((value) => Math.abs(value) > 1e-5);

/** Whether its letters may be coefficients or rates yet to be found. That a term vanishes with its constant shows nothing. */
export function isTrialForm(trial: Trial): boolean {
  const { constants, candidate } = trial;
  if (constants.length === 0 || candidate.form === 'implicit') return false;
  const zeros: Fixed = new Map(constants.map((name) => [name, 0]));
  const holdsWithout = trial.samples.every((sample) => trial.gaps(sample, zeros).every((gap) => isClosed(gap)));
  return hasValues(trial, constants, (values) => !holdsWithout || noneIsZero(values));
}

/** Whether it holds for some values of the equation's parameters: of those that it lacks, or with `any`, of all. */
export function isSpecialCase(trial: Trial, any: boolean): boolean {
  const names = trial.target.parameters.filter(
    (name) => !trial.given.has(name) && (any || !trial.symbols.includes(name)),
  );
  // With L = 0, any function satisfies L[y′] = L[1].
  const leavesEquation = (values: readonly number[]) => {
    const numbers = new Map(
      names.map((name, k) => [name, number(Math.abs(values[k] ?? 0) < 1e-5 ? 0 : (values[k] ?? 0))]),
    );
    return trial.target.residuals.some((residual) =>
      trial.target.equation.unknowns.some(({ name }) => orderIn(substituted(residual, numbers), name) > 0),
    );
  };
  return hasValues(trial, names, (values) => (!any || noneIsZero(values)) && leavesEquation(values));
}

/** Whether it is right for one term of the forcing, or for all but one. */
export function answersPartOfForcing(trial: Trial): boolean {
  const { target } = trial;
  const { sides, scope } = target.equation;
  const [pair, other] = sides;
  const terms =
    pair && !other && !target.isHomogeneousPart
      ? pair.flatMap(summandsOf).filter((term) => !mentions(term, scope.unknowns))
      : [];
  if (!pair || terms.length < 2) return false;
  const zero = ({ span }: Node): Node => ({ kind: 'number', digits: '0', span });
  return terms
    .flatMap((term) => [[term], terms.filter((each) => each !== term)])
    .some((dropped) => {
      const [left = pair[0], right = pair[1]] = replaced(pair, new Map(dropped.map((term) => [term, zero])));
      return trial.with({ target: { ...target, residuals: [residualOf([left, right], scope)] } })?.holds;
    });
}
