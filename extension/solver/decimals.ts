// Where roots are known only as decimals, what follows from them is computed in decimals too.
import { GENERIC } from '../algebra/numeric/evaluation';
import { type Func } from '../algebra/functions/func';
import { namedAtom, type Atom } from '../algebra/numbers/atom';
import { Scalar } from '../algebra/numbers/scalar';
import { spellOut } from '../algebra/numbers/substitution';
import { toRational, type Precise, type Real } from '../algebra/numeric/precise';

export function decimal(value: Scalar): Scalar {
  if (value.parameters.length > 0) return spellOut(value);
  const { re, im } = value.evaluate();
  return Scalar.complex(toRational(re), toRational(im));
}

/** An approximation with no name, which is never printed as if it were exact. */
export function namelessDecimal({ re, im }: Precise): Scalar {
  const part = (real: Real) =>
    real.isZero() ? Scalar.ZERO : Scalar.atom(namedAtom('', Scalar.complex(toRational(real)).quotient, true));
  return part(re).add(part(im).mul(Scalar.I));
}

export const isDecimal = (atom: Atom) => atom.kind === 'named' && atom.name === '';

/** With each sum of decimals worked out to one number. What cancels to within their rounding is zero. */
export function folded(value: Func): Func {
  const part = (real: Scalar) =>
    GENERIC.sum(real.quotient.numerator).distinct ? namelessDecimal(real.evaluate()) : Scalar.ZERO;
  return value.mapScalars((scalar) =>
    scalar.atoms.some(isDecimal) && scalar.parameters.length === 0
      ? part(scalar.re).add(part(scalar.im).mul(Scalar.I))
      : scalar,
  );
}
