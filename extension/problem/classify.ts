// From an equation to the kind of problem that it is, or to why it is none.
import { limitSides } from '../equation/conditions/limits';
import { withoutCommonFactor } from './kinds/constant';
import { oncePerObject } from '../algebra/once-per-object';
import type { Declarations } from '../equation/directive';
import type { Equation, Reading } from '../equation/equation';
import { guard } from '../equation/guard';
import type { Scope } from '../equation/scope';
import { isRefusal, refuse, type Refusal } from '../latex/refusal';
import { likelyFunctions } from './bare-functions';
import { limitCondition, linearCondition } from './conditions';
import { KINDS } from './kinds';
import { balance, linearOrder, refuseVarying } from './linear';
import type { Condition, Posed, Problem } from './problem';

export function statedBy({ positives, values, signed }: Declarations): Pick<Posed, 'positives' | 'given' | 'signed'> {
  return { positives, given: values, signed: new Set(signed.map(({ name }) => name)) };
}

function recognise(equation: Equation, scope: Scope, conditions: readonly Condition[]) {
  const { sides, unknowns, doubt, span } = equation;
  const balances = sides.flatMap((pair) => balance(pair, scope) ?? []);
  const [first] = balances;
  if (sides.length === 1 && (!first || linearOrder(first.form) < 1)) return undefined;
  if (!first || balances.length < sides.length)
    return refuse('syntax', 'An operator here has nothing to act on.', span);
  if (doubt) refuse(doubt.code, doubt.message, doubt.span);
  for (const kind of Object.values(KINDS)) {
    const own = kind.recognise({ equation, balances, scope, conditions });
    if (own) return own;
  }
  return withoutCommonFactor({ equation, balances, scope, conditions }) ?? refuseVarying(first, unknowns[0], scope);
}

/** Or why those that were given cannot be used. */
export const conditionsOf = oncePerObject(({ conditions, scope, span }: Equation): readonly Condition[] | Refusal =>
  isRefusal(conditions) ? conditions : guard(span, () => conditions.map((pair) => linearCondition(pair, scope))),
);

/** What a problem of any kind takes from its equation. `conditions` is a refusal where they cannot be used. */
export function commonParts(equation: Equation, conditions: unknown): Reading & Posed & { equation: Equation } {
  const { span, variable, letters, members, unknowns, sides, conditions: typed } = equation;
  return {
    equation,
    span,
    variable,
    letters,
    members,
    unknown: unknowns[0],
    unknowns,
    typedEquations: sides,
    typedConditions: isRefusal(conditions) || isRefusal(typed) ? [] : typed,
    unreadConditions: isRefusal(conditions) ? conditions : undefined,
    ...statedBy(equation.declared),
  };
}

/** Nothing, where there are no such conditions or they cannot be used. */
function withLimits({ limits: stated, scope, span, unknowns }: Equation) {
  if (!stated) return {};
  const { limits, atPoints } = stated;
  const conditions = guard(span, () => [
    ...atPoints.map((pair) => linearCondition(pair, scope)),
    ...limits.map((limit) => limitCondition(limit, scope)),
  ]);
  const typedLimits = limits.map((limit) => limitSides(limit, unknowns[0], span));
  return isRefusal(conditions)
    ? {}
    : { conditions, typedConditions: atPoints, typedLimits, unreadConditions: undefined };
}

/** Undefined where the derivatives cancel, so that it is no differential equation after all. */
export const classify = oncePerObject((equation: Equation): Problem | Refusal | undefined =>
  guard(equation.span, () => {
    const { unknowns, scope } = equation;
    const given = conditionsOf(equation);
    const conditions = isRefusal(given) ? [] : given;
    const plain = recognise(equation, scope, conditions);
    const functions = plain && unknowns.length === 1 ? likelyFunctions(plain, equation) : [];
    const own =
      functions.length > 0
        ? recognise(equation, { ...scope, functions: new Set([...scope.functions, ...functions]) }, conditions)
        : plain;
    return own && Object.assign(commonParts(equation, given), { conditions }, withLimits(equation), own);
  }),
);
