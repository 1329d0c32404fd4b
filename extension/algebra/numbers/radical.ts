import { rootAtom } from './atom';
import { abs, floorRoot, gcd, primePowers } from './integer';
import { Multinomial } from './multinomial';
import { factorMultinomial } from './multinomial-factor';
import { Obstacle } from '../obstacle';
import { Scalar } from './scalar';
import { signOf, signOfSum } from './sign';

/** base^(power/degree), for a positive base or one of unknown sign. */
function fractionalPower(base: Multinomial, power: number, degree: number): Scalar {
  const common = Number(gcd(BigInt(power), BigInt(degree)));
  const [top, bottom] = [power / common, degree / common];
  const whole = Scalar.from(base).pow(Math.floor(top / bottom));
  if (bottom === 1) return whole;
  // An even root is taken as nested square roots, so that (⁴√a)² is the same atom as √a.
  const root =
    bottom > 2 && bottom % 2 === 0
      ? Scalar.atom(rootAtom(fractionalPower(base, 1, bottom / 2).quotient.numerator, 2))
      : Scalar.atom(rootAtom(base, bottom));
  return whole.mul(root.pow(((top % bottom) + bottom) % bottom));
}

/** √(a + b√c) = √((a + s)/2) ± √((a − s)/2), where s = √(a² − b²c) is rational. */
function denest(sum: Multinomial): Scalar | undefined {
  const [surd, constant] = sum.terms;
  const numeric = sum.atoms.every((atom) => atom.kind === 'root' && atom.degree === 2 && atom.depth === 1);
  if (!numeric || sum.terms.length !== 2 || !surd || constant?.monomial.length !== 0) return undefined;
  const a = Scalar.of(constant.coefficient);
  const norm = a.mul(a).sub(Scalar.from(Multinomial.sum([surd])).pow(2));
  const s = norm.rational && signOf(norm) === 1 && signOf(a) === 1 ? principalRoot(norm, 2) : undefined;
  if (!s?.rational) return undefined;
  const half = (value: Scalar) => principalRoot(value.mul(Scalar.HALF), 2);
  return half(a.add(s)).add(half(a.sub(s)).times(surd.coefficient < 0n ? -1 : 1));
}

/** The square root of a rational, if it is a Gaussian rational. */
export function perfectRoot({ gaussian }: Scalar): Scalar | undefined {
  if (!gaussian) return undefined;
  const [top, bottom] = [floorRoot(abs(gaussian.a), 2), floorRoot(gaussian.d, 2)];
  if (top * top !== abs(gaussian.a) || bottom * bottom !== gaussian.d) return undefined;
  return Scalar.of(top, bottom).mul(gaussian.a < 0n ? Scalar.I : Scalar.ONE);
}

function realRoot(value: Scalar, degree: number, anySign: boolean): Scalar {
  const perfect = degree === 2 && value.isReal() && perfectRoot(value);
  if (perfect) return perfect;
  const { numerator, divisor, factors: below } = value.quotient;
  const { unit, factors } = factorMultinomial(numerator);
  let negative = unit < 0n;
  let outside = Scalar.ONE;
  // The sums that stay under one root sign, above and below.
  const inside = [Multinomial.ONE, Multinomial.ONE] as [Multinomial, Multinomial];
  const sides = [
    [0, 1, abs(unit), factors],
    [1, -1, divisor, below],
  ] as const;
  for (const [side, direction, integer, powers] of sides) {
    for (const [prime, n] of primePowers(integer)) {
      outside = outside.mul(fractionalPower(Multinomial.of(prime), direction * n, degree));
    }
    for (const [factor, n] of powers) {
      const sign = signOfSum(factor);
      const base = factor.scale(BigInt(sign ?? 1));
      if (sign === -1 && n % 2 === 1) negative = !negative;
      const out = sign && base.terms.length === 1 ? n : sign || anySign ? n - (n % degree) : 0;
      outside = outside.mul(fractionalPower(base, direction * out, degree));
      inside[side] = inside[side].mul(base.pow(n - out));
    }
  }
  const open = inside.findIndex((sum) => !signOfSum(sum));
  const [top, bottom] = inside.map((sum, side) => {
    if (sum.integer === 1n) return Scalar.ONE;
    const radicand = sum.scale(negative && side === open ? -1n : 1n);
    return (degree === 2 ? denest(radicand) : undefined) ?? fractionalPower(radicand, 1, degree);
  }) as [Scalar, Scalar];
  const root = outside.mul(top).div(bottom);
  return !negative || open >= 0 ? root : degree === 2 ? root.mul(Scalar.I) : root.neg();
}

/** The root of a real value: positive for a positive value, real for an odd degree, else a multiple of i. */
export function principalRoot(value: Scalar, degree: number): Scalar {
  if (value.isZero() || degree === 1) return value;
  if (degree > 2 && degree % 2 === 0 && signOf(value) === -1) {
    throw new Obstacle('undefined', 'This takes an even root of a negative number.');
  }
  return realRoot(value, degree, false);
}

/** Either square root. It is simpler than the principal one when the value holds a square of unknown sign. */
export function squareRoot(value: Scalar): Scalar {
  if (value.isZero()) return value;
  if (value.isReal()) return realRoot(value, 2, true);
  const { re, im } = value;
  const modulus = principalRoot(re.mul(re).add(im.mul(im)), 2);
  const real = principalRoot(modulus.add(re).mul(Scalar.HALF), 2);
  return real.add(Scalar.I.mul(im).div(real.times(2)));
}
