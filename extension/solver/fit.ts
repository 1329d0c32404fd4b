// Conditions are linear equations in the constants of the general solution.
import { exp } from '../algebra/elementary';
import { ExpPolynomial } from '../algebra/exp-polynomial';
import { solveLinear, type LinearEquation } from '../algebra/linear-system';
import { Obstacle } from '../algebra/obstacle';
import { toRational } from '../algebra/precise';
import { Scalar } from '../algebra/scalar';
import { spellOut } from '../algebra/substitution';
import type { Condition, Problem } from '../problem/problem';
import { basisOf, type Kernel } from './kernel';
import { ensure } from './verify';

export interface Fit {
  /** `open` when there are too few conditions, and `many` when enough of them still leave a constant free. */
  readonly outcome: 'unique' | 'open' | 'many' | 'none';
  /** The functions that the constants multiply, in x − origin. */
  readonly basis: readonly ExpPolynomial[];
  readonly origin: Scalar;
  readonly equations: readonly LinearEquation[];
  /** For each constant that is fixed, an equation in it and in the free ones. */
  readonly solved: ReadonlyMap<number, LinearEquation>;
  /** The part of the kernel that is fixed, and what each free constant multiplies. */
  readonly transient: ExpPolynomial;
  readonly free: ReadonlyMap<number, ExpPolynomial>;
  readonly determinant: Scalar;
  readonly conflicts: readonly Scalar[];
  readonly approximate: boolean;
}

/** The left side of a condition, for one function. */
export function measure({ terms }: Condition, solution: ExpPolynomial): Scalar {
  return Scalar.sum(terms.map(({ order, at, weight }) => solution.derivative(order).at(at).mul(weight)));
}

const holdsFunctions = (value: Scalar) => value.atoms.some((atom) => 'argument' in atom);

/** With all conditions at one point, functions of x − x₀ give the short answer, unless the phase has a plain value. */
function centre(basis: readonly ExpPolynomial[], conditions: readonly Condition[]): [Scalar, readonly ExpPolynomial[]] {
  const [origin = Scalar.ZERO, ...others] = conditions.flatMap(({ terms }) => terms.map(({ at }) => at));
  const plain = basis.every(({ terms }) => terms.every(({ rate }) => !holdsFunctions(exp(rate.mul(origin)))));
  if (plain || others.some((at) => !at.equals(origin))) return [Scalar.ZERO, basis];
  return [origin, basis.map((member) => member.shift(origin.neg()))];
}

function decimal(value: Scalar): Scalar {
  if (value.parameters.length > 0) return spellOut(value);
  const { re, im } = value.evaluate();
  return Scalar.complex(toRational(re), toRational(im));
}

const NEGLIGIBLE = '1e-30';

export function fitConditions(problem: Problem, kernel: Kernel, particular: ExpPolynomial): Fit {
  const { conditions } = problem;
  const approximate = kernel.roots.some(
    ({ form, growth, frequency }) =>
      form !== 'radicals' &&
      growth.parameters.length + frequency.parameters.length === 0 &&
      (form === 'approximate' || holdsFunctions(growth)),
  );
  const round = approximate ? decimal : (value: Scalar) => value;
  const [origin, centred] = centre(basisOf(kernel), conditions);
  const basis = centred.map((member) => member.mapScalars(round));
  const equations = conditions.map((condition) => ({
    coefficients: basis.map((member) => round(measure(condition, member))),
    value: round(condition.value.sub(measure(condition, particular))),
  }));
  const { solved, conflicts, determinant } = solveLinear(equations, basis.length);
  if (approximate && [determinant, ...conflicts].some((value) => value.evaluate().size.lt(NEGLIGIBLE))) {
    throw new Obstacle(
      'undecidable',
      'With roots known only as decimals, it cannot be decided whether these conditions are independent.',
    );
  }
  const combine = (weight: (row: LinearEquation) => Scalar) =>
    ExpPolynomial.sum(
      [...solved].map(([index, row]) => (basis[index] ?? ExpPolynomial.ZERO).scale(round(weight(row)))),
    );
  const transient = combine((row) => row.value);
  const free = new Map(
    [...basis.entries()]
      .filter(([index]) => !solved.has(index))
      .map(([index, member]) => [index, member.sub(combine((row) => row.coefficients[index] ?? Scalar.ZERO))]),
  );
  const agrees = (found: Scalar, wanted: Scalar) => {
    const gap = found.sub(wanted);
    return approximate ? gap.evaluate().size.lt(wanted.evaluate().size.add(1).mul(NEGLIGIBLE)) : gap.isZero();
  };
  const met = (condition: Condition) =>
    agrees(measure(condition, transient).add(measure(condition, particular)), condition.value) &&
    [...free.values()].every((member) => agrees(measure(condition, member), Scalar.ZERO));
  ensure(conflicts.length > 0 || conditions.every(met), problem, 'The fitted solution');
  const outcome =
    conflicts.length > 0 ? 'none' : free.size === 0 ? 'unique' : conditions.length < basis.length ? 'open' : 'many';
  return { outcome, basis, origin, equations, solved, transient, free, determinant, conflicts, approximate };
}
