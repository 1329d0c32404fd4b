// One equation with constant coefficients: P(D)y = g(x).
import { Func } from '../../algebra/functions/func';
import { Factored } from '../../algebra/polynomials/factored';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import { coefficientsOf, forcingOf } from '../linear';
import type { ConstantProblem } from '../problem';
import type { Kind } from './kind';

export const constant: Kind<ConstantProblem> = {
  recognise({ equation: { unknowns }, balances: [found], scope }) {
    const coefficients = found && unknowns.length === 1 ? coefficientsOf(found, unknowns[0]) : [];
    const constants = coefficients.flatMap((coefficient) => coefficient.constant ?? []);
    if (!found || unknowns.length > 1 || constants.length < coefficients.length) return undefined;
    const polynomial = new Polynomial(constants);
    // A leading coefficient that may secretly be zero is refused here.
    polynomial.leading.vanishes();
    const operator = found.form.factored?.isProduct ? found.form.factored : Factored.of(polynomial);
    return { kind: 'constant', operator, ...forcingOf(found, scope) };
  },
  leftSides: ({ operator }, [value = Func.ZERO]) => [value.under(operator.expanded)],
  rightSides: ({ forcing }) => [forcing],
  scalars: () => [],
  changed: ({ kind }) => ({ kind }),
  positive: () => [],
};
