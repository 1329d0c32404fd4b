// How a Cauchy-Euler equation or a system comes down to one equation with constant coefficients.
import { Func } from '../../algebra/functions/func';
import { differentiate } from '../../algebra/functions/variable';
import { range } from '../../algebra/numbers/integer';
import { Scalar } from '../../algebra/numbers/scalar';
import { Factored } from '../../algebra/polynomials/factored';
import { determinant } from '../../algebra/polynomials/linear-system';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import type { Letter } from '../../latex/tree';
import type { EulerProblem, Problem, SystemProblem } from '../../problem/problem';
import type { OperatorRow } from '../../solver/solution';
import { plus, raised, symbol, times, type Expr } from '../expr';
import { funcExpr } from '../layout/func';
import { prose } from '../prose';
import { array, differential } from '../reading';
import { primes, scalarExpr } from '../layout/scalar';
import { applied, operatorExpr } from '../working';
import { row, type Pen, type Section } from './sections';
import { STATEMENTS } from './statements';

function appliedTo(operator: Factored, { latex }: Letter, pen: Pen): Expr {
  return operator.constant.isZero() ? plus([]) : applied(operatorExpr(operator, pen.style), symbol(latex));
}

export function substitutionSection({ unknown, base, coefficients }: EulerProblem, inner: Problem, pen: Pen): Section {
  const [t, d] = [inner.variable.latex, differential(pen.style)];
  const lines = coefficients.flatMap((coefficient, order) => {
    if (order === 0 || coefficient.isZero()) return [];
    const falling = range(order).map((k) => ({ polynomial: Polynomial.withRoot(Scalar.of(k)), multiplicity: 1 }));
    const left = times([raised(scalarExpr(base, pen.style), order), symbol(unknown.latex + primes(order))]);
    return [
      row(pen.expr(left), pen.expr(appliedTo(Factored.from(differentiate(base).pow(order), falling), unknown, pen))),
    ];
  });
  const reason = prose`This is a Cauchy-Euler equation. Put ${`${pen.scalar(base)} = e^${t}`}, and write ${pen.D} for ${`${d}/${d}${t}`}.`;
  return {
    heading: ['Substitution'],
    steps: [{ title: 'Cauchy-Euler substitution', reason, lines, statement: STATEMENTS.cauchyEuler }],
  };
}

function leftSide({ operators }: Pick<OperatorRow, 'operators'>, unknowns: readonly Letter[], pen: Pen): Expr {
  return plus(unknowns.map((unknown, k) => appliedTo(Factored.of(operators[k] ?? Polynomial.ZERO), unknown, pen)));
}

/** A row of the triangular system, with the unknowns that are found before its own on the right. */
function solvedRow({ operators, forcing }: OperatorRow, index: number, unknowns: readonly Letter[], pen: Pen) {
  const own = leftSide(
    { operators: operators.map((operator, k) => (k === index ? operator : Polynomial.ZERO)) },
    unknowns,
    pen,
  );
  const known = leftSide({ operators: operators.slice(0, index).map((operator) => operator.neg()) }, unknowns, pen);
  return row(pen.expr(own), pen.expr(plus([known, funcExpr(forcing, pen.style)])));
}

export function eliminationSection(
  { unknowns, operator, matrix, forcings }: SystemProblem,
  rows: readonly OperatorRow[],
  pen: Pen,
): Section {
  const d = differential(pen.style);
  const entries = matrix.map((operators) => operators.map((entry) => pen.operator(Factored.of(entry))));
  const count = operator.degree === 1 ? 'one constant' : `${operator.degree} constants`;
  return {
    heading: ['Elimination'],
    steps: [
      {
        title: 'Operator form',
        reason: prose`With ${`${pen.D} = ${d}/${d}${pen.x}`}, bring the unknowns to the left.`,
        lines: matrix.map((operators, k) =>
          row(pen.expr(leftSide({ operators }, unknowns, pen)), pen.func(forcings[k] ?? Func.ZERO)),
        ),
      },
      {
        title: 'Operator determinant',
        reason: [`The determinant has degree ${operator.degree}, so the general solution has ${count}.`],
        lines: [
          row(`\\left|${array(entries, 'c')}\\right|`, pen.operator(Factored.of(determinant(matrix, Polynomial.ONE)))),
        ],
      },
      {
        title: 'Elimination',
        reason: prose`Combine the equations, with operators for multipliers, until ${unknowns[0]?.latex ?? ''} stands alone and each other unknown follows from those before it.`,
        lines: rows.map((each, index) => solvedRow(each, index, unknowns, pen)),
        statement: STATEMENTS.elimination,
      },
    ],
  };
}
