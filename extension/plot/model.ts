// A plot as plain data.

export interface Slider {
  /** The key of its value in a request. */
  readonly name: string;
  readonly latex: string;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly value: number;
}

export interface Curve {
  /** `main` is the fitted or the particular solution, `chosen` the member that the sliders pick, `member` another. */
  readonly role: 'main' | 'chosen' | 'member' | 'forcing';
  /** Plain text. */
  readonly label: string;
  /** Which unknown of a system it is, counted from 0. */
  readonly component: number;
  /** One value for each of the plot's `xs`, or `null` where there is none. */
  readonly ys: readonly (number | null)[];
}

export interface Plot {
  /** Plain text for the axes. */
  readonly xLabel: string;
  readonly yLabel: string;
  readonly xs: readonly number[];
  /** Empty where there is no solution for these values; `note` then says why. */
  readonly curves: readonly Curve[];
  /** For a system in two unknowns, the paths of its solutions in their plane. */
  readonly phase?: {
    readonly xLabel: string;
    readonly yLabel: string;
    readonly paths: readonly { readonly role: Curve['role']; readonly xs: Curve['ys']; readonly ys: Curve['ys'] }[];
  };
  readonly sliders: readonly Slider[];
  /** Whether the equation has a right-hand side that can be drawn. */
  readonly hasForcing: boolean;
  readonly note?: string;
}
