import { range as upTo } from '../../algebra/integer';
import { sample } from '../../algebra/sampling';
import type { Document, Insertion } from '../../document/model';
import { insertBlocks } from '../../document/placement';
import { isRefusal, refusal, type Refusal } from '../../latex/refusal';
import type { Letter } from '../../latex/tree';
import { GREEK } from '../../latex/vocabulary';
import { guard } from '../../problem/guard';
import type { OpenDocument } from '../document';
import type { Features, Plot, PlotRequest } from '../protocol';
import { reportAt } from '../worksheet';
import { graphsOf } from './family';
import { pgfplotsCode } from './pgfplots';
import { rangeFor } from './range';
import { slidersFor } from './sliders';

const SAMPLES = 600;

function plainText({ name }: Letter): string {
  return [...GREEK].reduce(
    (text, [character, word]) => text.replace(new RegExp(`(?<![A-Za-z])${word}(?![A-Za-z])`), character),
    name,
  );
}

function prepare(open: OpenDocument, request: PlotRequest) {
  const report = reportAt(open, request);
  if (isRefusal(report)) return report;
  const solution = report.solved?.solution;
  if (!solution) return refusal('unsupported', 'Only the solution of an equation is plotted.', report.reading.span);
  const { problem } = solution;
  const { parameters, constants } = slidersFor(solution, request.values, report.style);
  const drawn = guard(problem.span, () => {
    const { graphs, points } = graphsOf(problem, parameters, constants);
    const range =
      request.range ??
      rangeFor(
        graphs.map(({ value }) => value),
        points.map((point) => point.evaluate().re.toNumber()),
      );
    return { graphs: graphs.filter(({ role }) => request.forcing || role !== 'forcing'), range };
  });
  return { report, problem, sliders: [...parameters, ...constants], drawn };
}

export function plot(open: OpenDocument, request: PlotRequest): Plot | Refusal {
  const prepared = prepare(open, request);
  if (isRefusal(prepared)) return prepared;
  const { problem, sliders, drawn } = prepared;
  const frame = { xLabel: plainText(problem.variable), yLabel: plainText(problem.unknown), sliders };
  if (isRefusal(drawn)) return { ...frame, xs: [], curves: [], note: drawn.message };
  const [from, to] = drawn.range;
  const xs = upTo(SAMPLES + 1).map((k) => from + ((to - from) * k) / SAMPLES);
  const curves = drawn.graphs.map(({ role, label, value }) => ({
    role,
    label,
    component: 0,
    ys: sample(value, xs).map((y) => (Number.isFinite(y) ? y : null)),
  }));
  const complex = drawn.graphs.some(({ value }) => !value.isReal());
  return { ...frame, xs, curves, ...(complex && { note: 'The solution is complex. This is its real part.' }) };
}

/** Loads pgfplots where the preamble lacks it, or says that the preamble is out of reach. */
function preamble({ language, packages, text }: Document): Insertion[] | undefined {
  if (language === 'markdown' || packages.has('pgfplots')) return [];
  const begin = /^[ \t]*\\begin\s*\{document\}/m.exec(text);
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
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
  const code = pgfplotsCode(
    drawn.graphs,
    drawn.range,
    { x: problem.variable.latex, y: problem.unknown.latex },
    caption,
  );
  return { insertions: [...loading, insertBlocks(open.document, report.finding.formula, [{ code }])], refusals: [] };
}
