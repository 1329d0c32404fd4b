// The values at one sample, marked on the picture and written out beside the mark.
import { bisectCenter, leastIndex } from 'd3-array';
import { format } from 'd3-format';
import { element } from '../dom';
import type { Figure, Interval, Point, Trace } from '../../plot/model';
import { htmlLabel } from './labels';
import { colourOf, THEME } from './palette';
import type { Picture } from './picture';
import { isValue } from '../../plot/poles';
import { isInside, pointOf } from '../../plot/strokes';
import { shape } from './svg';

const digits = format('.4~g');
/** A value this small beside its axis is a zero with rounding on it. */
const NOISE = 1e-12;

function written(value: number | null | undefined, [low, high]: Interval): string {
  if (!isValue(value)) return 'undefined';
  return digits(Math.abs(value) < NOISE * (high - low) ? 0 : value);
}

/** In a phase plot only one path is read: the one that the sliders pick, if there is one. */
export function tracesRead({ traces, phase }: Figure): Trace[] {
  const named = traces.filter(({ role, isPath }) => role !== 'member' && !isPath);
  if (!phase) return named;
  const path = named.find(({ role }) => role === 'chosen') ?? named[0];
  return path ? [path] : [];
}

export function nearestSample(figure: Figure, { frame }: Picture, [x, y]: Point): number {
  const [path] = tracesRead(figure);
  if (!figure.phase || !path) return bisectCenter(figure.variable.values, frame.x.invert(x));
  const distances = path.xs.map((_, index) => {
    const point = pointOf(path, index, frame);
    return point ? Math.hypot(point[0] - x, point[1] - y) : Infinity;
  });
  return leastIndex(distances) ?? 0;
}

function rowsAt(figure: Figure, index: number): HTMLElement[] {
  const { variable, labels, view } = figure;
  const row = (label: string, value: string) =>
    element('div', {}, element('span', {}, ...htmlLabel(label)), ' ', element('b', {}, value));
  const values = tracesRead(figure).flatMap(({ label, xs, ys }) =>
    figure.phase
      ? [row(labels.x.plain, written(xs[index], view.x)), row(labels.y.plain, written(ys[index], view.y))]
      : [row(label.plain, written(ys[index], view.y))],
  );
  const range: Interval = [variable.values[0] ?? 0, variable.values.at(-1) ?? 0];
  return [row(variable.label, written(variable.values[index], range)), ...values];
}

/** `x` is where the marks stand, in pixels. */
export function readingAt(figure: Figure, { frame }: Picture, index: number) {
  const marks = shape('g', { class: 'marks' });
  const points = tracesRead(figure).map((trace) => ({ trace, point: pointOf(trace, index, frame) }));
  const x = figure.phase ? (points[0]?.point?.[0] ?? frame.left) : frame.x(figure.variable.values[index] ?? 0);
  if (!figure.phase) marks.append(shape('path', { d: `M${x},${frame.top}V${frame.bottom}` }));
  for (const { trace, point } of points) {
    if (!point || !isInside(point, frame)) continue;
    marks.append(shape('circle', { cx: point[0], cy: point[1], r: 4.5, fill: colourOf(trace, THEME) }));
  }
  return { marks, rows: rowsAt(figure, index), x };
}
