import { writtenOrder } from '../algebra/numeric/order';
import { oncePerObject } from '../algebra/once-per-object';
import { isRefusal } from '../latex/refusal';
import { descendants } from '../latex/tree';
import type { Equation, Sides } from './equation';
import { guard } from './guard';
import { residualOf } from './numeric';

/** The sum of the highest orders of its unknowns, as written. Zero if it cannot be evaluated. */
export const orderOf = oncePerObject(({ sides, scope, unknowns, span }: Equation): number => {
  const residuals = guard(span, () => sides.map((pair) => residualOf(pair, scope)));
  if (isRefusal(residuals)) return 0;
  return unknowns.reduce(
    (sum, { name }) => sum + Math.max(0, ...residuals.map((residual) => writtenOrder(residual, name))),
    0,
  );
});

/** A value at the highest order, such as one for a Taylor polynomial, follows from the equation and is no condition. */
export function isBelowOrder([subject]: Sides, order: number): boolean {
  return descendants(subject).every((node) => node.kind !== 'derivative' || node.order < order);
}

export function hasOwnConditions(equation: Equation): boolean {
  const { conditions } = equation;
  return !isRefusal(conditions) && conditions.some((sides) => isBelowOrder(sides, orderOf(equation)));
}
