// A picture as a file of its own, with no style sheet, font or script to go with it.
import { GREEK } from '../../latex/vocabulary';
import type { Slider } from '../../plot/model';
import { keyOf, type Figure } from './figure';
import { svgLabel } from './labels';
import { PAPER } from './palette';
import { drawPicture, swatch, SWATCH_WIDTH } from './picture';
import { shape } from './svg';

const LINE_HEIGHT = 20;
const VALUES_A_LINE = 5;
const CHARACTERS = new Map([...GREEK].map(([character, name]) => [name, character]));

function captionOf(sliders: readonly Slider[]): string[] {
  const values = sliders.map(
    ({ name, value }) => `${name.replace(/[A-Za-z]+/g, (word) => CHARACTERS.get(word) ?? word)} = ${value}`,
  );
  return values.flatMap((_, index) =>
    index % VALUES_A_LINE === 0 ? values.slice(index, index + VALUES_A_LINE).join(', ') : [],
  );
}

export function standaloneSvg(figure: Figure, sliders: readonly Slider[]): string {
  const width = figure.phase ? 460 : 640;
  const { svg, frame, height } = drawPicture(figure, width, PAPER);
  const below = shape('g', { fill: PAPER.ink, 'font-family': PAPER.font, 'font-size': 13 });
  let y = height;
  for (const trace of keyOf(figure)) {
    y += LINE_HEIGHT;
    const text = shape('text', { x: frame.left + SWATCH_WIDTH + 8, y }, ...svgLabel(trace.label));
    below.append(swatch(trace, PAPER, { x: frame.left, y: y - 4 }), text);
  }
  for (const text of captionOf(sliders)) {
    y += LINE_HEIGHT;
    below.append(shape('text', { x: frame.left, y }, ...svgLabel(text)));
  }
  const size = { width, height: y + LINE_HEIGHT / 2 };
  const whole = shape(
    'svg',
    { ...size, viewBox: `0 0 ${size.width} ${size.height}` },
    shape('title', {}, `${figure.yLabel} against ${figure.xLabel}`),
    shape('rect', { ...size, fill: '#ffffff' }),
    ...svg.children,
    below,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(whole)}\n`;
}
