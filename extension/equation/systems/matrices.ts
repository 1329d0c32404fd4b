// An equation between columns is one equation for each row.
import { range } from '../../algebra/numbers/integer';
import { withSubscript } from '../../latex/letter';
import { attempt, isRefusal, refuse } from '../../latex/refusal';
import {
  children,
  descendants,
  factorsOf,
  letterOf,
  nodesIn,
  product,
  someNode,
  unwrap,
  type Factor,
  type Letter,
  type Node,
} from '../../latex/tree';
import { withLetters } from '../letters/definitions';
import { definedLetter, isAboutPoints, membersOf, type Line } from '../line';
import { definesColumn } from '../marks';
import { survey } from '../survey';

type Matrix = readonly (readonly Node[])[];

function hasMatrix(node: Node): boolean {
  return someNode(node, (item) => item.kind === 'matrix');
}

/** The tuple (x(0), y(0)) is a column too. */
function isTuple(node: Node): boolean {
  return node.kind === 'group' && node.items.length > 1;
}

function component({ stem, latex }: Letter, index: number): Letter {
  const bare = stem.replace(/(vec|under)$/, '');
  return withSubscript(
    { name: bare, stem: bare, latex: bare === stem ? latex : latex.replace(/^\\\w+\{(.*)\}$/, '$1') },
    String(index + 1),
  );
}

const isDigits = (node: Node, digits: string) => node.kind === 'number' && node.digits === digits;

/** Σ entries · operands, without the terms that a zero or a one would only clutter. */
function rowTimes(pairs: readonly (readonly [Node, Node])[], { span }: Node): Node {
  const terms = pairs.flatMap(([entry, operand]) => {
    const [only, other] = entry.kind === 'sum' ? entry.terms : [{ negative: false, node: entry }];
    const { negative, node } = only && !other ? only : { negative: false, node: grouped(entry) };
    if (isDigits(node, '0') || isDigits(operand, '0')) return [];
    const factors = isDigits(node, '1') ? [operand] : isDigits(operand, '1') ? [node] : [node, operand];
    return [{ negative, node: product(factors.map((factor) => ({ node: grouped(factor), joint: 'dot' }))) }];
  });
  return terms.length > 0 ? { kind: 'sum', terms, span } : { kind: 'number', digits: '0', span };
}

function grouped(node: Node): Node {
  return node.kind === 'sum' ? { kind: 'group', items: [node], span: node.span } : node;
}

/** Where a column is wanted, the comma of (1,2) is no decimal mark. */
function pairIn(node: Node): Matrix | undefined {
  const group = node.kind === 'power' && letterOf(node.exponent)?.name === 'T' ? node.base : node;
  const inner = group.kind === 'group' ? group.items[0] : undefined;
  const [only, other] = inner?.kind === 'sum' ? inner.terms : inner ? [{ negative: false, node: inner }] : [];
  const [first, second] = only?.node.kind === 'number' && !other ? only.node.digits.split('.') : [];
  if (!only || !first || !second) return undefined;
  const number = (digits: string): Node => ({ kind: 'number', digits, span: node.span });
  return [[{ kind: 'sum', terms: [{ ...only, node: number(first) }], span: node.span }], [number(second)]];
}

class Expander {
  constructor(
    private readonly size: number,
    private readonly vectors: ReadonlySet<string>,
  ) {}

  /** `undefined` for a scalar. */
  entries(node: Node): Matrix | undefined {
    const each = (inner: Node | undefined, wrap: (entry: Node) => Node) =>
      inner && this.entries(inner)?.map((row) => row.map(wrap));
    switch (node.kind) {
      case 'matrix':
        return node.rows;
      case 'letter':
        return this.vectors.has(node.letter.name) || (node.letter.stem.endsWith('vec') && !node.letter.subscript)
          ? range(this.size).map((k) => [{ ...node, letter: component(node.letter, k) }])
          : undefined;
      case 'group':
        return isTuple(node) ? node.items.map((item) => [item]) : each(node.items[0], grouped);
      case 'derivative':
        return each(node.operand, (operand) => ({ ...node, operand }));
      case 'power': {
        const rows = letterOf(node.exponent)?.name === 'T' ? this.entries(node.base) : undefined;
        return (
          rows && (rows[0]?.length === 1 ? rows : (rows[0] ?? []).map((_, k) => rows.flatMap((row) => row[k] ?? [])))
        );
      }
      case 'sum':
        return this.sum(node);
      case 'product':
        return this.product(node.factors, node);
      default:
        return undefined;
    }
  }

  column(node: Node): Node[] {
    const rows = isDigits(node, '0') ? range(this.size).map(() => [node]) : (this.entries(node) ?? pairIn(node));
    if (rows?.length === this.size && rows.every((row) => row.length === 1)) return rows.flat();
    return refuse('system', `This should be a column of ${this.size} entries.`, node.span);
  }

  private sum(node: Node & { kind: 'sum' }): Matrix | undefined {
    if (!node.terms.some((term) => this.entries(term.node))) return undefined;
    const columns = node.terms.map(({ negative, node: term }) => ({ negative, entries: this.column(term) }));
    const termsOf = (negative: boolean, entry: Node) =>
      (entry.kind === 'sum' ? entry.terms : [{ negative: false, node: entry }]).map((term) => ({
        ...term,
        negative: term.negative !== negative,
      }));
    return range(this.size).map((k) => {
      const terms = columns
        .flatMap(({ negative, entries }) => termsOf(negative, entries[k] ?? node))
        .filter((term) => !isDigits(term.node, '0'));
      return [terms.length > 0 ? { ...node, terms } : { kind: 'number', digits: '0', span: node.span }];
    });
  }

