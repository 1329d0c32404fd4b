// A polynomial may be the first terms of a solution's power series, whatever the words call it.
import { letterOf, nodesIn, summandsOf } from '../../latex/tree';
import { ANYWHERE } from '../trials/samples';
import { sizeOf, type Trial } from '../trials/trial';

const FEWEST_TERMS = 3;
const NEAR = 0.01;

/** One of degree n leaves a residual that vanishes at 0 as fast as xⁿ⁺¹ does after the equation's derivatives. */
export function isTruncatedSeries(trial: Trial): boolean {
  const { form, trees, variable } = trial.candidate;
  const nodes = nodesIn(trees);
  const powers = nodes.flatMap((node) =>
    node.kind === 'power' && letterOf(node.base)?.name === variable.name ? [node.exponent] : [],
  );
  const degree = Math.max(1, ...powers.map((exponent) => (exponent.kind === 'number' ? Number(exponent.digits) : NaN)));
  const isPolynomial =
    nodes.every((node) => node.kind !== 'call' || node.name === 'factorial') &&
    nodes.every((node) => node.kind !== 'power' || node.exponent.kind === 'number');
  const order = degree + 1 - trial.target.order;
  if (
    form !== 'explicit' ||
    !isPolynomial ||
    !(order > 0) ||
    trees.flatMap(summandsOf).length < FEWEST_TERMS - Number(degree > 2 && trial.constants.length === 0)
  )
    return false;
  const residualAt = (x: number) => Math.max(...trial.gaps({ ...ANYWHERE, x }).map(sizeOf));
  return Math.log2(residualAt(2 * NEAR) / residualAt(NEAR)) > order - 0.2;
}
