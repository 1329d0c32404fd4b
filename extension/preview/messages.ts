// What crosses between the preview's page and the editor.
import type { Refusal } from '../latex/refusal';
import type { Span } from '../latex/span';
import { type Choices, type FigureKind, type Plot } from '../plot/model';
import type { Insertable, Method, Worksheet } from '../service/protocol';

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
  /** Why there is no worksheet. `plotted` is the equation, if it can be drawn all the same. */
  | { readonly trouble: string; readonly place?: string; readonly plotted?: string };

export interface View {
  readonly bookmark: Bookmark;
  /** The file and line. */
  readonly origin: string;
  readonly content: Content;
  /** Whether a new page starts in practice. */
  readonly practice: boolean;
  readonly isMarkdown: boolean;
  /** Whether the reader has just asked for the plot. */
  readonly goesToPlot: boolean;
}

export interface PlotOrder {
  /** Grows with each order, and comes back with the reply. */
  readonly serial: number;
  readonly choice: Choices;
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
  | { readonly type: 'insertPlot'; readonly choice: Choices; readonly figure: FigureKind; readonly svg: string }
  | { readonly type: 'savePlot'; readonly svg: string; readonly figure: FigureKind }
  | { readonly type: 'copy'; readonly what: Insertable; readonly format: 'latex' | 'sympy' };

export interface Saved {
  readonly bookmark?: Bookmark;
  readonly practice?: boolean;
}

/** The equation that is on show, as it was read. */
export function problemOf(content: Content): string | undefined {
  return 'worksheet' in content ? content.worksheet.problem : content.plotted;
}
