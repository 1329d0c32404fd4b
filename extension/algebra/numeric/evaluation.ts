import type { Atom, FunctionName, RatioOfSums, SumOfTerms } from '../numbers/atom';
import { Precise, Real } from './precise';

function turn(z: Precise): [forward: Precise, backward: Precise] {
  const forward = z.mul(Precise.I).exp();
  return [forward, z.im.isZero() ? new Precise(forward.re, forward.im.neg()) : Precise.ONE.div(forward)];
}

const FUNCTIONS: Record<FunctionName, (z: Precise) => Precise> = {
  exp: (z) => z.exp(),
  log: (z) => z.log(),
  logabs: (z) => new Precise(z.log().re),
  cos: (z) => turn(z).reduce((a, b) => a.add(b).div(Precise.of(2))),
  sin: (z) => turn(z).reduce((a, b) => a.sub(b).div(Precise.I.mul(Precise.of(2)))),
  atan: (z) => new Precise(z.re.atan()),
};

/** A sum counts as zero when it is this small beside its terms. */
const NOISE = new Real('1e-45');
const MOST_REMEMBERED = 2000;

/** Numerical values of exact quantities, given a value for each parameter. */
export class Evaluation {
  readonly #known = new Map<string, Precise>();

  constructor(private readonly parameter: (name: string, negative: boolean) => Precise) {}

  /** Parameters take values between 1/2 and 3/2 in size, which no simple relation ties together. */
  static generic(seed: number): Evaluation {
    return new Evaluation((name, negative) => {
      const hash = [...`${seed}${name}${name}`].reduce((h, c) => (h * 48_271 + c.charCodeAt(0)) % 2_147_483_647, 7);
      return Precise.of((0.5 + ((hash * 16_807) % 1_000_003) / 1_000_003) * (negative ? -1 : 1));
    });
  }

  /** The same values, but for one parameter. */
  with(name: string, value: Precise): Evaluation {
    return new Evaluation((other, negative) => (other === name ? value : this.parameter(other, negative)));
  }

  quotient({ numerator, divisor, factors }: RatioOfSums): Precise {
    const below = factors.reduce((product, [base, n]) => product.mul(this.sum(base).value.pow(n)), Precise.of(divisor));
    return this.sum(numerator).value.div(below);
  }

  /** Its value, and whether that stands clear of rounding error. */
  sum(multinomial: SumOfTerms): { value: Precise; distinct: boolean } {
    let [value, scale] = [Precise.ZERO, new Real(0)];
    for (const { coefficient, monomial } of multinomial.terms) {
      const term = monomial.reduce(
        (product, [atom, n]) => product.mul(this.atom(atom).pow(n)),
        Precise.of(coefficient),
      );
      [value, scale] = [value.add(term), scale.add(term.size)];
    }
    return { value, distinct: value.size.gt(scale.mul(NOISE)) };
  }

  private atom(atom: Atom): Precise {
    if (atom.kind === 'parameter') return this.parameter(atom.name, atom.negative);
    if (atom.kind === 'named') return this.quotient(atom.value);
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
      atom.kind === 'root'
        ? this.sum(atom.radicand).value.root(atom.degree)
        : 'argument' in atom
          ? FUNCTIONS[atom.kind](this.quotient(atom.argument))
          : { i: Precise.I, pi: Precise.PI }[atom.kind];
    if (this.#known.size >= MOST_REMEMBERED) this.#known.clear();
    this.#known.set(atom.key, value);
    return value;
  }
}

export const GENERIC = Evaluation.generic(1);
