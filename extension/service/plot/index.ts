import { Func } from '../../algebra/func';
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
import { graphsOf, type Graph } from './family';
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
    const { graphs, problem: numeric } = graphsOf(problem, parameters, constants);
    const range =
      request.range ??
      rangeFor(
        numeric,
        graphs.flatMap(({ value }) => value),
      );
    return { graphs: graphs.filter(({ role }) => request.forcing || role !== 'forcing'), range };
  });
  return { report, problem, sliders: [...parameters, ...constants], drawn };
}

export function plot(open: OpenDocument, request: PlotRequest): Plot | Refusal {
  const prepared = prepare(open, request);
  if (isRefusal(prepared)) return prepared;
  const { problem, sliders, drawn } = prepared;
  const names = problem.unknowns.map(plainText);
  const frame = { xLabel: plainText(problem.variable), yLabel: names.join(', '), sliders };
  const sampled = isRefusal(drawn) ? drawn : guard(problem.span, () => sampleGraphs(drawn.graphs, drawn.range, names));
  return isRefusal(sampled) ? { ...frame, xs: [], curves: [], note: sampled.message } : { ...frame, ...sampled };
}

function sampleGraphs(
  graphs: readonly Graph[],
  [from, to]: readonly [number, number],
  names: readonly string[],
): Pick<Plot, 'xs' | 'curves' | 'phase' | 'note'> {
  const xs = upTo(SAMPLES + 1).map((k) => from + ((to - from) * k) / SAMPLES);
  const sampled = graphs.map((graph) => ({
    ...graph,
    parts: graph.value.map((part) => sample(part, xs).map((y) => (Number.isFinite(y) ? y : null))),
  }));
  // The other members of a system's family are in its phase plot, and would only crowd this one.
  const curves = sampled
    .filter(({ role }) => names.length === 1 || role !== 'member')
    .flatMap(({ role, label, parts }) =>
      parts.map((ys, component) => ({
        role,
        component,
        ys,
        label: names.length > 1 ? `${label}: ${names[component]}` : label,
      })),
    );
  const [xLabel = '', yLabel = ''] = names;
  const paths = sampled.flatMap(({ role, parts: [across = [], up = []] }) =>
    role === 'forcing' ? [] : [{ role, xs: across, ys: up }],
  );
  const complex = graphs.some(({ value }) => value.some((part) => !part.im.equals(Func.ZERO)));
  return {
    xs,
    curves,
    ...(names.length === 2 && { phase: { xLabel, yLabel, paths } }),
    ...(complex && { note: 'The solution is complex. This is its real part.' }),
  };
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
  const [first = '', second] = problem.unknowns.map(({ latex }) => latex);
  const phase = !!request.phase && second !== undefined;
  const labels = phase
    ? { x: first, y: second }
    : { x: problem.variable.latex, y: problem.unknowns.map(({ latex }) => latex).join(', ') };
  const graphs = drawn.graphs.filter(({ role }) => phase || !second || role !== 'member');
  const code = guard(problem.span, () => pgfplotsCode(graphs, drawn.range, labels, caption, phase));
  if (isRefusal(code)) return { insertions: [], refusals: [code] };
  return { insertions: [...loading, insertBlocks(open.document, report.finding.formula, [{ code }])], refusals: [] };
}
