// A notebook is read as one Markdown text: its Markdown cells, with a blank line between each two.
import type { Cell, Source } from '../model';

export const BETWEEN_CELLS = '\n\n';

/** `texts` has an entry for each cell, which is undefined unless the cell is Markdown. */
export function joinCells(texts: readonly (string | undefined)[]): Required<Pick<Source, 'text' | 'cells'>> {
  const cells: Cell[] = [];
  let start = 0;
  texts.forEach((text, index) => {
    if (text === undefined) return;
    cells.push({ start, number: index + 1 });
    start += text.length + BETWEEN_CELLS.length;
  });
  return { text: texts.filter((text) => text !== undefined).join(BETWEEN_CELLS), cells };
}

function fieldOf(value: unknown, name: string): unknown {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>)[name] : undefined;
}

/** The cells of an .ipynb file, for `joinCells`. Undefined if it is no notebook of format 4. */
export function cellsOfNotebook(json: string): (string | undefined)[] | undefined {
  let cells: unknown;
  try {
    cells = fieldOf(JSON.parse(json), 'cells');
  } catch {
    return undefined;
  }
  if (!Array.isArray(cells)) return undefined;
  return cells.map((cell: unknown) => {
    const lines = [fieldOf(cell, 'source')].flat().filter((line) => typeof line === 'string');
    return fieldOf(cell, 'cell_type') === 'markdown' ? lines.join('') : undefined;
  });
}
