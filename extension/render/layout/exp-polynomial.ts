// Lays out an exponential polynomial as a textbook does: grouped by exponential, in falling powers.
import { arrange } from './arrangement';
import { exp } from '../../algebra/numbers/elementary';
import { isDecimal } from '../../solver/decimals';
import { looksNegative } from '../../algebra/numbers/sign';
import { I } from '../../algebra/numbers/atom';
import { concatMap, groupBy } from '../../algebra/collections';
import { exponentKey, type ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import { gcd, lcm } from '../../algebra/numbers/integer';
import { hyperbolicParts, oscillates, scalarsOf, toModes, type Affine, type Mode } from '../../algebra/functions/modes';
import { Multinomial } from '../../algebra/numbers/multinomial';
import { commonDivisor } from '../../algebra/numbers/multinomial-gcd';
import { gather } from '../../algebra/numbers/multinomial-factor';
import type { Polynomial } from '../../algebra/polynomials/polynomial';
import { Quotient } from '../../algebra/numbers/quotient';
import { Scalar } from '../../algebra/numbers/scalar';
import { call, group, negated, ONE, plus, raised, sumOf, termsOf, times, type Expr } from '../expr';
import { isRounded } from './numbers';
import { scalarExpr, shortest, variableExpr } from './scalar';
import { oncePerStyle, type Style } from '../style';
import { affineExpr, exponentialExpr } from './exponent';

/** Σ coefficient · power(k). */
export function polynomialExpr(
  polynomial: Polynomial,
  power: (k: number) => Expr,
  style: Style,
  order: 'falling' | 'rising' = 'falling',
): Expr {
  const terms = concatMap(polynomial.coefficients, (value, k) =>
    value.isZero() ? [] : [times([scalarExpr(value, style), power(k)])],
  );
  return plus(order === 'falling' ? terms.reverse() : terms);
}

/** The largest factor that the values share, over their common denominator. */
function contentOf(values: readonly Scalar[]): Scalar {
  const rationals = values.flatMap(({ gaussian }) => gaussian ?? []);
  if (rationals.length === values.length) {
    const top = rationals.reduce((all, { a, b }) => (all === 1n ? all : gcd(gcd(a, all), b)), 0n);
    return Scalar.of(
      top,
      rationals.reduce((all, { d }) => (all % d === 0n ? all : lcm(all, d)), 1n),
    );
  }
  const quotients = values.filter((value) => !value.isZero()).map((value) => value.quotient);
  const divisor = quotients.reduce((all, quotient) => lcm(all, quotient.divisor), 1n);
  const factors = gather(
    quotients.flatMap((quotient) => quotient.factors),
    Math.max,
  );
  const common = commonDivisor(quotients.map((quotient) => quotient.numerator));
  return Scalar.from(Quotient.of(common.has(I) ? Multinomial.ONE : common, divisor, factors));
}

/** A polynomial and the cosine or sine that it multiplies, if any. */
export interface Wave {
  readonly amplitude: Polynomial;
  readonly factor: Expr;
}

function wavesOf(mode: Mode, style: Style, origin?: Scalar): Wave[] {
  if (!oscillates(mode)) return [{ amplitude: mode.cosine, factor: ONE }];
  const angle = affineExpr(mode.angle, style, origin);
  const waves = [
    { amplitude: mode.cosine, factor: call('cos', angle) },
    { amplitude: mode.sine, factor: call('sin', angle) },
  ];
  return waves.filter(({ amplitude }) => !amplitude.isZero());
}

export function groupExpr(waves: readonly Wave[], exponential: Expr, style: Style, axis = variableExpr(style)): Expr {
  const x = (k: number) => raised(axis, k);
  const lowest = (amplitude: Polynomial) => amplitude.coefficients.findIndex((value) => !value.isZero());
  const values = concatMap(waves, ({ amplitude }) => amplitude.coefficients).filter((value) => !value.isZero());
  const bare = exponential === ONE && waves.every(({ factor }) => factor === ONE);
  if (bare || values.length === 1 || style.form === 'expanded') {
    return plus(
      waves.map(({ amplitude, factor }) => polynomialExpr(amplitude, (k) => times([x(k), exponential, factor]), style)),
    );
  }
  const common = Math.min(...waves.map(({ amplitude }) => lowest(amplitude)));
  const factored = (content: Scalar): Expr => {
    const reciprocal = content.inverse();
    const parts = waves.map(({ amplitude, factor }) => {
      const scaled = amplitude.slice(common).scale(reciprocal);
      const inner = polynomialExpr(scaled, x, style);
      const [first, second] = termsOf(inner);
      if (waves.length === 1 || factor === ONE) return inner;
      if (!first || !second) return times([inner, factor]);
      const from = lowest(scaled);
      const whole = (from > 0 || !content.isOne()) && scaled.coefficients.every((value) => value.integer !== undefined);
      const shared = (whole ? contentOf(scaled.coefficients) : Scalar.ONE).times(first.negative ? -1 : 1);
      const rest = polynomialExpr(scaled.slice(from).scale(shared.inverse()), x, style);
      return times([scalarExpr(shared, style), x(from), rest, factor]);
    });
    const single = termsOf(parts[0] ?? ONE).length > 1 && waves.length === 1;
    const leading = parts.map((part) => termsOf(part)[0]?.negative ?? false);
    const outside = !content.isOne() || common > 0 || exponential !== ONE || single;
    const plainly = !content.isOne() || parts.every((part) => termsOf(part).every((term) => term.negative));
    const negative = outside && plainly && leading.every(Boolean);
    const ordered = outside && parts.length === 2 && leading[0] && !negative ? parts.toReversed() : parts;
    const sum = negated(plus(ordered), negative);
    const rest = waves.length === 1 ? [sum, exponential, waves[0]?.factor ?? ONE] : [exponential, sum];
    return negated(times([scalarExpr(content, style), x(common), ...rest]), negative);
  };
  if (
    style.numbers !== 'fractions' &&
    values.every((value) => isRounded(value, style) || scalarExpr(value, style).kind !== 'fraction') &&
    values.every((value) => value.parameters.length === 0)
  ) {
    return factored(Scalar.ONE);
  }
  // A factor in front of decimals shortens nothing.
  const isShownAsDecimal = (value: Scalar) =>
    value.atoms.some((atom) => isDecimal(atom) || (atom.kind === 'named' && isRounded(value, style)));
  if (values.some(isShownAsDecimal)) return factored(Scalar.ONE);
  const content = contentOf(values);
  if (!values.every((value) => value.gaussian)) {
    // The forcing's own wave comes last, and keeps its sign.
    const flipped = values.at(-1)?.div(content).rational?.lt(0);
    return shortest([factored(flipped ? content.neg() : content), factored(Scalar.ONE)], style);
  }
  // A fraction goes in front only if every wave has a share in it.
  const shared = waves.every(({ amplitude }) => amplitude.coefficients.some((value) => value.gaussian?.d !== 1n));
  return factored(shared ? content : Scalar.ONE);
}

const aboutZero = oncePerStyle(layOutFunction, (value) => value);

export function functionExpr(value: ExpPolynomial, style: Style, origin?: Scalar): Expr {
  return origin && !origin.isZero() ? layOutFunction(value, style, origin) : aboutZero(value, style);
}

function layOutFunction(value: ExpPolynomial, style: Style, origin?: Scalar): Expr {
  const modes = toModes(value);
  const plain = modesExpr(modes, style, origin);
  if (!style.hyperbolic || style.clock) return plain;
  const { cosh, sinh, others } = hyperbolicParts(modes);
  if (cosh.length === 0) return plain;
  const terms = (name: string, parts: readonly Mode[]) =>
    groupBy(parts, ({ growth }) => exponentKey(growth)).flatMap((like) => {
      const waves = like.flatMap((mode) => wavesOf(mode, style, origin)).filter(({ amplitude }) => !amplitude.isZero());
      return waves.length > 0 ? groupExpr(waves, call(name, affineExpr(like[0].growth, style, origin)), style) : [];
    });
  const hyperbolic = plus([...terms('cosh', cosh), ...terms('sinh', sinh), modesExpr(others, style, origin)]);
  return shortest([hyperbolic, plain], style);
}

/** With a factor in letters that all the terms share taken out, where that is shorter: (E/R)(1 − e^{−Rt/L}). */
function modesExpr(modes: readonly Mode[], style: Style, origin?: Scalar): Expr {
  const plain = byExponential(modes, style, origin);
  if (modes.length < 2) return plain;
  const values = modes
    .flatMap(({ cosine, sine }) => [...cosine.coefficients, ...sine.coefficients])
    .filter((value) => !value.isZero());
  const isShared = style.form === 'factored' && values.every(({ parameters }) => parameters.length > 0);
  const content = isShared && termsOf(plain).length > 1 ? contentOf(values) : Scalar.ONE;
  if (content.parameters.length === 0) return plain;
  const front = looksNegative(content) ? content.neg() : content;
  const scaled = modes.map((mode) => ({
    ...mode,
    cosine: mode.cosine.scale(front.inverse()),
    sine: mode.sine.scale(front.inverse()),
  }));
  const terms = termsOf(byExponential(scaled, style, origin));
  const lead = terms.findIndex(({ negative }) => !negative);
  const inner = sumOf([...terms.filter((_, k) => k === lead), ...terms.filter((_, k) => k !== lead)]);
  return shortest([negated(times([scalarExpr(front, style), negated(inner, lead < 0)]), lead < 0), plain], style);
}

/** e·e^{x−1} is eˣ. Nothing, unless the phase is a number and a weight has a power of e as a factor. */
function withPhaseJoined(waves: readonly Wave[], { rate, phase }: Affine, style: Style): Expr[] {
  const hasExponential = (value: Scalar) =>
    value.atoms.some(({ kind }) => kind === 'exp') && !arrange(value.quotient).exponential.isZero();
  if (phase.isZero() || !phase.gaussian || !waves.some(({ amplitude }) => amplitude.coefficients.some(hasExponential)))
    return [];
  const joined = waves.map(({ amplitude, factor }) => ({ amplitude: amplitude.scale(exp(phase)), factor }));
  return [groupExpr(joined, exponentialExpr({ rate, phase: Scalar.ZERO }, style), style)];
}

function byExponential(modes: readonly Mode[], style: Style, origin?: Scalar): Expr {
  const ofGroup = (members: readonly [Mode, ...Mode[]]) => {
    const waves = members.flatMap((mode) => wavesOf(mode, style, origin));
    const exponential = exponentialExpr(members[0].growth, style, origin);
    const centred = groupExpr(waves, exponential, style);
    const plain = origin ? shortest([centred, ...withPhaseJoined(waves, members[0].growth, style)], style) : centred;
    if (!origin || waves.every(({ amplitude }) => amplitude.degree === 0)) return plain;
    const shifted = waves.map((wave) => ({ ...wave, amplitude: wave.amplitude.shift(origin) }));
    return shortest(
      [
        groupExpr(shifted, exponential, style, group(affineExpr({ rate: Scalar.ONE, phase: origin.neg() }, style))),
        plain,
      ],
      style,
    );
  };
  const grouped = (keyOf: (mode: Mode) => string) => plus(groupBy(modes, keyOf).map(ofGroup));
  const apart = grouped(({ growth, angle }) => exponentKey(growth) + (growth.rate.isZero() ? exponentKey(angle) : ''));
  const steady = modes.filter((mode) => mode.growth.rate.isZero());
  if (steady.length < 2 || modes.flatMap(scalarsOf).every((scalar) => scalar.gaussian)) return apart;
  // Beats share one long coefficient between two frequencies.
  return shortest([apart, grouped(({ growth }) => exponentKey(growth))], style);
}
