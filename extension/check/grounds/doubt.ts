// Signs that a claim may be wrong on purpose: it is a guess, a question, an option or a counterexample.
import { equationsIn } from '../../equation/find';
import { linesOf } from '../../equation/line';
import { isE } from '../../equation/scope';
import type { Node } from '../../latex/tree';
import type { Formula } from '../../document/model';
import { formulasIn } from '../../document/read';
import { lineageOf } from '../../outline/block';
import type { Context } from '../../outline/context';
import type { Sentence } from '../../outline/passage';
import type { Words } from '../../outline/words';
import { claimsIn, type Claim } from '../answers/claims';
import type { Reach } from '../reach';

/** The sentence that leads up to the list that a formula is in, or else the one before its own. */
export function leadIn({ block, passage, sentence }: Context): Sentence | undefined {
  const list = block.role === 'item' && !block.question ? block.parent : undefined;
  return list && list.start > passage.span.start
    ? passage.sentenceAt(list.start - 1)
    : passage.sentence(sentence.index - 1);
}

/** “For y = …” or “If y = …” opens a sentence that works out what would follow for y. */
function isOnTrial({ line }: Claim, { context, outline }: Reach): boolean {
  const [first] = context.sentence.formulas;
  const name = first && claimsIn(first)[0]?.name;
  if (!name || line.survey.letters[0]?.name !== name.name) return false;
  const { opening, closing } = outline.contextOf(first);
  const own = opening.past('answer');
  return (
    own.length === 1 &&
    own.has('connective') &&
    !own.has('obtains', 'and', 'or', 'therefore') &&
    !closing.has('solution')
  );
}

/** (A), B. or c), in the text or in the formula. */
const OPTION = /(?:^|[\s(（{~$])[A-Ea-e][).．）、](?:[\s~}$*]|\\[a-z]*quad|\\[ ,;(])*$/;

/** Formulas that stand side by side, under letters or as wordless items, where no solution has begun. */
function isAmongOptions({ span }: Claim, { context, outline }: Reach): boolean {
  const { block, passage, formula } = context;
  if (lineageOf(block).some(({ role, question }) => role === 'solution' || question)) return false;
  const isLabelled = (start: number) => OPTION.test(outline.document.text.slice(Math.max(0, start - 24), start));
  const neighbours: Formula[] = [...context.before(1), ...context.after(1)];
  if (isLabelled(span.start))
    return span.start - formula.body.start > 2 || neighbours.some((other) => isLabelled(other.span.start));
  const items = block.role === 'item' ? (block.parent?.children ?? []) : [];
  return (
    items.length > 2 &&
    items.length < 7 &&
    items.every(
      (item) => formulasIn(passage.formulas, item).length === 1 && passage.wordsIn(item.start, item.end).length < 2,
    )
  );
}

/** The first terms of a series are powers, or else waves with no constant left open. */
function mayBeTruncated({ line: { survey } }: Claim): boolean {
  const isFunction = (node: Node) =>
    (node.kind === 'call' && node.name !== 'factorial') || (node.kind === 'power' && isE(node.base));
  const hasPowers = survey.nodes.some((node) => node.kind === 'power' && node.exponent.kind === 'number');
  const constants = new Set(
    survey.letters.filter(({ subscript }) => /^\d$/.test(subscript ?? '')).map(({ name }) => name),
  );
  return hasPowers || constants.size < 2 || !survey.nodes.some(isFunction);
}

/** A display that holds a whole worked example has its own prose, of which only that since its last “therefore” counts. */
function wordsBefore({ formula, line }: Claim, { passage, opening }: Context, all: Words): Words {
  const step = linesOf(formula).findLast(({ lead, span }) => lead === 'implication' && span.start <= line.span.start);
  const previous = step && linesOf(formula).findLast(({ span }) => span.end <= step.span.start);
  return previous && opening.length === 0 ? passage.wordsIn(previous.span.end, line.span.start) : all;
}

export function isWithheld(claim: Claim, reach: Reach, opening: Words, after: Words): boolean {
  const { context, outline } = reach;
  const { sentence, block, passage } = context;
  const before = wordsBefore(claim, context, opening);
  const clause = before.since('obtains');
  const [lead, next] = [leadIn(context), passage.sentence(sentence.index + 1)];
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
    isAmongOptions(claim, reach) ||
    isOnTrial(claim, reach) ||
    after.clause().first(6).has('tentative') ||
    lineageOf(block).some(({ role }) => role === 'choices') ||
    claim.chain.some(({ sign }) => sign?.text === '\\approx' || sign?.text === '\\simeq') ||
    // A doubt does not reach past the words that then present a solution, unless those follow it at once.
    clause.last(clause.has('solution') ? 7 : 25).has('tentative', 'denied') ||
    before.has('approximate', 'altered') ||
    after.first(12).has('denied', 'approximate') ||
    ((before.has('series') || after.first(12).has('series')) && mayBeTruncated(claim)) ||
    // A sentence that goes on to another equation takes nothing back.
    (!!next &&
      next.words.opensWith('however') &&
      next.words.first(7).has('denied') &&
      next.formulas.every((formula) => equationsIn(outline, formula).every(({ isWorking }) => isWorking)))
  );
}
