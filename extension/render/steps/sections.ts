import { hasDecimals } from '../../solver/decimals';
import type { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import type { Factored } from '../../algebra/polynomials/factored';
import type { Scalar } from '../../algebra/numbers/scalar';
import type { Prose, Row } from '../../document/model';
import type { Func } from '../../algebra/functions/func';
import type { Application } from '../../solver/steps';
import { funcExpr } from '../layout/func';
import type { Expr } from '../expr';
import { functionExpr } from '../layout/exp-polynomial';
import { toLatex } from '../latex';
import { operatorLetter } from '../names';
import { scalarExpr } from '../layout/scalar';
import { mayBeRounded, type Style } from '../style';
import { operatorExpr } from '../working';

/** A step in words and formulas. */
export interface WordedStep {
  readonly title: string;
  readonly reason: Prose;
  /** Side calculations that the lines rest on. */
  readonly asides?: readonly Row[];
  /** A row with no left side goes on from the one before. */
  readonly lines: readonly Row[];
  readonly statement?: string;
  /** More than most readers need. */
  readonly details?: readonly WordedStep[];
}

export type Wording = Omit<WordedStep, 'lines'>;
/** `name` is the name of the function that is being found. */
export type Wordings = {
  [R in Application['rule']]: (step: Application & { rule: R }, pen: Pen, name: string) => Wording | undefined;
};

export interface Section {
  readonly heading: Prose;
  /** Set where only that answer needs it. */
  readonly towards?: 'general' | 'fitted';
  readonly steps: readonly WordedStep[];
}

export function row(left: string, right: string): Row {
  return { left, right: `= ${right}` };
}

/** The row for a value, which is only near where decimals stand in it. */
export function valueRow(left: string, right: string, value: Pick<Func, 'scalars'>): Row {
  return hasDecimals(value) ? { left, right: `\\approx ${right}` } : row(left, right);
}

/** Writes values as LaTeX in one style. */
export class Pen {
  readonly D: string;
  readonly x: string;

  constructor(readonly style: Style) {
    this.D = operatorLetter(style);
    this.x = style.variable.latex;
  }

  expr(expr: Expr): string {
    return toLatex(expr, this.style);
  }

  scalar(value: Scalar): string {
    return this.expr(scalarExpr(value, this.style));
  }

  fn(value: ExpPolynomial): string {
    return this.expr(functionExpr(value, this.style));
  }

  func(value: Func): string {
    return this.expr(funcExpr(value, this.style));
  }

  operator(operator: Factored): string {
    return this.expr(operatorExpr(operator, this.style));
  }
}

/** The working is exact, however the answer is shown. */
export function exactPen(style: Style): Pen {
  return new Pen(
    mayBeRounded(style)
      ? { ...style, numbers: style.numbers === 'rounded' ? 'terminating' : style.numbers, roundsRoots: false }
      : style,
  );
}
