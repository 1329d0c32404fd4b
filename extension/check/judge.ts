// The rule: a claim that satisfies an equation within its reach is verified. One that does not is warned of only on
// evidence, and is otherwise left alone with a reason.
import { linesOf, type Line } from '../equation/line';
import { oncePerObject } from '../algebra/once-per-object';
import { isValueAtPoint } from '../equation/conditions/lines';
import { isIgnored } from '../equation/directive';
import type { Written } from '../equation/find';
import { guard } from '../equation/guard';
import { chooseUnknown } from '../equation/letters/meanings';
import { Surroundings } from '../equation/surroundings';
import { isVariableName } from '../equation/survey';
import { isRefusal } from '../latex/refusal';
import { lettersIn } from '../latex/tree';
import { holds, lineageOf } from '../outline/block';
import { candidateOf, type Candidate } from './answers/candidate';
import { claimsIn, type Claim } from './answers/claims';
import { doubtAboutData } from './grounds/data';
import { judgeFailing, judgeMisplaced } from './grounds/evidence';
import { isConstantName, roleOf } from './answers/names';
import { isHomogeneousIn, offerOf, type Offer } from './grounds/offer';
import type { Reach } from './reach';
import { rightReading } from './trials/readings';
import { judgeSatisfying } from './grounds/shortfall';
import { homogeneousPart, isHomogeneous, isLinear, obstacleIn, targetOf } from './trials/targets';
import { mayAnswerLater } from './grounds/later';
import { isVariant } from './grounds/variant';
import { Trial } from './trials/trial';
import { unchecked, type Verdict } from './verdict';

const MOST_OWN = 8;
const MOST_OTHERS = 12;

export interface Judged {
  /** For a system, the claim for each unknown. */
  readonly claims: readonly [Claim, ...Claim[]];
  readonly verdict: Verdict;
}

const trialOf = oncePerObject((candidate: Candidate) => Trial.of(candidate));

function rightFor(candidate: Candidate, reach: Reach, target = candidate.target): Trial | undefined {
  const trial = target === candidate.target ? trialOf(candidate) : trialOf(candidate)?.with({ target });
  return trial && rightReading(trial, reach);
}

/** Another name is the unknown's only where it is no equation's own. */
function withoutAliases(candidates: readonly Candidate[]): readonly Candidate[] {
  return candidates.some(({ role }) => role !== 'alias')
    ? candidates.filter(({ role }) => role !== 'alias')
    : candidates;
}

/** The claim as an answer to each equation of its problem and, when asked, to the others nearby. */
class Candidates {
  readonly own: readonly Candidate[];
  /** The equations posed for its unknown, with those that cannot be read. */
  readonly posed: readonly Written[];
  /** Set where it is one line of a system's answer, and not the one at which that is judged. */
  readonly line?: 'later' | 'incomplete';
  /** Whether the text shows where its problem starts, and poses an equation there. */
  readonly isSetApart: boolean;
  private readonly earlier: readonly Candidate[];
  #others?: readonly Candidate[];

  constructor(
    private readonly claim: Claim,
    private readonly reach: Reach,
  ) {
    const shapes = reach.own.map((written) => this.shapeFor(written));
    const all = withoutAliases(shapes.filter((shape) => typeof shape === 'object'));
    const stem = all.at(-1)?.target.equation.unknowns[0].name ?? claim.name?.stem;
    const isPosed = (written: Written) => {
      const target = targetOf(written);
      if (target) return !target.isAside && all.some((candidate) => candidate.target === target);
      return (
        !written.isWorking && isRefusal(written.equation) && (chooseUnknown(written.line.survey)?.name ?? stem) === stem
      );
    };
    const posed = reach.own.filter(isPosed);
    // In running text, a problem starts where the text last sets out to solve something.
    const opens = ({ formula }: Written) =>
      formula.span.start < claim.span.start && reach.outline.contextOf(formula).opening.has('solve');
    const from = (reach.question ? undefined : posed.findLast(opens))?.line.span.start ?? 0;
    const isOwn = (written: Written) =>
      written.line.span.start >= from || reach.referred.some((other) => other.line === written.line);
    const own = all.filter(({ target }) => isOwn(target.written));
    // With nothing to show where the problem starts, only the nearest equations are its own.
    const stated = own.filter(({ target }) => !target.isAside);
    const isBounded = !!reach.question || from > 0;
    const kept = isBounded
      ? [...stated.slice(0, 1), ...own.slice(-MOST_OWN), ...stated.slice(-2)]
      : [...stated.slice(-2), ...own.filter(({ target }) => target.isAside).slice(-2)];
    this.own = own.filter(
      (candidate) =>
        kept.includes(candidate) || reach.referred.some(({ line }) => line === candidate.target.written.line),
    );
    this.earlier = all.filter((candidate) => !this.own.includes(candidate)).reverse();
    this.posed = posed.filter(isOwn);
    const item = lineageOf(reach.context.block).find(({ role }) => role === 'item');
    this.isSetApart = this.posed.some(({ line }) => isBounded || (item && holds(item, line.span.start)));
    this.line = (['later', 'incomplete'] as const).find((kind) => shapes.includes(kind));
  }

