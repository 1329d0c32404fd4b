import { exponentKey, ExpPolynomial, type Exponential } from './exp-polynomial';
import { Polynomial } from '../polynomials/polynomial';
import { Scalar } from '../numbers/scalar';
import { looksNegative } from '../numbers/sign';

/** rate·x + phase. */
export interface Affine {
  readonly rate: Scalar;
  readonly phase: Scalar;
}

/** e^growth · (cosine(x) cos angle + sine(x) sin angle). With a zero angle it is cosine(x) e^growth. */
export interface Mode {
  readonly growth: Affine;
  readonly angle: Affine;
  readonly cosine: Polynomial;
  readonly sine: Polynomial;
}

export const FLAT: Affine = { rate: Scalar.ZERO, phase: Scalar.ZERO };

export function oscillates(mode: Mode): boolean {
  return !mode.angle.rate.isZero();
}

export function degreeOf(mode: Mode): number {
  return Math.max(mode.cosine.degree, mode.sine.degree);
}

/** The complex exponent growth + i·angle. */
export function exponentOf({ growth, angle }: Pick<Mode, 'growth' | 'angle'>): Affine {
  return { rate: growth.rate.add(Scalar.I.mul(angle.rate)), phase: growth.phase.add(Scalar.I.mul(angle.phase)) };
}

export function plainMode({ amplitude, rate, phase }: Exponential): Mode {
  return { growth: { rate, phase }, angle: FLAT, cosine: amplitude, sine: Polynomial.ZERO };
}

/** Euler's formula, backwards: each conjugate pair of exponentials becomes a cosine and a sine. */
export function toModes(sum: ExpPolynomial): Mode[] {
  if (sum.terms.every(({ rate }) => rate.isReal())) return sum.terms.map(plainMode);
  const waiting = new Map(sum.terms.map((term) => [exponentKey(term), term]));
  const modes: Mode[] = [];
  for (const [key, term] of waiting) {
    waiting.delete(key);
    const partnerKey = exponentKey({ rate: term.rate.conjugate(), phase: term.phase.conjugate() });
    const partner = term.rate.isReal() ? undefined : waiting.get(partnerKey);
    if (!partner) {
      modes.push(plainMode(term));
      continue;
    }
    waiting.delete(partnerKey);
    const [up, down] = looksNegative(term.rate.im) ? [partner, term] : [term, partner];
    modes.push({
      growth: { rate: up.rate.re, phase: up.phase.re },
      angle: { rate: up.rate.im, phase: up.phase.im },
      cosine: up.amplitude.add(down.amplitude),
      sine: up.amplitude.sub(down.amplitude).scale(Scalar.I),
    });
  }
  return modes;
}

export function fromMode(mode: Mode): ExpPolynomial {
  if (!oscillates(mode)) return ExpPolynomial.of(mode.cosine, mode.growth.rate, mode.growth.phase);
  const { rate, phase } = exponentOf(mode);
  const [even, odd] = [mode.cosine.scale(Scalar.HALF), mode.sine.scale(Scalar.I.mul(Scalar.HALF))];
  return ExpPolynomial.from([
    { amplitude: even.sub(odd), rate, phase },
    { amplitude: even.add(odd), rate: rate.conjugate(), phase: phase.conjugate() },
  ]);
}

export function scalarsOf({ growth, angle, cosine, sine }: Mode): Scalar[] {
  return [growth.rate, growth.phase, angle.rate, angle.phase, ...cosine.coefficients, ...sine.coefficients];
}

/** Ae^u + Be^{−u} = (A + B) cosh u + (A − B) sinh u. In `cosh` and `sinh`, that function stands for the exponential. */
export function hyperbolicParts(modes: readonly Mode[]): Record<'cosh' | 'sinh' | 'others', Mode[]> {
  const mirrors = (up: Mode, down: Mode) =>
    exponentKey(up.angle) === exponentKey(down.angle) &&
    up.growth.rate.add(down.growth.rate).isZero() &&
    up.growth.phase.add(down.growth.phase).isZero();
  const rising = modes.filter(({ growth: { rate } }) => !rate.isZero() && rate.isReal() && !looksNegative(rate));
  const pairs = rising.flatMap((up) => modes.filter((down) => mirrors(up, down)).map((down) => [up, down] as const));
  return {
    cosh: pairs.map(([up, down]) => ({ ...up, cosine: up.cosine.add(down.cosine), sine: up.sine.add(down.sine) })),
    sinh: pairs.map(([up, down]) => ({ ...up, cosine: up.cosine.sub(down.cosine), sine: up.sine.sub(down.sine) })),
    others: modes.filter((mode) => !pairs.some((pair) => pair.includes(mode))),
  };
}
