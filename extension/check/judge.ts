// One false alarm costs more trust than ten catches earn: wherever there is doubt, the verdict is `unchecked`.
import type { Scalar } from '../algebra/numbers/scalar';
import type { Formula } from '../document/model';
import type { Letter } from '../latex/tree';
import { homogeneous, rightSides } from '../problem/kinds';
import { measure } from '../solver/fit';
import { first, type Vector } from '../solver/solution';
import type { Claim, Member } from './claims';
import { withConditionsAt } from './conditions';
import type { Cues } from './cues';
import type { Neighbourhood, Target } from './equations';
import { hasEccentricity, hasExcuse, hasOtherValues, isGivenAgain } from './excuses';
import type { Reason } from './reasons';
import { firstSlip } from './slip';
import { Trial } from './trial';

export type Fault =
  | { readonly code: 'wrong-solution'; readonly gives: Vector; readonly wanted: Vector; readonly slip?: Member }
  | { readonly code: 'missed-condition'; readonly index: number; readonly gives: Scalar }
  | { readonly code: 'incomplete-kernel'; readonly dimension: number }
  | { readonly code: 'wrong-variable'; readonly used: Letter; readonly alsoWrong: boolean };

/** What a claim is offered as, and so what would be right in its place. */
export type Offered = 'particular' | 'homogeneous' | 'general' | 'fitted';

export type Verdict =
  | { readonly status: 'unchecked'; readonly reason: Reason }
  | { readonly status: 'verified'; readonly equation: Target; readonly offered: Offered }
  | {
      readonly status: 'wrong';
      readonly equation: Target;
      readonly offered: Offered;
      readonly fault: Fault;
      readonly trial: Trial;
      readonly stretch: readonly Formula[];
    };

export type Wrong = Verdict & { status: 'wrong' };

export const unchecked = (reason: Reason): Verdict => ({ status: 'unchecked', reason });

function offeredAs({ equation: { role }, problem, constants }: Trial, cues: Cues): Offered {
  const ofKernel =
    role === 'homogeneous' || (cues.homogeneous && !cues.some && (role !== 'particular' || constants.length > 0));
  if (ofKernel && !problem.forcing.isZero()) return 'homogeneous';
  if (role === 'particular') return 'particular';
  return role === 'homogeneous' || constants.length > 0 || cues.general
    ? 'general'
    : problem.conditions.length > 0 && !cues.some
      ? 'fitted'
      : 'particular';
}

function wantedAs({ problem }: Trial, offered: Offered): Vector {
  return rightSides(offered === 'homogeneous' ? homogeneous(problem) : problem);
}

/** Whether the words and the name put the formula forward as an answer. */
function isAsserted({ equation: { role }, value, constants, problem }: Trial, cues: Cues): boolean {
  if (cues.tentative || cues.rejected || cues.approximate) return false;
  if (role === 'part') return problem.forcing.isZero() && cues.solution && constants.length === 0;
  // y = 0 or x = 2 is more often a line or a value than a solution.
  return (
    role !== 'solution' ||
    cues.solution ||
    ((cues.conclusion || (cues.sequel && constants.length > 0)) && !first(value).constant)
  );
}

/** What is still wrong with a claim that satisfies its equation. */
function shortfall(trial: Trial, cues: Cues, offered: Offered): Fault | undefined {
  const { problem, value, constants, equation } = trial;
  const { conditions, operator } = problem;
  if (trial.misnamed) return { code: 'wrong-variable', used: trial.variable, alsoWrong: false };
  const meant = (cues.general && !cues.restricted) || constants.length === operator.degree;
  const whole = constants.length > 0 && (equation.role === 'homogeneous' || (meant && equation.role === 'solution'));
  const dimension = whole && !conditions.some((condition) => trial.meets(condition)) ? trial.dimension : Infinity;
  if (dimension < operator.degree) return { code: 'incomplete-kernel', dimension };
  const index = offered === 'fitted' ? conditions.findIndex((condition) => !trial.meets(condition)) : -1;
  const missed = conditions[index];
  return missed && { code: 'missed-condition', index, gives: measure(missed, value) };
}

/** Whether a claim that satisfies its equation may fall short on purpose. */
function lackIsExcused({ code }: Fault, trial: Trial, claim: Claim, cues: Cues, stretch: readonly Formula[]): boolean {
  const isStage = isGivenAgain(claim, stretch) && claim.name.name === trial.problem.unknown.name;
  if (code === 'missed-condition') return hasOtherValues(trial, claim, stretch) || (isStage && !cues.solution);
  return code === 'incomplete-kernel' && (hasEccentricity(trial) || (isStage && !cues.general));
}

/** Another equation nearby that the claim is a right answer to. */
function rivalFor(
  trial: Trial,
  holds: boolean,
  claims: readonly Claim[],
  cues: Cues,
  { candidates, stretch }: Neighbourhood,
): Verdict | undefined {
  const { operator } = trial.problem;
  for (const other of candidates.filter(({ finding }) => finding !== trial.equation.finding)) {
    // The equation written again without its conditions does not excuse missing them.
    if (
      holds &&
      other.problem.conditions.length === 0 &&
      other.problem.operator.expanded.monic().equals(operator.expanded.monic())
    )
      continue;
    const rival = Trial.of(claims, other, stretch);
    const offered = rival && offeredAs(rival, cues);
    if (rival && offered && rival.gives(wantedAs(rival, offered)) && !shortfall(rival, cues, offered))
      return { status: 'verified', equation: other, offered };
  }
  return undefined;
}

/** `claims` holds one for each unknown of the owner, in their order. */
export function judge(claims: readonly [Claim, ...Claim[]], cues: Cues, near: Neighbourhood): Verdict {
  const [claim] = claims;
  const { owner, stretch } = near;
  const conditioned =
    owner && (withConditionsAt(claim, owner.problem, stretch) ?? { ...owner.problem, conditions: [] });
  const trial = owner && conditioned && Trial.of(claims, { ...owner, problem: conditioned }, stretch);
  if (!trial) return unchecked('unreadable');
  if (!isAsserted(trial, cues)) return unchecked('unasserted');
  const { equation, problem } = trial;
  const meant = offeredAs(trial, cues);
  // The word “homogeneous” may be about another formula of the sentence, and the c of y_c may mean complete.
  const doubtful = equation.role === 'solution' || claim.name.subscript === 'c';
  const offered = meant === 'homogeneous' && doubtful && trial.gives(rightSides(problem)) ? 'general' : meant;
  const wanted = wantedAs(trial, offered);
  const holds = trial.gives(wanted);
  const lack = holds ? shortfall(trial, cues, offered) : undefined;
  if (holds && !lack) return { status: 'verified', equation, offered };
  const rival = rivalFor(trial, holds, claims, cues, near);
  if (rival) return rival;
  const excused = lack
    ? lackIsExcused(lack, trial, claim, cues, stretch)
    : trial.nearlyGives(wanted) || hasExcuse(trial, claim, cues, stretch);
  if (excused) return unchecked('excused');
  const slip = () => (problem.kind === 'system' ? undefined : firstSlip(claim, first(wanted), trial, stretch));
  const fault: Fault =
    lack ??
    (trial.misnamed
      ? { code: 'wrong-variable', used: trial.variable, alsoWrong: true }
      : { code: 'wrong-solution', gives: trial.image, wanted, slip: slip() });
  const shown = trial.misnamed ? problem : { ...problem, variable: trial.variable };
  return {
    status: 'wrong',
    equation: { ...equation, problem: shown },
    fault,
    offered,
    trial,
    stretch,
  };
}
