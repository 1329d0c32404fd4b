// Boundary problems with a parameter: the values for which there is a solution other than zero.
// With y = e^{−bx/2a}u, the equation ay″ + by′ + cy = 0 is u″ + ω²u = 0.
import { ExpPolynomial } from '../algebra/functions/exp-polynomial';
import { Func, isAfter, withOrder } from '../algebra/functions/func';
import { FLAT, fromMode } from '../algebra/functions/modes';
import { squareRoot } from '../algebra/numbers/radical';
import { Scalar } from '../algebra/numbers/scalar';
import { signOf } from '../algebra/numbers/sign';
import { withValues } from '../algebra/numbers/substitution';
import { Polynomial } from '../algebra/polynomials/polynomial';
import type { Condition, Problem } from '../problem/problem';
import { measure } from './fit';
import { freeStem } from './names';
import { ensure } from './verify';

export type Ends = 'dirichlet' | 'neumann' | 'mixed' | 'periodic' | 'robin';

export interface Spectrum {
  readonly ends: Ends;
  /** The name of the parameter. */
  readonly parameter: string;
  /** The letters that stand for the index and for ω. */
  readonly index: Scalar;
  readonly omega: Scalar;
  /** ω² in the problem's letters. */
  readonly square: Scalar;
  /** In ω: the two solutions, and the determinant of the conditions on them. */
  readonly basis: readonly ExpPolynomial[];
  readonly determinant: Scalar;
  /** The same determinant where ω² is negative, in its modulus. */
  readonly belowZero: Scalar;
  /** ωₙ, or for Robin conditions ω itself. */
  readonly frequency: Scalar;
  readonly eigenvalue: Scalar;
  readonly eigenfunctions: readonly ExpPolynomial[];
  /** The eigenvalue for ω = 0 and its eigenfunction, if that is one. */
  readonly lowest?: readonly [Scalar, ExpPolynomial];
}

/** λ, or else the one letter in the coefficient of y that stands nowhere else. E is the energy among other letters. */
function parameterOf({ conditions }: Problem, [c, ...others]: readonly Scalar[]): string | undefined {
  const fixed = [
    ...others,
    ...conditions.flatMap(({ terms }) => terms.flatMap(({ at, weight }) => [at, weight])),
  ].flatMap(({ parameters }) => parameters);
  const free = c?.parameters.filter((name) => !fixed.includes(name)) ?? [];
  return free.length === 1 ? free[0] : free.find((name) => name === 'lambda' || name === 'E');
}

/** The parameter as a function of ω², where that is linear in it or in its square. */
function inverseOf(square: Scalar, name: string): ((value: Scalar) => Scalar) | undefined {
  const at = (value: number) => withValues(new Map([[name, Scalar.of(value)]]))(square);
  if (square.quotient.factors.some(([base]) => Scalar.from(base).parameters.includes(name))) return undefined;
  const [offset, slope] = [at(0), at(1).sub(at(0))];
  const power = [1, 2].find((k) => square.equals(offset.add(slope.mul(Scalar.parameter(name).pow(k)))));
  if (power === 1) return (value) => value.sub(offset).div(slope);
  return power && offset.isZero() && signOf(slope) === 1 ? (value) => squareRoot(value.div(slope)) : undefined;
}

function endsOf(conditions: readonly Condition[]): Ends | undefined {
  const isAtOnePoint = ({ terms }: Condition) => terms.every(({ at }) => at.equals(terms[0]?.at ?? at));
  const orders = conditions
    .map(({ terms }) => [...new Set(terms.map(({ order }) => order))].join())
    .sort()
    .join(' ');
  if (conditions.every(isAtOnePoint))
    return ({ '0 0': 'dirichlet', '1 1': 'neumann', '0 1': 'mixed' } as const)[orders] ?? 'robin';
  const isDifference = ({ terms }: Condition) =>
    terms.length === 2 && Scalar.sum(terms.map(({ weight }) => weight)).isZero();
  return orders === '0 1' && conditions.every(isDifference) ? 'periodic' : undefined;
}

