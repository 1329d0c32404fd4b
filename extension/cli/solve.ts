import { budgeted } from '../equation/guard';
import { decode } from '../document/files/decode';
import { isRefusal, type Refusal } from '../latex/refusal';
import { DEFAULT_SETTINGS, type Method } from '../service/protocol';
import { toRecord } from '../service/reports/record';
import { solveText } from '../service/solve';
import { EXIT, type Terminal } from './terminal';
import { reportLines, stepLines, stepRecords } from './text';

interface Options {
  readonly json: boolean;
  readonly steps: boolean;
  readonly method: Method;
  readonly digits: number | null;
}

const CONTEXT = 60;

/** The line of the fault, with a mark under it. */
function pointAt(source: string, { span }: Refusal): string[] {
  const before =
    source
      .slice(0, span.start)
      .split(/\r\n?|\n/)
      .at(-1)
      ?.slice(-CONTEXT) ?? '';
  const [rest = ''] = source.slice(span.start, span.start + 2 * CONTEXT).split(/[\r\n]/);
  return [
    `  ${before}${rest}`,
    `  ${' '.repeat(before.length)}${'^'.repeat(Math.max(1, Math.min(rest.length, span.end - span.start)))}`,
  ];
}

export function refusalText(source: string, refused: Refusal): string {
  return [`heaviside: ${refused.message} [${refused.code}]`, ...pointAt(source, refused)].join('\n');
}

export async function readEquation(argument: string, terminal: Terminal): Promise<string> {
  return (argument === '-' ? decode(await terminal.input()) : argument).trim();
}

export async function solveEquation(
  argument: string,
  { json, steps, method, digits }: Options,
  terminal: Terminal,
): Promise<number> {
  const source = await readEquation(argument, terminal);
  const output = budgeted({ start: 0, end: source.length }, () => {
    const report = solveText(source, { ...DEFAULT_SETTINGS, method, digits });
    if (isRefusal(report)) return report;
    const sections = steps || method !== 'auto' ? report.derivation(method) : [];
    if (isRefusal(sections)) return sections;
    return json
      ? JSON.stringify({ source, ...toRecord(report), steps: steps ? stepRecords(sections) : undefined })
      : [...reportLines(report), ...(steps ? stepLines(sections) : [])].join('\n');
  });
  if (!isRefusal(output)) terminal.out(output);
  else if (json) terminal.out(JSON.stringify({ source, ...toRecord(output) }));
  else terminal.error(refusalText(source, output));
  return isRefusal(output) ? EXIT.refused : EXIT.done;
}
