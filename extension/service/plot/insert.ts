import { anchorFor } from '../sheet/place';
import { prepare } from './prepare';
import type { Document, Insertion } from '../../document/model';
import { insertBlocks } from '../../document/placement';
import { isRefusal, refusal } from '../../latex/refusal';
import { guard } from '../../equation/guard';
import type { OpenDocument } from '../document';
import type { PlotRequest, Features } from '../protocol';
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

export function insertPlot(open: OpenDocument, request: PlotRequest): Features['insertPlot']['reply'] {
  const prepared = prepare(open, request);
  if (isRefusal(prepared)) return { insertions: [], refusals: [prepared] };
  const { report, problem, sliders, drawn } = prepared;
  const loading =
    preamble(open.document) ??
    refusal(
      'unsupported',
      'The plot needs \\usepackage{pgfplots}. Add it to the preamble, and name the main file with “% !TEX root”.',
      problem.span,
    );
  if (isRefusal(drawn) || isRefusal(loading)) return { insertions: [], refusals: [drawn, loading].filter(isRefusal) };
  const caption = sliders.map(({ name, value }) => `${name} = ${value}`).join(', ');
  const [first = '', second] = problem.unknowns.map(({ latex }) => latex);
  const phase = !!request.phase && second !== undefined;
  const labels = phase
    ? { x: first, y: second }
    : { x: problem.variable.latex, y: problem.unknowns.map(({ latex }) => latex).join(', ') };
  const graphs = drawn.graphs.filter(({ role }) => phase || !second || role !== 'member');
  const code = guard(problem.span, () => pgfplotsCode(graphs, drawn.range, labels, caption, phase));
  if (isRefusal(code)) return { insertions: [], refusals: [code] };
  return {
    insertions: [
      ...loading,
      insertBlocks(open.document, report.finding.formula, [{ code }], anchorFor(open, report.finding)),
    ],
    refusals: [],
  };
}
