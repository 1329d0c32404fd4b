// Where roots are known only as decimals, what follows from them is computed in decimals too.
import { loneAtom } from '../algebra/numbers/elementary';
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
  // The sign stands outside, so that conjugates share their atoms and cancel.
  const size = (real: Real) => Scalar.atom(namedAtom('', Scalar.complex(toRational(real.abs())).quotient, true));
  const part = (real: Real) => (real.isZero() ? Scalar.ZERO : real.isNegative() ? size(real).neg() : size(real));
  return part(re).add(part(im).mul(Scalar.I));
}

export const isDecimal = (atom: Atom) => atom.kind === 'named' && atom.name === '';

/** A sum of decimals, worked out to one number. What cancels to within their rounding is zero. */
export function foldedScalar(value: Scalar): Scalar {
  if (!value.atoms.some(isDecimal) || value.parameters.length > 0) return value;
  const part = (real: Scalar) => {
    if (loneAtom(real) ?? loneAtom(real.neg())) return real;
    return GENERIC.sum(real.quotient.numerator).distinct ? namelessDecimal(real.evaluate()) : Scalar.ZERO;
  };
  return part(value.re).add(part(value.im).mul(Scalar.I));
}

export function folded(value: Func): Func {
  return value.scalars.some(({ atoms }) => atoms.some(isDecimal)) ? value.mapScalars(foldedScalar) : value;
}
