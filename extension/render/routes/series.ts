// Series solutions, and their route in words.
import { range } from '../../algebra/numbers/integer';
import { add, div, neg, sub } from '../../algebra/symbolic/arithmetic';
import { together } from '../../algebra/symbolic/fractions';
import { ln } from '../../algebra/symbolic/functions';
import { substitute } from '../../algebra/symbolic/rewrite';
import { integerOf, isOne, isZero, num, ONE, ZERO, type Sym } from '../../algebra/symbolic/sym';
import type { Prose } from '../../document/model';
import { constant } from '../../solver/families/curve';
import type { Series, SeriesSolution } from '../../solver/series';
import { EXPONENT, falling, INDEX } from '../../solver/series/recurrence';
import { answerRows, type Answer } from '../answers';
import type { SymPen } from '../classical/pen';
import { group, plus, signed, negated, symbol, type Expr } from '../expr';
import { toLatex } from '../latex';
import { marked, ofVariable, particularName } from '../names';
import { listed, prose } from '../prose';
import { row, type Section, type WordedStep } from '../steps/sections';
import { subscripted } from '../style';
import { toSympy } from '../sympy';
import { inOrder } from '../working';

/** A factor times something that stands after it. */
function before(factor: Sym, rest: Expr, pen: SymPen): Expr {
  const { negative, expr } = signed(pen.layout(factor));
  return negated(inOrder([expr, rest]), negative);
}

class SeriesPen {
  readonly z: Sym;

  constructor(
    private readonly solution: SeriesSolution,
    private readonly pen: SymPen,
  ) {
    this.z = sub(solution.problem.ode.x, solution.centre);
  }

  get firstName(): Expr {
    return symbol(marked(this.pen.problem.unknown, '1'));
  }

  private power(exponent: Sym): Expr {
    const base = this.pen.layout(this.z);
    if (isZero(exponent) || isOne(exponent))
      return isZero(exponent) ? this.pen.layout(ONE) : base.kind === 'sum' ? group(base) : base;
    return { kind: 'power', base, exponent: this.pen.layout(exponent) };
  }

  /** In rising powers. Text for SymPy has no dots. */
  expr({ exponent, coefficients, ends, logarithm }: Series, hasDots = true): Expr {
    const { pen, z, solution } = this;
    const terms = coefficients.flatMap((weight, n) =>
      isZero(weight) ? [] : [before(weight, this.power(num(n)), pen)],
    );
    const sum = plus([...terms, ...(ends || !hasDots ? [] : [symbol('\\cdots')])]);
    const own = terms.length === 0 ? sum : isZero(exponent) ? sum : inOrder([this.power(exponent), sum]);
    const [first] = solution.basis;
    return logarithm && first
      ? plus([
          before(logarithm, inOrder([hasDots ? this.firstName : this.expr(first, false), pen.layout(ln(z))]), pen),
          own,
        ])
      : own;
  }

  answer(kind: Answer['kind'], layout: (hasDots: boolean) => Expr, series: readonly Series[]): Answer {
    const { style, problem } = this.pen;
    const name = ofVariable(
      kind === 'particular' ? particularName(problem.unknown, style) : problem.unknown.latex,
      style,
    );
    const part = { name, latex: toLatex(layout(true), style), text: () => toSympy(layout(false)) };
    return { kind, relation: '=', parts: [part], definitions: [], isTruncated: series.some(({ ends }) => !ends) };
  }
}

const NOTHING: Series = { exponent: ZERO, coefficients: [], ends: true };

export function seriesAnswers(solution: SeriesSolution, pen: SymPen): Answer[] {
  const { basis, particular = NOTHING, fitted } = solution;
  const own = new SeriesPen(solution, pen);
  // With a logarithm the first series stands twice, and so is named.
  const isNamed = basis.some(({ logarithm }) => logarithm);
  const formulas = basis
    .slice(0, Number(isNamed))
    .map((series) => [own.firstName, own.expr(series)].map((expr) => toLatex(expr, pen.style)).join(' = '));
  const general = (hasDots: boolean) =>
    plus([
      ...basis.map((series, k) =>
        inOrder([
          pen.layout(constant(k + 1)),
          isNamed && hasDots && k === 0 ? own.firstName : own.expr(series, hasDots),
        ]),
      ),
      ...[own.expr(particular, hasDots)].map((expr) =>
        expr.kind === 'sum' && expr.terms.length > 1 ? group(expr) : expr,
      ),
    ]);
  return [
    ...(fitted ? [own.answer('fitted', (hasDots) => own.expr(fitted, hasDots), [fitted])] : []),
    {
      ...own.answer('general', general, [...basis, particular]),
      definitions: isNamed ? [{ formulas, clause: listed(formulas) }] : [],
    },
    own.answer('particular', (hasDots) => own.expr(particular, hasDots), [particular]),
  ];
}

/** The difference of the indicial roots, where it holds a parameter and must be no whole number. */
function rootGap({ basis: [first, second] }: SeriesSolution): Sym | undefined {
  const gap = first && second && together(sub(first.exponent, second.exponent));
  return gap?.letters.length ? gap : undefined;
}

export function seriesRemarks(solution: SeriesSolution, pen: SymPen): Prose[] {
  const { centre, indicial, problem, fitted } = solution;
  const [point, gap] = [`${pen.of(problem.ode.x)} = ${pen.of(centre)}`, rootGap(solution)];
  return [
    indicial
      ? prose`These are the first terms of Frobenius series at the regular singular point ${point}, for ${point.replace('=', '>')}.`
      : prose`These are the first terms of power series about ${point}.`,
    gap ? prose`The second series needs ${pen.of(gap)} to be no whole number.` : [],
    problem.conditions.length > 0 && !fitted
      ? ['The conditions are not used: a series takes initial values at an ordinary point.']
      : [],
  ];
}

