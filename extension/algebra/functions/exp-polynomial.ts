import { concatMap, mergeLike } from '../collections';
import { exp } from '../numbers/elementary';
import { powerOf } from '../numbers/integer';
import { Scalar } from '../numbers/scalar';
import { enforce } from '../obstacle';
import { Polynomial } from '../polynomials/polynomial';

/** amplitude(x) · e^(rate·x + phase). */
export interface Exponential {
  readonly amplitude: Polynomial;
  readonly rate: Scalar;
  readonly phase: Scalar;
}

export function exponentKey({ rate, phase }: Pick<Exponential, 'rate' | 'phase'>): string {
  return `${rate.key}|${phase.key}`;
}

const isLike = (a: Exponential, b: Exponential) => a.rate.isSame(b.rate) && a.phase.isSame(b.phase);

function addLike(a: Exponential, { amplitude, rate, phase }: Exponential): Exponential {
  return { amplitude: a.amplitude.add(amplitude), rate, phase };
}

/** A sum of polynomials times complex exponentials. Phases are kept apart, so that cos(2x + 3) comes back as typed. */
export class ExpPolynomial {
  static readonly ZERO = new ExpPolynomial([]);
  static readonly ONE = ExpPolynomial.constant(Scalar.ONE);
  static readonly X = ExpPolynomial.of(Polynomial.X);

  private constructor(readonly terms: readonly Exponential[]) {}

  static from(terms: readonly Exponential[]): ExpPolynomial {
    const tidy = terms.map((term) => (term.rate.isZero() ? withoutPhase(term) : term));
    const merged = mergeLike(tidy, exponentKey, addLike, isLike);
    return new ExpPolynomial(merged.filter((term) => !term.amplitude.isZero()));
  }

  static of(amplitude: Polynomial, rate = Scalar.ZERO, phase = Scalar.ZERO): ExpPolynomial {
    const term = { amplitude, rate, phase };
    return amplitude.isZero() ? ExpPolynomial.ZERO : new ExpPolynomial([rate.isZero() ? withoutPhase(term) : term]);
  }

  static constant(value: Scalar): ExpPolynomial {
    return ExpPolynomial.of(new Polynomial([value]));
  }

  static exponential(rate: Scalar, phase = Scalar.ZERO): ExpPolynomial {
    return ExpPolynomial.of(Polynomial.ONE, rate, phase);
  }

  static sum(parts: readonly ExpPolynomial[]): ExpPolynomial {
    return ExpPolynomial.from(concatMap(parts, (part) => part.terms));
  }

  /** Its value as a polynomial, if it has no exponential. */
  get polynomial(): Polynomial | undefined {
    const { terms } = this;
    if (terms.length !== 1) return terms.length === 0 ? Polynomial.ZERO : undefined;
    return terms[0]?.rate.isZero() ? terms[0].amplitude : undefined;
  }

  get constant(): Scalar | undefined {
    const { polynomial } = this;
    return polynomial && polynomial.degree <= 0 ? polynomial.coefficient(0) : undefined;
  }

  get scalars(): Scalar[] {
    return concatMap(this.terms, ({ amplitude, rate, phase }) => [...amplitude.coefficients, rate, phase]);
  }

  get re(): ExpPolynomial {
    return this.add(this.conjugate()).scale(Scalar.HALF);
  }

  get im(): ExpPolynomial {
    return this.sub(this.conjugate()).scale(Scalar.I.neg().mul(Scalar.HALF));
  }

  isZero(): boolean {
    return this.terms.length === 0;
  }

  isReal(): boolean {
    return this.sub(this.conjugate()).isZero();
  }

  equals(other: ExpPolynomial): boolean {
    const gap = this.sub(other);
    return gap.isZero() || gap.withoutPhases().isZero();
  }

  /** The same function, with each phase multiplied into its amplitude. */
  withoutPhases(): ExpPolynomial {
    return ExpPolynomial.from(this.terms.map(withoutPhase));
  }

  mapAmplitudes(change: (term: Exponential) => Polynomial): ExpPolynomial {
    if (this.isZero()) return this;
    const terms: Exponential[] = [];
    for (const term of this.terms) {
      const amplitude = change(term);
      if (!amplitude.isZero()) terms.push({ amplitude, rate: term.rate, phase: term.phase });
    }
    return new ExpPolynomial(terms);
  }

