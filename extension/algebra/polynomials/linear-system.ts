import { Scalar } from '../numbers/scalar';

/** coefficients · unknowns = value. */
export interface LinearEquation {
  readonly coefficients: readonly Scalar[];
  readonly value: Scalar;
}

export interface Elimination {
  /** For each unknown that is fixed, an equation in it, with coefficient 1, and in the free ones. */
  readonly solved: ReadonlyMap<number, LinearEquation>;
  /** Values that must be zero for the equations to agree, and are not zero in general. */
  readonly conflicts: readonly Scalar[];
  /** The product of the pivots: the determinant, up to sign, when the system is square and regular. */
  readonly determinant: Scalar;
}

function minusMultiple(row: LinearEquation, other: LinearEquation, factor: Scalar): LinearEquation {
  if (factor.isZero()) return row;
  return {
    coefficients: row.coefficients.map((value, k) => value.sub(factor.mul(other.coefficients[k] ?? Scalar.ZERO))),
    value: row.value.sub(factor.mul(other.value)),
  };
}

/** Gauss–Jordan elimination, taking the simplest pivot in each column. */
function eliminate(equations: readonly LinearEquation[], unknowns: number): Elimination {
  const solved = new Map<number, LinearEquation>();
  let rest = equations;
  let pivots = Scalar.ONE;
  for (let column = 0; column < unknowns; column++) {
    const entry = (row: LinearEquation) => row.coefficients[column] ?? Scalar.ZERO;
    const [chosen] = rest
      .filter((row) => !entry(row).isZero())
      .sort((a, b) => entry(a).key.length - entry(b).key.length);
    if (!chosen) continue;
    const reciprocal = entry(chosen).inverse();
    const pivot = {
      coefficients: chosen.coefficients.map((value, k) => (k === column ? Scalar.ONE : value.mul(reciprocal))),
      value: chosen.value.mul(reciprocal),
    };
    pivots = pivots.mul(entry(chosen));
    rest = rest.filter((row) => row !== chosen).map((row) => minusMultiple(row, pivot, entry(row)));
    for (const [index, row] of solved) solved.set(index, minusMultiple(row, pivot, entry(row)));
    solved.set(column, pivot);
  }
  return { solved, conflicts: rest.map((row) => row.value).filter((value) => !value.vanishes()), determinant: pivots };
}

/** Expansion by minors. It never divides, so sines and exponentials stay out of denominators. */
export function determinant<T extends { add(other: T): T; mul(other: T): T; neg(): T }>(
  rows: readonly (readonly T[])[],
  one: T,
): T {
  const known = new Map<string, T>();
  const minor = (columns: readonly number[]): T => {
    const row = rows[rows.length - columns.length];
    if (!row) return one;
    const value =
      known.get(columns.join()) ??
      columns
        .map((column, k) => {
          const term = (row[column] ?? one).mul(minor(columns.toSpliced(k, 1)));
          return k % 2 === 0 ? term : term.neg();
        })
        .reduce((sum, term) => sum.add(term));
    known.set(columns.join(), value);
    return value;
  };
  return minor(rows.map((_, index) => index));
}

const LARGEST_FOR_MINORS = 6;

/** Cramer's rule for a small, regular system beyond the rationals, and elimination for any other. */
export function solveLinear(equations: readonly LinearEquation[], unknowns: number): Elimination {
  const rows = equations.map((row) => row.coefficients);
  const small = equations.length === unknowns && unknowns <= LARGEST_FOR_MINORS;
  const whole = small && rows.flat().some((value) => !value.gaussian) ? determinant(rows, Scalar.ONE) : Scalar.ZERO;
  if (whole.isZero()) return eliminate(equations, unknowns);
  const tops = rows.map((_, k) =>
    determinant(
      equations.map((row) => row.coefficients.with(k, row.value)),
      Scalar.ONE,
    ),
  );
  const reciprocal = tops.every((top) => top.isZero()) && !whole.vanishes() ? Scalar.ONE : whole.inverse();
  const solved = tops.map((top, k): [number, LinearEquation] => [
    k,
    { coefficients: rows.map((_, j) => (j === k ? Scalar.ONE : Scalar.ZERO)), value: top.mul(reciprocal) },
  ]);
  return { solved: new Map(solved), conflicts: [], determinant: whole };
}
