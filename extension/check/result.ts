// What a check finds, as plain data.
import type { Position } from '../document/lines';
import type { Span } from '../latex/span';

/** Public: later releases only add to this list. */
export type MistakeCode = 'wrong-solution' | 'missed-condition' | 'incomplete-kernel' | 'wrong-variable';

export interface Fix {
  readonly kind: 'mend' | 'replace' | 'ignore';
  readonly title: string;
  readonly edits: readonly { readonly span: Span; readonly text: string }[];
}

/** A written answer that is wrong. */
export interface Mistake {
  readonly code: MistakeCode;
  readonly message: string;
  /** The token at fault, or where no small change mends it, the answer. */
  readonly span: Span;
  readonly equation: Span;
  /** Set where the equation is in another file. Its span is then before the start of this one. */
  readonly posedIn?: Position;
  /** In a chain, the first line that does not follow, unless that is the answer itself. */
  readonly firstSlip?: Span;
}

export interface CheckResult {
  readonly mistakes: readonly Mistake[];
  /** The answers that satisfy their equations. */
  readonly verified: readonly Span[];
  /** Formulas that look like answers to an equation nearby, and that were left alone. */
  readonly unchecked: readonly { readonly span: Span; readonly reason: string }[];
}
