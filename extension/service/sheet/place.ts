// Where what is written for a problem goes: into its solution if it has one, and else after its statement.
import { type Anchor } from '../../document/writing/anchor';
import type { Insertion, OutputBlock } from '../../document/model';
import { insertBlocks, insertSentence, textGoesOn } from '../../document/writing/placement';
import { roomOf, type Room } from '../../document/writing/room';
import { blockAt, holds, lineageOf } from '../../outline/block';
import { partLabel } from '../../outline/part-names';
import type { Finding } from '../../problem/find';
import type { OpenDocument } from '../document';
import { problemsFor, slotsFor, type Slot } from './exercises';
import { statementOf, type Statement } from './statement';

export function roomIn({ document }: OpenDocument, slot: Slot): Room {
  return roomOf(document, slot.landmark, slot.end);
}

/** How an answer in a slot says which of several problems it is for: by the label of its part, or by its equation. */
export function namingIn(
  open: OpenDocument,
  slot: Slot,
  { span, part }: Finding,
  hasParts: boolean,
): { readonly label?: string; readonly namesEquation?: boolean } {
  const problems = problemsFor(open, slot);
  const { question } = slot;
  const itemsOf = (offset: number) =>
    lineageOf(blockAt(open.outline.root, offset)).filter(
      (block) =>
        (block.role === 'item' || block.role === 'exercise') &&
        block !== question &&
        holds(question, block.start) &&
        !holds(block, slot.start),
    );
  const items = itemsOf(hasParts && part ? part.start : span.start);
  const labels = items.map(partLabel).reverse();
  const label = labels.every(Boolean) ? labels.join('') : '';
  const [own] = label ? items : [];
  const rivals = problems.filter((other) => other.span.start !== span.start && (!own || holds(own, other.span.start)));
  const isOneOfParts = hasParts && part !== question && !label;
  return { label: label || undefined, namesEquation: rivals.length > 0 || isOneOfParts };
}

/** A single sentence stays in the paragraph where that goes on, or where no new line may start. */
export function afterStatement(
  { document }: OpenDocument,
  { end, formula, isClosed, anchor }: Statement,
  blocks: readonly OutputBlock[],
): Insertion {
  const [only, other] = blocks;
  const isInline = isClosed && (formula.site?.confined ?? textGoesOn(document, anchor.offset));
  return only && 'prose' in only && !other && isInline
    ? insertSentence(document, formula, only.prose, end)
    : insertBlocks(document, formula, blocks, anchor);
}

/** For a figure. */
export function anchorFor(open: OpenDocument, finding: Finding): Anchor {
  const [slot] = slotsFor(open, finding);
  return (slot ? roomIn(open, slot) : statementOf(open, [finding, ...(finding.others ?? [])])).anchor;
}
