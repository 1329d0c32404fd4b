import { rootDefinitions } from '../layout/kernel';
import { isDecimal } from '../../solver/decimals';
import { fromMode, toModes } from '../../algebra/functions/modes';
import { descendants, someNode } from '../../latex/tree';
import type { Problem } from '../../problem/problem';
import type { Response } from '../../solver/routes/further';
import { first, type Solution } from '../../solver/solution';
import { inverse, type Step } from '../../solver/steps';
import { plus, symbol } from '../expr';
import { functionExpr } from '../layout/exp-polynomial';
import { particularName } from '../names';
import { listed, prose } from '../prose';
import { differential, membersLatex, treeExpr } from '../reading';
import { applied, operatorExpr, workingExpr } from '../working';
import { STATEMENTS } from './statements';
import { Pen, row, valueRow, type Section, type WordedStep } from './sections';
import { wordingOf } from './wording';

/** Words the steps. A line that would repeat the one before is left out. */
export function tell(steps: readonly Step[], opening: WordedStep, name: string, pen: Pen): WordedStep[] {
  const paragraphs = [opening];
  let previous = opening.lines.at(-1)?.right;
  for (const step of steps) {
    const wording = wordingOf(step, pen, name);
    // After a side calculation, the chain starts again from the name.
    const aside = wording?.asides ?? (paragraphs.at(-1)?.lines.length === 0 ? paragraphs.at(-1)?.asides : undefined);
    const left = aside && aside.at(-1)?.left !== name ? name : '';
    const { result } = step;
    const latex = result && pen.expr(workingExpr(result, pen.style));
    const next =
      latex === undefined
        ? undefined
        : result?.kind === 'func'
          ? valueRow(left, latex, result.value)
          : row(left, latex);
    const lines = next && next.right !== previous ? [next] : [];
    previous = next?.right ?? previous;
    const last = paragraphs.at(-1);
    if (wording && (lines.length > 0 || wording.asides)) paragraphs.push({ ...wording, lines });
    else if (last) paragraphs[paragraphs.length - 1] = { ...last, lines: [...last.lines, ...lines] };
  }
  return paragraphs;
}

/** Products and powers of sines, and hyperbolic functions, are rewritten before anything else can be done. */
function rewriting({ typedForcing, forcing }: Problem, pen: Pen): WordedStep[] {
  const nodes = typedForcing ? descendants(typedForcing) : [];
  const isWave = (node: (typeof nodes)[number]) => node.kind === 'call' && /^(sin|cos)$/.test(node.name);
  const hyperbolic = nodes.some((node) => node.kind === 'call' && /^(sinh|cosh)$/.test(node.name));
  const multiplied = nodes.some(
    (node) =>
      (node.kind === 'product' && node.factors.filter((factor) => someNode(factor.node, isWave)).length > 1) ||
      (node.kind === 'power' && someNode(node.base, isWave)) ||
      (node.kind === 'call' && isWave(node) && node.power),
  );
  if (
    typedForcing &&
    nodes.some((node) => node.kind === 'cases' || (node.kind === 'call' && /^(abs|sgn)$/.test(node.name))) &&
    forcing.jumps.length > 0
  ) {
    const lines = [row(pen.expr(treeExpr(typedForcing, pen.style)), pen.func(forcing))];
    return [{ title: 'Rewriting', reason: prose`Write the pieces with the unit step ${pen.style.step.latex}.`, lines }];
  }
  if (!typedForcing || !forcing.onlyClosed || !(hyperbolic || multiplied)) return [];
  const what = [
    ...(hyperbolic ? ['hyperbolic functions as exponentials'] : []),
    ...(multiplied ? ['products of sines and cosines as sums'] : []),
  ];
  const terms = plus(
    toModes(forcing.closed).map((mode) => functionExpr(fromMode(mode), { ...pen.style, form: 'expanded' })),
  );
  const lines = [row(pen.expr(treeExpr(typedForcing, pen.style)), pen.expr(terms))];
  return [{ title: 'Rewriting', reason: [`Write ${what.join(', and ')}.`], lines, statement: STATEMENTS.euler }];
}

