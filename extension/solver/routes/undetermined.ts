// Try the forcing's own form with unknown coefficients, times x^k where its exponent is a k-fold root.
import { applyOperator, ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import { range } from '../../algebra/numbers/integer';
import { solveLinear } from '../../algebra/polynomials/linear-system';
import { degreeOf, exponentOf, fromMode, oscillates, toModes, type Mode } from '../../algebra/functions/modes';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import { Scalar } from '../../algebra/numbers/scalar';
import type { Problem } from '../../problem/problem';
import { freeStem } from '../names';
import { derivativesOf } from '../rules/differentiate';
import { plain, type Worked } from '../steps';

function unknownNames(problem: Problem, count: number): string[] {
  const taken = new Set([...problem.letters.values()].map(({ stem }) => stem));
  const free = [...'ABCEFG'].filter((name) => !taken.has(name));
  return count <= free.length
    ? free.slice(0, count)
    : range(count).map((k) => `${freeStem(problem, ['A', 'B', 'a'])}_${k + 1}`);
}

export function undeterminedRoute(problem: Problem, mode: Mode): Worked {
  const operator = problem.operator.expanded;
  const { rate } = exponentOf(mode);
  const { multiplicity } = operator.divideOut(Polynomial.withRoot(rate));
  const waves = oscillates(mode) ? (['cosine', 'sine'] as const) : (['cosine'] as const);
  const slots = waves.flatMap((wave) =>
    range(degreeOf(mode) + 1)
      .reverse()
      .map((power) => ({ wave, power })),
  );
  const basis = slots.map(({ wave, power }) =>
    fromMode({
      ...mode,
      cosine: Polynomial.ZERO,
      sine: Polynomial.ZERO,
      [wave]: Polynomial.monomial(power + multiplicity),
    }),
  );
  const combine = (weights: readonly Scalar[]) =>
    ExpPolynomial.sum(basis.map((member, k) => member.scale(weights[k] ?? Scalar.ZERO)));
  const names = unknownNames(problem, basis.length);
  const trial = combine(names.map((name) => Scalar.parameter(name)));
  const images = basis.map((member) => toModes(applyOperator(operator, member))[0]);
  const equations = slots.map(({ wave, power }) => ({
    coefficients: images.map((image) => image?.[wave].coefficient(power) ?? Scalar.ZERO),
    value: mode[wave].coefficient(power),
  }));
  const { solved } = solveLinear(equations, basis.length);
  const values = basis.map((_, k) => solved.get(k)?.value ?? Scalar.ZERO);
  const value = combine(values);
  return {
    value,
    steps: [
      { rule: 'trial', rate, multiplicity, trial },
      {
        rule: 'substitute-trial',
        derivatives: derivativesOf(trial, operator.degree),
        image: applyOperator(operator, trial),
      },
      { rule: 'compare', names, equations },
      { rule: 'coefficients', names, values, result: plain(value) },
    ],
  };
}
