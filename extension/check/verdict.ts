import type { Span } from '../latex/span';
import type { Letter } from '../latex/tree';
import type { Member } from './answers/claims';
import type { ConditionSet, StatedCondition } from './answers/conditions';
import type { Reason } from './reasons';
import type { Repair } from './repairs/repair';
import type { Trial } from './trials/trial';

export type Fault =
  /** A local fault is at the point of the conditions, in an answer that holds on some other interval. */
  | { readonly code: 'wrong-solution'; readonly isLocal?: boolean }
  | { readonly code: 'missed-condition'; readonly condition: StatedCondition }
  | { readonly code: 'incomplete-kernel'; readonly dimension: number }
  | { readonly code: 'wrong-variable'; readonly used: Letter; readonly alsoWrong: boolean };

/** What a claim is offered as, and so what would be right in its place. */
export type Offered = 'particular' | 'homogeneous' | 'general' | 'fitted';

export interface Wrong {
  readonly status: 'wrong';
  readonly trial: Trial;
  readonly offered: Offered;
  readonly fault: Fault;
  readonly repair?: Repair;
  readonly conditions?: ConditionSet;
  /** Whether the repair makes it meet those too. */
  readonly meetsConditions?: boolean;
  /** A slip in the equation that would explain it as well. */
  readonly equationRepair?: Repair;
  /** Set where the answer is right, and this earlier member of its chain is not. */
  readonly step?: Member;
  /** Where the answer is wrong, the first member of its chain that is. */
  readonly firstSlip?: Span;
}

export type Verdict =
  | { readonly status: 'unchecked'; readonly reason: Reason }
  | { readonly status: 'verified'; readonly trial: Trial; readonly conditions?: ConditionSet }
  | Wrong;

export const unchecked = (reason: Reason): Verdict => ({ status: 'unchecked', reason });
