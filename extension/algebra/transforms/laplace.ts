// The Laplace transform of exponential polynomials, steps and impulses, and its inverse by partial fractions.
import { groupBy } from '../collections';
import { ExpPolynomial } from '../functions/exp-polynomial';
import { Func, isAfter } from '../functions/func';
import { fromMode, oscillates, toModes, type Mode } from '../functions/modes';
import { exp } from '../numbers/elementary';
import { factorial } from '../numbers/integer';
import { Scalar } from '../numbers/scalar';
import { Obstacle } from '../obstacle';
import { factorPolynomial, mergeFactors, productOf, type Factor } from '../polynomials/factor';
import { fractionsAt, overFactors, type RealFraction } from '../polynomials/partial-fractions';
import { Polynomial } from '../polynomials/polynomial';
import { discriminant, quadraticRoots } from '../polynomials/quadratic';
import { splitInRadicals } from '../polynomials/roots';
import { signOf } from '../numbers/sign';

/** e^{−delay·s} top/bottom, with the bottom in monic factors. */
export interface Delayed {
  readonly delay: Scalar;
  readonly top: Polynomial;
  readonly bottom: readonly Factor[];
}

/** A sum of such terms. */
export type Transform = readonly Delayed[];

function unsupported(message: string): never {
  throw new Obstacle('unsupported', message);
}

export const polynomialTransform = (top: Polynomial): Transform =>
  top.isZero() ? [] : [{ delay: Scalar.ZERO, top, bottom: [] }];

/** tⁿe^{at} gives n!/(s − a)ⁿ⁺¹, and two conjugate terms make one real fraction. */
function ofMode(mode: Mode, delay: Scalar): Delayed {
  const { terms } = fromMode(mode).withoutPhases();
  const multiplicity = 1 + Math.max(...terms.map(({ amplitude }) => amplitude.degree));
  const rate = mode.growth.rate.add(Scalar.I.mul(mode.angle.rate));
  const own = Polynomial.withRoot(rate);
  const polynomial = oscillates(mode) ? own.mul(Polynomial.withRoot(rate.conjugate())) : own;
  const whole = polynomial.pow(multiplicity);
  const tops = terms.flatMap((term) =>
    term.amplitude.coefficients.map((weight, n) =>
      whole.divide(Polynomial.withRoot(term.rate).pow(n + 1)).quotient.scale(weight.times(factorial(n))),
    ),
  );
  return {
    delay,
    top: tops.reduce((sum, top) => sum.add(top), Polynomial.ZERO),
    bottom: [{ polynomial, multiplicity }],
  };
}

/** One term for each term of the function. An impulse at 0 counts. */
export function transformOf({ closed, rest, jumps, impulses, integrals }: Func): Transform {
  if (!rest.isZero() || integrals.length > 0 || jumps.some(({ value }) => !value.onlyClosed))
    unsupported('Only polynomials, exponentials, sines, cosines, steps and impulses are transformed.');
  if (impulses.some(({ at }) => isAfter(Scalar.ZERO, at))) unsupported('An impulse before 0 is not transformed.');
  const isLater = ({ at }: { at: Scalar }) => isAfter(at, Scalar.ZERO);
  const early = ExpPolynomial.sum([closed, ...jumps.filter((jump) => !isLater(jump)).map(({ value }) => value.closed)]);
  const ofClosed = (value: ExpPolynomial, delay: Scalar) =>
    toModes(value.withoutPhases()).map((mode) => ofMode(mode, delay));
  return [
    ...ofClosed(early, Scalar.ZERO),
    ...jumps.filter(isLater).flatMap(({ at, value }) => ofClosed(value.closed.shift(at), at)),
    ...impulses.map(({ at, weight, order }) => ({ delay: at, top: Polynomial.monomial(order, weight), bottom: [] })),
  ];
}

