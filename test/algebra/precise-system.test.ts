import assert from 'node:assert/strict';
import { Precise } from '../../extension/algebra/numeric/precise';
import { solvePrecisely } from '../../extension/algebra/numeric/precise-system';

const third = (n) => Precise.of(n).div(Precise.of(3));
const solved = (rows) =>
  solvePrecisely(rows.map((row) => row.map(third))).map(({ re }) => re.toSignificantDigits(50).toString());

describe('a linear system in decimals', () => {
  it('is solved though its first entry is zero', () => {
    assert.deepEqual(
      solved([
        [0, 2, 1, 7],
        [1, 1, 1, 6],
        [4, 0, -1, 1],
      ]),
      ['1', '2', '3'],
    );
  });

  it('gives zero, and not rounding, for an unknown that cancels', () => {
    assert.deepEqual(
      solved([
        [7, 1, 2],
        [1, 5, 10],
      ]),
      ['0', '2'],
    );
  });

  it('is refused where it is singular', () => {
    assert.throws(
      () =>
        solved([
          [1, 2, 1],
          [2, 4, 1],
        ]),
      { kind: 'undecidable' },
    );
  });
});
