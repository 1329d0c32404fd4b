import { Signal } from '../signal';
import type { Span } from './span';

/** Public: later releases only add to this list. */
export type RefusalCode =
  | 'no-equation'
  | 'syntax'
  | 'unknown-command'
  | 'ambiguous'
  | 'nonlinear'
  | 'variable-coefficient'
  | 'partial'
  | 'delayed'
  | 'system'
  | 'unsupported'
  | 'undecidable'
  | 'method'
  | 'conditions'
  | 'limit'
  | 'internal';

/** Why there is no answer: the cause, its place, and a sentence for the user. */
export interface Refusal {
  readonly refused: true;
  readonly code: RefusalCode;
  readonly message: string;
  readonly span: Span;
}

export function refusal(code: RefusalCode, message: string, { start, end }: Span): Refusal {
  return { refused: true, code, message, span: { start, end } };
}

export function isRefusal(value: unknown): value is Refusal {
  return typeof value === 'object' && value !== null && (value as Partial<Refusal>).refused === true;
}

class Abandoned extends Signal {
  constructor(readonly refusal: Refusal) {
    super(refusal.message);
  }
}

/** Leaves a recursive reading at once. The nearest `attempt` returns the refusal as a value. */
export function refuse(code: RefusalCode, message: string, span: Span): never {
  throw new Abandoned(refusal(code, message, span));
}

export function attempt<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Abandoned) return error.refusal;
    throw error;
  }
}
