// A condition in a limit is one linear equation in the constants for each term that would spoil it.
import { distinctBy } from '../algebra/collections';
import { ExpPolynomial, exponentKey } from '../algebra/functions/exp-polynomial';
import { Func } from '../algebra/functions/func';
import { oscillates, toModes } from '../algebra/functions/modes';
import { X } from '../algebra/functions/variable';
import { Scalar } from '../algebra/numbers/scalar';
import { signOf } from '../algebra/numbers/sign';
import { spellOut } from '../algebra/numbers/substitution';
import { Obstacle } from '../algebra/obstacle';
import type { LinearEquation } from '../algebra/polynomials/linear-system';
import type { Condition } from '../problem/problem';
import type { Solution, Vector } from './solution';

function unsupported(message: string): never {
  throw new Obstacle('unsupported', message);
}

/** The coefficients of the terms that neither die away nor, where a bound is all that is asked, stay bounded. */
function lastingTerms(
  value: Func,
  toward: 1 | -1,
  isBound: boolean,
  positives: readonly Scalar[],
): Map<string, Scalar> {
  const parts = [value, ...(toward > 0 ? value.jumps.map((jump) => jump.value) : [])];
  if (parts.some(({ rest, integrals }) => !rest.isZero() || integrals.length > 0))
    unsupported('Limits are taken of polynomials, exponentials, sines and cosines only.');
  const modes = toModes(ExpPolynomial.sum(parts.map(({ closed }) => closed)).withoutPhases());
  return new Map(
    modes.flatMap((mode) => {
      const rate = spellOut(mode.growth.rate);
      const sign = rate.isZero()
        ? 0
        : (signOf(rate, positives) ?? unsupported('Which terms die away depends on the parameters.')) * toward;
      const name = sign === 0 && !oscillates(mode) ? '' : `${exponentKey(mode.growth)} ${exponentKey(mode.angle)}`;
      const terms = [mode.cosine, mode.sine].flatMap(({ coefficients }, wave) =>
        coefficients.map((weight, power) => ({ key: `${name} ${wave} ${power}`, weight, power })),
      );
      return terms
        .filter(({ power }) => sign > 0 || (sign === 0 && (power > 0 || !isBound)))
        .map(({ key, weight }) => [key, weight] as const);
    }),
  );
}

const CONSTANT = ' 0 0';

/** `basis` is what the constants multiply. A Cauchy-Euler equation is looked at in t = ln x, which is −∞ at x = 0. */
export function limitEquations(
  { terms, value, limit }: Condition,
  solution: Solution,
  basis: readonly Vector[],
): LinearEquation[] {
  const { clock, inner, problem } = solution;
  const { end, isBound = false } = limit ?? {};
  if (!clock && end === '0') return [];
  if (clock && (!inner || !clock.equals(X) || end === '-\\infty' || terms.some(({ order }) => order > 0)))
    unsupported('This limit is not taken for a Cauchy-Euler equation.');
  const { particular, basis: members } = clock && inner ? inner : { ...solution, basis };
  const lasting = ([own = Func.ZERO]: Vector) =>
    lastingTerms(
      Func.sum(terms.map(({ order, weight }) => own.derivative(order).scale(weight))),
      end === '\\infty' ? 1 : -1,
      isBound,
      problem.positives,
    );
  const [columns, known] = [members.map(lasting), lasting(particular)];
  const keys = distinctBy(
    [...columns, known].flatMap((column) => [...column.keys()]).concat(isBound ? [] : [CONSTANT]),
    (key) => key,
  );
  return keys
    .map((key) => ({
      coefficients: columns.map((column) => column.get(key) ?? Scalar.ZERO),
      value: (key === CONSTANT ? value : Scalar.ZERO).sub(known.get(key) ?? Scalar.ZERO),
    }))
    .filter((equation) => [...equation.coefficients, equation.value].some((each) => !each.isZero()));
}
