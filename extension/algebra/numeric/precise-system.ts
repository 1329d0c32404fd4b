// A regular linear system, solved to 60 digits.
import { Obstacle } from '../obstacle';
import { Precise } from './precise';

type Row = readonly Precise[];

const head = ([first = Precise.ZERO]: Row) => first;

/** What cancels to this share of its terms is rounding. */
const NOISE = '1e-52';

function difference(a: Precise, b: Precise): Precise {
  const gap = a.sub(b);
  return gap.size.lte(a.size.mul(NOISE)) ? Precise.ZERO : gap;
}

/** Gaussian elimination with the largest pivot in each column. Each row ends with its right side. */
export function solvePrecisely(rows: readonly Row[]): Precise[] {
  if (rows.length === 0) return [];
  const chosen = rows.reduce((best, row) => (head(row).size.gt(head(best).size) ? row : best));
  if (head(chosen).size.isZero())
    throw new Obstacle('undecidable', 'The roots of the operator lie too close together to be told apart.');
  const reciprocal = Precise.ONE.div(head(chosen));
  const pivot = chosen.slice(1).map((value) => value.mul(reciprocal));
  const cleared = (row: Row) => pivot.map((value, k) => difference(row[k + 1] ?? Precise.ZERO, head(row).mul(value)));
  const later = solvePrecisely(rows.filter((row) => row !== chosen).map(cleared));
  const shares = later.map((value, k) => value.mul(pivot[k] ?? Precise.ZERO));
  return [shares.reduce(difference, pivot.at(-1) ?? Precise.ZERO), ...later];
}
