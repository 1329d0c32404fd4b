import { range } from '../../algebra/numbers/integer';
import { isRefusal, refuse } from '../../latex/refusal';
import { letterOf, lettersIn, mapChildren, someLetter, someNode, type Letter, type Node } from '../../latex/tree';
import type { Sides } from '../equation';
import { chainOf, definedLetter, type Line } from '../line';
import { resolveSides } from '../resolve';
import { mentions, varies, type Scope } from '../scope';
import type { Surroundings } from '../surroundings';
import { onlyAtPoints, survey } from '../survey';
import { isDegrees, withUnitAfter } from '../units';
import { inComponents } from '../systems/matrices';
import { candidateLines, equalMembers, pointFor, seemsCondition } from './lines';
import { conditionsInNextSentence } from './next-sentence';

/** y′₋(0) is y′(0⁻). */
function withSidesAtPoints(line: Line, { unknowns }: Scope): Line {
  const sideOf = (letter?: Letter) =>
    letter && unknowns.has(letter.stem) ? /_([-+])$/.exec(letter.latex)?.[1] : undefined;
  const chain = chainOf(line);
  if (!chain || !line.survey.letters.some(sideOf)) return line;
  const moved = (node: Node): Node => {
    const letter = letterOf(node);
    if (letter && sideOf(letter))
      return {
        kind: 'letter',
        letter: { name: letter.stem, stem: letter.stem, latex: letter.latex.slice(0, -2) },
        span: node.span,
      };
    if (node.kind !== 'product') return mapChildren(node, moved);
    const factors = node.factors.map(({ node: item, joint }, k) => {
      const side = k > 0 && lettersIn(node.factors[k - 1]?.node ?? item).map(sideOf)[0];
      const name = side === '+' ? 'after' : 'before';
      const point = (argument: Node): Node => ({ kind: 'call', name, argument, bracketed: true, span: argument.span });
      return { node: side && item.kind === 'group' ? mapChildren(item, point) : moved(item), joint };
    });
    return { ...node, factors };
  };
  const members = chain.members.map(moved);
  return { ...line, chain: { ...chain, members }, survey: survey(members) };
}

/** The conditions in some lines, on any of the scope's unknowns. `isOpen` tells the letters that make y(0) = A + B a line of working. */
export function readLines(
  typed: readonly Line[],
  scope: Scope,
  around: Surroundings,
  isOpen: (letter: Letter) => boolean,
): Sides[] {
  const names = [...scope.unknowns];
  const lines = typed.map((line) => withSidesAtPoints(line, scope));
  return lines.flatMap((line, index) => {
    if (
      isRefusal(line.chain) &&
      names.some((name) => seemsCondition(line, name) || seemsCondition(line, name.replace(/_\d$/, '')))
    )
      refuse(line.chain.code, line.chain.message, line.chain.span);
    const [point] = names.flatMap((name) => pointFor(lines, index, name, scope.variable.name) ?? []);
    const members = point || isAtPoints(line, scope) ? equalMembers(withUnitAfter(line, around.outline)) : [];
    const values = members.filter((member) => !mentions(member, scope.unknowns));
    const value = values.length > 0 ? values.findLast((member) => !someLetter(member, isOpen)) : members.at(-1);
    const at = (operand: Node): Node => (point ? { kind: 'at', operand, point, span: operand.span } : operand);
    return members.flatMap((member) =>
      value && member !== value && mentions(member, scope.unknowns) ? [readCondition([at(member), value], scope)] : [],
    );
  });
}

/** The constants of a general solution: by their names, or because one that is written nearby has them and the equation does not. */
export function openLetters(own: readonly Letter[], scope: Scope, around: Surroundings): (letter: Letter) => boolean {
  const isInAnswer = ({ name }: Letter) =>
    around
      .near(8)
      .some(
        (line) =>
          scope.unknowns.has(definedLetter(line)?.name ?? '') &&
          line.survey.marks.length === 0 &&
          line.survey.letters.some((each) => each.name === name),
      );
  return (letter) =>
    !own.some(({ name }) => name === letter.name) &&
    (/^[cC]_[1-9]$/.test(letter.name) || (/^[A-DKck](?:_[1-9])?$/.test(letter.name) && isInAnswer(letter)));
}

function isAtPoints({ survey }: Line, { unknowns }: Scope): boolean {
  const present = survey.letters.filter(({ name }) => unknowns.has(name));
  return present.length > 0 && present.every(({ name }) => onlyAtPoints(survey, name));
}

/** A line of working, unlike a problem, takes no conditions from outside its sentence. */
export function findConditions(
  equation: Line,
  unknown: Letter,
  scope: Scope,
  around: Surroundings,
  isProblem: boolean,
): Sides[] {
  const lines = inComponents(candidateLines(equation, unknown, scope.variable, around, isProblem));
  return readLines(lines, scope, around, openLetters(equation.survey.letters, scope, around));
}

/** A system's conditions, among the other lines of its sentence. */
export function conditionsAmong(
  system: Line,
  earlier: readonly Line[],
  later: readonly Line[],
  scope: Scope,
  around: Surroundings,
): Sides[] {
  const mentioned = (line: Line) => line.survey.letters.some(({ name }) => scope.unknowns.has(name));
  const end = later.findIndex(
    (line) =>
      line.lead === 'implication' || (mentioned(line) && equalMembers(line).length > 1 && !isAtPoints(line, scope)),
  );
  const leading = earlier.filter(mentioned).every((line) => isAtPoints(line, scope)) ? earlier : [];
  const read = (lines: readonly Line[]) =>
    readLines(lines, scope, around, openLetters(system.survey.letters, scope, around));
  const own = read([...leading, ...(end < 0 ? later : later.slice(0, end))]);
  return own.length > 0 || end >= 0 ? own : read(inComponents(conditionsInNextSentence(around)));
}

export function refuseCondition({ span }: Node): never {
  return refuse(
    'conditions',
    'A condition must be linear in values at fixed points, with a constant on the other side.',
    span,
  );
}

export function readCondition(typed: Sides, scope: Scope): Sides {
  const sides = resolveSides(typed, scope);
  if (varies(sides[1], { ...scope, unknowns: new Set() })) refuseCondition(typed[0]);
  const isAngle = [...scope.unknowns].some((name) => /^(theta|vartheta|phi|varphi|alpha|psi)(_|$)/.test(name));
  if (!isAngle && someNode(sides[1], isDegrees)) {
    refuse('conditions', 'These degrees could be of an angle or of a temperature. Leave the sign out.', sides[1].span);
  }
  return sides;
}

/** Whether the sentence says “with zero initial conditions”, just before the equation or after it. */
export function startsAtRest({ context }: Surroundings): boolean {
  const { lead, tail, formula, passage } = context;
  const isOwn = lead.has('atRest') && lead.since('atRest').length <= 6 && !lead.has('otherProblem');
  return isOwn || tail.first(10).has('atRest') || passage.wordsIn(formula.span.start, formula.span.end).has('atRest');
}

/** y(0) = y′(0) = … = 0. */
export function conditionsOfRest({ span }: Line, letter: Letter, order: number): Sides[] {
  const [zero, unknown]: [Node, Node] = [
    { kind: 'number', digits: '0', span },
    { kind: 'letter', letter, span },
  ];
  return range(order).map((k) => {
    const operand: Node =
      k === 0 ? unknown : { kind: 'derivative', operand: unknown, order: k, notation: 'prime', span };
    return [{ kind: 'at', operand, point: zero, span }, zero];
  });
}
