import { concatMap, groupBy } from '../collections';
import { spend } from '../budget';
import { enforce } from '../obstacle';
import type { Atom, Monomial, SumOfTerms, Term } from './atom';
import { floorRoot, gcd, powerOf, range } from './integer';
import { commonMonomial, compareMonomials, divideMonomials, multiplyMonomials, powerIn, without } from './monomial';

function multiplyTerms(a: Term, b: Term): Term {
  return { coefficient: a.coefficient * b.coefficient, monomial: multiplyMonomials(a.monomial, b.monomial) };
}

function divideTerms(a: Term, b: Term): Term | undefined {
  const monomial = a.coefficient % b.coefficient === 0n ? divideMonomials(a.monomial, b.monomial) : undefined;
  return monomial && { coefficient: a.coefficient / b.coefficient, monomial };
}

/** The sum of two lists of terms in descending order. */
function mergeTerms(first: readonly Term[], second: readonly Term[]): Term[] {
  const merged: Term[] = [];
  let i = 0;
  let j = 0;
  while (i < first.length && j < second.length) {
    const a = first[i] as Term;
    const b = second[j] as Term;
    const order = compareMonomials(a.monomial, b.monomial);
    if (order >= 0) i++;
    if (order <= 0) j++;
    const term = order > 0 ? a : order < 0 ? b : { coefficient: a.coefficient + b.coefficient, monomial: b.monomial };
    if (term.coefficient !== 0n) merged.push(term);
  }
  return merged.concat(first.slice(i), second.slice(j));
}

/** A polynomial in atoms with integer coefficients. It knows nothing of the relations between atoms. */
export class Multinomial implements SumOfTerms {
  static readonly ZERO = new Multinomial([]);
  static readonly ONE = Multinomial.of(1n);

  #key?: string;
  #atoms?: readonly Atom[];

  /** The terms are in descending order, and none is zero. */
  private constructor(readonly terms: readonly Term[]) {}

  static of(coefficient: bigint, monomial: Monomial = []): Multinomial {
    return new Multinomial(coefficient === 0n ? [] : [{ coefficient, monomial }]);
  }

  static from(sum: SumOfTerms): Multinomial {
    return sum instanceof Multinomial ? sum : Multinomial.sum(sum.terms);
  }

  static atom(atom: Atom, power = 1): Multinomial {
    return Multinomial.of(1n, power === 0 ? [] : [[atom, power]]);
  }

  static sum(terms: readonly Term[]): Multinomial {
    const merged: Term[] = [];
    for (const term of terms.toSorted((a, b) => compareMonomials(b.monomial, a.monomial))) {
      const last = merged.at(-1);
      if (last && compareMonomials(last.monomial, term.monomial) === 0) {
        merged[merged.length - 1] = { coefficient: last.coefficient + term.coefficient, monomial: term.monomial };
      } else merged.push(term);
    }
    return new Multinomial(merged.filter((term) => term.coefficient !== 0n));
  }

  get key(): string {
    return (this.#key ??= this.terms
      .map(({ coefficient, monomial }) => `${coefficient}${monomial.map(([a, n]) => `*${a.key}^${n}`).join('')}`)
      .join('+'));
  }

