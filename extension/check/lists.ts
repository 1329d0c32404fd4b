// In a list of exercises with a list of answers, or in a table, an answer's equation need not be the nearest.
import type { Formula } from '../document/model';
import { lineEnd, lineStart } from '../document/text';
import type { Finding } from '../problem/find';

const MARKER =
  /(?:(\\item|\\task|\\question|\\part)\b(?:\[[^\]]*\])?|(?:^|[\s{~])\(?([a-z]|[ivx]+|\d+)[.)]\)?)[^$\n]{0,24}\n?\s*$/;
const REACH = 4000;

/** The label of the item that a formula opens: its letter, its number, or its place among the \items of its list. */
function itemLabel(text: string, { span }: Formula): string | undefined {
  const [, command, label] = MARKER.exec(text.slice(Math.max(0, span.start - 48), span.start)) ?? [];
  if (!command) return label;
  const list = text
    .slice(Math.max(0, span.start - REACH), span.start)
    .split(/\\begin\{(?:enumerate|itemize|tasks|questions|parts)\*?\}/)
    .at(-1);
  return String((list ?? '').split(command).length - 1);
}

/** Among equations that a list or a table keeps apart from their answers, the one for this answer. `null` if none is. */
export function listedEquation(
  text: string,
  answer: Formula,
  equations: readonly Finding[],
): Finding | null | undefined {
  const [start, end] = [lineStart(text, answer.span.start), lineEnd(text, answer.span.end)];
  if (/^\s*\|/.test(text.slice(start, answer.span.start)))
    return equations.find(({ span }) => span.start >= start && span.end <= end) ?? null;
  const label = itemLabel(text, answer);
  const labelled = equations.filter(
    ({ formula }) => formula !== answer && formula.span.end <= answer.span.start && itemLabel(text, formula),
  );
  if (!label || labelled.length < 2) return undefined;
  return labelled.find(({ formula }) => itemLabel(text, formula) === label) ?? null;
}
