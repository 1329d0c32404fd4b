// What may still be wrong with an answer that satisfies its equation.
import { concatMap } from '../../algebra/collections';
import { isD, isE } from '../../equation/scope';
import { children, letterOf, lettersIn, nodesIn, someLetter, type Letter } from '../../latex/tree';
import { claimsIn, valuesOf, type Claim, type Member } from '../answers/claims';
import {
  besideConditions,
  conditionSets,
  gapsFollowing,
  gapsOf,
  setInForce,
  type ConditionSet,
  type StatedCondition,
} from '../answers/conditions';
import { withParts } from '../answers/definitions';
import { isConstantName, roleOf } from '../answers/names';
import type { Offer } from './offer';
import type { Reach } from '../reach';
import { mendAnswer } from '../repairs/mend';
import { isSlight } from '../repairs/repair';
import { isRoughlyRight, meets, satisfies } from '../trials/rounding';
import { isLinear, solutionOf, type Target } from '../trials/targets';
import type { Trial } from '../trials/trial';
import { unchecked, type Fault, type Offered, type Verdict, type Wrong } from '../verdict';

/** With one of its ± signs, or with both. */
export function signsOf(trial: Trial): Trial[] {
  const { lower } = trial.candidate;
  const other = lower && trial.with({ trees: lower, lower: undefined });
  return other ? [trial, other] : [trial];
}

/** Whether it is offered as the one solution that the conditions pick. */
export function isFitted({ constants, candidate, target }: Trial): boolean {
  return (
    constants.length === 0 && !target.isHomogeneousPart && (candidate.role === 'solution' || candidate.role === 'alias')
  );
}

export function offeredAs(trial: Trial, conditions: ConditionSet | undefined, { isGeneral }: Offer): Offered {
  if (trial.target.isHomogeneousPart) return 'homogeneous';
  if (trial.candidate.role === 'particular') return 'particular';
  return trial.constants.length > 0 || isGeneral ? 'general' : conditions ? 'fitted' : 'particular';
}

/** y(t) = eˣ contradicts itself. y(x) = eˣ for an equation in t is only the same function. */
function wrongVariable({ candidate: { claims, variable }, isConstant }: Trial): Fault | undefined {
  const named = letterOf(claims[0].argument);
  return named &&
    !isConstant &&
    named.name !== variable.name &&
    /^[xt]$/.test(named.name) &&
    /^[xt]$/.test(variable.name)
    ? { code: 'wrong-variable', used: variable, alsoWrong: false }
    : undefined;
}

/** Whether its sentence also has a solution with constants, as that of a singular solution has: one that names the unknown, if that is given. */
function standsBesideFamily({ context }: Reach, unknown?: Letter): boolean {
  const letters = ({ chain }: Claim) => chain.flatMap(({ tree }) => (tree ? lettersIn(tree) : []));
  return concatMap(context.sentence.formulas, claimsIn)
    .map(letters)
    .some(
      (own) =>
        own.some(({ name }) => isConstantName(name)) && (!unknown || own.some(({ name }) => name === unknown.name)),
    );
}

/**
 * Whether it is given as a solution that the family in its sentence lacks, and so not as the one that the conditions pick:
 * it follows “or”, or is a constant that solves the equation both where that is posed with conditions and where it is not.
 */
function completesFamily({ candidate, target, isConstant }: Trial, targets: readonly Target[], reach: Reach): boolean {
  const { passage, sentence } = reach.context;
  const isAlternative = passage.wordsIn(sentence.span.start, candidate.claims[0].span.start).endsWith('or');
  const unknown = isAlternative ? undefined : target.equation.unknowns[0];
  return (isAlternative || (isConstant && targets.length > 1)) && standsBesideFamily(reach, unknown);
}

