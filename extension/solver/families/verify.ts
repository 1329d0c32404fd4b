// A curve is put back into its equation. Where it holds for one sign of something only, that is found and kept with it.
import { distinctBy, groupBy } from '../../algebra/collections';
import { range } from '../../algebra/numbers/integer';
import { approximate, magnitude, type Point } from '../../algebra/symbolic/approximate';
import { add, div, ifDefined, mul, neg, pow } from '../../algebra/symbolic/arithmetic';
import { asLinear, derivative } from '../../algebra/symbolic/derivative';
import { together } from '../../algebra/symbolic/fractions';
import { withSignsAt } from '../../algebra/symbolic/logarithms';
import { rewrite } from '../../algebra/symbolic/rewrite';
import { positivePart, simplify } from '../../algebra/symbolic/simplify';
import { contains, has, isCall, isEvenRoot, within, type Sym } from '../../algebra/symbolic/sym';
import { cancels, freeLetters, isZeroAt, samplePoint } from '../../algebra/symbolic/zero';
import { residualAt, withDerivatives, type Ode } from '../../problem/classical/ode';
import { constant, gapOf, isExplicit, type Curve } from './curve';

/** What is left of the equation along the curves on which a function of x and y is constant. */
export function residualAlong({ residual, x, y, order }: Ode, level: Sym): Sym {
  const slope = neg(div(derivative(level, x), derivative(level, y)));
  const derivatives = [y, slope];
  for (let last = slope; derivatives.length <= order; derivatives.push(last))
    last = add(derivative(last, x), mul(derivative(last, y), slope));
  return withDerivatives(residual, y, derivatives);
}

/** An implicit family solved for its last constant. */
export function levelOf(curve: Curve, order: number): Sym | undefined {
  const gap = gapOf(curve);
  const last = range(order)
    .map((k) => constant(k + 1))
    .findLast((each) => has(gap, each));
  const [weight, rest] = (last && asLinear(gap, last)) ?? [];
  return weight && rest && neg(div(rest, weight));
}

/** Undefined where it has no value, or where rounding leaves it open. */
export function holdsAt(gap: Sym, point: Point): boolean | undefined {
  const [size, scale] = [Math.abs(approximate(gap, point)), magnitude(gap, point)];
  if (!Number.isFinite(size + scale)) return undefined;
  return size <= 1e-9 * scale ? true : size > 1e-5 * scale ? false : undefined;
}

const SAMPLES = 64;
const FEWEST_POINTS = 3;

/** Up to two candidates that are both positive at none of the bad points, and at as many good ones as can be. */
function separating(candidates: readonly Sym[], good: readonly Point[], bad: readonly Point[]): Sym[] | undefined {
  const pairs = candidates.flatMap((first, k) => candidates.slice(k + 1).map((second) => [first, second]));
  let best: { chosen?: Sym[]; kept: number } = { kept: Math.min(FEWEST_POINTS, good.length + bad.length) - 1 };
  for (const chosen of [[], ...candidates.map((only) => [only]), ...pairs]) {
    const meets = (point: Point) => chosen.every((value) => approximate(value, point) > 0);
    const kept = bad.some(meets) ? 0 : good.filter(meets).length;
    if (kept > best.kept) best = { chosen, kept };
    if (kept === good.length) break;
  }
  return best.chosen;
}

/** A root of a square is an absolute value, which shows where the sign matters. */
function withSquaresOut(part: Sym): Sym {
  if (!isEvenRoot(part) || part.base.kind !== 'sum') return part;
  const forms = [together(part.base), ...(part.base.key.includes('sin') ? [together(part.base, 'sines')] : [])];
  return (
    forms
      .map((form) => pow(form, part.exponent))
      .find((root) => !contains(root, isEvenRoot) || /abs\[/.test(root.key)) ?? part
  );
}

function check(curve: Curve, ode: Ode): Curve | undefined {
  const { x, y, order, home = 1 } = ode;
  const value = isExplicit(curve, y) ? curve.right : levelOf(curve, order);
  if (!value) return undefined;
  const whole = isExplicit(curve, y) ? residualAt(ode, value) : residualAlong(ode, value);
  const letters = freeLetters(whole, value, ...curve.provided);
  const isReal = (point: Point) => Number.isFinite(approximate(value, point) + approximate(whole, point));
  const samples = range(letters.length > 0 ? SAMPLES : 1);
  if (cancels(whole))
    return samples.some((k) => isReal(samplePoint(letters, k))) ? { ...curve, provided: [] } : undefined;
  const gap = rewrite(whole, withSquaresOut);
  const points = samples.map((k) => samplePoint(letters, k)).filter(isReal);
  const verdicts = points.map((point) => holdsAt(gap, point));
  const where = (verdict: boolean) => points.filter((_, k) => verdicts[k] === verdict);
  const bars = within(gap).flatMap((part) => (isCall(part, 'abs') ? [part.argument, neg(part.argument)] : []));
  const sides = [home < 0 ? neg(x) : x, ...(isExplicit(curve, y) ? [] : [y, neg(y)])];
  const candidates = distinctBy([...bars, ...curve.provided, ...sides], ({ key }) => key);
  const provided = separating(candidates, where(true), where(false));
  const inside = where(true).filter((point) => provided?.every((each) => approximate(each, point) > 0));
  if (!provided || inside.length === 0) return undefined;
  const regions = groupBy(inside, (point) => bars.map((each) => approximate(each, point) > 0).join());
  const isSampled = !regions.every((region) => cancels(withSignsAt(gap, region)));
  if (isSampled && !inside.slice(0, FEWEST_POINTS).every((point) => isZeroAt(gap, point))) return undefined;
  return { ...curve, provided: provided.map((each) => positivePart(simplify(each))), isSampled };
}

/** Undefined if it is no solution. */
export function verified(curve: Curve, ode: Ode): Curve | undefined {
  return ifDefined(() => check(curve, ode));
}
