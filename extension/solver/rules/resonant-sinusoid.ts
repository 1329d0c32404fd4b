// 1/(D² + β²)^k cos βx = x^k cos(βx − kπ/2)/(k!(2β)^k), and likewise for the sine.
import { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import { factorial } from '../../algebra/numbers/integer';
import { FLAT, fromMode, toModes, type Affine } from '../../algebra/functions/modes';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import { arriving, type Worked } from '../steps';

export function resonantSinusoid(sinusoid: ExpPolynomial, angle: Affine, multiplicity: number): Worked {
  const wave = (cosine: Polynomial, sine: Polynomial) => fromMode({ growth: FLAT, angle, cosine, sine });
  const [cos, sin] = [wave(Polynomial.ONE, Polynomial.ZERO), wave(Polynomial.ZERO, Polynomial.ONE)];
  const quarterTurns = [cos, sin, cos.neg(), sin.neg()];
  const size = angle.rate.times(2).pow(multiplicity).times(factorial(multiplicity)).inverse();
  const image = (start: number) =>
    (quarterTurns[(start + multiplicity) % 4] ?? cos).mul(ExpPolynomial.of(Polynomial.monomial(multiplicity, size)));
  const given = toModes(sinusoid).flatMap(({ cosine, sine }) => [
    { weight: cosine.coefficient(0), from: cos, to: image(0) },
    { weight: sine.coefficient(0), from: sin, to: image(1) },
  ]);
  const used = given.filter(({ weight }) => !weight.isZero());
  const result = { kind: 'combination', parts: used.map(({ weight, to }) => [weight, to] as const) } as const;
  const images = used.map(({ from, to }) => [from, to] as const);
  const value = ExpPolynomial.sum(used.map(({ weight, to }) => to.scale(weight)));
  return arriving([{ rule: 'resonant-sinusoid', frequency: angle.rate, multiplicity, images, result }], value);
}
