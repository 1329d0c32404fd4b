// How the text puts a claim forward.
import { concatMap } from '../algebra/collections';
import type { Written } from '../equation/find';
import { letterOf, nodesIn } from '../latex/tree';
import { lineageOf } from '../outline/block';
import type { Context } from '../outline/context';
import type { Meaning } from '../outline/lexicon/table';
import type { Sentence } from '../outline/passage';
import type { Words } from '../outline/words';
import type { Candidate } from './candidate';
import { claimsIn, lastOf, type Claim } from './claims';
import { isConstantName } from './names';
import { Reach } from './reach';
import type { Target } from './targets';

export interface Offer {
  /** It is a guess, a question, an approximation or a counterexample, and so may be wrong on purpose. */
  readonly isWithheld: boolean;
  /** Its sentence calls it a solution. */
  readonly isCalledSolution: boolean;
  /** The words next to it do, so that no other formula of the sentence can be meant. */
  readonly isIntroducedAsSolution: boolean;
  /** It is the result of some working, or stands in an example or a solution. */
  readonly isConcluded: boolean;
  readonly isGeneral: boolean;
  readonly isOfHomogeneous: boolean;
  /** It is called one solution among many. */
  readonly isOneOfMany: boolean;
  /** Its problem does not go on to give its function another value. */
  readonly isFinal: boolean;
}

export const isHomogeneousIn = (words: Words) =>
  words.count('homogeneous') > words.count('inhomogeneous') ||
  (words.has('homogeneous') && !words.has('inhomogeneous'));

/** The sentence that leads up to the list that a formula is in, or else the one before its own. */
function leadIn({ block, passage, sentence }: Context): Sentence | undefined {
  const list = block.role === 'item' && !block.question ? block.parent : undefined;
  return list && list.start > passage.span.start
    ? passage.sentenceAt(list.start - 1)
    : passage.sentence(sentence.index - 1);
}

function isWithheld(claim: Claim, context: Context, before: Words, after: Words): boolean {
  const { sentence, block, passage } = context;
  const clause = before.since('obtains');
  const [lead, next] = [leadIn(context), passage.sentence(sentence.index + 1)?.words];
  const inSolution = lineageOf(block).some(({ role }) => role === 'solution');
  const isOption =
    !inSolution &&
    !!lead &&
    (block.role === 'item' || before.length < 2) &&
    lead.words.has('tentative') &&
    (lead.isQuestion || block.role === 'item');
  return (
    sentence.isQuestion ||
    isOption ||
    lineageOf(block).some(({ role }) => role === 'choices') ||
    claim.chain.some(({ sign }) => sign?.text === '\\approx' || sign?.text === '\\simeq') ||
    // A doubt does not reach past the words that then present a solution, unless those follow it at once.
    clause.last(clause.has('solution') ? 7 : 25).has('tentative', 'denied') ||
    before.has('approximate', 'altered') ||
    after.first(12).has('denied', 'approximate') ||
    (!!next && next.opensWith('however') && next.first(7).has('denied'))
  );
}

/** Its numbers and letters, which are the same for the same answer in another order. */
function leavesOf(claim: Claim): string {
  const nodes = nodesIn([lastOf(claim).tree ?? []].flat());
  return nodes
    .flatMap((node) => (node.kind === 'number' ? node.digits : (letterOf(node)?.name ?? [])))
    .sort()
    .join();
}

/** The place where the problem first gives this answer, if it is repeated here. */
export function firstStated(claim: Claim, reach: Reach): Reach {
  const first = concatMap(reach.formulas, claimsIn).find(
    (other) => other.name?.name === claim.name?.name && leavesOf(other) === leavesOf(claim),
  );
  return first && first.formula !== claim.formula && first.span.start < claim.span.start
    ? new Reach(reach.outline, first.formula)
    : reach;
}

export function offerOf({ claims }: Candidate, reach: Reach): Offer {
  const [claim] = claims;
  const { context } = reach;
  const { passage, sentence, block } = context;
  const end = Math.max(...claims.map(({ span }) => span.end));
  const [before, after] = [
    passage.wordsIn(sentence.span.start, claim.span.start),
    passage.wordsIn(end, sentence.span.end),
  ];
  // Of a long sentence, only the words since the last such claim are about this one.
  const isLike = (other: Claim) =>
    other.chain.length > 1 && other.name?.stem === claim.name?.stem && !claims.includes(other);
  const previous = sentence.formulas
    .flatMap(claimsIn)
    .findLast((other) => isLike(other) && other.span.end <= claim.span.start);
  const since = previous ? passage.wordsIn(previous.span.end, claim.span.start) : before;
  const own = since.has('solution') ? since : before;
  const predicate = after.clause().first(8);
  const says = (...meanings: Meaning[]) =>
    own.has(...meanings) || (predicate.has('solution') && predicate.has(...meanings));
  // The solution that the conditions pick does not take the place of the general one.
  const hasConstant = (other: Claim) => other.line.survey.letters.some(({ name }) => isConstantName(name));
  const isAgain = (other: Claim) =>
    other.span.start > end &&
    !!other.name &&
    other.name.name === claim.name?.name &&
    /[a-z]/i.test(leavesOf(other)) &&
    leavesOf(other) !== leavesOf(claim) &&
    (hasConstant(other) || !hasConstant(claim));
  const isPredicated = predicate.opensWith('is', 'solution', 'satisfying') || predicate.past('and').opensWith('is');
  return {
    isWithheld: isWithheld(claim, context, before, after),
    isCalledSolution: says('solution') || predicate.opensWith('satisfying'),
    isIntroducedAsSolution:
      context.lead.last(8).has('solution') ||
      (own.has('solution') && context.lead.endsWith('is', 'obtains')) ||
      (isPredicated && predicate.has('solution', 'satisfying')),
    isConcluded:
      before.has('obtains') ||
      claim.line.lead === 'implication' ||
      lineageOf(block).some(({ role, question }) => role === 'solution' || role === 'example' || question),
    isGeneral: says('general'),
    isOfHomogeneous: isHomogeneousIn(own) || (predicate.has('solution') && isHomogeneousIn(predicate)),
    isOneOfMany: says('someSolution'),
    isFinal: !concatMap(reach.formulas, claimsIn).some(isAgain),
  };
}

/** Whether the outline ties a claim to just this equation: by its sentence, by a label, or as the answer to its exercise. */
export function isTiedTo({ written }: Target, posed: readonly Written[], reach: Reach): boolean {
  const { context, question, referred, outline } = reach;
  const isOnly = (all: readonly Written[]) => all.length === 1 && all[0]?.line === written.line;
  if (referred.length > 0) return isOnly(referred);
  const inSentence = posed.filter(({ formula }) => context.sentence.formulas.includes(formula));
  if (inSentence.length > 0) return isOnly(inSentence);
  const { sentence, passage } = outline.contextOf(written.formula);
  if (passage.wordsIn(sentence.span.start, sentence.span.end).has('approximate')) return false;
  const isNext = passage === context.passage && sentence.index + 1 === context.sentence.index;
  const answer = lineageOf(context.block).findLast((block) => block.question);
  const asked = answer ? posed.filter(({ line }) => line.span.start < answer.start) : posed;
  return (
    isOnly(asked) &&
    (!!question || isNext || (passage === context.passage && outline.contextOf(written.formula).opening.has('solve')))
  );
}
