import { GENERIC } from './evaluation';
import type { Func } from './func';
import { Precise, Real } from './precise';
import type { Scalar } from './scalar';
import { VARIABLE } from './atom';
import { X } from './variable';

const POINTS = ['0.37', '0.81', '1.43'].map((point) => new Precise(new Real(point)));
const EVALUATIONS = POINTS.map((point) => GENERIC.with(VARIABLE, point));

/** The scalars that are all zero just when the function is: a step or an integral cancels against nothing else. */
function pieces({ closed, rest, jumps, impulses, integrals }: Func): Scalar[] {
  return [
    closed.at(X).add(rest),
    ...jumps.flatMap(({ value }) => pieces(value)),
    ...impulses.map(({ weight }) => weight),
    ...integrals.map(({ response }) => response.at(X)),
  ];
}

/** Numbers to 60 digits that tell a function from zero, taken at a few points with generic parameters. */
export function fingerprint(value: Func): Precise[] {
  return pieces(value).flatMap((piece) => EVALUATIONS.map((evaluation) => piece.evaluate(evaluation)));
}
