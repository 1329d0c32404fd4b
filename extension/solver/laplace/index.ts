// M(D)y = f with values at 0 is M(s)Y = F + the terms of those values. One equation is a system of one.
import { Func, isAfter } from '../../algebra/functions/func';
import { range } from '../../algebra/numbers/integer';
import { Scalar } from '../../algebra/numbers/scalar';
import { spellOut } from '../../algebra/numbers/substitution';
import { fingerprint } from '../../algebra/numeric/vanishing';
import { determinant } from '../../algebra/polynomials/linear-system';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import {
  collected,
  inverted,
  polynomialTransform,
  realFactors,
  times,
  transformOf,
  type Inverted,
  type Transform,
} from '../../algebra/transforms/laplace';
import { isRefusal } from '../../latex/refusal';
import { leftSides } from '../../problem/kinds';
import type { Condition, Problem } from '../../problem/problem';
import { fittedParts } from '../fit';
import { addVectors, type Solution, type Vector } from '../solution';
import { ensure } from '../verify';

export interface Transformed {
  readonly matrix: readonly (readonly Polynomial[])[];
  /** For each unknown, its value and its derivatives at 0. */
  readonly start: readonly (readonly Scalar[])[];
  /** Whether those are the arbitrary constants, since no conditions were given. */
  readonly isGeneral: boolean;
  /** The transform of each right side. */
  readonly forcings: readonly Transform[];
  /** For each unknown, the terms of its transform and their inverses. */
  readonly unknowns: readonly (readonly Inverted[])[];
  /** A part of the one right side that has no transform in the table, and the inverse of 1/P(s) that it is convolved with. */
  readonly convolved?: { readonly integrand: Scalar; readonly transfer: Inverted };
  readonly value: Vector;
}

/** With more arbitrary values than this, the partial fractions are too long to be read. */
const MOST_CONSTANTS = 3;

/** What the values at 0 take from P(s)Y: sᵏY − sᵏ⁻¹y(0) − … − y⁽ᵏ⁻¹⁾(0) for each derivative. */
export function initialTerms(operator: Polynomial, values: readonly Scalar[]): Polynomial {
  return values.reduce((sum, value, order) => sum.add(operator.slice(order + 1).scale(value)), Polynomial.ZERO);
}

/** For each unknown, its values below an order, if each is given at 0 and nothing else is. */
export function valuesAtZero(conditions: readonly Condition[], orders: readonly number[]): Scalar[][] | undefined {
  const start = orders.map((count, unknown) =>
    range(count).flatMap((order) => {
      const own = conditions.find(
        ({ terms: [term, more] }) => !more && term?.unknown === unknown && term.order === order && term.at.isZero(),
      );
      return own?.terms[0] ? own.value.div(own.terms[0].weight) : [];
    }),
  );
  const total = orders.reduce((a, b) => a + b);
  return start.flat().length === total && conditions.length === total && conditions.every(({ limit }) => !limit)
    ? start
    : undefined;
}

/** The same for t > 0, where a step at or before 0 is just 1. */
function afterZero({ closed, rest, jumps, integrals, impulses }: Func): Func {
  const isLater = ({ at }: { at: Scalar }) => isAfter(at, Scalar.ZERO);
  const begun = jumps.filter((jump) => !isLater(jump)).map(({ value }) => value);
  return Func.sum([Func.from({ closed, rest, integrals, impulses, jumps: jumps.filter(isLater) }), ...begun]);
}

export function agree(a: Vector, b: Vector): boolean {
  const gaps = a
    .map((part, k) => afterZero(part.sub(b[k] ?? Func.ZERO).mapScalars(spellOut)))
    .filter((gap) => !gap.equals(Func.ZERO));
  return fingerprint(gaps).every(({ size }) => size.lt('1e-35'));
}

export function startsWith(value: Func, start: readonly Scalar[]): boolean {
  return start.every((given, k) => value.derivative(k).at(Scalar.ZERO).sub(given).vanishes());
}

function systemOf(
  problem: Problem,
): [matrix: readonly (readonly Polynomial[])[], forcings: readonly Func[]] | undefined {
  if (problem.kind === 'system') return [problem.matrix, problem.forcings];
  return problem.kind === 'constant' ? [[[problem.operator.expanded]], [problem.forcing]] : undefined;
}

