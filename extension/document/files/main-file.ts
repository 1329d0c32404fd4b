// Finds the main file that includes a chapter, where the chapter does not name it.
import { range } from '../../algebra/numbers/integer';
import { extensionOf } from './languages';
import type { Main, Source } from '../model';
import { candidates, folderOf, resolve, rootReference } from '../tex/references';
import { referencesOf } from '../tex/requests';

/** How many folders above the chapter's are searched, how many files in each, and how many files that each includes. */
const LEVELS = 4;
const MOST_IN_FOLDER = 200;
const MOST_INCLUDED = 300;

/** Both give nothing for what is missing or must not be read. */
export interface Files {
  readonly read: (path: string) => Promise<string | undefined>;
  /** The names in a folder. */
  readonly list: (folder: string) => Promise<readonly string[]>;
}

/** Whether a LaTeX text is a whole document, and no part of one. */
function hasDocumentClass(text: string): boolean {
  return /^[^%\r\n]*\\documentclass/m.test(text.slice(0, 20_000));
}

/** Whether it is a part of some document, and does not say of which. */
export function isChapter({ language, path, text }: Source): boolean {
  return language === 'latex' && extensionOf(path) === 'tex' && !rootReference(text) && !hasDocumentClass(text);
}

/** What it learns of one main file serves every chapter that it is asked about. */
export class MainFinder {
  /** For each main file, the files that it includes, and through which others. */
  private readonly reached = new Map<string, Promise<ReadonlyMap<string, readonly string[]>>>();

  constructor(private readonly files: Files) {}

  /** The nearest, and of several in one folder main.tex or else the first by name. */
  async find(source: Source): Promise<Main | undefined> {
    if (!isChapter(source)) return undefined;
    const self = resolve('', source.path ?? '');
    const folders = new Set(range(LEVELS + 1).map((up) => folderOf(resolve(folderOf(self), `${'../'.repeat(up)}x`))));
    for (const folder of folders) {
      const names = (await this.files.list(folder)).filter((name) => extensionOf(name) === 'tex');
      const ordered = names.sort((a, b) => Number(b === 'main.tex') - Number(a === 'main.tex') || (a < b ? -1 : 1));
      for (const main of ordered.slice(0, MOST_IN_FOLDER).map((name) => folder + name)) {
        if (!this.reached.has(main)) this.reached.set(main, this.includedBy(main));
        const via = (await this.reached.get(main))?.get(self);
        if (via) return { path: main, via };
      }
    }
    return undefined;
  }

  private async includedBy(main: string): Promise<ReadonlyMap<string, readonly string[]>> {
    const reached = new Map<string, readonly string[]>();
    const text = await this.files.read(main);
    if (text === undefined || !hasDocumentClass(text)) return reached;
    const queue = [{ from: main, via: [] as readonly string[] }];
    for (const [count, { from, via }] of queue.entries()) {
      if (count > MOST_INCLUDED) break;
      const inputs = referencesOf((from === main ? text : await this.files.read(from)) ?? '').filter(
        ({ kind }) => kind === 'input',
      );
      for (const path of inputs.flatMap((reference) => candidates(reference, from, main))) {
        if (path === main || reached.has(path)) continue;
        reached.set(path, via);
        queue.push({ from: path, via: [...via, path] });
      }
    }
    return reached;
  }
}
