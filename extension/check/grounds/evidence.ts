// The evidence on which an answer that fails is warned of: it is a near miss, or it is plainly offered.
import { hasOwnConditions } from '../../equation/order';
import { concatMap } from '../../algebra/collections';
import { allParts, ZERO } from '../../algebra/numeric/expression';
import { formulasIn } from '../../document/read';
import type { Written } from '../../equation/find';
import { chainOf, linesOf, type Line } from '../../equation/line';
import { isRefusal } from '../../latex/refusal';
import { plainLetter, someLetter } from '../../latex/tree';
import { holds } from '../../outline/block';
import { valuesOf, type Claim } from '../answers/claims';
import { conditionSets, gapsFollowing, setInForce, type ConditionSet } from '../answers/conditions';
import { jumpConditions } from '../trials/jumps';
import { isConstantName, isFunctionName } from '../answers/names';
import { firstStated, isTiedTo, type Offer } from './offer';
import type { Reach } from '../reach';
import { likeliestReading } from '../trials/readings';
import { mendAnswer, mendEquation } from '../repairs/mend';
import { isOneToken, isSlight, type Repair } from '../repairs/repair';
import { functionsIn, summandsIn } from '../repairs/sites';
import { isRoughlyRight, meets, satisfies } from '../trials/rounding';
import { earlierMembers, isFitted, offeredAs, signsOf } from './shortfall';
import { hasSwitches, isHomogeneous, type Target } from '../trials/targets';
import { isClosed, type Trial } from '../trials/trial';
import { isTruncatedSeries } from './truncation';
import { answersPartOfForcing, isSpecialCase, isTrialForm } from './undetermined';
import { unchecked, type Fault, type Verdict, type Wrong } from '../verdict';

const MOST_MENDED = 3;

/** An answer that satisfies no equation, with what is known of it. */
export interface Suspect {
  readonly offer: Offer;
  readonly reach: Reach;
  /** The equations of its problem that are posed for its unknown, whether or not they can be read. */
  readonly posed: readonly Written[];
}

/** f′ = 2x, with the unknown nowhere else. */
function isIntegral({ equation: { unknowns, scope }, written }: Target): boolean {
  return (
    unknowns.length === 1 &&
    !scope.operatorD &&
    written.line.survey.letters.filter(({ name }) => name === unknowns[0].name).length === 1
  );
}

/** Whether anything shows it to be meant as an answer. y = 2x may be any line, and f′ = 2x the slope of any curve. */
function isAsserted(trial: Trial, { offer, reach }: Suspect): boolean {
  const { candidate, target, constants } = trial;
  const { isCalledSolution, isConcluded, isFinal } = offer;
  const { equation, written } = target;
  const hasConstant = constants.some(isConstantName);
  const hasConditions = !isRefusal(equation.conditions) && equation.conditions.length > 0;
  const isSolved = () =>
    reach.outline.contextOf(written.formula).adjacent.has('differentialEquations', 'solution', 'conditions');
  const isNamed = candidate.role === 'particular' || candidate.role === 'homogeneous';
  const mayBeOther = !isNamed && (isIntegral(target) || (!equation.variableEvident && target.order === 1));
  if (
    mayBeOther &&
    !hasConstant &&
    !isCalledSolution &&
    !hasConditions &&
    !(isSolved() && !isIntegral(target)) &&
    !reach.outline.contextOf(written.formula).sentence.words.has('solution', 'solve')
  )
    return false;
  if (written.line.span.start > candidate.claims[0].span.start && !offer.isIntroducedAsSolution) return false;
  // It has the freedom of an equation of a higher order, unless the conditions show that such a one is meant.
  const order = Math.max(target.order, isRefusal(equation.conditions) ? 0 : equation.conditions.length);
  if (constants.length > order && candidate.form !== 'implicit' && trial.dimension > order) return false;
  if (candidate.role === 'alias') return true;
  // The c of y_c may stand for “complex”.
  if (candidate.role === 'homogeneous' && trial.isComplex && constants.length === 0) return false;
  if (candidate.role === 'part') return isCalledSolution && !target.isHomogeneousPart;
  // The answer to a real equation may be found as the real part of a complex one.
  if (candidate.role === 'particular')
    return !trial.isComplex || allParts(target.residuals).some(({ kind }) => kind === 'i');
  if (trial.isConstant && constants.length > 0) return offer.isIntroducedAsSolution && !offer.isOneOfMany && isFinal;
  if (trial.isConstant) return isCalledSolution || (isConcluded && isFinal);
  if (candidate.form === 'implicit')
    return constants.every(isConstantName) && (hasConstant || isCalledSolution || (isConcluded && isFinal));
  return (
    candidate.role === 'homogeneous' ||
    isCalledSolution ||
    isConcluded ||
    hasConstant ||
    functionsIn(candidate.trees).length > 1
  );
}

function conditionsFor(trial: Trial, { offer, reach }: Suspect): ConditionSet | undefined {
  return isFitted(trial) && !offer.isOneOfMany
    ? setInForce(trial, conditionSets(trial, [trial.target], reach))
    : undefined;
}

