// Solutions in a file of their own, beside that of their exercises: sol3.tex and ex3.tex, or sheet-solutions.md and sheet.md.
import { range } from '../algebra/numbers/integer';
import { extensionOf } from '../document/files/languages';
import type { Files } from '../document/files/main-file';
import type { Source } from '../document/model';
import { folderOf } from '../document/tex/references';
import { blocksIn, type Role } from '../outline/block';
import type { Outline } from '../outline/outline';
import { wordsOf } from '../outline/prose';

const LONGEST_WORD = 12;

/** A name without its endings, and without a word of this meaning at its start or its end. */
function coresOf(name: string, meaning: 'answer' | 'exercise'): string[] {
  const [stem = ''] = name.split('.');
  const means = (word: string) => /^\p{L}{2,}$/u.test(word) && wordsOf(word).isOnly(meaning);
  return range(Math.min(LONGEST_WORD, stem.length))
    .flatMap((k) => [
      ...(means(stem.slice(0, k + 1)) ? [stem.slice(k + 1)] : []),
      ...(means(stem.slice(-k - 1)) ? [stem.slice(0, -k - 1)] : []),
    ])
    .map((core) => core.replace(/^[-_ ]+|[-_ ]+$/g, ''));
}

/** The one file beside a source whose name differs from its own only as “exercise” does from “solution”. */
export async function findQuestions({ path, cells }: Source, files: Files): Promise<Source['questions']> {
  if (path === undefined || cells) return undefined;
  const folder = folderOf(path);
  const own = path.slice(folder.length);
  const cores = coresOf(own, 'answer');
  const isTwin = (name: string) =>
    name !== own &&
    extensionOf(name) === extensionOf(own) &&
    name.split('.').length === 2 &&
    cores.some((core) => name.includes(core) && [name.split('.')[0], ...coresOf(name, 'exercise')].includes(core));
  const [name, other] = cores.length > 0 ? (await files.list(folder)).filter(isTwin) : [];
  const text = name && !other ? await files.read(folder + name) : undefined;
  return name && text !== undefined ? { name, text } : undefined;
}

/** The source after its exercises, as one text. */
export function afterQuestions(source: Source, { name, text }: NonNullable<Source['questions']>): Source {
  const opening = `${text.replace(/\\end\s*\{document\}[^]*/, '')}\n\n`;
  const cells = [{ start: 0, file: name }, { start: opening.length }];
  return { ...source, questions: undefined, text: opening + source.text, cells };
}

/** Whether the first part holds only exercises and the second only their solutions, one for each. A sheet that is only a list has one for all. */
export function arePaired({ root }: Outline, edge: number): boolean {
  const count = (wanted: Role, isBefore: boolean) =>
    blocksIn(root).filter(
      ({ role, start, parent }) => role === wanted && parent?.role !== wanted && start < edge === isBefore,
    ).length;
  const exercises = count('exercise', true);
  return (
    Math.max(exercises, 1) === count('solution', false) && count('exercise', false) + count('solution', true) === 0
  );
}