function missingConstants(trial: Trial, offer: Offer, reach: Reach): Fault | undefined {
  const { constants, target, candidate } = trial;
  const isWhole = candidate.role === 'homogeneous' || candidate.role === 'solution';
  // The e of 1 + e cos θ is one more constant.
  const hasBareE = nodesIn(candidate.trees).some((node) => node.kind === 'product' && children(node).some(isE));
  const isCalledWhole = offer.isFinal && (offer.isGeneral || candidate.role === 'homogeneous') && !offer.isOneOfMany;
  if (trial.symbols.length === 0) {
    const { lead } = reach.context;
    const isNamedSo = lead.endsWith('is') && lead.last(4).has('general') && candidate.role === 'solution';
    const isBare = isNamedSo && isCalledWhole && !target.isAside && trial.given.size === 0 && !hasBareE;
    return isBare && !standsBesideFamily(reach) ? { code: 'incomplete-kernel', dimension: 0 } : undefined;
  }
  const isMeant = (constants.length === target.order && constants.every(isConstantName)) || isCalledWhole;
  if (
    constants.length === 0 ||
    !isWhole ||
    !isMeant ||
    hasBareE ||
    target.isAside ||
    // The orders of a system's unknowns add up to more than its own if one line is another's derivative.
    (target.equation.unknowns.length > 1 &&
      target.order > target.equation.unknowns.length &&
      !solutionOf(target.equation)) ||
    trial.given.size > 0 ||
    !isLinear(target)
  )
    return undefined;
  const { dimension } = trial;
  return dimension < target.order ? { code: 'incomplete-kernel', dimension } : undefined;
}

/** The members before the last, each as an answer by itself. Those with other letters are stages of a substitution. */
export function earlierMembers(trial: Trial, reach: Reach): { readonly member: Member; readonly trial: Trial }[] {
  const { claims, form, trees } = trial.candidate;
  return (form === 'implicit' ? [] : claims).flatMap((claim, k) =>
    valuesOf(claim)
      .slice(0, -1)
      .flatMap((member) => {
        const tree = member.tree && !member.lower && withParts(member.tree, claim, trial.target, reach);
        const step = tree ? trial.with({ trees: trees.with(k, tree) }) : undefined;
        return step?.symbols.every((name) => trial.symbols.includes(name)) ? [{ member, trial: step }] : [];
      }),
  );
}

function falseStep(trial: Trial, offered: Offered, reach: Reach): Wrong | undefined {
  const isPlain = ({ tree }: Member) =>
    !!tree &&
    !someLetter(tree, (letter) => isD(letter) || roleOf(letter, trial.target.equation.unknowns[0]) !== 'alias');
  // On the way to a real answer, the real part of a complex line is often taken without a word.
  const found = earlierMembers(trial, reach).find(
    ({ member, trial: step }) =>
      isPlain(member) &&
      step.isComplex === trial.isComplex &&
      step.symbols.length === trial.symbols.length &&
      !satisfies(step) &&
      step.fails,
  );
  return (
    found && {
      status: 'wrong',
      trial: found.trial,
      offered,
      fault: { code: 'wrong-solution' },
      step: found.member,
      repair: mendAnswer(found.trial),
    }
  );
}

/** Whether a solution with constants stands between the equation and this answer. */
function followsGeneral({ candidate, target: { equation } }: Trial, reach: Reach): boolean {
  const isConstant = ({ name }: Letter) => isConstantName(name) && !equation.letters.has(name);
  const isBetween = ({ span }: Claim) => span.start > equation.span.end && span.end <= candidate.claims[0].span.start;
  return concatMap(reach.formulas, claimsIn).some(
    (other) => isBetween(other) && other.line.survey.letters.some(isConstant),
  );
}

/** Every solution is a near miss for the one that the conditions pick, so the text must show that this is meant to be it. */
function judgeMissing(wrong: Wrong & { readonly conditions: ConditionSet }, offer: Offer, reach: Reach): Verdict {
  const { trial, conditions } = wrong;
  if (isRoughlyRight(trial, gapsOf(conditions))) return unchecked('rough');
  const repair = mendAnswer(trial, gapsFollowing(conditions));
  const startsRight = earlierMembers(trial, reach).some(
    (step) => satisfies(step.trial) && meets(step.trial, gapsOf(conditions)),
  );
  if (startsRight) return { ...wrong, repair };
  const isFitting = !!repair && !trial.isConstant && followsGeneral(trial, reach);
  // The last word on a problem that is posed with conditions is the solution that they pick, whatever it is called.
  const isAskedFor =
    reach.outline.contextOf(trial.target.written.formula).sentence.words.has('solve') || !!reach.question;
  const isLastWord =
    isAskedFor &&
    offer.isFinal &&
    !!repair &&
    isSlight(repair) &&
    !trial.isConstant &&
    trial.candidate.role === 'solution' &&
    offer.isAlone;
  const isOneOfMany = offer.isOneOfMany && !(isFitting && offer.isFinal) && !isLastWord;
  if (isOneOfMany || offer.isOfHomogeneous || (trial.isConstant && !offer.isFinal))
    return { status: 'verified', trial };
  const isOffered = trial.isConstant
    ? !!reach.question && offer.isConcluded
    : offer.isCalledSolution || (offer.isConcluded && (!!repair || !!reach.question));
  return (offer.isFinal && isOffered) || isLastWord || (isFitting && isSlight(repair))
    ? { ...wrong, repair }
    : unchecked('conditions');
}

