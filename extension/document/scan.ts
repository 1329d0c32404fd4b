import type { Span } from '../latex/span';
import { findClosing, type Surroundings } from './closing';
import type { Cursor } from './cursor';
import type { Delimiter } from './delimiters';
import type { Formula, Landmark, Site } from './model';
import type { Scope } from './macros/scope';

/** A formula before its directives and macros are attached. The end of its paragraph is filled in when reached. */
export interface Found extends Omit<Formula, 'directives' | 'macros' | 'site'> {
  readonly site: { -readonly [Key in keyof Site]: Site[Key] };
}

/** What one pass over a file finds, each list in order. */
export interface Scan {
  readonly formulas: Found[];
  readonly comments: Span[];
  readonly landmarks: Landmark[];
  /** Code, verbatim text and definitions. */
  readonly code: Span[];
  /** Where the LaTeX preamble ends, or 0. */
  preambleEnd: number;
}

export function emptyScan(): Scan {
  return { formulas: [], comments: [], landmarks: [], code: [], preambleEnd: 0 };
}

export type Extent = Pick<Formula, 'span' | 'body'>;

/** The extent of a formula that opens at `start`. The cursor is after the opening, and is left before the body. */
export function findExtent(
  cursor: Cursor,
  start: number,
  delimiter: Delimiter,
  scope: Scope,
  around: Surroundings,
): Extent | undefined {
  cursor.skipArguments(delimiter.signature ?? '');
  const bodyStart = cursor.position;
  const closing = findClosing(cursor, delimiter, scope, around);
  if (!closing) return undefined;
  const span = { start, end: closing.end };
  return { span, body: delimiter.inner ? span : { start: bodyStart, end: closing.start } };
}

export function found({ span, body }: Extent, text: string, delimiter: Delimiter): Found {
  const { open, close, display, environment } = delimiter;
  return { span, body, text, display, environment, site: { open, close, after: span.end } };
}
