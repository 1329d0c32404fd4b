// Rational functions, by partial fractions. Their coefficients may hold parameters.
import { overFactors } from '../polynomials/partial-fractions';
import { derivative } from '../symbolic/derivative';
import type { Multinomial } from '../numbers/multinomial';
import { expand as multiplyOut } from '../numbers/multinomial-factor';
import { Scalar } from '../numbers/scalar';
import { factorPolynomial, withoutDenominators, type Factor } from '../polynomials/factor';
import { Polynomial } from '../polynomials/polynomial';
import { splitInRadicals } from '../polynomials/roots';
import { approximate } from '../symbolic/approximate';
import { add, div, mul, neg, pow, square, sub } from '../symbolic/arithmetic';
import { polynomialIn, together } from '../symbolic/fractions';
import { arctan, ln, lnAbs } from '../symbolic/functions';
import { eitherRoot } from '../symbolic/isolate';
import { Kernels } from '../symbolic/kernels';
import { expand, splitFactors } from '../symbolic/rewrite';
import { signOf } from '../symbolic/sign';
import { simplify } from '../symbolic/simplify';
import { has, integerOf, isZero, num, ONE, partsOf, TWO, ZERO, type Sym, type SymLetter } from '../symbolic/sym';
import type { Rule } from './rule';

export function isRationalIn(value: Sym, x: SymLetter): boolean {
  if (!has(value, x) || value.kind === 'letter') return true;
  if (value.kind === 'power') return integerOf(value.exponent) !== undefined && isRationalIn(value.base, x);
  return (value.kind === 'sum' || value.kind === 'product') && partsOf(value).every((part) => isRationalIn(part, x));
}

/** top/bottom^power, by coefficients with the constant first. The bottom does not factor. */
interface Fraction {
  readonly top: readonly Sym[];
  readonly bottom: readonly Sym[];
  readonly power: number;
}

function lowFactors({ polynomial, multiplicity }: Factor, inRadicals: boolean): Factor[] {
  if (polynomial.degree <= 2) return [{ polynomial, multiplicity }];
  return factorPolynomial(polynomial).flatMap((factor) => {
    const pieces = inRadicals || factor.polynomial.degree <= 2 ? splitInRadicals(factor.polynomial, []) : undefined;
    const own = multiplicity * factor.multiplicity;
    return (
      pieces?.map((piece) => ({ polynomial: withoutDenominators(piece), multiplicity: own })) ?? [
        { polynomial: withoutDenominators(factor.polynomial), multiplicity: own },
      ]
    );
  });
}

const HIGHEST_DEGREE = 12;

function decompose(value: Sym, x: SymLetter, inRadicals: boolean): { whole: Sym[]; fractions: Fraction[] } | undefined {
  const kernels = new Kernels([value]);
  const [atom] = kernels.scalar(x).atoms;
  const { numerator, divisor, factors } = kernels.scalar(value).quotient;
  if (!atom) return undefined;
  const inX = (sum: Multinomial) => new Polynomial(sum.coefficientsIn(atom).map((part) => Scalar.from(part)));
  const coefficients = (polynomial: Polynomial) => polynomial.coefficients.map((each) => kernels.sym(each));
  const below = inX(multiplyOut(factors).scale(divisor));
  if (below.degree > HIGHEST_DEGREE) return undefined;
  const pieces = factors
    .filter(([base]) => base.has(atom))
    .flatMap(([base, multiplicity]) => lowFactors({ polynomial: inX(base), multiplicity }, inRadicals));
  const { whole, fractions } = overFactors(inX(numerator), pieces, below);
  return {
    whole: coefficients(whole),
    fractions: fractions.map(({ top, factor, power }) => ({
      top: coefficients(top),
      bottom: coefficients(factor),
      power,
    })),
  };
}

/** As a sum of partial fractions. */
export function apart(value: Sym, x: SymLetter): Sym | undefined {
  const parts = isRationalIn(value, x) ? decompose(value, x, false) : undefined;
  const terms = parts?.fractions.map(({ top, bottom, power }) =>
    mul(polynomialIn(top, x), pow(polynomialIn(bottom, x), num(-power))),
  );
  return parts && terms && add(polynomialIn(parts.whole, x), ...terms);
}

/** ∫ dx/Qᵏ for a quadratic Q, by its reduction formula. A discriminant of open sign is taken as it is for generic values. */
function ofQuadratic(bottom: readonly Sym[], k: number, x: SymLetter): Sym {
  const [c = ZERO, b = ZERO, a = ONE] = bottom;
  const [slope, gap] = [add(mul(TWO, a, x), b), expand(sub(mul(num(4), a, c), square(b)))];
  if (k > 1) {
    const lower = mul(num(4 * k - 6), a, ofQuadratic(bottom, k - 1, x));
    return div(add(mul(slope, pow(polynomialIn(bottom, x), num(1 - k))), lower), mul(num(k - 1), gap));
  }
  if ((signOf(gap) ?? approximate(gap)) > 0) {
    const root = eitherRoot(gap);
    return div(mul(TWO, arctan(simplify(div(slope, root)))), root);
  }
  const root = eitherRoot(neg(gap));
  const log = (sum: Sym) => lnAbs(splitFactors(together(sum), (factor) => has(factor, x))[0]);
  return div(sub(log(sub(slope, root)), log(add(slope, root))), root);
}

/** Over a factor of degree three or more, only a multiple of its derivative is integrated. */
function overHighFactor({ top, bottom, power }: Fraction, x: SymLetter): Sym | undefined {
  const base = polynomialIn(bottom, x);
  const weight = together(div(polynomialIn(top, x), derivative(base, x)));
  return has(weight, x)
    ? undefined
    : mul(weight, power > 1 ? div(pow(base, num(1 - power)), num(1 - power)) : lnAbs(base));
}

function ofFraction(fraction: Fraction, x: SymLetter): Sym | undefined {
  if (fraction.bottom.length > 3) return overHighFactor(fraction, x);
  const {
    top: [q = ZERO, p = ZERO],
    bottom,
    power,
  } = fraction;
  const [c = ZERO, b = ZERO, a] = bottom;
  const base = polynomialIn(bottom, x);
  const isDefinite = !!a && signOf(expand(sub(mul(num(4), a, c), square(b)))) === 1 && signOf(a) === 1;
  const own = power > 1 ? div(pow(base, num(1 - power)), num(1 - power)) : isDefinite ? ln(base) : lnAbs(base);
  if (!a) return mul(div(q, b), own);
  const weight = div(p, mul(TWO, a));
  const rest = together(sub(q, mul(weight, b)));
  return add(mul(weight, own), isZero(rest) ? ZERO : expand(mul(rest, ofQuadratic(bottom, power, x))));
}

function byPartialFractions(inRadicals: boolean): Rule {
  return (integrand, x) => {
    const parts = isRationalIn(integrand, x) ? decompose(integrand, x, inRadicals) : undefined;
    const whole = parts?.whole.map((weight, n) => div(weight, num(n + 1))) ?? [];
    const integrals = parts?.fractions.map((each) => ofFraction(each, x));
    return integrals?.every((each) => each !== undefined)
      ? add(polynomialIn([ZERO, ...whole], x), ...integrals)
      : undefined;
  };
}

export const ofRational = byPartialFractions(false);

/** With roots in the factors, as x⁴ + 1 needs. A substitution is often shorter, so this comes last. */
export const ofRationalInRadicals = byPartialFractions(true);
