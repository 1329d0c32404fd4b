import { type FigureKind, type Framing } from '../plot/model';
import type { Intent, Saved } from './messages';

/** What the reader has done on the page. It outlives the page, which VS Code drops whenever the panel is hidden. */
export interface State extends Saved {
  readonly practice: boolean;
  /** The equation and route that `revealed`, `opened` and `scroll` belong to. */
  readonly subject: string;
  /** How many steps practice has shown. One more than there are shows the answer. */
  readonly revealed: number;
  /** The ids of the disclosures that are open. */
  readonly opened: readonly string[];
  readonly scroll: number;
  /** The sliders that have been moved, by name. A letter keeps its value from one equation to the next. */
  readonly values: Readonly<Record<string, number>>;
  readonly forcing: boolean;
  readonly nullclines: boolean;
  /** The views and the picked solutions of the figures, and the equation that they belong to. */
  readonly framings: Partial<Record<FigureKind, Framing>>;
  readonly framed: string;
  /** Whether the plot is put away. */
  readonly folded: boolean;
}

declare function acquireVsCodeApi(): {
  postMessage(intent: Intent): void;
  getState(): Partial<State> | undefined;
  setState(state: State): void;
};

const editor = acquireVsCodeApi();
let current: State = {
  practice: false,
  subject: '',
  revealed: 0,
  opened: [],
  scroll: 0,
  values: {},
  forcing: false,
  nullclines: false,
  framings: {},
  framed: '',
  folded: false,
  ...editor.getState(),
};

export function state(): State {
  return current;
}

export function save(change: Partial<State>): void {
  current = { ...current, ...change };
  editor.setState(current);
}

export function send(intent: Intent): void {
  editor.postMessage(intent);
}
