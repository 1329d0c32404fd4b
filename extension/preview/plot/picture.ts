import { line } from 'd3-shape';
import { ASPECTS, type Figure, type Mark, type Point, type Role, type Trace } from '../../plot/model';
import { arrowsOf, pointOf, runsOf } from '../../plot/strokes';
import { frameFor, MARGINS, type Frame } from './axes';
import { colourOf, strokeOf, type Palette } from './palette';
import { shape } from './svg';

export interface Picture {
  readonly svg: SVGSVGElement;
  readonly frame: Frame;
  readonly height: number;
}

/** From the back to the front. */
const LAYERS: readonly Role[] = ['member', 'nullcline', 'separatrix', 'level', 'forcing', 'picked', 'chosen', 'main'];
const ARROWHEAD = 'M6,0L-6,5L-3.5,0L-6,-5Z';
const polyline = line<Point>().digits(1);

const SYMBOLS: Readonly<Record<Mark['shape'], string>> = {
  full: 'M-4.5,0a4.5,4.5 0 1 0 9,0a4.5,4.5 0 1 0 -9,0',
  open: 'M-4.5,0a4.5,4.5 0 1 0 9,0a4.5,4.5 0 1 0 -9,0',
  diamond: 'M0,-6L5.5,0L0,6L-5.5,0Z',
  square: 'M-3.5,-3.5h7v7h-7Z',
  end: 'M-4,-4L4,4M-4,4L4,-4',
  wall: 'M0,-7V7',
};

function drawTrace(trace: Trace, figure: Figure, frame: Frame, palette: Palette): SVGGElement {
  const runs = runsOf(trace, figure, frame);
  const { opacity = 1, ...stroke } = strokeOf(trace, palette);
  const curve = shape('path', { class: 'curve', d: runs.map((run) => polyline(run)).join(''), ...stroke });
  const group = shape('g', { class: `trace ${trace.role}`, opacity }, curve);
  if (!figure.phase) return group;
  const fill = colourOf(trace, palette);
  for (const { at, angle } of arrowsOf(trace, runs, frame)) {
    const transform = `translate(${at.map((pixel) => pixel.toFixed(1)).join()}) rotate(${Math.round(angle)})${trace.isPath ? ' scale(0.75)' : ''}`;
    group.append(shape('path', { class: 'arrow', d: ARROWHEAD, fill, transform }));
  }
  // The dot marks the start, and is all there is to see of an equilibrium.
  const start = trace.role === 'member' || trace.isPath ? undefined : pointOf(trace, 0, frame);
  if (start) group.append(shape('circle', { class: 'start', cx: start[0], cy: start[1], r: 3.5, fill }));
  return group;
}

/** In a phase plane each stroke has a barb. */
function drawField({ field, phase }: Figure, { x, y }: Frame, { ink }: Palette): SVGPathElement {
  const strokes = field.map(([from, to]) => {
    const [tail, head]: [Point, Point] = [
      [x(from[0]), y(from[1])],
      [x(to[0]), y(to[1])],
    ];
    const [dx, dy] = [0.3 * (tail[0] - head[0]), 0.3 * (tail[1] - head[1])];
    const barb = (side: number): Point => [head[0] + dx - side * dy, head[1] + dy + side * dx];
    return `${polyline([tail, head])}${phase ? polyline([barb(0.5), head, barb(-0.5)]) : ''}`;
  });
  return shape('path', { class: 'field', d: strokes.join(''), fill: 'none', stroke: ink, 'stroke-opacity': 0.35 });
}

function symbol({ shape: kind }: Mark, { ink, paper }: Palette, [x, y]: Point, d = SYMBOLS[kind]): SVGPathElement {
  const fill = kind === 'full' ? ink : kind === 'end' || kind === 'wall' ? 'none' : paper;
  const dashes = kind === 'wall' ? '2 3' : 'none';
  const transform = `translate(${x.toFixed(1)},${y.toFixed(1)})`;
  return shape('path', {
    class: `mark ${kind}`,
    d,
    transform,
    fill,
    stroke: ink,
    'stroke-width': 1.5,
    'stroke-dasharray': dashes,
  });
}

function drawMark(mark: Mark, { x, y, top, bottom }: Frame, palette: Palette): SVGPathElement {
  const [across, up] = mark.at;
  return mark.shape === 'wall'
    ? symbol(mark, palette, [x(across), top], `M0,0V${bottom - top}`)
    : symbol(mark, palette, [x(across), y(up)]);
}

export function drawPicture(figure: Figure, width: number, palette: Palette): Picture {
  const inner = (width - MARGINS.across) * ASPECTS[figure.phase ? 'phase' : 'graph'];
  const height = Math.round(Math.max(200, inner + MARGINS.up));
  const frame = frameFor(figure, width, height, palette);
  const area = { x: frame.left, y: frame.top, width: frame.right - frame.left, height: frame.bottom - frame.top };
  const clip = figure.phase ? 'phase-area' : 'graph-area';
  const traces = LAYERS.flatMap((role) => figure.traces.filter((trace) => trace.role === role));
  const content = [
    drawField(figure, frame, palette),
    ...traces.map((trace) => drawTrace(trace, figure, frame, palette)),
    ...figure.marks.map((mark) => drawMark(mark, frame, palette)),
  ];
  const svg = shape(
    'svg',
    { width, height, viewBox: `0 0 ${width} ${height}` },
    shape('clipPath', { id: clip }, shape('rect', area)),
    frame.axes,
    shape('g', { 'clip-path': `url(#${clip})` }, ...content),
  );
  return { svg, frame, height };
}

export const SWATCH_WIDTH = 24;

/** A piece of a trace's line, or a mark's symbol, for a legend. */
export function swatch(item: Trace | Mark, palette: Palette, { x, y }: { x: number; y: number }): SVGPathElement {
  return 'shape' in item
    ? symbol(item, palette, [x + SWATCH_WIDTH / 2, y])
    : shape('path', { d: `M${x},${y}h${SWATCH_WIDTH}`, ...strokeOf(item, palette) });
}
