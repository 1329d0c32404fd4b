// Expressions as rational functions of their other parts, so that the exact field can cancel and factor them.
import type { Atom } from '../numbers/atom';
import type { Rational } from '../numbers/gaussian';
import { Multinomial } from '../numbers/multinomial';
import { expand as multiplyOut, factorMultinomial, type Power } from '../numbers/multinomial-factor';
import { Scalar } from '../numbers/scalar';
import { enforce } from '../obstacle';
import { add, div, isUnit, mul, pow, scale } from './arithmetic';
import { FUNCTIONS } from './functions';
import { expand } from './rewrite';
import {
  coefficientOf,
  integerOf,
  isCall,
  isOne,
  num,
  ONE,
  partsOf,
  ratio,
  termsOf,
  type FunctionName,
  type Sym,
} from './sym';

/** Which squares are written by their partners: sin² as 1 − cos² and sinh² as cosh² − 1, or the other way round. */
export type Squares = 'sines' | 'cosines';

const PARTNERS: Partial<Record<FunctionName, readonly [Squares, FunctionName, constant: bigint, sign: bigint]>> = {
  sin: ['sines', 'cos', 1n, -1n],
  cos: ['cosines', 'sin', 1n, -1n],
  sinh: ['sines', 'cosh', -1n, 1n],
  cosh: ['cosines', 'sinh', 1n, 1n],
};

const isCompound = ({ kind }: Sym) => kind === 'sum' || kind === 'product' || kind === 'number';

const scalarOf = (value: Rational) => (isUnit(value) ? Scalar.ONE : Scalar.of(value.s * value.n, value.d));

/** An exponent as rational multiples of simpler ones. */
function piecesOf(exponent: Sym) {
  if (exponent.kind === 'number') return [{ multiple: exponent.value, unit: ONE }];
  return termsOf(expand(exponent)).map((term) => {
    const multiple = coefficientOf(term);
    return { multiple, unit: div(term, ratio(multiple)) };
  });
}

/**
 * A kernel is a part that is no sum, product or whole power: a letter, a function, a root or an exponential. Each becomes
 * an atom. Powers of one base share one, as e^x and e^{x/2} do, and a root knows its own square, whatever its sign.
 */
export class Kernels {
  /** For each base and unit of exponent, the largest step of which all its powers are whole multiples. */
  readonly #steps = new Map<string, Rational>();
  readonly #atoms = new Map<string, Scalar>();
  readonly #meanings = new Map<string, Sym>();

  /** Only these values and their parts may be converted. */
  constructor(
    values: readonly Sym[],
    private readonly squares?: Squares,
  ) {
    values.forEach((value) => this.survey(value));
  }

  private survey(value: Sym): void {
    if (value.kind === 'sum' || value.kind === 'product') partsOf(value).forEach((part) => this.survey(part));
    if (isCall(value, 'abs')) this.survey(value.argument);
    if (value.kind !== 'power') return;
    this.survey(value.base);
    if (integerOf(value.exponent) !== undefined) return;
    for (const { multiple, unit } of piecesOf(value.exponent)) {
      const key = `${value.base.key} ${unit.key}`;
      this.#steps.set(key, (this.#steps.get(key) ?? (isOne(unit) ? ONE.value : multiple)).gcd(multiple).abs());
    }
  }

  private atom(meaning: Sym, relation?: Atom['relation']): Scalar {
    // Factorizations are remembered by key, so the key must tell the relation.
    const key = `k${this.#meanings.size + 10}${relation ? `<${relation.degree} ${relation.value.key}>` : ''}`;
    this.#meanings.set(key, meaning);
    return Scalar.atom({ kind: 'parameter', name: key, negative: false, key, depth: 0, parameters: [key], relation });
  }

  /** g with g^degree = value. The atom is g times the denominator, whose power is a polynomial. */
  private root(meaning: Sym, degree: number, value: Scalar): Scalar {
    const { numerator, divisor, factors } = value.quotient;
    const below = multiplyOut(factors).scale(divisor);
    const relation = { degree, value: numerator.mul(below.pow(degree - 1)) };
    return this.atom(mul(meaning, this.polynomial(below)), relation).div(Scalar.from(below));
  }

