// Conditions as linear equations in values of the unknowns.
import { Scalar } from '../algebra/numbers/scalar';
import { refuseCondition } from '../equation/conditions/read';
import type { Limit, Sides } from '../equation/equation';
import type { Scope } from '../equation/scope';
import { balance } from './linear';
import type { Condition } from './problem';

export function linearCondition(sides: Sides, scope: Scope): Condition {
  const names = [...scope.unknowns];
  const unreadable = () => refuseCondition(sides[0]);
  const { form } = balance(sides, scope) ?? unreadable();
  const terms = form.terms.map(({ unknown, order, at, after = false, coefficient }) => ({
    unknown: names.indexOf(unknown),
    order,
    after,
    at: at ?? unreadable(),
    weight: coefficient.constant ?? unreadable(),
  }));
  return { terms, value: (form.rest.constant ?? unreadable()).neg() };
}

export function limitCondition({ end, sides }: Limit, scope: Scope): Condition {
  const own = sides
    ? linearCondition(sides, scope)
    : { terms: [{ unknown: 0, order: 0, at: Scalar.ZERO, after: false, weight: Scalar.ONE }], value: Scalar.ZERO };
  return { ...own, limit: { end, isBound: !sides } };
}
