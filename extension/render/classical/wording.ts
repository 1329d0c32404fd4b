// The words for each step of the classical methods, and what they share.
import type { Sym } from '../../algebra/symbolic/sym';
import type { Row } from '../../document/model';
import type { Curve } from '../../solver/families/curve';
import type { Move, Step } from '../../solver/methods/steps';
import { row, type WordedStep } from '../steps/sections';
import { curveLines } from './answers';
import type { SymPen } from './pen';

export type StepOf<R extends Move['rule']> = Step & { readonly rule: R };
export type Wordings<R extends Move['rule']> = { readonly [K in R]: (step: StepOf<K>, pen: SymPen) => WordedStep };

export function curveRows(curves: readonly Curve[], pen: SymPen): Row[] {
  return curveLines(curves, pen).map(({ name, latex }) => row(name, latex));
}

/** One left side, and each right side that differs from the one before. */
export function chain(left: string, ...rights: readonly string[]): Row[] {
  const distinct = rights.filter((right, k) => right !== rights[k - 1]);
  return [row(left, distinct.join(' = '))];
}

export const equal = (pen: SymPen, [left, right]: readonly [Sym, Sym]) => `${pen.of(left)} = ${pen.of(right)}`;
