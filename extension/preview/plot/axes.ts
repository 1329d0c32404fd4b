import { axisBottom, axisLeft, type Axis } from 'd3-axis';
import { scaleLinear, type NumberValue, type ScaleLinear } from 'd3-scale';
import { select } from 'd3-selection';
import type { Figure, Interval } from '../../plot/model';
import type { Scales } from '../../plot/strokes';
import { svgLabel } from './labels';
import type { Palette } from './palette';
import { shape } from './svg';

export interface Frame extends Scales {
  readonly x: ScaleLinear<number, number>;
  readonly y: ScaleLinear<number, number>;
  readonly axes: SVGGElement;
}

// In pixels.
const MARGIN = { top: 26, right: 16, bottom: 40, left: 46 };
export const MARGINS = { across: MARGIN.left + MARGIN.right, up: MARGIN.top + MARGIN.bottom };
const DIGIT_WIDTH = 6.5;
const TICK_SPACING = { x: 75, y: 45 };

function ticksOf(domain: Interval, length: number, spacing: number) {
  const scale = scaleLinear().domain(domain);
  const count = Math.max(3, length / spacing);
  const size = Math.max(...domain.map(Math.abs));
  const format = scale.tickFormat(count, size >= 1e5 || size < 1e-3 ? '~e' : '~f');
  return { values: scale.ticks(count), format: (value: NumberValue) => (+value === 0 ? '0' : format(value)) };
}

/** The ticks reach across the frame as its grid, with a firmer line at zero. */
function drawAxis(name: string, axis: Axis<NumberValue>, transform: string, palette: Palette): SVGGElement {
  const node = shape('g', { class: `axis ${name}`, transform });
  const group = select(node).call(axis.tickSizeOuter(0).tickPadding(6));
  group.attr('font-family', null).attr('font-size', 13);
  group.selectAll('text').attr('fill', palette.ink);
  group.select('.domain').attr('stroke', palette.ink);
  group
    .selectAll<SVGLineElement, number>('.tick line')
    .attr('stroke', (value) => (value === 0 ? palette.ink : palette.grid))
    .attr('stroke-opacity', (value) => (value === 0 ? 0.4 : 1));
  return node;
}

export function frameFor(figure: Figure, width: number, height: number, palette: Palette): Frame {
  const [top, right, bottom] = [MARGIN.top, width - MARGIN.right, height - MARGIN.bottom];
  const yTicks = ticksOf(figure.view.y, bottom - top, TICK_SPACING.y);
  const left = Math.max(MARGIN.left, ...yTicks.values.map((value) => 14 + DIGIT_WIDTH * yTicks.format(value).length));
  const xTicks = ticksOf(figure.view.x, right - left, TICK_SPACING.x);
  const x = scaleLinear(figure.view.x, [left, right]);
  const y = scaleLinear(figure.view.y, [bottom, top]);
  const across = axisBottom(x)
    .tickValues(xTicks.values)
    .tickFormat(xTicks.format)
    .tickSizeInner(top - bottom);
  const up = axisLeft(y)
    .tickValues(yTicks.values)
    .tickFormat(yTicks.format)
    .tickSizeInner(left - right);
  const label = (text: string, place: Record<string, number | string>) =>
    shape(
      'text',
      { class: 'axis-label', fill: palette.ink, 'font-size': 16, 'font-style': 'italic', ...place },
      ...svgLabel(text),
    );
  // A grid would blur a field.
  const inks = figure.field.length > 0 ? { ...palette, grid: 'none' } : palette;
  const axes = shape(
    'g',
    { 'font-family': palette.font },
    drawAxis('across', across, `translate(0,${bottom})`, inks),
    drawAxis('up', up, `translate(${left},0)`, inks),
    label(figure.labels.x.plain, { x: (left + right) / 2, y: height - 6, 'text-anchor': 'middle' }),
    label(figure.labels.y.plain, { x: left - 5, y: top - 10 }),
  );
  return { x, y, left, right, top, bottom, axes };
}
