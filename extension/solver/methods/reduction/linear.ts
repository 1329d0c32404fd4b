// y″ + py′ + qy = g. One solution y₁ of the homogeneous equation gives a second, y₁ ∫ e^{−∫p}/y₁² dx, and the two give the rest.
import { add, div, ifDefined, mul, neg, square, sub } from '../../../algebra/symbolic/arithmetic';
import { asLinear, derivative } from '../../../algebra/symbolic/derivative';
import { expand, splitFactors } from '../../../algebra/symbolic/rewrite';
import { shortest, simplify, withoutNumbers } from '../../../algebra/symbolic/simplify';
import {
  has,
  holdsIntegral,
  isZero,
  ONE,
  termsOf,
  ZERO,
  type Sym,
  type SymLetter,
} from '../../../algebra/symbolic/sym';
import { vanishes, without } from '../../../algebra/symbolic/zero';
import { ordersIn, primed, type Ode } from '../../../problem/classical/ode';
import { constant, relation } from '../../families/curve';
import { verified } from '../../families/verify';
import type { General } from '../method';
import { exponential, homeFor, quadrature } from '../quadrature';
import { stepsIn, type Demand, type Move, type Quadrature } from '../steps';
import { applied, simpleSolutions, type Coefficients } from './first-solution';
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

/** Where the table lacks the integral for y₂/y₁, another simple solution may give it. */
function closedBy(ratio: Quadrature, first: Sym, others: Iterable<Sym>, x: SymLetter): Quadrature {
  for (const other of holdsIntegral(ratio.value) ? others : []) {
    const weight = ifDefined(() => without(div(ratio.integrand, derivative(div(other, first), x)), x));
    if (weight) return { ...ratio, value: simplify(mul(weight, div(other, first))) };
  }
  return ratio;
}

function fromFirst(
  known: Move & { rule: 'known' },
  p: Sym,
  { x, home }: Ode,
  inside: number,
  others: Iterable<Sym>,
): Basis {
  const first = known.solution;
  const weight = exponential(quadrature(neg(p), x, home).value, x, inside);
  const ratio = closedBy(quadrature(simplify(div(weight, square(first))), x, home), first, others, x);
  const second = bare(shortest(mul(first, ratio.value), expand(mul(first, ratio.value))), x);
  const moves = [known, { rule: 'second-solution', first, weight, ratio, second }] as const;
  return { moves, basis: [first, second] };
}

/** Less the multiple of a solution of the homogeneous equation that leaves the least. */
function withoutMultiple(value: Sym, member: Sym, x: SymLetter): Sym {
  const [terms, [first = ONE]] = [termsOf(expand(value)), termsOf(expand(member))];
  const multiples = terms.map((term) => div(term, first)).filter((multiple) => !has(multiple, x));
  return shortest(value, ...multiples.map((multiple) => simplify(expand(sub(value, mul(multiple, member))))));
}

function byVariation(basis: Demand, g: Sym, { x, home }: Ode): Move & { rule: 'variation' } {
  const [first, second] = basis;
  const wronskian = simplify(sub(mul(first, derivative(second, x)), mul(second, derivative(first, x))));
  const weights = [neg(second), first].map((other) => quadrature(simplify(div(mul(other, g), wronskian)), x, home));
  const shares = weights.map(({ value }, k) => mul(value, basis[k] ?? ZERO));
  const whole = shares.some(holdsIntegral)
    ? add(...shares)
    : basis.reduce((all, member) => withoutMultiple(all, member, x), simplify(expand(add(...shares))));
  return { rule: 'variation', wronskian, weights, particular: whole };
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
  const found = simpleSolutions([q, p, ONE], x, inside);
  const first = given ?? (normal?.isConstant ? undefined : found.next().value);
  const { moves, basis } =
    (first
      ? fromFirst(
          { rule: 'known', solution: first, isGiven: !!given, ofHomogeneous: !isZero(g) },
          p,
          ode,
          inside,
          found,
        )
      : normal) ?? {};
  // Variation would then put one integral inside another.
  if (!moves || !basis || (!isZero(g) && basis.some(holdsIntegral))) return undefined;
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
