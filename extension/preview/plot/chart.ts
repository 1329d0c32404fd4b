import { element } from '../dom';
import { distinctlyLabelled, isEmpty, type Figure, type Mark, type Trace } from '../../plot/model';
import { KEY_HELP, navigate, type Navigable } from './navigation';
import { htmlLabel } from './labels';
import { THEME } from './palette';
import { drawPicture, swatch, SWATCH_WIDTH, type Picture } from './picture';
import { nearestSample, readingAt, tracesRead } from './readout';
import { shape } from './svg';

/** How many samples each key moves the read-out. */
const MOVES: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  PageDown: -30,
  PageUp: 30,
  Home: -Infinity,
  End: Infinity,
};
/** In pixels. */
const NARROWEST = 140;
const GAP = 12;

function legendEntry(item: Trace | Mark): HTMLElement {
  const sample = shape(
    'svg',
    { width: SWATCH_WIDTH, height: 14, 'aria-hidden': 'true' },
    swatch(item, THEME, { x: 0, y: 7 }),
  );
  return element('li', {}, sample, element('span', {}, ...htmlLabel(item.label.plain)));
}

/** A figure on the page: as wide as its column, with a legend, and a read-out by pointer or keyboard. */
export class Chart {
  readonly node: HTMLElement;
  private readonly surface: HTMLElement;
  private readonly canvas = element('div', { 'aria-hidden': 'true' });
  private readonly readout = element('div', { class: 'readout', role: 'status' });
  private readonly legend = element('ul', { class: 'legend', 'aria-label': 'Legend' });
  private figure: Figure | undefined;
  private picture: Picture | undefined;
  private width = 0;
  /** The sample that is read out. */
  private index: number | undefined;

  constructor(id: string, events: Omit<Navigable, 'current'>) {
    const attributes = { id, class: 'surface', tabindex: '0', role: 'application', 'aria-roledescription': 'plot' };
    this.surface = element('div', attributes, this.canvas, this.readout);
    this.node = element('div', { class: 'chart' }, this.surface, this.legend);
    navigate(this.surface, {
      ...events,
      current: () => this.figure && this.picture && { view: this.figure.view, frame: this.picture.frame },
    });
    this.surface.addEventListener('pointermove', (event) => this.point(event));
    this.surface.addEventListener('pointerdown', (event) => this.point(event));
    this.surface.addEventListener('pointerleave', ({ pointerType }) => pointerType !== 'touch' && this.read(undefined));
    this.surface.addEventListener('keydown', (event) => this.press(event));
    this.surface.addEventListener('focus', () => this.read(this.index ?? 0));
    this.surface.addEventListener('blur', () => this.read(undefined));
    // Drawing changes the height, which an observer may not do to its own element within the same frame.
    const refit = () => this.surface.clientWidth !== this.width && this.draw();
    new ResizeObserver(() => requestAnimationFrame(refit)).observe(this.surface);
  }

  show(figure: Figure): void {
    this.figure = figure;
    const picking = figure.field.length > 0 ? ' A click, or Enter, starts a solution.' : '';
    this.surface.setAttribute(
      'aria-label',
      `${figure.labels.y.plain} against ${figure.labels.x.plain}. ${KEY_HELP}${picking}`,
    );
    // With nothing to draw, the old legend stays unseen and keeps what lies below it in place.
    if (!isEmpty(figure))
      this.legend.replaceChildren(...distinctlyLabelled([...figure.traces, ...figure.marks]).map(legendEntry));
    this.draw();
  }

  private draw(): void {
    if (!this.figure || this.surface.clientWidth === 0) return;
    this.width = this.surface.clientWidth;
    this.picture = drawPicture(this.figure, Math.max(this.width, NARROWEST), THEME);
    this.canvas.replaceChildren(this.picture.svg);
    this.read(this.index);
  }

  private point({ clientX, clientY }: PointerEvent): void {
    if (!this.figure || !this.picture) return;
    const { left, top } = this.surface.getBoundingClientRect();
    this.read(nearestSample(this.figure, this.picture, [clientX - left, clientY - top]));
  }

  private press(event: KeyboardEvent): void {
    if (event.key === 'Escape') return this.read(undefined);
    const move = MOVES[event.key];
    if (move === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    const last = (this.figure?.variable.values.length ?? 0) - 1;
    this.read(Math.max(0, Math.min(last, (this.index ?? 0) + move * (event.shiftKey ? 10 : 1))));
  }

  private read(index: number | undefined): void {
    const { figure, picture, readout } = this;
    this.index = index;
    picture?.svg.querySelector('.marks')?.remove();
    if (!figure || !picture || index === undefined || tracesRead(figure).length === 0) return readout.replaceChildren();
    const { marks, rows, x } = readingAt(figure, picture, index);
    picture.svg.append(marks);
    readout.replaceChildren(...rows);
    const beside = x > this.width / 2 ? x - GAP - readout.offsetWidth : x + GAP;
    readout.style.translate = `${Math.round(Math.max(0, Math.min(beside, this.width - readout.offsetWidth)))}px`;
  }
}
