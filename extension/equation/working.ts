import { factorsOf, letterOf, nodesIn, someNode, type Letter, type Node } from '../latex/tree';
import { type Line, callOf, linesOf, definedLetter, membersOf, sourceOf } from './line';
import { isName } from './marks';
import { isD, mentions } from './scope';
import type { Surroundings } from './surroundings';
import { isBareOperator, onlyAtPoints } from './survey';

function isDifferentiatedAlone(members: readonly Node[], unknown: Letter): boolean {
  const nodes = nodesIn(members);
  const operand = (node: Node) =>
    node.kind === 'derivative' && node.operand ? factorsOf(node.operand)[0]?.node : undefined;
  const numericD = nodes.some(
    (node) => node.kind === 'power' && isD(letterOf(node.base)) && node.exponent.kind === 'number',
  );
  const afterOperator = (node: Node) =>
    factorsOf(node).some(
      (factor, k, all) => isBareOperator(factor.node) && letterOf(all[k + 1]?.node)?.name === unknown.name,
    );
  return numericD || nodes.some((node) => letterOf(operand(node))?.name === unknown.name || afterOperator(node));
}

/** (D + 1)y names the unknown once, and yet has two terms in it. */
function hasOperatorSum(member: Node): boolean {
  const isOperator = (node: Node) => isD(letterOf(node)) || isBareOperator(node);
  return someNode(
    member,
    (node) => node.kind === 'group' && node.items[0].kind === 'sum' && someNode(node, isOperator),
  );
}

/** y'' = 2x, with the unknown nowhere else and no point named. */
function isExplicit({ survey }: Line, unknown: Letter): boolean {
  const alone = survey.letters.filter(({ name }) => name === unknown.name).length === 1;
  return (
    alone &&
    survey.marks.some((mark) => mark.letter.name === unknown.name) &&
    !onlyAtPoints(survey, unknown.name) &&
    survey.letters.some(({ name }) => /^[xt]$/.test(name) && name !== unknown.name)
  );
}

/**
 * Whether an equation that can be solved is more likely a line of working or a definition: the derivative of a function
 * just written down, v = dx/dt, or n' = n + 1. It is solved on request, and not offered.
 */
export function isWorking(line: Line, unknown: Letter, evident: boolean, around: Surroundings): boolean {
  const { letters, marks } = line.survey;
  const members = membersOf(line);
  const names = new Set([unknown.name]);
  // du = 2x dx is a substitution in an integral.
  if (line.inDifferentials) return letters.filter(({ name }) => name === unknown.name).length === marks.length;
  if (members.length > 2 && /^[pP]$/.test(unknown.subscript ?? '')) return true;
  // A general rule about operators, such as P(D)[f + g] = P(D)f + P(D)g.
  if (/^[A-Hfg]$/.test(unknown.stem) && !isDifferentiatedAlone(members, unknown)) return true;
  // y' = u'v + uv' is a rule of differentiation.
  const own = letters.filter(({ name }) => name === unknown.name).length;
  if (
    own === 1 &&
    marks.some((mark) => mark.letter.name !== unknown.name) &&
    !someNode(members[0] as Node, ({ kind }) => kind === 'sum')
  )
    return true;
  if (members.some(hasOperatorSum)) return false;
  if (own > marks.length || marks.length > members.length - 1) {
    const shifted = new RegExp(`^[^=]*(?:'|\\\\prime)=\\\\?${unknown.stem}(?:_.)?(?:[-+/]|$)|\\\\gamma`).test(
      sourceOf(line),
    );
    return !evident && shifted && marks.length === 1 && marks[0]?.order === 1 && !/^[fuvwxyz]$/.test(unknown.stem);
  }
  const [first] = members;
  if (members.length > 2 || (first && !mentions(first, names) && isName(first, unknown))) return true;
  if (
    members.some((member) => /^([apuvwzIi]|omega)$/.test(letterOf(member)?.name ?? '')) ||
    /^[pPhHc]$/.test(unknown.subscript ?? '')
  )
    return true;
  const listed = linesOf(around.formula).some(
    (other) => other !== line && other.lead !== 'implication' && isExplicit(other, unknown),
  );
  if (listed) return true;
  const earlier = [...around.recent(), around.formula]
    .flatMap(linesOf)
    .filter((other) => other.span.end <= line.span.start);
  return (
    earlier.some(
      (other) => definedLetter(other)?.name === unknown.name && !callOf(membersOf(other).at(-1) as Node)?.argument,
    ) ||
    (!evident && !/^[fuvwxyz]$/.test(unknown.stem))
  );
}

/** The derivative of a general solution stays a line of working even where conditions follow it. */
export function hasArbitraryConstants({ survey }: Line): boolean {
  return survey.letters.some(({ name }) => /^[cC]_\d$/.test(name));
}
