import { line } from 'd3-shape';
import { frameFor, type Frame } from './axes';
import type { Figure, Trace } from './figure';
import { colourOf, strokeOf, type Palette } from './palette';
import { arrowsAlong, pointOf, runsOf } from './strokes';
import { shape } from './svg';

export interface Picture {
  readonly svg: SVGSVGElement;
  readonly frame: Frame;
  readonly height: number;
}

/** From the back to the front. */
const LAYERS: readonly Trace['role'][] = ['member', 'forcing', 'chosen', 'main'];
const ARROWHEAD = 'M6,0L-6,5L-3.5,0L-6,-5Z';
const polyline = line().digits(1);

function drawTrace(trace: Trace, figure: Figure, frame: Frame, palette: Palette): SVGGElement {
  const runs = runsOf(trace, figure, frame);
  const { opacity = 1, ...stroke } = strokeOf(trace, palette);
  const curve = shape('path', { class: 'curve', d: runs.map((run) => polyline(run)).join(''), ...stroke });
  const group = shape('g', { class: `trace ${trace.role}`, opacity }, curve);
  if (!figure.phase) return group;
  const fill = colourOf(trace, palette);
  for (const { at, angle } of arrowsAlong(runs, frame)) {
    const transform = `translate(${at.map((pixel) => pixel.toFixed(1)).join()}) rotate(${Math.round(angle)})`;
    group.append(shape('path', { class: 'arrow', d: ARROWHEAD, fill, transform }));
  }
  // The dot marks the start, and is all there is to see of an equilibrium.
  const start = trace.role === 'member' ? undefined : pointOf(trace, 0, frame);
  if (start) group.append(shape('circle', { class: 'start', cx: start[0], cy: start[1], r: 3.5, fill }));
  return group;
}

export function drawPicture(figure: Figure, width: number, palette: Palette): Picture {
  const height = Math.round(figure.phase ? Math.min(width, 420) : Math.max(200, Math.min(0.56 * width, 340)));
  const frame = frameFor(figure, width, height, palette);
  const area = { x: frame.left, y: frame.top, width: frame.right - frame.left, height: frame.bottom - frame.top };
  const clip = figure.phase ? 'phase-area' : 'graph-area';
  const traces = LAYERS.flatMap((role) => figure.traces.filter((trace) => trace.role === role));
  const svg = shape(
    'svg',
    { width, height, viewBox: `0 0 ${width} ${height}` },
    shape('clipPath', { id: clip }, shape('rect', area)),
    frame.axes,
    shape('g', { 'clip-path': `url(#${clip})` }, ...traces.map((trace) => drawTrace(trace, figure, frame, palette))),
  );
  return { svg, frame, height };
}

export const SWATCH_WIDTH = 24;

/** A piece of a trace's line, for a legend. */
export function swatch(trace: Trace, palette: Palette, place: { x: number; y: number }): SVGPathElement {
  return shape('path', { d: `M${place.x},${place.y}h${SWATCH_WIDTH}`, ...strokeOf(trace, palette) });
}
