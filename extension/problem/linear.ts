// The two sides of an equation as one form that is linear in the unknowns.
import { Func } from '../algebra/functions/func';
import { range } from '../algebra/numbers/integer';
import type { Sides } from '../equation/equation';
import { evaluate } from '../equation/exact/evaluate';
import { Form } from '../equation/exact/form';
import { mentions, spell, varies, type Scope } from '../equation/scope';
import { refuse } from '../latex/refusal';
import { cover, type Span } from '../latex/span';
import { children, nodesIn, someNode, type Letter, type Node } from '../latex/tree';
import type { Linear } from './problem';

export interface Balance {
  readonly sides: Sides;
  /** The side with the highest derivative, less the other. */
  readonly form: Form;
  /** Each side by itself. */
  readonly values: readonly [Form, Form];
}

export function linearOrder(form: Form): number {
  return Math.max(-1, ...form.terms.map((term) => (term.at ? -1 : term.order)));
}

/** Undefined where a side is an operator with nothing to act on. What is not linear is refused. */
export function balance(sides: Sides, scope: Scope): Balance | undefined {
  const [left, right] = sides.map((side) => evaluate(side, scope));
  if (!(left instanceof Form && right instanceof Form)) return undefined;
  return {
    sides,
    values: [left, right],
    form: linearOrder(right) > linearOrder(left) ? right.add(left.neg()) : left.add(right.neg()),
  };
}

/** The smallest term in which the unknown meets a function of the variable. */
function varyingTerm(sides: Sides, scope: Scope): Span {
  const plain = { ...scope, unknowns: new Set<string>() };
  const isKnown = (node: Node) =>
    !mentions(node, scope.unknowns) && (varies(node, plain) || someNode(node, ({ kind }) => kind === 'apply'));
  const mixed = nodesIn(sides).find(
    (node) =>
      (node.kind === 'product' || node.kind === 'fraction') &&
      mentions(node, scope.unknowns) &&
      children(node).some(isKnown),
  );
  return mixed?.span ?? cover(sides[0].span, sides[1].span);
}

export function refuseVarying({ sides }: Balance, unknown: Letter, scope: Scope): never {
  const message = `A coefficient of ${spell(unknown)} depends on ${spell(scope.variable)}, and not as in a Cauchy-Euler equation.`;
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
  return range(linearOrder(form) + 1).map(
    (order) => own.find((term) => term.order === order)?.coefficient ?? Func.ZERO,
  );
}

/** The right side, and how it was typed if it stood by itself. */
export function forcingOf({ sides, form, values }: Balance, scope: Scope): Pick<Linear, 'forcing' | 'typedForcing'> {
  const forcing = form.rest.neg();
  const alone = sides.findIndex((side) => !mentions(side, scope.unknowns));
  const isForcing = alone >= 0 && values[alone]?.rest.sub(forcing).isZero();
  return { forcing, typedForcing: isForcing ? sides[alone] : undefined };
}
