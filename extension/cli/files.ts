import { readdir, readFile, stat } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import { decode, isBinary } from '../document/files/decode';
import { gatherIncludes } from '../document/files/includes';
import { extensionOf, languageOfPath } from '../document/files/languages';
import { MainFinder, type Files } from '../document/files/main-file';
import type { Source } from '../document/model';
import { cellsOfNotebook, joinCells } from '../document/files/notebook';
import { openDocument, type OpenDocument } from '../service';
import { findQuestions } from '../service/answer-key';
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

export const isNotebook = (path: string) => extensionOf(path) === 'ipynb';

/** The files that documents draw on. Each is read once, however many chapters share it. */
function disk(): Files {
  const once = <T>(work: (path: string) => Promise<T>) => {
    const known = new Map<string, Promise<T>>();
    return (path: string) => {
      const result = known.get(path) ?? work(path);
      known.set(path, result);
      return result;
    };
  };
  return {
    read: once(async (path) => {
      const found = await stat(path).catch(() => undefined);
      const text = found?.isFile() ? await readText(path) : undefined;
      return typeof text === 'string' ? text : undefined;
    }),
    list: once((folder) => readdir(folder).catch(() => [])),
  };
}

/** A file whose extension says nothing is LaTeX if it looks so, and else Markdown. */
function sourceOf(path: string, text: string): Source | undefined {
  const looksLikeLatex = () => /\\(?:documentclass|begin\{document\}|section)/.test(text);
  if (!isNotebook(path))
    return { text, path, language: languageOfPath(path) ?? (looksLikeLatex() ? 'latex' : 'markdown') };
  const cells = cellsOfNotebook(text);
  return cells && { ...joinCells(cells), path, language: 'markdown' };
}

async function openFile(
  file: string,
  files: Files,
  mains: MainFinder,
): Promise<OpenDocument | { readonly reason: string }> {
  const text = await readText(file);
  if (typeof text !== 'string') return text;
  const own = sourceOf(resolve(file).split(sep).join('/'), text);
  if (!own) return { reason: 'it is not a Jupyter notebook of format 4' };
  const source = { ...own, main: await mains.find(own), questions: await findQuestions(own, files) };
  const open = openDocument({ ...source, includes: await gatherIncludes(source, files.read) });
  return open.refused ? { reason: TOO_LONG } : open;
}

/** A folder's LaTeX files, Markdown files and notebooks, in order, without hidden folders and installed packages. Any other path stays. */
async function filesIn(path: string): Promise<string[]> {
  const entries = await readdir(path, { withFileTypes: true }).catch(() => undefined);
  if (!entries) return [path];
  const wanted = entries.filter((entry) =>
    entry.isDirectory()
      ? !/^(\.|node_modules$)/.test(entry.name)
      : isNotebook(entry.name) || languageOfPath(entry.name),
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
  const others = disk();
  const mains = new MainFinder(others);
  let readable = true;
  for (const [index, file] of files.entries()) {
    const open = await openFile(file, others, mains);
    if ('reason' in open) terminal.error(`heaviside: Cannot read ${file}: ${open.reason}.`);
    else visit(file, open, `${index + 1}/${files.length} ${file}`);
    readable &&= !('reason' in open);
  }
  return readable;
}
