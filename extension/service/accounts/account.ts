// All that a report needs to know of a solution, whatever method found it.
import { type SpectrumTelling } from '../../render/routes/spectrum';
import type { Prose } from '../../document/model';
import type { Refusal } from '../../latex/refusal';
import type { Drawing } from '../../plot/drawing';
import type { Answer } from '../../render/answers';
import type { Section } from '../../render/steps/sections';
import type { Style } from '../../render/style';
import type { AnswerKind, Method } from '../protocol';

export type Route = Exclude<Method, 'auto'>;

export interface SpecialCase {
  /** In LaTeX. */
  readonly condition: string;
  readonly name?: string;
  readonly answers: readonly Answer[];
}

/** What a hint says: the kind of problem, as a noun, and the route to try or else some advice. */
export interface Approach {
  readonly kind: string;
  readonly route?: Route;
  readonly advice?: string;
}

export interface Account {
  readonly style: Style;
  /** The most specific first. */
  readonly answers: readonly Answer[];
  /** The plain names of the general solution's constants. */
  readonly constants: readonly string[];
  /** Whether the sum of two solutions means nothing, so that a particular one is just an example. */
  readonly isNonlinear?: boolean;
  /** For an eigenvalue problem. `generic` are the answers for any other value of its parameter. */
  readonly spectrum?: { readonly telling: SpectrumTelling; readonly generic: Account };
  /** What one kind of answer relies on, or by default all of them. */
  assumptions(kind?: AnswerKind): string[];
  /** Where it holds. */
  domain(kind?: AnswerKind): string[];
  approach(): Approach;
  remarks(): Prose[];
  routes(): Route[];
  /** By a route that applies, or by the default. */
  derivation(route?: Route): Section[];
  /** Why an answer is missing, if it is for a reason of the method's. */
  missing(kind: AnswerKind): Refusal | undefined;
  otherForms(answer: Answer): Prose[];
  caseNotes(answer: Answer): Prose[];
  specialCases(): SpecialCase[];
  /** For these values of its sliders. Absent where there is nothing to draw. */
  drawing?(values: Readonly<Record<string, number>>): Drawing;
}

/** For an account that has no cases or other forms. */
export const PLAIN = { otherForms: () => [], caseNotes: () => [], specialCases: () => [] };

export const NO_FIT = 'No solution meets these conditions.';
