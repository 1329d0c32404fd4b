// Any function of the variable: logarithms and quotients, steps, impulses and integrals.
import type { Atom } from '../../algebra/numbers/atom';
import { groupBy } from '../../algebra/collections';
import { log } from '../../algebra/numbers/elementary';
import { Func, type Convolution } from '../../algebra/functions/func';
import { abs } from '../../algebra/numbers/integer';
import { laurentTerms, valueOfTerm, wavesOf, type LaurentTerm } from '../../algebra/functions/laurent';
import { powerIn } from '../../algebra/numbers/monomial';
import { Multinomial } from '../../algebra/numbers/multinomial';
import { Scalar } from '../../algebra/numbers/scalar';
import { belowLine, innerOf, valueAt, varies } from '../../algebra/functions/variable';
import { joinLatex } from '../../latex/letter';
import { plainLetter } from '../../latex/tree';
import { freeStem } from '../../solver/names';
import {
  call,
  factorsOf,
  isNumber,
  negated,
  ONE,
  plus,
  raised,
  signed,
  symbol,
  termsOf,
  times,
  type Expr,
} from '../expr';
import { functionExpr } from './exp-polynomial';
import { affineExpr } from './exponent';
import { script, toLatex, toSlashed } from '../latex';
import { differential } from '../reading';
import { atomExpr, inOwnVariable, primes, scalarExpr, variableExpr } from './scalar';
import { latexOfName, subscripted, unrounded, type Style } from '../style';
import { sympyName, toSympy } from '../sympy';

/** sinᵐ cosⁿ, with tan, cot, sec and csc for the negative powers. */
function termExpr(term: LaurentTerm, style: Style): Expr {
  const [cos, sin] = term.powers.flatMap(([atom, n]) => (n < 0 ? (wavesOf(atom) ?? []) : []));
  if (!cos || !sin) return scalarExpr(valueOfTerm(term), style);
  const [m, n] = [powerIn(term.powers, sin), powerIn(term.powers, cos)];
  const [tan, cot] = [Math.max(0, Math.min(m, -n)), Math.max(0, Math.min(-m, n))];
  const [sines, cosines] = [m - tan + cot, n + tan - cot];
  const powers = { sin: sines, cos: cosines, sec: -cosines, csc: -sines, tan, cot };
  const angle = scalarExpr(innerOf(cos) ?? Scalar.ZERO, style);
  const others = term.powers.filter(([{ key }]) => key !== cos.key && key !== sin.key);
  const waves = Object.entries(powers).map(([name, power]) => raised(call(name, angle), Math.max(0, power)));
  return times([scalarExpr(valueOfTerm({ ...term, powers: others }), style), ...waves]);
}

/** A function with no logarithms. */
function algebraicExpr(value: Scalar, style: Style): Expr {
  const { closed, rest } = Func.elementary(value);
  // Powers of x + 1 are kept whole.
  const shifted = rest.atoms.some((atom) => atom.kind === 'root' && varies(atom) && atom.radicand.terms.length > 1);
  const terms = (shifted ? undefined : laurentTerms(rest))?.toSorted((a, b) => a.powers.length - b.powers.length);
  return plus([
    ...(terms?.map((term) => termExpr(term, style)) ?? [scalarExpr(rest, style)]),
    functionExpr(closed, style.hyperbolic ? { ...style, hyperbolic: false } : style),
  ]);
}

function isOuter(atom: Atom): boolean {
  return varies(atom) && ['log', 'logabs', 'atan', 'arbitrary'].includes(atom.kind);
}

function outerExpr(atom: Atom, style: Style): Expr {
  if (atom.kind !== 'log' && atom.kind !== 'logabs') return atomExpr(atom, style);
  const inner = elementaryExpr(Scalar.from(atom.argument), style);
  return call('ln', atom.kind === 'log' ? inner : call('abs', inner));
}

