// Conditions as linear equations in values of the unknowns.
import { refuseCondition } from '../equation/conditions/read';
import type { Sides } from '../equation/equation';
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
