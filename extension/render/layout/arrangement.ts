// Sorts the factors of an exact value into the places where a person would write them.
import type { Atom } from '../../algebra/numbers/atom';
import { rational, type Rational } from '../../algebra/numbers/gaussian';
import { Multinomial } from '../../algebra/numbers/multinomial';
import { expand, factorMultinomial, type Power } from '../../algebra/numbers/multinomial-factor';
import type { Quotient } from '../../algebra/numbers/quotient';
import { Scalar } from '../../algebra/numbers/scalar';

/** A value as unit · Π base^exponent · e^exponential. Exponents may be negative or fractions. */
export interface Arrangement {
  readonly unit: Rational;
  readonly powers: readonly (readonly [base: Multinomial, exponent: Rational])[];
  readonly exponential: Scalar;
}

export function soleAtom({ terms }: Multinomial): Atom | undefined {
  const [term, other] = terms;
  const [power, second] = term?.monomial ?? [];
  return !other && !second && term?.coefficient === 1n && power?.[1] === 1 ? power[0] : undefined;
}

/** (a − b)(a + b) reads better as a² − b². */
function joinConjugates(factors: readonly Power[]): Power[] {
  for (const [index, first] of factors.entries()) {
    for (const second of factors.slice(index + 1)) {
      const sizes = [first, second].map(([base]) => base.terms.length);
      if (first[1] !== second[1] || sizes.includes(1)) continue;
      const product = first[0].mul(second[0]);
      const free = product.atoms.every((atom) => !atom.relation && atom.kind !== 'i');
      if (free && product.terms.length === 2) {
        return joinConjugates([...factors.filter((other) => other !== first && other !== second), [product, first[1]]]);
      }
    }
  }
  return [...factors];
}

export function arrange({ numerator, divisor, factors: below }: Quotient): Arrangement {
  const { unit, factors: above } = factorMultinomial(numerator);
  let sign = 1n;
  let denominators = [...below];
  let exponential = Scalar.ZERO;
  const powers = new Map<string, readonly [Multinomial, Rational]>();
  const include = (base: Multinomial, exponent: Rational): void => {
    const atom = soleAtom(base);
    if (atom?.kind === 'exp') exponential = exponential.add(Scalar.from(atom.argument).mul(Scalar.complex(exponent)));
    else if (atom?.kind === 'root') include(Multinomial.from(atom.radicand), exponent.div(atom.degree));
    else powers.set(base.key, [base, exponent.add(powers.get(base.key)?.[1] ?? 0)]);
  };
  for (const [base, exponent] of joinConjugates(above)) include(base, rational(exponent));
  // √Δ/Δ is 1/√Δ, though Δ lies in the denominator in factors, and perhaps with the other sign.
  for (const [radicand] of [...powers.values()].filter(
    ([base, exponent]) => exponent.d > 1n && base.terms.length > 1,
  )) {
    const { unit: orientation, factors } = factorMultinomial(radicand);
    const needed = (base: Multinomial) => factors.find(([factor]) => factor.key === base.key)?.[1] ?? 0;
    const numeric = radicand.atoms.every((atom) => atom.parameters.length === 0);
    if (numeric || orientation * orientation !== 1n || !expand(denominators).divide(radicand)) continue;
    denominators = denominators.flatMap(([base, n]): Power[] => (n > needed(base) ? [[base, n - needed(base)]] : []));
    sign *= orientation;
    include(radicand, rational(-1));
  }
  for (const [base, exponent] of joinConjugates(denominators)) include(base, rational(-exponent));
  return {
    unit: rational(unit * sign, divisor),
    powers: [...powers.values()].filter(([, n]) => n.n !== 0n),
    exponential,
  };
}
