import { range } from '../../algebra/numbers/integer';
import { isRefusal, refuse } from '../../latex/refusal';
import { descendants, type Letter, type Node } from '../../latex/tree';
import { hasPrefixedUnit } from '../../latex/tokens/units';
import type { Sides } from '../equation';
import type { Line } from '../line';
import { resolveSides } from '../resolve';
import { mentions, varies, type Scope } from '../scope';
import type { Surroundings } from '../surroundings';
import { onlyAtPoints } from '../survey';
import { inComponents } from '../systems/matrices';
import { candidateLines, equalMembers, pointFor, seemsCondition } from './lines';
import { conditionsInNextSentence } from './next-sentence';

/** The conditions in some lines, on any of the scope's unknowns. */
function readLines(lines: readonly Line[], scope: Scope, around: Surroundings): Sides[] {
  const names = [...scope.unknowns];
  return lines.flatMap((line, index) => {
    if (
      isRefusal(line.chain) &&
      names.some((name) => seemsCondition(line, name) || seemsCondition(line, name.replace(/_\d$/, '')))
    )
      refuse(line.chain.code, line.chain.message, line.chain.span);
    const [point] = names.flatMap((name) => pointFor(lines, index, name, scope.variable.name) ?? []);
    const isCondition = isAtPoints(line, scope);
    if (isCondition && hasPrefixedUnit(around.outline.document.text, line.span.end)) {
      refuse(
        'conditions',
        'A condition has a unit that may not be that of the equation. Convert it, and leave the unit out.',
        line.span,
      );
    }
    const members = point || isCondition ? equalMembers(line) : [];
    const value = members.findLast((member) => !mentions(member, scope.unknowns)) ?? members.at(-1);
    const at = (operand: Node): Node => (point ? { kind: 'at', operand, point, span: operand.span } : operand);
    return members
      .filter((member) => member !== value && mentions(member, scope.unknowns))
      .map((member) => readCondition([at(member), value ?? member], scope));
  });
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
  return readLines(inComponents(candidateLines(equation, unknown, scope.variable, around, isProblem)), scope, around);
}

/** A system's conditions, among the other lines of its sentence. */
export function conditionsAmong(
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
  const own = readLines([...leading, ...(end < 0 ? later : later.slice(0, end))], scope, around);
  return own.length > 0 || end >= 0 ? own : readLines(inComponents(conditionsInNextSentence(around)), scope, around);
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
  if (!isAngle && descendants(sides[1]).some((node) => node.kind === 'call' && node.name === 'degrees')) {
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
