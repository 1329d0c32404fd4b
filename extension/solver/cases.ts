// What a solution with parameters relies on, and what holds where that fails.
import { parameterAtom } from '../algebra/numbers/atom';
import { loneAtom } from '../algebra/numbers/elementary';
import type { Multinomial } from '../algebra/numbers/multinomial';
import { principalRoot } from '../algebra/numbers/radical';
import { Scalar } from '../algebra/numbers/scalar';
import { signOf, splitSign, type Relation } from '../algebra/numbers/sign';
import { withValues } from '../algebra/numbers/substitution';
import { discriminant } from '../algebra/polynomials/quadratic';
import { guard } from '../equation/guard';
import { isRefusal } from '../latex/refusal';
import { mapProblem, parametersOf } from '../problem/kinds';
import type { Problem } from '../problem/problem';
import { valueOf } from './kernel';
import { denominators, signedParameters } from './parameters';
import { scalarsIn, type Solution } from './solution';
import { solve } from './solve';

export interface Case {
  readonly kind: 'overdamped' | 'critical' | 'underdamped' | 'resonant' | 'special';
  readonly when: Relation;
  readonly solution: Solution;
}

export interface Cases {
  /** What the generic solution needs, beyond the signs of the parameters. Each answer needs those of the ones before it too. */
  readonly assumptions: readonly (Relation & { readonly answer: 'particular' | 'general' | 'fitted' })[];
  readonly cases: readonly Case[];
}

/** The factors of a real value that can be zero for some of the allowed values of the parameters. */
function openFactors(value: Scalar, positives: readonly Scalar[]): Multinomial[] {
  if (value.isZero() || value.parameters.length === 0) return [];
  if (!value.isReal()) return openFactors(value.mul(value.conjugate()), positives);
  return splitSign(value).open.flatMap(([base]) => (signOf(Scalar.from(base), positives) ? [] : [base]));
}

/** A positive value for one parameter that makes the sum zero. Those of the forcing are tried first, then of y itself. */
function solveForParameter(sum: Multinomial, { operator }: Problem): [string, Scalar] | undefined {
  const highestOrder = (name: string) =>
    operator.expanded.coefficients.findLastIndex((value) => value.parameters.includes(name));
  const nested = sum.atoms.flatMap((atom) => (atom.kind === 'parameter' ? [] : atom.parameters));
  const atoms = sum.atoms.flatMap((atom) => (atom.kind === 'parameter' && !nested.includes(atom.name) ? [atom] : []));
  for (const atom of atoms.sort((a, b) => highestOrder(a.name) - highestOrder(b.name))) {
    const [constant, ...higher] = sum.coefficientsIn(atom);
    const leading = higher.pop();
    if (!constant || !leading || higher.some((part) => !part.isZero())) continue;
    const power = Scalar.from(constant).div(Scalar.from(leading)).neg();
    if (higher.length === 0 || signOf(power) === 1) return [atom.name, principalRoot(power, higher.length + 1)];
  }
  return undefined;
}

function caseOf(kind: Case['kind'], when: Relation, { span }: Problem, change: () => Problem | undefined): Case[] {
  const changed = guard(span, change);
  const solution = changed && !isRefusal(changed) && changed.operator.degree > 0 ? solve(changed) : undefined;
  return solution && !isRefusal(solution) ? [{ kind, when, solution }] : [];
}

function withValue(problem: Problem, name: string, value: Scalar): Problem {
  return mapProblem(problem, withValues(new Map([[name, value]])));
}

function zeroCase(kind: Case['kind'], sum: Multinomial, problem: Problem): Case[] {
  return caseOf(kind, { value: Scalar.from(sum), sign: '=' }, problem, () => {
    const found = solveForParameter(sum, problem);
    return found && withValue(problem, ...found);
  });
}

/** The three kinds of root of a quadratic factor whose discriminant may have either sign. */
function dampingCases(square: Scalar, damped: boolean, solution: Solution): Case[] {
  const { problem } = solution;
  const { sign, open } = splitSign(square);
  const value = Scalar.product(open.map(([base, n]) => (n % 2 === 0 ? Scalar.ONE : Scalar.from(base)))).times(sign);
  const kind = (name: Case['kind']) => (damped ? name : 'special');
  return [
    { kind: kind('overdamped'), when: { value, sign: '>' }, solution },
    ...open.flatMap(([base]) => zeroCase(kind('critical'), base, problem)),
    ...caseOf(kind('underdamped'), { value, sign: '<' }, problem, () => ({
      ...problem,
      positives: [...problem.positives, value.neg()],
    })),
  ];
}

