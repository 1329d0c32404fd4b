import { exp } from '../numbers/elementary';
import { factorPolynomial } from './factor';
import { range } from '../numbers/integer';
import { Polynomial } from './polynomial';
import { discriminant, quadraticRoots } from './quadratic';
import { principalRoot, squareRoot } from '../numbers/radical';
import { Scalar } from '../numbers/scalar';
import { looksNegative, signOf } from '../numbers/sign';

/** Q(X^step) from Q. */
function inflate(polynomial: Polynomial, step: number): Polynomial {
  return new Polynomial(range(polynomial.degree * step + 1).map((power) => polynomial.coefficient(power / step)));
}

/** Q, if the polynomial is Q(X^step). */
function deflate(polynomial: Polynomial, step: number): Polynomial | undefined {
  const { coefficients } = polynomial;
  const fits = coefficients.every((value, power) => power % step === 0 || value.isZero());
  return fits ? new Polynomial(coefficients.filter((_, power) => power % step === 0)) : undefined;
}

/** X⁴ + pX² + q, which is (X² + s)² − (2s − p)X² for s = √q when it has no real roots in X². */
function splitBiquadratic(inSquare: Polynomial, positives: readonly Scalar[]): Polynomial[] {
  if (signOf(discriminant(inSquare), positives) !== -1) {
    return quadraticRoots(inSquare, positives).map((root) => inflate(Polynomial.withRoot(root), 2));
  }
  const s = principalRoot(inSquare.coefficient(0), 2);
  const a = squareRoot(s.times(2).sub(inSquare.coefficient(1)));
  return [a.neg(), a].map((linear) => new Polynomial([s, linear, Scalar.ONE]));
}

/** A monic polynomial whose letters are only a scale of its roots, as k/m is, factors as one in numbers does. */
function factorsToScale(monic: Polynomial): Polynomial[] {
  const scale = monic.coefficient(monic.degree - 1);
  const scaled = (own: Polynomial, by: Scalar) => own.map((value, power) => value.mul(by.pow(own.degree - power)));
  const plain = scale.parameters.length > 0 ? scaled(monic, scale.inverse()) : undefined;
  return plain?.coefficients.every(({ rational }) => rational)
    ? factorPolynomial(plain).map(({ polynomial }) => scaled(polynomial, scale))
    : factorPolynomial(monic).map(({ polynomial }) => polynomial);
}

/**
 * Splits a monic, square-free factor into linear and quadratic ones with radicals in their coefficients. It can do so
 * for a cubic binomial, and for a polynomial in X² or X³ whose inner polynomial it can split.
 */
export function splitInRadicals(monic: Polynomial, positives: readonly Scalar[]): Polynomial[] | undefined {
  if (monic.degree <= 2) return [monic];
  if (!monic.isReal()) return undefined;
  const [inSquare, inCube] = [deflate(monic, 2), deflate(monic, 3)];
  if (inSquare?.degree === 2) return splitBiquadratic(inSquare, positives);
  if (inCube?.degree === 1) {
    const root = principalRoot(inCube.coefficient(0).neg(), 3);
    return [Polynomial.withRoot(root), new Polynomial([root.mul(root), root, Scalar.ONE])];
  }
  const [inner, step] = inSquare ? [inSquare, 2] : [inCube, 3];
  if (!inner) return undefined;
  const pieces =
    inner.degree === 2
      ? quadraticRoots(inner, positives).map((root) => Polynomial.withRoot(root))
      : factorsToScale(inner).flatMap((polynomial) => splitInRadicals(polynomial, positives) ?? [undefined]);
  const split = pieces.map((piece) => piece && splitInRadicals(inflate(piece, step), positives));
  return split.every((part) => part !== undefined) ? split.flat() : undefined;
}

/** The roots of Xⁿ − c as ⁿ√|c| · e^{iθ}, for any real binomial. */
export function polarRoots(monic: Polynomial): Scalar[] | undefined {
  const { degree } = monic;
  const power = deflate(monic, degree)?.coefficient(0).neg();
  if (!power?.isReal()) return undefined;
  const negative = looksNegative(power);
  const modulus = principalRoot(negative ? power.neg() : power, degree);
  return range(degree + 1)
    .filter((k) => k % 2 === Number(negative))
    .flatMap((k) => {
      const root = modulus.mul(exp(Scalar.I.mul(Scalar.PI).mul(Scalar.of(k, degree))));
      return root.isReal() ? [root] : [root, root.conjugate()];
    });
}
