import { perfectRoot } from '../numbers/radical';
import { approximateRoots } from './approximate-roots';
import { parameterAtom } from '../numbers/atom';
import { concatMap, mergeLike } from '../collections';
import { rational } from '../numbers/gaussian';
import { lcm } from '../numbers/integer';
import { Multinomial } from '../numbers/multinomial';
import { expand, factorMultinomial, gather } from '../numbers/multinomial-factor';
import { Polynomial } from './polynomial';
import { discriminant, quadraticRoots } from './quadratic';
import { Scalar } from '../numbers/scalar';

const CLOSE = rational(1, 1e15);

export interface Factor {
  readonly polynomial: Polynomial;
  readonly multiplicity: number;
}

export function productOf(factors: readonly Factor[]): Polynomial {
  return factors.reduce((product, factor) => product.mul(factor.polynomial.pow(factor.multiplicity)), Polynomial.ONE);
}

/** Adds up the multiplicities of equal factors. */
export function mergeFactors(factors: readonly Factor[]): Factor[] {
  return mergeLike(
    factors,
    ({ polynomial }) => polynomial.key,
    (a, b) => ({ polynomial: b.polynomial, multiplicity: a.multiplicity + b.multiplicity }),
    (a, b) => a.polynomial.isSame(b.polynomial),
  );
}

/**
 * Monic, square-free and coprime factors, whose product is the polynomial over its leading coefficient. With rational
 * coefficients, every linear and quadratic factor is found.
 */
export function factorPolynomial(polynomial: Polynomial): Factor[] {
  if (polynomial.degree === 1 && polynomial.coefficients.every((value) => value.gaussian))
    return once([polynomial.monic()]);
  const zeros = polynomial.valuation;
  const rest = polynomial.slice(zeros).monic();
  const refine = (parts: readonly Factor[], split: (part: Polynomial) => Factor[]) =>
    concatMap(parts, (part) =>
      split(part.polynomial).map((piece) => ({ ...piece, multiplicity: piece.multiplicity * part.multiplicity })),
    );
  const parametric = rest.coefficients.some((value) => value.parameters.length > 0);
  const factors = parametric
    ? refine(refine(symbolicFactors(rest), squareFree), lowFactors)
    : refine(refine(squareFree(rest), symbolicFactors), lowFactors);
  return mergeFactors([...(zeros > 0 ? [{ polynomial: Polynomial.X, multiplicity: zeros }] : []), ...factors]);
}

/** The polynomial times the common denominator of its coefficients. */
export function withoutDenominators(polynomial: Polynomial): Polynomial {
  const quotients = polynomial.coefficients.map((value) => value.quotient);
  const factors = gather(
    quotients.flatMap((quotient) => quotient.factors),
    Math.max,
  );
  return polynomial.scale(Scalar.from(expand(factors).scale(quotients.reduce((all, q) => lcm(all, q.divisor), 1n))));
}

function once(polynomials: readonly Polynomial[]): Factor[] {
  return polynomials.map((polynomial) => ({ polynomial, multiplicity: 1 }));
}

function symbolicFactors(polynomial: Polynomial): Factor[] {
  if (polynomial.degree < 2 || polynomial.coefficients.every((value) => value.gaussian)) return once([polynomial]);
  const indeterminate = parameterAtom('', false);
  const whole = withoutDenominators(polynomial).coefficients.reduce(
    (sum, value, power) => sum.add(value.quotient.numerator.mul(Multinomial.atom(indeterminate, power))),
    Multinomial.ZERO,
  );
  return factorMultinomial(whole)
    .factors.filter(([base]) => base.has(indeterminate))
    .map(([base, multiplicity]) => ({
      polynomial: new Polynomial(base.coefficientsIn(indeterminate).map((part) => Scalar.from(part))).monic(),
      multiplicity,
    }));
}

/** Yun's algorithm. With parameters, `symbolicFactors` has found the repeated factors at less cost. */
function squareFree(monic: Polynomial): Factor[] {
  if (monic.degree < 1) return [];
  if (monic.degree === 1 || (monic.degree > 2 && monic.coefficients.some((value) => value.parameters.length > 0))) {
    return once([monic]);
  }
  if (monic.degree === 2) {
    const half = monic.coefficient(1).mul(Scalar.HALF);
    const double = discriminant(monic).vanishes();
    return [{ polynomial: double ? Polynomial.withRoot(half.neg()) : monic, multiplicity: double ? 2 : 1 }];
  }
  const factors: Factor[] = [];
  let repeated = monic.gcd(monic.derivative());
  let distinct = monic.divide(repeated).quotient;
  for (let multiplicity = 1; distinct.degree > 0; multiplicity++) {
    const again = distinct.gcd(repeated);
    const polynomial = distinct.divide(again).quotient;
    if (polynomial.degree > 0) factors.push({ polynomial, multiplicity });
    [distinct, repeated] = [again, repeated.divide(again).quotient];
  }
  return factors;
}

/**
 * Splits off linear and quadratic factors over the Gaussian rationals. Their coefficients are whole multiples of one over
 * the common denominator, so rounding the numerical roots gives candidates, and exact division decides.
 */
function lowFactors(monic: Polynomial): Factor[] {
  if (monic.degree === 2 && monic.coefficients.every((value) => value.gaussian)) {
    if (monic.isReal() && !perfectRoot(discriminant(monic))?.isReal()) return once([monic]);
    const roots = quadraticRoots(monic, []);
    const splits = roots.every((root) => root.gaussian);
    return once(splits ? roots.map((root) => Polynomial.withRoot(root)) : [monic]);
  }
  if (monic.degree < 3 || !monic.coefficients.every((value) => value.gaussian)) return once([monic]);
  const denominator = withoutDenominators(monic).leading;
  const real = monic.isReal();
  const rounded = (value: Scalar) => {
    const { re, im } = value.mul(denominator).gaussian ?? {};
    const close = [re, im].every((part) => part?.sub(part.round()).abs().lt(CLOSE));
    return close && re && im && (!real || im.round().n === 0n)
      ? Scalar.complex(re.round(), im.round()).div(denominator)
      : undefined;
  };
  const found: Polynomial[] = [];
  let rest = monic;
  const tryFactor = (coefficients: readonly (Scalar | undefined)[]) => {
    if (!coefficients.every((value) => value !== undefined)) return false;
    const candidate = new Polynomial([...coefficients, Scalar.ONE]);
    const { quotient, remainder } = rest.divide(candidate);
    if (remainder.isZero()) [rest, found[found.length]] = [quotient, candidate];
    return remainder.isZero();
  };
  const roots = approximateRoots(monic).filter((root) => !tryFactor([rounded(root.neg())]));
  for (const [index, root] of roots.entries()) {
    for (const other of rest.degree > 3 ? roots.slice(index + 1) : []) {
      const linear = rounded(root.add(other).neg());
      if (linear && tryFactor([rounded(root.mul(other)), linear])) break;
    }
  }
  return once(rest.degree > 0 ? [...found, rest] : found);
}
