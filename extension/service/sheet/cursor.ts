// What a command acts on.
import { isRefusal, type Refusal } from '../../latex/refusal';
import type { Span } from '../../latex/span';
import { blockAt, lineageOf } from '../../outline/block';
import type { Finding } from '../../problem/find';
import type { OpenDocument } from '../document';
import { isPosing, posedBy, problemsFor, problemsOf, slotAt } from './exercises';

/** Those of the sentence at the cursor, or of the one that it has just left. The nearest is meant. */
function inSentence(open: OpenDocument, at: number): Finding[] {
  const { text } = open.document;
  const before = Math.max(0, at - (/\S[ \t]*$/.exec(text.slice(Math.max(0, at - 4), at))?.[0].length ?? 0));
  const [found = []] = [before, at]
    .map((offset) => posedBy(open, open.outline.passageAt(offset).sentenceAt(offset).formulas))
    .filter(({ length }) => length > 0);
  const nearest = found.findLast(({ span }) => span.start <= at) ?? found[0];
  const paragraphAt = (offset: number) => open.outline.passageAt(at).paragraphAt(offset);
  const formulas = nearest ? open.outline.contextOf(nearest.formula).sentence.formulas : [];
  return nearest && formulas.some(({ span }) => paragraphAt(span.start) === paragraphAt(at)) ? [nearest] : [];
}

function inExercise(open: OpenDocument, at: number): Finding[] {
  for (const block of lineageOf(blockAt(open.outline.root, at))) {
    const posing = block.question ?? block;
    const found = isPosing(posing) ? problemsOf(open, posing) : [];
    if (found.length > 0 || posing.role === 'exercise' || posing.role === 'example') return found;
  }
  return [];
}

/** The equation at a cursor or in a selection. Elsewhere, the problems of the sentence, the exercise or the solution there. */
export function meantAt(open: OpenDocument, selection: Span): readonly [Finding, ...Finding[]] | Refusal {
  const direct = open.findingsAt(selection);
  if (open.refused) return direct;
  const slot = slotAt(open, selection.start);
  // In a solution, a line of working stands for the problem that it belongs to.
  if (isRefusal(direct) ? direct.code !== 'no-equation' : !slot || !direct[0].quiet) return direct;
  const answered = slot ? problemsFor(open, slot) : [];
  const near = answered.length > 0 ? answered : inSentence(open, selection.start);
  const [first, ...others] = near.length > 0 ? near : inExercise(open, selection.start);
  return first ? [first, ...others] : direct;
}
