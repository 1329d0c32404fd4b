// Which lines belong together as a system.
import { concatMap, distinctBy } from '../../algebra/collections';
import { touches } from '../../latex/span';
import { lettersIn, type Letter } from '../../latex/tree';
import { chainOf, isAboutPoints, linesOf, membersOf, type Line } from '../line';
import { isName } from '../marks';
import { LONGEST_JOIN, type Surroundings } from '../surroundings';
import { onlyAtPoints, survey } from '../survey';

function differentiated(line: Line): Letter[] {
  const { members = [], relations = [] } = chainOf(line) ?? {};
  const letters = line.survey.marks.map((mark) => mark.letter).filter(({ name }) => !onlyAtPoints(line.survey, name));
  // A line may go on to simplify its right side.
  const isEquation =
    relations[0] === '=' &&
    (members.length === 2 || (relations.join() === '=,=' && survey(members.slice(1)).marks.length === 0));
  return isEquation && !line.inDifferentials ? letters : [];
}

/** The letters that some lines differentiate. Where those are bare, one that is always written f(t) is given. */
export function unknownsOf(lines: readonly Line[]): Letter[] {
  const letters = distinctBy(lines.flatMap(differentiated), ({ name }) => name);
  const count = (all: readonly Letter[], { name }: Letter) => all.filter((letter) => letter.name === name).length;
  const uses = lines.flatMap(({ survey }) => survey.uses.map(({ letter }) => letter));
  const bare = letters.filter((letter) => count(uses, letter) === 0);
  const isGiven = (letter: Letter) =>
    count(uses, letter) ===
    count(
      concatMap(lines, ({ survey }) => survey.letters),
      letter,
    );
  return bare.length > 1 ? letters.filter((letter) => !isGiven(letter)) : letters;
}

/** The lines between the implications on the two sides of one. */
function stageOf(line: Line, lines: readonly Line[]): readonly Line[] {
  const at = lines.findIndex(({ span }) => span === line.span);
  const opens = (other: Line, k: number) => other.lead === 'implication' && other.span !== lines[k - 1]?.span;
  const end = lines.findIndex((other, k) => k > at && opens(other, k));
  return lines.slice(
    Math.max(
      0,
      lines.findLastIndex((other, k) => k <= at && opens(other, k)),
    ),
    end < 0 ? undefined : end,
  );
}

/** x' = x beside y' = 2y is a system, though neither line needs the other. */
function areCoordinates(lines: readonly Line[]): boolean {
  const letters = lines.flatMap(differentiated);
  const [first] = letters;
  const related = letters.every(({ name }) => /^[xyz]$/.test(name)) && letters.some(({ name }) => name === 'x');
  const indexed = letters.every(({ stem, subscript }) => stem === first?.stem && /^\d$/.test(subscript ?? ''));
  const once = distinctBy(letters, ({ name }) => name).length === lines.length;
  return (
    (related || indexed) &&
    once &&
    lines.every((line) => line.survey.marks.every(({ order, variable }) => order === 1 && variable?.name !== 'x'))
  );
}

/** mv′ = −bv − kx beside mx″ + bx′ + kx = 0, where v is x′. */
function restates(first: Line, second: Line): boolean {
  const [velocity, other] = differentiated(first);
  const inPosition =
    !second.survey.letters.some(({ name }) => name === velocity?.name) &&
    second.survey.marks.some(({ order }) => order === 2);
  return (
    velocity?.stem === 'v' && !other && inPosition && differentiated(second).every(({ stem }) => /^[xyzs]$/.test(stem))
  );
}

/** i = Cv′ beside v = Li′, each of which drives one part of a circuit by the other's unknown. Joined, they would grow for ever. */
function areElementLaws(a: Line, b: Line): boolean {
  const [first, second] = [differentiated(a)[0], differentiated(b)[0]];
  if (!first || !second || !/^(i[uv]|[uv]i)$/i.test(first.stem + second.stem)) return false;
  const isDriven = (line: Line, own: Letter, input: Letter) =>
    line.survey.letters.some(({ stem }) => /^[LC]$/.test(stem)) &&
    membersOf(line).some((member) => isName(member, own) && lettersIn(member)[0]?.name === input.name) &&
    !line.survey.nodes.some((node) => node.kind === 'sum' && node.terms.some(({ negative }) => negative));
  return isDriven(a, first, second) && isDriven(b, second, first);
}

