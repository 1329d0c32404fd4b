// Conditions that stand outside the equation's sentence, or that call the solution by another name.
import type { Formula } from '../../document/model';
import { letterOf, mapChildren, type Letter, type Node } from '../../latex/tree';
import type { Context } from '../../outline/context';
import { callOf, chainOf, isAboutPoints, linesOf, membersOf, type Line } from '../line';
import { isName } from '../marks';
import { LONGEST_JOIN, type Surroundings } from '../surroundings';
import { onlyAtPoints, survey } from '../survey';

/** The letter of a line that is nothing but `f` or `f(x)`. */
function loneName(line: Line): Letter | undefined {
  const [member, other] = membersOf(line);
  return member && !other ? headOf(member) : undefined;
}

function headOf(member: Node): Letter | undefined {
  const { letter, argument } = callOf(member) ?? {};
  return !argument || letterOf(argument) ? letter : undefined;
}

/** The f of a line that is nothing but `y = f(x)`. */
function secondName(line: Line): Letter | undefined {
  const [left, right, more] = membersOf(line);
  return letterOf(left) && !more && right?.kind === 'product' ? headOf(right) : undefined;
}

const isCondition = (formula: Formula) => linesOf(formula).some(isAboutPoints);
const isEquation = (line: Line) => line.survey.marks.length > 0 && !isAboutPoints(line);

/** What a formula's conditions are about: `y'(0)` of `y'(0) = 1`. */
const subjectOf = ({ text }: Formula) => text.split('=')[0]?.replace(/\s/g, '');

/** Whether a formula opens an item of a list with bullets. */
function isBulleted({ block, opening }: Context): boolean {
  return block.role === 'item' && block.parent?.landmark?.name === 'itemize' && opening.length === 0;
}

/** The lines of the conditions that the next sentence states, in running text or as a list. */
export function conditionsInNextSentence(around: Surroundings): Line[] {
  const { outline, context } = around;
  const last = around.restOfSentence().at(-1) ?? around.formula;
  const later = around.of(last).after(3);
  const index = later.findIndex((formula) => !linesOf(formula).every((line) => loneName(line) ?? secondName(line)));
  const opening = later[index];
  if (!opening || !isCondition(opening)) return [];

  const there = around.of(opening);
  const words = context.between(last.span, opening.span);
  const introduces = words.has('conditions') || words.hasInOrder('solution', 'satisfying') || words.isOnly('supposing');
  const list = isBulleted(there.context) ? there.context.block.parent : undefined;
  const staysInBlock =
    (list?.children[0] === there.context.block ? list.parent : there.context.block) === context.block;
  // Conditions that are called other ones, or that the reader is to test or to find, are not the problem's.
  if (words.length > LONGEST_JOIN || !introduces || !staysInBlock || words.has('otherProblem')) return [];

  const found = [opening, ...there.restOfSentence()];
  for (const next of there.after(10).slice(found.length - 1)) {
    const item = outline.contextOf(next);
    if (
      !isBulleted(item) ||
      (item.block.parent !== list && item.block.parent?.parent !== context.block) ||
      !isCondition(next)
    )
      break;
    // Two items about one value are two problems.
    if (found.some((other) => subjectOf(other) === subjectOf(next))) return [];
    found.push(next);
  }
  const lines = [...later.slice(0, index), ...found].flatMap(linesOf);
  return lines.some(isEquation) ? [] : lines;
}

/** Whether an equation comes after another for its unknown that it does not restate, as the homogeneous one does. */
export function isAuxiliary(equation: Line, unknown: Letter, around: Surroundings): boolean {
  // i = Cu′ is a law that goes into the equation, and no problem of its own.
  const isFor = (line: Line) =>
    line.survey.marks.some(({ letter }) => letter.name === unknown.name) &&
    !membersOf(line).some((member) => isName(member, unknown));
  const earlier = [...around.recent().toReversed(), around.formula]
    .flatMap(linesOf)
    .findLast((line) => line.span.end <= equation.span.start && isEquation(line) && isFor(line));
  const between = earlier && around.context.between(earlier.span, equation.span);
  return between !== undefined && (!between.has('restated') || between.has('homogeneous'));
}

function renamed(node: Node, name: string, letter: Letter): Node {
  return letterOf(node)?.name === name
    ? { kind: 'letter', letter, span: node.span }
    : mapChildren(node, (child) => renamed(child, name, letter));
}

/** The f of “the solution f” or of “y = f(x)”. */
function aliasIn(
  line: Line,
  equation: Line,
  unknown: Letter,
  { context: { passage } }: Surroundings,
): Letter | undefined {
  const { start, end } = line.span;
  const { span } = passage.sentenceAt(start);
  const before = passage
    .wordsIn(Math.max(span.start, start > equation.span.end ? equation.span.end : 0), start)
    .last(3);
  if (letterOf(membersOf(line)[0])?.name !== unknown.name)
    return before.hasInOrder('solution', 'qualifier') || before.endsWith('solution') ? loneName(line) : undefined;
  const isSolution =
    start < equation.span.start || before.has('solution') || passage.wordsIn(end, span.end).first(6).has('solution');
  return isSolution ? secondName(line) : undefined;
}

/** The conditions among these lines that are on another name for the solution, with the unknown put for that name. */
export function underAlias(lines: readonly Line[], equation: Line, unknown: Letter, around: Surroundings): Line[] {
  if (!lines.some(isAboutPoints)) return [];
  const [alias] = lines.flatMap((line) => aliasIn(line, equation, unknown, around) ?? []);
  if (!alias || equation.survey.letters.some(({ name }) => name === alias.name)) return [];
  if (lines.some((line) => line.span !== equation.span && isEquation(line))) return [];
  return lines.flatMap((line) => {
    const chain = chainOf(line);
    if (!chain || !onlyAtPoints(line.survey, alias.name)) return [];
    const members = chain.members.map((member) => renamed(member, alias.name, unknown));
    return [{ ...line, chain: { ...chain, members }, survey: survey(members) }];
  });
}