/** `targets` are the equations of its own problem that it satisfies, whose conditions may bind it. */
export function judgeSatisfying(given: Trial, targets: readonly Target[], offer: Offer, reach: Reach): Verdict {
  const heldOf = (trial: Trial): Held => {
    const sets = conditionSets(trial, targets, reach);
    const conditions = isFitted(trial) ? setInForce(trial, sets) : undefined;
    return { trial, targets, sets, conditions, missed: conditions?.conditions.find(({ gap }) => !meets(trial, [gap])) };
  };
  const signs = signsOf(given).map(heldOf);
  const held = signs.find(({ missed }) => !missed) ?? signs[0] ?? heldOf(given);
  const { trial, conditions, missed } = held;
  if (offer.isWithheld)
    return missed && offer.isFinal
      ? unchecked('withheld')
      : { status: 'verified', trial, conditions: missed ? undefined : conditions };
  if (!missed && offer.isFinal && signs.some((sign) => sign.missed)) return unchecked('oneSign');
  const offered = offeredAs(trial, conditions, offer);
  const verdict = judgeLast(held, offered, offer, reach);
  return verdict.status === 'wrong' ? verdict : (falseStep(trial, offered, reach) ?? verdict);
}

/** An answer that satisfies its equation, with the conditions that may bind it. */
interface Held {
  readonly trial: Trial;
  readonly targets: readonly Target[];
  readonly sets: readonly ConditionSet[];
  readonly conditions?: ConditionSet;
  readonly missed?: StatedCondition;
}

/** The last member of its chain may still lack a constant, be in another variable or miss a condition. */
function judgeLast(
  { trial, targets, sets, conditions, missed }: Held,
  offered: Offered,
  offer: Offer,
  reach: Reach,
): Verdict {
  const met = () => sets.flatMap((set) => set.conditions).filter(({ gap }) => meets(trial, [gap])).length;
  // It may be the general solution of another of its equations: the one that an annihilator was applied to, or a plainer system.
  const isWholeFor = (other: Target) => other.order < trial.target.order && other.order <= trial.constants.length;
  const lacking = targets.some(isWholeFor) ? undefined : missingConstants(trial, offer, reach);
  // A condition may have taken a constant away, but cannot have made two of them one.
  const hasAll = trial.constants.length === trial.target.order;
  const fault = wrongVariable(trial) ?? (lacking && (hasAll || met() === 0) ? lacking : undefined);
  const hasEnough = fault === lacking && hasAll;
  if (fault)
    return { status: 'wrong', trial, offered, fault, conditions, repair: hasEnough ? mendAnswer(trial) : undefined };
  if (!conditions) return { status: 'verified', trial };
  if (!missed) {
    const own = sets.findLast(({ isGiven }) => isGiven);
    if (conditions.isForeign && own && !meets(trial, gapsOf(own))) return unchecked('conditions');
    const beside = besideConditions(trial, conditions);
    if (beside === 'holds') return { status: 'verified', trial, conditions };
    return beside === 'fails' && offer.isFinal && offer.isIntroducedAsSolution && !offer.isOneOfMany
      ? { status: 'wrong', trial, offered, fault: { code: 'wrong-solution', isLocal: true }, conditions }
      : unchecked('interval');
  }
  if (completesFamily(trial, targets, reach)) return { status: 'verified', trial };
  // A condition too many is there to fix a parameter.
  if (trial.symbols.length > 0 && met() >= trial.target.order) return { status: 'verified', trial };
  return judgeMissing(
    { status: 'wrong', trial, offered, fault: { code: 'missed-condition', condition: missed }, conditions },
    offer,
    reach,
  );
}
