// Where x is missing, v = y′ is a function of y, and y″ = v dv/dy.
import { leftAsIntegral } from '../../../algebra/integrals';
import { approximate } from '../../../algebra/symbolic/approximate';
import { add, ifDefined, inverse, mul, sub } from '../../../algebra/symbolic/arithmetic';
import { sizeOf } from '../../../algebra/symbolic/simplify';
import { has, isZero, ONE, ZERO, type Sym } from '../../../algebra/symbolic/sym';
import { primed, withDerivatives, type Ode } from '../../../problem/classical/ode';
import { constant, isExplicit, RAW, relation } from '../../families/curve';
import { familyOf } from '../../families/family';
import { constraintsOf, fitTo } from '../../families/fit';
import { lostSolutions } from '../../families/singular';
import type { General, Solver, Start } from '../method';
import { startFor } from '../quadrature';
import { stepsIn } from '../steps';
import { newUnknown } from '../substitution';
import { casesOf, type Case } from './cases';
import { inStages, sortedOut, type Stage } from './stages';

/** Beyond this size, the cases together say less than the integral does. */
const LONGEST = 60;

/** y′ = slope(y) is separable. */
function separated(slope: Sym, ode: Ode): Stage[] {
  const { x, y } = ode;
  if (isZero(slope)) return [];
  const integrand = inverse(slope);
  const cases = casesOf(integrand, y, constant(1));
  const isLong = cases.reduce((size, { value }) => size + sizeOf(value), 0) > LONGEST;
  const chosen: Case[] = isLong ? [{ integrand, value: leftAsIntegral(integrand, y, startFor(integrand, y)) }] : cases;
  return chosen.map((left) => {
    const own = inverse(left.integrand);
    const steps = stepsIn(
      ode,
      left.to
        ? { rule: 'case', from: constant(1), to: left.to, order: 1, slope: own }
        : { rule: 'stage', order: 1, slope: own },
      { rule: 'integrate-sides', left, right: { integrand: ONE, value: x } },
    );
    return familyOf({ steps, curve: relation(left.value, add(x, RAW)), divisors: [] }, ode, constant(2));
  });
}

export function withoutVariable(ode: Ode, solve: Solver): General | undefined {
  const { x, y, order, residual } = ode;
  if (order !== 2 || has(residual, x)) return undefined;
  const v = newUnknown(ode, ['v', 'w']);
  const chain = [primed(y, 2), mul(v, primed(v))] as const;
  const lower: Ode = { x: y, y: v, order: 1, residual: withDerivatives(residual, y, [y, v, chain[1]]) };
  const inner = solve(lower);
  const found = inner && [...inner.families, ...inner.singular];
  if (!inner || !found?.every((curve) => isExplicit(curve, v))) return undefined;
  const change = {
    rule: 'substitute',
    kind: 'no-variable',
    v,
    meaning: primed(y),
    chain,
    equation: [lower.residual, ZERO],
    by: y,
  } as const;
  const atRest = ifDefined(() => withDerivatives(residual, y, [y, ZERO, ZERO]));
  const constants = !atRest
    ? []
    : isZero(atRest)
      ? [relation(y, constant(1))]
      : lostSolutions([atRest], [], ode, constant(1));
  const general = sortedOut(
    ode,
    [...stepsIn(ode, change), ...inner.steps],
    [...found.flatMap(({ right }) => separated(right, ode)), { steps: [], curves: constants }],
  );
  const through = ({ at, values: [height = ZERO, speed = ZERO] }: Start) => {
    const there = { ...lower, home: approximate(height) };
    const own = solve(there);
    const first = own && fitTo(own, there, constraintsOf({ at: height, values: [speed] }), true);
    const next = (value: Sym) => ({
      ode: { ...ode, order: 1, residual: sub(primed(y), value) },
      start: { at, values: [height] },
    });
    return inStages(ode, at, first, next, solve);
  };
  return general && { ...general, through };
}
