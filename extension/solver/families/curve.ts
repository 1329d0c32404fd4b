// A solution, or a family of them, as a relation between the variable and the unknown.
import { ifDefined, sub } from '../../algebra/symbolic/arithmetic';
import { substitute } from '../../algebra/symbolic/rewrite';
import { has, letter, type Sym, type SymLetter } from '../../algebra/symbolic/sym';

export interface Curve {
  /** The unknown itself, where the curve is explicit. */
  readonly left: Sym;
  readonly right: Sym;
  /** It is a solution where none of these is negative. */
  readonly provided: readonly Sym[];
  /** For a relation such as sin y = 0, its solutions in terms of any whole number. */
  readonly roots?: readonly Sym[];
  /** For a lost solution, what is zero on it. */
  readonly divisor?: Sym;
  /** Whether it was checked at points, to 35 digits, and not exactly. */
  readonly isSampled?: boolean;
}

/** The arbitrary constants of an answer, counted from 1. */
export const constant = (index: number) => letter(`#c${index}`);

/** The constant of an integration, before it gets the form that it has in the answer. */
export const RAW = letter('#k');

export function relation(left: Sym, right: Sym, provided: readonly Sym[] = []): Curve {
  return { left, right, provided };
}

export function isExplicit({ left, right }: Curve, y: SymLetter): boolean {
  return left.key === y.key && !has(right, y);
}

/** What is zero on it. */
export const gapOf = ({ left, right }: Curve) => sub(left, right);

export const curveKey = ({ left, right }: Curve) => `${left.key}=${right.key}`;

export function mapCurve(curve: Curve, change: (value: Sym) => Sym): Curve {
  return { ...curve, left: change(curve.left), right: change(curve.right), provided: curve.provided.map(change) };
}

/** Undefined where that divides by zero or leaves the real numbers. */
export function withValue(curve: Curve, name: SymLetter, value: Sym): Curve | undefined {
  return ifDefined(() => mapCurve(curve, (part) => substitute(part, name, value)));
}
