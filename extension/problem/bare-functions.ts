import { Scalar } from '../algebra/numbers/scalar';
import { nodesOf, type Equation } from '../equation/equation';
import { asConstant } from '../equation/letters/hidden-unknowns';
import { spell } from '../equation/scope';
import { refuse } from '../latex/refusal';
import { lettersAmong } from '../latex/tree';
import type { Linear } from './problem';

/**
 * The bare f or u of a forcing, which may as well be a function as a constant. The answer for a function holds for both.
 * The A of x' = Ax is refused, since it is mostly a matrix.
 */
export function likelyFunctions(
  { operator, forcing }: Pick<Linear, 'operator' | 'forcing'>,
  equation: Equation,
): string[] {
  const { declared, span } = equation;
  const { coefficients } = operator.expanded;
  const open = lettersAmong(nodesOf(equation)).filter(
    (letter) => !declared.constants.some(({ name }) => name === letter.name),
  );
  const matrix = open.find(({ name }) => name === 'A');
  if (
    matrix &&
    coefficients.length === 2 &&
    operator.expanded.monic().coefficient(0).equals(Scalar.parameter('A').neg())
  ) {
    refuse('ambiguous', `A could be a matrix or a number. Write the matrix out. ${asConstant(matrix)}`, span);
  }
  if (!open.some(({ stem }) => /^([fuX]|delta)$/.test(stem))) return [];
  const fixed = [...coefficients, ...forcing.closed.terms.map(({ rate }) => rate)].flatMap((value) => value.parameters);
  const inForcing = forcing.scalars.flatMap((value) => value.parameters).filter((name) => !fixed.includes(name));
  const doubtful = open.filter(({ name }) => inForcing.includes(name));
  const impulse = doubtful.find(({ stem, subscript = '' }) =>
    stem === 'delta' ? subscript : stem === 'u' && /^[1-9]|pi/.test(subscript),
  );
  if (impulse)
    refuse(
      'ambiguous',
      `${spell(impulse)} could be ${impulse.stem === 'u' ? 'a step' : 'an impulse'} or a number. Write its argument. ${asConstant(impulse)}`,
      span,
    );
  return doubtful.map(({ name }) => name).filter((name) => /^[fuX]$/.test(name));
}
