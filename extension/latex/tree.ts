import type { Span } from './span';
import type { Unit } from './units';

/** A letter with its subscript and decorations. */
export interface Letter {
  /** Plain, as in `omega_0` or `xhat`. Letters with the same name are the same. */
  readonly name: string;
  readonly latex: string;
  /** The name without its subscript. */
  readonly stem: string;
  readonly subscript?: string;
  readonly upright?: boolean;
}

export type Notation = 'prime' | 'order' | 'dot' | 'leibniz';

/** How a factor follows the one before: at once, after a space, or after a sign of multiplication. */
export type Joint = 'tight' | 'space' | 'dot';

export interface Factor {
  readonly node: Node;
  readonly joint: Joint;
}

/** The unit of a number, with the digits as they were typed. A unit that follows no plain number stands alone, on a 1. */
export interface Measure {
  readonly typed: string;
  readonly unit: Unit;
  readonly isAlone: boolean;
}

type Shape =
  /** `digits` has a point for its decimal mark. With a `symbol`, the number is left open under that name, to try others. */
  | { readonly kind: 'number'; readonly digits: string; readonly symbol?: string; readonly measure?: Measure }
  | { readonly kind: 'letter'; readonly letter: Letter }
  | { readonly kind: 'sum'; readonly terms: readonly { readonly negative: boolean; readonly node: Node }[] }
  | { readonly kind: 'product'; readonly factors: readonly Factor[] }
  | { readonly kind: 'fraction'; readonly top: Node; readonly bottom: Node; readonly slash: boolean }
  | { readonly kind: 'power'; readonly base: Node; readonly exponent: Node }
  | { readonly kind: 'root'; readonly radicand: Node; readonly degree?: Node }
  /** Visible brackets. Several items are separated by commas. */
  | { readonly kind: 'group'; readonly items: readonly [Node, ...Node[]] }
  /** Without brackets, `argument` is a product of all that might belong to the function. */
  | {
      readonly kind: 'call';
      readonly name: string;
      readonly argument: Node;
      readonly bracketed: boolean;
      readonly power?: Node;
    }
  /** Without an operand it is an operator. */
  | {
      readonly kind: 'derivative';
      readonly operand?: Node;
      readonly order: number;
      readonly notation: Notation;
      readonly variable?: Letter;
    }
  /** A function of unknown form at an argument, such as f(x). The parser gives a product, which `resolve` turns into this. */
  | { readonly kind: 'apply'; readonly letter: Letter; readonly order: number; readonly argument: Node }
  | { readonly kind: 'matrix'; readonly rows: readonly (readonly Node[])[] }
  /** A piece without a range holds otherwise. */
  | { readonly kind: 'cases'; readonly pieces: readonly { readonly value: Node; readonly range?: Chain }[] }
  /** `operand|_{x=point}`, or y(0) once resolved. */
  | { readonly kind: 'at'; readonly operand: Node; readonly point: Node };

export type Node = Shape & { readonly span: Span };
export type NodeOf<K extends Node['kind']> = Extract<Node, { kind: K }>;

/** Members with a relation between each two: one of `= ≈ ≠ < > ≤ ≥ ∈`. */
export interface Chain {
  readonly members: readonly Node[];
  readonly relations: readonly string[];
}

export function children(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'number':
    case 'letter':
      return [];
    case 'sum':
      return node.terms.map((term) => term.node);
    case 'product':
      return node.factors.map((factor) => factor.node);
    case 'fraction':
      return [node.top, node.bottom];
    case 'power':
      return [node.base, node.exponent];
    case 'root':
      return node.degree ? [node.radicand, node.degree] : [node.radicand];
    case 'group':
      return node.items;
    case 'call':
      return node.power ? [node.argument, node.power] : [node.argument];
    case 'derivative':
      return node.operand ? [node.operand] : [];
    case 'apply':
      return [node.argument];
    case 'matrix':
      return node.rows.flat();
    case 'cases':
      return node.pieces.flatMap(({ value, range }) => [value, ...(range?.members ?? [])]);
    case 'at':
      return [node.operand, node.point];
  }
}

