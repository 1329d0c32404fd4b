// Where a sentence that runs through several formulas ends.
import type { Document, Formula } from '../document/model';

/** In characters. Formulas further apart are in no sentence together. */
export const LONGEST_JOIN = 160;

const NEXT_ITEM =
  /\\item\b|\\(?:end|begin)\{(?!subequations)|[|&]|^[ \t>]*(?:[-*+]|\d+[.)])\s|(?:^|[\s~])\(?(?:[a-h]|i+)\)/m;
/** What follows these words is asked for, or is an alternative: it is not given. */
const NEXT_CLAUSE =
  /\b(?:or|verify|show|check|prove|find|estimate|compute|then|hence)\b(?![^]*\b(?:with|that satisf|which satisf|satisfying|subject|given|if|when|condition))/i;
const NEXT_SENTENCE = /[.!?。](?:\s|$)|\n\s*\n\s*[^\sa-z]/;
const FULL_STOP = /(?<!\\right)\.(?:\s|\\[,;! ]|\\\\|\\(?:end|label|tag)\{[^}]*\}|\\right\.|\\nonumber)*$/;
const UNSEEN = /\\(?:label|index)\{[^}]*\}|\b(?:i\.e|e\.g|s\.t|[IB]\.?C)\./g;
/** Text that is much longer than a join is not worth cleaning. */
const LONGEST_UNSEEN = 200;

/** Whether the text after a formula leaves its list item, table cell or environment. */
export function leavesItem(between: string): boolean {
  return NEXT_ITEM.test(`x${between}`);
}

/** Whether the second formula goes on with the sentence of the first. */
export function joins({ text }: Document, first: Formula, second: Formula): boolean {
  if (second.span.start - first.span.end > LONGEST_JOIN + LONGEST_UNSEEN) return false;
  const between = text.slice(first.span.end, second.span.start).replace(UNSEEN, '');
  const apart = between.length > LONGEST_JOIN || NEXT_SENTENCE.test(between) || FULL_STOP.test(first.text);
  return !apart && !leavesItem(between) && !NEXT_CLAUSE.test(between);
}
