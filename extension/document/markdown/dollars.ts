import type { Extent } from '../scan';
import { search } from '../text';

const WORD = /\w/;
const SPACE = /\s/;

/** Whether two single dollars hold mathematics, as Pandoc or VS Code would have it, and are not two prices. */
export function isInlineMath(text: string, { span, body }: Extent): boolean {
  const content = text.slice(body.start, body.end);
  const before = text.charAt(span.start - 1);
  const after = text.charAt(span.end);
  const padded = { start: SPACE.test(content.charAt(0)), end: SPACE.test(content.slice(-1)) };
  if (/\d/.test(after)) return false;
  const isAmount = /^ ?\d/.test(content) && !/[=\\^_'<>{]/.test(content);
  if (isAmount && (WORD.test(before) || /[a-z]{2}|[(/-]$|[,.;] $/i.test(content))) return false;
  if (!padded.start && !padded.end) return true;
  const opensAnother = padded.end && !padded.start && /[\\({[-]/.test(after);
  return !WORD.test(before) && !WORD.test(after) && !opensAnother;
}

/** A heading, a fence, a word of prose, or a `$$` with a formula right behind it. */
const NEW_BLOCK = /\n[ \t>]*\n[ \t>]*(?:#|```|:::|\p{L}{4}|\p{Lu}\p{Ll}+ |\$\$[ \t]*(?:\n[ \t>]*)?[^\s>({<])/uy;

/** Whether a display that has reached a blank line was left unclosed, to judge by what comes next. */
export function startsNewBlock(text: string, blankLine: number): boolean {
  return search(NEW_BLOCK, text, blankLine) !== null;
}
