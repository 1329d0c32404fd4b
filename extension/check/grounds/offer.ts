// How the text puts a claim forward.
import { concatMap } from '../../algebra/collections';
import type { Formula } from '../../document/model';
import { formulasIn } from '../../document/read';
import { equationsIn, type Written } from '../../equation/find';
import { isRefusal } from '../../latex/refusal';
import { letterOf, nodesIn } from '../../latex/tree';
import { holds, lineageOf } from '../../outline/block';
import type { Context } from '../../outline/context';
import type { Meaning } from '../../outline/lexicon/table';
import type { Words } from '../../outline/words';
import type { Candidate } from '../answers/candidate';
import { claimsIn, lastOf, type Claim } from '../answers/claims';
import { isWithheld, leadIn } from './doubt';
import { isConstantName } from '../answers/names';
import { Reach } from '../reach';
import { targetOf, type Target } from '../trials/targets';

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
  /** Nor does its sentence give it another. */
  readonly isAlone: boolean;
}

export const isHomogeneousIn = (words: Words) =>
  words.count('homogeneous') > words.count('inhomogeneous') ||
  (words.has('homogeneous') && !words.has('inhomogeneous'));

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

/** Running text goes on to other problems: those that it sets out to solve, or poses with conditions. */
function formulasOfProblem({ span }: Claim, { formulas, outline }: Reach): readonly Formula[] {
  const posesAnother = (formula: Formula) =>
    formula.span.start > span.end &&
    equationsIn(outline, formula).some((written) => {
      const target = targetOf(written);
      if (!target || target.isAside) return false;
      const { conditions } = target.equation;
      return (!isRefusal(conditions) && conditions.length > 0) || outline.contextOf(formula).opening.opensWith('solve');
    });
  const next = formulas.findIndex(posesAnother);
  return next < 0 ? formulas : formulas.slice(0, next);
}

/** A wordless item is what the sentence before its list calls it, and the last cell of a row what its column's head does. */
function headingOf(context: Context): Words | undefined {
  const { block, passage, formula } = context;
  if (block.role === 'item' && passage.wordsIn(block.start, block.end).length < 2 && !block.question)
    return leadIn(context)?.words;
  const head =
    block.role === 'row'
      ? block.parent?.children.find(({ start, end }) => passage.wordsIn(start, end).length > 0)
      : undefined;
  const isLast = head && head !== block && formulasIn(passage.formulas, block).at(-1) === formula;
  return isLast ? passage.wordsIn(head.start, head.end).last(2) : undefined;
}

/** The words of the item that it answers, which say what is asked for. */
function wordsOfQuestion({ question, outline, context }: Reach): Words | undefined {
  if (question?.role !== 'item') return undefined;
  const end = question.children.find(({ role }) => role === 'list' || role === 'solution')?.start ?? question.end;
  return holds({ start: question.start, end }, context.formula.span.start)
    ? undefined
    : outline.passageAt(question.start).wordsIn(question.start, end);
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
  const heading = headingOf(context);
  const own = heading?.has('solution') ? heading : since.has('solution') ? since : before;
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
  // A solution may give its answer first, and the working after it.
  const isStatedFirst =
    block.role === 'solution' &&
    !previous &&
    sentence.formulas.some((formula) => formula === formulasIn(passage.formulas, block)[0]) &&
    own.has('solution') &&
    own.has('conditions', 'general') &&
    !isHomogeneousIn(own) &&
    context.lead.endsWith('is');
  const asked = wordsOfQuestion(reach);
  return {
    isWithheld: isWithheld(claim, reach, before, after) || !!asked?.has('altered', 'approximate'),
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
    isOneOfMany:
      says('someSolution') || (!!asked?.has('someSolution') && !asked.has('conditions', 'satisfying', 'general')),
    isFinal: isStatedFirst || !concatMap(formulasOfProblem(claim, reach), claimsIn).some(isAgain),
    isAlone: !previous,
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
  if (passage.wordsIn(sentence.span.start, sentence.span.end).has('approximate', 'series')) return false;
  const isNext = passage === context.passage && sentence.index + 1 === context.sentence.index;
  const answer = lineageOf(context.block).findLast((block) => block.question);
  const asked = answer ? posed.filter(({ line }) => line.span.start < answer.start) : posed;
  return (
    isOnly(asked) &&
    (!!question || isNext || (passage === context.passage && outline.contextOf(written.formula).opening.has('solve')))
  );
}
