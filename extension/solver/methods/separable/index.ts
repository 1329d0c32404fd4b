// y′ = g(x)h(y) gives ∫ dy/h(y) = ∫ g(x) dx.
import { approximate, magnitude } from '../../../algebra/symbolic/approximate';
import { add, contentOf, div, ifDefined, inverse, mul, neg, pow, sub } from '../../../algebra/symbolic/arithmetic';
import { together } from '../../../algebra/symbolic/fractions';
import { lnAbs, tan } from '../../../algebra/symbolic/functions';
import { expand, replace, splitTerms, substitute } from '../../../algebra/symbolic/rewrite';
import { shortest, simplify, sizeOf } from '../../../algebra/symbolic/simplify';
import {
  baseOf,
  coefficientOf,
  exponentOf,
  factorsOf,
  has,
  integerOf,
  isCall,
  termsOf,
  within,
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

/** Factor by factor. A root of a product is parted by the sign that its factor in x has on the side that is wanted. */
function byFactors(value: Sym, variables: Slope): Parted | undefined {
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
    const side = num(inner && approximate(inner[0], { [x.key]: variables.home ?? 0.37 }) < 0 ? -1 : 1);
    return inner && [pow(mul(side, inner[0]), exponent), pow(mul(side, inner[1]), exponent)];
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

function parted(slope: Sym, variables: Slope): Parted | undefined {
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

/** With the minus or the divisor of one side taken to the other, where that is shorter. */
function balanced([ofX, ofY]: Parted): Parted {
  const isMixed = (factor: Sym) => new Set(termsOf(baseOf(factor)).map((term) => coefficientOf(term).s)).size > 1;
  const isNegative = termsOf(ofX).every((term) => coefficientOf(term).s < 0n);
  const sign = isNegative && factorsOf(ofY).some(isMixed) ? -1 : 1;
  const times = (by: Sym): Parted => [mul(by, ofX), div(ofY, by)];
  const size = ([own, divisor]: Parted) => sizeOf(own) + sizeOf(inverse(divisor));
  const [plain, cleared] = [times(num(sign)), times(num(BigInt(sign) * contentOf(ofX)[0].d))];
  return size(cleared) <= size(plain) + 2 ? cleared : plain;
}

/** −ln|csc y + cot y| is ln|tan(y/2)|, which can be solved for y. */
function inHalfAngles(value: Sym): Sym {
  const sines = within(value).filter((part) => isCall(part, 'sin'));
  const halves = new Map(
    sines.map((sine) => [lnAbs(add(inverse(sine), inverse(tan(sine.argument)))).key, sine.argument]),
  );
  return replace(value, (part) => {
    const angle = halves.get(part.key);
    return angle && neg(lnAbs(tan(div(angle, num(2)))));
  });
}

export const separable: FirstOrderMethod = (equation) => {
  const { x, y, slope, home } = equation;
  if (!has(slope, y)) return directly(equation);
  const found = ifDefined(() => parted(slope, equation));
  if (!found) return undefined;
  const [ofX, divisor] = balanced(found);
  const ofY = inverse(divisor);
  const [own, other] = [quadrature(ofY, y), quadrature(ofX, x, home)];
  const left = { ...own, value: inHalfAngles(own.value) };
  const right = own.value.key.includes('ln[') ? { ...other, value: inHalfAngles(other.value) } : other;
  return {
    steps: stepsIn(equation, { rule: 'separate', ofY, ofX }, { rule: 'integrate-sides', left, right }),
    curve: relation(left.value, add(right.value, RAW)),
    divisors: [divisor],
  };
};