/** Whether a node or one below it passes a test. They are tried in reading order, until one does. */
export function someNode(node: Node, test: (part: Node) => boolean): boolean {
  if (test(node)) return true;
  switch (node.kind) {
    case 'number':
    case 'letter':
      return false;
    case 'sum':
      return node.terms.some((term) => someNode(term.node, test));
    case 'product':
      return node.factors.some((factor) => someNode(factor.node, test));
    default:
      return children(node).some((child) => someNode(child, test));
  }
}

export function someLetter(node: Node, test: (letter: Letter) => boolean): boolean {
  return someNode(node, (part) => part.kind === 'letter' && test(part.letter));
}

function collect(node: Node, found: Node[]): void {
  found.push(node);
  const { kind } = node;
  if (kind === 'number' || kind === 'letter') return;
  if (kind === 'sum') for (const term of node.terms) collect(term.node, found);
  else if (kind === 'product') for (const factor of node.factors) collect(factor.node, found);
  else for (const child of children(node)) collect(child, found);
}

/** These nodes and all below them, in reading order. */
export function nodesIn(nodes: readonly Node[]): Node[] {
  const found: Node[] = [];
  for (const node of nodes) collect(node, found);
  return found;
}

export function descendants(node: Node): Node[] {
  const found: Node[] = [];
  collect(node, found);
  return found;
}

export function lettersAmong(nodes: readonly Node[]): Letter[] {
  const letters: Letter[] = [];
  for (const node of nodes) if (node.kind === 'letter') letters.push(node.letter);
  return letters;
}

export function lettersIn(node: Node): Letter[] {
  return lettersAmong(descendants(node));
}

export function letterOf(node: Node | undefined): Letter | undefined {
  return node?.kind === 'letter' ? node.letter : undefined;
}

export function product(factors: readonly Factor[]): Node {
  const first = factors[0];
  if (first && factors.length === 1) return first.node;
  const span = {
    start: first?.node.span.start ?? 0,
    end: factors.reduce((end, { node }) => Math.max(end, node.span.end), -Infinity),
  };
  return { kind: 'product', factors, span };
}

export function plainLetter(name: string): Letter {
  return { name, latex: name, stem: name };
}

/** The node with each child replaced. */
export function mapChildren(node: Node, change: (child: Node) => Node): Node {
  switch (node.kind) {
    case 'number':
    case 'letter':
      return node;
    case 'sum':
      return {
        kind: 'sum',
        terms: node.terms.map(({ negative, node: term }) => ({ negative, node: change(term) })),
        span: node.span,
      };
    case 'product':
      return {
        kind: 'product',
        factors: node.factors.map(({ node: item, joint }) => ({ node: change(item), joint })),
        span: node.span,
      };
    case 'fraction':
      return { ...node, top: change(node.top), bottom: change(node.bottom) };
    case 'power':
      return { kind: 'power', base: change(node.base), exponent: change(node.exponent), span: node.span };
    case 'root':
      return { ...node, radicand: change(node.radicand), degree: node.degree && change(node.degree) };
    case 'group':
      return { kind: 'group', items: node.items.map((item) => change(item)) as [Node, ...Node[]], span: node.span };
    case 'call':
      return { ...node, argument: change(node.argument), power: node.power && change(node.power) };
    case 'derivative':
      return { ...node, operand: node.operand && change(node.operand) };
    case 'apply':
      return { ...node, argument: change(node.argument) };
    case 'matrix':
      return { ...node, rows: node.rows.map((row) => row.map(change)) };
    case 'cases':
      return {
        ...node,
        pieces: node.pieces.map(({ value, range }) => ({
          value: change(value),
          range: range && { ...range, members: range.members.map(change) },
        })),
      };
    case 'at':
      return { ...node, operand: change(node.operand), point: change(node.point) };
  }
}

/** What stands inside any brackets round the node. */
export function unwrap(node: Node): Node {
  return node.kind === 'group' && node.items.length === 1 ? unwrap(node.items[0]) : node;
}

/** The terms of a sum, without their signs. Anything else is one term. */
export function summandsOf(node: Node): readonly Node[] {
  return node.kind === 'sum' ? children(node) : [node];
}

export function factorsOf(node: Node): readonly Factor[] {
  return node.kind === 'product' ? node.factors : [{ node, joint: 'dot' }];
}
