// An equation goes to the operator method where that applies, and else to the classical methods.
import { reasonToLeave } from './classical/look-alikes';
import type { Equation } from '../equation/equation';
import type { Surroundings } from '../equation/surroundings';
import { isRefusal, type Refusal, type RefusalCode } from '../latex/refusal';
import { asClassical, type ClassicalProblem } from './classical';
import { classify } from './classify';
import type { Problem } from './problem';

const BEYOND_OPERATORS: ReadonlySet<RefusalCode> = new Set(['nonlinear', 'variable-coefficient', 'unsupported']);

/** Undefined where the derivatives cancel. */
export function pose(
  equation: Equation,
  around?: () => Surroundings,
): Problem | ClassicalProblem | Refusal | undefined {
  const linear = classify(equation);
  if (!isRefusal(linear) || !BEYOND_OPERATORS.has(linear.code) || equation.doubt) return linear;
  const problem = asClassical(equation, linear, around);
  const reason = problem && reasonToLeave(equation, around);
  return reason ? { ...linear, message: `${linear.message} ${reason}` } : (problem ?? linear);
}
