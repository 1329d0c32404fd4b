import type { Main, Source } from '../model';
import { candidates, type Reference, resolve, rootOf } from '../tex/references';
import { referencesOf } from '../tex/requests';

const MAX_FILES = 200;
const MAX_ATTEMPTS = 2000;

/** Of what a main file includes after \begin{document}, so many files of this size may hold macros. The rest are chapters. */
const MOST_IN_BODY = 4;
const LONGEST_IN_BODY = 20_000;

/** What a main file that was found, and not named, contributes: its preamble, the opening of its body, and the way to the source. */
function wantedFrom(
  text: string,
  { path: main, via }: Main,
  from: string,
): (Reference & { readonly isOptional?: boolean })[] {
  const body = from === main ? text.search(/^[^%\n]*\\begin\s*\{document\}/m) : 0;
  const references = referencesOf(text);
  const inBody = references.filter(({ offset }) => body >= 0 && offset >= body);
  const leads = (reference: Reference) => candidates(reference, from, main).some((path) => via.includes(path));
  return references.flatMap((reference) => {
    if (!inBody.includes(reference) || leads(reference)) return [reference];
    return inBody.indexOf(reference) < MOST_IN_BODY ? [{ ...reference, isOptional: true }] : [];
  });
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
  const root = rootOf(source);
  const queue: { from: string; references: ReturnType<typeof wantedFrom> }[] = [
    { from: self, references: [...(root ? [root] : []), ...referencesOf(source.text)] },
  ];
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
        if (reference.isOptional && text.length > LONGEST_IN_BODY) break;
        files.set(path, text);
        if (reference.kind === 'root' && from === self) main = path;
        const isOnTheWay = source.main && [source.main.path, ...source.main.via].includes(path);
        const references = isOnTheWay
          ? wantedFrom(text, source.main, path)
          : reference.isOptional
            ? []
            : referencesOf(text);
        queue.push({ from: path, references });
        break;
      }
    }
  }
  return files;
}
