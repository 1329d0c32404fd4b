// Conditions put into a general solution.
import { range } from '../../algebra/numbers/integer';
import { approximate } from '../../algebra/symbolic/approximate';
import { add, div, ifDefined, mul, neg, sub } from '../../algebra/symbolic/arithmetic';
import { asLinear } from '../../algebra/symbolic/derivative';
import { substitute } from '../../algebra/symbolic/rewrite';
import { collected, simplify } from '../../algebra/symbolic/simplify';
import { has, ONE, type Sym, type SymLetter } from '../../algebra/symbolic/sym';
import { vanishes } from '../../algebra/symbolic/zero';
import type { Constraint } from '../../problem/classical';
import { derivativesOf, type Ode } from '../../problem/classical/ode';
import type { Fitted, General, Start } from '../methods/method';
import { stepsIn, type Demand } from '../methods/steps';
import { constant, isExplicit, relation } from './curve';
import { fromStart, throughPoint, withoutBars } from './through-point';

/** The conditions as initial values, if that is what they are. */
export function startOf(conditions: readonly Constraint[], order: number): Start | undefined {
  const at = conditions[0]?.terms[0]?.at;
  const values = range(order).map((k) => {
    const own = conditions.find(({ terms: [term, more] }) => !more && term?.order === k && term.at.key === at?.key);
    return own?.terms[0] && div(own.value, own.terms[0].weight);
  });
  return at && conditions.length === order && values.every((value) => value !== undefined) ? { at, values } : undefined;
}

export function constraintsOf({ at, values }: Start): Constraint[] {
  return values.map((value, order) => ({ terms: [{ order, at, weight: ONE }], value }));
}

function isLinearIn(value: Sym, constants: readonly SymLetter[]): boolean {
  return constants.every((c) => {
    const [weight] = asLinear(value, c) ?? [];
    return weight && !constants.some((other) => has(weight, other));
  });
}

/** By elimination. Undefined where the conditions cannot be evaluated, or can be met only for some values of the parameters. */
function fitLinear(
  general: Sym,
  ode: Ode,
  conditions: readonly Constraint[],
  constants: readonly SymLetter[],
): Fitted | undefined {
  const { x, y } = ode;
  const points = conditions.flatMap(({ terms }) => terms.map(({ at }) => at));
  const family = withoutBars(
    fromStart(general, new Map([[x.key, points[0] ?? ONE]])),
    points.map((at) => ({ [x.key]: approximate(at) })),
  );
  const derivatives = derivativesOf(
    family,
    x,
    Math.max(...conditions.flatMap(({ terms }) => terms.map(({ order }) => order))),
  );
  const demands = conditions.map(({ terms, value }): Demand => [
    collected(
      add(...terms.map(({ order, at, weight }) => mul(weight, substitute(derivatives[order] ?? family, x, at)))),
    ),
    value,
  ]);
  let values: (readonly [SymLetter, Sym])[] = [];
  const known = (value: Sym) => values.reduce((all, [c, each]) => substitute(all, c, each), value);
  for (const demand of demands) {
    const gap = known(sub(...demand));
    const c = constants.find((each) => !vanishes(asLinear(gap, each)?.[0] ?? ONE));
    const [weight, rest] = (c && asLinear(gap, c)) ?? [];
    if (c && weight && rest) {
      const value = simplify(neg(div(rest, weight)));
      values = [...values.map(([other, each]) => [other, simplify(substitute(each, c, value))] as const), [c, value]];
    } else if (!vanishes(gap)) {
      const steps = stepsIn(ode, { rule: 'conditions', demands, values: [] });
      return simplify(gap).letters.length > 0 ? undefined : { steps, curves: [], free: [] };
    }
  }
  const curves = [relation(y, simplify(known(family)))];
  return {
    steps: stepsIn(ode, { rule: 'conditions', demands, values }, { rule: 'fitted', curves, how: 'constants' }),
    curves,
    free: constants.filter((c) => values.every(([other]) => other !== c)),
  };
}

/** Undefined where the conditions are of a kind that cannot be fitted to this solution. */
export function fitTo(
  general: General,
  ode: Ode,
  conditions: readonly Constraint[],
  isLoose = false,
): Fitted | undefined {
  const [start, constants] = [startOf(conditions, ode.order), range(ode.order).map((k) => constant(k + 1))];
  if (start && ode.order === 1) return throughPoint(general, ode, start, constant(1), isLoose);
  const [family, other] = [...general.families, ...general.singular];
  if (
    family &&
    !other &&
    isExplicit(family, ode.y) &&
    family.provided.length === 0 &&
    isLinearIn(family.right, constants)
  )
    return ifDefined(() => fitLinear(family.right, ode, conditions, constants));
  return start && general.through?.(start);
}
