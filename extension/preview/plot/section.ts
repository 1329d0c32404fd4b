import { isRefusal } from '../../latex/refusal';
import type { Choices, FigureKind, Framing, Plot } from '../../plot/model';
import { button, element } from '../dom';
import type { PlotReply } from '../messages';
import { save, send, state } from '../state';
import { Panel } from './panel';
import { Sliders } from './sliders';
import { standaloneSvg } from './standalone';

/** The plot with its controls. It outlives the rest of the page, and orders its data from the editor. */
export class PlotSection {
  readonly node: HTMLElement;
  isMarkdown = false;
  private readonly trouble = element('p', { class: 'note', role: 'status' });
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
  private readonly nullclines = button(
    'nullclines',
    'Nullclines',
    () => this.choose({ nullclines: !state().nullclines }),
    {
      title: 'Draw the curves on which one of the two rates is zero',
    },
  );
  private readonly reset = button('reset', 'Reset', () => this.restoreDefaults(), {
    title: 'Put the sliders back to their first values',
  });
  private readonly panels: Record<FigureKind, Panel> = {
    graph: this.panel('graph', undefined, this.forcing),
    phase: this.panel('phase', 'Phase plane', this.nullclines),
  };
  private readonly body = element(
    'div',
    { id: 'plot-body' },
    this.panels.graph.node,
    this.sliders.node,
    this.panels.phase.node,
    this.trouble,
  );

  private plot: Plot | undefined;
  /** What is held still while a slider is dragged. */
  private held: Partial<Record<FigureKind, Framing['view']>> | undefined;
  private isAwaited = false;
  private serial = 0;
  /** Replies to orders before this one are for another worksheet. */
  private oldest = 0;

  constructor() {
    const header = element(
      'header',
      {},
      element('h2', { class: 'toggles' }, this.toggle),
      element('div', { class: 'actions' }, this.reset),
    );
    this.node = element('section', { class: 'plot', 'aria-label': 'Plot' }, header, this.body);
    this.draw();
  }

  /** The worksheet was drawn again. The old plot stays until the new one comes, so that the page does not jump. */
  refresh(): void {
    this.oldest = this.serial + 1;
    this.order();
  }

  /** Scrolls to the plot, once it is drawn. */
  reveal(): void {
    this.isAwaited = true;
    this.choose({ folded: false });
  }

  receive({ serial, plot }: PlotReply): void {
    if (serial < this.oldest) return;
    const latest = serial >= this.serial;
    if (latest) this.node.removeAttribute('aria-busy');
    this.plot = isRefusal(plot) || 'failure' in plot ? undefined : plot;
    this.trouble.textContent = isRefusal(plot) ? plot.message : 'failure' in plot ? plot.failure : '';
    // An earlier reply would pull a slider back from under the pointer. After a failure, a slider may undo it.
    if (latest && !('failure' in plot)) this.sliders.show(this.plot?.sliders ?? []);
    this.draw();
    if (this.isAwaited) this.node.scrollIntoView();
    this.isAwaited = false;
  }

  private framing(kind: FigureKind): Framing {
    return state().framings[kind] ?? {};
  }

  private get choices(): Choices {
    const { values, forcing, nullclines } = state();
    const framed = (kind: FigureKind) => ({
      ...this.framing(kind),
      view: { ...this.held?.[kind], ...this.framing(kind).view },
    });
    return { values, forcing, nullclines, isDraft: !!this.held, graph: framed('graph'), phase: framed('phase') };
  }

  private order(): void {
    if (!this.node.isConnected || state().folded) return;
    this.node.setAttribute('aria-busy', 'true');
    send({ type: 'plot', serial: ++this.serial, choice: this.choices });
  }

  private choose(change: Parameters<typeof save>[0]): void {
    save(change);
    this.drawControls();
    this.order();
  }

  private restoreDefaults(): void {
    const names = new Set(this.plot?.sliders.map(({ name }) => name));
    this.sliders.show([]);
    this.choose({ values: Object.fromEntries(Object.entries(state().values).filter(([name]) => !names.has(name))) });
  }

  private drag(active: boolean): void {
    const wasHeld = this.held !== undefined;
    const { graph, phase } = this.plot ?? {};
    const across = graph && graph.variable.values.length > 0 ? { x: graph.view.x } : undefined;
    // A slope field would swim if its height followed the solution.
    this.held = active ? { graph: graph?.field.length ? graph.view : across, phase: phase?.view } : undefined;
    if (wasHeld && !active) this.order();
  }

  private panel(kind: FigureKind, heading: string | undefined, option: HTMLElement): Panel {
    const svg = () => {
      const { figure } = this.panels[kind];
      return figure ? standaloneSvg(figure, this.plot?.sliders ?? []) : '';
    };
    const events = {
      frame: (change: (framing: Framing) => Framing) => {
        this.choose({ framings: { ...state().framings, [kind]: change(this.framing(kind)) } });
        this.panels[kind].show(this.plot?.[kind], this.framing(kind), this.isMarkdown);
      },
      insert: () => send({ type: 'insertPlot', choice: this.choices, figure: kind, svg: svg() }),
      save: () => send({ type: 'savePlot', svg: svg(), figure: kind }),
    };
    return new Panel(kind, events, heading, option);
  }

  private drawControls(): void {
    const { folded, forcing, nullclines } = state();
    this.toggle.setAttribute('aria-expanded', String(!folded));
    this.forcing.setAttribute('aria-pressed', String(forcing));
    this.forcing.hidden = !this.plot?.hasForcing;
    this.nullclines.setAttribute('aria-pressed', String(nullclines));
    this.nullclines.hidden = !this.plot?.phase?.field.length;
    this.body.hidden = folded;
    this.reset.hidden = folded || !this.plot?.sliders.length;
  }

  private draw(): void {
    const { plot, panels, body } = this;
    this.drawControls();
    const [first, second] = plot?.leading === 'phase' ? [panels.phase, panels.graph] : [panels.graph, panels.phase];
    // The sliders are never moved in the page, which would end a drag.
    if (body.firstChild !== first.node) {
      this.sliders.node.before(first.node);
      this.sliders.node.after(second.node);
    }
    for (const kind of ['graph', 'phase'] as const)
      panels[kind].show(plot?.[kind], this.framing(kind), this.isMarkdown);
  }
}
