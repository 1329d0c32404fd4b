import { search, spaces } from '../text';

const MARKER = /[ \t>]+|(?:[-+*]|\d{1,9}[.)])[ \t]/y;

/** The indentation, quote marks and list markers that open the line at `start`. */
export function markersAt(text: string, start: number): string {
  let end = start;
  while (search(MARKER, text, end)) end = MARKER.lastIndex;
  return text.slice(start, end);
}

/** What a further line needs in order to stay in the same quotes and list items. */
export function continuation(markers: string): string {
  return markers.replace(/[^ \t>]/g, ' ');
}

/** Turns to spaces the marks of so many quotes on each line after the first. Any further `>` is a relation. */
export function withoutQuoteMarks(text: string, quotes: number): string {
  return quotes === 0 ? text : text.replace(new RegExp(String.raw`[\r\n](?:[ \t]*>){1,${quotes}}`, 'g'), spaces);
}
