import { readdir, readFile, stat } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import { decode, isBinary } from '../document/decode';
import { gatherIncludes } from '../document/includes';
import { languageOfPath } from '../document/languages';
import { openDocument, type OpenDocument } from '../service';
import { LONGEST_DOCUMENT } from '../service/document';
import type { Terminal } from './terminal';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EACCES: 'permission is denied',
};

const TOO_LONG = `it is past the limit on a file's size, ${LONGEST_DOCUMENT} characters`;

/** The text, or why there is none. */
async function readText(path: string): Promise<string | { readonly reason: string }> {
  try {
    if ((await stat(path)).size > 4 * LONGEST_DOCUMENT) return { reason: TOO_LONG };
    const bytes = await readFile(path);
    return isBinary(bytes) ? { reason: 'it is not a text file' } : decode(bytes);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    return { reason: REASONS[code] ?? message };
  }
}

/** A file whose extension says nothing is LaTeX if it looks so, and else Markdown. */
async function openFile(file: string): Promise<OpenDocument | { readonly reason: string }> {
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
  const open = openDocument({ ...source, includes });
  return open.refused ? { reason: TOO_LONG } : open;
}

/** A folder's LaTeX and Markdown files, in order, without hidden folders and installed packages. Any other path stays. */
async function filesIn(path: string): Promise<string[]> {
  const entries = await readdir(path, { withFileTypes: true }).catch(() => undefined);
  if (!entries) return [path];
  const wanted = entries.filter((entry) =>
    entry.isDirectory() ? !/^(\.|node_modules$)/.test(entry.name) : languageOfPath(entry.name),
  );
  const nested = await Promise.all(
    wanted
      .map(({ name }) => name)
      .sort()
      .map((name) => filesIn(join(path, name))),
  );
  return nested.flat();
}

/** Visits each file that can be read, and reports the others. The result says whether all could be. */
export async function eachDocument(
  paths: readonly string[],
  terminal: Terminal,
  visit: (file: string, open: OpenDocument, place: string) => void,
): Promise<boolean> {
  const files = (await Promise.all(paths.map(filesIn))).flat();
  let readable = true;
  for (const [index, file] of files.entries()) {
    const open = await openFile(file);
    if ('reason' in open) terminal.error(`heaviside: Cannot read ${file}: ${open.reason}.`);
    else visit(file, open, `${index + 1}/${files.length} ${file}`);
    readable &&= !('reason' in open);
  }
  return readable;
}
