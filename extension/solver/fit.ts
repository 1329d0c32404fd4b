// Conditions are linear equations in the constants of the general solution.
import { Real } from '../algebra/numeric/precise';
import { limitEquations } from './limits';
import { decimal, decimalResult } from './decimals';
import { Func } from '../algebra/functions/func';
import { exp } from '../algebra/numbers/elementary';
import { Scalar } from '../algebra/numbers/scalar';
import { Obstacle } from '../algebra/obstacle';
import { solveLinear, type LinearEquation } from '../algebra/polynomials/linear-system';
import type { Condition } from '../problem/problem';
import { addVectors, combination, type Fit, type Solution, type Vector } from './solution';
import { ensure } from './verify';

/** The left side of a condition, for one solution. */
export function measure({ terms }: Condition, solution: Vector): Scalar {
  return Scalar.sum(
    terms.map(({ unknown, order, at, after, weight }) =>
      (solution[unknown] ?? Func.ZERO).derivative(order).at(at, after).mul(weight),
    ),
  );
}

const holdsFunctions = (value: Scalar) => value.atoms.some((atom) => 'argument' in atom);

/** With all conditions at one point, functions of x − x₀ give the short answer, unless the phase has a plain value. */
function centre({ basis, clock, problem: { conditions } }: Solution): [Scalar, readonly Vector[]] {
  const [origin = Scalar.ZERO, ...others] = conditions.flatMap(({ terms, limit }) =>
    limit ? [] : terms.map(({ at }) => at),
  );
  const plain = basis
    .flat()
    .every(({ closed }) => closed.terms.every(({ rate }) => !holdsFunctions(exp(rate.mul(origin)))));
  if (plain || clock || others.some((at) => !at.equals(origin))) return [Scalar.ZERO, basis];
  return [origin, basis.map((member) => member.map(({ closed }) => Func.of(closed.shift(origin.neg()))))];
}

/** The part of the kernel that the conditions fix, and what each free constant multiplies. */
export function fittedParts(
  { solved, basis: own }: Pick<Fit, 'solved' | 'basis'>,
  size: number,
  basis = own,
): { transient: Vector; free: Map<number, Vector> } {
  const combine = (weight: (row: LinearEquation) => Scalar | undefined) =>
    combination(
      basis.map((_, k) => (solved.has(k) ? (weight(solved.get(k) as LinearEquation) ?? Scalar.ZERO) : Scalar.ZERO)),
      basis,
      size,
    );
  const free = [...basis.entries()].filter(([index]) => !solved.has(index));
  return {
    transient: combine((row) => row.value),
    free: new Map(
      free.map(([index, member]) => [
        index,
        addVectors(
          member,
          combine((row) => row.coefficients[index]?.neg()),
        ),
      ]),
    ),
  };
}

function mapRow({ coefficients, value }: LinearEquation, change: (value: Scalar) => Scalar): LinearEquation {
  return { coefficients: coefficients.map(change), value: change(value) };
}

const NEGLIGIBLE = '1e-30';

/** A constant that should be zero comes out as rounding, which is told by its tiny share in every condition. */
function withoutNoise(solved: Fit['solved'], equations: readonly LinearEquation[]): Fit['solved'] {
  const shares = equations.map(({ coefficients }) =>
    coefficients.map((weight, k) => weight.evaluate().size.mul((solved.get(k)?.value ?? Scalar.ZERO).evaluate().size)),
  );
  const isNoise = (k: number) => shares.every((row) => row[k]?.lte(Real.max(...row).mul('1e-45')));
  return new Map([...solved].map(([k, row]) => [k, isNoise(k) ? { ...row, value: Scalar.ZERO } : row]));
}

export function fitConditions(solution: Solution): Fit {
  const { problem, kernel, particular } = solution;
  const conditions = problem.conditions.filter(({ limit }) => !limit);
  const limits = problem.conditions.filter(({ limit }) => limit);
  const numeric = kernel.roots.filter(
    ({ growth, frequency }) => growth.parameters.length + frequency.parameters.length === 0,
  );
  const approximate = numeric.some(
    ({ form, growth }) => form === 'approximate' || (form === 'polar' && holdsFunctions(growth)),
  );
  const round = approximate ? decimal : (value: Scalar) => value;
  const result = approximate ? decimalResult : round;
  const [origin, basis] = centre(solution);
  const atPoints = conditions.map((condition) => ({
    coefficients: basis.map((member) => measure(condition, member)),
    value: condition.value.sub(measure(condition, particular)),
  }));
  const equations = [...atPoints, ...limits.flatMap((limit) => limitEquations(limit, solution, basis))].map((row) =>
    mapRow(row, round),
  );
  const exact = solveLinear(equations, basis.length);
  const { conflicts, determinant } = exact;
  if (approximate && [determinant, ...conflicts].some((value) => value.evaluate().size.lt(NEGLIGIBLE))) {
    throw new Obstacle(
      'undecidable',
      'With roots known only as decimals, it cannot be decided whether these conditions are independent.',
    );
  }
  const found = approximate ? withoutNoise(exact.solved, equations) : exact.solved;
  const solved = new Map([...found].map(([index, row]) => [index, mapRow(row, result)]));
  const { transient, free } = fittedParts({ solved, basis }, particular.length);
  const agrees = (found: Scalar, wanted: Scalar) => {
    const gap = found.sub(wanted);
    return (
      gap.isZero() ||
      ((approximate || holdsFunctions(gap)) && gap.evaluate().size.lt(wanted.evaluate().size.add(1).mul(NEGLIGIBLE)))
    );
  };
  const met = (condition: Condition) =>
    agrees(measure(condition, transient).add(measure(condition, particular)), condition.value) &&
    [...free.values()].every((member) => agrees(measure(condition, member), Scalar.ZERO));
  ensure(conflicts.length > 0 || conditions.every(met), problem, 'The solution that meets the conditions');
  const outcome =
    conflicts.length > 0
      ? 'none'
      : free.size === 0
        ? 'unique'
        : problem.conditions.length < basis.length
          ? 'open'
          : 'many';
  const shown = equations.map((row) => mapRow(row, result));
  return {
    outcome,
    basis,
    origin,
    equations: shown,
    solved,
    determinant: result(determinant),
    conflicts: conflicts.map(result),
    approximate,
  };
}
