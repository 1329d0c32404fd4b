// a cos θ + b sin θ = A cos(θ − δ), where A = √(a² + b²) and tan δ = b/a. Likewise a sin θ − b cos θ = A sin(θ − δ).
import { atan } from '../../algebra/numbers/elementary';
import type { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import { degreeOf, toModes } from '../../algebra/functions/modes';
import { principalRoot } from '../../algebra/numbers/radical';
import { Scalar } from '../../algebra/numbers/scalar';
import { signOf } from '../../algebra/numbers/sign';
import { freeStem } from '../../solver/names';
import { call, negated, plus, times } from '../expr';
import { affineExpr, exponentialExpr } from './exponent';
import { toLatex } from '../latex';
import { nameExpr, scalarExpr } from './scalar';
import type { Style } from '../style';

/** The form with one wave, of the forcing's own kind, and what fixes its phase. Only a single sinusoid with both a cosine and a sine has one. */
export function amplitudePhase(
  value: ExpPolynomial,
  wave: 'cos' | 'sin',
  given: Style,
): { latex: string; phase: string[] } | undefined {
  const [mode, other] = toModes(value);
  if (!mode || other || degreeOf(mode) > 0 || mode.cosine.isZero() || mode.sine.isZero()) return undefined;
  const [a, b] =
    wave === 'cos' ? [mode.cosine.leading, mode.sine.leading] : [mode.sine.leading, mode.cosine.leading.neg()];
  if (!a.isReal() || !b.isReal() || [a, b].some((part) => part.atoms.some((atom) => 'argument' in atom)))
    return undefined;
  const style: Style = given.numbers === 'rounded' ? { ...given, numbers: 'terminating' } : given;
  const latex = (scalar: Scalar) => toLatex(scalarExpr(scalar, style), style);
  const amplitude = principalRoot(a.mul(a).add(b.mul(b)), 2);
  const delta = nameExpr(freeStem(style, ['delta', 'phi', 'varphi', 'psi']), style);
  const name = toLatex(delta, style);
  const [across, up] = [signOf(a), signOf(b)];
  const phase = across
    ? [`${name} = ${latex(atan(b.div(a)).add(across > 0 ? Scalar.ZERO : Scalar.PI.times(up ?? 1)))}`]
    : up
      ? [`\\tan${name} = ${latex(b.div(a))}`, up > 0 ? `0 < ${name} < \\pi` : `-\\pi < ${name} < 0`]
      : [`\\cos${name} = ${latex(a.div(amplitude))}`, `\\sin${name} = ${latex(b.div(amplitude))}`];
  const shifted = call(wave, plus([affineExpr(mode.angle, style), negated(delta)]));
  return {
    latex: toLatex(times([scalarExpr(amplitude, style), exponentialExpr(mode.growth, style), shifted]), style),
    phase,
  };
}
