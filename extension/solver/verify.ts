// Nothing is shown before it has been put back into the equation. A failure here is a bug, and ends in a refusal.
import { cancelsInDecimals } from './decimals';
import { applyOperator, type ExpPolynomial } from '../algebra/functions/exp-polynomial';
import { Func } from '../algebra/functions/func';
import { lcm } from '../algebra/numbers/integer';
import { Scalar } from '../algebra/numbers/scalar';
import { spellOutExactly } from '../algebra/numbers/substitution';
import { fingerprint } from '../algebra/numeric/vanishing';
import { productOf } from '../algebra/polynomials/factor';
import type { Factored } from '../algebra/polynomials/factored';
import type { Polynomial } from '../algebra/polynomials/polynomial';
import type { Reading } from '../equation/equation';
import { refuse } from '../latex/refusal';
import { leftSides } from '../problem/kinds';
import type { Problem } from '../problem/problem';
import { valueOf, type Kernel } from './kernel';
import type { Root } from './root';
import type { Solution, Vector } from './solution';

export function ensure(holds: boolean, { span }: Reading, what: string): void {
  if (!holds)
    refuse(
      'internal',
      `${what} failed its check by substitution, so it is not shown. This is a fault in Heaviside.`,
      span,
    );
}

export function satisfies(operator: Factored, candidate: ExpPolynomial, forcing: ExpPolynomial): boolean {
  // With the denominators cleared, the derivatives need no gcd.
  const common = Scalar.of(
    candidate.scalars.reduce(
      (all, { gaussian }) => (gaussian && all % gaussian.d !== 0n ? lcm(all, gaussian.d) : all),
      1n,
    ),
  );
  const image = operator.factors.reduce((value, { polynomial, multiplicity }) => {
    for (let k = 0; k < multiplicity; k++) value = applyOperator(polynomial, value);
    return value;
  }, candidate.scale(common));
  return image.scale(operator.constant).equals(forcing.scale(common));
}

/** Where every coefficient is rounding, as with roots that are decimals, no exponential need be worked out. */
function isNegligible({ closed, rest, jumps, impulses, integrals }: Func): boolean {
  const terms = [closed, ...integrals.map(({ response }) => response)].flatMap((part) => part.terms);
  const scalars = [
    ...terms.flatMap(({ amplitude }) => amplitude.coefficients),
    ...impulses.map(({ weight }) => weight),
    rest,
  ];
  const isRounding = (value: Scalar) =>
    cancelsInDecimals(value) || (value.parameters.length === 0 && value.evaluate().size.lt('1e-45'));
  return scalars.every(isRounding) && jumps.every(({ value }) => isNegligible(value));
}

/** Substitutes each vector, exactly if the difference cancels as it stands, and else at a few points to 35 digits. */
export function howSatisfied(
  problem: Problem,
  vectors: readonly Vector[],
  wanted: readonly Vector[],
): Solution['checked'] {
  const gaps = vectors.flatMap((vector, k) =>
    leftSides(problem, vector).map((left, row) => left.sub(wanted[k]?.[row] ?? Func.ZERO).mapScalars(spellOutExactly)),
  );
  const open = gaps.filter((gap) => !gap.equals(Func.ZERO));
  ensure(
    fingerprint(open.filter((gap) => !isNegligible(gap))).every(({ size }) => size.lt('1e-35')),
    problem,
    'The solution',
  );
  return open.length === 0 ? 'exactly' : 'numerically';
}

/** Roots in radicals are substituted exactly. The others are substituted to 60 digits, and must agree to 40. */
function isRootOf(factor: Polynomial, root: Root): boolean {
  const value = valueOf(root);
  if (root.form === 'radicals') return factor.at(value).isZero();
  const point = value.evaluate();
  const terms = factor.coefficients.map((coefficient, power) => coefficient.evaluate().mul(point.pow(power)));
  const scale = terms.map((term) => term.size).reduce((a, b) => a.add(b));
  return terms.reduce((a, b) => a.add(b)).size.lte(scale.mul('1e-40'));
}

export function spansKernel({ operator }: Problem, { factors, roots, unwritten }: Kernel): boolean {
  const dimension = roots.reduce((sum, root) => sum + root.multiplicity * (root.frequency.isZero() ? 1 : 2), 0);
  return (
    productOf(factors).equals(operator.expanded.monic()) &&
    roots.every((root) => isRootOf(root.factor, root)) &&
    (unwritten.length > 0 || dimension === operator.degree)
  );
}
