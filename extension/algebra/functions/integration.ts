// A small table of integrals, with substitutions and integration by parts. Whatever it returns has been differentiated back.
import type { Atom } from '../numbers/atom';
import { atan, log, logAbs, loneAtom } from '../numbers/elementary';
import { factorPolynomial } from '../polynomials/factor';
import { closedTerm, laurentTerms, valueOfTerm, wavesOf, type LaurentTerm } from './laurent';
import { powerIn } from '../numbers/monomial';
import { expand } from '../numbers/multinomial-factor';
import type { Multinomial } from '../numbers/multinomial';
import { fractionsAt } from '../polynomials/partial-fractions';
import { Polynomial } from '../polynomials/polynomial';
import { quadraticRoots } from '../polynomials/quadratic';
import { splitInRadicals } from '../polynomials/roots';
import { Scalar } from '../numbers/scalar';
import { substitution } from '../numbers/substitution';
import { belowLine, differentiate, innerOf, onCommonBase, valueAt, varies, varyingAtoms, X } from './variable';

/** ∫ sinᵐθ cosⁿθ dθ for whole m and n, by the reduction formulas. */
function trigonometric(m: number, n: number, cos: Atom, sin: Atom): Scalar {
  const term = (p: number, q: number) =>
    valueOfTerm({
      coefficient: Scalar.ONE,
      powers: [
        [cos, q],
        [sin, p],
      ],
    });
  const reduced = (outer: Scalar, weight: number, p: number, q: number, divisor: number) =>
    (weight === 0 ? outer : outer.add(trigonometric(p, q, cos, sin).times(weight))).div(Scalar.of(divisor));
  if (m < -1) return reduced(term(m + 1, n + 1), m + n + 2, m + 2, n, m + 1);
  if (n < -1) return reduced(term(m + 1, n + 1).neg(), m + n + 2, m, n + 2, n + 1);
  if (m > 1) return reduced(term(m - 1, n + 1).neg(), m - 1, m - 2, n, m + n);
  if (n > 1) return reduced(term(m + 1, n - 1), n - 1, m, n - 2, m + n);
  const table: Record<string, () => Scalar> = {
    '0 0': () => innerOf(cos) ?? X,
    '1 0': () => term(0, 1).neg(),
    '0 1': () => term(1, 0),
    '1 1': () => term(0, 2).mul(Scalar.HALF).neg(),
    '1 -1': () => logAbs(term(0, 1)).neg(),
    '-1 1': () => logAbs(term(1, 0)),
    '0 -1': () => logAbs(term(0, -1).add(term(1, -1))),
    '-1 0': () => logAbs(term(-1, 0).add(term(-1, 1))).neg(),
    '-1 -1': () => logAbs(term(1, -1)),
  };
  return table[`${m} ${n}`]?.() ?? Scalar.ZERO;
}

function ofWaves({ coefficient, powers }: LaurentTerm): Scalar | undefined {
  const [cos, sin] = (powers[0] && wavesOf(powers[0][0])) ?? [];
  const rate = cos && differentiate(innerOf(cos) ?? X);
  if (!cos || !sin || !rate || varies(rate) || powers.some(([{ key }]) => key !== cos.key && key !== sin.key))
    return undefined;
  return trigonometric(powerIn(powers, sin), powerIn(powers, cos), cos, sin).mul(coefficient).div(rate);
}

/** ∫ xʳ lnᵏx dx, by parts. */
function ofPower({ coefficient, powers }: LaurentTerm): Scalar | undefined {
  const [[atom, k] = [undefined, 0], second] = powers.filter(([{ kind }]) => kind === 'log' || kind === 'logabs');
  const power = valueOfTerm({ coefficient: Scalar.ONE, powers: powers.filter(([other]) => other !== atom) });
  const logarithm = atom ? Scalar.atom(atom) : logAbs(X);
  const [raised, slope] = [X.mul(differentiate(power)).div(power).add(Scalar.ONE), X.mul(differentiate(logarithm))];
  if (second || k < 0 || varies(raised) || varies(slope)) return undefined;
  const front = coefficient.mul(X).mul(power);
  if (raised.vanishes()) return front.mul(logarithm.pow(k + 1)).div(slope.times(k + 1));
  const descend = (n: number): Scalar =>
    logarithm
      .pow(n)
      .sub(
        n > 0
          ? descend(n - 1)
              .mul(slope)
              .times(n)
          : Scalar.ZERO,
      )
      .div(raised);
  return front.mul(descend(k));
}

