import { type Atom, type FunctionName, type RatioOfSums, type SumOfTerms, type Term } from '../numbers/atom';
import { Precise, PRECISE, Real } from './precise';

const FUNCTIONS: Record<FunctionName, (z: Precise) => Precise> = {
  exp: (z) => PRECISE.exp(z),
  log: (z) => PRECISE.log(z),
  logabs: (z) => PRECISE.re(PRECISE.log(z)),
  cos: (z) => PRECISE.cos(z),
  sin: (z) => PRECISE.sin(z),
  atan: (z) => PRECISE.atan(PRECISE.re(z)),
};

/** A value between 1/2 and 3/2 for each name, such that no simple relation ties them together. */
export function genericValue(name: string, seed = 1): number {
  const hash = [...`${seed}${name}${name}`].reduce((h, c) => (h * 48_271 + c.charCodeAt(0)) % 2_147_483_647, 7);
  return 0.5 + ((hash * 16_807) % 1_000_003) / 1_000_003;
}

/** A sum counts as zero when it is this small beside its terms. */
const NOISE = new Real('1e-45');
const MOST_REMEMBERED = 2000;

/** Numerical values of exact quantities, given a value for each parameter. */
export class Evaluation {
  readonly #known = new Map<string, Precise>();

  constructor(private readonly parameter: (name: string, negative: boolean) => Precise) {}

  /** The same values, but for one parameter. */
  with(name: string, value: Precise): Evaluation {
    return new Evaluation((other, negative) => (other === name ? value : this.parameter(other, negative)));
  }

  quotient({ numerator, divisor, factors }: RatioOfSums): Precise {
    if (divisor === 1n && factors.length === 0) return this.total(numerator);
    const below = factors.reduce((product, [base, n]) => product.mul(this.total(base).pow(n)), Precise.of(divisor));
    return this.total(numerator).div(below);
  }

  /** Its value, and whether that stands clear of rounding error. */
  sum(multinomial: SumOfTerms): { value: Precise; distinct: boolean } {
    const terms = multinomial.terms.map((term) => this.term(term));
    const value = terms.reduce((sum, term) => sum.add(term), Precise.ZERO);
    const scale = terms.reduce((sum, term) => sum.add(term.size), new Real(0));
    return { value, distinct: value.size.gt(scale.mul(NOISE)) };
  }

  private total({ terms }: SumOfTerms): Precise {
    return terms.reduce((sum, term) => sum.add(this.term(term)), Precise.ZERO);
  }

  private term({ coefficient, monomial }: Term): Precise {
    return monomial.reduce((product, [atom, n]) => product.mul(this.atom(atom).pow(n)), Precise.of(coefficient));
  }

  private atom(atom: Atom): Precise {
    if (atom.kind === 'parameter') return this.parameter(atom.name, atom.negative);
    if (atom.kind === 'named' && !atom.approximate) return this.quotient(atom.value);
    // One smooth function stands in for each arbitrary one: a different multiple of e^{x/3} for each name.
    if (atom.kind === 'arbitrary') {
      const third = Precise.ONE.div(Precise.of(3));
      return this.quotient(atom.argument)
        .mul(third)
        .exp()
        .mul(third.pow(atom.order))
        .mul(this.parameter(`${atom.name}()`, false));
    }
    const known = this.#known.get(atom.key);
    if (known) return known;
    const value =
      atom.kind === 'named'
        ? this.quotient(atom.value)
        : atom.kind === 'root'
          ? this.total(atom.radicand).root(atom.degree)
          : 'argument' in atom
            ? FUNCTIONS[atom.kind](this.quotient(atom.argument))
            : { i: Precise.I, pi: Precise.PI }[atom.kind];
    if (this.#known.size >= MOST_REMEMBERED) this.#known.clear();
    this.#known.set(atom.key, value);
    return value;
  }
}

export const GENERIC = new Evaluation((name, negative) => Precise.of(genericValue(name) * (negative ? -1 : 1)));
