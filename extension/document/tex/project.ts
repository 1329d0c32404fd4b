import { extensionOf } from '../files/languages';
import type { Source } from '../model';
import type { Scan } from '../scan';
import type { Scope } from '../macros/scope';
import { candidates, type Reference, resolve, rootOf } from './references';
import { scanLatex } from './scanner';
import { impliedPackages } from './structure';

const MAX_DEPTH = 32;

/** In a .dtx file the prose stands behind a margin of percent signs. */
const MARGIN = /^%(?![ \t]*heaviside[ \t]*:)/gim;

/** Scans a LaTeX file, taking in the definitions of its root and of each included file where TeX would meet them. */
export function scanProject(source: Source, scope: Scope): Scan {
  const self = resolve('', source.path ?? '');
  const seen = new Set([self]);
  let main = self;
  let inRoot = false;
  let reachedSelf = false;

  function follow(reference: Reference, offset: number, from: string, depth: number): boolean {
    if (reference.kind === 'package') scope.packages.add(reference.name);
    if (reference.kind !== 'input') for (const name of impliedPackages(reference.name)) scope.packages.add(name);
    const path = candidates(reference, from, main).find((each) => each === self || source.includes?.has(each));
    if (path === self && inRoot) reachedSelf = true;
    if (path === undefined || seen.has(path) || depth >= MAX_DEPTH) return reachedSelf;
    seen.add(path);
    const isRoot = reference.kind === 'root' && depth === 0;
    if (isRoot) [main, inRoot] = [path, true];
    const { pinned } = scope;
    scope.pinned ??= offset;
    scanLatex(source.includes?.get(path) ?? '', scope, (next) => follow(next, offset, path, depth + 1));
    scope.pinned = pinned;
    if (isRoot) inRoot = reachedSelf = false;
    return reachedSelf;
  }

  const root = rootOf(source);
  if (root) follow(root, 0, self, 0);
  const hasMargin = extensionOf(source.path) === 'dtx';
  const text = hasMargin ? source.text.replace(MARGIN, ' ') : source.text;
  const scan = scanLatex(text, scope, (reference, offset) => follow(reference, offset, self, 0));
  if (hasMargin) for (const formula of scan.formulas) formula.site.prefix = '% ';
  return scan;
}
