// y″ + py′ + qy = g. One solution y₁ of the homogeneous equation gives a second, y₁ ∫ e^{−∫p}/y₁² dx, and the two give the rest.
import { add, div, ifDefined, mul, neg, square, sub } from '../../../algebra/symbolic/arithmetic';
import { asLinear, derivative } from '../../../algebra/symbolic/derivative';
import { expand, splitFactors, splitTerms } from '../../../algebra/symbolic/rewrite';
import { shortest, simplify, withoutNumbers } from '../../../algebra/symbolic/simplify';
import { has, isZero, ONE, ZERO, type Sym, type SymLetter } from '../../../algebra/symbolic/sym';
import { vanishes, without } from '../../../algebra/symbolic/zero';
import { ordersIn, primed, type Ode } from '../../../problem/classical/ode';
import { constant, relation } from '../../families/curve';
import { verified } from '../../families/verify';
import type { General } from '../method';
import { exponential, homeFor, quadrature } from '../quadrature';
import { stepsIn, type Demand, type Move } from '../steps';
import { applied, firstSolution, type Coefficients } from './first-solution';
import { byNormalForm } from './normal-form';

interface Basis {
  readonly moves: readonly Move[];
  readonly basis: Demand;
}

/** The weights of y, y′ and y″, and the right side. */
function linearForm({ residual, y }: Ode): readonly [Coefficients, Sym] | undefined {
  let rest: Sym | undefined = residual;
  const [c, b, a] = [0, 1, 2].map((order) => {
    const [weight, left] = (rest && asLinear(rest, primed(y, order))) ?? [];
    rest = left;
    return weight && ordersIn(weight, y).length === 0 ? weight : undefined;
  });
  return a && b && c && rest && [[c, b, a], neg(rest)];
}

/** Without a constant factor. */
function bare(value: Sym, x: SymLetter): Sym {
  const [own] = splitFactors(simplify(value), (factor) => has(factor, x));
  return own.kind === 'sum' ? withoutNumbers(own) : own;
}

function fromFirst(known: Move & { rule: 'known' }, p: Sym, { x, home }: Ode, inside: number): Basis {
  const first = known.solution;
  const weight = exponential(quadrature(neg(p), x, home).value, x, inside);
  const ratio = quadrature(simplify(div(weight, square(first))), x, home);
  const second = bare(shortest(mul(first, ratio.value), expand(mul(first, ratio.value))), x);
  const moves = [known, { rule: 'second-solution', first, weight, ratio, second }] as const;
  return { moves, basis: [first, second] };
}

function byVariation(basis: Demand, g: Sym, { x, home }: Ode): Move & { rule: 'variation' } {
  const [first, second] = basis;
  const wronskian = simplify(sub(mul(first, derivative(second, x)), mul(second, derivative(first, x))));
  const weights = [neg(second), first].map((other) => quadrature(simplify(div(mul(other, g), wronskian)), x, home));
  const whole = simplify(add(...weights.map(({ value }, k) => expand(mul(value, basis[k] ?? ZERO)))));
  const [, own] = splitTerms(expand(whole), (term) => basis.some((member) => without(div(term, member), x)));
  return { rule: 'variation', wronskian, weights, particular: shortest(whole, simplify(own)) };
}

export function fromOneSolution(ode: Ode): General | undefined {
  const { x, y, order, named } = ode;
  const [coefficients, right] = (order === 2 && linearForm(ode)) || [];
  if (!coefficients || !right) return undefined;
  const [q = ZERO, p = ZERO, g = ZERO] = [coefficients[0], coefficients[1], right].map((part) =>
    simplify(div(part, coefficients[2])),
  );
  const inside = homeFor([p, q, g], x, ode.home);
  const given = named?.().find((value) => !isZero(value) && ifDefined(() => vanishes(applied(coefficients, value, x))));
  const normal = given ? undefined : byNormalForm(p, q, x, inside);
  const first = given ?? (normal?.isConstant ? undefined : firstSolution([q, p, ONE], x, inside));
  const { moves, basis } =
    (first
      ? fromFirst({ rule: 'known', solution: first, isGiven: !!given, ofHomogeneous: !isZero(g) }, p, ode, inside)
      : normal) ?? {};
  if (!moves || !basis) return undefined;
  const variation = isZero(g) ? undefined : byVariation(basis, g, ode);
  const value = add(...basis.map((member, k) => mul(constant(k + 1), member)), variation?.particular ?? ZERO);
  const curve = verified(relation(y, value), ode);
  if (!curve) return undefined;
  const steps = stepsIn(
    ode,
    { rule: 'standard-form', coefficients: [q, p, ONE], right: g },
    ...moves,
    ...(variation ? [variation] : []),
    { rule: 'superpose', curve, isForced: !!variation },
  );
  return { route: 'reduction', steps, families: [curve], singular: [] };
}
