import { Scope } from '../macros/scope';
import { REFERENCE_READERS, type Reference } from './references';
import { scanLatex } from './scanner';

const NAMES = [...REFERENCE_READERS.keys()].map((command) => command.slice(1));
const REQUEST = new RegExp(String.raw`\\(?:${NAMES.join('|')})(?![A-Za-z])`, 'g');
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
