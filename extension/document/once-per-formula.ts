// A formula belongs to one version of one document, and so has one reading, which is kept until it is forgotten.
import { oncePerObject } from '../algebra/once-per-object';
import type { Formula } from './model';

const resultsOf = oncePerObject<Formula, unknown[]>(() => []);
let slots = 0;

/** A function that is computed once for each formula. Its further arguments must follow from the formula. */
export function oncePerFormula<R extends object, A extends unknown[] = []>(
  compute: (formula: Formula, ...rest: A) => R,
): (formula: Formula, ...rest: A) => R {
  const slot = slots++;
  return (formula, ...rest) => (resultsOf(formula)[slot] ??= compute(formula, ...rest)) as R;
}

export function forgetResults(formula: Formula): void {
  resultsOf(formula).length = 0;
}
