import type { Cursor } from '../cursor';
import { search } from '../text';

const FRONT_MATTER = /^ ?(---|\+\+\+)[ \t]*\n(?=[ \t]*(?:#|["']?[\w-]+["']?[ \t]*[:=]))/;

/** The offset after a YAML or TOML header, or 0. */
export function frontMatterEnd(text: string): number {
  const opening = FRONT_MATTER.exec(text);
  const closing = opening && search(/^(?:---|\.\.\.|\+\+\+)[ \t]*$/gm, text, opening[0].length);
  return closing ? closing.index + closing[0].length : 0;
}

const BACKTICKS = /`+/g;

/** Moves past the run of backticks that closes a code span, and tells whether there is one before `limit`. */
export function skipCodeSpan(cursor: Cursor, opening: string, limit: number): boolean {
  const rest = cursor.text.slice(cursor.position, limit);
  for (let match = search(BACKTICKS, rest, 0); match; match = BACKTICKS.exec(rest)) {
    if (match[0] !== opening) continue;
    cursor.moveTo(cursor.position + match.index + opening.length);
    return true;
  }
  cursor.searchedInVain(limit);
  return false;
}
