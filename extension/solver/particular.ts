// For each λ: 1/P(D) [e^{λx} p] = e^{λx} D^{-k} [1/Q(D) p], where P(D + λ) = D^k Q(D).
import { exponentKey, type Exponential, type ExpPolynomial } from '../algebra/functions/exp-polynomial';
import type { Factored } from '../algebra/polynomials/factored';
import { Polynomial } from '../algebra/polynomials/polynomial';
import { Scalar } from '../algebra/numbers/scalar';

/** The polynomial u with Q(D)u = p, found from the highest power down. Q(0) is not zero. */
function divideBySeries(operator: Polynomial, reciprocal: Scalar, { coefficients }: Polynomial): Polynomial {
  const found: Scalar[] = [];
  for (let power = coefficients.length - 1; power >= 0; power--) {
    let rest = coefficients[power] ?? Scalar.ZERO;
    let falling = 1n;
    for (let order = 1; order <= operator.degree && power + order < coefficients.length; order++) {
      falling *= BigInt(power + order);
      rest = rest.sub(
        operator
          .coefficient(order)
          .times(falling)
          .mul(found[power + order] ?? Scalar.ZERO),
      );
    }
    found[power] = rest.mul(reciprocal);
  }
  return new Polynomial(found);
}

function amplitudeFor(operator: Factored, { amplitude, rate }: Exponential): Polynomial {
  const { multiplicity, cofactor } = operator.map((factor) => factor.shift(rate)).divideOut(Polynomial.X);
  // Factor by factor, so that a denominator with parameters comes out in factors too.
  const divided = cofactor.factors.reduce((p, { polynomial, multiplicity: times }) => {
    const reciprocal = polynomial.coefficient(0).inverse();
    for (let k = 0; k < times; k++) p = divideBySeries(polynomial, reciprocal, p);
    return p;
  }, amplitude.scale(cofactor.constant.inverse()));
  return divided.integral(multiplicity);
}

/** The canonical particular solution: the one with no term of the kernel. It never needs the roots of P. */
export function particularSolution(operator: Factored, forcing: ExpPolynomial): ExpPolynomial {
  const real = operator.expanded.isReal();
  const conjugate = (polynomial: Polynomial) => polynomial.map((value) => value.conjugate());
  const mirrored = new Map<string, { given: Polynomial; found: Polynomial }>();
  return forcing.mapAmplitudes((term) => {
    if (term.rate.isReal() && term.phase.isReal()) return amplitudeFor(operator, term);
    const mirror = mirrored.get(exponentKey(term));
    if (mirror && conjugate(mirror.given).equals(term.amplitude)) return conjugate(mirror.found);
    const found = amplitudeFor(operator, term);
    const key = exponentKey({ rate: term.rate.conjugate(), phase: term.phase.conjugate() });
    if (real) mirrored.set(key, { given: term.amplitude, found });
    return found;
  });
}
