// p cos βx + q sin βx = Re[(p − iq)e^{iβx}], and a real operator commutes with taking the real part.
import { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import type { Factored } from '../../algebra/polynomials/factored';
import { exponentOf, type Mode } from '../../algebra/functions/modes';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import { Scalar } from '../../algebra/numbers/scalar';
import { arriving, inverse, plain, within, type Step, type Worked, type Working } from '../steps';
import { shiftRoute } from './shift';

export function complexRoute(operator: Factored, mode: Mode): Worked {
  const part = mode.cosine.isZero() ? 'Im' : 'Re';
  const term = {
    ...exponentOf(mode),
    amplitude: part === 'Im' ? mode.sine : mode.cosine.sub(mode.sine.scale(Scalar.I)),
  };
  const complex = ExpPolynomial.from([term]);
  const take = (operand: Working): Working => ({ kind: 'part', part, operand });
  const { steps, value } = shiftRoute(operator, term);
  const expanded = take({ kind: 'euler', amplitude: value.terms[0]?.amplitude ?? Polynomial.ZERO, angle: mode.angle });
  const lines: Step[] = [
    { rule: 'euler', part, complex, result: take(inverse(operator, plain(complex))) },
    ...within(steps, take),
    {
      rule: 'euler-back',
      part,
      result: {
        kind: 'times',
        factor: ExpPolynomial.exponential(mode.growth.rate, mode.growth.phase),
        operand: expanded,
      },
    },
  ];
  return arriving(lines, part === 'Re' ? value.re : value.im);
}
