// A first-order equation solved for the derivative.
import { replace } from '../../algebra/symbolic/rewrite';
import { div, ifDefined, neg } from '../../algebra/symbolic/arithmetic';
import { asLinear } from '../../algebra/symbolic/derivative';
import { coefficientsIn, numeratorOf, together } from '../../algebra/symbolic/fractions';
import { isolate, TURNS } from '../../algebra/symbolic/isolate';
import { shortest, simplify } from '../../algebra/symbolic/simplify';
import {
  contains,
  has,
  isCall,
  isEvenRoot,
  isOne,
  MINUS_ONE,
  within,
  ZERO,
  type Sym,
} from '../../algebra/symbolic/sym';
import { primed, type Ode } from '../../problem/classical/ode';
import type { Slope } from './method';

export interface Slopes {
  /** One for each factor or root of the equation. */
  readonly branches: readonly Slope[];
  /** The same for negative x, where that may have solutions of another form. */
  readonly mirror?: Slope;
  /** What was divided by on the way. */
  readonly divisors: readonly Sym[];
  /** Whether the equation was typed in this form. */
  readonly isTyped: boolean;
}

export function slopesOf(ode: Ode): Slopes | undefined {
  const { residual, x, y, home, named } = ode;
  const [weight, rest] = ifDefined(() => asLinear(residual, primed(y))) ?? [];
  if (weight && rest) {
    const isTyped = isOne(weight) || weight.key === MINUS_ONE.key;
    const quotient = ifDefined(() => div(neg(rest), weight));
    if (!quotient) return undefined;
    const slope = isTyped ? quotient : shortest(quotient, together(quotient));
    const bars = within(slope).find(
      (part) => isCall(part, 'abs') && has(part, y) && !slope.key.includes(`ln[${part.key}]`),
    );
    if (bars?.kind === 'call') {
      const side = (inner: Sym) => ({
        x,
        y,
        home,
        named,
        slope: replace(slope, (part) => (part.key === bars.key ? inner : undefined)),
        where: inner,
      });
      return { branches: [side(bars.argument), side(neg(bars.argument))], divisors: [weight, bars.argument], isTyped };
    }
    const branch = { x, y, home, named, slope, form: isTyped ? undefined : ([rest, weight] as const) };
    // A root that mixes x and y is taken apart in another way for each sign of x.
    const isSided = home === undefined && contains(slope, (part) => isEvenRoot(part) && has(part, x) && has(part, y));
    return {
      branches: [branch],
      mirror: isSided ? { ...branch, home: -0.37, where: neg(x) } : undefined,
      divisors: [weight],
      isTyped,
    };
  }
  const roots = isolate(residual, ZERO, primed(y));
  if (!roots?.length || roots.some(({ value }) => has(value, TURNS))) return undefined;
  const leading = coefficientsIn(numeratorOf(residual), primed(y))?.at(-1);
  const branches = roots.map(({ value }) => ({ x, y, home, named, slope: simplify(value) }));
  return { branches, divisors: leading ? [leading] : [], isTyped: false };
}
