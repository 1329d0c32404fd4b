// Functions whose denominators are single factors, such as tan x or e^x/x, as sums of products of whole powers.
import { groupBy } from '../collections';
import type { Atom, Monomial } from '../numbers/atom';
import { exp } from '../numbers/elementary';
import { multiplyMonomials, powerIn } from '../numbers/monomial';
import { Multinomial } from '../numbers/multinomial';
import { Quotient } from '../numbers/quotient';
import { Scalar } from '../numbers/scalar';
import { Polynomial } from '../polynomials/polynomial';
import { ExpPolynomial } from './exp-polynomial';
import { differentiate, innerOf, onCommonBase, splitConstant, varies } from './variable';

export interface LaurentTerm {
  readonly coefficient: Scalar;
  /** The atoms that vary. Their powers may be negative. */
  readonly powers: Monomial;
}

export function valueOfTerm({ coefficient, powers }: LaurentTerm): Scalar {
  const below = powers.filter(([, n]) => n < 0).map(([atom, n]) => Scalar.atom(atom).inverse().pow(-n));
  return Scalar.product([
    ...below,
    Scalar.from(
      Multinomial.of(
        1n,
        powers.filter(([, n]) => n > 0),
      ),
    ),
    coefficient,
  ]);
}

/** The cosine and the sine of the same angle as the atom. */
export function wavesOf(atom: Atom): [cos: Atom, sin: Atom] | undefined {
  const angle = atom.kind === 'cos' || atom.kind === 'sin' ? innerOf(atom) : undefined;
  const turn = angle && exp(Scalar.I.mul(angle));
  const [cos, sin] = [turn?.re.atoms[0], turn?.im.atoms[0]];
  return cos && sin && [cos, sin];
}

/** Over a sine, cos² is written 1 − sin², so that cot² x and csc² x − 1 have one form. */
function normalised(term: LaurentTerm): LaurentTerm[] {
  const [cos, sin] = term.powers.flatMap(([atom, n]) => (atom.kind === 'sin' && n < 0 ? (wavesOf(atom) ?? []) : []));
  if (!cos || !sin || powerIn(term.powers, cos) < 2) return [term];
  const lowered = multiplyMonomials(term.powers, [[cos, -2]]);
  return [
    { ...term, powers: lowered },
    { coefficient: term.coefficient.neg(), powers: multiplyMonomials(lowered, [[sin, 2]]) },
  ].flatMap(normalised);
}

export function laurentTerms(value: Scalar): LaurentTerm[] | undefined {
  const { divisor, factors } = value.quotient;
  let { numerator } = value.quotient;
  let below: Monomial = [];
  for (const [base, n] of factors.filter(([factor]) => factor.atoms.some(varies))) {
    const [atom, other] = base.atoms;
    const sin = atom?.kind === 'cos' && !other ? wavesOf(atom)?.[1] : undefined;
    // 1/(1 + cos) is (1 − cos)/sin².
    const completion = sin?.relation && Multinomial.from(sin.relation.value).divide(base);
    if (atom && base.terms.length === 1) below = multiplyMonomials(below, [[atom, -n]]);
    else if (sin && completion)
      [numerator, below] = [numerator.mul(completion.pow(n)), multiplyMonomials(below, [[sin, -2 * n]])];
    else return undefined;
  }
  const constant = factors.filter(([factor]) => !factor.atoms.some(varies));
  const terms = numerator.terms.flatMap(({ coefficient, monomial }) =>
    normalised({
      coefficient: Scalar.from(
        Quotient.of(
          Multinomial.of(
            coefficient,
            monomial.filter(([atom]) => !varies(atom)),
          ),
          divisor,
          constant,
        ),
      ),
      powers: multiplyMonomials(
        monomial.filter(([atom]) => varies(atom)),
        below,
      ),
    }),
  );
  return groupBy(terms, ({ powers }) => powers.map(([atom, n]) => `${atom.key}^${n}`).join())
    .map((like) => ({ powers: like[0].powers, coefficient: Scalar.sum(like.map(({ coefficient }) => coefficient)) }))
    .filter(({ coefficient }) => !coefficient.isZero());
}

function closedPower([atom, n]: Monomial[number]): ExpPolynomial | undefined {
  const inner = innerOf(atom);
  if (!inner) return n > 0 ? ExpPolynomial.of(Polynomial.monomial(n)) : undefined;
  const [rate, phase] = [differentiate(inner), splitConstant(inner)[1]];
  if (varies(rate)) return undefined;
  if (atom.kind === 'exp') return ExpPolynomial.exponential(rate.times(n), phase.times(n));
  const turn = ExpPolynomial.exponential(Scalar.I.mul(rate), Scalar.I.mul(phase));
  return n < 0 ? undefined : atom.kind === 'cos' ? turn.re.pow(n) : atom.kind === 'sin' ? turn.im.pow(n) : undefined;
}

function closedTerm({ coefficient, powers }: LaurentTerm): ExpPolynomial | undefined {
  const factors = powers.map(closedPower);
  return factors.every((factor) => factor !== undefined)
    ? factors.reduce((a, b) => a.mul(b), ExpPolynomial.constant(coefficient))
    : undefined;
}

/** Takes out of a function the terms that form an exponential polynomial. */
export function separateClosed(given: Scalar): { closed: ExpPolynomial; rest: Scalar } {
  const value = onCommonBase(given);
  const terms = laurentTerms(value)?.map((term) => ({ term, closed: closedTerm(term) })) ?? [];
  if (!terms.some(({ closed }) => closed)) return { closed: ExpPolynomial.ZERO, rest: value };
  return {
    closed: ExpPolynomial.sum(terms.flatMap(({ closed }) => closed ?? [])),
    rest: Scalar.sum(terms.flatMap(({ term, closed }) => (closed ? [] : [valueOfTerm(term)]))),
  };
}
