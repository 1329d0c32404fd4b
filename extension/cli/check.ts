import { locator } from '../document/lines';
import { checkDocument } from '../service/check';
import { DEFAULT_SETTINGS } from '../service/protocol';
import { eachDocument } from './files';
import { EXIT, type Terminal } from './terminal';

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
    const locate = locator(open.document.text);
    for (const { span, equation, firstSlip, code, message } of mistakes) {
      const { line, column } = locate(span.start);
      const equationLine = locate(equation.start).line;
      const { line: slipLine, column: slipColumn } = firstSlip ? locate(firstSlip.start) : {};
      const slip = slipLine ? ` The first step that does not follow is at ${slipLine}:${slipColumn}.` : '';
      if (json) terminal.out(JSON.stringify({ file, line, column, equationLine, code, message, slipLine, slipColumn }));
      else terminal.out(`${file}:${line}:${column}: ${message}${slip} [${code}]`);
    }
    for (const { span, reason } of listUnchecked ? unchecked : []) {
      const { line, column } = locate(span.start);
      if (json) terminal.out(JSON.stringify({ file, line, column, code: 'unchecked', message: reason }));
      else terminal.out(`${file}:${line}:${column}: Not checked. ${reason} [unchecked]`);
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
