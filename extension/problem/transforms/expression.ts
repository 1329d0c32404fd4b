// \mathcal{L}\{t\sin 2t\} and \mathcal{L}^{-1}\{1/(s^2+4)\}.
import { stepOrImpulse } from '../../equation/exact/pieces';
import type { Func } from '../../algebra/functions/func';
import { asTransform } from '../../algebra/transforms/reading';
import { transformOf, type Transform } from '../../algebra/transforms/laplace';
import { readDirectives } from '../../equation/directive';
import type { Reading } from '../../equation/equation';
import { evaluateForm } from '../../equation/exact/evaluate';
import { scopeFor } from '../../equation/letters/meanings';
import { chainOf, type Line } from '../../equation/line';
import { resolve } from '../../equation/resolve';
import type { Surroundings } from '../../equation/surroundings';
import { survey } from '../../equation/survey';
import { factorsOf, letterOf, lettersIn, plainLetter, unwrap, type Letter, type Node } from '../../latex/tree';
import { statedBy } from '../classify';
import type { Posed } from '../problem';

export interface TransformExpression extends Reading, Pick<Posed, 'positives' | 'given' | 'signed'> {
  readonly kind: 'transform';
  readonly time: Letter;
  readonly s: Letter;
  readonly transform: Transform;
  /** The function that is transformed. Absent for an inverse. */
  readonly original?: Func;
  /** As read. */
  readonly operand: Node;
}

export interface Applied {
  readonly member: Node;
  readonly isInverse: boolean;
  readonly operand: Node;
}

function isMinusOne(node: Node): boolean {
  const [only, other] = node.kind === 'sum' ? node.terms : [];
  return !other && !!only?.negative && only.node.kind === 'number' && only.node.digits === '1';
}

export function appliedIn(member: Node): Applied | undefined {
  const [head, group, more] = factorsOf(member).map(({ node }) => node);
  const isInverse = head?.kind === 'power' && isMinusOne(head.exponent);
  const letter = letterOf(isInverse ? head.base : head);
  return letter?.name === 'Lcal' && group?.kind === 'group' && group.items.length === 1 && !more
    ? { member, isInverse, operand: unwrap(group) }
    : undefined;
}

const hasLetter = (node: Node, pattern: RegExp) => lettersIn(node).find(({ name }) => pattern.test(name));

/** The member of a line that is a transform of a known function. With round or square brackets, ℒ may be any operator or a Lagrangian. */
export function transformMember(line: Line, around: () => Surroundings): Applied | undefined {
  const chain = chainOf(line);
  const [applied] = chain?.relations.every((relation) => relation === '=')
    ? chain.members.flatMap((member) => appliedIn(member) ?? [])
    : [];
  if (!applied) return undefined;
  const { operand, isInverse } = applied;
  const { marks, uses, letters } = survey([operand]);
  const isKnown =
    marks.length === 0 &&
    uses.every(({ letter }) => stepOrImpulse(letter) ?? /^[est]$/.test(letter.stem)) &&
    !letters.some(({ stem }) => /^[fgyFGXY]$/.test(stem));
  const isInVariable = isInverse
    ? hasLetter(operand, /^[sp]$/)
    : (letters.length === 0 || hasLetter(operand, /^t$/)) && !hasLetter(operand, /^[sx]$/);
  const { passage } = around().context;
  const isLaplace =
    isInverse ||
    line.tokens.some(({ text }) => text === '\\{') ||
    passage.wordsIn(passage.span.start, passage.span.end).has('byLaplace');
  return isKnown && isInVariable && isLaplace ? applied : undefined;
}

export function readTransform(
  line: Line,
  { member, isInverse, operand: typed }: Applied,
  around: Surroundings,
): TransformExpression {
  const s = (isInverse && (hasLetter(typed, /^s$/) ?? hasLetter(typed, /^p$/))) || plainLetter('s');
  const time = plainLetter('t');
  const [from, to] = isInverse ? [s, time] : [time, s];
  const declared = readDirectives(around.formula);
  const scope = {
    ...scopeFor({ ...line, survey: survey([typed]) }, undefined, from, declared, around),
    unprovenSteps: undefined,
  };
  const operand = resolve(typed, scope);
  const { rest: value } = evaluateForm(operand, scope);
  const letters = new Map([to, from, ...lettersIn(operand)].map((letter) => [letter.name, letter]));
  return {
    kind: 'transform',
    span: line.span,
    variable: to,
    letters,
    members: [member],
    time,
    s,
    operand,
    transform: isInverse ? asTransform(value.flat, declared.positives) : transformOf(value),
    original: isInverse ? undefined : value,
    ...statedBy(declared),
  };
}
