// The shift rule with a varying rate: 1/(D + p) q = (1/μ) D⁻¹[μq], where μ = e^{∫p dx}.
import { add, div, ifDefined, inverse, mul, neg } from '../../../algebra/symbolic/arithmetic';
import { asLinear } from '../../../algebra/symbolic/derivative';
import { together } from '../../../algebra/symbolic/fractions';
import { expand } from '../../../algebra/symbolic/rewrite';
import { simplify } from '../../../algebra/symbolic/simplify';
import { has, isZero, ONE, type Sym } from '../../../algebra/symbolic/sym';
import { RAW, relation } from '../../families/curve';
import type { FirstOrderMethod, Integrated, Slope } from '../method';
import { exponential, homeFor, quadrature } from '../quadrature';
import { stepsIn } from '../steps';

/** The p and q of y′ + py = q. */
export function linearParts({ slope, y }: Slope): readonly [p: Sym, q: Sym] | undefined {
  const [weight, q] = ifDefined(() => asLinear(slope, y)) ?? [];
  return weight && q && [simplify(neg(weight)), simplify(q)];
}

export function solveLinear(equation: Omit<Slope, 'slope'>, p: Sym, q: Sym): Integrated {
  const { x, y } = equation;
  const home = homeFor([p, q], x, equation.home);
  const exponent = quadrature(p, x, equation.home);
  const factor = exponential(exponent.value, x, home);
  const product = simplify(mul(factor, q));
  const right = quadrature(product, x, equation.home);
  const curve = relation(y, add(simplify(expand(div(right.value, factor))), div(RAW, factor)));
  const steps = stepsIn(
    equation,
    { rule: 'standard-form', coefficients: [p, ONE], right: q },
    { rule: 'integrating-factor', exponent, factor },
    { rule: 'product-rule', factor, product },
    { rule: 'integrate-product', factor, right },
    { rule: 'solve', curves: [curve] },
  );
  return { steps, curve, divisors: [] };
}

export const integratingFactor: FirstOrderMethod = (equation) => {
  const [p, q] = linearParts(equation) ?? [];
  return p && q && !isZero(p) ? solveLinear(equation, p, q) : undefined;
};

/** Any method, with x for the unknown and y for the variable. A solution on which y is constant is no such function. */
export function swapped(method: FirstOrderMethod): FirstOrderMethod {
  return (equation) => {
    const { x, y, slope } = equation;
    const turned =
      has(slope, x) && has(slope, y)
        ? ifDefined(() => inverse(slope.kind === 'sum' ? together(slope) : slope))
        : undefined;
    const inner = turned && method({ x: y, y: x, slope: turned });
    if (!turned || !inner) return undefined;
    const steps = [...stepsIn(equation, { rule: 'swap', slope: turned }), ...inner.steps];
    return { steps, curve: inner.curve, divisors: [slope, ...inner.divisors] };
  };
}
