// The elementary functions, at an argument that holds no unknown.
import { atan, log, rationalPower } from '../algebra/elementary';
import { ExpPolynomial } from '../algebra/exp-polynomial';
import { factorial } from '../algebra/integer';
import { enforce } from '../algebra/obstacle';
import { principalRoot } from '../algebra/radical';
import { Scalar } from '../algebra/scalar';
import { signOf } from '../algebra/sign';
import { refuse } from '../latex/refusal';
import type { Span } from '../latex/span';
import { Known } from './known';

function constant(value: Scalar): Known {
  return Known.of(ExpPolynomial.constant(value));
}

/** e to a multiple of the argument, if that is of degree one at most. */
function exponential(argument: Known, multiple: Scalar): ExpPolynomial | undefined {
  const exponent = argument.closed?.polynomial?.scale(multiple);
  if (!exponent || exponent.degree > 1) return undefined;
  return ExpPolynomial.exponential(exponent.coefficient(1), exponent.coefficient(0));
}

/** (e^{mu} ± e^{−mu}) / divisor. */
function euler(multiple: Scalar, sign: 1 | -1, divisor: Scalar) {
  return (argument: Known) => {
    const [up, down] = [exponential(argument, multiple), exponential(argument, multiple.neg())];
    return up && down && up.add(down.scale(Scalar.of(sign))).scale(divisor.inverse());
  };
}

const TWO = Scalar.of(2);

const ENTIRE: Readonly<Record<string, (argument: Known) => ExpPolynomial | undefined>> = {
  exp: (argument) => exponential(argument, Scalar.ONE),
  cos: euler(Scalar.I, 1, TWO),
  sin: euler(Scalar.I, -1, TWO.mul(Scalar.I)),
  cosh: euler(Scalar.ONE, 1, TWO),
  sinh: euler(Scalar.ONE, -1, TWO),
  Re: (argument) => argument.closed?.re,
  Im: (argument) => argument.closed?.im,
  degrees: (argument) => argument.closed?.scale(Scalar.PI.div(Scalar.of(180))),
  before: (argument) => argument.closed,
  after: (argument) => argument.closed,
};

const RATIOS: Readonly<Record<string, readonly [top: string | undefined, bottom: string]>> = {
  tan: ['sin', 'cos'],
  cot: ['cos', 'sin'],
  sec: [undefined, 'cos'],
  csc: [undefined, 'sin'],
  tanh: ['sinh', 'cosh'],
  coth: ['cosh', 'sinh'],
  sech: [undefined, 'cosh'],
  csch: [undefined, 'sinh'],
};

const OF_CONSTANTS: Readonly<Record<string, (value: Scalar) => Scalar | undefined>> = {
  ln: log,
  log,
  lg: (value) => log(value).div(log(Scalar.of(10))),
  arctan: (value) => (value.isReal() ? atan(value) : undefined),
  abs: (value) => (value.isReal() ? principalRoot(value.pow(2), 2) : undefined),
  factorial: ({ integer }) => {
    enforce('degree', integer ?? 0);
    return integer !== undefined && integer >= 0 ? Scalar.of(factorial(integer)) : undefined;
  },
};

export function callFunction(name: string, argument: Known, span: Span): Known {
  const ratio = RATIOS[name];
  if (ratio && argument.constant) {
    const top = ratio[0] ? callFunction(ratio[0], argument, span) : Known.ONE;
    return top.mul(power(callFunction(ratio[1], argument, span), constant(Scalar.of(-1)), span));
  }
  const closed = ENTIRE[name]?.(argument);
  if (closed) return Known.of(closed);
  if (!argument.constant) return Known.beyond(name in ENTIRE ? `${name} of more than a linear expression` : name, span);
  return constant(
    OF_CONSTANTS[name]?.(argument.constant) ??
      refuse('unsupported', `This value of ${name} cannot be computed exactly.`, span),
  );
}

export function power(base: Known, exponent: Known, span: Span): Known {
  const whole = exponent.constant?.integer;
  if (whole !== undefined && base.constant) return constant(base.constant.pow(whole));
  if (whole !== undefined) {
    enforce('degree', Math.abs(whole));
    const closed = whole < 0 ? base.closed?.reciprocal() : base.closed;
    return closed
      ? Known.of(closed.pow(Math.abs(whole)))
      : base.beyond
        ? base
        : Known.beyond('a division by a function', span);
  }
  const fraction = exponent.constant?.rational;
  if (base.constant?.isReal() && fraction) return constant(rationalPower(base.constant, fraction));
  const [term, ...others] = base.closed?.terms ?? [];
  const size = term?.amplitude.degree === 0 && others.length === 0 ? term.amplitude.leading : undefined;
  if (term && size && signOf(size) === 1 && term.rate.isReal() && term.phase.isReal()) {
    const logarithm = ExpPolynomial.X.scale(term.rate).add(ExpPolynomial.constant(term.phase.add(log(size))));
    return callFunction('exp', exponent.mul(Known.of(logarithm)), span);
  }
  if (base.constant && exponent.constant)
    refuse('unsupported', 'This power needs a base that is known to be positive.', span);
  return Known.beyond('a power that is not a whole number', span);
}
