// Columns, matrices, and solutions as sums of columns.
import { ofVariable, particularName } from '../names';
import { type Letter } from '../../latex/tree';
import { type Problem } from '../../problem/problem';
import { groupBy } from '../../algebra/collections';
import { ExpPolynomial, exponentKey } from '../../algebra/functions/exp-polynomial';
import { Func } from '../../algebra/functions/func';
import { fromMode, toModes } from '../../algebra/functions/modes';
import type { Scalar } from '../../algebra/numbers/scalar';
import type { Vector } from '../../solver/solution';
import { exponentialExpr } from './exponent';
import { plus, symbol, type Expr } from '../expr';
import { funcExpr } from './func';
import { toLatex } from '../latex';
import { array } from '../reading';
import { scalarExpr } from './scalar';
import type { Style } from '../style';
import { inOrder } from '../working';

export const bracketed = (rows: readonly (readonly string[])[]) => `\\left(${array(rows, 'c')}\\right)`;

export function matrixLatex(rows: readonly (readonly Scalar[])[], style: Style): string {
  return bracketed(rows.map((row) => row.map((entry) => toLatex(scalarExpr(entry, style), style, false))));
}

export const columnLatex = (column: readonly Scalar[], style: Style) =>
  matrixLatex(
    column.map((entry) => [entry]),
    style,
  );

function columnExpr(vector: Vector, style: Style): Expr {
  return symbol(bracketed(vector.map((part) => [toLatex(funcExpr(part, style), style, false)])));
}

/** One column for each exponential, which stands after it. */
function vectorTerms(vector: Vector, style: Style): Expr[] {
  const growths = groupBy(
    vector.flatMap(({ closed }) => toModes(closed)),
    ({ growth }) => exponentKey(growth),
  ).map(([{ growth }]) => growth);
  const terms = growths.map((growth) => {
    const reciprocal = ExpPolynomial.exponential(growth.rate.neg(), growth.phase.neg());
    const own = vector.map(({ closed }) =>
      ExpPolynomial.sum(
        toModes(closed)
          .filter((mode) => exponentKey(mode.growth) === exponentKey(growth))
          .map(fromMode),
      ),
    );
    return inOrder([
      columnExpr(
        own.map((part) => Func.of(part.mul(reciprocal))),
        style,
      ),
      exponentialExpr(growth, style),
    ]);
  });
  const further = vector.map((part) => part.further);
  return further.every((part) => part.isZero()) ? terms : [...terms, columnExpr(further, style)];
}

export const vectorExpr = (vector: Vector, style: Style) => plus(vectorTerms(vector, style));

/** Σ constant · member + rest. */
export function combinationOfVectors(members: readonly (readonly [Expr, Vector])[], rest: Vector, style: Style): Expr {
  return plus([
    ...members.map(([constant, member]) => inOrder([constant, vectorExpr(member, style)])),
    ...vectorTerms(rest, style),
  ]);
}

/** The name that the text gives to the vector of unknowns, or else their column. */
export function vectorName({ unknowns, equation }: Problem, style: Style, isParticular = false): string {
  const nameOf = (letter: Letter) => ofVariable(isParticular ? particularName(letter, style) : letter.latex, style);
  const name = equation?.vector?.name;
  return name ? nameOf(name) : bracketed(unknowns.map((unknown) => [nameOf(unknown)]));
}
