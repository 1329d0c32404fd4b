import { search, spaces } from '../text';

const MARKER = /[ \t>]+|(?:[-+*]|\d{1,9}[.)])[ \t]/y;

/** The indentation, quote marks and list markers that open the line at `start`. */
export function markersAt(text: string, start: number): string {
  let end = start;
  while (search(MARKER, text, end)) end = MARKER.lastIndex;
  return text.slice(start, end);
}

/**
 * What a further line needs in order to stay in the same quotes and list items. Tabs become spaces, because VS Code's
 * preview counts a tab as one column and would end a display early.
 */
export function continuation(markers: string): string {
  let prefix = '';
  for (const character of markers) {
    prefix += character === '>' ? character : ' '.repeat(character === '\t' ? 4 - (prefix.length % 4) : 1);
  }
  return prefix;
}

/** Turns to spaces the marks of so many quotes on each line after the first. Any further `>` is a relation. */
export function withoutQuoteMarks(text: string, quotes: number): string {
  return quotes === 0 ? text : text.replace(new RegExp(String.raw`[\r\n](?:[ \t]*>){1,${quotes}}`, 'g'), spaces);
}
