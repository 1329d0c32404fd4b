import { concatMap } from '../algebra/collections';
import type { Landmark } from '../document/model';
import { countLeading } from '../document/text';
import type { Span } from '../latex/span';

/** A `box` is an environment or an admonition of no known kind, and `choices` are the options of a question. */
export type Role =
  | 'document'
  | 'section'
  | 'frame'
  | 'exercise'
  | 'example'
  | 'theorem'
  | 'solution'
  | 'proof'
  | 'remark'
  | 'box'
  | 'list'
  | 'choices'
  | 'item'
  | 'table'
  | 'row';

/** A part of a document, with its title and all the parts inside it. */
export interface Block {
  readonly role: Role;
  readonly start: number;
  end: number;
  readonly parent?: Block;
  readonly children: Block[];
  /** The markup that opens it. Absent for the document, and for a list that only its items show. */
  readonly landmark?: Landmark;
  /** An item's place in its list, from 1: by its letter, if it has one. */
  readonly ordinal?: number;
  /** For a solution, or an item of a list of answers: what it answers. That may be a block that holds it. */
  question?: Block;
}

/** The block and those that hold it, the innermost first. */
export function lineageOf(block: Block): Block[] {
  const lineage: Block[] = [];
  for (let each: Block | undefined = block; each; each = each.parent) lineage.push(each);
  return lineage;
}

export function holds({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset < end;
}

/** The innermost block at an offset. */
export function blockAt(block: Block, offset: number): Block {
  const count = countLeading(block.children, ({ start }) => start <= offset);
  const child = count > 0 ? block.children[count - 1] : undefined;
  return child && offset < child.end ? blockAt(child, offset) : block;
}

export function previousSibling({ parent, start }: Block): Block | undefined {
  return parent?.children[countLeading(parent.children, (other) => other.start < start) - 1];
}

/** All the blocks inside one, in order. */
export function blocksIn({ children }: Block): Block[] {
  return concatMap(children, (child) => [child, ...blocksIn(child)]);
}
