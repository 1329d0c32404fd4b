import { range } from '../algebra/numbers/integer';
import { isRefusal, refuse } from '../latex/refusal';
import { descendants, type Letter, type Node } from '../latex/tree';
import { balance } from './linear';
import { inComponents } from '../equation/systems/matrices';
import type { Condition, Sides } from './problem';
import { mentions, varies, type Scope } from '../equation/scope';
import type { Surroundings } from '../equation/surroundings';
import type { Line } from '../equation/line';
import { onlyAtPoints } from '../equation/survey';
import { announcedLines } from '../equation/conditions/next-sentence';
import { seemsCondition, pointFor, equalMembers, candidateLines } from '../equation/conditions/lines';

const OTHER_UNIT = /^(?:[\s$~]|\\[,; )]|\\(?:text|mathrm|mbox)\{)*(?:[cmk]m|m[AVsCg]|inch(?:es)?|\\mu)\b/;

/** A condition, and its two sides as read. */
export interface Stated {
  readonly condition: Condition;
  readonly sides: Sides;
}

/** The conditions in some lines, on any of the scope's unknowns. */
function readLines(lines: readonly Line[], scope: Scope, around: Surroundings): Stated[] {
  const names = [...scope.unknowns];
  return lines.flatMap((line, index) => {
    if (
      isRefusal(line.chain) &&
      names.some((name) => seemsCondition(line, name) || seemsCondition(line, name.replace(/_\d$/, '')))
    )
      refuse(line.chain.code, line.chain.message, line.chain.span);
    const [point] = names.flatMap((name) => pointFor(lines, index, name, scope.variable.name) ?? []);
    const isCondition = isAtPoints(line, scope);
    if (isCondition && OTHER_UNIT.test(around.document.text.slice(line.span.end, line.span.end + 40))) {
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
): Stated[] {
  return readLines(inComponents(candidateLines(equation, unknown, scope.variable, around, isProblem)), scope, around);
}

/** A system's conditions, among the other lines of its sentence. */
export function conditionsAmong(
  earlier: readonly Line[],
  later: readonly Line[],
  scope: Scope,
  around: Surroundings,
): Stated[] {
  const mentioned = (line: Line) => line.survey.letters.some(({ name }) => scope.unknowns.has(name));
  const end = later.findIndex(
    (line) =>
      line.lead === 'implication' || (mentioned(line) && equalMembers(line).length > 1 && !isAtPoints(line, scope)),
  );
  const leading = earlier.filter(mentioned).every((line) => isAtPoints(line, scope)) ? earlier : [];
  const own = readLines([...leading, ...(end < 0 ? later : later.slice(0, end))], scope, around);
  return own.length > 0 || end >= 0 ? own : readLines(inComponents(announcedLines(around)), scope, around);
}

export function readCondition(typed: Sides, scope: Scope): Stated {
  const names = [...scope.unknowns];
  const unreadable = () =>
    refuse(
      'conditions',
      'A condition must be linear in values at fixed points, with a constant on the other side.',
      typed[0].span,
    );
  const { sides, form } = balance(typed, scope) ?? unreadable();
  if (varies(sides[1], { ...scope, unknowns: new Set() })) unreadable();
  const isAngle = names.some((name) => /^(theta|vartheta|phi|varphi|alpha|psi)(_|$)/.test(name));
  if (!isAngle && descendants(sides[1]).some((node) => node.kind === 'call' && node.name === 'degrees')) {
    refuse('conditions', 'These degrees could be of an angle or of a temperature. Leave the sign out.', sides[1].span);
  }
  const terms = form.terms.map(({ unknown, order, at, after = false, coefficient }) => ({
    unknown: names.indexOf(unknown),
    order,
    after,
    at: at ?? unreadable(),
    weight: coefficient.constant ?? unreadable(),
  }));
  return { sides, condition: { terms, value: (form.rest.constant ?? unreadable()).neg() } };
}

const AT_REST = /^[^.?!]{0,40}\b(?:zero|vanishing) initial (?:conditions|data|values|state)/;

const FROM_REST =
  /(?:(?<!problem |exercise |example )\b(?:with|assuming|under) zero initial conditions|(?<!非)零初[始期]条件)[^.?!。$\n]{0,30}\s*$/i;

/** y(0) = y′(0) = … = 0, if the sentence says “with zero initial conditions”. */
export function conditionsOfRest(
  { span }: Line,
  letter: Letter,
  order: number,
  scope: Scope,
  around: Surroundings,
): Stated[] {
  const [{ text }, { start, end }] = [around.document, around.formula.span];
  if (!AT_REST.test(text.slice(end, end + 80)) && !FROM_REST.test(text.slice(Math.max(0, start - 80), start)))
    return [];
  const [zero, unknown]: [Node, Node] = [
    { kind: 'number', digits: '0', span },
    { kind: 'letter', letter, span },
  ];
  return range(order).map((k) => {
    const operand: Node =
      k === 0 ? unknown : { kind: 'derivative', operand: unknown, order: k, notation: 'prime', span };
    return readCondition([{ kind: 'at', operand, point: zero, span }, zero], scope);
  });
}
