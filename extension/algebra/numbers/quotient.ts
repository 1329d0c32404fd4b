import { concatMap } from '../collections';
import { GENERIC } from '../numeric/evaluation';
import { Obstacle } from '../obstacle';
import { I, isIndependent, type Atom, type RatioOfSums, type Term } from './atom';
import type { Field } from './field';
import { abs, gcd, lcm } from './integer';
import { without } from './monomial';
import { Multinomial } from './multinomial';
import { expand, factorMultinomial, gather, type Power } from './multinomial-factor';

const I_SQUARED = { degree: 2, value: Multinomial.of(-1n) };

function relationOf(atom: Atom): Atom['relation'] {
  return atom.kind === 'i' ? I_SQUARED : atom.relation;
}

function reducible(power: readonly [Atom, number]): boolean {
  return power[1] > 1 && power[1] >= (relationOf(power[0])?.degree ?? Infinity);
}

/** Applies i² = −1, (√a)² = a and sin² = 1 − cos² until none applies. */
function reduce(multinomial: Multinomial): Multinomial {
  if (!multinomial.terms.some(({ monomial }) => monomial.some(reducible))) return multinomial;
  const terms = multinomial.terms.flatMap((term): readonly Term[] => {
    const [atom, power = 0] = term.monomial.find(reducible) ?? [];
    const relation = atom && relationOf(atom);
    if (!relation) return [term];
    const left = Multinomial.atom(atom, power % relation.degree).scale(term.coefficient, without(term.monomial, atom));
    return left.mul(Multinomial.from(relation.value).pow(Math.floor(power / relation.degree))).terms;
  });
  return reduce(Multinomial.sum(terms));
}

function joined(a: readonly Power[], b: readonly Power[], merge?: (a: number, b: number) => number): readonly Power[] {
  return a.length === 0 ? b : b.length === 0 ? a : gather([...a, ...b], merge);
}

function cancel(numerator: Multinomial, factors: readonly Power[]): [Multinomial, Power[]] {
  const left: Power[] = [];
  for (const [base, exponent] of factors) {
    let power = exponent;
    for (let quotient; power > 0 && (quotient = numerator.divide(base)); power--) numerator = quotient;
    if (power > 0) left.push([base, power]);
  }
  return [numerator, left];
}

/** A multiplier that rids a denominator of i or of its outermost root. Sums with sines or exponentials keep their roots. */
function rationalizer(base: Multinomial): Multinomial | undefined {
  if (base.has(I)) return base.reflect(I);
  if (base.atoms.some((atom) => 'argument' in atom)) return undefined;
  const [root] = base.atoms.filter((atom) => atom.kind === 'root').sort((a, b) => b.depth - a.depth);
  if (!root) return undefined;
  if (base.terms.length === 1) return Multinomial.atom(root, root.degree - 1);
  if (root.degree === 2) return base.reflect(root);
  if (root.degree !== 3) return undefined;
  const [a, b, c] = [base.coefficientOf(root, 0), base.coefficientOf(root, 1), base.coefficientOf(root, 2)];
  const cofactors = [
    a.mul(a).sub(b.mul(c).mul(Multinomial.from(root.radicand))),
    c.mul(c).mul(Multinomial.from(root.radicand)).sub(a.mul(b)),
    b.mul(b).sub(a.mul(c)),
  ];
  return cofactors.reduce((sum, part, power) => sum.add(part.mul(Multinomial.atom(root, power))), Multinomial.ZERO);
}

/**
 * A rational function of atoms, with its denominator kept in factors: the larger field.
 *
 * A zero numerator proves the value zero. The converse can fail, as for cos 2 − 2cos²1 + 1, so nothing is divided by
 * until `confirmNonzero` has seen that it is not.
 */
export class Quotient implements Field<Quotient>, RatioOfSums {
  #key?: string;

  private constructor(
    readonly numerator: Multinomial,
    readonly divisor: bigint,
    readonly factors: readonly Power[],
  ) {}

