import type { Multinomial } from './multinomial';
import type { Quotient } from './quotient';

export type FunctionName = 'exp' | 'log' | 'logabs' | 'cos' | 'sin' | 'atan';

/** The name of the parameter that is the variable. No letter of a user's can have it, and it has no fixed sign. */
export const VARIABLE = '#';

type Meaning =
  | { readonly kind: 'i' | 'pi' }
  /** A real letter, taken to be positive unless it is known to be negative. */
  | { readonly kind: 'parameter'; readonly name: string; readonly negative: boolean }
  | { readonly kind: 'root'; readonly radicand: Multinomial; readonly degree: number }
  | { readonly kind: FunctionName; readonly argument: Quotient }
  /** A derivative of a function of unknown form, such as f′(x). */
  | { readonly kind: 'arbitrary'; readonly name: string; readonly order: number; readonly argument: Quotient }
  /** A short name for a long value, or for a root of which `value` is only an approximation. */
  | { readonly kind: 'named'; readonly name: string; readonly value: Quotient; readonly approximate: boolean };

/** A number that the larger field treats as an indeterminate. All but `i` are real. */
export type Atom = Meaning & {
  readonly key: string;
  /** How deeply other atoms are nested in it. */
  readonly depth: number;
  /** The parameters that its value depends on. */
  readonly parameters: readonly string[];
  /** atom^degree = value, which keeps its powers below that degree. */
  readonly relation?: { readonly degree: number; readonly value: Multinomial };
};

export const I: Atom = { kind: 'i', key: 'z:i', depth: 0, parameters: [] };
export const PI: Atom = { kind: 'pi', key: 'q:pi', depth: 0, parameters: [] };

export function parameterAtom(name: string, negative: boolean): Atom {
  return { kind: 'parameter', name, negative, key: `p:${name}${negative ? '-' : ''}`, depth: 0, parameters: [name] };
}

function around(inner: readonly Atom[]): Pick<Atom, 'depth' | 'parameters'> {
  return {
    depth: 1 + Math.max(0, ...inner.map((atom) => atom.depth)),
    parameters: [...new Set(inner.flatMap((atom) => atom.parameters))],
  };
}

export function rootAtom(radicand: Multinomial, degree: number): Atom {
  const key = `r:${degree}(${radicand.key})`;
  return { kind: 'root', radicand, degree, key, ...around(radicand.atoms), relation: { degree, value: radicand } };
}

export function functionAtom(kind: FunctionName, argument: Quotient, relation?: Atom['relation']): Atom {
  return { kind, argument, key: `f:${kind}(${argument.key})`, ...around(argument.atoms), relation };
}

export function arbitraryAtom(name: string, order: number, argument: Quotient): Atom {
  return {
    kind: 'arbitrary',
    name,
    order,
    argument,
    key: `g:${name}^${order}(${argument.key})`,
    ...around(argument.atoms),
  };
}

export function namedAtom(name: string, value: Quotient, approximate: boolean): Atom {
  return { kind: 'named', name, value, approximate, key: `n:${name}=${value.key}`, ...around(value.atoms) };
}

/** Whether it is certain that no polynomial identity, beyond their own relations, ties such atoms to each other. */
export function isIndependent(atom: Atom): boolean {
  if (atom.kind === 'root') return atom.degree === 2 && (atom.radicand.integer ?? Infinity) < 10_000;
  return atom.kind === 'i' || atom.kind === 'pi' || atom.kind === 'parameter';
}
