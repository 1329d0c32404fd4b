// A picture as a file of its own, with no style sheet, font or script to go with it.
import { distinctlyLabelled, type Figure, type Slider } from '../../plot/model';
import { svgLabel } from './labels';
import { PAPER } from './palette';
import { drawPicture, swatch, SWATCH_WIDTH } from './picture';
import { shape } from './svg';

const LINE_HEIGHT = 20;
const VALUES_A_LINE = 5;

function captionOf(sliders: readonly Slider[]): string[] {
  const values = sliders.map(({ label, value }) => `${label.plain} = ${Number(value.toPrecision(6))}`);
  return values.flatMap((_, index) =>
    index % VALUES_A_LINE === 0 ? values.slice(index, index + VALUES_A_LINE).join(', ') : [],
  );
}

export function standaloneSvg(figure: Figure, sliders: readonly Slider[]): string {
  const width = figure.phase ? 460 : 640;
  const { svg, frame, height } = drawPicture(figure, width, PAPER);
  const below = shape('g', { fill: PAPER.ink, 'font-family': PAPER.font, 'font-size': 13 });
  let y = height;
  for (const trace of distinctlyLabelled([...figure.traces, ...figure.marks])) {
    y += LINE_HEIGHT;
    const text = shape('text', { x: frame.left + SWATCH_WIDTH + 8, y }, ...svgLabel(trace.label.plain));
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
    shape('title', {}, `${figure.labels.y.plain} against ${figure.labels.x.plain}`),
    shape('rect', { ...size, fill: PAPER.paper }),
    ...svg.children,
    below,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(whole)}\n`;
}
