// P(D)y + k ∗ y = f is (P + K)Y = F + the terms of the values at 0.
import { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import { Func } from '../../algebra/functions/func';
import { factorial, range } from '../../algebra/numbers/integer';
import { Scalar } from '../../algebra/numbers/scalar';
import { productOf } from '../../algebra/polynomials/factor';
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
import { refuse } from '../../latex/refusal';
import type { IntegralEquation } from '../../problem/transforms/integral-equation';
import { ensure } from '../verify';
import { agree, initialTerms, lessFirstImpulse, startsWith, valuesAtZero } from '.';

export interface IntegralSolution {
  readonly problem: IntegralEquation;
  readonly start: readonly Scalar[];
  /** Whether those values are arbitrary constants. */
  readonly isGeneral: boolean;
  readonly response: Transform;
  readonly forcing: Transform;
  readonly terms: readonly Inverted[];
  readonly value: Func;
}

/** Without any transform: tⁿe^{at} ∗ y is n! e^{at} times n + 1 integrals of e^{−at}y, each from 0. */
function convolution(response: ExpPolynomial, value: ExpPolynomial): ExpPolynomial {
  const fromZero = (integrand: ExpPolynomial) =>
    integrand.integral().sub(ExpPolynomial.constant(integrand.integral().at(Scalar.ZERO)));
  return ExpPolynomial.sum(
    response.withoutPhases().terms.flatMap(({ amplitude, rate }) =>
      amplitude.coefficients.map((weight, n) =>
        range(n + 1)
          .reduce(fromZero, value.mul(ExpPolynomial.exponential(rate.neg())))
          .mul(ExpPolynomial.exponential(rate))
          .scale(weight.times(factorial(n))),
      ),
    ),
  );
}

/** `constants` name the values at 0 where none are given. */
export function solveIntegralEquation(problem: IntegralEquation, constants: readonly string[]): IntegralSolution {
  const { operator, conditions, positives, span } = problem;
  const order = Math.max(0, operator.degree);
  const isGeneral = conditions.length === 0 && order > 0;
  const [start] = isGeneral
    ? [constants.map((name) => Scalar.parameter(name))]
    : (valuesAtZero(conditions, [order]) ?? []);
  if (!start)
    refuse(
      'conditions',
      'An equation with an integral takes one initial value at 0 for each order of its derivative.',
      span,
    );
  const [response, forcing] = [collected(transformOf(Func.of(problem.response))), transformOf(problem.forcing)];
  const [{ top, bottom } = { top: Polynomial.ZERO, bottom: [] }] = response;
  const whole = operator.mul(productOf(bottom)).add(top);
  const right = [...forcing, ...polynomialTransform(initialTerms(operator, start))];
  const terms = collected(
    times(right, productOf(bottom).scale(whole.leading.inverse()), realFactors(whole, positives)),
  ).map((term) => inverted(term, positives));
  const value = Func.sum(terms.map((term) => term.value));
  if (value.impulses.length > 0)
    refuse('unsupported', 'The solution of this equation is no function: it holds an impulse.', span);
  const convolved = terms.map(({ term: { delay }, original }) => {
    const own = Func.of(convolution(problem.response, original).shift(delay.neg()));
    return delay.isZero() ? own : Func.step(delay, own);
  });
  const later = lessFirstImpulse(problem.forcing);
  const isSudden = later.impulses.length < problem.forcing.impulses.length;
  if (isSudden && conditions.some((condition) => condition.terms.some(({ after }) => after)))
    refuse('conditions', 'With an impulse at 0, give the initial values just before it.', span);
  const starts = isSudden || startsWith(value, start);
  ensure(starts && agree([Func.sum([value.under(operator), ...convolved])], [later]), problem, 'The solution');
  return { problem, start, isGeneral, response, forcing, terms, value };
}
