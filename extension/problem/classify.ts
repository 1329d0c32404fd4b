// From an equation to the kind of problem that it is, or to why it is none.
import { oncePerObject } from '../algebra/once-per-object';
import type { Declarations } from '../equation/directive';
import type { Equation } from '../equation/equation';
import { guard } from '../equation/guard';
import type { Scope } from '../equation/scope';
import { isRefusal, refuse, type Refusal } from '../latex/refusal';
import { likelyFunctions } from './bare-functions';
import { linearCondition } from './conditions';
import { KINDS } from './kinds';
import { balance, linearOrder, refuseVarying } from './linear';
import type { Condition, Linear, Problem } from './problem';

export function statedBy({ positives, values, signed }: Declarations): Pick<Linear, 'positives' | 'given' | 'signed'> {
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
  return refuseVarying(first, unknowns[0], scope);
}

/** Undefined where the derivatives cancel, so that it is no differential equation after all. */
export const classify = oncePerObject((equation: Equation): Problem | Refusal | undefined =>
  guard(equation.span, () => {
    const { span, variable, letters, members, unknowns, sides, scope, conditions: typed } = equation;
    const given = isRefusal(typed) ? typed : guard(span, () => typed.map((pair) => linearCondition(pair, scope)));
    const conditions = isRefusal(given) ? [] : given;
    const plain = recognise(equation, scope, conditions);
    const functions = plain && unknowns.length === 1 ? likelyFunctions(plain, equation) : [];
    const own =
      functions.length > 0
        ? recognise(equation, { ...scope, functions: new Set([...scope.functions, ...functions]) }, conditions)
        : plain;
    return (
      own && {
        equation,
        span,
        variable,
        letters,
        members,
        unknown: unknowns[0],
        unknowns,
        typedEquations: sides,
        conditions,
        typedConditions: isRefusal(given) || isRefusal(typed) ? [] : typed,
        unreadConditions: isRefusal(given) ? given : undefined,
        ...statedBy(equation.declared),
        ...own,
      }
    );
  }),
);
