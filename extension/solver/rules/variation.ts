// y = Σ vₖyₖ over a basis of the kernel, where vₖ′ = Wₖ g/(aₙW) and W is the Wronskian.
import { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import { Func } from '../../algebra/functions/func';
import { integrate } from '../../algebra/functions/integration';
import { onCommonBase, X } from '../../algebra/functions/variable';
import { range } from '../../algebra/numbers/integer';
import { Scalar } from '../../algebra/numbers/scalar';
import { spellOut } from '../../algebra/numbers/substitution';
import { determinant } from '../../algebra/polynomials/linear-system';
import type { Polynomial } from '../../algebra/polynomials/polynomial';
import { basisOf, type Kernel } from '../kernel';
import type { Step } from '../steps';

const HIGHEST_ORDER = 6;

/** One that is zero just before each step and impulse. Undefined where the table has no closed form. */
function integralOf({ closed, rest, jumps, impulses }: Func): Func | undefined {
  const own = rest.isZero() ? rest : integrate(rest);
  const later = jumps.map(({ at, value }) => {
    const after = integralOf(value);
    return after && Func.step(at, after.sub(Func.constant(after.at(at))));
  });
  const started = impulses.map(({ at, weight, order }) =>
    order === 0 ? Func.step(at, Func.constant(weight)) : undefined,
  );
  const parts = [Func.of(closed.integral()), own && Func.elementary(own), ...later, ...started];
  return parts.every((part) => part !== undefined) ? Func.sum(parts) : undefined;
}

function productOf(weight: ExpPolynomial, { closed, rest, jumps, impulses }: Func): Func {
  const others = Func.of(weight).mul(Func.from({ closed, jumps, impulses }));
  return rest.isZero() ? others : others.add(Func.elementary(onCommonBase(weight.at(X).mul(rest))));
}

/** With a point to start `from`, the part of the forcing that is no exponential polynomial is left under an integral. */
export function byVariation(
  { degree, leading }: Polynomial,
  kernel: Kernel,
  forcing: Func,
  from?: Scalar,
): { steps: Step[]; value: Func } | undefined {
  if (degree > HIGHEST_ORDER || kernel.unwritten.length > 0 || kernel.roots.some(({ form }) => form !== 'radicals'))
    return undefined;
  const basis = basisOf(kernel).map((member) => member.mapScalars(spellOut));
  const rows = range(degree).map((order) => basis.map((member) => member.derivative(order)));
  const wronskian = determinant(rows, ExpPolynomial.ONE);
  const reciprocal = wronskian.scale(leading).reciprocal();
  if (!reciprocal) return undefined;
  const unit = (order: number) => (order === degree - 1 ? ExpPolynomial.ONE : ExpPolynomial.ZERO);
  const weights = basis.map((_, k) =>
    determinant(
      rows.map((row, order) => row.with(k, unit(order))),
      ExpPolynomial.ONE,
    ).mul(reciprocal),
  );
  const integrated = from ? forcing.sub(Func.from({ rest: forcing.rest })) : forcing;
  const integrals = weights.map((weight) => integralOf(productOf(weight, integrated)));
  if (!integrals.every((each) => each !== undefined)) return undefined;
  const response = ExpPolynomial.sum(
    basis.map((member, k) => member.scale(weights[k]?.at(Scalar.ZERO) ?? Scalar.ZERO)),
  );
  const left = Func.from({ integrals: from ? [{ from, response, integrand: forcing.rest }] : [] });
  const coefficients = weights.map((weight, k) => ({
    slope: productOf(weight, forcing),
    value: from ? undefined : integrals[k],
  }));
  return {
    value: Func.sum([...basis.map((member, k) => Func.of(member).mul(integrals[k] ?? Func.ZERO)), left]),
    steps: [
      { rule: 'wronskian', basis, wronskian },
      { rule: 'variation', coefficients, from },
    ],
  };
}
