// The conditions that a claim should meet.
import { groupBy } from '../algebra/collections';
import type { Formula } from '../document/model';
import { readCondition } from '../equation/conditions/read';
import type { Sides } from '../equation/equation';
import { guard } from '../equation/guard';
import { chainOf, linesOf } from '../equation/line';
import { mentions, type Scope } from '../equation/scope';
import { onlyAtPoints } from '../equation/survey';
import { isRefusal } from '../latex/refusal';
import { lettersIn } from '../latex/tree';
import { linearCondition } from '../problem/conditions';
import type { Condition, Problem } from '../problem/problem';
import { claimsIn, type Claim } from './claims';

interface Stated {
  readonly condition: Condition;
  readonly sides: Sides;
}

/**
 * The problem with the conditions in force at a claim: its own, unless the text since has stated others. Then it is the
 * latest of each, if they are as many as the order. `undefined` where that cannot be told.
 */
export function withConditionsAt(claim: Claim, problem: Problem, stretch: readonly Formula[]): Problem | undefined {
  const { unknown, variable, letters, given } = problem;
  if (problem.kind === 'system') return problem;
  const names = new Set([unknown.name]);
  const scope: Scope = { variable, unknowns: names, functions: new Set(), operatorD: false, values: given };
  const lines = stretch
    .flatMap(linesOf)
    .filter(
      ({ span, survey }) =>
        span.start > problem.span.end && span.end <= claim.span.start && onlyAtPoints(survey, unknown.name),
    );
  const stated = lines.flatMap((line) => {
    const { members = [], relations = [] } = chainOf(line) ?? {};
    const value = members.find((member) =>
      lettersIn(member).every(({ name }) => name !== unknown.name && (letters.has(name) || /^(e|pi)$/.test(name))),
    );
    const sides = members.filter((member) => mentions(member, names)).map((member): Sides => [member, value ?? member]);
    const read =
      value && relations.every((relation) => relation === '=')
        ? guard(line.span, () =>
            sides
              .map((pair) => readCondition(pair, scope))
              .map((pair) => ({ sides: pair, condition: linearCondition(pair, scope) })),
          )
        : [];
    return isRefusal(read) ? [] : read;
  });
  const subject = ({ terms }: Condition) => terms.map(({ order, at }) => `${order} ${at.key}`).join();
  // Two values for one condition, with no answer between them, belong to two parts of an exercise.
  const answers = stretch.flatMap(claimsIn).map(({ span }) => span.start);
  const rivals = (a: Stated, b: Stated) =>
    subject(a.condition) === subject(b.condition) &&
    !a.condition.value.equals(b.condition.value) &&
    !answers.some((at) => a.sides[0].span.end < at && at < b.sides[0].span.start);
  if (stated.some((a, index) => stated.slice(index + 1).some((b) => rivals(a, b)))) return undefined;
  const latest = groupBy(stated, ({ condition }) => subject(condition)).map((group) => group.at(-1) ?? group[0]);
  const isOwn = (other: Condition) =>
    problem.conditions.some((own) => subject(own) === subject(other) && own.value.equals(other.value));
  if (latest.every(({ condition }) => isOwn(condition))) return problem;
  if (latest.length !== problem.operator.degree) return undefined;
  return {
    ...problem,
    conditions: latest.map(({ condition }) => condition),
    typedConditions: latest.map(({ sides }) => sides),
  };
}
