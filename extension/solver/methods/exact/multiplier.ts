// An integrating factor μ makes M dx + N dy exact if M_y − N_x = N μ_x/μ − M μ_y/μ.
import { approximate } from '../../../algebra/symbolic/approximate';
import { div, ifDefined, mul, neg, pow } from '../../../algebra/symbolic/arithmetic';
import { simplify } from '../../../algebra/symbolic/simplify';
import { holdsIntegral, num, type Sym, type SymLetter } from '../../../algebra/symbolic/sym';
import { without } from '../../../algebra/symbolic/zero';
import type { Slope } from '../method';
import { exponential, homeFor, quadrature } from '../quadrature';
import type { Demand, Move } from '../steps';

type Multiplier = Move & { rule: 'multiplier' };

function inOneLetter(given: Sym | undefined, by: SymLetter, other: SymLetter, home?: number): Multiplier | undefined {
  const free = given && without(given, other);
  const quotient = free && simplify(free);
  const exponent = quotient && quadrature(quotient, by).value;
  if (!quotient || !exponent || holdsIntegral(exponent)) return undefined;
  return { rule: 'multiplier', by, quotient, factor: exponential(exponent, by, homeFor([quotient], by, home)) };
}

const MOST_DENOMINATOR = 60;

function nearFraction(value: number): Sym | undefined {
  for (let d = 1; d <= MOST_DENOMINATOR && Math.abs(value) < 100; d++)
    if (Math.abs(value * d - Math.round(value * d)) < 1e-7) return num(Math.round(value * d), d);
  return undefined;
}

/** xᵃyᵇ, with a and b guessed from two points. The test for exactness that follows decides. */
function inPowers([M, N]: Demand, gap: Sym, { x, y }: Slope): Multiplier | undefined {
  const row = (at: number, up: number) => {
    const value = (part: Sym) => approximate(part, { [x.key]: at, [y.key]: up });
    return [value(N) / at, -value(M) / up, value(gap)] as const;
  };
  const [[p, q, r], [s, t, u]] = [row(0.83, 0.41), row(0.57, 1.19)];
  const [a, b] = [r * t - q * u, p * u - r * s].map((top) => nearFraction(top / (p * t - q * s)));
  return a && b && { rule: 'multiplier', factor: mul(pow(x, a), pow(y, b)) };
}

/** `gap` is M_y − N_x. */
export function multiplierFor(form: Demand, gap: Sym, equation: Slope): Multiplier | undefined {
  const { x, y, home } = equation;
  const over = (part: Sym) => ifDefined(() => div(gap, part));
  return (
    inOneLetter(over(form[1]), x, y, home) ?? inOneLetter(over(neg(form[0])), y, x) ?? inPowers(form, gap, equation)
  );
}