/** A rational function of the variable with real coefficients, by partial fractions. */
function ofRational(value: Scalar): Scalar | undefined {
  const variable = loneAtom(X);
  if (!variable || varyingAtoms(value).length > 1) return undefined;
  const { numerator, divisor, factors } = value.quotient;
  const polynomial = (sum: Multinomial) =>
    new Polynomial(sum.coefficientsIn(variable).map((part) => Scalar.from(part)));
  const bottom = polynomial(expand(factors).scale(divisor));
  const { quotient, remainder } = polynomial(numerator).divide(bottom);
  const pieces = factorPolynomial(bottom).flatMap((factor) => splitInRadicals(factor.polynomial, []) ?? [undefined]);
  if (!pieces.every((piece) => piece !== undefined)) return undefined;
  const parts = pieces.flatMap((piece) => {
    const roots = piece.degree === 1 ? [piece.coefficient(0).neg()] : quadraticRoots(piece, []);
    const paired = roots.some((root) => !root.isReal());
    return roots.slice(0, paired ? 1 : 2).flatMap((root) =>
      fractionsAt(remainder, bottom, root).map(({ weight, power }) => {
        const rational = () => weight.mul(X.sub(root).pow(1 - power)).div(Scalar.of(1 - power));
        if (!paired) return power > 1 ? rational() : weight.mul(logAbs(Scalar.from(X.sub(root).quotient.numerator)));
        if (power > 1) return rational().re.times(2);
        const angle = atan(X.sub(root.re).div(root.im));
        return weight.re.mul(log(Scalar.from(piece.at(X).quotient.numerator))).sub(weight.im.mul(angle).times(2));
      }),
    );
  });
  return Scalar.sum([quotient.integral().at(X), ...parts]);
}

const STAND_IN = Scalar.parameter('');

/** With an exponential, a logarithm or a sine for the new variable u, if dividing by its slope leaves a function of u. */
function bySubstitution(value: Scalar, atom: Atom): Scalar | undefined {
  const slope = differentiate(Scalar.atom(atom));
  const inU = substitution((other) => (other.key === atom.key ? STAND_IN : undefined))(value.div(slope));
  if (varies(inU)) return undefined;
  // In e^{-x} sin(e^{-x}) it is 1/u that should be the new variable.
  const candidates = [1, -1].map((power) => {
    const u = X.pow(power);
    const integrand = substitution((other) => (other.key === loneAtom(STAND_IN)?.key ? u : undefined))(inU);
    const found = fromTable(integrand.mul(differentiate(u)));
    return found && valueAt(found, Scalar.atom(atom).pow(power));
  });
  return candidates.find((found) => found);
}

/** With u = ax + b, where that stands under a root or a logarithm. */
function byShift(value: Scalar, atom: Atom): Scalar | undefined {
  const inner = atom.kind === 'root' || atom.kind === 'log' ? innerOf(atom) : undefined;
  const slope = inner && differentiate(inner);
  if (!inner || !slope || varies(slope)) return undefined;
  const found = fromTable(valueAt(value, X.sub(valueAt(inner, Scalar.ZERO)).div(slope)).div(slope));
  return found && valueAt(found, inner);
}

/** ∫ (pL + q) = PL + ∫ (q − PL′), for a logarithm or an arctangent L. */
function byParts(value: Scalar, atom: Atom): Scalar | undefined {
  const { numerator } = value.quotient;
  if (!['log', 'logabs', 'atan'].includes(atom.kind) || numerator.degreeIn(atom) !== 1) return undefined;
  const front = fromTable(Scalar.from(numerator.derivative(atom)).mul(belowLine(value)))?.mul(Scalar.atom(atom));
  const rest = front && fromTable(value.sub(differentiate(front)));
  return front && rest?.add(front);
}

function fromTable(value: Scalar): Scalar | undefined {
  const integrals = laurentTerms(value)?.map(
    (term) => closedTerm(term)?.integral().at(X) ?? ofWaves(term) ?? ofPower(term),
  );
  return integrals?.every((part) => part !== undefined) ? Scalar.sum(integrals) : ofRational(value);
}

/** An antiderivative in closed form, if the table has one. */
export function integrate(given: Scalar): Scalar | undefined {
  if (!given.isReal()) {
    const [re, im] = [integrate(given.re), integrate(given.im)];
    return re && im && re.add(Scalar.I.mul(im));
  }
  const value = onCommonBase(given);
  let found = fromTable(value);
  for (const method of [bySubstitution, byShift, byParts]) {
    for (const atom of varyingAtoms(value)) found ??= atom.kind === 'parameter' ? undefined : method(value, atom);
  }
  return found && onCommonBase(differentiate(found).sub(value)).isZero() ? found : undefined;
}
