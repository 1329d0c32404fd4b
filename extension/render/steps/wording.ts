// The name of each rule, and the one reason that is given for applying it.
import { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import { Factored } from '../../algebra/polynomials/factored';
import type { LinearEquation } from '../../algebra/polynomials/linear-system';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import { Scalar } from '../../algebra/numbers/scalar';
import type { Row } from '../../document/model';
import type { Application } from '../../solver/steps';
import { inverse, plain } from '../../solver/steps';
import { plus, times, type Expr } from '../expr';
import { rootLatex } from '../layout/kernel';
import { howOften, listed, multiplicityWord, prose } from '../prose';
import { nameExpr, primes, scalarExpr } from '../layout/scalar';
import { workingExpr } from '../working';
import { FURTHER_WORDINGS } from './further';
import { STATEMENTS } from './statements';
import { row, type Pen, type Wording, type Wordings } from './sections';

export function linearRow({ coefficients, value }: LinearEquation, unknowns: readonly Expr[], pen: Pen): Row {
  const terms = unknowns.map((unknown, k) => times([scalarExpr(coefficients[k] ?? Scalar.ZERO, pen.style), unknown]));
  return row(pen.expr(plus(terms)), pen.scalar(value));
}

export function derivativeRows(name: string, derivatives: readonly ExpPolynomial[], pen: Pen): Row[] {
  return derivatives.slice(1).map((value, k) => row(`${name}${primes(k + 1)}`, pen.fn(value)));
}

const power = (pen: Pen, degree: number) => pen.operator(Factored.of(Polynomial.monomial(degree)));
const xPower = (pen: Pen, degree: number) => pen.fn(ExpPolynomial.X.pow(degree));

const WORDINGS: Wordings = {
  eigenvalue: ({ at }, pen) => ({
    title: 'Eigenvalue substitution',
    reason: at.isZero()
      ? prose`On a constant, ${pen.D} acts as ${'0'}.`
      : prose`On ${pen.fn(ExpPolynomial.exponential(at))}, ${pen.D} acts as the number ${pen.scalar(at)}.`,
    statement: STATEMENTS.eigenvalue,
  }),
  'split-factor': ({ factor, multiplicity }, pen) => ({
    title: 'Resonant factor',
    reason: prose`Take out the factor ${pen.operator(Factored.of(factor, multiplicity))}, which causes resonance.`,
    statement: STATEMENTS.splitFactor,
  }),
  'resonant-exponential': ({ at, multiplicity, cofactor }, pen) => {
    const gain = multiplicity > 1 ? `${xPower(pen, multiplicity)}/${multiplicity}!` : pen.x;
    const others = cofactor.degree > 0 ? prose`; in the rest, ${pen.D} acts as ${pen.scalar(at)}` : [];
    return {
      title: 'Resonant exponential',
      reason: prose`As ${pen.scalar(at)} is a ${[multiplicityWord(multiplicity)]} root, its factor gives ${gain}, leaving out terms that solve the homogeneous equation${others}.`,
      statement: STATEMENTS.resonantExponential,
    };
  },
  'exponential-input': ({ at, derivatives }, pen) => {
    const order = derivatives.length - 1;
    const value = (k: number) => `P${primes(k)}(${pen.scalar(at)})`;
    const values = listed(derivatives.map(([, found], k) => `${value(k)} = ${pen.scalar(found)}`));
    const slopes = derivatives
      .slice(1)
      .map(([polynomial], k) => `P${primes(k + 1)}(${pen.D}) = ${pen.operator(Factored.of(polynomial))}`);
    return {
      title: 'Exponential input',
      reason:
        order === 0
          ? prose`Since ${values} is not zero, divide by it.`
          : prose`With ${listed(slopes)} we have ${values}, so multiply by ${xPower(pen, order)} and divide by ${value(order)}.`,
      statement: STATEMENTS.exponentialInput,
    };
  },
  'exponential-shift': ({ by }, pen) => ({
    title: 'Exponential shift',
    reason: prose`Move the exponential to the front, and replace ${pen.D} by ${pen.operator(Factored.of(Polynomial.withRoot(by.neg())))}.`,
    statement: STATEMENTS.shift,
  }),
  'factor-by-factor': () => ({
    title: 'Factor by factor',
    reason: ['Invert the factor that does not resonate first.'],
    statement: STATEMENTS.factorByFactor,
  }),
  truncate: ({ degree }, pen) => ({
    title: 'Higher derivatives vanish',
    reason:
      degree === 0
        ? prose`On a constant, ${pen.D} acts as ${'0'}.`
        : prose`Drop the powers above ${power(pen, degree)}, which give zero on a polynomial of degree ${String(degree)}.`,
    statement: STATEMENTS.truncate,
  }),
  series: ({ degree }, pen) => ({
    title: 'Series of the inverse',
    reason: prose`Expand the inverse as a geometric series, as far as ${power(pen, degree)}.`,
    statement: STATEMENTS.series,
  }),
  differentiate: ({ derivatives: [first = ExpPolynomial.ZERO, ...later] }, pen) => ({
    title: 'Differentiation',
    reason: ['Carry out the derivatives.'],
    details: [
      {
        title: 'The derivatives',
        reason: [],
        lines: [row('f', pen.fn(first)), ...derivativeRows('f', [first, ...later], pen)],
      },
    ],
    statement: STATEMENTS.differentiate,
  }),
  integrate: ({ times: count, dropsKernel }) => ({
    title: 'Integration',
    reason: [
      `Integrate${count > 1 ? ` ${howOften(count)}` : ''}${dropsKernel ? `, leaving out the constant${count > 1 ? 's, whose terms solve' : ', whose term solves'} the homogeneous equation` : ''}.`,
    ],
    statement: STATEMENTS.integrate,
  }),
  square: ({ square }, pen) => ({
    title: 'Eigenvalue substitution',
    reason: prose`On this sinusoid, ${power(pen, 2)} acts as the number ${pen.scalar(square)}.`,
    statement: STATEMENTS.square,
  }),
  conjugate: ({ conjugate }, pen) => ({
    title: 'Conjugate',
    reason: prose`Multiply above and below by ${pen.operator(Factored.of(conjugate))}, so that only ${power(pen, 2)} is left below.`,
    statement: STATEMENTS.conjugate,
  }),
  'resonant-sinusoid': ({ frequency, multiplicity, images }, pen) => {
    const operator = Factored.of(new Polynomial([frequency.pow(2), Scalar.ZERO, Scalar.ONE]), multiplicity);
    const lines = images.map(([from, to]) =>
      row(pen.expr(workingExpr(inverse(operator, plain(from)), pen.style)), pen.fn(to)),
    );
    return {
      title: 'Resonant sine and cosine',
      reason: prose`The sinusoid resonates with ${pen.operator(operator)}, so it gains a factor ${xPower(pen, multiplicity)}; terms that solve the homogeneous equation are left out.`,
      details: [{ title: 'The closed forms', reason: [], lines }],
      statement: STATEMENTS.resonantSinusoid,
    };
  },
  euler: ({ part, complex }, pen) => ({
    title: 'Euler’s formula',
    reason: prose`The right-hand side is the ${[part === 'Re' ? 'real' : 'imaginary']} part of ${pen.fn(complex)}.`,
    statement: STATEMENTS.euler,
  }),
  'euler-back': ({ part }) => ({
    title: 'Back to real form',
    reason: [`Write out the complex exponential, and keep the ${part === 'Re' ? 'real' : 'imaginary'} part.`],
    statement: STATEMENTS.euler,
  }),
  trial: ({ rate, multiplicity, trial }, pen, name) => {
    const paired = !rate.isReal() && trial.isReal();
    const root = paired ? rootLatex({ growth: rate.re, frequency: rate.im }, pen.style) : pen.scalar(rate);
    const [verb, noun] = paired ? ['are', 'roots'] : ['is', 'root'];
    const article = paired ? '' : 'a ';
    return {
      title: 'Trial form',
      reason:
        multiplicity === 0
          ? prose`As ${root} ${[`${verb} not ${article}${noun}`]} of the operator, try the form of the right-hand side itself.`
          : prose`As ${root} ${[`${verb} ${article}${multiplicityWord(multiplicity)} ${noun}`]} of the operator, the form of the right-hand side overlaps the homogeneous solution; multiply it by ${xPower(pen, multiplicity)}.`,
      asides: [row(name, pen.fn(trial))],
      statement: STATEMENTS.trial,
    };
  },
  'substitute-trial': ({ derivatives, image }, pen, name) => ({
    title: 'Substitution',
    reason: ['Put the trial form into the left side.'],
    asides: [row(`P(${pen.D})\\,${name}`, pen.fn(image))],
    details: [{ title: 'The derivatives', reason: [], lines: derivativeRows(name, derivatives, pen) }],
  }),
  compare: ({ names, equations }, pen) => ({
    title: 'Linear equations',
    reason: ['Compare its coefficients with those of the right-hand side.'],
    asides: equations.map((equation) =>
      linearRow(
        equation,
        names.map((name) => nameExpr(name, pen.style)),
        pen,
      ),
    ),
  }),
  coefficients: ({ names, values }, pen) => ({
    title: 'The coefficients',
    reason: prose`This gives ${listed(names.map((name, k) => `${pen.expr(nameExpr(name, pen.style))} = ${pen.scalar(values[k] ?? Scalar.ZERO)}`))}.`,
  }),
  ...FURTHER_WORDINGS,
  'collect-series': () => undefined,
  'multiply-out': () => undefined,
  simplify: () => undefined,
};

/** Plain arithmetic has no wording: its line joins the step before. */
export function wordingOf<R extends Application['rule']>(
  step: Application & { rule: R },
  pen: Pen,
  name: string,
): Wording | undefined {
  const wording: Wordings[R] = WORDINGS[step.rule];
  return wording(step, pen, name);
}
