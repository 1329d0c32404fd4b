// From the two sides of an equation to its operator and its forcing.
import { Factored } from '../algebra/polynomials/factored';
import { Func } from '../algebra/functions/func';
import { range } from '../algebra/numbers/integer';
import { Polynomial } from '../algebra/polynomials/polynomial';
import type { Scalar } from '../algebra/numbers/scalar';
import { refuse } from '../latex/refusal';
import { cover, type Span } from '../latex/span';
import { children, descendants, letterOf, lettersIn, nodesIn, summandsOf, type Letter, type Node } from '../latex/tree';
import { asEuler } from './kinds/euler';
import { evaluate, evaluateForm } from '../equation/exact/evaluate';
import { Form } from '../equation/exact/form';
import { guard } from '../equation/guard';
import { isName } from '../equation/look-alikes';
import type { Condition, Problem, Sides } from './problem';
import { resolve } from '../equation/resolve';
import { isD, mentions, spell, varies, type Scope } from '../equation/scope';
import { survey } from '../equation/survey';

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
    if (isWhole && !descendants(member).some(({ kind }) => kind === 'derivative')) return 3000;
    return lettersIn(member).some(isD) ? 1900 : -20 * mentioned(member);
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

export interface Balance {
  readonly sides: Sides;
  /** The side with the highest derivative, less the other. */
  readonly form: Form;
}

function orderOf(form: Form): number {
  return Math.max(-1, ...form.terms.map((term) => (term.at ? -1 : term.order)));
}

export function balance(typed: Sides, scope: Scope): Balance | undefined {
  const sides = typed.map((side) => resolve(side, scope)) as [Node, Node];
  const [left, right] = sides.map((side) => evaluate(side, scope));
  if (!(left instanceof Form && right instanceof Form)) return undefined;
  return { sides, form: orderOf(right) > orderOf(left) ? right.add(left.neg()) : left.add(right.neg()) };
}

/** The first pair of members that is a differential equation, and not an identity. */
export function findBalance(members: readonly Node[], unknown: Letter, scope: Scope): Balance | undefined {
  for (const sides of candidates(members, unknown)) {
    const found = balance(sides, scope);
    if (found && orderOf(found.form) > 0) return found;
  }
  return undefined;
}

/** The smallest term in which the unknown meets a function of the variable. */
function varyingTerm(sides: Sides, scope: Scope): Span {
  const plain = { ...scope, unknowns: new Set<string>() };
  const isKnown = (node: Node) =>
    !mentions(node, scope.unknowns) && (varies(node, plain) || descendants(node).some(({ kind }) => kind === 'apply'));
  const mixed = nodesIn(sides).find(
    (node) =>
      (node.kind === 'product' || node.kind === 'fraction') &&
      mentions(node, scope.unknowns) &&
      children(node).some(isKnown),
  );
  return mixed?.span ?? cover(sides[0].span, sides[1].span);
}

export function refuseVarying({ sides }: Balance, unknown: Letter, scope: Scope): never {
  const message = `A coefficient of ${spell(unknown)} depends on ${spell(scope.variable)}, and not as in a Cauchy-Euler equation. Other variable coefficients are not solved.`;
  return refuse('variable-coefficient', message, varyingTerm(sides, scope));
}

/** The coefficients of one unknown and its derivatives, by order. */
export function coefficientsOf({ sides, form }: Balance, unknown: Letter): Func[] {
  if (form.terms.some((term) => term.at)) {
    const place = nodesIn(sides).find((node) => node.kind === 'at') ?? sides[0];
    const y = spell(unknown);
    refuse(
      'ambiguous',
      `This could be a value of ${y} at a point, or ${y} times a constant. Put a factor in front of ${y}.`,
      place.span,
    );
  }
  const own = form.terms.filter((term) => term.unknown === unknown.name);
  return range(orderOf(form) + 1).map((order) => own.find((term) => term.order === order)?.coefficient ?? Func.ZERO);
}

/** The values of the sums that were typed without the unknown, such as the 1 − x of (1 − x)y′. */
function typedSums(sides: Sides, scope: Scope): Scalar[] {
  const sums = nodesIn(sides).filter(
    (node) => node.kind === 'sum' && node.terms.length > 1 && !sides.includes(node) && !mentions(node, scope.unknowns),
  );
  return sums.flatMap((node) => {
    const value = guard(node.span, () => evaluate(node, scope));
    return value instanceof Form && value.rest.onlyClosed?.polynomial?.degree === 1 ? [value.rest.flat] : [];
  });
}

export function separate(
  found: Balance,
  unknown: Letter,
  scope: Scope,
  conditions: readonly Condition[],
  domain: () => { from?: Node; to?: Node },
): Pick<Problem, 'operator' | 'forcing' | 'typedForcing' | 'euler'> {
  const { sides, form } = found;
  const coefficients = coefficientsOf(found, unknown);
  const constants = coefficients.flatMap(({ constant }) => constant ?? []);
  const forcing = form.rest.neg();
  const alone = sides.find((side) => !mentions(side, scope.unknowns));
  const value = alone && evaluate(alone, scope);
  const typedForcing = value instanceof Form && value.rest.sub(forcing).isZero() ? alone : undefined;
  if (constants.length < coefficients.length) {
    const { from, to } = domain();
    const [lower, upper] = [from, to].map((end) => end && evaluateForm(resolve(end, scope), scope).constant);
    return {
      ...(asEuler(coefficients, conditions, { lower, upper }, typedSums(sides, scope)) ??
        refuseVarying(found, unknown, scope)),
      forcing,
      typedForcing,
    };
  }
  const operator = new Polynomial(constants);
  // A leading coefficient that may secretly be zero is refused here.
  operator.leading.vanishes();
  return { operator: form.factored?.isProduct ? form.factored : Factored.of(operator), forcing, typedForcing };
}
