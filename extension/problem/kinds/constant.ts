// One equation with constant coefficients: P(D)y = g(x).
import { concatMap } from '../../algebra/collections';
import { Func } from '../../algebra/functions/func';
import { Factored } from '../../algebra/polynomials/factored';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import { coefficientsOf, forcingOf } from '../linear';
import type { ConstantProblem } from '../problem';
import type { Evidence, Kind, Own } from './kind';

export const constant: Kind<ConstantProblem> = {
  recognise({ equation: { unknowns }, balances: [found], scope }) {
    const coefficients = found && unknowns.length === 1 ? coefficientsOf(found, unknowns[0]) : [];
    const constants = concatMap(coefficients, (coefficient) => coefficient.constant ?? []);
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

/** An equation whose coefficients are constant but for a common factor. One of first order has a shorter way. */
export function withoutCommonFactor({
  equation: { unknowns },
  balances: [found],
  scope,
}: Evidence): Own<ConstantProblem> | undefined {
  const coefficients = found && unknowns.length === 1 ? coefficientsOf(found, unknowns[0]) : [];
  const [divisor, forcing] = [coefficients.at(-1), found && forcingOf(found, scope).forcing];
  if (!divisor || !forcing || coefficients.length < 3 || ![...coefficients, forcing].every((each) => each.isElementary))
    return undefined;
  const divided = (value: Func) => Func.elementary(value.flat.div(divisor.flat));
  const constants = coefficients.flatMap((each) => divided(each).constant ?? []);
  if (constants.length < coefficients.length || constants.filter((each) => !each.isZero()).length < 2) return undefined;
  return { kind: 'constant', operator: Factored.of(new Polynomial(constants)), forcing: divided(forcing), divisor };
}
