// What a formula shows of its letters before any is given a meaning.
import { concatMap } from '../algebra/collections';
import {
  children,
  descendants,
  factorsOf,
  letterOf,
  lettersAmong,
  lettersIn,
  nodesIn,
  plainLetter,
  someLetter,
  someNode,
  unwrap,
  type Letter,
  type Node,
  type NodeOf,
  type Notation,
} from '../latex/tree';
import { isD } from './scope';

/** A letter that is differentiated. */
export interface Mark {
  readonly letter: Letter;
  readonly order: number;
  readonly notation: Notation | 'operator';
  readonly variable?: Letter;
}

/** A letter, or a derivative of it, with a bracket after it. */
export interface Use {
  readonly letter: Letter;
  readonly argument: Node;
}

export interface Survey {
  /** Every node, in reading order. */
  readonly nodes: readonly Node[];
  readonly marks: readonly Mark[];
  readonly uses: readonly Use[];
  readonly letters: readonly Letter[];
  /** Whether D is the derivative. Beside another notation for one it is a parameter, unless the line opens in operator form. */
  readonly operatorD: boolean;
}

/** Letters that, alone in the brackets of y(·), name a variable and not a point. */
const VARIABLES = /^([qprstuvwxyz]|theta|vartheta|tau|xi|eta|phi|varphi|rho|zeta)$/;

export function isVariableName({ name }: Letter): boolean {
  return VARIABLES.test(name);
}

export function isBareOperator(node: Node): boolean {
  return node.kind === 'derivative' && !node.operand;
}

/** The letter whose derivative the node is taken to be: the last that stands as a factor and is not the variable. */
function subjectOf(node: Node, variable: Letter | undefined): Letter | undefined {
  const inner = unwrap(node);
  if (inner.kind === 'letter')
    return inner.letter.name === variable?.name || /^(e|pi)$/.test(inner.letter.name) ? undefined : inner.letter;
  if (inner.kind === 'derivative') return inner.operand && subjectOf(inner.operand, variable);
  if (inner.kind === 'matrix') return children(inner).flatMap((entry) => subjectOf(entry, variable) ?? [])[0];
  if (inner.kind === 'fraction') return subjectOf(inner.top, variable);
  if (inner.kind === 'power')
    return letterOf(inner.base)?.stem.match(/^[u-z]$/) ? subjectOf(inner.base, variable) : undefined;
  if (inner.kind !== 'product' && inner.kind !== 'sum') return undefined;
  const parts = children(inner).filter(
    (part, index) => !(index > 0 && inner.kind === 'product' && part.kind === 'group' && letterOf(part.items[0])),
  );
  const candidates = parts.flatMap((part) => subjectOf(part, variable) ?? []);
  return candidates.findLast(({ stem }) => stem === 'y') ?? (inner.kind === 'sum' ? candidates[0] : candidates.at(-1));
}

/** The marks made by an operator that stands before its operand, in D or in d/dx. */
function operatorMarks(node: Node, operatorD: boolean): Mark[] {
  const factors = factorsOf(node).map((factor) => factor.node);
  const isOperator = (part: Node) => isBareOperator(part) || (operatorD && isD(letterOf(part)));
  const isPure = (item: Node) =>
    someNode(item, isOperator) &&
    !someNode(item, (part) => part.kind === 'product' && operatorMarks(part, operatorD).length > 0);
  const pure = factors.filter(isPure);
  const first = pure[0] && descendants(pure[0]).find(isOperator);
  const operand = first ? factors.slice(factors.findLastIndex((item) => pure.includes(item)) + 1) : [];
  if (!first || operand.length === 0) return [];
  const subscript = letterOf(first)?.subscript;
  const variable =
    first.kind === 'derivative'
      ? first.variable
      : subscript
        ? { ...plainLetter(subscript), latex: subscript.length > 1 ? `\\${subscript}` : subscript }
        : undefined;
  const letter = subjectOf(
    { kind: 'product', factors: operand.map((item) => ({ node: item, joint: 'tight' })), span: node.span },
    variable,
  );
  return letter && !isD(letter)
    ? [{ letter, order: 1, notation: first.kind === 'derivative' ? 'leibniz' : 'operator', variable }]
    : [];
}

function derivativeMarks({ operand, order, notation, variable }: NodeOf<'derivative'>): Mark[] {
  const parts = !operand ? [] : operand.kind === 'matrix' ? children(operand) : [operand];
  return concatMap(parts, (part) => {
    const letter = subjectOf(part, variable);
    return letter ? [{ letter, order, notation, variable }] : [];
  });
}

function usesIn({ factors }: NodeOf<'product'>): Use[] {
  return concatMap(factors, ({ node: head }, index) => {
    const next = factors[index + 1];
    const letter = letterOf(head.kind === 'derivative' ? head.operand : head);
    const group = next?.node.kind === 'power' ? next.node.base : next?.node;
    return letter && group?.kind === 'group' && next?.joint !== 'dot' ? [{ letter, argument: group.items[0] }] : [];
  });
}

/** A power of D, or a polynomial in D, before a plain letter: D²y or (D + 1)y. */
function isOperatorForm(member: Node): boolean {
  const [head] = factorsOf(member);
  const shaped = head && (head.node.kind === 'group' || head.node.kind === 'power') && someLetter(head.node, isD);
  return !!shaped && !someNode(member, ({ kind }) => kind === 'derivative');
}

/** y = Cx + Du, in a state-space model. */
function isOutputEquation([, right]: readonly Node[]): boolean {
  const heads = right?.kind === 'sum' ? children(right).map((term) => letterOf(factorsOf(term)[0]?.node)?.stem[0]) : [];
  return heads.join('') === 'CD';
}

export function survey(members: readonly Node[]): Survey {
  const nodes = nodesIn(members);
  const letters = lettersAmong(nodes);
  const [first] = members;
  const operatorD =
    letters.some(isD) &&
    !isOutputEquation(members) &&
    (!nodes.some((node) => node.kind === 'derivative') || (!!first && isOperatorForm(first)));
  const hasOperators = operatorD || nodes.some(isBareOperator);
  const marks: Mark[] = [];
  const uses: Use[] = [];
  for (const node of nodes) {
    if (node.kind === 'derivative') marks.push(...derivativeMarks(node));
    else if (node.kind === 'at')
      uses.push(...lettersIn(node.operand).map((letter) => ({ letter, argument: node.point })));
    else if (node.kind === 'product') {
      if (hasOperators) marks.push(...operatorMarks(node, operatorD));
      uses.push(...usesIn(node));
    }
  }
  return { nodes, marks, uses, letters, operatorD };
}

/** The variable that the notation gives a function: dy/dx, D_x, or y(x). */
export function statedVariable({ marks, uses }: Survey, name: string): Letter | undefined {
  const byMark = marks.find((mark) => mark.letter.name === name && mark.variable)?.variable;
  const byUse = concatMap(uses, (use) => (use.letter.name === name ? (letterOf(use.argument) ?? []) : []));
  return byMark ?? byUse.find((letter) => isVariableName(letter) && letter.name !== name);
}

/** Whether the letter occurs, and only ever at fixed points: y(0), y'(L). */
export function onlyAtPoints({ uses, letters }: Survey, name: string): boolean {
  if (uses.length === 0) return false;
  const isPoint = ({ argument }: Use) => !someLetter(argument, isVariableName);
  const count = uses.filter((use) => use.letter.name === name && isPoint(use)).length;
  return count > 0 && count === letters.filter((letter) => letter.name === name).length;
}
