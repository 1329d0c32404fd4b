// A function of s, taken apart into delays and ratios of polynomials.
import { differentiate, varies, X } from '../functions/variable';
import type { Atom } from '../numbers/atom';
import { loneAtom } from '../numbers/elementary';
import type { Multinomial } from '../numbers/multinomial';
import { expand } from '../numbers/multinomial-factor';
import { Scalar } from '../numbers/scalar';
import { signOf } from '../numbers/sign';
import { Obstacle } from '../obstacle';
import { Polynomial } from '../polynomials/polynomial';
import { collected, realFactors, type Transform } from './laplace';

function unsupported(): never {
  throw new Obstacle(
    'unsupported',
    'Only ratios of polynomials are inverted, each perhaps times an exponential that delays it.',
  );
}

/** The variable stands for s. */
export function asTransform(value: Scalar, positives: readonly Scalar[] = []): Transform {
  const { numerator, divisor, factors } = value.quotient;
  const s = loneAtom(X) ?? unsupported();
  const isGrowth = (atom: Atom) => atom.kind === 'exp' && varies(atom);
  const split = (sum: Multinomial) =>
    sum.collectedBy(isGrowth).map(([product, rest]) => {
      const polynomial = new Polynomial(rest.coefficientsIn(s).map((part) => Scalar.from(part)));
      const growth = Scalar.from(product);
      const rate = differentiate(growth).div(growth);
      return [rate, ...polynomial.coefficients].some(varies) ? unsupported() : { polynomial, rate };
    });
  const [below, more] = split(expand(factors).scale(divisor));
  if (!below || more) return unsupported();
  const bottom = realFactors(below.polynomial, positives);
  return collected(
    split(numerator).map(({ polynomial, rate }) => {
      const delay = below.rate.sub(rate);
      return delay.isZero() || signOf(delay) === 1
        ? { delay, top: polynomial.scale(below.polynomial.leading.inverse()), bottom }
        : unsupported();
    }),
  );
}