  get atoms(): readonly Atom[] {
    if (this.#atoms) return this.#atoms;
    const atoms: Atom[] = [];
    for (const { monomial } of this.terms)
      for (const [atom] of monomial) if (!atoms.some(({ key }) => key === atom.key)) atoms.push(atom);
    return (this.#atoms = atoms);
  }

  /** Its value, if it has no atoms. */
  get integer(): bigint | undefined {
    const [first] = this.terms;
    return !first ? 0n : first.monomial.length === 0 ? first.coefficient : undefined;
  }

  /** The largest term that divides all its terms, with the sign of the first. */
  get content(): Term {
    const [first = { coefficient: 1n, monomial: [] }] = this.terms;
    let { coefficient, monomial } = first;
    for (const term of this.terms) {
      coefficient = gcd(coefficient, term.coefficient);
      if (monomial.length > 0) monomial = commonMonomial(monomial, term.monomial);
    }
    return { coefficient: first.coefficient < 0n ? -coefficient : coefficient, monomial };
  }

  /** What is left when the content is divided out. */
  get primitive(): Multinomial {
    const { content } = this;
    if (content.coefficient === 1n && content.monomial.length === 0) return this;
    return new Multinomial(this.terms.map((term) => divideTerms(term, content) ?? term));
  }

  isZero(): boolean {
    return this.terms.length === 0;
  }

  has(atom: Atom): boolean {
    return this.terms.some(({ monomial }) => powerIn(monomial, atom) > 0);
  }

  add(other: Multinomial): Multinomial {
    spend(this.terms.length + other.terms.length);
    return this.isZero() ? other : other.isZero() ? this : new Multinomial(mergeTerms(this.terms, other.terms));
  }

  sub(other: Multinomial): Multinomial {
    return this.add(other.scale(-1n));
  }

  scale(coefficient: bigint, monomial: Monomial = []): Multinomial {
    if (coefficient === 0n) return Multinomial.ZERO;
    if (coefficient === 1n && monomial.length === 0) return this;
    spend(this.terms.length);
    return new Multinomial(this.terms.map((term) => multiplyTerms(term, { coefficient, monomial })));
  }

  mul(other: Multinomial): Multinomial {
    const [short, long] = this.terms.length < other.terms.length ? [this, other] : [other, this];
    const [only] = short.terms;
    if (only && short.terms.length === 1) return long.scale(only.coefficient, only.monomial);
    enforce('symbolicTerms', this.terms.length * other.terms.length);
    spend(this.terms.length * other.terms.length);
    return Multinomial.sum(concatMap(short.terms, (a) => long.terms.map((b) => multiplyTerms(a, b))));
  }

  pow(exponent: number): Multinomial {
    return powerOf<Multinomial>(this, exponent, Multinomial.ONE);
  }

  /** The quotient, if there is no remainder. */
  divide(divisor: Multinomial): Multinomial | undefined {
    const [lead] = divisor.terms;
    const [last, lastOfDivisor] = [this.terms.at(-1), divisor.terms.at(-1)];
    if (!lead || !lastOfDivisor) return undefined;
    if (!last) return this;
    if (!divideTerms(last, lastOfDivisor) || (this.terms.length === 1 && divisor.terms.length > 1)) return undefined;
    const quotient: Term[] = [];
    if (divisor.terms.length === 1) {
      const exact = this.terms.every((term) => {
        const part = divideTerms(term, lead);
        return part && quotient.push(part);
      });
      return exact ? new Multinomial(quotient) : undefined;
    }
    if (!divisor.atoms.every((atom) => this.has(atom))) return undefined;
    for (let rest = this.terms; rest[0];) {
      const term = divideTerms(rest[0], lead);
      if (!term) return undefined;
      quotient.push(term);
      rest = new Multinomial(rest).add(divisor.scale(-term.coefficient, term.monomial)).terms;
    }
    return new Multinomial(quotient);
  }

  /** The multinomial whose square this is, if there is one. */
  squareRoot(): Multinomial | undefined {
    const [first] = this.terms;
    if (!first) return this;
    if (first.coefficient < 0n || first.monomial.some(([, power]) => power % 2 !== 0)) return undefined;
    const lead: Term = {
      coefficient: floorRoot(first.coefficient, 2),
      monomial: first.monomial.map(([atom, power]) => [atom, power / 2]),
    };
    if (lead.coefficient ** 2n !== first.coefficient) return undefined;
    let root = new Multinomial([lead]);
    while (root.terms.length <= this.terms.length) {
      const [next] = this.sub(root.mul(root)).terms;
      if (!next) return root;
      const term = divideTerms(next, { ...lead, coefficient: 2n * lead.coefficient });
      if (!term) break;
      root = root.add(new Multinomial([term]));
    }
    return undefined;
  }

  degreeIn(atom: Atom): number {
    return this.terms.reduce((degree, term) => Math.max(degree, powerIn(term.monomial, atom)), 0);
  }

  coefficientOf(atom: Atom, power: number): Multinomial {
    const terms = this.terms.filter(({ monomial }) => powerIn(monomial, atom) === power);
    return new Multinomial(terms.map((term) => ({ ...term, monomial: without(term.monomial, atom) })));
  }

  /** Its coefficients as a polynomial in one atom, the constant first. */
  coefficientsIn(atom: Atom): Multinomial[] {
    return range(this.degreeIn(atom) + 1).map((power) => this.coefficientOf(atom, power));
  }

  /** Each product of the atoms that pass a test, with the sum that multiplies it: ax + bx + c has x with a + b, and 1 with c. */
  collectedBy(test: (atom: Atom) => boolean): (readonly [product: Multinomial, weight: Multinomial])[] {
    const part = ({ monomial }: Term, passes: boolean) => monomial.filter(([atom]) => test(atom) === passes);
    const productOf = (term: Term) => Multinomial.of(1n, part(term, true));
    return groupBy(this.terms, (term) => productOf(term).key).map((like) => [
      productOf(like[0]),
      Multinomial.sum(like.map((term) => ({ coefficient: term.coefficient, monomial: part(term, false) }))),
    ]);
  }

  /** The result of replacing the atom by its negative. */
  reflect(atom: Atom): Multinomial {
    return new Multinomial(
      this.terms.map((term) =>
        powerIn(term.monomial, atom) % 2 === 1 ? { ...term, coefficient: -term.coefficient } : term,
      ),
    );
  }

  derivative(atom: Atom): Multinomial {
    return Multinomial.sum(
      this.terms.flatMap(({ coefficient, monomial }) => {
        const lowered = divideMonomials(monomial, [[atom, 1]]);
        return lowered ? [{ coefficient: coefficient * BigInt(powerIn(monomial, atom)), monomial: lowered }] : [];
      }),
    );
  }
}
