// What only the Laplace transform takes: a transform by itself, an equation with an integral, and a periodic right-hand side.
import { periodicAnswer, periodicSections } from '../../render/routes/periodic';
import { solvePeriodic } from '../../solver/laplace/periodic';
import { type PeriodicProblem } from '../../problem/transforms/periodic';
import { type Reading } from '../../equation/equation';
import { refusal } from '../../latex/refusal';
import { agree } from '../../solver/laplace';
import { premiseRemark } from '../../render/remarks';
import { signOf } from '../../algebra/numbers/sign';
import { Func } from '../../algebra/functions/func';
import { Scalar } from '../../algebra/numbers/scalar';
import { inverted, transformOf, collected, times, transformAt, type Transform } from '../../algebra/transforms/laplace';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import type { TransformExpression } from '../../problem/transforms/expression';
import type { IntegralEquation } from '../../problem/transforms/integral-equation';
import type { Answer } from '../../render/answers';
import type { Expr } from '../../render/expr';
import { funcExpr } from '../../render/layout/func';
import { constantNames, ofVariable } from '../../render/names';
import { prose } from '../../render/prose';
import { inverseOf, treeExpr } from '../../render/reading';
import { relationLatex } from '../../render/relation';
import { integralSections } from '../../render/routes/laplace';
import { inversionSteps, TransformPen } from '../../render/routes/transform';
import { transformSteps } from '../../render/routes/transform-expression';
import { exactPen, row, type Pen } from '../../render/steps/sections';
import { transformStyle, type Look } from '../../render/style';
import { toSympy } from '../../render/sympy';
import { solveIntegralEquation } from '../../solver/laplace/integral-equation';
import { denominators } from '../../solver/parameters';
import { ensure } from '../../solver/verify';
import { PLAIN, type Account, type Route } from './account';

function answerOf(kind: Answer['kind'], name: string, expr: Expr, value: Func, pen: Pen): Answer {
  const { step } = pen.style;
  const definitions =
    step.introduced && value.jumps.length > 0 ? [{ formulas: [], clause: prose`${step.latex} is the unit step` }] : [];
  return { kind, relation: '=', definitions, parts: [{ name, latex: pen.expr(expr), text: () => toSympy(expr) }] };
}

/** The letters are taken to be positive, and nothing that is divided by to be zero. */
function sharedBy(scalars: readonly Scalar[], value: Func, pen: Pen) {
  const positive = [...new Set(scalars.flatMap(({ parameters }) => parameters))].map((name) =>
    relationLatex({ value: Scalar.parameter(name), sign: '>' }, pen.style),
  );
  const divisors = denominators(value.scalars).filter((divisor) => divisor.parameters.length > 0 && !signOf(divisor));
  const assumptions = [
    ...new Set([...positive, ...divisors.map((divisor) => relationLatex({ value: divisor, sign: '≠' }, pen.style))]),
  ];
  return {
    ...PLAIN,
    style: pen.style,
    assumptions: () => assumptions,
    domain: () => [],
    remarks: () => [
      premiseRemark([], assumptions, pen.style),
      positive.length > 0 ? ['Values in the text are not used here. A directive gives them.'] : [],
    ],
    routes: (): Route[] => ['laplace'],
    missing: () => undefined,
  };
}

const scalarsOf = (transform: Transform) =>
  transform.flatMap(({ delay, top, bottom }) => [
    delay,
    ...top.coefficients,
    ...bottom.flatMap(({ polynomial }) => polynomial.coefficients),
  ]);

function hasTransform(value: Func, transform: Transform): boolean {
  const gap = collected([...transformOf(value), ...times(transform, Polynomial.ONE.scale(Scalar.of(-1)))]);
  return [3, 7].every((k) => transformAt(gap, Scalar.of(100 * k + 1, 97)).vanishes());
}

/** Each direction is checked by the other. */
export function transformAccount(expression: TransformExpression, look: Look): Account {
  const { transform, original, operand, positives } = expression;
  const time = exactPen(transformStyle({ ...expression, variable: expression.time, members: [operand] }, look));
  const pen = new TransformPen(time, expression.s, !!original);
  const terms = transform.map((term) => inverted(term, positives));
  const value = Func.sum(terms.map((term) => term.value));
  ensure(original ? agree([value], [original]) : hasTransform(value, transform), expression, 'The transform');
  const typed = time.expr(treeExpr(operand, time.style));
  const steps = () =>
    original
      ? transformSteps(typed, original, transform, pen)
      : inversionSteps(terms, [row(inverseOf(typed), time.func(value))], pen);
  return {
    ...sharedBy(
      original ? transform.map(({ delay }) => delay) : scalarsOf(transform),
      original ? Func.ZERO : value,
      time,
    ),
    answers: [
      original
        ? answerOf('particular', '', pen.expr(transform), Func.ZERO, time)
        : answerOf('particular', '', funcExpr(value, time.style), value, time),
    ],
    constants: [],
    approach: () =>
      original
        ? { kind: 'Laplace transform', advice: 'the table of transforms, and the shift theorems' }
        : { kind: 'inverse Laplace transform', advice: 'partial fractions, and then the table of transforms' },
    derivation: () => [{ heading: ['Value'], steps: steps() }],
  };
}

function onlyAnswer(answer: Answer, names: readonly string[], { span }: Reading) {
  const isGeneral = answer.kind === 'general';
  return {
    answers: [answer],
    isNonlinear: !isGeneral,
    constants: isGeneral ? names : [],
    missing: (kind: Answer['kind']) =>
      kind === 'fitted'
        ? undefined
        : refusal('unsupported', `Insert the ${answer.kind} solution of this equation.`, span),
  };
}

export function integralAccount(problem: IntegralEquation, look: Look): Account {
  const time = exactPen(transformStyle(problem, look));
  const names = constantNames(Math.max(0, problem.operator.degree), time.style);
  const solution = solveIntegralEquation(problem, names);
  const { value, isGeneral } = solution;
  const answer = answerOf(
    isGeneral ? 'general' : 'fitted',
    ofVariable(problem.unknown.latex, time.style),
    funcExpr(value, time.style),
    value,
    time,
  );
  return {
    ...sharedBy(
      [
        ...problem.operator.coefficients,
        ...problem.response.scalars,
        ...problem.forcing.closed.terms.map(({ rate }) => rate),
        ...problem.forcing.jumps.map(({ at }) => at),
      ],
      value,
      time,
    ),
    ...onlyAnswer(
      problem.conditions.length > 0 || isGeneral ? answer : { ...answer, title: 'Solution' },
      names,
      problem,
    ),
    approach: () => ({ kind: 'equation with an integral', route: 'laplace' }),
    derivation: () => integralSections(solution, time),
  };
}

export function periodicAccount(problem: PeriodicProblem, look: Look): Account {
  const time = exactPen(transformStyle(problem, look));
  const { operator } = problem.once;
  const names = constantNames(operator.degree, time.style);
  const solution = solvePeriodic(problem, names);
  return {
    ...sharedBy(
      [...operator.expanded.coefficients, problem.period],
      solution.free.value.add(solution.response.value),
      time,
    ),
    ...onlyAnswer(periodicAnswer(solution, time), names, problem),
    approach: () => ({ kind: 'linear equation with a periodic right-hand side', route: 'laplace' }),
    derivation: () => periodicSections(solution, time),
  };
}
