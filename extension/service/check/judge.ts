// One false alarm costs more trust than ten catches earn: wherever there is doubt, the verdict is `unchecked`.
import { ExpPolynomial } from '../../algebra/exp-polynomial';
import type { Scalar } from '../../algebra/scalar';
import type { Formula } from '../../document/model';
import { isRefusal } from '../../latex/refusal';
import { lettersIn, type Letter, type Node } from '../../latex/tree';
import { parametersOf, type Problem } from '../../problem/problem';
import { isD } from '../../problem/scope';
import { definedLetter, linesOf } from '../../problem/surroundings';
import { findCases } from '../../solver/cases';
import { measure } from '../../solver/fit';
import { solve } from '../../solver/solve';
import { claimsIn, lastOf, type Claim, type Member } from './claims';
import { withConditionsAt } from './conditions';
import type { Cues } from './cues';
import type { Equation, Neighbourhood } from './equations';
import { firstSlip, isPartOf } from './slip';
import {
  atPoints,
  dimensionOf,
  imageOf,
  nudgedTrees,
  otherVariable,
  passes,
  strangersIn,
  valueOf,
  writtenOut,
  type Probe,
} from './value';

export type Fault =
  | {
      readonly code: 'wrong-solution';
      readonly gives: ExpPolynomial;
      readonly wanted: ExpPolynomial;
      readonly slip?: Member;
    }
  | { readonly code: 'missed-condition'; readonly index: number; readonly gives: Scalar }
  | { readonly code: 'incomplete-kernel'; readonly dimension: number }
  | { readonly code: 'wrong-variable'; readonly used: Letter; readonly alsoWrong: boolean };

/** What a claim is offered as, and so what would be right in its place. */
export type Offered = 'particular' | 'homogeneous' | 'general' | 'fitted';

export type Verdict =
  | { readonly status: 'unchecked' }
  | {
      readonly status: 'verified';
      readonly equation: Equation;
      readonly how: string;
      readonly meetsConditions: boolean;
    }
  | {
      readonly status: 'wrong';
      readonly equation: Equation;
      readonly fault: Fault;
      readonly offered: Offered;
      readonly letters: readonly Letter[];
    };

const UNCHECKED: Verdict = { status: 'unchecked' };

/** A claim, read as an answer to one equation. */
class Trial {
  readonly problem: Problem;
  readonly constants: readonly string[];
  readonly image: ExpPolynomial;

  private constructor(
    readonly equation: Equation,
    readonly tree: Node,
    readonly value: ExpPolynomial,
    readonly variable: Letter,
  ) {
    this.problem = equation.problem;
    this.constants = strangersIn(value, this.problem);
    this.image = imageOf(value, this.problem);
  }

  static of(claim: Claim, equation: Equation, stretch: readonly Formula[]): Trial | undefined {
    const tree = writtenOut(lastOf(claim), claim, equation.problem, stretch);
    const variable = (tree && otherVariable(claim, tree, equation.problem)) ?? equation.problem.variable;
    const value = tree && valueOf(tree, equation.problem, variable);
    return tree && value && new Trial(equation, tree, value, variable);
  }

  get misnamed(): boolean {
    return this.variable !== this.problem.variable && this.problem.variableEvident;
  }

  passes(probe: Probe): boolean {
    return passes(probe, this.value, () =>
      nudgedTrees(this.tree, this.problem).flatMap((tree) => valueOf(tree, this.problem, this.variable) ?? []),
    );
  }

  gives(wanted: ExpPolynomial): boolean {
    return (
      this.image.sub(wanted).isZero() || this.passes((value) => atPoints(imageOf(value, this.problem).sub(wanted)))
    );
  }
}

function wantedBy({ equation, problem }: Trial, cues: Cues): ExpPolynomial {
  const homogeneous =
    equation.role === 'homogeneous' || (equation.role !== 'particular' && cues.homogeneous && !cues.some);
  return homogeneous ? ExpPolynomial.ZERO : problem.forcing;
}

