// What crosses between the preview's page and the editor.
import type { Refusal } from '../latex/refusal';
import type { Span } from '../latex/span';
import type { Plot } from '../plot/model';
import type { Insertable, Method, Place, PlotRequest, Worksheet } from '../service/protocol';

/** All that the editor needs to rebuild the preview after a reload. The page keeps it meanwhile. */
export interface Bookmark {
  readonly uri: string;
  readonly selection: Span;
  readonly pinned: boolean;
  /** The route chosen in the preview, which overrides the setting. */
  readonly method?: Method;
  /** Likewise for the numbers of the answers. */
  readonly numbers?: Worksheet['numbers'];
}

export type Content =
  | { readonly worksheet: Worksheet; readonly asked: Method }
  /** Why there is no worksheet. */
  | { readonly trouble: string; readonly place?: string };

export interface View {
  readonly bookmark: Bookmark;
  /** The file and line. */
  readonly origin: string;
  readonly content: Content;
  /** Whether a new page starts in practice. */
  readonly practice: boolean;
}

/** What the reader has chosen for the plot. */
export type PlotChoice = Omit<PlotRequest, keyof Place>;

export interface PlotOrder {
  /** Grows with each order, and comes back with the reply. */
  readonly serial: number;
  readonly choice: PlotChoice;
}

export interface PlotReply {
  readonly serial: number;
  readonly plot: Plot | Refusal | { readonly failure: string };
}

/** From the editor to the page. */
export type News = ({ readonly type: 'view' } & View) | ({ readonly type: 'plot' } & PlotReply);

/** From the page to the editor. */
export type Intent =
  | { readonly type: 'ready' | 'reveal' }
  | { readonly type: 'pin'; readonly pinned: boolean }
  | { readonly type: 'practice'; readonly practice: boolean }
  | { readonly type: 'route'; readonly method: Method }
  | { readonly type: 'numbers'; readonly numbers: Worksheet['numbers'] }
  | { readonly type: 'insert'; readonly what: Insertable }
  | ({ readonly type: 'plot' } & PlotOrder)
  | { readonly type: 'insertPlot'; readonly choice: PlotChoice }
  | { readonly type: 'savePlot'; readonly svg: string; readonly phase: boolean }
  | { readonly type: 'copy'; readonly what: Insertable; readonly format: 'latex' | 'sympy' };

export interface Saved {
  readonly bookmark?: Bookmark;
  readonly practice?: boolean;
}
