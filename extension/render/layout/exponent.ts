// An exponent rate·x + phase, and its exponential.
import { exp, summands, loneAtom, rationalPower } from '../../algebra/numbers/elementary';
import type { Affine } from '../../algebra/functions/modes';
import { Scalar } from '../../algebra/numbers/scalar';
import { X } from '../../algebra/functions/variable';
import { type Expr, plus, negated, signed, over, times, group, ONE } from '../expr';
import { variableExpr, scalarExpr, inOwnVariable } from './scalar';
import { unrounded, type Style } from '../style';

/** rate·x + phase, with x above the line: 3x/2. About an origin it is rate·(x − origin). */
export function affineExpr({ rate, phase }: Affine, style: Style, origin = Scalar.ZERO): Expr {
  const centred = !origin.isZero() && rate.mul(origin).add(phase).isZero();
  const x = centred ? plus([variableExpr(style), negated(scalarExpr(origin, unrounded(style)))]) : variableExpr(style);
  const { negative, expr } = signed(scalarExpr(rate, style));
  const term = expr.kind === 'fraction' ? over(times([expr.top, x]), expr.bottom) : times([expr, x]);
  return plus([
    negated(negative && term.kind === 'sum' ? group(term) : term, negative),
    ...(centred ? [] : [scalarExpr(phase, style)]),
  ]);
}

/** e^{x ln 2} is written 2^x. */
export function exponentialExpr(exponent: Affine, style: Style, origin?: Scalar): Expr {
  if (exponent.rate.isZero() && exponent.phase.isZero()) return ONE;
  if (style.clock) {
    const own = inOwnVariable(style);
    const whole = exponent.rate.integer;
    // (−x)³ is written −x³.
    const mirrored = whole !== undefined && style.clock.equals(X.neg());
    const base = scalarExpr(mirrored ? X : style.clock, own);
    const power: Expr = exponent.rate.isOne()
      ? base
      : { kind: 'power', base, exponent: scalarExpr(exponent.rate, own) };
    return negated(times([scalarExpr(exp(exponent.phase), own), power]), mirrored && whole % 2 !== 0);
  }
  const logarithms = exponent.rate.gaussian
    ? []
    : summands(exponent.rate).flatMap(({ multiple, unit }) => {
        const atom = loneAtom(unit);
        return atom?.kind === 'log' && multiple.d === 1n
          ? [{ base: rationalPower(Scalar.from(atom.argument), multiple), rate: unit.mul(Scalar.complex(multiple)) }]
          : [];
      });
  if (logarithms.length === 0 || style.numbers === 'rounded')
    return { kind: 'exp', argument: affineExpr(exponent, style, origin) };
  const base = Scalar.product(logarithms.map((part) => part.base));
  const rate = Scalar.sum(logarithms.map((part) => part.rate));
  const shift = exponent.phase.div(rate).rational ? exponent.phase.div(rate) : Scalar.ZERO;
  const flipped = base.rational?.n === 1n;
  const power = negated(affineExpr({ rate: Scalar.ONE, phase: shift }, style), flipped);
  const rest = { rate: exponent.rate.sub(rate), phase: exponent.phase.sub(shift.mul(rate)) };
  const remainder: Expr =
    rest.rate.isZero() && rest.phase.isZero() ? ONE : { kind: 'exp', argument: affineExpr(rest, style) };
  return times([
    { kind: 'power', base: scalarExpr(flipped ? base.inverse() : base, style), exponent: power },
    remainder,
  ]);
}
