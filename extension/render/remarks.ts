// What is said beside the answers: what they assume, their special cases, and how the conditions came out.
import { distinctBy } from '../algebra/collections';
import type { Func } from '../algebra/functions/func';
import type { Scalar } from '../algebra/numbers/scalar';
import type { Prose } from '../document/model';
import { isRefusal } from '../latex/refusal';
import { arbitraryFunctionsOf, parametersOf } from '../problem/kinds';
import type { Case, Cases } from '../solver/cases';
import { dividingParameters, signedParameters } from '../solver/parameters';
import type { Solution } from '../solver/solution';
import { answersOf, equationOf, type Answer } from './answers';
import { intervalLatex } from './interval';
import { characteristicLatex } from './layout/kernel';
import { toLatex } from './latex';
import { displayed, listed, prose } from './prose';
import { premisesLatex, relationLatex } from './relation';
import { scalarExpr } from './layout/scalar';
import { latexOfName, type Style } from './style';

const CASE_NAMES: Record<Case['kind'], string> = {
  overdamped: 'overdamped',
  critical: 'critically damped',
  underdamped: 'underdamped',
  resonant: 'resonance',
  special: '',
};

export function caseName({ kind }: Case): string {
  return CASE_NAMES[kind];
}

const RELIANCE: readonly Answer['kind'][] = ['particular', 'general', 'fitted'];

/** Everything that one kind of answer relies on, or by default all of them. */
export function assumptionsLatex(
  solution: Solution,
  cases: Cases,
  style: Style,
  kind: Answer['kind'] = 'fitted',
): string[] {
  const { problem } = solution;
  if (parametersOf(problem).length + problem.given.size + problem.positives.length === 0) return [];
  const own = cases.assumptions.filter(({ answer }) => RELIANCE.indexOf(answer) <= RELIANCE.indexOf(kind));
  const unfitted = kind === 'fitted' ? solution : { ...solution, fit: undefined };
  return [
    ...premisesLatex(problem, signedParameters(solution), dividingParameters(unfitted, cases.assumptions), style),
    ...own.map((relation) => relationLatex(relation, style)),
  ];
}

/** Names the letters that were taken for constants, since any of them might have been meant as a function. */
export function premiseRemark(parameters: readonly string[], assumptions: readonly string[], style: Style): Prose {
  const letters = parameters.map((name) => latexOfName(name, style));
  if (letters.length === 0) return assumptions.length > 0 ? prose`Assuming ${listed(assumptions)}.` : [];
  const constants = prose`${letters.join(', ')} ${[letters.length > 1 ? 'are constants' : 'is a constant']}`;
  return prose`Assuming that ${constants}${assumptions.length > 0 ? prose`, with ${listed(assumptions)}` : []}.`;
}

export function whereClause({ definitions }: Answer): Prose {
  return definitions.length === 0
    ? []
    : prose`where ${definitions.flatMap(({ clause }, index) => (index === 0 ? clause : [', and ', ...clause]))}`;
}

/** The cases in which this answer takes another form. */
export function caseNotes(answer: Answer, { cases }: Cases, style: Style): Prose[] {
  const notes = cases.flatMap((special) => {
    const own = answersOf(special.solution, style).find(({ kind }) => kind === answer.kind);
    const name = caseName(special);
    const opening = prose`If ${relationLatex(special.when, style)}${name ? [` (${name})`] : []}`;
    const relevant =
      answer.kind !== 'particular' ||
      special.kind === 'resonant' ||
      (special.kind === 'special' && own && equationOf(own) !== equationOf(answer));
    if (!own || !relevant) return [];
    const same =
      equationOf(own) === equationOf(answer) && JSON.stringify(own.definitions) === JSON.stringify(answer.definitions);
    if (same)
      return special.when.sign === '>' ? [prose`${opening}, the roots are real, and the form above stands.`] : [];
    const where = whereClause(own);
    return [prose`${opening}, ${displayed(equationOf(own))}${where.length > 0 ? [', ', ...where] : []}.`];
  });
  return distinctBy(notes, (note) => JSON.stringify(note));
}

/** How the conditions came out, unless they simply fix one solution. */
export function fitRemark({ problem, fit }: Solution, style: Style): Prose {
  if (!fit) return [];
  if (isRefusal(fit)) return [`The conditions are not used. ${fit.message}`];
  const points = new Set(problem.conditions.flatMap(({ terms }) => terms.map(({ at }) => at.key)));
  const count = fit.basis.length - fit.solved.size;
  const free = count === 1 ? 'one constant stays free' : `${count} constants stay free`;
  switch (fit.outcome) {
    case 'open':
      return [`There are too few conditions to fix a solution: ${free}.`];
    case 'many':
      return [`Infinitely many solutions meet the conditions: ${free}.`];
    case 'none': {
      const needed = fit.conflicts
        .filter((value) => value.parameters.length > 0)
        .map((value) => relationLatex({ value, sign: '=' }, style));
      const verdict =
        points.size > 1
          ? 'The boundary problem has no solution'
          : problem.conditions.length > 1
            ? 'The conditions contradict each other'
            : 'No solution meets the condition';
      return needed.length === fit.conflicts.length
        ? prose`The conditions can be met only if ${listed(needed)}.`
        : [`${verdict}.`];
    }
    case 'unique': {
      const trivial =
        problem.forcing.isZero() &&
        [...fit.solved.values()].every(({ value }) => value.isZero()) &&
        points.size > 1 &&
        fit.determinant.parameters.length > 0;
      return trivial
        ? [
            'The zero solution is the only one where the assumptions hold. Where the last of them fails, there may be others: the eigenfunctions.',
          ]
        : [];
    }
  }
}

/** Where the solution holds, whether it is left as an integral, and how it was checked if not exactly. */
export function reachRemarks({ problem, particular, checked, clock }: Solution, style: Style): Prose[] {
  const interval = intervalLatex(problem, style);
  const starts = ({ integrals, jumps }: Func): Scalar[] => [
    ...integrals.map(({ from }) => from),
    ...jumps.flatMap(({ value }) => starts(value)),
  ];
  const doubtful = arbitraryFunctionsOf(problem).filter((name) => /^(?:u|theta|(?:var)?epsilon|[uU]_\d)$/.test(name));
  const { step, variable } = style;
  const [start] = particular.flatMap(starts);
  const centre = start ?? (clock ? undefined : problem.conditions[0]?.terms[0]?.at);
  const which = centre ? prose`the interval around ${toLatex(scalarExpr(centre, style), style)}` : ['any interval'];
  return [
    interval.length > 0 ? prose`This holds on ${which} where ${listed(interval)}.` : [],
    start
      ? [
          'The particular solution is a definite integral of the right-hand side against the impulse response. No closed form was found for it.',
        ]
      : [],
    ...doubtful.map(
      (name) =>
        prose`Here ${latexOfName(name, style)} is taken for any function. For the unit step, write ${`H(${variable.latex})`}, or call it so in the text.`,
    ),
    step.indexed && !step.introduced
      ? prose`Here ${`${step.latex}_a(${variable.latex})`} is taken for the unit step at ${'a'}.`
      : [],
    checked === 'numerically' ? ['The solution was checked numerically, to 35 digits, and not exactly.'] : [],
  ];
}

export function unwrittenRemark({ kernel }: Solution, style: Style): Prose {
  if (kernel.unwritten.length === 0) return [];
  return prose`The general solution needs the roots of ${listed(kernel.unwritten.map((factor) => `${characteristicLatex(factor, style)} = 0`))}, which cannot be written with these parameters.`;
}
