import { Scope } from '../scope';
import { REFERENCE_READERS, type Reference } from './references';
import { scanLatex } from './scanner';

const REQUEST = new RegExp([...REFERENCE_READERS.keys()].map((command) => `\\${command}(?![A-Za-z])`).join('|'), 'g');
const LONGEST_REQUEST = 10_000;

/** The files that a text asks for, in order, each with its place. */
export function referencesOf(text: string): (Reference & { readonly offset: number })[] {
  const references: (Reference & { readonly offset: number })[] = [];
  // Most files ask for others only in their preamble, and the rest need not be read.
  const last = [...text.matchAll(REQUEST)].at(-1);
  if (!last) return references;
  scanLatex(text.slice(0, last.index + LONGEST_REQUEST), new Scope(), (reference, offset) => {
    references.push({ ...reference, offset });
    return false;
  });
  return references;
}
