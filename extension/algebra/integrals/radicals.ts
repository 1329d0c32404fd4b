// The square root of a quadratic, by a trigonometric substitution.
import { approximate } from '../symbolic/approximate';
import { add, div, inverse, mul, neg, pow, sqrt, square, sub } from '../symbolic/arithmetic';
import { derivative } from '../symbolic/derivative';
import { coefficientsIn, together } from '../symbolic/fractions';
import { arcsin, arctan, cos, ln, sin, tan } from '../symbolic/functions';
import { splitLogarithms } from '../symbolic/logarithms';
import { expand, replace, substitute } from '../symbolic/rewrite';
import { signOf } from '../symbolic/sign';
import { simplify } from '../symbolic/simplify';
import { has, isCall, isZero, rationalOf, TWO, within, type Sym, type SymLetter } from '../symbolic/sym';
import type { Rule } from './rule';

/** With z and w the two varying sides of a right triangle whose third side is 1. */
interface Triangle {
  /** z and w in terms of the angle. */
  readonly sides: (angle: Sym) => readonly [z: Sym, w: Sym];
  readonly back: (z: Sym, w: Sym) => readonly [sin: Sym, cos: Sym, angle: Sym];
}

const BY_SINE: Triangle = { sides: (angle) => [sin(angle), cos(angle)], back: (z, w) => [z, w, arcsin(z)] };
const BY_TANGENT: Triangle = {
  sides: (angle) => [tan(angle), inverse(cos(angle))],
  back: (z, w) => [div(z, w), inverse(w), arctan(z)],
};
const BY_SECANT: Triangle = {
  sides: (angle) => [inverse(cos(angle)), tan(angle)],
  back: (z, w) => [div(w, z), inverse(z), arctan(w)],
};

const isPositive = (value: Sym) => (signOf(value) ?? approximate(value)) > 0;

/** x + √(x² + 1) needs no bars. It is monotonic, so three points tell. */
function withoutIdleBars(value: Sym, x: SymLetter): Sym {
  return replace(value, (part) => {
    if (!isCall(part, 'ln') || !isCall(part.argument, 'abs')) return undefined;
    const inner = part.argument.argument;
    const signs = [-1e3, 1e-3, 1e3].map((at) => Math.sign(approximate(inner, { [x.key]: at })));
    const isSteady = inner.kind === 'sum' && signs.every((sign) => sign === signs[0]);
    return isSteady ? ln(signs[0] === 1 ? inner : neg(inner)) : undefined;
  });
}

export const ofQuadraticRoot: Rule = (integrand, x, search) => {
  const root = within(integrand).find(
    (part) => part.kind === 'power' && has(part.base, x) && rationalOf(part.exponent)?.d === 2n,
  );
  const [c, b, a, higher] = (root?.kind === 'power' && coefficientsIn(root.base, x)) || [];
  if (root?.kind !== 'power' || !a || !b || !c || higher) return undefined;
  const shift = div(b, mul(TWO, a));
  const least = together(sub(c, mul(a, square(shift))));
  if (isZero(least) || (!isPositive(a) && !isPositive(least))) return undefined;
  const triangle = !isPositive(a) ? BY_SINE : isPositive(least) ? BY_TANGENT : BY_SECANT;
  const height = sqrt(isPositive(least) ? least : neg(least));
  const width = div(height, sqrt(isPositive(a) ? a : neg(a)));
  const angle = search.fresh();
  const [z, w] = triangle.sides(angle);
  const inRoot = replace(integrand, (part) =>
    part.kind === 'power' && part.base.key === root.base.key ? pow(mul(height, w), mul(TWO, part.exponent)) : undefined,
  );
  const slope = triangle === BY_TANGENT ? square(w) : derivative(z, angle);
  const found = search.integrate(mul(substitute(inRoot, x, sub(mul(width, z), shift)), width, slope), angle);
  if (!found) return undefined;
  const [sine, cosine, own] = triangle.back(simplify(div(add(x, shift), width)), div(sqrt(root.base), height));
  const values = new Map([
    [sin(angle).key, sine],
    [cos(angle).key, cosine],
    [angle.key, own],
  ]);
  const inX = expand(splitLogarithms(replace(found, (part) => values.get(part.key))));
  return triangle === BY_TANGENT && signOf(least) ? withoutIdleBars(inX, x) : inX;
};
