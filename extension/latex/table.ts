// A matrix, or a function given by cases.
import type { Parse } from './fraction';
import { refuse } from './refusal';
import { splitStatements } from './statements';
import { solid, spanOf, token, type Token } from './token';
import type { Chain, Node } from './tree';

export function table(
  whole: Token,
  cells: NonNullable<Token['cells']>,
  parse: Parse,
  parseChain: (tokens: readonly Token[]) => Chain,
): Node {
  const span = spanOf([whole]);
  if (whole.text === 'matrix')
    return { kind: 'matrix', rows: cells.map((row) => row.map((cell) => parse(cell, span))), span };
  const pieces = cells.map((row) => {
    const [value, range, more] = splitStatements(row.flatMap((cell) => [...cell, token('plain', ';', span)]));
    if (more) refuse('unsupported', 'Each case may have one value and one range.', more.span);
    return { value: parse(value?.tokens ?? [], span), range: range && parseChain(withoutInfinity(range.tokens)) };
  });
  return { kind: 'cases', pieces, span };
}

/** t < ∞ says nothing. */
function withoutInfinity(tokens: readonly Token[]): readonly Token[] {
  const kept = solid(tokens);
  return kept.slice(kept[1]?.text === '\\infty' ? 3 : 0, kept.at(-1)?.text === '\\infty' ? -2 : undefined);
}
