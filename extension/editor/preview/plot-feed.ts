import type { Bookmark, PlotOrder, PlotReply } from '../../preview/messages';
import { logFailure } from '../log';
import { describeFailure } from '../report';
import { readSettings } from '../settings';
import type { Solver } from '../solver';
import { Cancelled } from '../worker/client';
import { findDocument } from './sheet';

/** Serves the page's orders for plots. While one is worked on only the latest waits, so a drag builds no queue. */
export class PlotFeed {
  private waiting: PlotOrder | undefined;
  private running: AbortController | undefined;

  constructor(
    private readonly solver: Solver,
    private readonly bookmark: () => Bookmark,
    private readonly deliver: (reply: PlotReply) => void,
  ) {}

  async order(order: PlotOrder): Promise<void> {
    this.waiting = order;
    while (this.waiting && !this.running) {
      const next = this.waiting;
      this.waiting = undefined;
      this.running = new AbortController();
      await this.serve(next, this.running.signal);
      this.running = undefined;
    }
  }

  stop(): void {
    this.waiting = undefined;
    this.running?.abort();
  }

  /** A cancelled order needs no reply: a new view is on its way, and the page then orders again. */
  private async serve({ serial, choice }: PlotOrder, signal: AbortSignal): Promise<void> {
    try {
      const document = await findDocument(this.bookmark().uri);
      if (!document) return;
      const request = { ...choice, selection: this.bookmark().selection, settings: readSettings(document) };
      this.deliver({ serial, plot: await this.solver.serve('plot', document, request, signal) });
    } catch (error) {
      logFailure(error);
      if (!(error instanceof Cancelled)) this.deliver({ serial, plot: { failure: describeFailure(error) } });
    }
  }
}