  /** The quotient in lowest terms. `factors` are as `factorMultinomial` gives them. */
  static of(numerator: Multinomial, divisor = 1n, factors: readonly Power[] = []): Quotient {
    if (factors.length === 0) return Quotient.lowest(reduce(numerator), divisor, factors);
    const [top, left] = cancel(reduce(numerator), factors);
    return Quotient.lowest(top, divisor, left);
  }

  static from(ratio: RatioOfSums): Quotient {
    if (ratio instanceof Quotient) return ratio;
    const factors = ratio.factors.map(([base, exponent]): Power => [Multinomial.from(base), exponent]);
    return Quotient.of(Multinomial.from(ratio.numerator), ratio.divisor, factors);
  }

  private static lowest(top: Multinomial, divisor: bigint, left: readonly Power[]): Quotient {
    if (top.isZero()) return new Quotient(top, 1n, []);
    if (divisor === 1n) return new Quotient(top, divisor, left);
    const common = top.terms.reduce((g, term) => (g === 1n ? g : gcd(g, term.coefficient)), abs(divisor));
    const unit = divisor < 0n ? -common : common;
    return new Quotient(unit === 1n ? top : (top.divide(Multinomial.of(unit)) ?? top), divisor / unit, left);
  }

  get key(): string {
    return (this.#key ??= `${this.numerator.key}/${this.divisor}${this.factors.map(([b, n]) => `(${b.key})^${n}`).join('')}`);
  }

  get atoms(): readonly Atom[] {
    const { numerator, factors } = this;
    return factors.length === 0 ? numerator.atoms : [...numerator.atoms, ...concatMap(factors, ([base]) => base.atoms)];
  }

  add(other: Quotient): Quotient {
    const divisor = lcm(this.divisor, other.divisor);
    if (this.factors.length + other.factors.length === 0) {
      const scaled = (part: Quotient) => part.numerator.scale(divisor / part.divisor);
      return Quotient.lowest(scaled(this).add(scaled(other)), divisor, this.factors);
    }
    const factors = joined(this.factors, other.factors, Math.max);
    const raise = (part: Quotient) => {
      const missing = factors.map(([base, n]): Power => [
        base,
        n - (part.factors.find(([own]) => own.key === base.key)?.[1] ?? 0),
      ]);
      return part.numerator.scale(divisor / part.divisor).mul(expand(missing));
    };
    return Quotient.of(raise(this).add(raise(other)), divisor, factors);
  }

  mul(other: Quotient): Quotient {
    const [first, theirs] = cancel(this.numerator, other.factors);
    const [second, ours] = cancel(other.numerator, this.factors);
    const [product, divisor, factors] = [first.mul(second), this.divisor * other.divisor, joined(ours, theirs)];
    const reduced = reduce(product);
    // What could cancel has done so, unless a relation brought in something new.
    return reduced === product ? Quotient.lowest(product, divisor, factors) : Quotient.of(reduced, divisor, factors);
  }

  neg(): Quotient {
    return new Quotient(this.numerator.scale(-1n), this.divisor, this.factors);
  }

  conjugate(): Quotient {
    return new Quotient(this.numerator.reflect(I), this.divisor, this.factors);
  }

  isZero(): boolean {
    return this.numerator.isZero();
  }

  confirmNonzero(): void {
    const { numerator } = this;
    if (numerator.atoms.every(isIndependent) ? !numerator.isZero() : GENERIC.sum(numerator).distinct) return;
    throw new Obstacle(
      'undecidable',
      'Cannot decide whether a constant is exactly zero, and the answer depends on it. Simplify the constants first.',
    );
  }

  inverse(): Quotient {
    this.confirmNonzero();
    const { unit, factors } = factorMultinomial(this.numerator);
    let result = Quotient.of(expand(this.factors).scale(this.divisor), unit);
    for (const [base, exponent] of factors) {
      const multiplier = rationalizer(base);
      const reciprocal = multiplier
        ? Quotient.of(multiplier).mul(Quotient.of(base.mul(multiplier)).inverse())
        : new Quotient(Multinomial.ONE, 1n, [[base, 1]]);
      for (let k = 0; k < exponent; k++) result = result.mul(reciprocal);
    }
    return result;
  }
}
