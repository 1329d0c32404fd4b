// One equation as an expression in the variable, the unknown and its derivatives, each of which is a letter.
import { range } from '../../algebra/numbers/integer';
import { add, mul } from '../../algebra/symbolic/arithmetic';
import { derivative } from '../../algebra/symbolic/derivative';
import { substituteAll } from '../../algebra/symbolic/rewrite';
import { letter, type Sym, type SymLetter } from '../../algebra/symbolic/sym';

export interface Variables {
  readonly x: SymLetter;
  readonly y: SymLetter;
}

export interface Ode extends Variables {
  readonly order: number;
  /** The left side less the right. */
  readonly residual: Sym;
  /** A value of the variable in the interval that is wanted, for a formula that cannot hold on all of them. */
  readonly home?: number;
  /** Functions that the text names, which may be solutions. */
  readonly named?: () => readonly Sym[];
}

/** The letter for a derivative of an unknown. */
export function primed(y: SymLetter, order = 1): SymLetter {
  return order === 0 ? y : letter(y.key + "'".repeat(order));
}

/** The name of a letter without its primes, and their number. */
export function unprimed(name: string): [stem: string, order: number] {
  const stem = name.replace(/'+$/, '');
  return [stem, name.length - stem.length];
}

/** The orders of the derivatives of y that a value holds, the lowest first. */
export function ordersIn({ letters }: Sym, y: SymLetter): number[] {
  return letters
    .map(unprimed)
    .flatMap(([stem, order]) => (stem === y.key ? order : []))
    .sort((a, b) => a - b);
}

/** With y a function of x. */
export function totalDerivative(value: Sym, { x, y }: Variables): Sym {
  const chained = ordersIn(value, y).map((order) => mul(derivative(value, primed(y, order)), primed(y, order + 1)));
  return add(derivative(value, x), ...chained);
}

/** A function and its derivatives up to an order. */
export function derivativesOf(value: Sym, x: SymLetter, order: number): Sym[] {
  let last = value;
  return [value, ...range(order).map(() => (last = derivative(last, x)))];
}

/** With these values for y, y′ and so on. */
export function withDerivatives(value: Sym, y: SymLetter, values: readonly Sym[]): Sym {
  return substituteAll(value, new Map(values.map((each, order) => [primed(y, order).key, each])));
}

/** What is left of the equation when a function is put in for the unknown. */
export function residualAt({ residual, x, y, order }: Ode, value: Sym): Sym {
  return withDerivatives(residual, y, derivativesOf(value, x, order));
}
