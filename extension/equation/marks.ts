// Whether the marks in a line are those of an ordinary derivative. A superscript may be an index, and D a letter.
import { DERIVATIVE_COMMANDS } from '../latex/packages';
import { isRefusal } from '../latex/refusal';
import { factorsOf, letterOf, lettersIn, someLetter, someNode, unwrap, type Letter, type Node } from '../latex/tree';
import { isD, mentions } from './scope';
import { definedLetter, membersOf, sourceOf, type Line } from './line';
import { isVariableName } from './survey';

/** Whether a line that cannot be parsed seems meant as a differential equation. */
export function seemsDifferential(line: Line): boolean {
  const source = sourceOf(line);
  const left = source.split('=').slice(0, 2).join('=');
  const marked =
    /[A-Za-z]\^?(?:'|\\prime)|\\d+ot(?!s)|\\fracd(?:\^\w(?:[-+]\d)?)?(?:[A-Za-ce-z]|\\[a-z]+?)(?:_\w{1,3}?)?d[a-z\\]|\\partial|\\nabla|\bD\^\d.*\)[u-z]|[xy]\^\([\dn]/.test(
      left,
    );
  if (/^[^=+]*\((?![xt]\))[^()]*\)=/.test(source) && !source.includes('\\partial')) return false;
  const isCommanded = line.tokens.some(({ text }) => DERIVATIVE_COMMANDS.includes(text));
  return (
    isRefusal(line.chain) && source.includes('=') && (marked || isCommanded) && !/^\\(?:int|sum|lim|prod)/.test(source)
  );
}

/** u_t = 4u_{xx}, or an operator in both D and D'. */
export function hasPartialSubscripts({ survey }: Line): boolean {
  if (survey.marks.some(({ letter }) => letter.name === 'D') && survey.letters.filter(isD).length > survey.marks.length)
    return true;
  const partials = survey.letters.filter(({ subscript }) => subscript && /^[xyzrt]{1,4}$/.test(subscript));
  if (partials.length === 0) return false;
  const [first] = partials;
  const second =
    partials.some(({ subscript = '' }) => subscript.length > 1) || partials.some(({ subscript }) => subscript === 't');
  return second && partials.some(({ stem, name }) => stem === first?.stem && name !== first.name);
}

/** p^{(2)} = …, where the superscript is an index. */
function isIndexed({ survey }: Line, unknown: Letter): boolean {
  if (!survey.marks.every((mark) => mark.notation === 'order')) return false;
  const count = survey.letters.filter(({ name }) => name === unknown.name).length;
  const order = Math.max(...survey.marks.map((mark) => mark.order));
  const withVariable =
    survey.uses.some((use) => use.letter.name === unknown.name) ||
    survey.letters.some(({ name }) => /^[xt]$/.test(name) && name !== unknown.name);
  const usual = /^[fuvwxyzXY]$/.test(unknown.stem);
  if (survey.marks.some((mark) => mark.order === 0) && !withVariable) return true;
  return !withVariable && !(unknown.name === 'y' && count > 1) && (order < 3 || (count === 1 && !usual));
}

/** Ax + By + Dz = 0, A = PDP⁻¹, De^x = e^x: a D that is a coefficient, or acts on no unknown. */
function hasIdleD(line: Line, unknown: Letter): boolean {
  const { operatorD, letters, uses } = line.survey;
  if (!operatorD) return false;
  const nodes = line.survey.nodes;
  const inverted = nodes.some((node) => node.kind === 'fraction' && someLetter(node.bottom, isD));
  const shaped = nodes.some(
    (node) => (node.kind === 'power' && isD(letterOf(node.base))) || (node.kind === 'group' && someLetter(node, isD)),
  );
  const strangers = letters.filter(
    (letter) => !isD(letter) && letter.name !== unknown.name && !/^([xte]|pi)$/.test(letter.name),
  );
  const lowered =
    /^([a-z]|theta|phi|psi|[YIQ])$/.test(unknown.stem) || uses.some((use) => use.letter.name === unknown.name);
  const powered = nodes.some((node) => node.kind === 'power' && letterOf(node.base)?.name === unknown.name);
  const alone = membersOf(line).some((member) => lettersIn(member).length > 0 && lettersIn(member).every(isD));
  return inverted || alone || !lowered || powered || (!shaped && strangers.length > 0);
}

function isOfD(node: Node | undefined): boolean {
  return node?.kind === 'group' && isD(letterOf(unwrap(node)));
}

/** A member that only names something: `v`, `F(t)`, `Ly`, `L[y]`, `P(D)y`. */
export function isName(member: Node, unknown: Letter): boolean {
  const [head, ...rest] = factorsOf(member).map(({ node }) => node);
  const letter = letterOf(head);
  if (!letter || letter.name === unknown.name || isD(letter)) return false;
  if (isOfD(rest[0])) return true;
  const operand = rest.some((node) => mentions(node, new Set([unknown.name])) || someLetter(node, isD));
  if (operand)
    return /^L(cal|hat)?$/.test(letter.stem)
      ? rest.every((node) => !someNode(node, (part) => part.kind === 'derivative'))
      : rest[0]?.kind === 'group' && !!letterOf(unwrap(rest[0]));
  return rest.length === 0
    ? !isVariableName(letter) || /^[puv]$/.test(letter.name)
    : rest.length === 1 && rest[0]?.kind === 'group' && !!letterOf(unwrap(rest[0]));
}

/** u = (w, w′), which names a state. */
export function definesColumn(line: Line): boolean {
  const name = definedLetter(line)?.name;
  const { marks } = line.survey;
  return (
    !!name &&
    marks.length > 0 &&
    marks.every(({ letter }) => letter.name !== name) &&
    membersOf(line)
      .slice(1)
      .every((value) => unwrap(value).kind === 'matrix')
  );
}

/** Df = df/dx. */
function definesD([first, second]: readonly Node[]): boolean {
  return (
    !!first && isD(letterOf(factorsOf(first)[0]?.node)) && !!second && factorsOf(second)[0]?.node.kind === 'derivative'
  );
}

/** Whether the line differentiates nothing, or only says what its marks mean. */
export function hasIdleMarks(line: Line, unknown: Letter): boolean {
  const members = membersOf(line);
  const defined =
    members.length === 2 &&
    members.some(
      (member) =>
        isName(member, unknown) &&
        /^L(cal|hat)?$/.test(lettersIn(member)[0]?.stem ?? '') &&
        mentions(member, new Set([unknown.name])),
    );
  return defined || definesD(members) || definesColumn(line) || isIndexed(line, unknown) || hasIdleD(line, unknown);
}

/** dw = w′(x) dx, in which each d would pass for a constant. */
export function mixesDifferentials(line: Line, unknown: Letter): boolean {
  if (!line.survey.letters.some(({ name }) => name === 'd')) return false;
  const afterD = line.survey.nodes.flatMap((node) =>
    factorsOf(node).flatMap((factor, k, all) =>
      letterOf(all[k - 1]?.node)?.name === 'd' && factor.joint === 'tight' ? (letterOf(factor.node) ?? []) : [],
    ),
  );
  return (
    afterD.some(({ name }) => name === unknown.name) &&
    afterD.some((letter) => letter.name !== unknown.name && isVariableName(letter))
  );
}