/** The lines that form a system with this one, in order: as many as the letters that they differentiate. Lines that are `apart` are in no sentence together. */
export function systemOf(line: Line, lines: readonly Line[], around: Surroundings, apart = false): Line[] | undefined {
  // A system may be restated after an implication. A single line that follows from one is no line of it.
  const stage = stageOf(line, lines);
  const staged = stage.length < lines.length ? systemAmong(line, stage, around, apart) : undefined;
  return (
    staged ??
    systemAmong(
      line,
      lines.filter(({ lead }) => lead !== 'implication'),
      around,
      apart,
    )
  );
}

function systemAmong(line: Line, lines: readonly Line[], around: Surroundings, apart: boolean): Line[] | undefined {
  // A line in D beside one in another notation is the same equation again.
  const equations = lines.filter(
    (other) => differentiated(other).length > 0 && other.survey.operatorD === line.survey.operatorD,
  );
  if (equations.length < 2) return undefined;
  const needs = (a: Line, b: Line) =>
    differentiated(b).some(
      ({ name }) =>
        a.survey.letters.some((letter) => letter.name === name) &&
        !a.survey.marks.some((mark) => mark.variable?.name === name),
    );
  const reached = (pool: readonly Line[], from: readonly Line[], linked: (a: Line, b: Line) => boolean) => {
    const found = new Set(from);
    for (const member of found) for (const other of pool) if (linked(member, other)) found.add(other);
    return pool.filter((other) => found.has(other));
  };
  // Lines in paragraphs of their own are a system only if each needs the other.
  const coupled = (a: Line, b: Line) =>
    (needs(a, b) || needs(b, a)) &&
    !areElementLaws(a, b) &&
    !restates(a, b) &&
    !restates(b, a) &&
    ((!apart && around.context.inOneParagraph(a.span, b.span)) ||
      (reached(equations, [a], needs).includes(b) && reached(equations, [b], needs).includes(a)));
  const connected = (pool: readonly Line[]) =>
    reached(
      pool,
      pool.filter(({ span }) => span === line.span),
      coupled,
    );
  const inFormula = equations.filter(({ span }) => touches(span, around.formula.body));
  const isSystem = (group: readonly Line[]) =>
    group.length > 1 && unknownsOf(group).length === group.length && group.some(({ span }) => span === line.span);
  const variables = new Set(inFormula.flatMap(({ survey: { marks } }) => marks.map(({ variable }) => variable?.name)));
  // Lines that are set together are one system if any two are coupled, though another may stand by itself.
  const isWhole = variables.size === 1 && inFormula.some((a) => inFormula.some((b) => a !== b && coupled(a, b)));
  const linked = connected(equations);
  const groups = [isWhole ? inFormula : [], connected(inFormula), linked, areCoordinates(inFormula) ? inFormula : []];
  // What is derived from a system may follow it, in the same unknowns.
  const opening = linked.slice(0, unknownsOf(linked).length);
  const isClosed =
    unknownsOf(opening).length === opening.length && opening.every((each) => differentiated(each).length === 1);
  return groups.find(isSystem) ?? (isClosed && isSystem(opening) ? opening : undefined);
}

/**
 * A system in t whose lines stand in neighbouring sentences or list items, and after it the conditions that follow. Another
 * variable may be the unknown of another exercise.
 */
export function systemApart(line: Line, around: Surroundings): { group: Line[]; lines: Line[] } | undefined {
  const inTime = ({ survey: { marks } }: Line) =>
    marks.every(({ notation, variable }) => notation === 'dot' || variable?.name === 't');
  const near = inTime(line) ? around.neighbours.filter(inTime).sort((a, b) => a.span.start - b.span.start) : [];
  const group = systemOf(line, near, around, true);
  const last = group?.at(-1);
  if (!group || !last || around.context.topic.has('separately')) return undefined;
  const later = [around.formula, ...around.after(8)].flatMap(linesOf).filter(({ span }) => span.start >= last.span.end);
  const end = later.findIndex(
    (next, k) =>
      !isAboutPoints(next) || around.context.between((later[k - 1] ?? last).span, next.span).length > LONGEST_JOIN,
  );
  return { group, lines: [...group, ...(end < 0 ? later : later.slice(0, end))] };
}
