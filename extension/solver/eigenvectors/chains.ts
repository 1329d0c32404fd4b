// Eigenvectors and generalized eigenvectors, exactly.
import { gcd, range } from '../../algebra/numbers/integer';
import { Scalar } from '../../algebra/numbers/scalar';
import { looksNegative } from '../../algebra/numbers/sign';
import { withoutDenominators } from '../../algebra/polynomials/factor';
import { solveLinear } from '../../algebra/polynomials/linear-system';
import { Polynomial } from '../../algebra/polynomials/polynomial';

export type Column = readonly Scalar[];
/** By rows. */
export type Matrix = readonly Column[];

export const apply = (matrix: Matrix, column: Column): Column =>
  matrix.map((row) => Scalar.sum(row.map((entry, k) => entry.mul(column[k] ?? Scalar.ZERO))));

export const transposed = (matrix: Matrix): Matrix =>
  (matrix[0] ?? []).map((_, k) => matrix.map((row) => row[k] ?? Scalar.ZERO));

/** A − λI. */
export const lessDiagonal = (matrix: Matrix, value: Scalar): Matrix =>
  matrix.map((row, k) => row.with(k, (row[k] ?? Scalar.ZERO).sub(value)));

const reduced = (rows: Matrix, size: number) =>
  solveLinear(
    rows.map((coefficients) => ({ coefficients, value: Scalar.ZERO })),
    size,
  ).solved;

function nullSpace(matrix: Matrix): Column[] {
  const solved = reduced(matrix, matrix.length);
  const free = range(matrix.length).filter((k) => !solved.has(k));
  return free.map((own) =>
    range(matrix.length).map((k) =>
      k === own ? Scalar.ONE : (solved.get(k)?.coefficients[own]?.neg() ?? Scalar.ZERO),
    ),
  );
}

/** All of a chain times one number: whole entries with no common factor, and the eigenvector's first entry positive. */
function inWholeNumbers(chain: readonly Column[]): Column[] {
  const entries = chain.flat();
  const scaledBy = (lead: Scalar) => {
    const cleared = withoutDenominators(
      new Polynomial([...entries.map((entry) => entry.div(lead)), Scalar.ONE]),
    ).coefficients.slice(0, -1);
    const common = cleared
      .flatMap(({ quotient }) => quotient.numerator.terms)
      .reduce((all, { coefficient }) => gcd(all, coefficient), 0n);
    const sign = looksNegative(cleared.find((entry) => !entry.isZero())?.re ?? Scalar.ONE) ? -1n : 1n;
    return cleared.map((entry) => entry.div(Scalar.of(sign * common)));
  };
  const size = (values: Column) => values.reduce((sum, { key }) => sum + key.length, 0);
  const [best = entries] = (chain[0] ?? [])
    .filter((entry) => !entry.isZero())
    .map(scaledBy)
    .sort((a, b) => size(a) - size(b));
  return chain.map((column, k) => best.slice(k * column.length, (k + 1) * column.length));
}

/** Each chain opens with an eigenvector, and A − λI takes each later vector to the one before it. */
export function chainsOf(matrix: Matrix, value: Scalar, multiplicity: number): Column[][] {
  const shifted = lessDiagonal(matrix, value);
  const spaces: Column[][] = [[]];
  for (let power = shifted; (spaces.at(-1)?.length ?? 0) < multiplicity && spaces.length <= multiplicity;) {
    spaces.push(nullSpace(power));
    power = transposed(transposed(power).map((column) => apply(shifted, column)));
  }
  const chains: Column[][] = [];
  for (let level = spaces.length - 1; level > 0; level--) {
    for (const top of spaces[level] ?? []) {
      const known = [...(spaces[level - 1] ?? []), ...chains.flatMap((chain) => chain.slice(level - 1, level))];
      if (known.length > 0 && reduced([...known, top], top.length).size === known.length) continue;
      chains.push(range(level - 1).reduce<Column[]>((chain) => [apply(shifted, chain[0] ?? top), ...chain], [top]));
    }
  }
  return chains.map(inWholeNumbers);
}
