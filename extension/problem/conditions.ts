import { range } from '../algebra/integer';
import { isRefusal, refuse } from '../latex/refusal';
import { solid, textOf } from '../latex/token';
import { descendants, letterOf, lettersIn, type Letter, type Node } from '../latex/tree';
import { balance } from './equation';
import { inComponents } from './matrices';
import type { Condition, Sides } from './problem';
import { mentions, varies, type Scope } from './scope';
import type { Surroundings } from './surroundings';
import { chainOf, linesOf, type Line } from './line';
import { isVariableName, onlyAtPoints } from './survey';
import { announcedLines, underAlias } from './announced';

const OTHER_UNIT = /^(?:[\s$~]|\\[,; )]|\\(?:text|mathrm|mbox)\{)*(?:[cmk]m|m[AVsCg]|inch(?:es)?|\\mu)\b/;

/** The members before any relation other than equality: in y(0) = a ∈ ℝ, the first two. */
function equalMembers(line: Line): readonly Node[] {
  const { members = [], relations = [] } = chainOf(line) ?? {};
  const end = relations.findIndex((relation) => relation !== '=');
  return end < 0 ? members : members.slice(0, end + 1);
}

/** `x = 0`, which gives the point in “y = 1 and y' = 0 when x = 0”. */
function pointOf(line: Line, variable: string): Node | undefined {
  const [left, right, extra] = equalMembers(line);
  return letterOf(left)?.name === variable && right && !extra && !lettersIn(right).some(isVariableName)
    ? right
    : undefined;
}

/** `y = 1` or `y' = 0`. */
function isValue(line: Line, name: string): boolean {
  const members = equalMembers(line);
  const last = members.at(-1);
  const bare = (member: Node) => letterOf(member.kind === 'derivative' ? member.operand : member)?.name === name;
  return (
    members.length > 1 &&
    members.slice(0, -1).every(bare) &&
    !!last &&
    !lettersIn(last).some((letter) => letter.name === name || isVariableName(letter))
  );
}

/** The point that a run of such values is given at, just after or just before it. */
function pointFor(lines: readonly Line[], index: number, name: string, variable: string): Node | undefined {
  const line = lines[index];
  if (!line || !isValue(line, name)) return undefined;
  const other = (candidate: Line) => !isValue(candidate, name);
  const [after, before] = [lines.slice(index).find(other), lines.slice(0, index).findLast(other)];
  const firstPoint = lines.findIndex((candidate) => pointOf(candidate, variable));
  const pointLeads = firstPoint >= 0 && firstPoint < lines.findIndex((candidate) => isValue(candidate, name));
  const source = pointLeads ? before : after;
  return source && pointOf(source, variable);
}

/** Whether a line such as `y' = 0` is a condition, because its sentence names a point. */
export function isValueAtPoint(line: Line, name: string, variable: Letter, around: Surroundings): boolean {
  if (!isValue(line, name)) return false;
  const lines = around.sentence();
  return pointFor(lines, lines.indexOf(line), name, variable.name) !== undefined;
}

/** A line that was meant as a condition, though it cannot be parsed: y(\infty) = 0. */
function seemsCondition(line: Line, name: string): boolean {
  const source = textOf(solid(line.tokens)).replace(
    /[{}]|\\(?:d+ot|vec|mathbf|bm|boldsymbol|underline)|\^?\\prime|'|\\/g,
    '',
  );
  const call = `${name}(`;
  const atPoint = source.replace(/^\(/, '').startsWith(call) && !/^\(?[^(]*\([xt]\)/.test(source);
  return (
    isRefusal(line.chain) && source.includes('=') && (atPoint || (source.startsWith('lim') && source.includes(call)))
  );
}

/** The lines in the equation's own formula, and then in its sentence, that may hold its conditions. */
function candidateLines(
  equation: Line,
  unknown: Letter,
  variable: Letter,
  around: Surroundings,
  isProblem: boolean,
): Line[] {
  const own = linesOf(around.formula);
  const position = own.indexOf(equation);
  const later = [...own.slice(position + 1), ...around.restOfSentence().flatMap(linesOf)];
  const ends = (line: Line, index: number) =>
    line.lead === 'implication' ||
    (line.survey.letters.some(({ name }) => name === unknown.name) &&
      equalMembers(line).length > 1 &&
      !onlyAtPoints(line.survey, unknown.name) &&
      !pointFor(later, index, unknown.name, variable.name));
  const end = later.findIndex(ends);
  const earlier = [...around.startOfSentence().toReversed().flatMap(linesOf), ...own.slice(0, position)];
  const about = earlier.filter(
    (line) => line.survey.letters.some(({ name }) => name === unknown.name) && equalMembers(line).length > 1,
  );
  const leading = about.every((line) => onlyAtPoints(line.survey, unknown.name)) ? about : [];
  // Conditions after a second equation for the same unknown, as in a problem given piece by piece, may be for either.
  const rival = own
    .slice(0, position)
    .some(
      (line) =>
        line.survey.marks.some((mark) => mark.letter.name === unknown.name) && !onlyAtPoints(line.survey, unknown.name),
    );
  if (
    rival &&
    equation.lead !== 'implication' &&
    own.some((line) => /[<>≤≥]/.test(chainOf(line)?.relations.join() ?? ''))
  )
    return [];
  const found = [...leading, ...(end < 0 ? later : later.slice(0, end))];
  if (!isProblem || found.some((line) => onlyAtPoints(line.survey, unknown.name))) return found;
  const announced = end < 0 ? announcedLines(around) : [];
  const answered = announced.findIndex((line) => ends(line, -1));
  return [
    ...found,
    ...(answered < 0 ? announced : announced.slice(0, answered)),
    ...underAlias([...around.sentence(), ...announced], equation, unknown, around),
  ];
}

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

const FROM_REST = /(?:\b(?:with|assuming|under) zero initial conditions|(?<!非)零初[始期]条件)[^.?!。$\n]{0,30}\s*$/i;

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
