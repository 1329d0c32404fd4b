import type { Extent } from '../scan';
import { lineStart, trimBack } from '../text';
import type { Leaf } from './blocks';

/** The formulas of a math fence. MyST sets each of its paragraphs as an equation of its own. */
export function fenceExtents(text: string, { start, end, fence }: Leaf): Extent[] {
  if (!fence) return [];
  const opening = text.indexOf(fence.marker, start);
  const isMyst = fence.info.startsWith('{math}');
  const hasArgument = isMyst && fence.info !== '{math}' && text.indexOf('\n', start) + 1 === fence.contentStart;
  const first = hasArgument ? text.indexOf('}', opening) + 1 : fence.contentStart - 1;
  const last = Math.max(first, lineStart(text, end) - 1);
  const content = text.slice(first, last);
  const cuts =
    isMyst && !content.includes('\\begin') ? content.matchAll(/[^\s>](?=[ \t]*\n[ \t>]*\n[\s>]*[^\s>])/g) : [];
  const extents: Extent[] = [];
  let from = { span: opening, body: first };
  for (const { index } of cuts) {
    const cut = first + index + 1;
    extents.push({ span: { start: from.span, end: cut }, body: { start: from.body, end: cut } });
    const next = text.indexOf('\n', cut);
    from = { span: next, body: next };
  }
  return [...extents, { span: { start: from.span, end: trimBack(text, end) }, body: { start: from.body, end: last } }];
}
