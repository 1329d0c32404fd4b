import { Func } from '../../algebra/functions/func';
import { range as upTo } from '../../algebra/numbers/integer';
import { guard } from '../../equation/guard';
import { isRefusal, type Refusal } from '../../latex/refusal';
import type { Letter } from '../../latex/tree';
import { GREEK } from '../../latex/vocabulary';
import { valuesOf, type Graph } from '../../plot/drawing';
import type { Plot } from '../../plot/model';
import type { OpenDocument } from '../document';
import type { PlotRequest } from '../protocol';
import { prepare } from './prepare';

const SAMPLES = 600;

function plainText({ name }: Letter): string {
  return [...GREEK].reduce(
    (text, [character, word]) => text.replace(new RegExp(`(?<![A-Za-z])${word}(?![A-Za-z])`), character),
    name,
  );
}

export function plot(open: OpenDocument, request: PlotRequest): Plot | Refusal {
  const prepared = prepare(open, request);
  if (isRefusal(prepared)) return prepared;
  const { problem, sliders, drawn, hasForcing } = prepared;
  const names = problem.unknowns.map(plainText);
  const frame = { xLabel: plainText(problem.variable), yLabel: names.join(', '), sliders, hasForcing };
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
    parts: graph.value.map((part) => valuesOf(part, xs).map((y) => (Number.isFinite(y) ? y : null))),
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
  const complex = graphs.some(({ value }) =>
    value.some((part) => typeof part !== 'function' && !part.im.equals(Func.ZERO)),
  );
  return {
    xs,
    curves,
    ...(names.length === 2 && { phase: { xLabel, yLabel, paths } }),
    ...(complex && { note: 'The solution is complex. This is its real part.' }),
  };
}
