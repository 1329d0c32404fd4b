import { type Report } from '../service/reports/report';
import { budgeted } from '../equation/guard';
import { locator } from '../document/lines';
import { isRefusal, type Refusal } from '../latex/refusal';
import { toRecord } from '../service/reports/record';
import { scan } from '../service/scan';
import { eachDocument } from './files';
import { EXIT, type Terminal } from './terminal';
import { placeText, reportLines } from './text';

export async function scanFiles(files: readonly string[], json: boolean, terminal: Terminal): Promise<number> {
  const readable = await eachDocument(files, terminal, (file, open) => {
    const { text } = open.document;
    const locate = locator(open.document);
    for (const { span, report } of scan(open)) {
      const place = locate(span.start);
      const source = text.slice(span.start, span.end).replace(/\r\n?/g, '\n');
      const outputFor = (own: Report | Refusal) => {
        if (json) return JSON.stringify({ file, cell: place.cell, line: place.line, source, ...toRecord(own) });
        const lines = isRefusal(own) ? [`Refused: ${own.message} [${own.code}]`] : reportLines(own);
        return [`${file}:${placeText(place)}: ${source.replace(/\s+/g, ' ')}`, ...lines].join('\n  ');
      };
      const output = budgeted(span, () => outputFor(report));
      terminal.out(isRefusal(output) ? outputFor(output) : output);
    }
  });
  return readable ? EXIT.done : EXIT.usage;
}
