import { locator, type Position } from '../document/lines';
import { checkDocument } from '../service/check';
import { DEFAULT_SETTINGS } from '../service/protocol';
import { eachDocument } from './files';
import { EXIT, type Terminal } from './terminal';
import { placeText } from './text';

const PATIENCE_MS = 500;
const REFRESH_MS = 100;

interface Options {
  readonly json: boolean;
  readonly listUnchecked: boolean;
}

export async function checkFiles(
  files: readonly string[],
  { json, listUnchecked }: Options,
  terminal: Terminal,
): Promise<number> {
  const counts = { verified: 0, wrong: 0, unchecked: 0 };
  let due = Date.now() + PATIENCE_MS;
  const readable = await eachDocument(files, terminal, (file, open, place) => {
    const { mistakes, verified, unchecked } = checkDocument(open, DEFAULT_SETTINGS, (share) => {
      if (Date.now() < due) return;
      due = Date.now() + REFRESH_MS;
      terminal.progress?.(`Checking ${place}: ${Math.floor(100 * share)}%`);
    });
    terminal.progress?.('');
    const locate = locator(open.document);
    const named = (at: Position) => `${placeText(at)}:${at.column}`;
    for (const { span, equation, posedIn, firstSlip, code, message } of mistakes) {
      const [at, slip] = [locate(span.start), firstSlip && locate(firstSlip.start)];
      const { file: equationFile, cell: equationCell, line: equationLine } = posedIn ?? locate(equation.start);
      const { cell: slipCell, line: slipLine, column: slipColumn } = slip ?? {};
      const more = slip ? ` The first step that does not follow is at ${named(slip)}.` : '';
      const record = {
        file,
        ...at,
        equationFile,
        equationCell,
        equationLine,
        code,
        message,
        slipCell,
        slipLine,
        slipColumn,
      };
      terminal.out(json ? JSON.stringify(record) : `${file}:${named(at)}: ${message}${more} [${code}]`);
    }
    for (const { span, reason } of listUnchecked ? unchecked : []) {
      const at = locate(span.start);
      if (json) terminal.out(JSON.stringify({ file, ...at, code: 'unchecked', message: reason }));
      else terminal.out(`${file}:${named(at)}: Not checked. ${reason} [unchecked]`);
    }
    counts.verified += verified.length;
    counts.wrong += mistakes.length;
    counts.unchecked += unchecked.length;
  });
  // Standard output holds nothing but JSON objects of one kind.
  const summary = `${counts.verified} verified, ${counts.wrong} wrong, ${counts.unchecked} not checked`;
  if (json) terminal.error(summary);
  else terminal.out(summary);
  return !readable ? EXIT.usage : counts.wrong > 0 ? EXIT.refused : EXIT.done;
}
