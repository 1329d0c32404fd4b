// A hover shows images but no mathematics, so each row becomes an SVG.
import { MathJaxTexFont } from '@mathjax/mathjax-tex-font/js/svg.js';
import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js';
import { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js';
import { RegisterHTMLHandler } from '@mathjax/src/js/handlers/html.js';
import { TeX } from '@mathjax/src/js/input/tex.js';
import '@mathjax/src/js/input/tex/ams/AmsConfiguration.js';
import '@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js';
import { mathjax } from '@mathjax/src/js/mathjax.js';
import { SVG } from '@mathjax/src/js/output/svg.js';
import { type Ink, type Picture } from '../worker/contracts';

const EX_PER_EM = 0.442;
/** In pixels. Longer rows are broken at a sign. */
const LINE_WIDTH = 480;
/** In pixels. A hover shrinks a wider image until it cannot be read. */
const MAX_WIDTH = 720;
const MAX_HEIGHT_EM = 16;
const MAX_LATEX_LENGTH = 2000;
/** VS Code cuts a hover's Markdown at 100,000 characters. */
const MAX_ADDRESS_LENGTH = 90_000;

const adaptor = liteAdaptor();
RegisterHTMLHandler(adaptor);
const page = mathjax.document('', {
  InputJax: new TeX({
    packages: ['base', 'ams', 'boldsymbol'],
    formatError: (_: unknown, error: { readonly message: string }) => {
      throw new Error(`MathJax: ${error.message}`);
    },
  }),
  OutputJax: new SVG({
    fontData: MathJaxTexFont,
    fontCache: 'local',
    displayAlign: 'left',
    displayOverflow: 'linebreak',
    linebreaks: { lineleading: 0.4 },
  }),
});

/** A picture for each row, or nothing if together they are too large for a hover. */
export function typeset(rows: readonly string[], ink: Ink): Picture[] | undefined {
  if (rows.join('').length > MAX_LATEX_LENGTH) return undefined;
  const pictures = rows.map((row) => draw(row, ink));
  const addresses = pictures.map(({ address }) => address);
  const fits =
    pictures.every(({ width }) => width <= MAX_WIDTH) &&
    pictures.reduce((sum, { height }) => sum + height, 0) <= MAX_HEIGHT_EM * ink.fontSize &&
    addresses.join('').length <= MAX_ADDRESS_LENGTH;
  return fits ? pictures : undefined;
}

function draw(latex: string, { colour, fontSize }: Ink): Picture {
  const ex = fontSize * EX_PER_EM;
  const container = page.convert(latex, { display: true, em: fontSize, ex, containerWidth: LINE_WIDTH }) as LiteElement;
  const svg = adaptor.firstChild(container) as LiteElement;
  const pixels = (name: string) => Math.ceil(parseFloat(String(adaptor.getAttribute(svg, name))) * ex);
  const [width, height] = [pixels('width'), pixels('height')];
  adaptor.setAttribute(svg, 'width', width);
  adaptor.setAttribute(svg, 'height', height);
  adaptor.setAttribute(svg, 'color', colour);
  adaptor.removeAttribute(svg, 'style');
  // These attributes are most of the file, and an image has no use for them.
  const xml = adaptor.serializeXML(svg).replace(/ data-[\w-]+="[^"]*"/g, '');
  const ascii = xml.replace(/\P{ASCII}/gu, (character) => `&#${character.codePointAt(0)};`);
  return { address: `data:image/svg+xml;base64,${btoa(ascii)}`, width, height };
}
