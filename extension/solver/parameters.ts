// Which parameters a solution needs to have a sign, or not to be zero.
import { varies } from '../algebra/functions/variable';
import { factorMultinomial } from '../algebra/numbers/multinomial-factor';
import { Scalar } from '../algebra/numbers/scalar';
import type { Relation } from '../algebra/numbers/sign';
import { isRefusal } from '../latex/refusal';
import { valueOf } from './kernel';
import { scalarsIn, type Solution } from './solution';

/** The parameters whose sign counts: frequencies, the points of steps, those under a radical, and those that decide the kind of two or more roots. */
export function signedParameters({ problem, particular, kernel }: Solution): Set<string> {
  const roots = kernel.roots.map(valueOf);
  const radicals = [...scalarsIn([particular]), ...roots].flatMap(({ atoms }) =>
    atoms.filter(({ kind }) => kind === 'root' || kind === 'log'),
  );
  const deciding =
    problem.operator.degree > 1 ? [...roots, ...kernel.unwritten.flatMap((factor) => factor.coefficients)] : [];
  const frequencies = problem.forcing.closed.terms.map(({ rate }) => rate.im);
  const points = [...problem.forcing.jumps, ...problem.forcing.impulses].map(({ at }) => at);
  return new Set([...radicals, ...deciding, ...frequencies, ...points].flatMap(({ parameters }) => parameters));
}

/** The parameters that something is divided by, alone or in a sum that no other assumption covers. */
export function dividingParameters(
  { problem, particular, basis, fit }: Solution,
  assumptions: readonly Relation[],
): Set<string> {
  const determinant = fit && !isRefusal(fit) ? splitFactors(fit.determinant) : [];
  const divisors = [
    ...splitFactors(problem.operator.expanded.leading),
    ...denominators(scalarsIn([particular, ...(problem.unknowns.length > 1 ? basis : [])])),
    ...determinant,
  ];
  const uncovered = divisors.filter((divisor) => !assumptions.some(({ value }) => value.equals(divisor)));
  return new Set(
    uncovered.flatMap(({ atoms }) => atoms.flatMap((atom) => (atom.kind === 'parameter' ? [atom.name] : []))),
  );
}

function splitFactors(value: Scalar): Scalar[] {
  return value.gaussian ? [] : factorMultinomial(value.quotient.numerator).factors.map(([base]) => Scalar.from(base));
}

export function denominators(values: readonly Scalar[]): Scalar[] {
  const all = values.flatMap((value) =>
    value.gaussian ? [] : value.quotient.factors.map(([base]) => Scalar.from(base)),
  );
  return all.filter((base) => !varies(base) && base.atoms.every(({ kind }) => kind !== 'named'));
}
