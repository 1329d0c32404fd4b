import { spend } from '../budget';
import type { Atom } from './atom';
import { bitLength, gcd } from './integer';
import { commonMonomial, powerIn } from './monomial';
import { Multinomial } from './multinomial';

/** The greatest common divisor, with a positive first term. */
export function commonDivisor(parts: readonly Multinomial[]): Multinomial {
  const [first, ...rest] = parts.filter((part) => !part.isZero()).sort((a, b) => a.terms.length - b.terms.length);
  if (!first) return Multinomial.ONE;
  const divisor = rest.reduce(gcdOfTwo, first);
  return divisor.scale(divisor.content.coefficient < 0n ? -1n : 1n);
}

function gcdOfTwo(a: Multinomial, b: Multinomial): Multinomial {
  if (a.integer === 1n) return a;
  const [left, right] = [a.content, b.content];
  const divisor = gcdOfPrimitives(a.primitive, b.primitive);
  return divisor.scale(gcd(left.coefficient, right.coefficient), commonMonomial(left.monomial, right.monomial));
}

function gcdOfPrimitives(a: Multinomial, b: Multinomial): Multinomial {
  if (a.terms.length === 1 || b.terms.length === 1) return Multinomial.ONE;
  if (b.divide(a)) return a;
  const lowerDegree = (atom: Atom) => Math.min(a.degreeIn(atom), b.degreeIn(atom));
  const atom = [...a.atoms, ...b.atoms].reduce((best, next) => (lowerDegree(next) < lowerDegree(best) ? next : best));
  const content = commonDivisor([...a.coefficientsIn(atom), ...b.coefficientsIn(atom)]);
  if (lowerDegree(atom) === 0 || seemCoprime(a, b, atom)) return content;
  let [first, second] = [primitiveIn(a, atom), primitiveIn(b, atom)];
  while (!second.isZero()) [first, second] = [second, primitiveIn(pseudoRemainder(first, second, atom), atom)];
  return first.mul(content);
}

function primitiveIn(multinomial: Multinomial, atom: Atom): Multinomial {
  return multinomial.divide(commonDivisor(multinomial.coefficientsIn(atom))) ?? multinomial;
}

function pseudoRemainder(a: Multinomial, b: Multinomial, atom: Atom): Multinomial {
  const degree = b.degreeIn(atom);
  const lead = b.coefficientOf(atom, degree);
  for (let top = a.degreeIn(atom); !a.isZero() && top >= degree; top = a.degreeIn(atom)) {
    spend((a.terms.length * bitLength(a.terms[0]?.coefficient ?? 1n)) / 64);
    a = a.mul(lead).sub(b.mul(a.coefficientOf(atom, top)).mul(Multinomial.atom(atom, top - degree)));
  }
  return a;
}

const PRIME = 2_147_483_647n;

/**
 * Euclid's algorithm modulo a prime, with numbers for the other atoms. It spares the usual, coprime case the swell of
 * pseudo-remainders. If it errs, a common factor is merely left uncancelled.
 */
function seemCoprime(a: Multinomial, b: Multinomial, atom: Atom): boolean {
  const values = new Map([...a.atoms, ...b.atoms].map(({ key }, index) => [key, BigInt(7919 * (index + 3) ** 3 + 11)]));
  values.set(atom.key, 1n);
  const image = (multinomial: Multinomial) => {
    const coefficients = Array<bigint>(multinomial.degreeIn(atom) + 1).fill(0n);
    for (const { coefficient, monomial } of multinomial.terms) {
      const value = monomial.reduce((product, [{ key }, n]) => product * (values.get(key) ?? 1n) ** BigInt(n), 1n);
      const power = powerIn(monomial, atom);
      coefficients[power] = ((coefficients[power] ?? 0n) + coefficient * value) % PRIME;
    }
    return trimmed(coefficients);
  };
  let [first, second] = [image(a), image(b)];
  while (second.length > 0) {
    if (first.length < second.length) [first, second] = [second, first];
    else {
      const [top = 0n, lead = 0n, shift, divisor] = [first.at(-1), second.at(-1), first.length - second.length, second];
      first = trimmed(first.map((value, power) => (value * lead - top * (divisor[power - shift] ?? 0n)) % PRIME));
    }
  }
  return first.length === 1;
}

function trimmed(coefficients: bigint[]): bigint[] {
  return coefficients.slice(0, coefficients.findLastIndex((value) => value !== 0n) + 1);
}
