// The problems that an exercise poses, and the place that it keeps for their solution.
import { isIgnored } from '../../equation/directive';
import { type Sentence } from '../../outline/passage';
import { concatMap, groupBy } from '../../algebra/collections';
import { oncePerObject } from '../../algebra/once-per-object';
import { type Formula, type Landmark } from '../../document/model';
import { formulasIn } from '../../document/read';
import type { Span } from '../../latex/span';
import { blockAt, blocksIn, holds, lineageOf, previousSibling, type Block, type Role } from '../../outline/block';
import type { Outline } from '../../outline/outline';
import type { Finding } from '../../problem/find';
import type { OpenDocument } from '../document';

/** A solution, or an item of a list of answers, that has no smaller one in it. */
export type Slot = Block & { readonly question: Block; readonly landmark: Landmark };

const RUNNING: ReadonlySet<Role> = new Set(['document', 'section']);
const POSING: ReadonlySet<Role> = new Set(['exercise', 'example', 'item', 'row']);
const ASIDE: ReadonlySet<Role> = new Set(['solution', 'proof', 'remark', 'choices']);

export const isRunning = ({ role }: Block) => RUNNING.has(role);
export const isPosing = ({ role }: Block) => POSING.has(role);
const isAside = (block: Block) => ASIDE.has(block.role) || !!block.question;

export const isHint = ({ words }: Sentence) => words.opensWith('remark');

export const slotsOf = oncePerObject((outline: Outline): readonly Slot[] =>
  blocksIn(outline.root).filter(
    (block): block is Slot => !!block.question && !!block.landmark && !blocksIn(block).some((inner) => inner.question),
  ),
);

const slotsByQuestion = oncePerObject(
  (outline: Outline) =>
    new Map(
      groupBy(slotsOf(outline), ({ question }) => `${question.start}-${question.end}`).map((all) => [
        all[0].question,
        all,
      ]),
    ),
);

/** The blocks that hold an offset, from the innermost up to one that is left out. */
function blocksBelow(top: Block, offset: number): Block[] {
  const lineage = lineageOf(blockAt(top, offset));
  return lineage.slice(0, lineage.indexOf(top));
}

export function posedBy(open: OpenDocument, formulas: readonly Formula[]): Finding[] {
  return concatMap(formulas, (formula) => open.findingsIn(formula)).filter(({ quiet, repeats }) => !quiet && !repeats);
}

/** The formulas of a block that are in no solution, hint or list of choices. */
function statedIn({ document, outline }: OpenDocument, block: Block, within: Span = block): Formula[] {
  return formulasIn(document.formulas, within).filter(
    (formula) => !blocksBelow(block, formula.span.start).some(isAside) && !isHint(outline.contextOf(formula).sentence),
  );
}

/** A part of an exercise that poses no problem has those of the text that leads up to the parts. */
export function problemsOf(open: OpenDocument, block: Block): Finding[] {
  const stated = statedIn(open, block);
  const posed = posedBy(open, stated);
  // In an exercise, an equation that would not be offered elsewhere may be the one that is asked about.
  const isLast = posed.length === 0 && block.role === 'exercise';
  const own = isLast
    ? concatMap(stated, (formula) => (isIgnored(formula) ? [] : open.findingsIn(formula)))
        .filter(({ equation, repeats }) => equation && !repeats)
        .slice(0, 1)
    : posed;
  if (own.length > 0 || block.role !== 'item') return own;
  for (const outer of lineageOf(block).slice(1)) {
    if (isRunning(outer)) break;
    const stem = statedIn(open, outer, { start: outer.start, end: block.start }).filter(
      ({ span }) => !blocksBelow(outer, span.start).some(isPosing),
    );
    const found = posedBy(open, stem);
    if (found.length > 0 || outer.role === 'exercise' || outer.role === 'example') return found;
  }
  return [];
}

/** A solution with no exercise of its own answers the last paragraph or list before it. */
function problemsBefore(open: OpenDocument, slot: Slot): Finding[] {
  const { question } = slot;
  const previous = previousSibling(slot);
  const passage = open.outline.passageAt(slot.start);
  const from = Math.max(passage.span.start, previous?.role === 'list' ? previous.start : (previous?.end ?? 0));
  const all = posedBy(open, statedIn(open, question, { start: from, end: slot.start }));
  const last = all.at(-1);
  if (!last || previous?.role === 'list') return all;
  const paragraphOf = ({ formula }: Finding) =>
    passage.paragraphAt(passage.sentenceAt(formula.span.start).span.end - 1);
  const isNear = passage.paragraphAt(slot.start) - paragraphOf(last) <= 3;
  return isNear ? all.filter((each) => paragraphOf(each) === paragraphOf(last)) : [];
}

/** The problems that a slot is there to answer, less those of parts that have slots of their own. */
export function problemsFor(open: OpenDocument, slot: Slot): Finding[] {
  const { question } = slot;
  if (isRunning(question) && holds(question, slot.start)) return problemsBefore(open, slot);
  const slots = slotsByQuestion(open.outline);
  return problemsOf(open, question).filter(
    ({ span }) => !holds(question, span.start) || !blocksBelow(question, span.start).some((inner) => slots.has(inner)),
  );
}

export function slotAt({ outline }: OpenDocument, offset: number): Slot | undefined {
  // A box ends where its closing markup starts, and the cursor may be just there.
  return slotsOf(outline).findLast(({ start, end }) => start <= offset && offset <= end);
}

/** The slots that answer a problem: those of its own exercise, and those of the parts that go on from it. */
export function slotsFor(open: OpenDocument, { formula, span }: Finding): Slot[] {
  const lineage = lineageOf(blockAt(open.outline.root, span.start));
  const owner = lineage.find(isPosing);
  const isNear = ({ question, start }: Slot) =>
    start > span.start &&
    (isRunning(question) && holds(question, start)
      ? open.outline.passageAt(start) === open.outline.passageAt(span.start)
      : lineage.includes(question) || (!!owner && holds(owner, question.start)));
  return slotsOf(open.outline).filter(
    (slot) => isNear(slot) && problemsFor(open, slot).some((other) => other.formula === formula),
  );
}

/** The items of a slot's exercise that go on from an equation before them, and have no slot of their own. */
export function followUpsIn(open: OpenDocument, slot: Slot, { span }: Finding): Block[] {
  const owner = lineageOf(blockAt(open.outline.root, span.start)).find(isPosing);
  const slots = slotsByQuestion(open.outline);
  return (owner && holds(slot.question, owner.start) ? blocksIn(owner) : []).filter(
    (item) =>
      item.role === 'item' &&
      item.start > span.start &&
      !slots.has(item) &&
      !blocksBelow(slot.question, item.start).some(isAside) &&
      !blocksIn(item).some(({ role }) => role === 'item') &&
      posedBy(open, statedIn(open, item)).length === 0,
  );
}
