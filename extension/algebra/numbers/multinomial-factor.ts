import type { Atom } from './atom';
import { remembering } from '../collections';
import { abs, primePowers, range } from './integer';
import { Multinomial } from './multinomial';
import { commonDivisor } from './multinomial-gcd';

export type Power = readonly [base: Multinomial, exponent: number];

export interface Factorization {
  readonly unit: bigint;
  /** Each base is a single atom, or primitive with a positive first term. */
  readonly factors: readonly Power[];
}

const MOST_TERMS = 150;
const MOST_DEGREE = 24;
const MOST_CANDIDATES = 400;

/** The same few sums are factored again and again, for signs, for denominators and for print. */
const splitOnce = remembering(split, (primitive) => primitive.key);

/**
 * Finds contents, repeated factors, factors of quadratic forms and linear factors. The product is always exact; a factor
 * that none of these finds is left whole.
 */
export function factorMultinomial(multinomial: Multinomial): Factorization {
  const { coefficient, monomial } = multinomial.content;
  const sums = multinomial.terms.length > 1 ? splitOnce(multinomial.primitive) : [];
  const atoms = monomial.map(([atom, power]): Power => [Multinomial.atom(atom), power]);
  return { unit: coefficient, factors: gather([...atoms, ...sums.map((p): Power => [p, 1])]) };
}

/** Merges equal bases, by default into their product, and sorts them. */
export function gather(powers: readonly Power[], merge = (a: number, b: number) => a + b): Power[] {
  const byKey = new Map<string, Power>();
  for (const [base, exponent] of powers) {
    const known = byKey.get(base.key);
    byKey.set(base.key, [base, known ? merge(known[1], exponent) : exponent]);
  }
  return [...byKey.values()].filter(([, exponent]) => exponent !== 0).sort(([a], [b]) => (a.key < b.key ? -1 : 1));
}

export function expand(powers: readonly Power[]): Multinomial {
  return powers.reduce((product, [base, exponent]) => product.mul(base.pow(exponent)), Multinomial.ONE);
}

function split(primitive: Multinomial): Multinomial[] {
  if (primitive.terms.length === 1) return [];
  const factor = properFactor(primitive)?.primitive;
  const cofactor = factor && primitive.divide(factor);
  return factor && cofactor ? [...split(factor), ...split(cofactor)] : [primitive];
}

function properFactor(primitive: Multinomial): Multinomial | undefined {
  const atom = primitive.atoms.reduce((a, b) => (primitive.degreeIn(b) < primitive.degreeIn(a) ? b : a));
  const tooHigh = primitive.atoms.some((other) => primitive.degreeIn(other) > MOST_DEGREE);
  if (tooHigh || primitive.terms.length > MOST_TERMS) return undefined;
  const coefficients = primitive.coefficientsIn(atom);
  const content = commonDivisor(coefficients);
  if (content.terms.length > 1) return content;
  if (coefficients.length === 2) return undefined;
  const quadratic = quadraticFactor(coefficients, atom);
  if (quadratic || coefficients.length === 3) return quadratic;
  const repeated = commonDivisor([primitive, primitive.derivative(atom)]);
  return repeated.terms.length > 1 ? repeated : linearFactor(primitive, atom);
}

/** With u a power of the atom, au² + bu + c splits when b² − 4ac is a square. */
function quadraticFactor(coefficients: readonly Multinomial[], atom: Atom): Multinomial | undefined {
  const half = (coefficients.length - 1) / 2;
  const [c, b, a] = [coefficients[0], coefficients[half], coefficients.at(-1)];
  if (!a || !b || !c || coefficients.some((part, power) => power % half !== 0 && !part.isZero())) return undefined;
  const root = b.mul(b).sub(a.mul(c).scale(4n)).squareRoot();
  const factor = root && a.scale(2n, [[atom, half]]).add(b.sub(root));
  return factor?.divide(commonDivisor(factor.coefficientsIn(atom)));
}

/** The rational root theorem: in a factor au + b, a divides the leading coefficient and b the constant. */
function linearFactor(primitive: Multinomial, atom: Atom): Multinomial | undefined {
  const leads = divisors(primitive.coefficientOf(atom, primitive.degreeIn(atom)));
  const constants = divisors(primitive.coefficientOf(atom, 0));
  if (leads.length * constants.length > MOST_CANDIDATES) return undefined;
  return leads
    .map((lead) => lead.scale(1n, [[atom, 1]]))
    .flatMap((lead) => constants.flatMap((constant) => [lead.add(constant), lead.sub(constant)]))
    .find((candidate) => primitive.divide(candidate));
}

function divisors(multinomial: Multinomial): Multinomial[] {
  const { unit, factors } = factorMultinomial(multinomial);
  const powers = [...primePowers(abs(unit)).map(([prime, n]): Power => [Multinomial.of(prime), n]), ...factors];
  if (powers.reduce((count, [, n]) => count * (n + 1), 1) > MOST_CANDIDATES) return [];
  return powers.reduce(
    (found, [base, n]) => range(n + 1).flatMap((power) => found.map((divisor) => divisor.mul(base.pow(power)))),
    [Multinomial.ONE],
  );
}
