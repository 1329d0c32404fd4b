import type { ExpPolynomial } from '../algebra/functions/exp-polynomial';
import type { Factored } from '../algebra/polynomials/factored';
import type { Scalar } from '../algebra/numbers/scalar';
import { letterOf, someLetter, type Letter, type Node } from '../latex/tree';

/** 1/P(D) applied to a function. The solver supplies it. */
export type Invert = (operator: Factored, operand: ExpPolynomial) => ExpPolynomial;

/** What each letter of a formula means. */
export interface Scope {
  readonly variable: Letter;
  readonly unknowns: ReadonlySet<string>;
  /** Whether D is the derivative, and not a parameter. */
  readonly operatorD: boolean;
  /** Letters known to be functions of the variable. */
  readonly functions: ReadonlySet<string>;
  /** Letters that do not stand for a plain positive parameter: they have a value, or are negative. */
  readonly values: ReadonlyMap<string, Scalar>;
  /** Names such as u and θ that are here any function, and not the unit step. */
  readonly unprovenSteps?: ReadonlySet<string>;
  /** Whether the equation writes its unknown without the variable, so that a bracket after it may be a factor. */
  readonly isBare?: boolean;
  /** Set while an exponent of e is read. */
  readonly inExponent?: boolean;
  readonly invert?: Invert;
}

/** D, or D_x. */
export function isD(letter: Letter | undefined): boolean {
  return (
    letter?.stem === 'D' &&
    !letter.latex.includes('[') &&
    (!letter.subscript || /^([a-z]|theta|tau)$/.test(letter.subscript))
  );
}

export function isE(node: Node): boolean {
  return letterOf(node)?.name === 'e';
}

export function isExponential(node: Node): boolean {
  return node.kind === 'power' && isE(node.base);
}

export function mentions(node: Node, names: { has(name: string): boolean }): boolean {
  return someLetter(node, ({ name }) => names.has(name));
}

/** Whether its value changes with the variable. */
export function varies(node: Node, { variable, unknowns, functions }: Scope): boolean {
  return someLetter(node, ({ name }) => name === variable.name || unknowns.has(name) || functions.has(name));
}

/** A letter as a message shows it. */
export function spell({ latex }: Letter): string {
  return latex.replace(/\\mathrm|[{}]/g, '');
}
