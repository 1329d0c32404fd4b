import { abs } from './integer';
import { compareMonomials } from './monomial';
import { Multinomial, type Term } from './multinomial';

export interface SumOfSquares {
  /** Each stands for `weight · base²`, with a binomial base. */
  readonly squares: readonly { readonly weight: Multinomial; readonly base: Multinomial }[];
  /** The other terms, all positive. */
  readonly rest: Multinomial;
}

/** Writes k² − 2kmω² + m²ω⁴ + b²ω² as (k − mω²)² + b²ω², if every negative term can be absorbed so. */
export function completeSquares(multinomial: Multinomial): SumOfSquares | undefined {
  const squares: SumOfSquares['squares'][number][] = [];
  let rest = multinomial;
  for (let cross; (cross = rest.terms.find((term) => term.coefficient < 0n));) {
    const square = squareAround(cross, rest);
    if (!square) return undefined;
    squares.push(square);
    rest = rest.sub(square.weight.mul(square.base.pow(2)));
  }
  return squares.length > 0 ? { squares, rest } : undefined;
}

function squareAround(cross: Term, whole: Multinomial): SumOfSquares['squares'][number] | undefined {
  const positive = whole.terms.filter((term) => term.coefficient > 0n);
  for (const first of positive.filter((term) => compareMonomials(term.monomial, cross.monomial) > 0)) {
    for (const last of positive.filter((term) => compareMonomials(term.monomial, cross.monomial) < 0)) {
      if (4n * first.coefficient * last.coefficient !== cross.coefficient ** 2n) continue;
      const trinomial = Multinomial.sum([first, cross, last]);
      const base = trinomial.primitive.squareRoot();
      const { coefficient, monomial } = trinomial.content;
      if (base) return { weight: Multinomial.of(abs(coefficient), monomial), base };
    }
  }
  return undefined;
}
