// The route of the Laplace transform, in words.
import { forwardOf, inverseOf } from '../reading';
import { type IntegralSolution } from '../../solver/laplace/integral-equation';
import { Func } from '../../algebra/functions/func';
import { Scalar } from '../../algebra/numbers/scalar';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import type { Letter } from '../../latex/tree';
import type { Problem } from '../../problem/problem';
import { initialTerms, type Transformed } from '../../solver/laplace';
import { freeStem } from '../../solver/names';
import { group, negated, plus, signed, symbol, times, type Expr } from '../expr';
import { listed, prose } from '../prose';
import { primes, scalarExpr } from '../layout/scalar';
import { row, type Pen, type Section, type WordedStep } from '../steps/sections';
import { STATEMENTS } from '../steps/statements';
import { latexOfName } from '../style';
import { inOrder } from '../working';
import { inversionSteps, TransformPen } from './transform';

/** The capital of a small letter that is free, and else the letter with a bar. */
export function transformName({ latex, name }: Letter, { style }: Pen): string {
  return /^[a-z](_|$)/.test(latex) && !style.letters.has(name.replace(/^./, (small) => small.toUpperCase()))
    ? latex.replace(/^./, (small) => small.toUpperCase())
    : latex.replace(/^[^_]*/, (stem) => `\\bar{${stem}}`);
}

/** y(0) = …, y′(0) = …, and so on. */
export function startingValues({ latex }: Letter, values: readonly Scalar[], time: Pen): string[] {
  return values.map((value, order) => `${latex}${primes(order)}(0) = ${time.scalar(value)}`);
}

/** Σ aₖ(sᵏY − …), with the values at 0 put in. */
export function transformedSide(
  operator: Polynomial,
  name: string,
  values: readonly Scalar[],
  pen: TransformPen,
): Expr {
  const terms = operator.coefficients.flatMap((weight, order) => {
    const power = Polynomial.monomial(order);
    const own = plus([
      times([pen.polynomial(power), symbol(name)]),
      negated(pen.polynomial(initialTerms(power, values))),
    ]);
    return weight.isZero()
      ? []
      : [times([scalarExpr(weight, pen.time.style), own.kind === 'sum' && operator.degree > 0 ? group(own) : own])];
  });
  return plus(terms.reverse());
}

export function laplaceSections({ unknowns: letters }: Problem, work: Transformed, time: Pen): Section[] {
  const { matrix, start, isGeneral, forcings, unknowns, convolved, value } = work;
  const pen = new TransformPen(time);
  const [s, names] = [pen.s.latex, letters.map((letter) => transformName(letter, time))];
  const F = symbol(`${latexOfName(freeStem(time.style, ['F', 'G']), time.style)}(${s})`);
  const values = letters.flatMap((letter, k) => startingValues(letter, start[k] ?? [], time));
  const forcing = convolved
    ? prose`, and ${time.expr(F)} for ${forwardOf(time.func(Func.from({ rest: convolved.integrand })))}`
    : [];
  const transform: WordedStep = {
    title: 'Laplace transform',
    reason: prose`Write ${listed(names)} for the ${[names.length > 1 ? 'transforms' : 'transform']} of ${listed(letters.map(({ latex }) => latex))}${forcing}. Transform both sides, with ${[isGeneral ? 'the arbitrary values ' : '']}${listed(values)}.`,
    lines: matrix.map((entries, k) =>
      row(
        time.expr(
          plus(entries.map((entry, column) => transformedSide(entry, names[column] ?? '', start[column] ?? [], pen))),
        ),
        time.expr(plus([new TransformPen(time, pen.s, true).expr(forcings[k] ?? []), ...(convolved ? [F] : [])])),
      ),
    ),
    statement: STATEMENTS.laplaceDerivative,
  };
  const driven = convolved ? [inOrder([pen.ratio(convolved.transfer.term), F])] : [];
  const solved: WordedStep = {
    title: 'The transform of the solution',
    reason: prose`Solve for ${listed(names)}.`,
    lines: unknowns.map((terms, k) =>
      row(names[k] ?? '', time.expr(plus([pen.expr(terms.map(({ term }) => term)), ...driven]))),
    ),
  };
  const results = value.map((part, k) => row(`${letters[k]?.latex}(${time.x})`, time.func(part)));
  const known = unknowns.flat();
  const plain = known.map((each) => row(inverseOf(pen.latex([each.term])), time.func(each.value)));
  const convolution: WordedStep[] = convolved
    ? [
        {
          title: 'Convolution',
          reason: prose`A product with ${time.expr(F)} goes back to a convolution.`,
          asides: [row(inverseOf(time.expr(pen.ratio(convolved.transfer.term))), time.fn(convolved.transfer.original))],
          lines: results,
          statement: STATEMENTS.laplaceConvolution,
        },
      ]
    : [];
  const back = inversionSteps(known, convolved ? plain : results, pen);
  return [
    { heading: ['Transform'], steps: [transform, solved] },
    { heading: prose`Back to ${time.x}`, steps: [...back, ...convolution] },
  ];
}

export function integralSections(
  { problem, start, isGeneral, response, forcing, terms, value }: IntegralSolution,
  time: Pen,
): Section[] {
  const pen = new TransformPen(time);
  const { unknown, operator } = problem;
  const name = transformName(unknown, time);
  const values = startingValues(unknown, start, time);
  const { negative, expr: factor } = signed(pen.expr(response));
  const left = plus([transformedSide(operator, name, start, pen), negated(inOrder([factor, symbol(name)]), negative)]);
  const transform: WordedStep = {
    title: 'Laplace transform',
    reason: prose`Write ${name} for the transform of ${unknown.latex}. Transform both sides${values.length > 0 ? prose`, with ${[isGeneral ? 'the arbitrary values ' : '']}${listed(values)}` : []}. The integral is a convolution, and so becomes a product.`,
    lines: [row(time.expr(left), pen.latex(forcing))],
    statement: STATEMENTS.laplaceConvolution,
  };
  const solved: WordedStep = {
    title: 'The transform of the solution',
    reason: prose`Solve for ${name}.`,
    lines: [row(name, pen.latex(terms.map(({ term }) => term)))],
  };
  return [
    { heading: ['Transform'], steps: [transform, solved] },
    {
      heading: prose`Back to ${time.x}`,
      steps: inversionSteps(terms, [row(`${unknown.latex}(${time.x})`, time.func(value))], pen),
    },
  ];
}
