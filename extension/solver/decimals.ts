// Where roots are known only as decimals, what follows from them is computed in decimals too.
import { namedAtom, type Atom } from '../algebra/numbers/atom';
import { Scalar } from '../algebra/numbers/scalar';
import { spellOut } from '../algebra/numbers/substitution';
import { toRational } from '../algebra/numeric/precise';

export function decimal(value: Scalar): Scalar {
  if (value.parameters.length > 0) return spellOut(value);
  const { re, im } = value.evaluate();
  return Scalar.complex(toRational(re), toRational(im));
}

/** As an approximation with no name, which is never printed as if it were exact. */
export function asDecimal(value: Scalar): Scalar {
  const part = (real: Scalar) => (real.isZero() ? real : Scalar.atom(namedAtom('', real.quotient, true)));
  const { re, im } = decimal(value);
  return part(re).add(part(im).mul(Scalar.I));
}

export const isDecimal = (atom: Atom) => atom.kind === 'named' && atom.name === '';
