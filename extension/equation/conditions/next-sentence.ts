// Conditions that stand outside the equation's sentence, or that call the solution by another name.
import type { Formula } from '../../document/model';
import { factorsOf, type Letter, letterOf, mapChildren, type Node } from '../../latex/tree';
import { chainOf, isAboutPoints, type Line, linesOf, membersOf } from '../line';
import { isName } from '../look-alikes';
import { leavesItem, LONGEST_JOIN } from '../sentence';
import { Surroundings } from '../surroundings';
import { onlyAtPoints, survey } from '../survey';

const NAMES_CONDITIONS =
  /(?:initial|boundary)[- ](?:condition|value|data)|conditions? (?:initiale|aux? (?:bord|limite))|(?:anfangs|rand)(?:wert|beding)|condi\p{L}+ (?:inici|inizi|de (?:contorno|front))|beginvoorwaard|početn|początkow|počáteční|(?:начальн|краев|граничн)\p{L}+ услов|初始条件|初值|初期条件|边界条件|境界条件/iu;
const SOLUTION = /solution|lösung|soluci[oó]n|solução|soluzione/i;
const ASKS_FOR_SOLUTION = new RegExp(
  String.raw`\b(?:${SOLUTION.source})(?!\p{L})[^.]*(?:satisf|such that|with|for which|vérifi|telle que|\bmit\b|cumpl|tal que|tale che)`,
  'iu',
);
const OPENS_WITH_CONDITION =
  /^[\s.]*(?:If|With|(?:Given|Suppose|Assume)(?: that)?|Initially|[IB]Cs?|[Ss]ubject to|Avec|Si|Mit|Con)[\s,:]*$/;
/** Conditions that are called other ones, or that the reader is to test or to find, are not the problem's. */
const OTHER_PROBLEM =
  /\b(?:instead|other|different|new|change\w*|repeat|verify|check|evaluat\w*|then|no solution|not use|previous|next|exercises|problems)\b/i;
const NAMES_SOLUTION = new RegExp(String.raw`(?:${SOLUTION.source})(?: particuli[eè]re)?[\s~]*(?:\$|\\\()\s*$`, 'i');
const RESTATES = /\b(?:or|i\.e|that is|equivalent\w*|rewrit\w*|standard form|divid\w*)\b/i;
const BULLET = /(?:\\begin\{itemize\}\s*)?(?:\\item|\n[ \t>]*[-*+])\s*$/;

/** The letter of a line that is nothing but `f` or `f(x)`. */
function loneName(line: Line): Letter | undefined {
  const [member, other] = membersOf(line);
  return member && !other ? headOf(member) : undefined;
}

function headOf(member: Node): Letter | undefined {
  const [head, group, extra] = factorsOf(member).map(({ node }) => node);
  return !extra && (!group || (group.kind === 'group' && letterOf(group.items[0]))) ? letterOf(head) : undefined;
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

/** The lines of the conditions that the next sentence announces, in running text or as a list. */
export function announcedLines(around: Surroundings): Line[] {
  const { document } = around;
  const last = around.restOfSentence().at(-1) ?? around.formula;
  const later = new Surroundings(document, last).after(3);
  const index = later.findIndex((formula) => !linesOf(formula).every((line) => loneName(line) ?? secondName(line)));
  const opening = later[index];
  if (!opening || opening.span.start - last.span.end > LONGEST_JOIN || !isCondition(opening)) return [];

  const words = document.text.slice(last.span.end, opening.span.start).replace(BULLET, '');
  const announces = [NAMES_CONDITIONS, ASKS_FOR_SOLUTION, OPENS_WITH_CONDITION].some((cue) => cue.test(words));
  if (!announces || leavesItem(words) || OTHER_PROBLEM.test(words)) return [];

  const there = new Surroundings(document, opening);
  const found = [opening, ...there.restOfSentence()];
  for (const next of there.after(10).slice(found.length - 1)) {
    const gap = document.text.slice(found.at(-1)?.span.end, next.span.start);
    if (!BULLET.test(gap) || /\p{L}{4}/u.test(gap.replace(BULLET, '')) || !isCondition(next)) break;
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
  const earlier = [...around.startOfPassage().toReversed(), around.formula]
    .flatMap(linesOf)
    .findLast((line) => line.span.end <= equation.span.start && isEquation(line) && isFor(line));
  const between = earlier && around.document.text.slice(earlier.span.end, equation.span.start);
  return between !== undefined && (!RESTATES.test(between) || /homog/i.test(between));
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
  { document: { text } }: Surroundings,
): Letter | undefined {
  const { start, end } = line.span;
  if (letterOf(membersOf(line)[0])?.name === unknown.name) {
    const solves =
      start < equation.span.start || SOLUTION.test(text.slice(Math.max(equation.span.end, start - 20), end + 40));
    return solves ? secondName(line) : undefined;
  }
  return NAMES_SOLUTION.test(text.slice(Math.max(0, start - 40), start)) ? loneName(line) : undefined;
}

/** The conditions among these lines that are on another name for the solution, with the unknown put for that name. */
export function underAlias(lines: readonly Line[], equation: Line, unknown: Letter, around: Surroundings): Line[] {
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
