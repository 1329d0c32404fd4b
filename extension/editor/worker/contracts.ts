import type { Source } from '../../document/model';
import type { Features } from '../../service/protocol';

export type Feature = keyof Features;

export interface Serve<K extends Feature = Feature> {
  readonly uri: string;
  /** Differs whenever the text, or anything that it draws on, differs. */
  readonly stamp: string;
  /** Differs whenever a file that some text draws on differs. */
  readonly generation: number;
  readonly feature: K;
  readonly request: Features[K]['request'];
}

export interface SolverContract {
  readonly job: Serve | { readonly close: string };
  /** The feature's reply, or nothing if there is no text to serve it on. */
  readonly result: { readonly reply: Features[Feature]['reply'] } | undefined;
  /** The worker asks for a document's text only when it does not hold it already. A file that it searches may not concern it. */
  readonly question: 'source' | { readonly read: string } | { readonly search: string } | { readonly list: string };
  readonly answer: { readonly source?: Source; readonly text?: string; readonly names?: readonly string[] };
}

export interface Ink {
  readonly colour: string;
  /** In pixels. */
  readonly fontSize: number;
}

export interface Picture {
  /** A `data:` address. */
  readonly address: string;
  /** In pixels. */
  readonly width: number;
  readonly height: number;
}

export interface TypesetterContract {
  readonly job: { readonly rows: readonly string[]; readonly ink: Ink };
  /** One for each row, or nothing if they are too large for a hover. */
  readonly result: readonly Picture[] | undefined;
  readonly question: never;
  readonly answer: never;
}
