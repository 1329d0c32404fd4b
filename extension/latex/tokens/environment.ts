// An environment inside a formula.
import { SIZES, words } from '../vocabulary';
import { cover } from '../span';
import { type Token, splitAt, solid, textOf, Stream, isBlank, token } from '../token';

/** How many arguments an environment takes. */
const ARGUMENTS = new Set(
  words('array subarray alignat alignedat numcases subnumcases IEEEeqnarraybox tabular empheq'),
);

/** Drops a number or a letter that has a cell to itself, before a cell with a whole equation. */
function withoutRowLabels(tokens: readonly Token[]): Token[] {
  const labels = splitAt(tokens, (item) => item.kind === 'row').flatMap((row) => {
    const [label = [], next = []] = splitAt(row, (item) => item.text === '&').map(solid);
    const isEquation = next.some(({ text }) => text === '=') && !/^[-+=<>]$/.test(next[0]?.text ?? '');
    return isEquation && /^(?:\d+|[A-Za-z])$/.test(textOf(label)) ? label : [];
  });
  const dropped = new Set(labels);
  return tokens.filter((item) => !dropped.has(item));
}

/** An inner environment is a table where it is a value, and otherwise only lays out rows. */
export function environment(
  command: Token,
  stream: Stream,
  before: Token[],
  clean: (tokens: readonly Token[]) => Token[],
): Token[] {
  const name = textOf(stream.argument()).replace('*', '');
  if (ARGUMENTS.has(name) || /ed$/.test(name)) stream.optional();
  if (ARGUMENTS.has(name)) stream.argument();
  const from = stream.position;
  for (let depth = 1, item; depth > 0 && (item = stream.step());) {
    depth += item.text === '\\begin' ? 1 : item.text === '\\end' ? -1 : 0;
  }
  const closed = stream.last?.text === '\\end';
  const cleaned = clean(stream.tokens.slice(from, stream.position - Number(closed)));
  const content = name === 'array' ? withoutRowLabels(cleaned) : cleaned;
  if (closed) stream.argument();
  const span = cover(command, stream.last ?? command);
  // Braces may stand between a matrix and its brackets.
  if (/^[([]\{$/.test(textOf(solid(before.slice(-8)).slice(-2))) && stream.accept('}'))
    before.length = before.findLastIndex((item) => !isBlank(item));
  const opener = before.findLast((item) => !isBlank(item))?.text ?? '';
  const wrapped = ['\\{', '(', '['].includes(opener) && /array|matrix|aligned|gathered|split/.test(name);
  if (wrapped) {
    before.length = before.findLastIndex((item) => !isBlank(item));
    const position = stream.position;
    stream.acceptAny(SIZES);
    if (!stream.acceptAny(new Set(['\\}', ')', ']', '.']))) stream.position = position;
  }
  const cases = name.endsWith('cases') || (wrapped && opener === '\\{');
  const isValue = /^[=+-]$/.test(before.findLast((item) => !isBlank(item))?.text ?? '');
  const matrix = !cases && (wrapped || name.endsWith('matrix')) && !content.some((item) => item.text === '=');
  if (matrix || (cases && isValue)) {
    const rows = splitAt(content, (item) => item.kind === 'row').filter((row) => solid(row).length > 0);
    const cells = rows.map((row) => splitAt(row, (item) => item.text === '&'));
    return [{ ...token('table', matrix ? 'matrix' : 'cases', span), cells }];
  }
  const edge = (at: number) => token(cases ? 'prose' : 'row', '', { start: at, end: at });
  return [edge(span.start), ...content, edge(span.end)];
}