function offeredAs({ equation: { role }, problem, constants }: Trial, cues: Cues, wanted: ExpPolynomial): Offered {
  if (role === 'homogeneous' || wanted !== problem.forcing) return 'homogeneous';
  return role === 'particular'
    ? 'particular'
    : constants.length > 0 || cues.general
      ? 'general'
      : problem.conditions.length > 0 && !cues.some
        ? 'fitted'
        : 'particular';
}

/** Whether the words and the name put the formula forward as an answer. */
function isAsserted({ equation: { role }, value, constants, problem }: Trial, cues: Cues): boolean {
  if (cues.tentative || cues.rejected || cues.approximate) return false;
  if (role === 'part') return problem.forcing.isZero() && cues.solution && constants.length === 0;
  // y = 0 or x = 2 is more often a line or a value than a solution.
  return role !== 'solution' || cues.solution || (cues.conclusion && !value.constant);
}

/** Whether a claim that fails as it stands may yet be right in another sense. */
function hasExcuse(trial: Trial, claim: Claim, cues: Cues, stretch: readonly Formula[]): boolean {
  const { problem, image, value, constants, equation } = trial;
  const { forcing } = problem;
  const inRates = value.terms.some(({ rate }) => rate.parameters.some((name) => constants.includes(name)));
  const isPhase = (name: string) => value.terms.some(({ phase }) => phase.im.parameters.includes(name));
  const arbitrary = constants.every(
    (name) =>
      /^[cCkK]_?\d?$/.test(name) ||
      isPhase(name) ||
      (cues.general && /^([A-D]|alpha|beta|gamma|delta|phi|varphi|lambda|mu|[abd])(_\d)?$/.test(name)),
  );
  const undetermined =
    strangersIn(image, problem).length > 0 && (equation.role === 'particular' || inRates || !arbitrary);
  const unfinished =
    !forcing.isZero() && image.isZero() && equation.role === 'solution' && !cues.general && constants.length > 0;
  const again = stretch.some((formula) =>
    linesOf(formula).some((line) => line.span.start > claim.span.end && definedLetter(line)?.name === claim.name.name),
  );
  const partial = isPartOf(image, forcing) && (cues.partial || again);
  const counterpart = !value.isReal() && forcing.isReal() && (image.re.equals(forcing) || image.im.equals(forcing));
  return (
    undetermined ||
    unfinished ||
    partial ||
    counterpart ||
    isOtherProblem(trial, claim, stretch) ||
    hasOtherValues(trial, claim, stretch)
  );
}

/** An operator on quite another function than the forcing opens a problem of its own. */
function isOtherProblem({ problem, variable, value }: Trial, claim: Claim, stretch: readonly Formula[]): boolean {
  const share = (a: ExpPolynomial, b: ExpPolynomial) =>
    a.terms.some(({ rate }) => b.terms.some((term) => term.rate.equals(rate)));
  const openings = stretch
    .flatMap(claimsIn)
    .filter(({ span }) => span.end <= claim.span.end)
    .flatMap(({ members }) => members[0].tree ?? []);
  return openings
    .flatMap((tree) => (lettersIn(tree).some(isD) ? (valueOf(tree, problem, variable) ?? []) : []))
    .some((start) => share(start, value) && !share(start, problem.forcing));
}

/** The text may have given the parameters values, or gone on to a special case. */
function hasOtherValues({ problem, value }: Trial, claim: Claim, stretch: readonly Formula[]): boolean {
  const parameters = parametersOf(problem);
  if (parameters.length === 0) return false;
  const used = value.scalars.flatMap((scalar) => scalar.parameters).filter((name) => parameters.includes(name));
  const needed = parametersOf({ ...problem, conditions: [] });
  const tied = stretch
    .flatMap(linesOf)
    .some(
      (line) =>
        line.span.start > problem.span.end &&
        line.span.end <= claim.span.start &&
        parameters.includes(definedLetter(line)?.name ?? ''),
    );
  const solution = solve(problem);
  const special =
    !isRefusal(solution) &&
    findCases(solution).cases.some(
      ({ when, solution: { problem: other } }) =>
        when.sign === '=' &&
        parametersOf(other).length < parameters.length &&
        used.every((name) => parametersOf(other).includes(name)),
    );
  return tied || special || (used.length === 0 && needed.length > 0);
}

