import type { Rational } from '../../algebra/numbers/gaussian';
import type { Span } from '../../latex/span';
import type { Letter, Node, NodeOf } from '../../latex/tree';
import type { Summand } from './sites';

/** A small change that makes an answer right. Ratios are in lowest terms, with a positive `bottom`. */
export type Repair =
  | { readonly kind: 'number'; readonly node: NodeOf<'number'>; readonly digits: string; readonly parent?: Node }
  /** Each term is multiplied by its ratio: −1 changes its sign, and 0 drops it. */
  | { readonly kind: 'coefficients'; readonly changes: readonly { readonly term: Summand; readonly ratio: Rational }[] }
  /** A function for another, or the variable for another letter or a number. */
  | { readonly kind: 'swap'; readonly span: Span; readonly latex: string; readonly isVariable?: boolean }
  | { readonly kind: 'factor'; readonly term: Summand; readonly letter: Letter; readonly divides: boolean }
  /** A term added at the end of a sum or of the answer. */
  | { readonly kind: 'term'; readonly after: Node; readonly value: Rational };

/** Whether it changes no more than a token or a coefficient. More than that is weaker evidence of a slip. */
export function isSlight(repair: Repair): boolean {
  if (repair.kind !== 'coefficients') return repair.kind !== 'term';
  return repair.changes.length === 1 && repair.changes.every(({ ratio }) => !ratio.equals(0));
}

/** Whether it changes one sign, number or name. */
export function isOneToken(repair: Repair): boolean {
  if (repair.kind !== 'coefficients') return repair.kind === 'number' || repair.kind === 'swap';
  return isSlight(repair) && repair.changes.every(({ ratio }) => ratio.equals(-1));
}
