// What the editor asks of the service and what it gets back. All of it is plain data that can cross to a worker.
import type { CheckResult, Fix } from '../check/result';
import type { Insertion, Prose } from '../document/model';
import type { Refusal } from '../latex/refusal';
import type { Span } from '../latex/span';
import { type Choices, type FigureKind, type Plot } from '../plot/model';

export const METHODS = [
  'auto',
  'shift',
  'exponential-input',
  'real',
  'complex',
  'undetermined',
  'partial-fractions',
  'variation',
  'integrating-factor',
  'separable',
  'exact',
  'homogeneous',
  'bernoulli',
  'riccati',
  'reduction',
  'laplace',
  'eigenvectors',
  'series',
] as const;
export type Method = (typeof METHODS)[number];

/** The user's settings. `auto` follows what the document already does. */
export interface Settings {
  readonly method: Method;
  readonly particularName: 'auto' | 'y_p' | 'Y' | 'P.I.';
  /** `auto`, or one Latin letter. */
  readonly constantLetter: string;
  readonly upright: 'auto' | 'always' | 'never';
  readonly functionBrackets: 'auto' | 'always' | 'never';
  readonly form: 'factored' | 'expanded';
  readonly numbers: 'auto' | 'exact' | 'decimal';
  /** Numbers are rounded to so many significant digits, unless they are to be `exact`. */
  readonly digits: number | null;
}

export const MOST_DIGITS = 20;

export const isDigitCount = (value: unknown): value is number =>
  typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= MOST_DIGITS;

export const DEFAULT_SETTINGS: Settings = {
  method: 'auto',
  particularName: 'auto',
  constantLetter: 'auto',
  upright: 'auto',
  functionBrackets: 'auto',
  form: 'factored',
  numbers: 'auto',
  digits: null,
};

/** The settings, after the preview's switch between exact numbers and decimals. */
export function withNumbers(settings: Settings, numbers: Worksheet['numbers']): Settings {
  if (numbers === 'exact') return { ...settings, numbers };
  return numbers === 'decimal' && settings.numbers !== numbers
    ? { ...settings, numbers, digits: settings.digits ?? 4 }
    : settings;
}

/** For an operator expression, its value counts as `particular`. */
export type AnswerKind = 'fitted' | 'particular' | 'general';
/** The `solution` is the first answer: the one that meets the conditions, or else the general one. */
export type Insertable = AnswerKind | 'solution' | 'derivation';

/** Something that can be inserted for the equation at hand, such as "Insert particular solution". */
export interface Offer {
  readonly what: Insertable;
  readonly title: string;
}

export interface Hover {
  /** The equation's own text. */
  readonly span: Span;
  /** The equation as read, then its answers. */
  readonly entries: readonly {
    /** Plain text, or empty. */
    readonly label: string;
    /** LaTeX, one for each line. */
    readonly rows: readonly string[];
    /** The answer that it shows. */
    readonly kind?: AnswerKind;
    /** Set if it may be left out for lack of room. The highest goes first. */
    readonly rank?: number;
  }[];
  /** In place of the answers: the kind of equation, and the method to try. */
  readonly hint?: string;
  readonly offers: readonly Offer[];
  /** On an answer that was verified, `span` is the answer's and this is its equation's. There are no offers then. */
  readonly equation?: Span;
  /** Whether that equation is one that has no steps to show. */
  readonly isUnsolved?: boolean;
  /** On an answer that was not checked, why. There are no entries then. */
  readonly unchecked?: string;
  /** On an equation that is posed and has no answer, its kind and the reason. There are no entries then. */
  readonly unsolved?: string;
  /** Whether it has no closed form, but can be drawn. */
  readonly hasPlot?: boolean;
}

export interface AnswerView {
  readonly kind: AnswerKind;
  readonly label: string;
  readonly latex: string;
  /** Its named roots and its other forms. */
  readonly notes: readonly Prose[];
  readonly cases: readonly Prose[];
  /** The same in letters, and the answers to the problem's other parts. */
  readonly beside: readonly Beside[];
}

