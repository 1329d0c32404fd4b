// A plot as plain data. The preview, the saved picture and the pgfplots code are all drawn from it.

export type Samples = readonly (number | null)[];
export type Interval = readonly [number, number];
export type Point = readonly [x: number, y: number];

export interface View {
  readonly x: Interval;
  readonly y: Interval;
}

/** In `plain`, x_1 has a subscript. */
export interface Label {
  readonly plain: string;
  readonly latex: string;
}

export interface Slider {
  /** The key of its value in a request. */
  readonly name: string;
  readonly label: Label;
  /** Its usual ends. A value may lie beyond them. */
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly value: number;
}

/**
 * `main` meets the conditions or is the particular solution, `chosen` is the one that the sliders pick, `picked` one that a
 * click started, and `member` any other. A `level` is an equilibrium that is a line.
 */
export type Role = 'main' | 'chosen' | 'picked' | 'member' | 'separatrix' | 'level' | 'nullcline' | 'forcing';

export interface Trace {
  readonly role: Role;
  readonly label: Label;
  /** Its place in the palette. A trace without one is drawn in the text's colour. */
  readonly hue?: number;
  readonly isDashed?: boolean;
  /** `null` lifts the pen. */
  readonly xs: Samples;
  readonly ys: Samples;
  /** Whether it has points of its own, and not one for each value of the figure's variable. */
  readonly isPath?: boolean;
  /** In the syntax of pgfmath, where that can draw it. */
  readonly formula?: string;
}

export interface Mark {
  /** A `wall` is the upright line at which a solution blows up, and an `end` is where one stops for another reason. */
  readonly shape: 'full' | 'open' | 'diamond' | 'square' | 'end' | 'wall';
  readonly at: Point;
  readonly label: Label;
}

export interface Figure {
  /** The traces of a phase plane have a direction. */
  readonly phase: boolean;
  readonly labels: { readonly x: Label; readonly y: Label };
  readonly view: View;
  /** The equation's variable, with its value at each sample. */
  readonly variable: { readonly label: string; readonly values: readonly number[] };
  readonly traces: readonly Trace[];
  readonly marks: readonly Mark[];
  /** The strokes of its slope field or direction field. Where it has one, a click starts a solution. */
  readonly field: readonly (readonly [Point, Point])[];
  /** In plain text: its equilibria, and why a curve ends. */
  readonly notes: readonly string[];
}

export type FigureKind = 'graph' | 'phase';

export interface Plot {
  /** It has no traces where there is no solution for these values, and its note then says why. */
  readonly graph: Figure;
  readonly phase?: Figure;
  /** The one that a textbook would print. */
  readonly leading: FigureKind;
  readonly sliders: readonly Slider[];
  /** Whether the equation has a right-hand side that can be drawn. */
  readonly hasForcing: boolean;
}

/** What the reader has chosen for one figure. */
export interface Framing {
  /** What is not given follows from the solution. */
  readonly view?: Partial<View>;
  /** Further solutions go through these. */
  readonly starts?: readonly Point[];
}

export interface Choices extends Partial<Record<FigureKind, Framing>> {
  /** Sliders that are not named keep their first values. */
  readonly values: Readonly<Record<string, number>>;
  readonly forcing: boolean;
  readonly nullclines?: boolean;
  /** While a slider is dragged, numerical curves are only as exact as the screen can show. */
  readonly isDraft?: boolean;
}

/** Of the area inside a figure's axes: its height over its width. */
export const ASPECTS: Readonly<Record<FigureKind, number>> = { graph: 0.56, phase: 1 };

export const isEmpty = ({ traces, field }: Figure) => traces.length + field.length === 0;

/** One of each label, for the legend. */
export function distinctlyLabelled<T extends { readonly label: Label }>(items: readonly T[]): T[] {
  return items.filter((item, k) => items.findIndex(({ label }) => label.plain === item.label.plain) === k);
}