/** In y'' + λy = 0 the letter is as likely to be zero or negative as positive. */
function signCases(square: Scalar, problem: Problem): Case[] {
  const atom = loneAtom(square) ?? loneAtom(square.neg());
  if (atom?.kind !== 'parameter' || problem.signed.has(atom.name)) return [];
  const value = Scalar.atom(atom);
  return [
    ...caseOf('special', { value, sign: '=' }, problem, () => withValue(problem, atom.name, Scalar.ZERO)),
    ...caseOf('special', { value, sign: '<' }, problem, () =>
      withValue(problem, atom.name, Scalar.atom(parameterAtom(atom.name, true))),
    ),
  ];
}

function nonzero(sums: readonly Multinomial[], answer: Cases['assumptions'][number]['answer']): Cases['assumptions'] {
  return sums.map((sum) => ({ value: Scalar.from(sum), sign: '≠', answer }));
}

export function findCases(solution: Solution): Cases {
  const { problem, particular, kernel, fit } = solution;
  if (parametersOf(problem).length === 0) return { assumptions: [], cases: [] };
  const seen = new Set<string>();
  const fresh = (values: readonly Scalar[]) =>
    values
      .flatMap((value) => openFactors(value, problem.positives))
      .filter(({ key }) => !seen.has(key) && seen.add(key));
  const quadratics = kernel.factors
    .map(({ polynomial }) => polynomial)
    .filter((factor) => factor.degree === 2 && factor.isReal());
  const undecided = quadratics.filter(
    (factor) =>
      factor.coefficients.some((value) => value.parameters.length > 0) &&
      !signOf(discriminant(factor), problem.positives),
  );
  const singular = fresh([
    problem.operator.expanded.leading,
    ...denominators([
      ...problem.operator.expanded.coefficients,
      ...problem.forcing.scalars,
      ...(problem.unknowns.length > 1 ? scalarsIn(solution.basis) : []),
    ]),
  ]);
  // 1 + a is zero for no positive a, but a rate may well be negative.
  const signed = new Set([...signedParameters(solution), ...problem.signed]);
  const isLoose = (sum: Multinomial) =>
    sum.terms.length > 1 &&
    sum.atoms.some((atom) => atom.kind === 'parameter' && !signed.has(atom.name) && sum.degreeIn(atom) === 1);
  const loose = denominators(scalarsIn([particular]))
    .map((value) => value.quotient.numerator)
    .filter(isLoose);
  const resonant = [
    ...fresh(denominators(scalarsIn([particular]))),
    ...loose.filter(({ key }) => !seen.has(key) && seen.add(key)),
  ];
  const double = fresh(undecided.map(discriminant));
  const values = kernel.roots
    .filter((root) => root.form === 'radicals' && !undecided.includes(root.factor))
    .map(valueOf);
  const gaps = values.flatMap((value, index) => values.slice(0, index).map((other) => value.sub(other)));
  const coincident = fresh(
    [...gaps, ...values.map((value) => value.im)].filter((gap) =>
      gap.atoms.every((atom) => atom.kind !== 'root' || atom.radicand.terms.length === 1),
    ),
  );
  const fitted =
    fit && !isRefusal(fit) && fit.outcome !== 'none'
      ? fresh([fit.determinant]).filter(({ atoms }) => atoms.some((atom) => atom.kind !== 'named'))
      : [];
  const [first] = undecided;
  return {
    assumptions: [
      ...nonzero([...singular, ...resonant], 'particular'),
      ...nonzero([...double, ...coincident], problem.forcing.onlyClosed ? 'general' : 'particular'),
      ...nonzero(fitted, 'fitted'),
    ],
    cases: [
      ...(first
        ? dampingCases(
            discriminant(first),
            signOf(first.coefficient(1)) === 1 && !solution.clock && problem.unknowns.length === 1,
            solution,
          )
        : []),
      ...resonant.flatMap((sum) => zeroCase('resonant', sum, problem)),
      ...coincident.flatMap((sum) => zeroCase('special', sum, problem)),
      ...(quadratics.length === 1 ? quadratics.flatMap((factor) => signCases(discriminant(factor), problem)) : []),
    ],
  };
}
