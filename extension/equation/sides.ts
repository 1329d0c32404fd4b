// Which two members of a chain of equalities are the equation.
import { orderIn } from '../algebra/numeric/order';
import { isRefusal } from '../latex/refusal';
import {
  children,
  descendants,
  letterOf,
  lettersIn,
  someLetter,
  someNode,
  summandsOf,
  type Letter,
  type Node,
} from '../latex/tree';
import type { Sides } from './equation';
import { guard } from './guard';
import { isName } from './marks';
import { residualOf } from './numeric';
import { resolveSides } from './resolve';
import { isD, mentions, type Scope } from './scope';
import { survey } from './survey';

function termShapes(member: Node): string[] {
  const shape = (node: Node) =>
    node.kind === 'letter' ? node.letter.name : node.kind === 'number' ? node.digits : node.kind;
  return summandsOf(member).map((term) => descendants(term).map(shape).join());
}

/** The pairs of members of a chain that might be the equation, the likeliest first. */
function candidates(members: readonly Node[], unknown: Letter): Sides[] {
  const [left, right, more] = members;
  if (left && right && !more) return [[left, right]];
  const names = new Set([unknown.name]);
  const marked = members.filter((member) => survey([member]).marks.some((mark) => mark.letter.name === unknown.name));
  const index = members.indexOf((marked.find((member) => !isName(member, unknown)) ?? marked[0]) as Node);
  const main = members[index];
  if (!main) return [];
  const own = new Set([...lettersIn(main).map(({ name }) => name), 'e', 'x', 't', 'pi']);
  // In v + Ri = Li′ + Ri = u, the first two members only rename a term.
  const sharesTerm = (member: Node) =>
    mentions(member, names) && termShapes(member).some((shape) => termShapes(main).includes(shape));
  // So does the middle one of U = U_R + U_L = Ri + Li′.
  const namesTerms = (member: Node) =>
    member.kind === 'sum' &&
    member.terms.length === termShapes(main).length &&
    member.terms.length > 1 &&
    children(member).every((term) => isName(term, unknown) && !/^[xt]$/.test(letterOf(term)?.name ?? ''));
  const mentioned = (member: Node) => lettersIn(member).filter(({ name }) => name === unknown.name).length;
  // After y″ + 3y′ + 2y, a member with y in it is the same again, as (D + 1)(D + 2)y is. After K′ alone it is the right
  // side, and in K′ = sY − δK = sAK − δK the one with more of K shows that Y holds it.
  const isWhole = mentioned(main) > survey([main]).marks.length;
  const rank = (member: Node) => {
    if (sharesTerm(member) || namesTerms(member)) return 4000;
    if (mentioned(member) === 0) return isName(member, unknown) ? 2000 : 1000;
    if (isName(member, unknown)) return 3500;
    if (isWhole && !someNode(member, ({ kind }) => kind === 'derivative')) return 3000;
    return someLetter(member, isD) ? 1900 : -20 * mentioned(member);
  };
  const cost = (member: Node) =>
    rank(member) +
    new Set(lettersIn(member).flatMap(({ name }) => (own.has(name) ? [] : name))).size +
    (members.indexOf(member) < index ? 0.5 : 0);
  return members
    .filter((member) => member !== main)
    .sort((a, b) => cost(a) - cost(b))
    .map((other) => (members.indexOf(other) < index ? [other, main] : [main, other]));
}

/** Whether two sides differ by something that depends on a derivative of the unknown. If that cannot be told, they may. */
function isDifferential(sides: Sides, unknown: Letter, scope: Scope): boolean {
  const order = guard(sides[0].span, () => orderIn(residualOf(sides, scope), unknown.name));
  return isRefusal(order) || order > 0;
}

/** Of a longer chain, the likeliest pair that is a differential equation, and not an identity. */
export function chooseSides(members: readonly Node[], unknown: Letter, scope: Scope): Sides | undefined {
  for (const typed of candidates(members, unknown)) {
    const sides = resolveSides(typed, scope);
    if (members.length === 2 || isDifferential(sides, unknown, scope)) return sides;
  }
  return undefined;
}
