// Which lines round an equation may hold its conditions.
import { concatMap } from '../../algebra/collections';
import { isRefusal } from '../../latex/refusal';
import { textOf, solid } from '../../latex/token';
import { letterOf, someLetter, type Letter, type Node } from '../../latex/tree';
import { conditionsInNextSentence, isAuxiliary, underAlias } from './next-sentence';
import { type Line, chainOf, linesOf } from '../line';
import type { Surroundings } from '../surroundings';
import { isVariableName, onlyAtPoints } from '../survey';

/** The members before any relation other than equality: in y(0) = a ∈ ℝ, the first two. */
export function equalMembers(line: Line): readonly Node[] {
  const { members = [], relations = [] } = chainOf(line) ?? {};
  const end = relations.findIndex((relation) => relation !== '=');
  return end < 0 ? members : members.slice(0, end + 1);
}

/** `x = 0`, which gives the point in “y = 1 and y' = 0 when x = 0”. */
function pointOf(line: Line, variable: string): Node | undefined {
  const [left, right, extra] = equalMembers(line);
  return letterOf(left)?.name === variable && right && !extra && !someLetter(right, isVariableName) ? right : undefined;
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
    !someLetter(last, (letter) => letter.name === name || isVariableName(letter))
  );
}

/** A sum with a letter as a term. With one on each side, x = X + 2 and y = Y + 1 move the origin, and are no condition. */
function isShift(value: Node | undefined): boolean {
  const isNew = (term: Node) => term.kind === 'letter' && !/^(?:e|pi)$/.test(term.letter.name);
  return value?.kind === 'sum' && value.terms.length > 1 && value.terms.some(({ node }) => isNew(node));
}

/** The point that a run of such values is given at, just after or just before it. */
export function pointFor(lines: readonly Line[], index: number, name: string, variable: string): Node | undefined {
  const line = lines[index];
  if (!line || !isValue(line, name)) return undefined;
  const other = (candidate: Line) => !isValue(candidate, name);
  const [after, before] = [lines.slice(index).find(other), lines.slice(0, index).findLast(other)];
  const firstPoint = lines.findIndex((candidate) => pointOf(candidate, variable));
  const pointLeads = firstPoint >= 0 && firstPoint < lines.findIndex((candidate) => isValue(candidate, name));
  const source = pointLeads ? before : after;
  const point = source && pointOf(source, variable);
  return isShift(point) && isShift(equalMembers(line).at(-1)) ? undefined : point;
}

/** Whether a line such as `y' = 0` is a condition, because its sentence names a point. */
export function isValueAtPoint(line: Line, name: string, variable: Letter, around: Surroundings): boolean {
  if (!isValue(line, name)) return false;
  const lines = around.sentence();
  return pointFor(lines, lines.indexOf(line), name, variable.name) !== undefined;
}

/** A line that was meant as a condition, though it cannot be parsed: y(\infty) = 0. */
export function seemsCondition(line: Line, name: string): boolean {
  const source = textOf(solid(line.tokens)).replace(
    /[{}]|\\(?:d+ot|vec|mathbf|bm|boldsymbol|underline)|\^?\\prime|'|\\/g,
    '',
  );
  const call = `${name}(`;
  const atPoint = source.replace(/^\(/, '').startsWith(call) && !/^\(?[^(]*\([xt]\)/.test(source);
  const isEvaluated =
    /^eval|\|_/.test(source) || (line.tokens.some(({ complaint }) => complaint) && !source.startsWith(`${name}=`));
  const isLimit = source.startsWith('lim') && source.includes(call);
  return isRefusal(line.chain) && source.includes('=') && (atPoint || isLimit || (isEvaluated && !/^\w=/.test(source)));
}

/** The lines in the equation's own formula, and then in its sentence, that may hold its conditions. */
export function candidateLines(
  equation: Line,
  unknown: Letter,
  variable: Letter,
  around: Surroundings,
  isProblem: boolean,
): Line[] {
  const own = linesOf(around.formula);
  const position = own.indexOf(equation);
  const later = [...own.slice(position + 1), ...around.restOfSentence().flatMap(linesOf)];
  const ends = (line: Line, isAtPoint: boolean) =>
    line.lead === 'implication' ||
    (line.survey.letters.some(({ name }) => name === unknown.name) &&
      equalMembers(line).length > 1 &&
      !onlyAtPoints(line.survey, unknown.name) &&
      !isAtPoint);
  const end = later.findIndex((line, index) => ends(line, !!pointFor(later, index, unknown.name, variable.name)));
  const earlier = [...concatMap(around.startOfSentence().toReversed(), linesOf), ...own.slice(0, position)];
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
  const next = end < 0 ? conditionsInNextSentence(around) : [];
  const stated = next.length > 0 && isAuxiliary(equation, unknown, around) ? [] : next;
  const answered = stated.findIndex((line) => ends(line, false));
  return [
    ...found,
    ...(answered < 0 ? stated : stated.slice(0, answered)),
    ...underAlias([...around.sentence(), ...stated], equation, unknown, around),
  ];
}
