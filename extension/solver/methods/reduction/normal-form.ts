// With y = u e^{−½∫p}, y″ + py′ + qy = 0 is u″ + Iu = 0, where I = q − p′/2 − p²/4.
import { add, exp, mul, neg, pow, scale, square, sub } from '../../../algebra/symbolic/arithmetic';
import { derivative } from '../../../algebra/symbolic/derivative';
import { cos, ln, sin } from '../../../algebra/symbolic/functions';
import { eitherRoot } from '../../../algebra/symbolic/isolate';
import { signOf } from '../../../algebra/symbolic/sign';
import { simplify } from '../../../algebra/symbolic/simplify';
import { HALF, holdsIntegral, isOne, isZero, num, ONE, type Sym, type SymLetter } from '../../../algebra/symbolic/sym';
import { without } from '../../../algebra/symbolic/zero';
import { exponential, quadrature } from '../quadrature';
import type { Demand, Move } from '../steps';

/** The solutions of d²u/dt² + ku = 0. Undefined where the sign of k is open. */
function oscillator(k: Sym, t: Sym): Demand | undefined {
  if (isZero(k)) return [ONE, t];
  const sign = signOf(k);
  const angle = sign && mul(eitherRoot(sign > 0 ? k : neg(k)), t);
  return angle && (sign > 0 ? [cos(angle), sin(angle)] : [exp(angle), exp(neg(angle))]);
}

/** Where I is a constant, or one over x². */
export function byNormalForm(
  p: Sym,
  q: Sym,
  x: SymLetter,
  home: number,
): { moves: Move[]; basis: Demand; isConstant: boolean } | undefined {
  const invariant = simplify(sub(q, add(scale(derivative(p, x), HALF.value), mul(num(1, 4), square(p)))));
  const fixed = without(invariant, x);
  const weight = fixed ? undefined : without(mul(invariant, square(x)), x);
  const size = home < 0 ? neg(x) : x;
  const inLogs = weight && oscillator(simplify(sub(weight, num(1, 4))), ln(size));
  const own = fixed
    ? oscillator(fixed, x)
    : inLogs && ([mul(pow(size, HALF), inLogs[0]), mul(pow(size, HALF), inLogs[1])] as const);
  const exponent = own && quadrature(mul(num(-1, 2), p), x).value;
  if (!own || !exponent || holdsIntegral(exponent)) return undefined;
  const front = exponential(exponent, x, home);
  const basis = [mul(front, own[0]), mul(front, own[1])] as const;
  const moves: Move[] = [
    ...(isOne(front) ? [] : [{ rule: 'normal-form', front, invariant: fixed ?? invariant } as const]),
    { rule: 'basis', isConstant: !!fixed, reduced: isOne(front) ? undefined : own, basis },
  ];
  return { moves, basis, isConstant: !!fixed };
}
