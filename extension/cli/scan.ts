import { locator } from '../document/lines';
import { isRefusal } from '../latex/refusal';
import { toRecord } from '../service/record';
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
      const lines = () => (isRefusal(report) ? [`Refused: ${report.message} [${report.code}]`] : reportLines(report));
      if (json) terminal.out(JSON.stringify({ file, cell: place.cell, line: place.line, source, ...toRecord(report) }));
      else terminal.out([`${file}:${placeText(place)}: ${source.replace(/\s+/g, ' ')}`, ...lines()].join('\n  '));
    }
  });
  return readable ? EXIT.done : EXIT.usage;
}
