import type { Macro, Macros } from '../latex/macro';
import type { Span } from '../latex/span';

export type Language = 'latex' | 'markdown';

/** A file's text, with what it needs from outside itself. */
export interface Source {
  readonly language: Language;
  readonly text: string;
  /** The file's own path, with forward slashes. Absent for text that has no file. */
  readonly path?: string;
  /** The text of the files that it draws macros from, by path. */
  readonly includes?: ReadonlyMap<string, string>;
  /** The `markdown.math.macros` setting. */
  readonly macros?: Readonly<Record<string, string>>;
}

export interface Directive {
  /** What follows `heaviside:`, trimmed. */
  readonly text: string;
  readonly span: Span;
}

/** How a formula is written and what surrounds it: all that an insertion needs to know. */
export interface Site {
  /** The delimiters, with a user's shorthand spelled out. */
  readonly open: string;
  readonly close: string;
  /** The end of the paragraph, item, table or heading that holds the formula: the next place for a display. */
  readonly after: number;
  /** In Markdown, the indentation and quote marks of that block. In a .dtx file, the margin of percent signs. */
  readonly prefix?: string;
  /** Set in Markdown where a line cannot be broken. */
  readonly confined?: 'table' | 'heading';
  /** In Markdown, whether the formula lies in a MyST directive fenced by backticks. */
  readonly fenced?: boolean;
}

export interface Formula {
  /** The formula with its delimiters. */
  readonly span: Span;
  /** What lies between the delimiters, after any arguments of the environment. */
  readonly body: Span;
  /** The body, offset for offset, with what is not mathematics (quote marks, fence options) turned to spaces. */
  readonly text: string;
  readonly display: boolean;
  /** The name of the outermost environment, if that is what delimits the formula. */
  readonly environment?: string;
  /** The directives that govern this formula, the nearest last. */
  readonly directives: readonly Directive[];
  readonly macros: Macros;
  /** Counts the headings, exercises and other hard divisions before the formula. Context does not cross them. */
  readonly section: number;
  /** Absent for a formula made from a selection or an argument. */
  readonly site?: Site;
}

export interface Document {
  readonly language: Language;
  readonly text: string;
  /** In document order. They never overlap. */
  readonly formulas: readonly Formula[];
  /** The LaTeX packages known to be loaded. */
  readonly packages: ReadonlySet<string>;
  readonly definitions: {
    /** In the order they were made. */
    readonly all: readonly (readonly [name: string, macro: Macro])[];
    /** Those in force at an offset. */
    at(offset: number): Macros;
    countAt(offset: number): number;
  };
}

/** A sentence with inline mathematics. Its strings are plain text, which each target escapes in its own way. */
export type Prose = readonly (string | { readonly math: string })[];

/** One line of a display. Lines are aligned at the start of `right`, which opens with a relation or a sign. */
export interface Row {
  readonly left: string;
  readonly right: string;
}

/** `code` is lines of LaTeX, which Markdown gets in a fence. */
export type Block =
  { readonly prose: Prose } | { readonly rows: readonly Row[] } | { readonly code: readonly string[] };

/** Text to add. Nothing is ever replaced. */
export interface Insertion {
  readonly offset: number;
  readonly text: string;
}
