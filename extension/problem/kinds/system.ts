// Several equations with constant coefficients: M(D)y = f.
import { Func } from '../../algebra/functions/func';
import { Factored } from '../../algebra/polynomials/factored';
import { determinant } from '../../algebra/polynomials/linear-system';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import { refuse } from '../../latex/refusal';
import type { Letter } from '../../latex/tree';
import { coefficientsOf, refuseVarying, type Balance } from '../linear';
import type { SystemProblem } from '../problem';
import type { Kind } from './kind';

export const system: Kind<SystemProblem> = {
  recognise({ equation: { unknowns, span }, balances, scope }) {
    if (unknowns.length === 1) return undefined;
    const entry = (found: Balance, unknown: Letter) =>
      new Polynomial(
        coefficientsOf(found, unknown).map((each) => each.constant ?? refuseVarying(found, unknown, scope)),
      );
    const matrix = balances.map((found) => unknowns.map((unknown) => entry(found, unknown)));
    const operator = determinant(matrix, Polynomial.ONE);
    if (operator.isZero()) {
      refuse(
        'system',
        'The system is singular: the determinant of its operators is zero, so it has no solution or else a whole function’s worth of them.',
        span,
      );
    }
    const forcings = balances.map(({ form }) => form.rest.neg());
    const forcing = forcings.find((each) => !each.isZero()) ?? Func.ZERO;
    return { kind: 'system', operator: Factored.of(operator.monic()), forcing, matrix, forcings };
  },
  leftSides: ({ matrix }, values) =>
    matrix.map((row) => Func.sum(row.map((entry, k) => (values[k] ?? Func.ZERO).under(entry)))),
  rightSides: ({ forcings }) => forcings,
  scalars: ({ matrix }) => matrix.flat().flatMap((entry) => entry.coefficients),
  changed: ({ kind, matrix, forcings }, scalar, side) => ({
    kind,
    matrix: matrix.map((row) => row.map((entry) => entry.map((value) => scalar(value)))),
    forcings: forcings.map(side),
  }),
  positive: () => [],
};
