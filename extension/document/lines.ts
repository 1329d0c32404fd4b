import { countLeading, lineStarts, normalise, search } from './text';

const LINE_END = /\r\n?|\n/g;

/** Finds the line and the column of an offset, both counted from 1. */
export function locator(text: string): (offset: number) => { line: number; column: number } {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= lineStarts(normalise(text));
    const line = countLeading(starts, (start) => start <= offset);
    return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
  };
}

export function lineOf(text: string, offset: number): number {
  return locator(text.slice(0, offset))(offset).line;
}

/** The line end that the text uses at an offset, or else anywhere. */
export function newlineOf(text: string, offset = 0): string {
  return (search(LINE_END, text, offset) ?? search(LINE_END, text, 0))?.[0] ?? '\n';
}
