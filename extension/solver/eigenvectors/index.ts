// x′ = Ax has the solution e^{λt}v for each eigenvector, and e^{λt}(vₖ + t vₖ₋₁ + …) for each vector of a chain.
import { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import { Func } from '../../algebra/functions/func';
import { factorial, range } from '../../algebra/numbers/integer';
import { Scalar } from '../../algebra/numbers/scalar';
import { solveLinear } from '../../algebra/polynomials/linear-system';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import type { SystemProblem } from '../../problem/problem';
import { valueOf, type Kernel } from '../kernel';
import type { Root } from '../root';
import type { Vector } from '../solution';
import { chainsOf, transposed, type Column, type Matrix } from './chains';

export interface Eigenspace {
  /** Of a complex pair, the one above the real axis. */
  readonly root: Root;
  readonly chains: readonly (readonly Column[])[];
  /** The real solutions that it gives. */
  readonly basis: readonly Vector[];
}

export interface Eigensystem {
  readonly matrix: Matrix;
  readonly spaces: readonly Eigenspace[];
}

/** The A of a first-order system that can be solved for its derivatives. */
function matrixOf({ matrix, operator }: SystemProblem): Matrix | undefined {
  const size = matrix.length;
  if (operator.degree !== size || matrix.flat().some((entry) => entry.degree > 1 || !entry.isReal())) return undefined;
  const column = (k: number) => {
    const equations = matrix.map((row) => ({
      coefficients: row.map((entry) => entry.coefficient(1)),
      value: row[k]?.coefficient(0).neg() ?? Scalar.ZERO,
    }));
    const { solved } = solveLinear(equations, size);
    return range(size).map((row) => solved.get(row)?.value ?? Scalar.ZERO);
  };
  return transposed(range(size).map(column));
}

function solutionsOf(chain: readonly Column[], { growth, frequency }: Root): Vector[] {
  const rate = growth.add(Scalar.I.mul(frequency));
  return chain.flatMap((top, place) => {
    const entry = (row: number) =>
      new Polynomial(
        range(place + 1).map((n) => (chain[place - n]?.[row] ?? Scalar.ZERO).div(Scalar.of(factorial(n)))),
      );
    const whole = top.map((_, row) => ExpPolynomial.of(entry(row), rate));
    return (frequency.isZero() ? [whole] : [whole.map(({ re }) => re), whole.map(({ im }) => im)]).map((vector) =>
      vector.map((part) => Func.of(part)),
    );
  });
}

/** Undefined unless the system is of first order, and its eigenvalues are in radicals. */
export function eigensystemOf(problem: SystemProblem, { roots, unwritten }: Kernel): Eigensystem | undefined {
  const matrix =
    unwritten.length === 0 && roots.every(({ form }) => form === 'radicals') ? matrixOf(problem) : undefined;
  if (!matrix) return undefined;
  const spaces = roots.map((root) => {
    const chains = chainsOf(matrix, valueOf(root), root.multiplicity);
    return { root, chains, basis: chains.flatMap((chain) => solutionsOf(chain, root)) };
  });
  return spaces.flatMap(({ basis }) => basis).length === matrix.length ? { matrix, spaces } : undefined;
}
