// The integrals of a calculus course. Whatever is returned has been differentiated back.
import { typicalKey } from '../symbolic/approximate';
import { ifAffordable } from '../budget';
import { remembering } from '../collections';
import { add, ifDefined, mul, sub } from '../symbolic/arithmetic';
import { derivative } from '../symbolic/derivative';
import { together } from '../symbolic/fractions';
import { expand, splitFactors, splitTerms, substitute } from '../symbolic/rewrite';
import {
  baseOf,
  contains,
  exponentOf,
  factorsOf,
  has,
  integerOf,
  integral,
  isOne,
  isZero,
  letter,
  termsOf,
  within,
  ZERO,
  type Sym,
  type SymLetter,
} from '../symbolic/sym';
import { inExponentials, isHyperbolic, onCommonAngles } from '../symbolic/waves';
import { screened } from '../symbolic/zero';
import { byCancelling, byParts } from './parts';
import { ofQuadraticRoot } from './radicals';
import { apart, isRationalIn, ofRational, ofRationalInRadicals } from './rational';
import type { Rule, Search } from './rule';
import { byInverting, bySubstitution } from './substitution';
import { fromTable, ofDampedWave, ofGaussian, ofHyperbolicPowers } from './table';
import { byProductToSum, ofRationalWaves, ofWavePowers } from './trigonometric';

/** Goes on with another form of the integrand, if it has one. */
function inForm(change: (integrand: Sym, x: SymLetter) => Sym | undefined): Rule {
  return (integrand, x, search) => {
    const other = change(integrand, x);
    return other && other.key !== integrand.key ? search.integrate(other, x) : undefined;
  };
}

/** Whether its sums are all low powers above the line, so that multiplying out leaves only simple terms. */
function opensSimply(integrand: Sym): boolean {
  const sums = factorsOf(integrand).filter((factor) => contains(factor, ({ kind }) => kind === 'sum'));
  return sums.every((factor) => baseOf(factor).kind === 'sum' && [1, 2].includes(integerOf(exponentOf(factor)) ?? 0));
}

/** A rational factor in partial fractions, each times the other factors. */
function withFractionsApart(integrand: Sym, x: SymLetter): Sym | undefined {
  const [rational, rest] = splitFactors(integrand, (factor) => isRationalIn(factor, x));
  const terms = isOne(rest) ? undefined : apart(rational, x);
  return terms?.kind === 'sum' && rational.kind === 'product'
    ? add(...terms.terms.map((term) => mul(term, rest)))
    : undefined;
}

/** Tried in this order, after the table: those that give the shortest results come first. */
const RULES: readonly Rule[] = [
  inForm((integrand) => (opensSimply(integrand) ? expand(integrand) : undefined)),
  ofRational,
  ofWavePowers,
  ofHyperbolicPowers,
  ofDampedWave,
  ofGaussian,
  bySubstitution,
  ofQuadraticRoot,
  byProductToSum,
  inForm(expand),
  byParts,
  inForm((integrand) => (contains(integrand, isHyperbolic) ? inExponentials(integrand) : undefined)),
  ofRationalWaves,
  inForm(onCommonAngles),
  inForm(withFractionsApart),
  inForm((integrand) => together(integrand)),
  byInverting,
  ofRationalInRadicals,
];

/** Bounds on the search, which keep an integral with no closed form to some milliseconds. */
const [MOST_SEARCHES, DEEPEST, MOST_WORK] = [60, 7, 60_000];

class Integration implements Search {
  #searches = 0;
  #letters = 0;
  /** The integrands that are being worked on, to which no rule should lead back. */
  readonly #open: string[] = [];

  fresh(sign?: 1): SymLetter {
    return letter(`#t${this.#letters++}${sign ? '+' : ''}`, sign);
  }

  integrate(integrand: Sym, x: SymLetter): Sym | undefined {
    if (!has(integrand, x)) return mul(integrand, x);
    if (integrand.kind === 'sum') {
      const [found, left] = this.termByTerm(integrand, x);
      return isZero(left) ? found : undefined;
    }
    const [own, constant] = splitFactors(integrand, (factor) => has(factor, x));
    const found = own.kind === 'sum' ? this.integrate(own, x) : (fromTable(own, x) ?? this.search(own, x));
    return found && add(...termsOf(found).map((term) => mul(constant, term)));
  }

  private guarded(integrand: Sym, x: SymLetter, work: () => Sym | undefined): Sym | undefined {
    const key = integrand.key.replaceAll(x.key.startsWith('#t') ? x.key : '#t', '#');
    if (this.#open.includes(key) || this.#open.length >= DEEPEST || this.#searches++ >= MOST_SEARCHES) return undefined;
    this.#open.push(key);
    const found = work();
    this.#open.pop();
    return found;
  }

  private search(integrand: Sym, x: SymLetter): Sym | undefined {
    return this.guarded(integrand, x, () => {
      for (const rule of RULES) {
        const found = ifDefined(() => rule(integrand, x, this));
        if (found) return found;
      }
      return undefined;
    });
  }

  /** The integral of the terms that have one, and the terms that are left. */
  termByTerm(sum: Sym, x: SymLetter): [found: Sym, left: Sym] {
    const integrals = new Map(termsOf(sum).map((term) => [term, this.integrate(term, x)]));
    const [left] = splitTerms(sum, (term) => !integrals.get(term));
    const found = add(...[...integrals.values()].map((each) => each ?? ZERO));
    if (left.kind !== 'sum') return [found, left];
    const joined = this.guarded(left, x, () => {
      const whole = together(left);
      return byCancelling(expand(left), x, this) ?? (whole.kind === 'sum' ? undefined : this.integrate(whole, x));
    });
    return joined ? [add(found, joined), ZERO] : [found, left];
  }
}

/** What can be integrated of a function, with no constant term, and what is left of it. */
const integrateInPart = remembering(
  ([integrand, x]: readonly [Sym, SymLetter]): readonly [found: Sym, left: Sym] => {
    const [whole, left] = ifAffordable(MOST_WORK, () =>
      ifDefined(() => new Integration().termByTerm(integrand, x)),
    ) ?? [ZERO, integrand];
    const [found] = splitTerms(whole, (term) => has(term, x));
    const gap = sub(add(derivative(found, x), left), integrand);
    return isZero(gap) || screened(gap, 6) ? [found, left] : [ZERO, integrand];
  },
  // A letter's key does not tell its sign.
  ([integrand, x]) =>
    `${typicalKey()} ${x.key} ${integrand.key} ${within(integrand)
      .map((part) => (part.kind === 'letter' ? (part.sign ?? 0) : ''))
      .join('')}`,
);

/** An antiderivative in closed form, if the rules find one. */
export function antiderivative(integrand: Sym, x: SymLetter): Sym | undefined {
  const [found, left] = integrateInPart([integrand, x]);
  return isZero(left) ? found : undefined;
}

/** The integral from a point to x, not worked out. */
export function leftAsIntegral(integrand: Sym, x: SymLetter, from: Sym): Sym {
  const dummy = letter(`#s${within(integrand).filter(({ kind }) => kind === 'integral').length}`);
  const [own, constant] = splitFactors(integrand, (factor) => has(factor, x));
  return mul(constant, integral(substitute(own, x, dummy), dummy, from, x));
}

/** An antiderivative in which what has no closed form is left as an integral, from a point at which it has a value. */
export function primitive(integrand: Sym, x: SymLetter, start: (left: Sym) => Sym): Sym {
  const [found, left] = integrateInPart([integrand, x]);
  return isZero(left) ? found : add(found, leftAsIntegral(left, x, start(left)));
}
