import type { Func } from '../functions/func';
import { valueAt, X } from '../functions/variable';
import type { Scalar } from '../numbers/scalar';
import { genericValue } from './evaluation';
import { Evaluator } from './evaluator';
import { scalarExpression } from './from-exact';
import { Precise, PRECISE, Real } from './precise';

const POINTS = ['0.37', '0.81', '1.43'];
const BRISK = 4;

function ratesIn({ closed, jumps, integrals }: Func): Scalar[] {
  const own = [closed, ...integrals.map(({ response }) => response)].flatMap(({ terms }) =>
    terms.map(({ rate }) => rate),
  );
  return [...own, ...jumps.flatMap(({ value }) => ratesIn(value))];
}

/** A length over which no exponential of these functions grows or dies out of sight. At most 1. */
function timeScale(functions: readonly Func[]): Real {
  const rates = functions.flatMap(ratesIn).map((rate) => rate.evaluate().size);
  return new Real(BRISK).div(Real.max(BRISK, ...rates));
}

/** The scalars that are all zero just when the function is: a step or an integral cancels against nothing else. */
function pieces({ closed, rest, jumps, impulses, integrals }: Func): Scalar[] {
  return [
    closed.at(X).add(rest),
    ...jumps.flatMap(({ at, value }) => pieces(value).map((piece) => valueAt(piece, X.add(at)))),
    ...impulses.map(({ weight }) => weight),
    ...integrals.map(({ response }) => response.at(X)),
  ];
}

/** Numbers to 60 digits that tell functions from zero, taken at a few points with generic parameters. */
export function fingerprint(functions: readonly Func[], scale = timeScale(functions)): Precise[] {
  const generic = (name: string) => [Precise.of(genericValue(name))];
  const evaluators = POINTS.map((point) => new Evaluator(PRECISE, new Precise(scale.mul(point)), generic));
  const expressions = functions.flatMap(pieces).map(scalarExpression);
  return expressions.flatMap((piece) => evaluators.map((evaluator) => evaluator.value(piece)));
}
