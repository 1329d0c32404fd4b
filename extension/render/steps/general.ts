import { characteristicSteps } from './characteristic';
import { isRefusal } from '../../latex/refusal';
import type { Root } from '../../solver/root';
import { first, type Solution } from '../../solver/solution';
import { answerRows, answersOf, constantExprs, equationOf, type Answer } from '../answers';
import { negated, plus, times } from '../expr';
import { kernelExpr, rootDefinitions, rootLatex } from '../layout/kernel';
import { homogeneousName, particularName } from '../names';
import { listed, multiplicityWord, prose, sentences } from '../prose';
import { membersLatex } from '../reading';
import { fitRemark, unwrittenRemark } from '../remarks';
import { scalarExpr } from '../layout/scalar';
import { Pen, row, type Section, type WordedStep } from './sections';
import { STATEMENTS } from './statements';
import { linearRow } from './wording';

export function generalSection(solution: Solution, answer: Answer | undefined, pen: Pen): Section {
  const { problem, kernel, particular } = solution;
  const { style } = pen;
  const heading = ['General solution'];
  if (!answer)
    return { heading, steps: [{ title: 'Homogeneous solution', reason: unwrittenRemark(solution, style), lines: [] }] };
  const describe = (root: Root) =>
    prose`${rootLatex(root, style)}${root.multiplicity > 1 ? [` (${multiplicityWord(root.multiplicity)})`] : []}`;
  const clauses = rootDefinitions(kernel, style).map(({ clause }) => prose`Here ${clause}.`);
  const plural = problem.operator.degree > (kernel.roots[0]?.multiplicity ?? 1);
  const homogeneous = pen.expr(kernelExpr(kernel, constantExprs(problem.operator.degree, style), style));
  const [name, own] = [homogeneousName(problem.unknown, style), particularName(problem.unknown, style)];
  const roots = prose`The ${[plural ? 'roots are' : 'root is']} ${listed(kernel.roots.map(describe))}.`;
  const kernelStep: WordedStep = {
    title: 'Homogeneous solution',
    reason: sentences([
      roots,
      ...clauses,
      [`${plural ? 'They give' : 'It gives'} the general solution of the homogeneous equation.`],
    ]),
    lines: first(particular).isZero() ? answerRows(answer) : [row(name, homogeneous)],
    statement: STATEMENTS.kernel,
  };
  const sum: WordedStep = {
    title: 'Superposition',
    reason: prose`The general solution is ${`${name} + ${own}`}.`,
    lines: answerRows(answer),
    statement: STATEMENTS.superposition,
  };
  return {
    heading,
    steps: [...characteristicSteps(solution, pen), kernelStep, ...(first(particular).isZero() ? [] : [sum])],
  };
}

export function fitSection(solution: Solution, answer: Answer | undefined, pen: Pen): Section[] {
  const { problem, kernel, fit } = solution;
  if (!fit || isRefusal(fit)) return [];
  const style = fit.approximate ? ({ ...pen.style, numbers: 'rounded' } as const) : pen.style;
  const numeric = new Pen(style);
  const constants = constantExprs(fit.basis.length, style);
  const marked = ({ left, right }: WordedStep['lines'][number]) => ({
    left,
    right: fit.approximate ? right.replace('=', '\\approx') : right,
  });
  const centred: WordedStep = {
    title: 'About the point',
    reason: prose`As the conditions are at ${`${pen.x} = ${pen.scalar(fit.origin)}`}, write the homogeneous solution about that point, with new constants.`,
    lines: [
      row(homogeneousName(problem.unknown, style), pen.expr(kernelExpr(kernel, constants, pen.style, fit.origin))),
    ],
  };
  const equations: WordedStep = {
    title: 'Conditions',
    reason: prose`Put the general solution into ${listed([...problem.typedConditions, ...(problem.typedLimits ?? [])].map((sides) => membersLatex(sides, pen.style)))}.${problem.typedLimits ? [' A term that would spoil a limit must have the coefficient zero.'] : []}`,
    lines: fit.equations.map((equation) => marked(linearRow(equation, constants, numeric))),
  };
  const values = [...fit.solved]
    .sort(([a], [b]) => a - b)
    .map(([index, { coefficients, value }]) => {
      const free = constants.flatMap((constant, k) =>
        k === index || !coefficients[k] ? [] : [negated(times([scalarExpr(coefficients[k], style), constant]))],
      );
      return marked(
        row(
          numeric.expr(plus(constants.slice(index, index + 1))),
          numeric.expr(plus([scalarExpr(value, style), ...free])),
        ),
      );
    });
  const remark = fitRemark(solution, pen.style);
  const isNew = values.some(
    (value) => !equations.lines.some(({ left, right }) => left === value.left && right === value.right),
  );
  const solved: WordedStep[] = isNew
    ? [{ title: 'The constants', reason: ['Solve for the constants.'], lines: values }]
    : [];
  // Long constants keep their names in the answer, which is then the general solution over again.
  const general = answersOf(solution, pen.style).find(({ kind }) => kind === 'general');
  const repeats = answer && general && equationOf(answer) === equationOf(general);
  const reason = sentences([remark, ['Put the constants into the general solution.']]);
  const last: WordedStep[] = !answer
    ? [{ title: 'No solution', reason: remark, lines: [] }]
    : [
        ...solved,
        ...(repeats ? [] : [{ title: 'Solution that meets the conditions', reason, lines: answerRows(answer) }]),
      ];
  return [
    {
      heading: ['Conditions'],
      towards: 'fitted',
      steps: [...(fit.origin.isZero() ? [] : [centred]), equations, ...last],
    },
  ];
}