export function seriesSections(solution: SeriesSolution, pen: SymPen): Section[] {
  const { problem, centre, action, indicial, basis, particular } = solution;
  const { x, y, order } = problem.ode;
  const own = new SeriesPen(solution, pen);
  const [a, n] = [pen.name('#a'), pen.of(INDEX)];
  const m = indicial ? add(INDEX, EXPONENT) : INDEX;
  const at = (index: Sym) => symbol(subscripted(a, pen.of(index, false)));
  const latex = (expr: Expr) => toLatex(expr, pen.style);
  const z = latex(own.z.kind === 'sum' ? group(pen.layout(own.z)) : pen.layout(own.z));
  const point = `${pen.of(x)} = ${pen.of(centre)}`;
  const sums = range(order + 1).map((k) => {
    const term = latex(before(falling(m, k), at(INDEX), pen));
    return row(
      pen.derivative(y, k),
      `\\sum_{${n}=${indicial ? 0 : k}}^{\\infty} ${term}${z}^{${pen.of(sub(m, num(k)), false)}}`,
    );
  });
  // At an ordinary point, the index is that of the power whose coefficients are compared.
  const top = add(INDEX, num(indicial ? 0 : order));
  const weights = action.weights.map((weight, j) =>
    together(substitute(weight, INDEX, add(top, num(-j), indicial ? EXPONENT : ZERO))),
  );
  const terms = (scale: (weight: Sym) => Sym, from: number) =>
    plus(
      weights.flatMap((weight, j) =>
        j < from || isZero(weight) ? [] : [before(scale(weight), at(sub(top, num(j))), pen)],
      ),
    );
  const b = symbol(subscripted(pen.name('#b'), n));
  const right = action.right.length > 0 ? prose`, with ${latex(b)} for the coefficient of that power on the right` : [];
  const solvedFor = plus([
    ...(action.right.length > 0 ? [before(div(ONE, weights[0] ?? ONE), b, pen)] : []),
    terms((weight) => together(neg(div(weight, weights[0] ?? ONE))), 1),
  ]);
  const recurrence: WordedStep = {
    title: 'Recurrence',
    reason: prose`${[indicial ? 'Collect' : 'Put these into the equation, and collect']} the coefficients of ${`${z}^{${pen.of(add(m, num(indicial ? action.lowest : 0)), false)}}`}${right}. A coefficient with a negative index is zero.`,
    asides: [row(latex(terms((weight) => weight, 0)), action.right.length > 0 ? latex(b) : '0')],
    lines: [row(latex(at(top)), latex(solvedFor))],
  };
  const roots = basis.map(({ exponent }) => exponent);
  const indicialStep: WordedStep[] = indicial
    ? [
        {
          title: 'Indicial equation',
          reason: prose`Put these into the equation. The lowest power, with ${`${a}_0 \\ne 0`}, gives the indicial equation.`,
          asides: [pen.row(indicial, ZERO)],
          lines: [row(pen.of(EXPONENT), [...new Set(roots.map((root) => pen.of(root)))].join(',\\ '))],
        },
      ]
    : [];
  const gap = roots[1] && integerOf(together(sub(roots[0] ?? ZERO, roots[1])));
  const reasonFor = ({ exponent, logarithm }: Series, k: number): Prose => {
    if (!indicial) return prose`Start from ${listed(range(order).map((j) => `${a}_${j} = ${j === k ? 1 : 0}`))}.`;
    const start = prose`Take ${`${pen.of(EXPONENT)} = ${pen.of(exponent)}`} and ${`${a}_0 = 1`}.`;
    if (logarithm)
      return prose`The roots ${[gap === 0 ? 'are equal' : 'differ by a whole number, and the recurrence breaks down for the smaller']}. So the second solution is a multiple of ${`${marked(problem.unknown, '1')}${pen.of(ln(own.z))}`} plus a series, whose coefficients follow by substitution as before.`;
    return k > 0 && gap
      ? prose`${start} The recurrence leaves ${subscripted(a, String(gap))} free, so take it to be zero.`
      : start;
  };
  const answers = seriesAnswers(solution, pen);
  const rowsOf = (kind: Answer['kind']) => answers.filter((answer) => answer.kind === kind).flatMap(answerRows);
  const forced: WordedStep[] = particular
    ? [
        {
          title: 'Particular solution',
          reason: ['Start from zeros, and keep the right-hand side.'],
          lines: rowsOf('particular'),
        },
      ]
    : [];
  const fitted = rowsOf('fitted');
  return [
    {
      heading: ['Recurrence'],
      steps: [
        {
          title: indicial ? 'Frobenius series' : 'Power series',
          reason: indicial
            ? prose`The point ${point} is a regular singular point, so try a power series times a power of ${z}.`
            : prose`The point ${point} is an ordinary point, so try a power series.`,
          lines: sums,
        },
        ...indicialStep,
        recurrence,
      ],
    },
    {
      heading: ['The first terms'],
      steps: [
        ...basis.map((series, k) => ({
          title: 'One solution',
          reason: [...reasonFor(series, k), ...(particular ? [' Leave out the right-hand side.'] : [])],
          lines: [row(marked(problem.unknown, String(k + 1)), latex(own.expr(series)))],
        })),
        ...forced,
        { title: 'Superposition', reason: ['Combine the solutions.'], lines: rowsOf('general') },
        ...(fitted.length > 0
          ? [
              {
                title: 'Conditions',
                reason: ['The initial values give the first coefficients, and the recurrence gives the rest.'],
                lines: fitted,
              },
            ]
          : []),
      ],
    },
  ];
}
