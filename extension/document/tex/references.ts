import type { Cursor } from '../cursor';
import type { Source } from '../model';

/** A file that a LaTeX file asks for. */
export interface Reference {
  readonly kind: 'input' | 'package' | 'class' | 'root';
  readonly name: string;
}

type ReferenceReader = (cursor: Cursor) => Reference[];

function named(kind: Reference['kind'], names: readonly (string | undefined)[]): Reference[] {
  return names.flatMap((name) => (name?.trim() ? [{ kind, name: name.trim().replaceAll('"', '') }] : []));
}

const input: ReferenceReader = (cursor) => named('input', [cursor.group() ?? cursor.take(/[ \t]+([^\s\\{}%]+)/y)?.[1]]);

const imported: ReferenceReader = (cursor) => {
  cursor.accept('*');
  const folder = cursor.group()?.trim();
  const file = cursor.group()?.trim();
  return named('input', [folder && file ? `${folder}/${file}` : file]);
};

const packages: ReferenceReader = (cursor) => {
  cursor.optional();
  return named('package', cursor.group()?.replace(/%.*/g, '').split(',') ?? []);
};

const documentClass: ReferenceReader = (cursor) => {
  const options = cursor.optional();
  const name = cursor.group();
  return name === 'subfiles' ? named('root', [options]) : named('class', [name]);
};

export const REFERENCE_READERS: ReadonlyMap<string, ReferenceReader> = new Map([
  ['\\input', input],
  ['\\include', input],
  ['\\subfile', input],
  ['\\InputIfFileExists', input],
  ['\\import', imported],
  ['\\subimport', imported],
  ['\\inputfrom', imported],
  ['\\includefrom', imported],
  ['\\usepackage', packages],
  ['\\RequirePackage', packages],
  ['\\documentclass', documentClass],
  ['\\LoadClass', documentClass],
  ['\\LoadClassWithOptions', documentClass],
]);

/** The file that a `% !TEX root` comment near the top names. */
export function rootReference(text: string): Reference | undefined {
  return named('root', [/^[ \t\ufeff]*%[ \t]*![ \t]*TEX[ \t]+root[ \t]*=(.*)/im.exec(text.slice(0, 4000))?.[1]])[0];
}

/** The main file that a source names, or that was found for it. */
export function rootOf({ text, main }: Source): Reference | undefined {
  return main ? { kind: 'root', name: main.path } : rootReference(text);
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** Joins and simplifies POSIX paths. `..` never climbs above `/` or a drive. */
export function resolve(folder: string, name: string): string {
  const path = /^(?:[a-zA-Z]:)?\//.test(name) ? name : folder + name;
  const root = /^(?:\/?[a-zA-Z]:\/|\/{1,2})?/.exec(path)?.[0] ?? '';
  const parts: string[] = [];
  for (const part of path.slice(root.length).split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '' && part !== '.' && !(part === '..' && root)) parts.push(part);
  }
  return root + parts.join('/');
}

const EXTENSIONS = { input: '.tex', root: '.tex', package: '.sty', class: '.cls' };

/**
 * The paths that a reference in the file `from` may mean, the likeliest first. TeX looks in the main file's folder;
 * the import and subfiles packages look beside the file that asks.
 */
export function candidates({ kind, name }: Reference, from: string, main: string): string[] {
  const file = kind === 'root' ? name.replaceAll('\\', '/') : name;
  if (/[\\#\n]/.test(file) || file.length > 1000) return [];
  const extension = EXTENSIONS[kind];
  const mayBeWhole = extension === '.tex' && /\.\w+$/.test(file);
  const names = !mayBeWhole ? [file + extension] : /\.tex$/i.test(file) ? [file] : [file, file + extension];
  const folders = kind === 'root' ? [folderOf(from)] : [folderOf(main), folderOf(from)];
  return [...new Set(folders.flatMap((folder) => names.map((each) => resolve(folder, each))))];
}