  private product([first, ...others]: readonly Factor[], whole: Node): Matrix | undefined {
    if (!first) return undefined;
    const [next] = others;
    const left = this.entries(first.node);
    const isArgument = left && next?.node.kind === 'group' && !this.entries(next.node) && !hasMatrix(first.node);
    const own = isArgument ? left.map((row) => row.map((node) => product([{ node, joint: 'dot' }, next]))) : left;
    const rest = isArgument ? others.slice(1) : others;
    const right = this.product(rest, whole);
    if (!own) {
      // A scalar that is a function keeps its argument beside it.
      const count = [first, ...others].findIndex(({ node }) => this.entries(node));
      const later = count > 0 ? this.product([first, ...others].slice(count), whole) : undefined;
      return later?.map((row) =>
        row.map((entry) => rowTimes([[product([first, ...others].slice(0, count)), entry]], whole)),
      );
    }
    if (!right)
      return rest.length === 0 ? own : own.map((row) => row.map((entry) => rowTimes([[entry, product(rest)]], whole)));
    if (own.some((row) => row.length !== right.length))
      refuse('system', 'The sizes of these matrices do not fit.', whole.span);
    return own.map((row) =>
      (right[0] ?? []).map((_, column) =>
        rowTimes(
          row.map((entry, k) => [entry, right[k]?.[column] ?? entry]),
          whole,
        ),
      ),
    );
  }
}

/** The names in a column on the left of an equation, or the components of a vector's name. */
export function componentNames(head: Node, size: number): Letter[] {
  const named = (node: Node) => letterOf(factorsOf(node)[0]?.node) ?? [];
  const inner = unwrap(head);
  if (inner.kind === 'matrix') return inner.rows.flat().flatMap(named);
  const letter = [named(head)].flat()[0];
  return letter && !letter.subscript ? range(size).map((k) => component(letter, k)) : [];
}

/** The entries of an expression in written columns, if it is one. */
export function columnOf(node: Node): Node[] | undefined {
  const matrix = descendants(node).find((item) => item.kind === 'matrix');
  const entries = matrix && attempt(() => new Expander(matrix.rows.length, new Set()).column(node));
  return isRefusal(entries) ? undefined : entries;
}

/** The lines of a sentence, with each equation between columns replaced by its rows. */
export function inComponents(lines: readonly Line[]): readonly Line[] {
  const isColumnar = (line: Line) =>
    line.survey.nodes.some(({ kind }) => kind === 'matrix') ||
    (membersOf(line).length === 2 && membersOf(line).every(isTuple));
  if (!lines.some(isColumnar)) return lines;
  const definitions = new Map(
    lines.flatMap((line): [string, Node][] => {
      const [name, value] = [definedLetter(line)?.name, membersOf(line)[1]];
      return name &&
        value &&
        hasMatrix(value) &&
        !lines.some((other) => other.survey.marks.some((mark) => mark.letter.name === name))
        ? [[name, value]]
        : [];
    }),
  );
  const written = lines.map((line) =>
    definitions.has(definedLetter(line)?.name ?? '')
      ? membersOf(line)
      : membersOf(line).map((member) => withLetters(member, definitions)),
  );
  const square = nodesIn(written.flat()).find(
    (node) => node.kind === 'matrix' && node.rows.length > 1 && node.rows.length === node.rows[0]?.length,
  );
  // A letter that is differentiated beside a matrix, and not inside one, is a vector.
  const outside = (node: Node): Node[] => (node.kind === 'matrix' ? [] : [node, ...children(node).flatMap(outside)]);
  const beside = written
    .filter((members) => members.some(hasMatrix))
    .flat()
    .flatMap(outside);
  const vectors = new Set(
    survey(beside.filter((node) => node.kind === 'derivative' && !hasMatrix(node))).marks.map(
      (mark) => mark.letter.name,
    ),
  );
  return lines.flatMap((line, index) => {
    if (definesColumn(line)) return [];
    const members = written[index] ?? [];
    const [left, right, more] = members;
    const tuple = left && isTuple(left) && unwrap(left).kind === 'group' ? children(left).length : undefined;
    const size =
      tuple ??
      (square?.kind === 'matrix'
        ? square.rows.length
        : nodesIn(members).flatMap((node) => (node.kind === 'matrix' ? [node.rows.length] : []))[0]);
    const expander = new Expander(size ?? 0, vectors);
    if (!left || !right || more || !size || definitions.has(definedLetter(line)?.name ?? '') || !expander.entries(left))
      return [line];
    const rights = isAboutPoints(line) ? attempt(() => expander.column(right)) : expander.column(right);
    if (isRefusal(rights)) return [{ ...line, chain: { ...rights, code: 'conditions' } }];
    return expander.column(left).map((row, k): Line => {
      const sides = [row, rights[k] ?? right];
      const name = line.survey.marks.find(({ letter }) => vectors.has(letter.name))?.letter;
      return {
        ...line,
        chain: { members: sides, relations: ['='] },
        survey: survey(sides),
        vector: square && { name },
      };
    });
  });
}