  private shapeFor(written: Written): ReturnType<typeof candidateOf> {
    const target = targetOf(written);
    return target && candidateOf(this.claim, target, this.reach);
  }

  /** The nearest first. */
  get others(): readonly Candidate[] {
    if (this.#others) return this.#others;
    const found = this.earlier.slice(0, MOST_OTHERS);
    for (const written of this.reach.others()) {
      const shape = this.shapeFor(written);
      if (typeof shape === 'object' && found.push(shape) >= MOST_OTHERS) break;
    }
    return (this.#others = withoutAliases([...this.own, ...found]).filter((candidate) => found.includes(candidate)));
  }
}

/** The claim against an equation, or against the part of it that its name says. Undefined if it is not about that. */
function against(candidate: Candidate, own: readonly Candidate[], offer: Offer, reach: Reach): Trial | undefined {
  const { role, target, variable, claims } = candidate;
  const isOfKernel = role === 'homogeneous' || role === 'part' || (offer.isOfHomogeneous && role !== 'particular');
  const meant = isOfKernel ? homogeneousPart(target) : target;
  const { passage, sentence } = reach.outline.contextOf(target.written.formula);
  // A homogeneous equation may be a stage on the way to one with a right side, which need not even be written.
  const isStage = () =>
    role === 'particular' ||
    own.some(
      (other) =>
        !other.target.isAside &&
        !isHomogeneous(other.target) &&
        isLinear(other.target) &&
        other.target.order === target.order &&
        other.target.written.line.span.start < target.written.line.span.start,
    ) ||
    passage.wordsIn(sentence.span.start, claims[0].span.start).has('inhomogeneous') ||
    (isHomogeneousIn(sentence.words) && passage.wordsIn(sentence.span.start, claims[0].span.start).has('someSolution'));
  const isRenamed = variable.name !== target.equation.variable.name;
  if (
    !meant ||
    target.isAside ||
    isIgnored(target.written.formula) ||
    (!isOfKernel && isHomogeneous(target) && isStage())
  )
    return undefined;
  return isRenamed && !/^[xt]{2}$/.test(variable.name + target.equation.variable.name)
    ? undefined
    : trialOf(candidate)?.with({ target: meant });
}

function rightForOther({ own, others }: Candidates, reach: Reach): Trial | undefined {
  for (const candidate of others) {
    const { written, isAside } = candidate.target;
    const saysLittle = written.isWorking || (own.length > 0 && (isAside || trialOf(candidate)?.isConstant));
    const trial = saysLittle ? undefined : rightFor(candidate, reach);
    if (trial) return trial;
  }
  return undefined;
}

function verdictOn(candidates: Candidates, offer: Offer, reach: Reach): Verdict {
  const { own, posed } = candidates;
  // A line of working may agree with a wrong answer, so it counts only where nothing is posed.
  const precedes = ({ target, claims }: Candidate) =>
    target.equation.span.start < claims[0].span.start && !target.parameters.some((name) => /^[cC]_\d$/.test(name));
  const counted = own.some(({ target }) => !target.isAside)
    ? own.filter(({ target }) => !target.isAside)
    : own.filter(precedes);
  const right = counted.flatMap((candidate) => rightFor(candidate, reach) ?? []);
  const [best] = right.toSorted((a, b) => b.target.order - a.target.order);
  if (best)
    return judgeSatisfying(
      best,
      right.map(({ target }) => target),
      offer,
      reach,
    );

  const [ofPart] = own.flatMap((candidate) => {
    const part = candidate.role === 'particular' ? undefined : homogeneousPart(candidate.target);
    return (part && part !== candidate.target && rightFor(candidate, reach, part)) || [];
  });
  const isPartMeant =
    offer.isOfHomogeneous || ofPart?.candidate.role === 'homogeneous' || ofPart?.candidate.role === 'part';
  if (ofPart && isPartMeant) return judgeSatisfying(ofPart, [ofPart.target], offer, reach);
  const other = rightForOther(candidates, reach);
  if (other && !candidates.isSetApart) {
    const verdict = judgeSatisfying(other, [], offer, reach);
    if (verdict.status !== 'verified' && posed.length === 0) return verdict;
    // The conditions of an equation further away may withhold a tick, but are no ground for a warning.
    if (verdict.status === 'verified')
      return verdict.conditions || judgeSatisfying(other, [other.target], offer, reach).status === 'verified'
        ? verdict
        : unchecked('conditions');
  }

  const trials = (reach.refersAway ? [] : own).flatMap((candidate) => against(candidate, own, offer, reach) ?? []);
  if (other) return judgeMisplaced(offer.isWithheld ? [] : trials, { offer, reach, posed });
  if (own.length === 0 && reach.own.some((written) => obstacleIn(written) === 'limit')) return unchecked('limit');
  if (trials.length === 0) return unchecked(own.length > 0 && !own.some(trialOf) ? 'unreadable' : 'orphan');
  if (offer.isWithheld) return unchecked('withheld');
  const isCalledWhole = offer.isFinal && offer.isGeneral && ofPart?.candidate.role === 'solution';
  if (ofPart && ofPart.constants.length > 0 && !isCalledWhole) return unchecked('homogeneous');
  const verdict = judgeFailing(trials, { offer, reach, posed });
  return ofPart && verdict.status === 'unchecked' ? unchecked('homogeneous') : verdict;
}

/** Whether it has the look of an answer. Another name or none needs words that make it one, and so does a plain value. */
function looksLikeAnswer(
  { claims: [claim], role, form, trees, variable, target }: Candidate,
  offer: Offer,
  reach: Reach,
): boolean {
  const { sentence, lead, block } = reach.context;
  const isBare = claim.chain.length === 1 && !claim.inSet;
  const follows = lead.has('solution') || lead.isOnly('is', 'obtains');
  const isPresented =
    (follows && lead.endsWith('is', 'obtains', 'solution', 'function')) || (block.role === 'row' && lead.length === 0);
  if (isBare && !(offer.isCalledSolution && isPresented)) return false;
  // In “where b is …”, it is the value of that letter.
  const [subject] = isBare && lead.isOnly('is') ? reach.context.before(1) : [];
  const isOther = (line: Line) =>
    line.survey.letters.length === 1 &&
    line.survey.letters.every((letter) => roleOf(letter, target.equation.unknowns[0]) === 'alias');
  if (subject && linesOf(subject).every(isOther) && !reach.outline.contextOf(subject).lead.has('solution'))
    return false;
  if (role === 'alias' && !isBare && !(claim.inSet ? offer.isCalledSolution : offer.isIntroducedAsSolution))
    return false;
  // The words before a display are about the unknown, if it has a line for that.
  const isOwnName = ({ name }: Claim) => !!name && roleOf(name, target.equation.unknowns[0]) !== 'alias';
  if (role === 'alias' && claimsIn(claim.formula).some(isOwnName)) return false;
  const isValue =
    trees.length > 0 && form !== 'implicit' && !trees.flatMap(lettersIn).some(({ name }) => name === variable.name);
  const isSoleAnswer =
    !!reach.question &&
    !holds(reach.question, claim.span.start) &&
    sentence.formulas.length === 1 &&
    sentence.words.length < 3;
  if (
    isValue &&
    !(role === 'particular' && claim.name?.subscript) &&
    !(offer.isCalledSolution && (lead.endsWith('is', 'solution') || (!!claim.argument && lead.has('solution')))) &&
    !isSoleAnswer
  )
    return false;
  return !isValueAtPoint(claim.line, claim.name?.name ?? '', variable, new Surroundings(reach.outline, claim.formula));
}

/** Undefined for a formula that does not look like an answer to any equation nearby. */
export function judge(claim: Claim, reach: Reach): Judged | undefined {
  const candidates = new Candidates(claim, reach);
  const { own, line } = candidates;
  const first =
    line === 'later'
      ? undefined
      : (own.findLast(({ claims }) => claims.length > 1) ?? own.at(-1) ?? candidates.others[0]);
  if (!first) {
    const varies = claim.line.survey.letters.slice(1).some(isVariableName);
    return line === 'incomplete' && varies ? { claims: [claim], verdict: unchecked('incomplete') } : undefined;
  }
  const { claims } = first;
  const offer = offerOf(first, reach);
  if (!looksLikeAnswer(first, offer, reach)) return undefined;
  if (isIgnored(claim.formula)) return { claims, verdict: unchecked('ignored') };
  const verdict = guard(claim.span, () => {
    const found = verdictOn(candidates, offer, reach);
    if (found.status !== 'wrong') return found;
    if (mayAnswerLater(found, reach)) return unchecked('later');
    const doubt = isVariant(found, reach) ? 'variant' : doubtAboutData(found, reach);
    return doubt ? unchecked(doubt) : found;
  });
  if (isRefusal(verdict)) return { claims, verdict: unchecked('unreadable') };
  if (verdict.status !== 'unchecked') return { claims: verdict.trial.candidate.claims, verdict };
  // Most relations between x and y are no answers, and need no word of why they were left alone.
  const isRelation =
    first.form === 'implicit' &&
    !offer.isCalledSolution &&
    !claim.line.survey.letters.some(({ name }) => isConstantName(name));
  return isRelation ? undefined : { claims, verdict };
}
