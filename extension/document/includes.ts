import type { Source } from './model';
import { Scope } from './scope';
import { candidates, type Reference, REFERENCE_READERS, resolve, rootReference } from './tex/references';
import { scanLatex } from './tex/scanner';

const MAX_FILES = 200;
const MAX_ATTEMPTS = 2000;

const REQUEST = new RegExp([...REFERENCE_READERS.keys()].map((command) => `\\${command}(?![A-Za-z])`).join('|'), 'g');
const LONGEST_REQUEST = 10_000;

function referencesOf(text: string): Reference[] {
  const references: Reference[] = [];
  // Most files ask for others only in their preamble, and the rest need not be read.
  const last = [...text.matchAll(REQUEST)].at(-1);
  if (!last) return references;
  scanLatex(text.slice(0, last.index + LONGEST_REQUEST), new Scope(), (reference) => {
    references.push(reference);
    return false;
  });
  return references;
}

/**
 * The files that a source draws macros from, by path, for `Source.includes`. `read` is asked at most once for each
 * path, and gives undefined for a file that is missing or must not be read.
 */
export async function gatherIncludes(
  source: Source,
  read: (path: string) => Promise<string | undefined>,
): Promise<ReadonlyMap<string, string>> {
  const files = new Map<string, string>();
  if (source.language !== 'latex' || source.path === undefined) return files;
  const self = resolve('', source.path);
  const tried = new Set<string>();
  const root = rootReference(source.text);
  const queue = [{ from: self, references: [...(root ? [root] : []), ...referencesOf(source.text)] }];
  let main = self;

  // Breadth first, so that a book's preamble comes before the figures of its chapters.
  for (const { from, references } of queue) {
    for (const reference of references) {
      for (const path of candidates(reference, from, main)) {
        if (path === self || files.has(path)) break;
        if (tried.has(path)) continue;
        if (files.size >= MAX_FILES || tried.size >= MAX_ATTEMPTS) return files;
        tried.add(path);
        const text = await read(path).catch(() => undefined);
        if (text === undefined) continue;
        files.set(path, text);
        if (reference.kind === 'root' && from === self) main = path;
        queue.push({ from: path, references: referencesOf(text) });
        break;
      }
    }
  }
  return files;
}