function wrongOf(trial: Trial, suspect: Suspect, repair?: Repair, conditions?: ConditionSet): Wrong {
  const { variable, target } = trial.candidate;
  const isRenamed = variable.name !== target.equation.variable.name && target.equation.variableEvident;
  const stray =
    repair?.kind === 'swap' && repair.isVariable ? trial.constants.find((name) => /^[xt]$/.test(name)) : undefined;
  const used = isRenamed ? variable : stray === undefined ? undefined : plainLetter(stray);
  const fault: Fault = used ? { code: 'wrong-variable', used, alsoWrong: isRenamed } : { code: 'wrong-solution' };
  const inForce = conditions ?? conditionsFor(trial, suspect);
  return {
    status: 'wrong',
    trial,
    offered: offeredAs(trial, inForce, suspect.offer),
    fault,
    repair,
    conditions: inForce,
    meetsConditions: !!conditions,
  };
}

/** Whether the text makes parameters equal to something, so that an answer may be for that case. */
function statesCase({ target }: Trial, { formulas, formula }: Reach): boolean {
  const isCase = (line: Line) =>
    chainOf(line)?.relations[0] === '=' &&
    line.survey.letters.length > 0 &&
    line.survey.letters.every(({ name }) => target.parameters.includes(name));
  return formulas.some((other) => other.span.start <= formula.span.start && linesOf(other).some(isCase));
}

/** Whether its constants are only coefficients: none is a rate or a phase. */
function isLinearIn({ candidate, constants }: Trial): boolean {
  const inner = summandsIn(candidate.trees).filter(({ isOuter }) => !isOuter);
  return !inner.some(({ node }) => someLetter(node, ({ name }) => constants.includes(name)));
}

/** Whether it is the last word on an equation that the outline ties it to, and has no letter that may be to be found. */
function isTiedAnswer(trial: Trial, { offer, reach, posed }: Suspect): boolean {
  const { role, variable, target } = trial.candidate;
  const isArbitrary =
    (trial.constants.every(isConstantName) ||
      (offer.isGeneral && trial.constants.length === target.order && isLinearIn(trial))) &&
    !(trial.constants.length > 0 && (role === 'particular' || trial.isComplex));
  return (
    offer.isFinal &&
    role !== 'part' &&
    variable.name === target.equation.variable.name &&
    isArbitrary &&
    isTiedTo(target, posed, firstStated(trial.candidate.claims[0], reach)) &&
    !(statesCase(trial, reach) && isSpecialCase(trial, true))
  );
}

/** A solution that stands inside its exercise, and opens with this. */
function isFirstInSolution({ formula }: Claim, { context: { block, passage } }: Reach): boolean {
  return block.role === 'solution' && formulasIn(passage.formulas, block)[0] === formula;
}

function isPlainlyOffered(trial: Trial, suspect: Suspect): boolean {
  const { offer, reach } = suspect;
  const { role, form, target, claims } = trial.candidate;
  // A function under another letter may be a coefficient, a forcing or the solution of any equation on the way.
  if (role === 'alias' && claims[0].name && form === 'explicit') return false;
  const { words } = reach.outline.contextOf(target.written.formula).sentence;
  // An exercise that is no more than an equation with its conditions asks for the solution.
  const isAskedFor = words.has('solve') || (words.length < 3 && hasOwnConditions(target.equation));
  // A relation may be any curve that is found with the help of an equation, such as a trajectory that crosses its solutions.
  const isCalledSo =
    offer.isIntroducedAsSolution &&
    (form !== 'implicit' || isAskedFor || reach.context.sentence.formulas.includes(target.written.formula));
  const answersExercise =
    role === 'solution' &&
    form !== 'implicit' &&
    !!reach.question &&
    (!holds(reach.question, claims[0].span.start) || isFirstInSolution(claims[0], reach)) &&
    isAskedFor;
  return (
    (role === 'particular' || role === 'homogeneous' || isCalledSo || answersExercise) && isTiedAnswer(trial, suspect)
  );
}

/** A near miss by one factor: it is right but for what its constants multiply, as when C is not divided by the integrating factor. */
function hasMisplacedConstant(trial: Trial, suspect: Suspect): boolean {
  const { candidate, constants, target } = trial;
  const isWhole = candidate.role === 'solution' && candidate.form === 'explicit' && constants.length === target.order;
  const without = trial.with({}, new Map([...trial.given, ...constants.map((name) => [name, ZERO] as const)]));
  return isWhole && suspect.offer.isConcluded && isTiedAnswer(trial, suspect) && !!without?.holds && !without.isFlat;
}

