import type { Term } from './atom';
import { abs, floorRoot } from './integer';
import { compareMonomials } from './monomial';
import { Multinomial } from './multinomial';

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
      // The square may take more than the cross term holds, and leave a positive remainder: ω⁴ − 6ω² + 25.
      const twice = floorRoot(4n * first.coefficient * last.coefficient, 2);
      if (twice ** 2n !== 4n * first.coefficient * last.coefficient || twice < -cross.coefficient) continue;
      const trinomial = Multinomial.sum([first, { ...cross, coefficient: -twice }, last]);
      const base = trinomial.primitive.squareRoot();
      const { coefficient, monomial } = trinomial.content;
      if (base) return { weight: Multinomial.of(abs(coefficient), monomial), base };
    }
  }
  return undefined;
}