function findSpectrum(problem: Problem): Spectrum | undefined {
  const { conditions, operator } = problem;
  const [first, second, more] = conditions;
  const points = [...new Map(conditions.flatMap(({ terms }) => terms.map(({ at }) => [at.key, at]))).values()];
  const [p, q, third] = points;
  const isPlain = ({ terms, value, limit }: Condition) =>
    !limit && value.isZero() && terms.every(({ order }) => order < 2);
  if (!first || !second || more || !p || !q || third || !conditions.every(isPlain) || !operator.expanded.isReal())
    return undefined;
  const [c = Scalar.ZERO, b = Scalar.ZERO, a = Scalar.ONE] = operator.expanded.coefficients;
  const [parameter, ends, growth] = [parameterOf(problem, [c, b, a]), endsOf(conditions), b.div(a.times(-2))];
  const square = c.div(a).sub(growth.pow(2));
  const inverse = parameter && inverseOf(square, parameter);
  if (!inverse || !ends || (!b.isZero() && ends !== 'dirichlet')) return undefined;
  const [left, right] = isAfter(q, p) ? [p, q] : [q, p];
  const [index, omega] = [
    ['n', 'k', 'j'],
    ['omega', 'mu', 'beta'],
  ].map((stems) => Scalar.parameter(freeStem(problem, stems))) as [Scalar, Scalar];
  const origin = ends === 'periodic' ? Scalar.ZERO : left;
  const waves = (rate: Scalar) =>
    [0, 1].map((k) =>
      fromMode({
        growth: { ...FLAT, rate: growth },
        angle: { rate, phase: rate.mul(origin).neg() },
        cosine: k === 0 ? Polynomial.ONE : Polynomial.ZERO,
        sine: k === 1 ? Polynomial.ONE : Polynomial.ZERO,
      }),
    );
  const on = (condition: Condition, member?: ExpPolynomial) =>
    measure(condition, [Func.of(member ?? ExpPolynomial.ZERO)]);
  const determinantOf = ([u, v]: readonly ExpPolynomial[]) =>
    on(first, u)
      .mul(on(second, v))
      .sub(on(first, v).mul(on(second, u)));
  const near = first.terms[0]?.at.equals(left) ? first : second;
  /** The combination that meets the condition at the left end. */
  const started = ([u = ExpPolynomial.ZERO, v = ExpPolynomial.ZERO]: readonly ExpPolynomial[]) => {
    const [x, y] = [on(near, v), on(near, u).neg()];
    return x.isZero() ? v : y.isZero() ? u : u.scale(x).add(v.scale(y));
  };
  const count = {
    dirichlet: index,
    neumann: index,
    mixed: index.sub(Scalar.HALF),
    periodic: index.times(2),
    robin: undefined,
  }[ends];
  const frequency = count ? count.mul(Scalar.PI).div(right.sub(left)) : omega;
  const eigenfunctions = ends === 'periodic' ? waves(frequency) : [started(waves(frequency))];
  const straight = [ExpPolynomial.ONE, ExpPolynomial.X.sub(ExpPolynomial.constant(left))];
  const eigenvalue = inverse(frequency.pow(2));
  const atZero = ends === 'periodic' ? ExpPolynomial.ONE : started(straight);
  const hasLowest = b.isZero() && determinantOf(straight).isZero();
  for (const n of [1, 2, 3]) {
    const at = withValues(new Map(count ? [[index.parameters[0] ?? '', Scalar.of(n)]] : []));
    const own = operator.expanded.map((value) => withValues(new Map([[parameter, at(eigenvalue)]]))(value));
    const holds = (member: ExpPolynomial) =>
      Func.of(member).under(own).equals(Func.ZERO) &&
      (count ? conditions : [near]).every((condition) => on(condition, member).vanishes());
    ensure(
      eigenfunctions.every((member) => holds(member.mapScalars(at))),
      problem,
      'An eigenfunction',
    );
  }
  return {
    ends,
    parameter,
    index,
    omega,
    square,
    frequency,
    eigenvalue,
    eigenfunctions,
    basis: waves(omega),
    determinant: determinantOf(waves(omega)),
    belowZero: determinantOf(
      [omega, omega.neg()].map((rate) => ExpPolynomial.exponential(rate, rate.mul(origin).neg())),
    ),
    lowest: hasLowest ? [inverse(Scalar.ZERO), atZero] : undefined,
  };
}

/** Undefined unless it is a homogeneous problem of second order, with a parameter and two homogeneous boundary conditions. */
export function spectrumOf(problem: Problem): Spectrum | undefined {
  const applies =
    problem.kind === 'constant' &&
    problem.operator.degree === 2 &&
    problem.forcing.isZero() &&
    problem.conditions.length === 2;
  return applies ? withOrder(problem.positives, () => findSpectrum(problem)) : undefined;
}
