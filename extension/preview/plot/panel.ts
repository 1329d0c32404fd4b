import { isEmpty, type Figure, type FigureKind, type Framing, type Point, type View } from '../../plot/model';
import { button, element } from '../dom';
import { Chart } from './chart';
import { htmlLabel } from './labels';
import { Ranges } from './ranges';

export interface PanelEvents {
  frame(change: (framing: Framing) => Framing): void;
  insert(): void;
  save(): void;
}

const NAMES: Record<FigureKind, string> = { graph: 'Plot', phase: 'Phase plot' };

/** One figure, with its ranges, its notes and its buttons. */
export class Panel {
  readonly node: HTMLElement;
  /** As it is on the screen. */
  figure: Figure | undefined;
  private readonly chart: Chart;
  private readonly ranges: Ranges;
  private readonly note = element('p', { class: 'note', role: 'status' });
  private readonly insert: HTMLButtonElement;
  private readonly save: HTMLButtonElement;
  private readonly restore: HTMLButtonElement;

  constructor(
    private readonly kind: FigureKind,
    private readonly events: PanelEvents,
    heading: string | undefined,
    ...first: HTMLElement[]
  ) {
    this.chart = new Chart(kind, { look: (view) => this.look(view), pick: (point) => this.pick(point) });
    this.ranges = new Ranges(kind, (view) => this.look(view));
    this.insert = button(`insert-${kind}`, '', () => events.insert());
    this.save = button(`save-${kind}`, 'Save SVG', () => events.save(), { 'aria-label': `Save SVG: ${NAMES[kind]}` });
    this.restore = button(`restore-${kind}`, 'Reset view', () => events.frame(() => ({})), {
      'aria-label': `Reset view: ${NAMES[kind]}`,
      title: 'Go back to the usual ranges, without the solutions that were picked',
    });
    const actions = element('div', { class: 'actions' }, ...first, this.restore, this.insert, this.save);
    const header = element('header', {}, element('h3', { class: 'label' }, heading), actions);
    this.node = element(
      'div',
      { class: kind === 'phase' ? 'plane' : 'graph' },
      header,
      this.chart.node,
      this.ranges.node,
      this.note,
    );
  }

  /** A reply may be for a view that has moved on since. It is shown in the one that is chosen now. */
  show(given: Figure | undefined, framing: Framing, isMarkdown: boolean): void {
    const figure = (this.figure = given && { ...given, view: { ...given.view, ...framing.view } });
    this.node.hidden = !figure;
    if (!figure) return;
    this.insert.textContent = isMarkdown ? 'Insert picture' : 'Insert pgfplots';
    this.insert.setAttribute('aria-label', `${this.insert.textContent}: ${NAMES[this.kind]}`);
    this.insert.disabled = this.save.disabled = isEmpty(figure);
    this.restore.disabled = !framing.view && !framing.starts;
    this.node.classList.toggle('empty', isEmpty(figure));
    this.note.replaceChildren(...htmlLabel(figure.notes.join(' ')));
    this.chart.show(figure);
    this.ranges.show(figure);
  }

  private look(view: View | undefined): void {
    this.events.frame((framing) => ({ ...framing, view }));
  }

  private pick([x, y]: Point): void {
    const { view, field = [] } = this.figure ?? {};
    const isInside = view && view.x[0] <= x && x <= view.x[1] && view.y[0] <= y && y <= view.y[1];
    if (isInside && field.length > 0)
      this.events.frame((framing) => ({ ...framing, starts: [...(framing.starts ?? []), [x, y]] }));
  }
}
