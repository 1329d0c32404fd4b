// The solution for a periodic right-hand side, as a sum over its periods.
import { Scalar } from '../../algebra/numbers/scalar';
import type { PeriodicSolution } from '../../solver/laplace/periodic';
import { freeStem } from '../../solver/names';
import { answerRows, type Answer } from '../answers';
import { affineExpr } from '../layout/exponent';
import { negated, ONE, over, plus, symbol } from '../expr';
import { funcExpr } from '../layout/func';
import { ofVariable } from '../names';
import { listed, prose } from '../prose';
import { row, type Pen, type Section, type WordedStep } from '../steps/sections';
import { STATEMENTS } from '../steps/statements';
import { latexOfName } from '../style';
import { sympyName, toSympy } from '../sympy';
import { startingValues, transformedSide, transformName } from './laplace';
import { inversionSteps, TransformPen } from './transform';

const responseName = ({ style }: Pen) => latexOfName(freeStem(style, ['w', 'z', 'g']), style);

export function periodicAnswer({ problem, isGeneral, free, response }: PeriodicSolution, time: Pen): Answer {
  const { style } = time;
  const [w, n] = [responseName(time), freeStem(style, ['n', 'k', 'j'])];
  const moved = affineExpr({ rate: Scalar.ONE, phase: Scalar.parameter(n).mul(problem.period).neg() }, style);
  const [t, argument] = [sympyName(style.variable.name), time.expr(moved)];
  const sum = symbol(
    `\\sum_{${n}=0}^{\\infty} ${w}(${argument})${style.step.latex}(${argument})`,
    `Sum(Subs((${toSympy(funcExpr(response.value, style))})*Heaviside(${t}), ${t}, ${toSympy(moved)}), (${n}, 0, oo))`,
  );
  const expr = plus([funcExpr(free.value, style), sum]);
  const formulas = [`${w}(${time.x}) = ${time.func(response.value)}`];
  return {
    kind: isGeneral ? 'general' : 'fitted',
    relation: '=',
    parts: [{ name: ofVariable(problem.unknown.latex, style), latex: time.expr(expr), text: () => toSympy(expr) }],
    definitions: [
      { formulas, clause: listed(formulas) },
      { formulas: [], clause: prose`${style.step.latex} is the unit step` },
    ],
  };
}

export function periodicSections(solution: PeriodicSolution, time: Pen): Section[] {
  const { problem, start, isGeneral, forcing, free, response } = solution;
  const { unknown, period, once } = problem;
  const pen = new TransformPen(time);
  const [name, w] = [transformName(unknown, time), responseName(time)];
  const [F, W] = [
    ['F', 'G'],
    ['W', 'Z'],
  ].map((stems) => `${latexOfName(freeStem(time.style, stems), time.style)}(${pen.s.latex})`) as [string, string];
  const repeated = (top: string) => over(symbol(top), plus([ONE, negated(pen.delay(period))]));
  const values = startingValues(unknown, start, time);
  const transformOf = ({ terms }: typeof free) => pen.expr(terms.map(({ term }) => term));
  const forward: WordedStep[] = [
    {
      title: 'One period',
      reason: prose`Write ${F} for the transform of the first period of the right-hand side, with zero after it.`,
      lines: [row(F, pen.latex(forcing))],
    },
    {
      title: 'Laplace transform',
      reason: prose`Write ${name} for the transform of ${unknown.latex}. Transform both sides, with ${[isGeneral ? 'the arbitrary values ' : '']}${listed(values)}.`,
      lines: [row(time.expr(transformedSide(once.operator.expanded, name, start, pen)), time.expr(repeated(F)))],
      statement: STATEMENTS.laplacePeriodic,
    },
    {
      title: 'The transform of the solution',
      reason: prose`Solve for ${name}.`,
      lines: [row(name, time.expr(plus([transformOf(free), repeated(W)]))), row(W, time.expr(transformOf(response)))],
    },
  ];
  const results = [row(`${w}(${time.x})`, time.func(response.value))];
  const series: WordedStep = {
    title: 'Geometric series',
    reason: prose`Expand ${time.expr(repeated('1'))} as a geometric series. Each of its terms delays ${w} by one more period.`,
    lines: answerRows(periodicAnswer(solution, time)),
  };
  return [
    { heading: ['Transform'], steps: forward },
    {
      heading: prose`Back to ${time.x}`,
      steps: [...inversionSteps([...free.terms, ...response.terms], results, pen), series],
    },
  ];
}
