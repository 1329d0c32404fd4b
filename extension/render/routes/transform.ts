// Transforms and their partial fractions, in print.
import { distinctBy } from '../../algebra/collections';
import { inverseOf } from '../reading';
import { Func } from '../../algebra/functions/func';
import { Scalar } from '../../algebra/numbers/scalar';
import { signOf } from '../../algebra/numbers/sign';
import { withoutDenominators, type Factor } from '../../algebra/polynomials/factor';
import type { RealFraction } from '../../algebra/polynomials/partial-fractions';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import { discriminant } from '../../algebra/polynomials/quadratic';
import type { Delayed, Inverted, Transform } from '../../algebra/transforms/laplace';
import type { Row } from '../../document/model';
import { plainLetter, type Letter } from '../../latex/tree';
import { freeStem } from '../../solver/names';
import { polynomialExpr } from '../layout/exp-polynomial';
import { affineExpr } from '../layout/exponent';
import { negated, ONE, over, plus, raised, signed, termsOf, times, type Expr } from '../expr';
import { prose } from '../prose';
import { nameExpr, scalarExpr } from '../layout/scalar';
import { row, Pen, type WordedStep } from '../steps/sections';
import { STATEMENTS } from '../steps/statements';
import { latexOfName, type Style } from '../style';
import { inOrder } from '../working';

/** Writes functions of s. `time` writes those of the other variable. */
export class TransformPen {
  readonly s: Letter;
  private readonly style: Style;

  constructor(
    readonly time: Pen,
    s?: Letter,
    /** Whether a quadratic below the line is written as the table has it, with its square completed. */
    private readonly completes = false,
  ) {
    const name = freeStem(time.style, ['s', 'p']);
    this.s = s ?? { ...plainLetter(name), latex: latexOfName(name, time.style) };
    this.style = { ...time.style, variable: this.s };
  }

  polynomial(value: Polynomial): Expr {
    return polynomialExpr(value, (k) => raised(nameExpr(this.s.name, this.style), k), this.style);
  }

  /** With the fractions of the top taken below the line. */
  private over(
    top: Polynomial,
    bottom: Expr,
    shown: (top: Polynomial) => Expr = (each) => this.polynomial(each),
  ): Expr {
    const cleared = withoutDenominators(top);
    const above = shown(cleared);
    const isNegative = termsOf(above).every(({ negative }) => negative);
    return negated(
      over(negated(above, isNegative), times([scalarExpr(cleared.leading.div(top.leading), this.style), bottom])),
      isNegative,
    );
  }

  private completed(factor: Polynomial): Expr {
    if (factor.degree !== 2 || signOf(discriminant(factor)) !== -1) return this.polynomial(factor);
    const moved = this.polynomial(new Polynomial([factor.coefficient(1).mul(Scalar.HALF), Scalar.ONE]));
    return plus([raised(moved, 2), scalarExpr(discriminant(factor).neg(), this.style)]);
  }

  private factors(bottom: readonly Factor[]): Expr {
    const parts = bottom.map(({ polynomial, multiplicity }) =>
      raised(this.completes ? this.completed(polynomial) : this.polynomial(polynomial), multiplicity),
    );
    const isSum = (part: Expr) => (part.kind === 'power' ? part.base : part).kind === 'sum';
    return times([...parts.filter((part) => !isSum(part)), ...parts.filter(isSum)]);
  }

  delay(delay: Scalar): Expr {
    return delay.isZero()
      ? ONE
      : { kind: 'exp', argument: affineExpr({ rate: delay.neg(), phase: Scalar.ZERO }, this.style) };
  }

  /** Without its delay. */
  ratio({ top, bottom }: Delayed): Expr {
    return bottom.length === 0 ? this.polynomial(top) : this.over(top, this.factors(bottom));
  }

  expr(transform: Transform): Expr {
    return plus(
      transform.map((term) => {
        const { negative, expr } = signed(this.ratio(term));
        return negated(inOrder([expr, this.delay(term.delay)]), negative);
      }),
    );
  }

  latex(transform: Transform): string {
    return this.time.expr(this.expr(transform));
  }

  /** Over a quadratic with no real roots, as one fraction for the cosine and one for the sine, with the square completed. */
  private fraction({ top, factor, power }: RealFraction): Expr {
    const shift = factor.coefficient(1).mul(Scalar.HALF);
    if (factor.degree === 1 || signOf(discriminant(factor)) !== -1)
      return this.over(top, raised(this.polynomial(factor), power));
    const moved = this.polynomial(new Polynomial([shift, Scalar.ONE]));
    const bottom = raised(this.completed(factor), power);
    const { coefficients } = top.shift(shift.neg());
    const parts = coefficients.flatMap((weight, k) =>
      weight.isZero()
        ? []
        : [this.over(new Polynomial([weight]), bottom, (own) => times([this.polynomial(own), raised(moved, k)]))],
    );
    return plus(parts.reverse());
  }

  apart({ whole, fractions }: Inverted): Expr {
    return plus([this.polynomial(whole), ...fractions.map((fraction) => this.fraction(fraction))]);
  }
}

/** From the terms of some transforms to their inverses. `results` are the lines that they end in. */
export function inversionSteps(all: readonly Inverted[], results: readonly Row[], pen: TransformPen): WordedStep[] {
  const { time } = pen;
  const terms = all.filter(({ fractions }) => fractions.length > 0);
  const unsigned = ({ term }: Inverted) => time.expr(signed(pen.ratio(term)).expr);
  const pairs = distinctBy(terms, unsigned).map((each) => [time.expr(pen.ratio(each.term)), each] as const);
  const split = pairs.flatMap(([ratio, each]) =>
    time.expr(pen.apart(each)) === ratio ? [] : [row(ratio, time.expr(pen.apart(each)))],
  );
  const isCompleted = terms.some(({ fractions }) =>
    fractions.some(({ factor }) => factor.degree === 2 && !factor.coefficient(1).isZero()),
  );
  const isDelayed = all.some(({ term }) => !term.delay.isZero());
  const table = [
    'Take each fraction back by the table',
    isCompleted ? ', where a shift of the variable gives an exponential factor' : '',
    '.',
  ].join('');
  const fractions: WordedStep = {
    title: 'Partial fractions',
    reason: [`Split into partial fractions${isCompleted ? ', and complete the square' : ''}.`],
    lines: split,
  };
  const back: WordedStep = {
    title: 'Inverse transform',
    reason: [table],
    lines: isDelayed
      ? pairs.map(([ratio, { original, whole }]) =>
          row(
            inverseOf(ratio),
            time.func(
              Func.from({
                closed: original,
                impulses: whole.coefficients.map((weight, order) => ({ at: Scalar.ZERO, weight, order })),
              }),
            ),
          ),
        )
      : results,
    statement: STATEMENTS.laplaceTable,
  };
  const shift: WordedStep = {
    title: 'Shift in time',
    reason: prose`A factor ${`e^{-a${pen.s.latex}}`} delays its term by ${'a'}, and switches it on there.`,
    lines: results,
    statement: STATEMENTS.laplaceShift,
  };
  return [
    ...(split.length > 0 ? [fractions] : []),
    ...(back.lines.length > 0 ? [back] : []),
    ...(isDelayed ? [shift] : []),
  ];
}