/** A scalar in the variable, collected by its logarithms. */
export function elementaryExpr(value: Scalar, style: Style): Expr {
  const terms = value.quotient.numerator.terms.map(({ coefficient, monomial }) => ({
    outer: monomial.filter(([atom]) => isOuter(atom)),
    inner: { coefficient, monomial: monomial.filter(([atom]) => !isOuter(atom)) },
  }));
  const groups = groupBy(terms, ({ outer }) => outer.map(([atom, n]) => `${atom.key}^${n}`).join());
  return plus(
    groups.map((like) => {
      const coefficient = Scalar.from(Multinomial.sum(like.map(({ inner }) => inner))).mul(belowLine(value));
      const { numerator, divisor } = coefficient.quotient;
      const negative = numerator.terms.every((term) => term.coefficient < 0n);
      const shared = Scalar.of(abs(numerator.content.coefficient), divisor).times(negative ? -1 : 1);
      const front = like[0].outer.length > 0 && numerator.terms.length > 1 ? shared : Scalar.ONE;
      return times([
        scalarExpr(front, style),
        algebraicExpr(coefficient.div(front), style),
        ...like[0].outer.map(([atom, n]) => raised(outerExpr(atom, style), n)),
      ]);
    }),
  );
}

/** A value times u(t − a) or u_a(t), and likewise for δ. */
function switched(value: Expr, latex: string, text: string, at: Scalar, style: Style, order = 0): Expr {
  const argument = affineExpr({ rate: Scalar.ONE, phase: at.neg() }, unrounded(style));
  const written = style.step.indexed
    ? `${subscripted(latex, toSlashed(scalarExpr(at, unrounded(style)), style))}(${style.variable.latex})`
    : `${latex}(${toSlashed(argument, style)})`;
  const step = symbol(written, `${text}(${toSympy(argument)}${order > 0 ? `, ${order}` : ''})`);
  const negative = termsOf(value)[0]?.negative ?? false;
  const expr = negated(value, negative);
  return negated(isNumber(expr, '1') ? step : { kind: 'product', factors: [...factorsOf(expr), step] }, negative);
}

function integralExpr({ from, response, integrand }: Convolution, style: Style): Expr {
  const name = freeStem(style, style.variable.name === 't' ? ['tau', 's', 'xi'] : ['s', 'xi', 'tau']);
  const dummy = { ...plainLetter(name), latex: latexOfName(name, style) };
  const inside: Style = { ...style, variable: dummy };
  const kernel = functionExpr(response, { ...style, axis: plus([variableExpr(style), negated(variableExpr(inside))]) });
  const { negative, expr } = signed(kernel);
  // A constant that the response opens with goes before the integral sign.
  const [head = ONE, ...tail] = factorsOf(expr);
  const isConstant = !new RegExp(`\\b${name}\\b`).test(toSympy(head));
  const front = isConstant ? head : ONE;
  // As a symbol, the response's exponential does not join one of the forcing's.
  const apart = (factor: Expr) =>
    factor.kind === 'exp' ? symbol(toLatex(factor, style, false), toSympy(factor)) : factor;
  const body = times([...(isConstant ? tail : factorsOf(expr)).map(apart), elementaryExpr(integrand, inside)]);
  const lower = scalarExpr(from, style);
  const bounds = `_${script(toLatex(lower, style, false))}^${script(style.variable.latex)}`;
  const latex = `\\int${bounds} ${toLatex(body.kind === 'sum' ? { kind: 'group', inner: body } : body, style, false)}\\,${joinLatex([differential(style), dummy.latex])}`;
  const text = `Integral(${toSympy(body)}, (${sympyName(name)}, ${toSympy(lower)}, ${sympyName(style.variable.name)}))`;
  return negated(times([front, symbol(latex, text)]), negative);
}

export function funcExpr(value: Func, style: Style, origin?: Scalar): Expr {
  const { closed, rest, jumps, impulses, integrals } = value;
  if (value.onlyClosed) return functionExpr(closed, style, origin);
  const further = [
    style.clock ? elementaryExpr(valueAt(rest, log(style.clock)), inOwnVariable(style)) : elementaryExpr(rest, style),
    ...integrals.map((integral) => integralExpr(integral, style)),
    ...jumps.map(({ at, value: after }) =>
      switched(funcExpr(after, style, at), style.step.latex, 'Heaviside', at, style),
    ),
    ...impulses.map(({ at, weight, order }) =>
      switched(scalarExpr(weight, style), `\\delta${primes(order)}`, 'DiracDelta', at, style, order),
    ),
  ];
  return plus([functionExpr(closed, style, origin), ...further]);
}
