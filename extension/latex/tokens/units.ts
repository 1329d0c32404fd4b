import { isBlank, isDigit, solid, spanOf, textOf, token, type Token } from '../token';

/** Units that agree with each other, so that the numbers before them can be used as they stand. */
const COHERENT = /^(?:\^\{?\\circ\}?[CF]|(?:m|s|kg|N|V|A|C|K|J|W|rad)(?:\/s(?:ec)?(?:\^\{?2\}?)?|s\^\{-[12]\})?)$/;

/** Turns an upright unit after a number into prose, which ends the statement. */
export function withoutUnits(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  for (let index = 0, item; (item = tokens[index]); index++) {
    const opens = (item.upright ?? item.kind === 'word') || item.text === '^';
    const length =
      opens && isDigit(result.findLast((before) => !isBlank(before))) ? unitLength(tokens.slice(index, index + 12)) : 0;
    result.push(length > 0 ? token('prose', '', spanOf(tokens.slice(index, index + length))) : item);
    index += Math.max(0, length - 1);
  }
  return result;
}

function unitLength(ahead: readonly Token[]): number {
  const isUnit = (length: number) => COHERENT.test(textOf(solid(ahead.slice(0, length))));
  return ahead.findLastIndex((_, index) => isUnit(index + 1)) + 1;
}

const PREFIXED = /^(?:[\s$~]|\\[,; )]|\\(?:text|mathrm|mbox)\{)*(?:[cmk]m|m[AVsCg]|inch(?:es)?|\\mu)\b/;

/** Whether a unit such as cm, which may not agree with the others, stands at an offset. */
export function hasPrefixedUnit(text: string, offset: number): boolean {
  return PREFIXED.test(text.slice(offset, offset + 40));
}
