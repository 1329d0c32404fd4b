// M dx + N dy = 0 is M + N dy/dx = 0.
import { distinctBy } from '../algebra/collections';
import {
  descendants,
  factorsOf,
  letterOf,
  mapChildren,
  product,
  summandsOf,
  type Chain,
  type Factor,
  type Letter,
  type Node,
} from '../latex/tree';
import type { Survey } from './survey';

/** A term without its differential, and the letter of that. */
interface Split {
  readonly letter: Letter;
  /** The term with something else for the differential, or with nothing. */
  readonly withFactor: (factor?: Node) => Node;
}

/** Of a pair of differentials, the variable's is the one that comes first here. With another letter, as in dY = Y dW, the equation may be stochastic. */
const VARIABLES = ['t', 'x', 'theta', 's', 'r', 'y', 'u'];

const isMark = (node: Node) => letterOf(node)?.name === 'd';
const countMarks = (node: Node) => descendants(node).filter(isMark).length;

/** The factors, with a differential that a function without brackets took for its own, as in sin x dx, given back. */
function plainFactors(term: Node): Factor[] {
  return factorsOf(term).flatMap((factor) => {
    const { node } = factor;
    const inner = node.kind === 'call' && !node.bracketed ? factorsOf(node.argument) : [];
    const mark = inner.findIndex((each) => isMark(each.node));
    if (node.kind !== 'call' || mark < 1) return [factor];
    return [{ ...factor, node: { ...node, argument: product(inner.slice(0, mark)) } }, ...inner.slice(mark)];
  });
}

function split(term: Node): Split | undefined {
  const factors = plainFactors(term);
  const at = factors.findIndex(({ node }) => countMarks(node) > 0);
  const [node, next] = [factors[at]?.node, factors[at + 1]];
  const replacing = (count: number, replacement: Node | undefined) => {
    const kept = factors.toSpliced(at, count, ...(replacement ? [{ node: replacement, joint: 'dot' as const }] : []));
    return kept.length > 0 ? product(kept) : ({ kind: 'number', digits: '1', span: term.span } as const);
  };
  if (node?.kind === 'fraction') {
    // In dy/y the slash divides the y of dy, and not dy.
    const top = node.slash ? undefined : split(node.top);
    return (
      top && { letter: top.letter, withFactor: (factor) => replacing(1, { ...node, top: top.withFactor(factor) }) }
    );
  }
  if (!node || !isMark(node) || !next || next.joint === 'dot') return undefined;
  const slashed = next.node.kind === 'fraction' && next.node.slash ? next.node : undefined;
  const letter = letterOf(slashed?.top ?? next.node);
  const one: Node = { kind: 'number', digits: '1', span: node.span };
  return (
    letter && { letter, withFactor: (factor) => replacing(2, slashed ? { ...slashed, top: factor ?? one } : factor) }
  );
}

function variableFirst(a: Letter, b: Letter): number {
  const rank = ({ name }: Letter) => (VARIABLES.includes(name) ? VARIABLES.indexOf(name) : VARIABLES.length);
  return rank(a) - rank(b);
}

/** Beside differentials, y(x + 1) is a product. */
function withProducts(node: Node, unknown: Letter): Node {
  const changed = mapChildren(node, (child) => withProducts(child, unknown));
  if (changed.kind !== 'product') return changed;
  const isFactor = ({ node: item }: Factor, k: number) =>
    item.kind === 'group' && !letterOf(item.items[0]) && letterOf(changed.factors[k - 1]?.node)?.name === unknown.name;
  return {
    ...changed,
    factors: changed.factors.map((factor, k) => (isFactor(factor, k) ? { ...factor, joint: 'dot' } : factor)),
  };
}

/** The equation divided by the variable's differential, if each of its terms has one differential, and there are two in all. */
export function fromDifferentials({ members, relations }: Chain, { letters, marks }: Survey): Chain | undefined {
  if (marks.length > 0 || relations.join() !== '=' || letters.filter(({ name }) => name === 'd').length < 2)
    return undefined;
  const terms = members.flatMap(summandsOf).filter((term) => term.kind !== 'number' || Number(term.digits) !== 0);
  const splits = new Map(terms.map((term) => [term, countMarks(term) === 1 ? split(term) : undefined]));
  const found = [...splits.values()].flatMap((each) => each?.letter ?? []);
  const pair = distinctBy(found, ({ name }) => name).sort(variableFirst);
  // dx = 3 cos θ dθ gives x in terms of θ.
  const [alone] = members
    .map((member) => splits.get(member))
    .filter((each, side) => side === 0 && each?.withFactor().kind === 'number');
  const turned = alone?.letter.name === 'x' && pair[0]?.name === 'x' && pair[1]?.name !== 'y';
  const [variable, unknown, third] = turned ? pair.reverse() : pair;
  if (found.length < terms.length || !variable || !unknown || third || !VARIABLES.includes(variable.name))
    return undefined;
  const divided = (term: Node): Node => {
    const { letter, withFactor } = splits.get(term) ?? {};
    if (!withFactor) return term.kind === 'sum' ? mapChildren(term, divided) : term;
    const { span } = term;
    const operand: Node = { kind: 'letter', letter: unknown, span };
    const slope: Node = { kind: 'derivative', operand, order: 1, notation: 'leibniz', variable, span };
    return { ...withFactor(letter?.name === unknown.name ? slope : undefined), span };
  };
  return { members: members.map((member) => withProducts(divided(member), unknown)), relations };
}
