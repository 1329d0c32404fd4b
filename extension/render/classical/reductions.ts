// Substitutions and reductions of order, in words.
import { add, mul, sub } from '../../algebra/symbolic/arithmetic';
import { has, holdsIntegral, letter } from '../../algebra/symbolic/sym';
import type { Prose } from '../../document/model';
import { primed } from '../../problem/classical/ode';
import type { Substitution } from '../../solver/methods/steps';
import { marked, particularName } from '../names';
import { listed, prose } from '../prose';
import { row } from '../steps/sections';
import { STATEMENTS } from '../steps/statements';
import type { SymPen } from './pen';
import { chain, curveRows, equal, type StepOf, type Wordings } from './wording';

const numbered = (pen: SymPen, index: number) => marked(pen.problem.unknown, String(index));

/** Why each substitution is made, and what the equation is after it. */
const SUBSTITUTIONS: Record<
  Substitution,
  (step: StepOf<'substitute'>, pen: SymPen) => readonly [why: Prose, result: string, statement?: string]
> = {
  'linear-argument': ({ meaning }, pen) => [prose`The right side depends on ${pen.of(meaning)} alone.`, 'separable'],
  homogeneous: ({ meaning }, pen) => [
    prose`The equation is homogeneous: its right side depends on ${pen.of(meaning)} alone.`,
    'separable',
    STATEMENTS.homogeneous,
  ],
  bernoulli: ({ y, about = y }, pen) => [
    prose`This is a Bernoulli equation, with the power ${pen.of(about)}.`,
    'linear',
    STATEMENTS.bernoulli,
  ],
  riccati: () => [['This is a Riccati equation.'], 'linear', STATEMENTS.riccati],
  'no-unknown': ({ y }, pen) => [prose`Only derivatives of ${pen.of(y)} occur.`, 'of lower order'],
  'no-variable': ({ x, y }, pen) => [
    prose`The variable ${pen.of(x)} does not occur, so take ${pen.of(y)} for the variable.`,
    'of first order',
  ],
};

type Rule =
  | 'substitute'
  | 'move-origin'
  | 'back'
  | 'known'
  | 'second-solution'
  | 'normal-form'
  | 'basis'
  | 'variation'
  | 'superpose'
  | 'case'
  | 'stage';

export const REDUCTIONS: Wordings<Rule> = {
  substitute: (step, outer) => {
    const { kind, v, meaning, by, equation } = step;
    const pen = outer.within({ by });
    const [why, result, statement] = SUBSTITUTIONS[kind](step, pen);
    return {
      title: 'Substitution',
      reason: prose`${why} Put ${equal(pen, [v, meaning])}, so that ${equal(pen, step.chain)}. The new equation is ${[result]}.`,
      lines: [pen.row(...equation)],
      statement,
    };
  },
  'move-origin': ({ x, y, point, moved, slope }, pen) => ({
    title: 'New origin',
    reason: prose`Move the origin to where the two linear expressions are both zero: put ${equal(pen, [moved.x, sub(x, point[0])])} and ${equal(pen, [moved.y, sub(y, point[1])])}.`,
    lines: [pen.within({ by: moved.x }).row(primed(moved.y), slope)],
  }),
  back: ({ names, curves }, pen) => ({
    title: 'Back-substitution',
    reason: prose`Put back ${listed(names.map((pair) => equal(pen, pair)))}.`,
    lines: curveRows(curves, pen),
  }),
  known: ({ solution, isGiven, ofHomogeneous }, pen) => {
    const what = ofHomogeneous ? 'the homogeneous equation' : 'the equation';
    const reason = isGiven
      ? `The text gives a solution of ${what}, which substitution confirms.`
      : `Trying simple functions gives one solution of ${what}.`;
    return { title: 'One solution', reason: [reason], lines: [row(numbered(pen, 1), pen.of(solution))] };
  },
  'second-solution': ({ x, weight, ratio, second }, pen) => {
    const [y1, y2, u] = [numbered(pen, 1), numbered(pen, 2), pen.name('#u')];
    return {
      title: 'Reduction of order',
      reason: prose`Put ${`${y2} = ${u}\\,${y1}`}. The equation for ${`${u}'`} is then of first order, and gives ${`${y1}^2\\,${u}' = ${pen.of(weight)}`}, up to a constant factor. Such a factor does not matter in ${y2} either.`,
      asides: holdsIntegral(ratio.value)
        ? [row(u, pen.of(ratio.value))]
        : chain(u, pen.integral(ratio.integrand, x), pen.of(ratio.value)),
      lines: [row(y2, pen.of(second))],
      statement: STATEMENTS.secondSolution,
    };
  },
  'normal-form': ({ y, front, invariant }, pen) => {
    const u = letter('#u');
    return {
      title: 'Removing the first derivative',
      reason: prose`Put ${equal(pen, [y, mul(front, u)])}, which removes the first derivative from the homogeneous equation.`,
      lines: [row(pen.of(add(primed(u, 2), mul(invariant, u))), '0')],
      statement: STATEMENTS.normalForm,
    };
  },
  basis: ({ isConstant, reduced, basis }, pen) => {
    const kind = isConstant ? 'has constant coefficients' : 'is a Cauchy-Euler equation';
    return {
      title: 'Two solutions',
      reason: reduced
        ? prose`This ${[kind]}, with the solutions ${listed(reduced.map((each) => pen.of(each)))}.`
        : [`The homogeneous equation ${kind}, which gives two solutions.`],
      lines: basis.map((member, k) => row(numbered(pen, k + 1), pen.of(member))),
    };
  },
  variation: ({ x, wronskian, weights, particular }, pen) => {
    const [y1, y2, W, own] = [
      numbered(pen, 1),
      numbered(pen, 2),
      pen.name('#W'),
      particularName(pen.problem.unknown, pen.style),
    ];
    const [v1, v2] = [`${pen.name('#v')}_1`, `${pen.name('#v')}_2`];
    return {
      title: 'Variation of parameters',
      reason: prose`Look for ${`${own} = ${v1}${y1} + ${v2}${y2}`}. The derivatives of ${v1} and ${v2} are the right side times ${`-${y2}/${W}`} and ${`${y1}/${W}`}, where ${W} is the Wronskian. Multiples of ${y1} and ${y2} may be left out.`,
      asides: [
        row(W, pen.of(wronskian)),
        ...weights.flatMap(({ integrand, value }, k) =>
          chain(k === 0 ? v1 : v2, ...(holdsIntegral(value) ? [] : [pen.integral(integrand, x)]), pen.of(value)),
        ),
      ],
      lines: [row(own, pen.of(particular))],
      statement: STATEMENTS.variation,
    };
  },
  superpose: ({ curve, isForced }, pen) => ({
    title: 'Superposition',
    reason: [`The general solution is any combination of the two${isForced ? ', plus the particular solution' : ''}.`],
    lines: curveRows([curve], pen),
  }),
  case: ({ y, from, to, order, slope }, pen) => ({
    title: 'One case',
    reason: has(to, from)
      ? prose`The next integral depends on the sign of the constant. Where it is ${[pen.of(to).startsWith('-') ? 'negative' : 'positive']}, write ${pen.of(to)} in place of ${pen.of(from)}.`
      : prose`The case ${equal(pen, [from, to])} needs an integration of its own.`,
    lines: [pen.row(primed(y, order), slope)],
  }),
  stage: ({ y, order, slope }, pen) => ({
    title: 'Back-substitution',
    reason: prose`This leaves an equation for ${pen.of(y)}.`,
    lines: [pen.row(primed(y, order), slope)],
  }),
};
