import type { Macro, Macros } from '../latex/macro';
import type { Span } from '../latex/span';

export type Language = 'latex' | 'markdown';

export interface Cell {
  /** Where its text starts in the source. */
  readonly start: number;
  /** Its place among all the notebook's cells, from 1. */
  readonly number?: number;
  /** Set where it is no cell, but another file that is read before the source. */
  readonly file?: string;
}

export interface Main {
  readonly path: string;
  /** The files through which it includes the source. */
  readonly via: readonly string[];
}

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
  /** Set where it is included by a main file that it does not name. */
  readonly main?: Main;
  /** The file beside it that poses the exercises which it answers. */
  readonly questions?: { readonly name: string; readonly text: string };
  /** Set if the text is a notebook's Markdown cells, one after another. */
  readonly cells?: readonly Cell[];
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
  /** Set where no display may follow at once. In LaTeX, a table or a command's argument is a `group`. */
  readonly confined?: 'table' | 'heading' | 'group';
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
  /** Absent for a formula made from a selection or an argument. */
  readonly site?: Site;
}

/** A piece of markup that gives the text structure. What its names and titles mean is for the outline to say. */
export interface Landmark {
  /**
   * A `box` is an environment, an admonition, a Markdown list or a table, and a `command` is one that opens its line. Both
   * hold all from `start` to `end`. A `title` is set in a paragraph's first line, and a `letter` is the (a) of running text.
   */
  readonly kind: 'box' | 'command' | 'heading' | 'title' | 'item' | 'letter' | 'row' | 'rule' | 'cell';
  readonly start: number;
  /** Where its own markup and title end, and what it holds begins. */
  readonly content: number;
  end: number;
  /** Of the environment, directive or command, as typed. */
  readonly name?: string;
  /** As typed. For an item, its label. */
  readonly title?: string;
  /** Of a heading: the smaller, the higher. */
  readonly level?: number;
}

export interface Document {
  readonly language: Language;
  readonly text: string;
  readonly cells?: readonly Cell[];
  /** Where the text begins, after any preamble. */
  readonly bodyStart: number;
  /** In document order. They never overlap. */
  readonly formulas: readonly Formula[];
  /** In the order of their starts. */
  readonly landmarks: readonly Landmark[];
  /** What is neither prose nor mathematics, in order: comments, code and definitions. */
  readonly hidden: readonly Span[];
  /** The titles that the document's own environments print, by name. */
  readonly environmentTitles: ReadonlyMap<string, string>;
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

/** A sentence with inline mathematics. Its strings are plain text, which each target escapes in its own way. Only the preview sets a formula apart. */
export type Prose = readonly (string | { readonly math: string; readonly isDisplayed?: boolean })[];

/** One line of a display. Lines are aligned at the start of `right`, which opens with a relation or a sign. */
export interface Row {
  readonly left: string;
  readonly right: string;
}

/** `code` is lines of LaTeX, and `image` is the name of a file beside a Markdown document. A break starts a new paragraph. */
export type OutputBlock =
  | { readonly prose: Prose }
  | { readonly rows: readonly Row[] }
  | { readonly code: readonly string[] }
  | { readonly image: string; readonly description: string }
  | { readonly isBreak: true };

/** Text to add. Nothing is ever replaced. */
export interface Insertion {
  readonly offset: number;
  readonly text: string;
}
