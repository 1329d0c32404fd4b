import { readFile, stat } from 'node:fs/promises';
import { encodeLike } from '../document/files/encode';
import { locator } from '../document/lines';
import { isRefusal } from '../latex/refusal';
import type { OpenDocument } from '../service';
import { emptySolutions, fill } from '../service/fill';
import { fillSummary } from '../service/fill-summary';
import type { Settings } from '../service/protocol';
import { eachDocument, isNotebook } from './files';
import { EXIT, UsageError, type Terminal } from './terminal';
import { placeText } from './text';

/** Prints a file with its empty solutions filled, in its own encoding. The problems that are left go to standard error. */
export async function fillFile(file: string, steps: boolean, settings: Settings, terminal: Terminal): Promise<number> {
  if (isNotebook(file)) throw new UsageError('fill takes a LaTeX or Markdown file. Fill a notebook in the editor.');
  if ((await stat(file).catch(() => undefined))?.isDirectory())
    throw new UsageError('fill takes one file, not a folder.');
  let open: OpenDocument | undefined;
  await eachDocument([file], terminal, (_, opened) => (open = opened));
  const empty = open && emptySolutions(open, { selections: [] });
  if (!open || !empty || isRefusal(empty)) return EXIT.usage;
  const source = open;
  const replies = empty.places.map((place, k) => {
    terminal.progress?.(`Filling ${k + 1} of ${empty.places.length}`);
    return fill(source, { place, steps, settings });
  });
  terminal.progress?.('');
  const { text } = source.document;
  const insertions = replies.flatMap((reply) => reply.insertions);
  const pieces = insertions.map((each, k) => text.slice(insertions[k - 1]?.offset ?? 0, each.offset) + each.text);
  terminal.write(encodeLike(await readFile(file), pieces.join('') + text.slice(insertions.at(-1)?.offset ?? 0)));
  const refusals = replies.flatMap((reply) => reply.refusals);
  const locate = locator(source.document);
  for (const { span, message, code } of refusals)
    terminal.error(`${file}:${placeText(locate(span.start))}: ${message} [${code}]`);
  terminal.error(fillSummary({ filled: insertions.length, written: empty.written, left: refusals.length }));
  return EXIT.done;
}
