// A second integration may take another form for each sign of the first constant: ∫ dx/(x² + c) has three.
import { div, ifDefined, neg, square, sub } from '../../../algebra/symbolic/arithmetic';
import { asLinear } from '../../../algebra/symbolic/derivative';
import { isBelow } from '../../../algebra/symbolic/fractions';
import { substitute } from '../../../algebra/symbolic/rewrite';
import { simplify } from '../../../algebra/symbolic/simplify';
import {
  has,
  holdsIntegral,
  isEvenRoot,
  letter,
  within,
  ZERO,
  type Sym,
  type SymLetter,
} from '../../../algebra/symbolic/sym';
import { quadrature } from '../quadrature';
import type { Quadrature } from '../steps';

export interface Case extends Quadrature {
  /** What the constant is written as, if it is changed. A case without the constant is a special one. */
  readonly to?: Sym;
}

const SIZE = letter('#size', 1);

export function casesOf(integrand: Sym, x: SymLetter, c: SymLetter, home?: number): Case[] {
  const generic = quadrature(integrand, x, home);
  if (holdsIntegral(generic.value)) return [generic];
  const typed = within(integrand).map(({ key }) => key);
  const fixed = within(generic.value).flatMap((part) =>
    part.kind === 'power' && has(part.base, c) && !has(part.base, x) && !typed.includes(part.key) ? [part] : [],
  );
  const critical = fixed.find(isEvenRoot) ?? fixed.find(isBelow);
  const [a, b] = (critical && asLinear(critical.base, c)) ?? [];
  if (!critical || !a || !b) return [generic];
  const where = (value: Sym): Case[] => {
    const to = div(sub(value, b), a);
    const own = ifDefined(() => quadrature(simplify(substitute(integrand, c, to)), x, home));
    const back = (part: Sym) => substitute(part, SIZE, c);
    return own ? [{ to: back(to), integrand: back(own.integrand), value: back(own.value) }] : [];
  };
  return isEvenRoot(critical) ? [square(SIZE), neg(square(SIZE)), ZERO].flatMap(where) : [generic, ...where(ZERO)];
}
