import type { Document } from './model';
import { countLeading, lineStarts, normalise, search } from './text';

const LINE_END = /\r\n?|\n/g;

/** All count from 1. In a notebook, the line is that of the cell. */
export interface Position {
  readonly file?: string;
  readonly cell?: number;
  readonly line: number;
  readonly column: number;
}

export function locator({ text, cells = [] }: Pick<Document, 'text' | 'cells'>): (offset: number) => Position {
  let starts: number[] | undefined;
  const lineAt = (offset: number) => countLeading((starts ??= lineStarts(normalise(text))), (start) => start <= offset);
  return (offset) => {
    const cell = cells[countLeading(cells, ({ start }) => start <= offset) - 1];
    const line = lineAt(offset);
    const column = offset - (starts?.[line - 1] ?? 0) + 1;
    if (!cell) return { line, column };
    return {
      ...(cell.file ? { file: cell.file } : { cell: cell.number }),
      line: line - lineAt(cell.start) + 1,
      column,
    };
  };
}

/** What follows the word “line” in a message. */
export function lineName({ file, cell, line }: Position): string {
  if (file) return `${line} of ${file}`;
  return cell === undefined ? String(line) : `${line} of cell ${cell}`;
}

/** The line end that the text uses at an offset, or else anywhere. */
export function newlineOf(text: string, offset = 0): string {
  return (search(LINE_END, text, offset) ?? search(LINE_END, text, 0))?.[0] ?? '\n';
}
