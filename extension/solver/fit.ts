// Conditions are linear equations in the constants of the general solution.
import { limitEquations } from './limits';
import { decimal } from './decimals';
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

const NEGLIGIBLE = '1e-30';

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
  const [origin, centred] = centre(solution);
  const basis = solution.clock ? centred : centred.map((member) => member.map((part) => part.mapScalars(round)));
  const atPoints = conditions.map((condition) => ({
    coefficients: basis.map((member) => round(measure(condition, member))),
    value: round(condition.value.sub(measure(condition, particular))),
  }));
  const equations = [...atPoints, ...limits.flatMap((limit) => limitEquations(limit, solution, basis))];
  const exact = solveLinear(equations, basis.length);
  const { conflicts, determinant } = exact;
  if (approximate && [determinant, ...conflicts].some((value) => value.evaluate().size.lt(NEGLIGIBLE))) {
    throw new Obstacle(
      'undecidable',
      'With roots known only as decimals, it cannot be decided whether these conditions are independent.',
    );
  }
  const solved = new Map(
    [...exact.solved].map(([index, row]) => [
      index,
      { coefficients: row.coefficients.map(round), value: round(row.value) },
    ]),
  );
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
  return { outcome, basis, origin, equations, solved, determinant, conflicts, approximate };
}
