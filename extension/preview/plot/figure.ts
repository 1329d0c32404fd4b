// What a picture shows, apart from its size and its colours.
import { extent } from 'd3-array';
import type { Curve, Plot } from '../../plot/model';
import { reachOf, type Interval, type Samples } from './poles';

export interface Trace {
  readonly role: Curve['role'];
  readonly label: string;
  /** Its place in the palette. A trace without one is drawn in the text's colour. */
  readonly hue?: number;
  readonly xs: Samples;
  readonly ys: Samples;
}

export interface Figure {
  /** A phase plot's traces are paths, which have a direction. */
  readonly phase: boolean;
  readonly xLabel: string;
  readonly yLabel: string;
  readonly xDomain: Interval;
  readonly yDomain: Interval;
  /** The equation's variable, with its value at each sample. */
  readonly variable: { readonly label: string; readonly values: readonly number[] };
  readonly traces: readonly Trace[];
}

/** A spread this small beside the values themselves is rounding. */
const NOISE = 1e-9;
const PADDING = 0.06;

function domainOf(series: readonly Samples[]): Interval {
  const [low = 0, high = 0] = extent(series.flatMap((samples) => reachOf(samples) ?? []));
  const size = Math.max(Math.abs(low), Math.abs(high));
  const margin = high - low > NOISE * size ? PADDING * (high - low) : size / 2 || 1;
  return [low - margin, high + margin];
}

export function graphFigure({ xLabel, yLabel, xs, curves }: Plot): Figure {
  const unknowns = new Set(curves.map(({ component }) => component)).size;
  const traces = curves.map(({ role, label, component, ys }) => {
    const neutral = unknowns === 1 && role === 'forcing';
    return { role, label, hue: neutral ? undefined : component + (role === 'chosen' ? unknowns : 0), xs, ys };
  });
  return {
    phase: false,
    xLabel,
    yLabel,
    xDomain: [xs[0] ?? 0, xs.at(-1) ?? 1],
    yDomain: domainOf(traces.map(({ ys }) => ys)),
    variable: { label: xLabel, values: xs },
    traces,
  };
}

const PATH_LABELS: Readonly<Record<Curve['role'], string>> = {
  main: 'The solution',
  chosen: 'With the constants chosen',
  member: 'Other solutions',
  forcing: 'Right-hand side',
};

export function phaseFigure({ phase, xLabel, xs }: Plot): Figure | undefined {
  if (!phase || phase.paths.length === 0) return undefined;
  return {
    phase: true,
    xLabel: phase.xLabel,
    yLabel: phase.yLabel,
    xDomain: domainOf(phase.paths.map((path) => path.xs)),
    yDomain: domainOf(phase.paths.map((path) => path.ys)),
    variable: { label: xLabel, values: xs },
    traces: phase.paths.map((path) => ({ ...path, label: PATH_LABELS[path.role], hue: +(path.role === 'chosen') })),
  };
}

/** One trace for each entry of the legend. */
export function keyOf({ traces }: Figure): Trace[] {
  return [...new Map(traces.map((trace) => [[trace.role, trace.hue, trace.label].join(), trace])).values()];
}