function nearMiss(trial: Trial, suspect: Suspect): Wrong | undefined {
  const { offer } = suspect;
  const conditions = conditionsFor(trial, suspect);
  const whole = conditions && mendAnswer(trial, gapsFollowing(conditions));
  const repair = whole ?? mendAnswer(trial);
  if (!repair) return undefined;
  // A term too many or too few is also what a part of a solution has, or the solution of a neighbouring equation.
  const changesTerms =
    repair.kind === 'term' || (repair.kind === 'coefficients' && repair.changes.some(({ ratio }) => ratio.equals(0)));
  const isWhole =
    offer.isFinal &&
    (offer.isCalledSolution || !!whole) &&
    trial.candidate.role !== 'particular' &&
    !isHomogeneous(trial.target);
  return changesTerms && !isWhole && !isPlainlyOffered(trial, suspect)
    ? undefined
    : wrongOf(trial, suspect, repair, whole && conditions);
}

/** With the first step that fails, and a slip in the equation if that explains it as well. */
function explained(wrong: Wrong, { reach }: Suspect): Wrong {
  const { trial, repair } = wrong;
  const [step] = earlierMembers(trial, reach).filter((each) => !satisfies(each.trial));
  // Working that leads to it from its first line makes a slip in the equation the likelier.
  const isWorkedOut = step?.member === valuesOf(trial.candidate.claims[0])[0];
  const equationRepair =
    wrong.equationRepair ?? (isWorkedOut || !repair || !isSlight(repair) ? mendEquation(trial) : undefined);
  return { ...wrong, equationRepair, firstSlip: step?.member.span };
}

/** `given` has the answer in each equation of its own problem, in order. */
export function judgeFailing(given: readonly Trial[], suspect: Suspect): Verdict {
  const { reach, offer } = suspect;
  const differentiated = new Set(
    concatMap(reach.formulas, linesOf).flatMap(({ survey }) => survey.marks.map(({ letter }) => letter.name)),
  );
  const isFunction = (name: string) => name.endsWith('()') || isFunctionName(name) || differentiated.has(name);
  const trials = given.filter((trial) => !trial.constants.some(isFunction) && trial.samples.length > 0);
  if (trials.length === 0) return unchecked('unreadable');
  const holdsOnPiece = (trial: Trial) =>
    hasSwitches(trial.target) &&
    !trial.hasSteps &&
    trial.samples.some((sample) => trial.gaps(sample).every((gap) => isClosed(gap)));
  if (trials.some(holdsOnPiece)) return unchecked('piece');
  if (trials.some((trial) => trial.candidate.lower && signsOf(trial).some(satisfies))) return unchecked('oneSign');
  if (trials.some((trial) => isRoughlyRight(trial))) return unchecked('rough');
  if (trials.some(isTruncatedSeries)) return unchecked('truncated');
  const asserted = trials.filter(
    (trial) => isAsserted(trial, suspect) || isAsserted(likeliestReading(trial, reach), suspect),
  );
  if (asserted.length === 0) return unchecked('unasserted');
  // The first is the one that was posed, and the last ones are the nearest.
  const tried = [...new Set([...asserted.slice(0, 1), ...asserted.toReversed()])]
    .slice(0, MOST_MENDED)
    .map((trial) => likeliestReading(trial, reach))
    .filter((trial) => trial.fails || !meets(trial, jumpConditions(trial)));
  const isWhole = ({ candidate }: Trial) =>
    candidate.role === 'solution' && offer.isFinal && offer.isCalledSolution && !offer.isOneOfMany;
  if (tried.some((trial) => !isWhole(trial) && answersPartOfForcing(trial))) return unchecked('part');
  const misses: Wrong[] = [];
  for (const trial of tried) {
    const miss = nearMiss(trial, suspect);
    // One token that makes it right for all values of its letters leaves none of them to be found.
    if (miss?.repair && isOneToken(miss.repair)) return explained(miss, suspect);
    if (miss) misses.push(miss);
  }
  if (tried.some((trial) => isTrialForm(trial) || isSpecialCase(trial, false))) return unchecked('undetermined');
  const miss = misses.find(({ repair }) => repair && isSlight(repair)) ?? misses[0];
  const plain = miss
    ? undefined
    : tried.find((trial) => isPlainlyOffered(trial, suspect) || hasMisplacedConstant(trial, suspect));
  const wrong = miss ?? (plain && wrongOf(plain, suspect));
  if (wrong) return explained(wrong, suspect);
  const tied = offer.isConcluded
    ? tried.find((trial) => trial.candidate.role === 'solution' && !trial.isConstant && isTiedAnswer(trial, suspect))
    : undefined;
  const equationRepair = tied && mendEquation(tied);
  return tied && equationRepair
    ? explained({ ...wrongOf(tied, suspect), equationRepair }, suspect)
    : unchecked('unrelated');
}

/** An answer that is right for a neighbouring problem needs both kinds of evidence. */
export function judgeMisplaced(given: readonly Trial[], suspect: Suspect): Verdict {
  const verdict = given.length > 0 ? judgeFailing(given, suspect) : undefined;
  const isSlip = verdict?.status === 'wrong' && verdict.repair && isSlight(verdict.repair);
  return isSlip && isPlainlyOffered(verdict.trial, suspect) ? verdict : unchecked('elsewhere');
}
