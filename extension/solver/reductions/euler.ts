// With ax + b = e^t, a Cauchy-Euler equation has constant coefficients in t.
import { Func } from '../../algebra/functions/func';
import { differentiate, valueAt, X } from '../../algebra/functions/variable';
import { exp, log } from '../../algebra/numbers/elementary';
import { Scalar } from '../../algebra/numbers/scalar';
import { Obstacle } from '../../algebra/obstacle';
import { plainLetter } from '../../latex/tree';
import type { EulerProblem } from '../../problem/problem';
import { freeStem } from '../names';
import { first, type Found, type Vector } from '../solution';
import { solveConstant } from './constant';

export function solveEuler(problem: EulerProblem): Found {
  const { base, multiplier } = problem;
  const unsupported = (what: string) =>
    new Obstacle('unsupported', `A Cauchy-Euler equation is solved only where ${what}.`);
  if (!problem.forcing.isElementary) throw unsupported('its right-hand side has no steps or impulses');
  const x = exp(X).sub(valueAt(base, Scalar.ZERO)).div(differentiate(base));
  const variable = plainLetter(freeStem(problem, ['t', 's', 'z', 'u']));
  const forcing = Func.elementary(valueAt(problem.forcing.flat.mul(multiplier), x));
  const letters = new Map([...problem.letters, [variable.name, variable]]);
  const inner = solveConstant({
    ...problem,
    variable,
    letters,
    forcing,
    kind: 'constant',
    typedForcing: undefined,
    conditions: [],
  });
  if (!first(inner.particular).isElementary)
    throw unsupported('the integrals of its right-hand side have a closed form');
  const back = (vector: Vector) => vector.map((part) => Func.elementary(valueAt(part.flat, log(base))));
  return { inner, clock: base, kernel: inner.kernel, particular: back(inner.particular), basis: inner.basis.map(back) };
}