/** What is still wrong with a claim that satisfies its equation. */
function shortfall(trial: Trial, cues: Cues, offered: Offered): Fault | undefined {
  const { problem, value, constants, equation } = trial;
  if (trial.misnamed) return { code: 'wrong-variable', used: trial.variable, alsoWrong: false };
  const meant = cues.general || constants.length === problem.operator.degree;
  const whole = equation.role === 'homogeneous' || (meant && equation.role === 'solution');
  const dimension = whole && constants.length > 0 ? dimensionOf(value, constants, problem.operator.degree) : Infinity;
  if (dimension < problem.operator.degree) return { code: 'incomplete-kernel', dimension };
  if (offered !== 'fitted') return undefined;
  const index = problem.conditions.findIndex(
    (condition) => !trial.passes((each) => [measure(condition, each).sub(condition.value)]),
  );
  const missed = problem.conditions[index];
  return missed && { code: 'missed-condition', index, gives: measure(missed, value) };
}

export function judge(claim: Claim, cues: Cues, { owner, candidates, stretch }: Neighbourhood): Verdict {
  const conditioned =
    owner && (withConditionsAt(claim, owner.problem, stretch) ?? { ...owner.problem, conditions: [] });
  const trial = owner && conditioned && Trial.of(claim, { ...owner, problem: conditioned }, stretch);
  if (!trial || !isAsserted(trial, cues)) return UNCHECKED;
  const { equation, problem } = trial;
  const wanted = wantedBy(trial, cues);
  const offered = offeredAs(trial, cues, wanted);
  const verified = (right: Trial, target: ExpPolynomial, meetsConditions = false): Verdict => {
    const how =
      target === right.problem.forcing || right.problem.forcing.isZero() ? 'solves' : 'solves the homogeneous part of';
    return {
      status: 'verified',
      equation: right.equation,
      how,
      meetsConditions: meetsConditions && right.problem === owner.problem,
    };
  };
  const holds = trial.gives(wanted);
  const lack = holds ? shortfall(trial, cues, offered) : undefined;
  if (holds && !lack) return verified(trial, wanted, offered === 'fitted');
  if (!holds && equation.role === 'solution' && trial.gives(problem.forcing) && !trial.misnamed)
    return verified(trial, problem.forcing);
  for (const other of candidates.filter(({ finding }) => finding !== equation.finding)) {
    const rival = Trial.of(claim, other, stretch);
    const target = rival && wantedBy(rival, cues);
    const same = rival?.problem.operator.expanded.monic().equals(problem.operator.expanded.monic());
    // The equation written again without its conditions does not excuse missing them.
    if (holds && same && rival?.problem.conditions.length === 0) continue;
    if (rival && target && rival.gives(target) && !shortfall(rival, cues, offeredAs(rival, cues, target)))
      return verified(rival, target);
  }
  if (!holds && hasExcuse(trial, claim, cues, stretch)) return UNCHECKED;
  if (lack?.code === 'missed-condition' && hasOtherValues(trial, claim, stretch)) return UNCHECKED;
  const fault: Fault =
    lack ??
    (trial.misnamed
      ? { code: 'wrong-variable', used: trial.variable, alsoWrong: true }
      : {
          code: 'wrong-solution',
          gives: trial.image,
          wanted,
          slip: firstSlip(claim, wanted, problem, trial.variable, stretch),
        });
  const shown = trial.misnamed ? problem : { ...problem, variable: trial.variable };
  return { status: 'wrong', equation: { ...equation, problem: shown }, fault, offered, letters: lettersIn(trial.tree) };
}
