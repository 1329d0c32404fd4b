// Formulas that carry a derivative's marks and yet are not differential equations to be solved.
import { isRefusal } from '../latex/refusal';
import { solid, textOf } from '../latex/token';
import { descendants, factorsOf, letterOf, lettersIn, unwrap, type Letter, type Node } from '../latex/tree';
import { isD, mentions } from './scope';
import type { Surroundings } from './surroundings';
import { chainOf, definedLetter, linesOf, type Line } from './line';
import { isVariableName, onlyAtPoints } from './survey';

function sourceOf(line: Line): string {
  return textOf(solid(line.tokens)).replace(/[{}]/g, '');
}

/** Whether a line that cannot be parsed seems meant as a differential equation. */
export function seemsDifferential(line: Line): boolean {
  const source = sourceOf(line);
  const left = source.split('=').slice(0, 2).join('=');
  const marked =
    /[A-Za-z]\^?(?:'|\\prime)|\\d+ot(?!s)|\\fracd(?:\^.)?(?:[a-ce-z]|\\[a-z]+?)d[a-z\\]|\\partial|\\nabla|\bD\^\d.*\)[u-z]|[xy]\^\([\dn]/.test(
      left,
    );
  if (/^[^=+]*\((?![xt]\))[^()]*\)=/.test(source) && !source.includes('\\partial')) return false;
  return isRefusal(line.chain) && source.includes('=') && marked && !/^\\(?:int|sum|lim|prod)/.test(source);
}

/** u_t = 4u_{xx}, or an operator in both D and D'. */
export function hasPartialSubscripts({ survey }: Line): boolean {
  if (survey.marks.some(({ letter }) => letter.name === 'D') && survey.letters.filter(isD).length > survey.marks.length)
    return true;
  const partials = survey.letters.filter(({ subscript }) => /^[xyzrt]{1,4}$/.test(subscript ?? ''));
  const [first] = partials;
  const second =
    partials.some(({ subscript = '' }) => subscript.length > 1) || partials.some(({ subscript }) => subscript === 't');
  return second && partials.some(({ stem, name }) => stem === first?.stem && name !== first.name);
}

const GEOMETRY =
  /transforma[tzc]i|rota[tzc]i|s[yi]mm?[eé]tri|scaling|shear|tra[ns]+la[tzc]i|refle[cx]|homoth|similitud|affin|abbildung|变换|преобразован/i;
const CALCULUS =
  /differen[tz]i|diff[ée]rentiel|diferencial|\bODE|laplace|initial|phase|general solution|微分|дифференц/i;