/**
 * The transform of each unknown. Undefined unless all its values at 0 are given, or there are no conditions and `constants`
 * name them. `left` is a part of the right side that is left out.
 */
export function byCramer(problem: Problem, constants: readonly string[] = [], left = Func.ZERO) {
  const { conditions, positives } = problem;
  const [matrix, sides] = systemOf(problem) ?? [];
  if (!matrix || !sides || !problem.equation) return undefined;
  const orders = matrix.map((_, column) => Math.max(...matrix.map((row) => row[column]?.degree ?? 0)));
  const names = constants.map((name) => Scalar.parameter(name));
  const isGeneral =
    conditions.length === 0 && orders.reduce((a, b) => a + b) === names.length && names.length <= MOST_CONSTANTS;
  const start = isGeneral ? orders.map((count) => names.splice(0, count)) : valuesAtZero(conditions, orders);
  const isSudden =
    conditions.some(({ terms }) => terms.some(({ after }) => after)) &&
    sides.some(({ impulses }) => impulses.length > 0);
  const hasPast = sides.some(({ jumps, impulses }) =>
    [...jumps, ...impulses].some(({ at }) => isAfter(Scalar.ZERO, at)),
  );
  if (!start || isSudden || hasPast) return undefined;
  const forcings = sides.map((side) => transformOf(side.sub(left)));
  const initial = matrix.map((row) =>
    row.flatMap((entry, column) => polynomialTransform(initialTerms(entry, start[column] ?? []))),
  );
  // Values in letters keep their own fraction.
  const isApart = start.flat().some(({ parameters }) => parameters.length > 0);
  const shares = isApart ? [initial, forcings] : [initial.map((terms, k) => [...(forcings[k] ?? []), ...terms])];
  const whole = determinant(matrix, Polynomial.ONE);
  const [bottom, scale] = [realFactors(whole, positives), whole.leading.inverse()];
  // Each cofactor is a determinant with a unit column.
  const cofactor = (row: number, column: number) =>
    determinant(
      matrix.map((entries, k) => entries.with(column, k === row ? Polynomial.ONE : Polynomial.ZERO)),
      Polynomial.ONE,
    ).scale(scale);
  const transforms = matrix.map((_, column) =>
    shares.flatMap((rights) => collected(rights.flatMap((right, row) => times(right, cofactor(row, column), bottom)))),
  );
  return {
    matrix,
    sides,
    start,
    isGeneral,
    forcings,
    transforms,
    transfer: { delay: Scalar.ZERO, top: new Polynomial([scale]), bottom },
  };
}

/** Undefined where the route does not apply. */
export function byLaplace(solution: Solution, constants: readonly string[]): Transformed | undefined {
  const { problem, fit, particular, kernel } = solution;
  if (isRefusal(fit) || (fit && fit.outcome !== 'unique') || kernel.roots.some(({ form }) => form !== 'radicals'))
    return undefined;
  const integrand =
    particular.length === 1 && particular[0]?.integrals[0]?.from.isZero() ? problem.forcing.rest : undefined;
  const found = byCramer(problem, constants, Func.from({ rest: integrand }));
  if (!found) return undefined;
  const unknowns = found.transforms.map((transform) => transform.map((term) => inverted(term, problem.positives)));
  const convolved = integrand && { integrand, transfer: inverted(found.transfer, problem.positives) };
  const convolution = Func.from({
    integrals: convolved
      ? [{ from: Scalar.ZERO, response: convolved.transfer.original, integrand: convolved.integrand }]
      : [],
  });
  const value = unknowns.map((terms) => Func.sum([...terms.map((term) => term.value), convolution]));
  const holds = fit
    ? agree(value, addVectors(fittedParts(fit, value.length).transient, particular))
    : agree(leftSides(problem, value), found.sides.map(lessFirstImpulse));
  ensure(holds, problem, 'The Laplace transform');
  return { ...found, unknowns, convolved, value };
}

/** An impulse at 0 only changes the values that a solution starts from. */
export function lessFirstImpulse(forcing: Func): Func {
  return Func.from({ ...forcing, impulses: forcing.impulses.filter(({ at }) => !at.isZero()) });
}
