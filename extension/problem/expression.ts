// Operator expressions, such as \frac{1}{D^2+4}\cos 2x or (D^2+1)[x\sin x].
import type { ExpPolynomial } from '../algebra/functions/exp-polynomial';
import { Func } from '../algebra/functions/func';
import type { Factored } from '../algebra/polynomials/factored';
import type { Declarations } from '../equation/directive';
import { evaluate, evaluateForm } from '../equation/exact/evaluate';
import { Operator } from '../equation/exact/operator';
import { scopeFor } from '../equation/letters/meanings';
import { chooseVariable } from '../equation/letters/variable';
import { chainOf, membersOf, type Line } from '../equation/line';
import { resolve } from '../equation/resolve';
import { isD, type Invert, type Scope } from '../equation/scope';
import type { Surroundings } from '../equation/surroundings';
import { survey } from '../equation/survey';
import { refuse } from '../latex/refusal';
import {
  factorsOf,
  letterOf,
  lettersIn,
  plainLetter,
  product,
  someLetter,
  someNode,
  unwrap,
  type Letter,
  type Node,
} from '../latex/tree';
import { statedBy } from './classify';
import type { OperatorExpression, Problem } from './problem';

const hasD = (node: Node) => someLetter(node, isD);
const hasVariable = (node: Node) => someLetter(node, ({ name }) => /^([xt]|theta)$/.test(name));

/** Whether a polynomial in D, or its inverse, stands before a known function somewhere in the node. */
function applies(member: Node): boolean {
  return someNode(member, (node) => {
    if (node.kind === 'fraction')
      return hasD(node.bottom) && hasVariable(node.top) && someNode(node.bottom, ({ kind }) => kind === 'sum');
    const factors = factorsOf(node).map((factor) => factor.node);
    const last = factors.findLastIndex(hasD);
    const [operator, operand] = [factors[last], factors.slice(last + 1)];
    if (!operator || operand.length === 0) return false;
    const inverse =
      operator.kind === 'fraction'
        ? hasD(operator.bottom)
        : operator.kind === 'power' && operator.exponent.kind === 'sum';
    const bracketed = operator.kind !== 'letter' || operand[0]?.kind === 'group' || operand[0]?.kind === 'call';
    const numeric = operand.every((item) => lettersIn(item).length === 0);
    return (bracketed && operand.some(hasVariable)) || (inverse && numeric);
  });
}

/** The member of a line that is an operator expression. */
export function operatorMember(line: Line): Node | undefined {
  const chain = chainOf(line);
  if (!chain?.relations.every((relation) => relation === '=')) return undefined;
  return chain.members.find((member) => applies(member) && !someLetter(member, ({ stem }) => /^[yY]$/.test(stem)));
}

/** Splits P(D) f into its operator and its operand. */
function forwardParts(node: Node, scope: Scope): OperatorExpression['forward'] {
  const factors = factorsOf(node);
  const end = factors.findLastIndex((factor) => hasD(factor.node)) + 1;
  if (end === 0 || end === factors.length) return undefined;
  const operator = evaluate(product(factors.slice(0, end)), scope);
  const operand = evaluateForm(product(factors.slice(end)), scope).rest.onlyClosed;
  const plain = operator instanceof Operator && !operator.isInverse ? operator.ratio?.top : undefined;
  return plain && operand && { operator: plain, operand };
}

export function readExpression(
  line: Line,
  member: Node,
  declared: Declarations,
  around: Surroundings,
  invert: Invert,
): Problem | OperatorExpression {
  const [first] = membersOf(line);
  const named = first && first !== member ? letterOf(factorsOf(first)[0]?.node) : undefined;
  const unknown: Letter = named && /^[a-z]$/.test(named.stem) ? plainLetter(named.stem) : plainLetter('y');
  const own = { ...line, survey: { ...survey([member]), marks: [] } };
  const { variable } = chooseVariable(own, unknown, declared, around);
  const inversions: { operator: Factored; forcing: ExpPolynomial; result: ExpPolynomial }[] = [];
  const scope: Scope = {
    ...scopeFor(line, undefined, variable, declared, around),
    operatorD: true,
    invert: (operator, forcing) => {
      const result = invert(operator, forcing);
      inversions.push({ operator, forcing, result });
      return result;
    },
  };
  const tree = resolve(member, scope);
  const value =
    evaluateForm(tree, scope).rest.onlyClosed ??
    refuse(
      'unsupported',
      'Operator expressions are evaluated on polynomials, exponentials, sines and cosines. For any other operand, write the equation.',
      member.span,
    );
  const letters = new Map([variable, ...lettersIn(tree)].map((letter) => [letter.name, letter]));
  const reading = { span: line.span, variable, letters, members: [tree] };
  const [only, another] = inversions;
  if (!only || another || !only.result.equals(value)) {
    return { ...reading, kind: 'expression', value, forward: only ? undefined : forwardParts(tree, scope) };
  }
  const factors = factorsOf(tree);
  const operand = factors.length > 1 ? unwrap(product(factors.slice(1))) : undefined;
  const typed = operand && !hasD(operand) && evaluateForm(operand, scope).rest.onlyClosed?.equals(only.forcing);
  const { operator, forcing } = only;
  return {
    ...reading,
    kind: 'constant',
    unknown,
    operator,
    forcing: Func.of(forcing),
    unknowns: [unknown],
    typedEquations: [[tree]],
    typedForcing: typed ? operand : undefined,
    conditions: [],
    typedConditions: [],
    ...statedBy(declared),
  };
}