/** x' = 2a − x beside y' = 2b − y, where the primes mark the image of a point. */
function movesPoints(around: Surroundings): boolean {
  const timed = (other: Line) =>
    other.survey.letters.some(({ name }) => name === 't') ||
    other.survey.uses.some(({ letter }) => /^[xyz]$/.test(letter.name));
  const lines = around.sentence();
  const images = new Set(lines.flatMap((other) => other.survey.marks.map(({ letter }) => letter.name)));
  if (!(images.has('x') && images.has('y')) && !images.has('xvec')) return false;
  if (lines.some(timed)) return false;
  const words = around.wordsNear();
  const alongAxes = lines.some((other) => other.survey.letters.some(({ subscript }) => /^[xy]$/.test(subscript ?? '')));
  const mapped = /\b[A-Za-z]\s*(?::|\\colon)\s*(?:\\left\\\{\s*)?\\begin|\(x', ?y'\) ?= ?\(x, ?y\)/.test(words);
  return (alongAxes || mapped || GEOMETRY.test(words)) && !CALCULUS.test(words);
}

/** x' = γ(x − vt), and its neighbours in a change of coordinates. */
function changesFrame(line: Line, around: Surroundings): boolean {
  const primed = ({ survey }: Line) =>
    survey.marks.length > 0 && survey.marks.every((mark) => mark.notation === 'prime' && mark.order === 1);
  const boosts = (other: Line) =>
    primed(other) &&
    (other.survey.marks.some((mark) => mark.letter.name === 't') ||
      /^[xyz](?:'|\^\\prime)=.*[xyz][-+](?:[uvV](?:_.)?|\\betac)t/.test(sourceOf(other)));
  const rotates = /^[xy](?:'|\^\\prime)=.*[xy](?:cos|sin)\(?\\[a-z]+\)?[-+][xy](?:cos|sin)/.test(sourceOf(line));
  return primed(line) && (rotates || around.sentence().some(boosts) || movesPoints(around));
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
  const nodes = (chainOf(line)?.members ?? []).flatMap((member) => descendants(member));
  const inverted = nodes.some((node) => node.kind === 'fraction' && lettersIn(node.bottom).some(isD));
  const shaped = nodes.some(
    (node) =>
      (node.kind === 'power' && isD(letterOf(node.base))) || (node.kind === 'group' && lettersIn(node).some(isD)),
  );
  const strangers = letters.filter(
    (letter) => !isD(letter) && letter.name !== unknown.name && !/^([xte]|pi)$/.test(letter.name),
  );
  const lowered =
    /^([a-z]|theta|phi|psi|[YIQ])$/.test(unknown.stem) || uses.some((use) => use.letter.name === unknown.name);
  const powered = nodes.some((node) => node.kind === 'power' && letterOf(node.base)?.name === unknown.name);
  const alone = (chainOf(line)?.members ?? []).some(
    (member) => lettersIn(member).length > 0 && lettersIn(member).every(isD),
  );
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
  const operand = rest.some((node) => mentions(node, new Set([unknown.name])) || lettersIn(node).some(isD));
  if (operand)
    return /^L(cal|hat)?$/.test(letter.stem)
      ? rest.every((node) => !descendants(node).some((part) => part.kind === 'derivative'))
      : rest[0]?.kind === 'group' && !!letterOf(unwrap(rest[0]));
  return rest.length === 0
    ? !isVariableName(letter) || /^[puv]$/.test(letter.name)
    : rest.length === 1 && rest[0]?.kind === 'group' && !!letterOf(unwrap(rest[0]));
}

/** Df = df/dx. */
function definesD([first, second]: readonly Node[]): boolean {
  return (
    !!first && isD(letterOf(factorsOf(first)[0]?.node)) && !!second && factorsOf(second)[0]?.node.kind === 'derivative'
  );
}

export function isLookAlike(line: Line, unknown: Letter, around: Surroundings): boolean {
  const members = chainOf(line)?.members ?? [];
  const defined =
    members.length === 2 &&
    members.some(
      (member) =>
        isName(member, unknown) &&
        /^L(cal|hat)?$/.test(lettersIn(member)[0]?.stem ?? '') &&
        mentions(member, new Set([unknown.name])),
    );
  return (
    defined || definesD(members) || isIndexed(line, unknown) || hasIdleD(line, unknown) || changesFrame(line, around)
  );
}

function isDifferentiatedAlone(members: readonly Node[], unknown: Letter): boolean {
  const nodes = members.flatMap((member) => descendants(member));
  const operand = (node: Node) =>
    node.kind === 'derivative' && node.operand ? factorsOf(node.operand)[0]?.node : undefined;
  const numericD = nodes.some(
    (node) => node.kind === 'power' && isD(letterOf(node.base)) && node.exponent.kind === 'number',
  );
  return numericD || nodes.some((node) => letterOf(operand(node))?.name === unknown.name);
}

/** (D + 1)y names the unknown once, and yet has two terms in it. */
function hasOperatorSum(member: Node): boolean {
  const isOperator = (node: Node) => isD(letterOf(node)) || (node.kind === 'derivative' && !node.operand);
  return descendants(member).some(
    (node) => node.kind === 'group' && node.items[0].kind === 'sum' && descendants(node).some(isOperator),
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
export function isIncidental(line: Line, unknown: Letter, evident: boolean, around: Surroundings): boolean {
  const { letters, marks } = line.survey;
  const members = chainOf(line)?.members ?? [];
  const names = new Set([unknown.name]);
  if (members.length > 2 && /^[pP]$/.test(unknown.subscript ?? '')) return true;
  // A general rule about operators, such as P(D)[f + g] = P(D)f + P(D)g.
  if (/^[A-Hfg]$/.test(unknown.stem) && !isDifferentiatedAlone(members, unknown)) return true;
  // y' = u'v + uv' is a rule of differentiation.
  const own = letters.filter(({ name }) => name === unknown.name).length;
  if (
    own === 1 &&
    marks.some((mark) => mark.letter.name !== unknown.name) &&
    !descendants(members[0] as Node).some(({ kind }) => kind === 'sum')
  )
    return true;
  if (members.some(hasOperatorSum)) return false;
  if (letters.filter(({ name }) => name === unknown.name).length > marks.length || marks.length > members.length - 1) {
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
  const earlier = [...around.startOfPassage(), around.formula]
    .flatMap(linesOf)
    .filter((other) => other.span.end <= line.span.start);
  return (
    earlier.some((other) => definedLetter(other)?.name === unknown.name) ||
    (!evident && !/^[fuvwxyz]$/.test(unknown.stem))
  );
}
