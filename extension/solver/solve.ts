import type { ExpPolynomial } from '../algebra/exp-polynomial';
import { refusal, type Refusal } from '../latex/refusal';
import { guard } from '../problem/guard';
import type { Problem } from '../problem/problem';
import { fitConditions, type Fit } from './fit';
import { findKernel, type Kernel } from './kernel';
import { particularSolution } from './particular';
import { ensure, satisfies, spansKernel } from './verify';

/** A problem's answers, each of them checked. With parameters they hold for generic values. */
export interface Solution {
  readonly problem: Problem;
  readonly particular: ExpPolynomial;
  readonly kernel: Kernel;
  /** Present when there are conditions. */
  readonly fit?: Fit | Refusal;
}

const NO_KERNEL: Kernel = { factors: [], roots: [], unwritten: [] };

export function solve(problem: Problem): Solution | Refusal {
  return guard(problem.span, () => {
    const particular = particularSolution(problem.operator, problem.forcing);
    ensure(satisfies(problem, particular), problem, 'The particular solution');
    if (problem.kind === 'inverse') return { problem, particular, kernel: NO_KERNEL };
    const kernel = findKernel(problem);
    ensure(spansKernel(problem, kernel), problem, 'The homogeneous solution');
    if (problem.conditions.length === 0) return { problem, particular, kernel, fit: problem.unreadConditions };
    const fit =
      kernel.unwritten.length > 0
        ? refusal('conditions', 'The conditions cannot be met without the roots of the operator.', problem.span)
        : guard(problem.span, () => fitConditions(problem, kernel, particular));
    return { problem, particular, kernel, fit };
  });
}
