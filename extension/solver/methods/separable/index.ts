// y′ = g(x)h(y) gives ∫ dy/h(y) = ∫ g(x) dx.
import { approximate, magnitude } from '../../../algebra/symbolic/approximate';
import { add, div, ifDefined, inverse, mul, pow, sub } from '../../../algebra/symbolic/arithmetic';
import { together } from '../../../algebra/symbolic/fractions';
import { expand, splitTerms, substitute } from '../../../algebra/symbolic/rewrite';
import { shortest, simplify } from '../../../algebra/symbolic/simplify';
import {
  baseOf,
  coefficientOf,
  exponentOf,
  factorsOf,
  has,
  integerOf,
  num,
  ratio,
  type Sym,
} from '../../../algebra/symbolic/sym';
import { onCommonAngles } from '../../../algebra/symbolic/waves';
import { realPoints, vanishes } from '../../../algebra/symbolic/zero';
import type { Variables } from '../../../problem/classical/ode';
import { RAW, relation } from '../../families/curve';
import type { FirstOrderMethod, Integrated, Slope } from '../method';
import { quadrature } from '../quadrature';
import { stepsIn } from '../steps';

type Parted = readonly [ofX: Sym, ofY: Sym];

/** f(a, b) f(c, d) = f(a, d) f(c, b), as far as doubles tell. */
function seemsSeparable(value: Sym, { x, y }: Variables): boolean {
  for (const point of realPoints(value)) {
    const at = (a: number, b: number) => ({
      ...point,
      [x.key]: (point[x.key] ?? 1) * a,
      [y.key]: (point[y.key] ?? 1) * b,
    });
    const crossed = (size: typeof magnitude, b: number, d: number) => size(value, at(1, b)) * size(value, at(1.09, d));
    const gap = crossed(approximate, 1, 0.93) - crossed(approximate, 0.93, 1);
    if (Number.isFinite(gap)) return Math.abs(gap) <= 1e-9 * crossed(magnitude, 1, 0.93);
  }
  return false;
}

/** Factor by factor. A root of a product is parted as if its factors were positive, which the check has to bear out. */
function byFactors(value: Sym, variables: Variables): Parted | undefined {
  const { x, y } = variables;
  const parts = factorsOf(value).map((factor): Parted | undefined => {
    if (!has(factor, x) || !has(factor, y)) return has(factor, y) ? [num(1), factor] : [factor, num(1)];
    const [base, exponent] = [baseOf(factor), exponentOf(factor)];
    if (!has(base, x) && !has(base, y)) {
      const [own, rest] = splitTerms(expand(exponent), (term) => has(term, y));
      return has(own, x) ? undefined : [pow(base, rest), pow(base, own)];
    }
    if (integerOf(exponent) !== undefined || has(exponent, x) || has(exponent, y)) return undefined;
    const inner = byFactors(together(base), variables);
    return inner && [pow(inner[0], exponent), pow(inner[1], exponent)];
  });
  if (!parts.every((part) => part !== undefined)) return undefined;
  return [mul(ratio(coefficientOf(value)), ...parts.map(([ofX]) => ofX)), mul(...parts.map(([, ofY]) => ofY))];
}

/** f(x, y) = f(x, b) f(a, y)/f(a, b), for where only an identity parts them, as in sin(x + y) + sin(x − y). */
function byValues(value: Sym, { x, y }: Variables): Parted | undefined {
  for (const [a, b] of [
    [0, 0],
    [0, 1],
    [1, 0],
    [1, 1],
    [1, 2],
  ] as const) {
    const parted = ifDefined((): Parted => {
      const ofX = simplify(substitute(value, y, num(b)));
      return [ofX, simplify(div(substitute(value, x, num(a)), substitute(ofX, x, num(a))))];
    });
    if (parted && vanishes(sub(value, mul(...parted)))) return parted;
  }
  return undefined;
}

function parted(slope: Sym, variables: Variables): Parted | undefined {
  const typed = byFactors(slope, variables);
  if (typed || !seemsSeparable(slope, variables)) return typed;
  const factored =
    byFactors(together(slope), variables) ?? byFactors(together(onCommonAngles(slope), 'sines'), variables);
  return (factored?.map((part) => shortest(part, expand(part))) as Parted | undefined) ?? byValues(slope, variables);
}

function directly(equation: Slope): Integrated {
  const { x, y, slope, home } = equation;
  const result = add(quadrature(slope, x, home).value, RAW);
  const steps = stepsIn(equation, { rule: 'direct', order: 0, integrand: slope, result });
  return { steps, curve: relation(y, result), divisors: [] };
}

export const separable: FirstOrderMethod = (equation) => {
  const { x, y, slope, home } = equation;
  if (!has(slope, y)) return directly(equation);
  const [ofX, divisor] = ifDefined(() => parted(slope, equation)) ?? [];
  if (!ofX || !divisor) return undefined;
  const ofY = inverse(divisor);
  const [left, right] = [quadrature(ofY, y), quadrature(ofX, x, home)];
  return {
    steps: stepsIn(equation, { rule: 'separate', ofY, ofX, divisor }, { rule: 'integrate-sides', left, right }),
    curve: relation(left.value, add(right.value, RAW)),
    divisors: [divisor],
  };
};
