import { clean } from './tokens/clean';
import { joinCompounds } from './tokens/compounds';
import { expandMacros } from './tokens/expand';
import type { Macros } from './macro';
import { parseChain } from './parser';
import { attempt, refuse, type Refusal } from './refusal';
import { splitStatements, type Statement } from './statements';
import type { Token } from './token';
import { tokenize } from './tokens/tokenize';
import type { Chain } from './tree';
import { withUnits } from './tokens/quantities';
import { BRACKETS, CLOSERS } from './vocabulary';
import { findWords, markConnectives } from './tokens/words';

const MOST_CHARACTERS = 200_000;
const MOST_NESTING = 100;

export interface ParsedStatement extends Statement {
  readonly chain: Chain | Refusal;
}

/** Every reader below is recursive, so depth is bounded here, once. */
function limitNesting(tokens: readonly Token[]): void {
  let [depth, run] = [0, 0];
  for (const item of tokens) {
    if (BRACKETS.has(item.text) || item.text === '\\begin') depth++;
    else if (CLOSERS.has(item.text) || item.text === '\\end') depth = Math.max(0, depth - 1);
    run = /^[-+=]$/.test(item.text) ? 0 : run + Number(/^[\\^|/!]/.test(item.text));
    if (depth > MOST_NESTING || run > 10 * MOST_NESTING) {
      refuse('limit', `Too large: the limit on nesting is ${MOST_NESTING} levels.`, item);
    }
  }
}

/** One formula's statements, each as a tree or as the reason why it cannot be read. `connectives` are words such as “and”. */
export function parseFormula(
  text: string,
  offset: number,
  macros: Macros,
  connectives: ReadonlySet<string> = new Set(),
): ParsedStatement[] | Refusal {
  return attempt(() => {
    if (text.length > MOST_CHARACTERS) {
      const span = { start: offset, end: offset + text.length };
      refuse('limit', `Too large: the limit on a formula's length is ${MOST_CHARACTERS} characters.`, span);
    }
    const tokens = expandMacros(tokenize(text, offset), macros);
    if (tokens.length > MOST_NESTING) limitNesting(tokens);
    const cleaned = withUnits(markConnectives(clean(tokens), connectives));
    return splitStatements(findWords(joinCompounds(cleaned), connectives)).map(({ tokens, span, lead }) => ({
      tokens,
      span,
      lead,
      chain: attempt(() => parseChain(tokens)),
    }));
  });
}