  mapScalars(change: (value: Scalar) => Scalar): ExpPolynomial {
    return ExpPolynomial.from(
      this.terms.map(({ amplitude, rate, phase }) => ({
        amplitude: amplitude.map((value) => change(value)),
        rate: change(rate),
        phase: change(phase),
      })),
    );
  }

  conjugate(): ExpPolynomial {
    return this.mapScalars((value) => value.conjugate());
  }

  scale(factor: Scalar): ExpPolynomial {
    return factor === Scalar.ONE ? this : this.mapAmplitudes((term) => term.amplitude.scale(factor));
  }

  neg(): ExpPolynomial {
    return this.mapAmplitudes((term) => term.amplitude.neg());
  }

  add(other: ExpPolynomial): ExpPolynomial {
    return this.isZero() ? other : other.isZero() ? this : ExpPolynomial.from([...this.terms, ...other.terms]);
  }

  sub(other: ExpPolynomial): ExpPolynomial {
    return this.add(other.neg());
  }

  mul(other: ExpPolynomial): ExpPolynomial {
    if (this === ExpPolynomial.ONE || other === ExpPolynomial.ONE) return this === ExpPolynomial.ONE ? other : this;
    if (this.isZero() || other.isZero()) return ExpPolynomial.ZERO;
    const constant = this.constant ?? other.constant;
    if (constant) return (this.constant ? other : this).scale(constant);
    const size = ({ terms }: ExpPolynomial) =>
      terms.reduce((count, term) => count + term.amplitude.coefficients.filter((value) => !value.isZero()).length, 0);
    enforce('terms', size(this) * size(other));
    return ExpPolynomial.from(
      concatMap(this.terms, (a) =>
        other.terms.map((b) => {
          enforce('degree', a.amplitude.degree + b.amplitude.degree);
          return { amplitude: a.amplitude.mul(b.amplitude), rate: a.rate.add(b.rate), phase: a.phase.add(b.phase) };
        }),
      ),
    );
  }

  pow(exponent: number): ExpPolynomial {
    return powerOf<ExpPolynomial>(this, exponent, ExpPolynomial.ONE);
  }

  /** 1 divided by it, if that has the same form. */
  reciprocal(): ExpPolynomial | undefined {
    const [term = { amplitude: Polynomial.ZERO, rate: Scalar.ZERO, phase: Scalar.ZERO }] = this.terms;
    if (this.terms.length > 1 || term.amplitude.degree > 0) return undefined;
    return ExpPolynomial.exponential(term.rate.neg(), term.phase.neg()).scale(term.amplitude.coefficient(0).inverse());
  }

  derivative(order = 1): ExpPolynomial {
    if (order === 0) return this;
    const first = this.mapAmplitudes(({ amplitude, rate }) => amplitude.derivative().add(amplitude.scale(rate)));
    return first.derivative(order - 1);
  }

  /** An antiderivative: e^{λx}(p/λ − p′/λ² + …). */
  integral(): ExpPolynomial {
    const solve = (amplitude: Polynomial, reciprocal: Scalar): Polynomial =>
      amplitude.isZero() ? amplitude : amplitude.sub(solve(amplitude.derivative(), reciprocal)).scale(reciprocal);
    return this.mapAmplitudes(({ amplitude, rate }) =>
      rate.isZero() ? amplitude.integral() : solve(amplitude, rate.inverse()),
    );
  }

  /** The function x ↦ f(x + by). */
  shift(by: Scalar): ExpPolynomial {
    return ExpPolynomial.from(
      this.terms.map(({ amplitude, rate, phase }) => ({
        amplitude: amplitude.shift(by),
        rate,
        phase: phase.add(rate.mul(by)),
      })),
    );
  }

  at(point: Scalar): Scalar {
    return Scalar.sum(
      this.terms.map(({ amplitude, rate, phase }) => amplitude.at(point).mul(exp(rate.mul(point).add(phase)))),
    );
  }
}

function withoutPhase(term: Exponential): Exponential {
  if (term.phase.isZero()) return term;
  return { amplitude: term.amplitude.scale(exp(term.phase)), rate: term.rate, phase: Scalar.ZERO };
}

/** P(D) applied to a function, by differentiating it. */
export function applyOperator(operator: Polynomial, operand: ExpPolynomial): ExpPolynomial {
  return operand.mapAmplitudes(({ amplitude, rate }) =>
    operator.coefficients.reduceRight(
      (sum, coefficient) => sum.derivative().add(sum.scale(rate)).add(amplitude.scale(coefficient)),
      Polynomial.ZERO,
    ),
  );
}