  private generator(base: Sym, unit: Sym, least: Rational): Scalar {
    const [meaning, step] = [pow(base, scale(unit, least)), least.d];
    if (!isOne(unit)) return this.atom(meaning);
    if (isCompound(base)) return this.root(meaning, Number(step), this.scalar(base));
    if (isCall(base, 'abs')) return this.root(meaning, 2 * Number(step), this.scalar(base.argument).pow(2));
    const [squares, partner, constant = 0n, sign = 0n] = (base.kind === 'call' && PARTNERS[base.name]) || [];
    if (base.kind !== 'call' || !partner || squares !== this.squares) return this.atom(meaning);
    const other = this.scalar(FUNCTIONS[partner](base.argument));
    return this.root(meaning, 2 * Number(step), other.pow(2).times(sign).add(Scalar.of(constant)));
  }

  private power(base: Sym, exponent: Sym): Scalar {
    return Scalar.product(
      piecesOf(exponent).map(({ multiple, unit }) => {
        if (isOne(unit) && multiple.d === 1n && isCompound(base)) return this.whole(base, multiple.valueOf());
        const key = `${base.key} ${unit.key}`;
        const step = this.#steps.get(key) ?? ONE.value;
        const generator = this.#atoms.get(key) ?? this.generator(base, unit, step);
        this.#atoms.set(key, generator);
        return generator.pow(multiple.div(step).valueOf());
      }),
    );
  }

  private whole(base: Sym, exponent: number): Scalar {
    if (base.kind === 'sum') enforce('order', Math.abs(exponent));
    return this.scalar(base).pow(exponent);
  }

  scalar(value: Sym): Scalar {
    switch (value.kind) {
      case 'number':
        return scalarOf(value.value);
      case 'sum':
        return Scalar.sum(value.terms.map((term) => this.scalar(term)));
      case 'product':
        return value.factors.reduce((all, factor) => all.mul(this.scalar(factor)), scalarOf(value.coefficient));
      case 'power': {
        const whole = integerOf(value.exponent);
        return whole === undefined ? this.power(value.base, value.exponent) : this.whole(value.base, whole);
      }
      default: {
        const key = `${value.key} 1`;
        return (!this.#steps.has(key) && this.#atoms.get(key)) || this.power(value, ONE);
      }
    }
  }

  /** The field adds roots of its own when it splits a polynomial. */
  meaning(atom: Atom): Sym {
    if (atom.kind === 'root') return pow(this.polynomial(Multinomial.from(atom.radicand)), num(1, atom.degree));
    return this.#meanings.get(atom.key) as Sym;
  }

  polynomial({ terms }: Multinomial): Sym {
    return add(
      ...terms.map(({ coefficient, monomial }) =>
        mul(
          num(coefficient),
          ...monomial.map(([atom, n]) => (n === 1 ? this.meaning(atom) : pow(this.meaning(atom), num(n)))),
        ),
      ),
    );
  }

  /** In factors. What stands under one of the `roots` is kept whole, so that it can join its root. */
  factored(sum: Multinomial, roots: readonly Atom[] = []): Sym {
    const kept: Power[] = [];
    for (const { relation } of roots) {
      const radicand = relation && Multinomial.from(relation.value);
      if (!radicand || radicand.terms.length < 2) continue;
      for (let rest; !sum.isZero() && (rest = sum.divide(radicand.primitive)); sum = rest)
        kept.push([radicand.primitive, 1]);
    }
    if (sum.terms.length < 2 && kept.length === 0) return this.polynomial(sum);
    const { unit, factors } = factorMultinomial(sum);
    return mul(num(unit), this.powers([...kept, ...factors]));
  }

  private powers(powers: readonly Power[]): Sym {
    return mul(...powers.map(([base, n]) => pow(this.polynomial(base), num(n))));
  }

  /** One fraction in lowest terms, with both of its sides in factors. */
  sym(value: Scalar): Sym {
    if (value.rational) return ratio(value.rational);
    const { numerator, divisor, factors } = value.quotient;
    const roots = value.atoms.filter(({ relation }) => relation);
    const below = roots.length > 0 ? this.factored(multiplyOut(factors), roots) : this.powers(factors);
    return div(mul(this.factored(numerator, roots), num(1, divisor)), below);
  }
}