export function operatorForm(problem: Problem, pen: Pen): WordedStep {
  const { style, D } = pen;
  const d = differential(style);
  const left = pen.expr(applied(operatorExpr(problem.operator, style), symbol(problem.unknown.latex)));
  const right = problem.typedForcing ? pen.expr(treeExpr(problem.typedForcing, style)) : pen.func(problem.forcing);
  const meaning = `${D} = ${d}/${d}${pen.x}`;
  if (membersLatex(problem.members, style) === `${left} = ${right}`) {
    return {
      title: 'Operator form',
      reason: prose`The equation is in operator form already, with ${meaning}.`,
      lines: [],
      statement: STATEMENTS.operatorForm,
    };
  }
  return {
    title: 'Operator form',
    reason: prose`${problem.kind === 'constant' && problem.divisor ? prose`Divide by ${pen.func(problem.divisor)}. ` : []}With ${meaning}, write the equation as an operator ${`P(${D})`} acting on ${problem.unknown.latex}, equal to the right-hand side.`,
    lines: [row(left, right)],
    statement: STATEMENTS.operatorForm,
  };
}

/** The response to a step or an impulse is written in the roots, so any names that they have come first. */
function rootNames({ kernel, particular }: Solution, pen: Pen): WordedStep[] {
  const isUsed = first(particular).scalars.some(({ atoms }) =>
    atoms.some((atom) => atom.kind === 'named' && !isDecimal(atom)),
  );
  const clauses = isUsed ? rootDefinitions(kernel, pen.style).map(({ clause }) => clause) : [];
  return clauses.length > 0
    ? [{ title: 'Names for the roots', reason: prose`In what follows, ${listed(clauses)}.`, lines: [] }]
    : [];
}

export function particularSections(solution: Solution, terms: readonly Response[], pen: Pen): Section[] {
  const { problem, particular } = solution;
  const opening = [...rootNames(solution, pen), ...rewriting(problem, pen)];
  const name = (part?: number) => particularName(problem.unknown, pen.style, part);
  const start = ({ forcing }: Response, left: string) => [
    row(left, pen.expr(workingExpr(inverse(problem.operator, { kind: 'func', value: forcing }), pen.style))),
  ];
  const worked = (term: Response, left: string, reason: WordedStep['reason']): WordedStep[] => {
    const steps = tell(term.steps, { title: 'Inverse operator', reason, lines: start(term, left) }, left, pen);
    // A trial form and variation of parameters invert no operator.
    const direct = term.steps[0]?.rule === 'trial' || term.steps[0]?.rule === 'wronskian';
    return direct && problem.equation ? steps.slice(1) : steps;
  };
  const heading = ['Particular solution'];
  const [only, other] = terms;
  if (!only) return [];
  if (!other) {
    const steps = worked(only, name(), ['Apply the inverse operator to the right-hand side.']);
    return [{ heading, steps: [...opening, ...steps] }];
  }
  const names = terms.map((_, index) => name(index + 1)).join(' + ');
  const sum = pen.func(first(particular));
  const asExponentials = pen.style.hyperbolic
    ? new Pen({ ...pen.style, hyperbolic: false }).func(first(particular))
    : sum;
  const split: WordedStep = {
    title: 'Linearity',
    reason: ['Take the terms of the right-hand side one at a time.'],
    lines: [row(name(), names)],
    statement: STATEMENTS.linearity,
  };
  return [
    { heading, steps: [...opening, split] },
    ...terms.map((term, index) => ({
      heading: prose`The term ${pen.func(term.forcing)}`,
      steps: worked(term, name(index + 1), prose`Apply the inverse operator to ${pen.func(term.forcing)}.`),
    })),
    {
      heading: ['The sum'],
      steps: [
        {
          title: 'Linearity',
          reason: [`Add the parts${sum === asExponentials ? '' : ', and go back to hyperbolic functions'}.`],
          lines: [
            valueRow(name(), asExponentials, first(particular)),
            ...(sum === asExponentials ? [] : [row('', sum)]),
          ],
          statement: STATEMENTS.linearity,
        },
      ],
    },
  ];
}
