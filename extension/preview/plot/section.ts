import { isRefusal } from '../../latex/refusal';
import type { Plot } from '../../plot/model';
import { button, element } from '../dom';
import type { PlotChoice, PlotReply } from '../messages';
import { save, send, state } from '../state';
import { Chart } from './chart';
import { graphFigure, phaseFigure, type Figure } from './figure';
import type { Interval } from './poles';
import { Sliders } from './sliders';
import { standaloneSvg } from './standalone';

const NO_PLOT: Plot = { xLabel: '', yLabel: '', xs: [], curves: [], sliders: [], hasForcing: false };

/** The plot with its controls. It outlives the rest of the page, and orders its data from the editor. */
export class PlotSection {
  readonly node: HTMLElement;
  private readonly graph = new Chart('graph');
  private readonly phase = new Chart('phase');
  private readonly note = element('p', { class: 'note', role: 'status' });
  private readonly sliders = new Sliders({
    change: (name, value) => this.choose({ values: { ...state().values, [name]: value } }),
    drag: (active) => this.drag(active),
  });
  private readonly toggle = button('plot-toggle', 'Plot', () => this.choose({ folded: !state().folded }), {
    'aria-controls': 'plot-body',
  });
  private readonly forcing = button('forcing', 'Right-hand side', () => this.choose({ forcing: !state().forcing }), {
    title: 'Draw the right-hand side too',
  });
  private readonly reset = button('reset', 'Reset', () => this.restoreDefaults(), {
    title: 'Put the sliders back to their first values',
  });
  private readonly actions = this.actionsFor(graphFigure, false, this.forcing, this.reset);
  private readonly plane = element(
    'div',
    { class: 'plane' },
    element('header', {}, element('h3', { class: 'label' }, 'Phase plane'), this.actionsFor(phaseFigure, true)),
    this.phase.node,
  );
  private readonly body = element(
    'div',
    { id: 'plot-body' },
    this.graph.node,
    this.note,
    this.sliders.node,
    this.plane,
  );

  private plot = NO_PLOT;
  /** The interval that is held still while a slider is dragged. */
  private held: Interval | undefined;
  private serial = 0;
  /** Replies to orders before this one are for another worksheet. */
  private oldest = 0;

  constructor() {
    const header = element('header', {}, element('h2', { class: 'toggles' }, this.toggle), this.actions);
    this.node = element('section', { class: 'plot', 'aria-label': 'Plot' }, header, this.body);
    this.draw();
  }

  /** The worksheet was drawn again. The old plot stays until the new one comes, so that the page does not jump. */
  refresh(): void {
    this.oldest = this.serial + 1;
    this.order();
  }

  receive({ serial, plot }: PlotReply): void {
    if (serial < this.oldest) return;
    const latest = serial >= this.serial;
    if (latest) this.node.removeAttribute('aria-busy');
    if (isRefusal(plot)) this.plot = { ...NO_PLOT, note: plot.message };
    else this.plot = 'failure' in plot ? { ...NO_PLOT, sliders: this.plot.sliders, note: plot.failure } : plot;
    // An earlier reply would pull a slider back from under the pointer.
    if (latest) this.sliders.show(this.plot.sliders);
    this.draw();
  }

  private get choice(): PlotChoice {
    const { values, forcing } = state();
    return { values, forcing, range: this.held };
  }

  private order(): void {
    if (!this.node.isConnected || state().folded) return;
    this.node.setAttribute('aria-busy', 'true');
    send({ type: 'plot', serial: ++this.serial, choice: this.choice });
  }

  private choose(change: Parameters<typeof save>[0]): void {
    save(change);
    this.drawControls();
    this.order();
  }

  private restoreDefaults(): void {
    const names = new Set(this.plot.sliders.map(({ name }) => name));
    this.choose({ values: Object.fromEntries(Object.entries(state().values).filter(([name]) => !names.has(name))) });
  }

  private drag(active: boolean): void {
    const wasHeld = this.held !== undefined;
    this.held = active && this.plot.xs.length > 0 ? graphFigure(this.plot).xDomain : undefined;
    if (wasHeld && !active) this.order();
  }

  private actionsFor(figureOf: (plot: Plot) => Figure | undefined, phase: boolean, ...first: HTMLElement[]) {
    const [id, name] = phase ? ['phase', 'Phase plot'] : ['graph', 'Plot'];
    const action = (verb: string, text: string, onClick: () => void) =>
      button(`${verb}-${id}`, text, onClick, { class: 'export', 'aria-label': `${text}: ${name}` });
    return element(
      'div',
      { class: 'actions' },
      ...first,
      action('insert', 'Insert pgfplots', () => send({ type: 'insertPlot', choice: { ...this.choice, phase } })),
      action('save', 'Save SVG', () => {
        const figure = figureOf(this.plot);
        if (figure) send({ type: 'savePlot', svg: standaloneSvg(figure, this.plot.sliders), phase });
      }),
    );
  }

  private drawControls(): void {
    const { folded, forcing } = state();
    this.toggle.setAttribute('aria-expanded', String(!folded));
    this.forcing.setAttribute('aria-pressed', String(forcing));
    this.forcing.hidden = !this.plot.hasForcing;
    this.body.hidden = folded;
    this.actions.hidden = folded || this.plot.xLabel === '';
    this.reset.hidden = this.plot.sliders.length === 0;
    for (const each of this.actions.querySelectorAll<HTMLButtonElement>('.export'))
      each.disabled = this.plot.curves.length === 0;
  }

  private draw(): void {
    const { plot, held } = this;
    const phase = phaseFigure(plot);
    this.drawControls();
    this.note.textContent = plot.note ?? '';
    // Where some values have no solution, the empty axes keep the sliders in their place.
    this.graph.node.hidden = plot.xLabel === '';
    this.plane.hidden = !phase;
    this.graph.show(graphFigure(plot.xs.length === 0 && held ? { ...plot, xs: held } : plot));
    if (phase) this.phase.show(phase);
  }
}
