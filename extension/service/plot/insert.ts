import { isEmpty } from '../../plot/model';
import { plotOf } from '.';
import { meantAt } from '../sheet/cursor';
import { anchorFor } from '../sheet/place';
import { misreadAfter } from '../sheet/readings';
import { type Document, type Insertion, type OutputBlock } from '../../document/model';
import { insertBlocks } from '../../document/writing/placement';
import { isRefusal, refusal, type Refusal } from '../../latex/refusal';
import type { OpenDocument } from '../document';
import type { Features } from '../protocol';
import { pgfplotsCode } from '../../plot/pgfplots';
import { newlineOf } from '../../document/lines';

/** Loads pgfplots where the preamble lacks it, or says that the preamble is out of reach. */
function preamble({ language, packages, text }: Document): Insertion[] | undefined {
  if (language === 'markdown' || packages.has('pgfplots')) return [];
  const begin = /^[ \t]*\\begin\s*\{document\}/m.exec(text);
  const newline = newlineOf(text);
  return begin
    ? [{ offset: begin.index, text: `\\usepackage{pgfplots}${newline}\\pgfplotsset{compat=1.16}${newline}` }]
    : undefined;
}

const NO_PACKAGE =
  'The plot needs \\usepackage{pgfplots}. Add it to the preamble, and name the main file with “% !TEX root”.';

export function insertPlot(
  open: OpenDocument,
  request: Features['insertPlot']['request'],
): Features['insertPlot']['reply'] {
  const refused = (reason: Refusal) => ({ insertions: [], refusals: [reason] });
  const findings = meantAt(open, request.selection);
  if (isRefusal(findings)) return refused(findings);
  const [finding] = findings;
  const plot = plotOf(open, finding, request.settings, request);
  if (isRefusal(plot)) return refused(plot);
  const figure = plot[request.figure] ?? plot.graph;
  if (isEmpty(figure))
    return refused(refusal('unsupported', figure.notes[0] ?? 'There is nothing to draw.', finding.span));
  const loading = preamble(open.document);
  if (!loading) return refused(refusal('unsupported', NO_PACKAGE, finding.span));
  const { image } = request;
  const block: OutputBlock =
    image === undefined
      ? { code: pgfplotsCode(figure, plot.sliders) }
      : { image, description: `${figure.labels.y.plain} against ${figure.labels.x.plain}` };
  const insertion = insertBlocks(open.document, finding.formula, [block], anchorFor(open, finding));
  const misread = misreadAfter(open, insertion);
  return misread ? refused(misread) : { insertions: [...loading, insertion], refusals: [] };
}
