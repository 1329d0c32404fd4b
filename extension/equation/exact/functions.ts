// The elementary functions, at an argument that holds no unknown.
import { atan, exp, log, logAbs, rationalPower } from '../../algebra/numbers/elementary';
import { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import { Func } from '../../algebra/functions/func';
import { factorial, powerOf, range } from '../../algebra/numbers/integer';
import { enforce } from '../../algebra/obstacle';
import { principalRoot } from '../../algebra/numbers/radical';
import { Scalar } from '../../algebra/numbers/scalar';
import { signOf } from '../../algebra/numbers/sign';
import { varies } from '../../algebra/functions/variable';
import { refuse } from '../../latex/refusal';
import type { Span } from '../../latex/span';
import { impulseOf, signumOf, stepOf } from './pieces';

/** e to a multiple of the argument. */
function exponential(argument: Func, multiple: Scalar): Func {
  const exponent = argument.onlyClosed?.polynomial?.scale(multiple);
  if (!exponent || exponent.degree > 1) return Func.elementary(exp(argument.flat.mul(multiple)));
  return Func.of(ExpPolynomial.exponential(exponent.coefficient(1), exponent.coefficient(0)));
}

/** (e^{mu} ± e^{−mu}) / divisor. */
function euler(multiple: Scalar, sign: 1 | -1, divisor: Scalar) {
  return (argument: Func) =>
    exponential(argument, multiple)
      .add(exponential(argument, multiple.neg()).scale(Scalar.of(sign)))
      .scale(divisor.inverse());
}

function reciprocal(value: Func): Func {
  const closed = value.onlyClosed?.reciprocal();
  return closed ? Func.of(closed) : Func.elementary(value.flat.inverse());
}

const TWO = Scalar.of(2);
const cos = euler(Scalar.I, 1, TWO);
const sin = euler(Scalar.I, -1, TWO.mul(Scalar.I));
const cosh = euler(Scalar.ONE, 1, TWO);
const sinh = euler(Scalar.ONE, -1, TWO);
const one = () => Func.ONE;
const ratio = (top: typeof sin, bottom: typeof sin) => (argument: Func) =>
  top(argument).mul(reciprocal(bottom(argument)));
const ofReal = (f: (value: Scalar) => Scalar) => (argument: Func) =>
  argument.flat.isReal() ? Func.elementary(f(argument.flat)) : undefined;

const FUNCTIONS: Readonly<Record<string, (argument: Func) => Func | undefined>> = {
  exp: (argument) => exponential(argument, Scalar.ONE),
  cos,
  sin,
  cosh,
  sinh,
  tan: ratio(sin, cos),
  cot: ratio(cos, sin),
  sec: ratio(one, cos),
  csc: ratio(one, sin),
  tanh: ratio(sinh, cosh),
  coth: ratio(cosh, sinh),
  sech: ratio(one, cosh),
  csch: ratio(one, sinh),
  ln: ofReal(log),
  log: ofReal(log),
  logabs: ofReal(logAbs),
  lg: ofReal((value) => log(value).div(log(Scalar.of(10)))),
  arctan: ofReal(atan),
  abs: (argument) =>
    argument.constant ? ofReal((value) => principalRoot(value.pow(2), 2))(argument) : signumOf(argument)?.mul(argument),
  sgn: signumOf,
  Heaviside: stepOf,
  DiracDelta: impulseOf,
  Re: (argument) => argument.re,
  Im: (argument) => argument.im,
  degrees: (argument) => argument.scale(Scalar.PI.div(Scalar.of(180))),
  before: (argument) => argument,
  after: (argument) => argument,
  factorial: ({ constant }) => {
    const whole = constant?.integer ?? -1;
    enforce('degree', whole);
    return whole >= 0 ? Func.constant(Scalar.of(factorial(whole))) : undefined;
  },
};

export function callFunction(name: string, argument: Func, span: Span): Func {
  return (
    FUNCTIONS[name]?.(argument) ??
    refuse('unsupported', `Heaviside cannot compute with ${name} of this argument.`, span)
  );
}

/** About how many terms a power of a sum has: C(n + k − 1, k − 1) for k unrelated terms. */
function termsInPower(value: Scalar, exponent: number): number {
  if (value.parameters.length === 0) return 1;
  const { numerator } = value.quotient;
  const hasNumber = numerator.terms.some(({ monomial }) => monomial.length === 0);
  const unrelated = Math.min(numerator.terms.length, numerator.atoms.length + Number(hasNumber));
  return range(Math.max(0, unrelated - 1)).reduce((count, k) => (count * (exponent + k + 1)) / (k + 1), 1);
}

export function power(base: Func, exponent: Func, span: Span): Func {
  const whole = exponent.constant?.integer;
  if (whole !== undefined && whole > 1) {
    const symbolic = base.isElementary && base.scalars.some(({ parameters }) => parameters.length > 0);
    enforce('terms', termsInPower(symbolic ? base.flat : base.rest, whole));
  }
  if (whole !== undefined && base.constant) return Func.constant(base.constant.pow(whole));
  if (whole !== undefined) {
    enforce('degree', Math.abs(whole));
    // 1/sin² x is kept as a power of 1/sin x, and not as one over a sum.
    return powerOf(whole < 0 ? reciprocal(base) : base, Math.abs(whole), Func.ONE);
  }
  const { flat } = base;
  const fraction = exponent.constant?.rational;
  const [term, other] = base.onlyClosed?.terms ?? [];
  const exponentialBase = term && !other && term.amplitude.degree === 0 && signOf(flat) === 1;
  if (flat.isReal() && fraction && !(exponentialBase && varies(flat)))
    return Func.elementary(rationalPower(flat, fraction));
  if (!varies(flat) && signOf(flat) !== 1)
    refuse('unsupported', 'This power needs a base that is known to be positive.', span);
  return exponential(exponent.mul(Func.elementary(log(flat))), Scalar.ONE);
}
