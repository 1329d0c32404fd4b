import { Factored } from '../../algebra/polynomials/factored';
import { FLAT, fromMode, type Mode } from '../../algebra/functions/modes';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import { Scalar } from '../../algebra/numbers/scalar';
import { exponentialShift } from '../rules/exponential-shift';
import { resonantSinusoid } from '../rules/resonant-sinusoid';
import { splitFactor } from '../rules/split-factor';
import { invertOnSinusoid } from '../rules/square-substitution';
import { inverse, plain, within, type Step, type Worked, type Working } from '../steps';

/** e^{αx}(A cos βx + B sin βx), without complex numbers. */
export function realRoute(operator: Factored, mode: Mode): Worked {
  const sinusoid = fromMode({ ...mode, growth: FLAT });
  const square = mode.angle.rate.pow(2).neg();
  const annihilator = new Polynomial([square.neg(), Scalar.ZERO, Scalar.ONE]);
  return exponentialShift(operator, mode.growth, sinusoid, (shifted) => {
    const { multiplicity, cofactor, steps } = splitFactor(shifted, annihilator, plain(sinusoid));
    if (multiplicity === 0) return invertOnSinusoid(shifted, sinusoid, square);
    const inner = invertOnSinusoid(cofactor, sinusoid, square);
    const outer = (line: Working) => inverse(Factored.of(annihilator, multiplicity), line);
    const first: Step[] =
      cofactor.degree > 0 ? [{ rule: 'factor-by-factor', result: outer(inverse(cofactor, plain(sinusoid))) }] : [];
    const last = resonantSinusoid(inner.value, mode.angle, multiplicity);
    return { steps: [...steps, ...first, ...within(inner.steps, outer), ...last.steps], value: last.value };
  });
}
