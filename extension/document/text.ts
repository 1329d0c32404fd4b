import type { Span } from '../latex/span';
import { SIZES } from '../latex/vocabulary';

/** The same text, offset for offset, with every line ended by `\n` and no BOM. */
export function normalise(text: string): string {
  const unmarked = text.startsWith('\ufeff') ? ` ${text.slice(1)}` : text;
  return unmarked.includes('\r') ? unmarked.replaceAll('\r\n', ' \n').replaceAll('\r', '\n') : unmarked;
}

export function lineStart(text: string, offset: number): number {
  while (offset > 0 && text[offset - 1] !== '\n' && text[offset - 1] !== '\r') offset--;
  return offset;
}

const LINE_BREAK = /[\r\n]/g;

export function lineEnd(text: string, offset: number): number {
  return search(LINE_BREAK, text, offset)?.index ?? text.length;
}

export function lineStarts(normalised: string): number[] {
  const starts = [0];
  for (let i = normalised.indexOf('\n'); i >= 0; i = normalised.indexOf('\n', i + 1)) starts.push(i + 1);
  return starts;
}

/** Runs a global or sticky pattern from an offset. */
export function search(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** The offset after the last character before `offset` that is not white space. */
export function trimBack(text: string, offset: number): number {
  while (offset > 0 && /\s/.test(text.charAt(offset - 1))) offset--;
  return offset;
}

export function spaces(text: string): string {
  return text.replace(/[^\r\n]/g, ' ');
}

/** The text of `span`, with the given ranges, which are in order, turned to spaces. */
export function sliceWithout(text: string, span: Span, holes: readonly Span[]): string {
  let result = '';
  let from = span.start;
  for (const hole of holes) {
    const start = Math.max(hole.start, from);
    const end = Math.min(hole.end, span.end);
    if (start >= end) continue;
    result += text.slice(from, start) + spaces(text.slice(start, end));
    from = end;
  }
  return result + text.slice(from, span.end);
}

/** How many items pass a test that holds for a leading run of them and for no others. */
export function countLeading<T>(items: readonly T[], test: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many of some rising numbers are less than a bound: `countLeading` without a call for each step, for the hottest paths. */
export function countBelow(numbers: readonly number[], bound: number): number {
  let low = 0;
  let high = numbers.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((numbers[middle] as number) < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The span with the braces that close round its last letters, as in \mathrm{x}. */
export function closed(text: string, { start, end }: Span): Span {
  const count = (pattern: RegExp) => text.slice(start, end).match(pattern)?.length ?? 0;
  const unclosed = Math.max(0, count(/(?<!\\)\{/g) - count(/(?<!\\)\}/g));
  const closers = new RegExp(`^(?:\\s*\\}){0,${unclosed}}`).exec(text.slice(end, end + 100))?.[0] ?? '';
  return { start, end: end + closers.length };
}

/** Whether an offset lies inside one of some spans, which are in order. Only with `fromStart` does a span's start count. */
export function isInside(spans: readonly Span[], offset: number, fromStart = false): boolean {
  const last = spans[countLeading(spans, ({ start }) => start < offset + Number(fromStart)) - 1];
  return last !== undefined && offset < last.end;
}

/** The start of the command that sizes a bracket at an offset, or else the offset. */
export function withSize(text: string, start: number): number {
  for (const size of SIZES) if (text.endsWith(size, start)) return start - size.length;
  return start;
}
