import type { Span } from '../latex/span';

export interface Change {
  readonly rangeOffset: number;
  readonly rangeLength: number;
  readonly text: string;
}

/** Where a span lies after one edit, whose changes do not overlap. Text added at either end stays outside it. */
export function moveSpan(span: Span, changes: readonly Change[]): Span {
  const lastFirst = changes.toSorted((a, b) => b.rangeOffset - a.rangeOffset);
  return lastFirst.reduce(({ start, end }, { rangeOffset: from, rangeLength, text }) => {
    const move = (offset: number) =>
      offset >= from + rangeLength ? offset + text.length - rangeLength : Math.min(offset, from + text.length);
    const movedStart = move(start);
    return { start: movedStart, end: Math.max(movedStart, end === from ? end : move(end)) };
  }, span);
}
