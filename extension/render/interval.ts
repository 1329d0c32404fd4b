import { distinctBy } from '../algebra/collections';
import { signOf, type Relation } from '../algebra/numbers/sign';
import { positiveIn, rightSides } from '../problem/kinds';
import type { Problem } from '../problem/problem';
import { restrictions } from '../problem/restrictions';
import { relationLatex } from './relation';
import type { Style } from './style';

/** What the variable must satisfy for the equation to have a meaning. */
export function intervalLatex(problem: Problem, style: Style): string[] {
  const own = positiveIn(problem).map((value): Relation => ({ value, sign: '>' }));
  const all = [...own, ...rightSides(problem).flatMap(restrictions)].filter(({ value }) => signOf(value) === undefined);
  // sin x ≠ 0 says all that cos x ≠ 1 does.
  const divides = (a: Relation, b: Relation) => b.value.pow(2).div(a.value).quotient.factors.length === 0;
  const isImplied = (a: Relation) => a.sign === '≠' && all.some((b) => divides(a, b) && !divides(b, a));
  return distinctBy(
    all.filter((relation) => !isImplied(relation)),
    ({ value }) => value.quotient.numerator.primitive.key + value.quotient.numerator.atoms.map(({ key }) => key).join(),
  ).map((relation) => relationLatex(relation, style));
}
