/** A half-open range of UTF-16 offsets into the document. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export function cover(first: Span, last: Span): Span {
  return { start: Math.min(first.start, last.start), end: Math.max(first.end, last.end) };
}

/** Whether the ranges meet. Both ends count, because a cursor just after a formula is still at it. */
export function touches(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}
