// What a check finds, as plain data.
import type { Span } from '../latex/span';

/** Public: later releases only add to this list. */
export type MistakeCode = 'wrong-solution' | 'missed-condition' | 'incomplete-kernel' | 'wrong-variable';

export interface Fix {
  readonly kind: 'replace' | 'ignore';
  readonly title: string;
  readonly edits: readonly { readonly span: Span; readonly text: string }[];
}

/** A written answer that is wrong. */
export interface Mistake {
  readonly code: MistakeCode;
  readonly message: string;
  readonly span: Span;
  readonly equation: Span;
  /** In a chain, the first line that does not follow, unless that is the answer itself. */
  readonly firstSlip?: Span;
}

export interface CheckResult {
  readonly mistakes: readonly Mistake[];
  readonly verified: number;
  /** Formulas that look like answers to an equation nearby, and that were left alone. */
  readonly unchecked: readonly { readonly span: Span; readonly reason: string }[];
}
