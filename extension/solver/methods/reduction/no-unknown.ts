// Where y is missing, the lowest derivative is the new unknown.
import { range } from '../../../algebra/numbers/integer';
import { add, div, neg, sub } from '../../../algebra/symbolic/arithmetic';
import { asLinear } from '../../../algebra/symbolic/derivative';
import { substitute, substituteAll } from '../../../algebra/symbolic/rewrite';
import { simplify, sizeOf } from '../../../algebra/symbolic/simplify';
import { ZERO, type Sym } from '../../../algebra/symbolic/sym';
import { ordersIn, primed, type Ode } from '../../../problem/classical/ode';
import { absorbed } from '../../families/constants';
import { constant, isExplicit, relation, type Curve } from '../../families/curve';
import { constraintsOf, fitTo } from '../../families/fit';
import type { General, Solver, Start } from '../method';
import { quadrature } from '../quadrature';
import { stepsIn, type Move } from '../steps';
import { newUnknown } from '../substitution';
import { casesOf } from './cases';
import { inStages, sortedOut, type Stage } from './stages';

/** From a derivative of order `times` down to y, with the constants after the first `used`. */
function integrated({ right: top, provided }: Curve, ode: Ode, times: number, used: number): Stage[] {
  const { x, y, home } = ode;
  const first = constant(1);
  return (used === 1 ? casesOf(top, x, first, home) : [{ ...quadrature(top, x, home), to: undefined }]).map(
    ({ to, integrand, value }) => {
      const moves: Move[] = to ? [{ rule: 'case', from: first, to, order: times, slope: integrand }] : [];
      let result = integrand;
      for (const k of range(times)) {
        const before = result;
        result = add(k === 0 ? value : quadrature(before, x, home).value, constant(used + k + 1));
        moves.push({ rule: 'direct', order: times - k - 1, integrand: before, result });
      }
      const conditions = provided.map((each) => (to ? substitute(each, first, to) : each));
      const constants = conditions.length > 0 ? [] : range(used + times - 1).map((k) => constant(k + 1));
      const last = constant(used + times);
      const short = add(
        constants.reduce((all: Sym, c) => absorbed(all, c).value, simplify(sub(result, last))),
        last,
      );
      const isShorter = sizeOf(short) < sizeOf(result);
      const curves = [relation(y, isShorter ? short : result, conditions)];
      if (isShorter) moves.push({ rule: 'rename', curves });
      return { steps: stepsIn(ode, ...moves), curves };
    },
  );
}

export function withoutUnknown(ode: Ode, solve: Solver): General | undefined {
  const { x, y, order, residual, home } = ode;
  const [lowest = 0] = ordersIn(residual, y);
  if (lowest === 0) return undefined;
  if (lowest === order) {
    const [weight, rest] = asLinear(residual, primed(y, order)) ?? [];
    return (
      weight && rest && sortedOut(ode, [], integrated(relation(y, simplify(neg(div(rest, weight)))), ode, order, 0))
    );
  }
  const v = newUnknown(ode, ['v', 'w']);
  const renamed = new Map(range(order - lowest + 1).map((k) => [primed(y, lowest + k).key, primed(v, k)]));
  const lower: Ode = { x, y: v, order: order - lowest, residual: substituteAll(residual, renamed), home };
  const inner = solve(lower);
  const found = inner && [...inner.families, ...inner.singular];
  if (!inner || !found?.every((curve) => isExplicit(curve, v))) return undefined;
  const chain = [primed(v, lower.order), primed(y, order)] as const;
  const change = {
    rule: 'substitute',
    kind: 'no-unknown',
    v,
    meaning: primed(y, lowest),
    chain,
    equation: [lower.residual, ZERO],
    by: x,
  } as const;
  const general = sortedOut(
    ode,
    [...stepsIn(ode, change), ...inner.steps],
    found.flatMap((curve) => integrated(curve, ode, lowest, lower.order)),
  );
  const through = ({ at, values }: Start) =>
    inStages(
      ode,
      at,
      fitTo(inner, lower, constraintsOf({ at, values: values.slice(lowest) })),
      (value) => ({
        ode: { ...ode, order: lowest, residual: sub(primed(y, lowest), value) },
        start: { at, values: values.slice(0, lowest) },
      }),
      solve,
    );
  return general && { ...general, through };
}
