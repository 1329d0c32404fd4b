import type { Sym, SymLetter } from '../symbolic/sym';

/** The search that a rule goes on with, for the integrals that it leads to. */
export interface Search {
  integrate(integrand: Sym, x: SymLetter): Sym | undefined;
  /** A letter for a new variable. */
  fresh(sign?: 1): SymLetter;
}

/** An antiderivative of a product whose factors all vary, or undefined if the rule does not give one. */
export type Rule = (integrand: Sym, x: SymLetter, search: Search) => Sym | undefined;
