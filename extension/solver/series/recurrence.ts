// A linear equation with polynomial coefficients takes zᵐ to Σ Qⱼ(m) z^{m+lowest+j}, where z = x − centre.
import { range } from '../../algebra/numbers/integer';
import { add, mul, neg, sub } from '../../algebra/symbolic/arithmetic';
import { asLinear } from '../../algebra/symbolic/derivative';
import { coefficientsIn, overAndUnder, together } from '../../algebra/symbolic/fractions';
import { substitute } from '../../algebra/symbolic/rewrite';
import { has, isZero, letter, num, ZERO, type Sym } from '../../algebra/symbolic/sym';
import { ordersIn, primed, type Ode } from '../../problem/classical/ode';

/** The index of a coefficient, and the exponent of a Frobenius series. */
export const [INDEX, EXPONENT] = [letter('#n'), letter('#r')];

export interface Action {
  /** For each derivative, its polynomial in z, the constant first. */
  readonly coefficients: readonly (readonly Sym[])[];
  readonly right: readonly Sym[];
  readonly lowest: number;
  /** Each Qⱼ, in `INDEX`. */
  readonly weights: readonly Sym[];
}

export const falling = (m: Sym, count: number) => mul(...range(count).map((k) => sub(m, num(k))));

/** Undefined for an equation that is not of this kind, even when its fractions are cleared. */
export function actionOf({ residual, x, y, order }: Ode, centre: Sym): Action | undefined {
  const [top] = overAndUnder(together(residual));
  if (ordersIn(overAndUnder(together(residual))[1], y).length > 0) return undefined;
  let rest: Sym | undefined = substitute(top, x, add(x, centre));
  const inZ = (value?: Sym) => (value && ordersIn(value, y).length === 0 ? coefficientsIn(value, x) : undefined);
  const coefficients = range(order + 1).map((k) => {
    const [weight, left] = (rest && asLinear(rest, primed(y, k))) ?? [];
    rest = left;
    return inZ(weight);
  });
  const right = inZ(rest && neg(rest));
  if (
    !right ||
    !coefficients.every((each) => each !== undefined) ||
    [...coefficients.flat(), ...right].some((each) => has(each, x))
  )
    return undefined;
  const terms = coefficients.flatMap((polynomial, k) =>
    polynomial.flatMap((weight, j) => (isZero(weight) ? [] : [{ weight, k, shift: j - k }])),
  );
  const shifts = terms.map(({ shift }) => shift);
  const lowest = Math.min(...shifts);
  const weights = range(Math.max(...shifts) - lowest + 1).map((j) =>
    add(
      ZERO,
      ...terms.filter(({ shift }) => shift === lowest + j).map(({ weight, k }) => mul(weight, falling(INDEX, k))),
    ),
  );
  return { coefficients, right, lowest, weights };
}