/** In real factors: linear ones, and quadratic ones that have no real roots or whose roots depend on a parameter. */
export function realFactors(polynomial: Polynomial, positives: readonly Scalar[] = []): Factor[] {
  return factorPolynomial(polynomial).flatMap(({ polynomial: factor, multiplicity }) => {
    const pieces =
      splitInRadicals(factor, positives) ?? unsupported('The roots of the denominator cannot be written exactly.');
    const isSplit = (piece: Polynomial) =>
      piece.degree === 2 && (!piece.isReal() || signOf(discriminant(piece), positives) === 1);
    return pieces
      .flatMap((piece) =>
        isSplit(piece) ? quadraticRoots(piece, positives).map((root) => Polynomial.withRoot(root)) : [piece],
      )
      .map((piece) => ({ polynomial: piece, multiplicity }));
  });
}

function lowest({ delay, top, bottom }: Delayed): Delayed {
  let rest = top;
  const left = bottom.flatMap(({ polynomial, multiplicity }) => {
    const shared = Math.min(multiplicity, rest.divideOut(polynomial).multiplicity);
    rest = rest.divide(polynomial.pow(shared)).quotient;
    return shared < multiplicity ? [{ polynomial, multiplicity: multiplicity - shared }] : [];
  });
  return { delay, top: rest, bottom: left };
}

/** One fraction in lowest terms for each delay. */
export function collected(transform: Transform): Transform {
  const sums = groupBy(transform, ({ delay }) => delay.key).map((like) => {
    const bottom = groupBy(
      like.flatMap((term) => term.bottom),
      ({ polynomial }) => polynomial.key,
    ).map((same) => ({
      polynomial: same[0].polynomial,
      multiplicity: Math.max(...same.map(({ multiplicity }) => multiplicity)),
    }));
    const whole = productOf(bottom);
    const top = like.reduce(
      (sum, term) => sum.add(term.top.mul(whole.divide(productOf(term.bottom)).quotient)),
      Polynomial.ZERO,
    );
    return { delay: like[0].delay, top, bottom };
  });
  return sums.filter(({ top }) => !top.isZero()).map(lowest);
}

export function times(transform: Transform, top: Polynomial, bottom: readonly Factor[] = []): Transform {
  return transform.map((term) => ({
    delay: term.delay,
    top: term.top.mul(top),
    bottom: mergeFactors([...term.bottom, ...bottom]),
  }));
}

/** One term of a transform, taken back. */
export interface Inverted {
  readonly term: Delayed;
  /** What is left over when the top is divided by the bottom gives impulses. */
  readonly whole: Polynomial;
  readonly fractions: readonly RealFraction[];
  /** The inverse of the fractions, before the delay. */
  readonly original: ExpPolynomial;
  readonly value: Func;
}

function ofFraction({ top, factor, power }: RealFraction, positives: readonly Scalar[]): ExpPolynomial {
  const roots = factor.degree === 1 ? [factor.coefficient(0).neg()] : quadraticRoots(factor, positives);
  const parts = roots.flatMap((root) => fractionsAt(top, factor.pow(power), root));
  return ExpPolynomial.sum(
    parts.map(({ weight, root, power: n }) =>
      ExpPolynomial.of(Polynomial.monomial(n - 1, weight.div(Scalar.of(factorial(n - 1)))), root),
    ),
  );
}

/** The bottoms must be in `realFactors`. */
export function inverted(term: Delayed, positives: readonly Scalar[] = []): Inverted {
  const { delay, top, bottom } = term;
  const { whole, fractions } = overFactors(top, bottom);
  const original = ExpPolynomial.sum(fractions.map((fraction) => ofFraction(fraction, positives)));
  const impulses = whole.coefficients.map((weight, order) => ({ at: delay, weight, order }));
  const started = delay.isZero() ? Func.of(original) : Func.step(delay, Func.of(original.shift(delay.neg())));
  return { term, whole, fractions, original, value: started.add(Func.from({ impulses })) };
}

/** Its value at a number, or as a scalar in a letter. */
export function transformAt(transform: Transform, s: Scalar): Scalar {
  return Scalar.sum(
    transform.map(({ delay, top, bottom }) =>
      top
        .at(s)
        .div(productOf(bottom).at(s))
        .mul(exp(delay.mul(s).neg())),
    ),
  );
}
