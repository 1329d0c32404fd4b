import { readFile, stat } from 'node:fs/promises';
import { resolve, sep } from 'node:path';
import { decode, isBinary } from '../document/decode';
import { gatherIncludes } from '../document/includes';
import { languageOfPath } from '../document/languages';
import { openDocument, type OpenDocument } from '../service';
import { LONGEST_DOCUMENT } from '../service/document';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
};

/** The text, or why there is none. */
async function readText(path: string): Promise<string | { readonly reason: string }> {
  try {
    if ((await stat(path)).size > 4 * LONGEST_DOCUMENT)
      return { reason: `it is past the limit on a file's size, ${LONGEST_DOCUMENT} characters` };
    const bytes = await readFile(path);
    return isBinary(bytes) ? { reason: 'it is not a text file' } : decode(bytes);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    return { reason: REASONS[code] ?? message };
  }
}

/** A file whose extension says nothing is LaTeX if it looks so, and else Markdown. */
export async function openFile(file: string): Promise<OpenDocument | { readonly reason: string }> {
  const text = await readText(file);
  if (typeof text !== 'string') return text;
  const path = resolve(file).split(sep).join('/');
  const source = {
    text,
    path,
    language:
      languageOfPath(path) ?? (/\\(?:documentclass|begin\{document\}|section)/.test(text) ? 'latex' : 'markdown'),
  };
  const includes = await gatherIncludes(source, async (other) => {
    const isFile = await stat(other).then(
      (found) => found.isFile(),
      () => false,
    );
    const included = isFile ? await readText(other) : undefined;
    return typeof included === 'string' ? included : undefined;
  });
  return openDocument({ ...source, includes });
}

/** Finds the line and the column of an offset, both counted from 1. */
export function locator(text: string): (offset: number) => { line: number; column: number } {
  const starts = [0, ...[...text.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length)];
  return (offset) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}