export interface Beside {
  readonly label: string;
  /** One for each unknown. None where a part has no answer. */
  readonly equations: readonly string[];
  readonly notes: readonly Prose[];
}

export interface StepView {
  /** The rule's name, such as "Exponential shift". */
  readonly title: string;
  readonly reason: Prose;
  /** LaTeX, one formula a line. */
  readonly lines: readonly string[];
  /** The rule in general, as LaTeX. */
  readonly statement?: string;
  readonly details: readonly StepView[];
}

export interface RouteView {
  readonly method: Method;
  readonly title: string;
  /** Why the route does not apply, and which do. Absent when it applies. */
  readonly obstacle?: string;
}

/** All that the preview shows for one equation. */
export interface Worksheet {
  readonly span: Span;
  /** The equation as read. */
  readonly problem: string;
  readonly answers: readonly AnswerView[];
  /** How the numbers of the answers are shown. Absent where rounding would change none. */
  readonly numbers?: 'exact' | 'decimal';
  readonly routes: readonly RouteView[];
  /** The route of these steps: `auto` if the one asked for does not apply. */
  readonly method: Method;
  /** Why the route asked for was not taken, in plain text. */
  readonly notices: readonly string[];
  /** What the answers assume, and how the conditions came out. */
  readonly remarks: readonly Prose[];
  readonly sections: readonly { readonly heading: Prose; readonly steps: readonly StepView[] }[];
}

export interface Unsolved extends Refusal {
  /** Whether an equation is meant there. */
  readonly isPosed?: boolean;
  /** The equation as read, if it can be drawn. */
  readonly plotted?: string;
}

export interface PlotRequest extends Place, Choices {}

/** An empty `selection` is a cursor. */
export interface Place {
  readonly selection: Span;
  readonly settings: Settings;
}

/** Each feature's request and reply. Passive features reply `undefined` where the others refuse. */
export interface Features {
  hover: { request: Place & { readonly hintsOnly?: boolean }; reply: Hover | undefined };
  offers: { request: Place; reply: { readonly span: Span; readonly offers: readonly Offer[] } | undefined };
  insert: {
    request: {
      readonly selections: readonly Span[];
      readonly what: Insertable;
      /** Whether to insert the fitted or the general solution where the particular one is zero. */
      readonly avoidZero?: boolean;
      readonly settings: Settings;
    };
    /** One insertion for each equation, however many cursors it holds, in document order. */
    reply: { readonly insertions: readonly Insertion[]; readonly refusals: readonly Refusal[] };
  };
  emptySolutions: {
    request: { readonly selections: readonly Span[] };
    reply: { readonly places: readonly Span[]; readonly written: number } | Refusal;
  };
  /** For one of those places. There is one insertion at most, and a refusal for each problem that is left. */
  fill: {
    request: { readonly place: Span; readonly steps: boolean; readonly settings: Settings };
    reply: Features['insert']['reply'];
  };
  /** Every text that can be copied, best first, such as "General solution" in SymPy. */
  copy: {
    request: Place;
    reply:
      | readonly {
          readonly what: Insertable;
          readonly label: string;
          readonly format: 'latex' | 'sympy';
          readonly text: string;
        }[]
      | Refusal;
  };
  plot: { request: PlotRequest; reply: Plot | Refusal };
  /** A figure as pgfplots code, and its package if the preamble lacks it. In Markdown, a link to the file named `image`. */
  insertPlot: {
    request: PlotRequest & { readonly figure: FigureKind; readonly image?: string };
    reply: Features['insert']['reply'];
  };
  /** The part of a check that takes as long as the document is, however small the edit. */
  prepareCheck: { request: undefined; reply: undefined };
  check: { request: { readonly settings: Settings }; reply: CheckResult };
  /** The quick fixes for the wrong answer at a place. */
  fixes: { request: Place; reply: readonly Fix[] };
  worksheet: { request: Place; reply: Worksheet | Unsolved };
}
