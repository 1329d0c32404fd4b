import { withinBudget } from '../algebra/budget';
import { Obstacle } from '../algebra/obstacle';
import { attempt, refuse, type Refusal } from '../latex/refusal';
import type { Span } from '../latex/span';

const CODES = { limit: 'limit', undecidable: 'undecidable', undefined: 'syntax', unsupported: 'unsupported' } as const;

/** Runs arithmetic, and gives an obstacle in it the place of the text that it came from. */
export function locate<T>(span: Span, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Obstacle) refuse(CODES[error.kind], error.message, span);
    throw error;
  }
}

export function guard<T>(span: Span, work: () => T): T | Refusal {
  return attempt(() => locate(span, work));
}

/** The same, for all the work on one equation. */
export function budgeted<T>(span: Span, work: () => T): T | Refusal {
  return guard(span, () => withinBudget(work));
}
