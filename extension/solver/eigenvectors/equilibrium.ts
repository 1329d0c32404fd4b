// What the eigenvalues say of the origin.
import { signOf } from '../../algebra/numbers/sign';
import { spellOut } from '../../algebra/numbers/substitution';
import type { Scalar } from '../../algebra/numbers/scalar';
import type { Eigensystem } from '.';

export interface Equilibrium {
  /** Only a system in two unknowns has one. */
  readonly type?: 'saddle' | 'node' | 'star' | 'degenerate node' | 'spiral' | 'centre';
  readonly stability: 'asymptotically stable' | 'stable' | 'unstable';
  /** Whether a zero eigenvalue makes other points equilibria too. */
  readonly isIsolated: boolean;
}

/** Undefined where a sign depends on the parameters. */
export function equilibriumOf({ matrix, spaces }: Eigensystem, positives: readonly Scalar[]): Equilibrium | undefined {
  const signs = spaces.map(({ root }) => (root.growth.isZero() ? 0 : signOf(spellOut(root.growth), positives)));
  const [first] = spaces;
  if (!first || signs.includes(undefined)) return undefined;
  const grows = spaces.some(
    ({ chains }, k) => signs[k] === 1 || (signs[k] === 0 && chains.some(({ length }) => length > 1)),
  );
  const stability = grows ? 'unstable' : signs.includes(0) ? 'stable' : 'asymptotically stable';
  const isIsolated = !spaces.some(({ root }) => root.growth.isZero() && root.frequency.isZero());
  if (matrix.length > 2 || !isIsolated) return { stability, isIsolated };
  if (!first.root.frequency.isZero()) return { type: signs[0] === 0 ? 'centre' : 'spiral', stability, isIsolated };
  if (spaces.length === 1)
    return { type: first.chains.length === 2 ? 'star' : 'degenerate node', stability, isIsolated };
  return { type: signs[0] === signs[1] ? 'node' : 'saddle', stability, isIsolated };
}
