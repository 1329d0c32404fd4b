export type FunctionName = 'exp' | 'log' | 'logabs' | 'cos' | 'sin' | 'atan';

/** The name of the parameter that is the variable. No letter of a user's can have it, and it has no fixed sign. */
export const VARIABLE = '#';

/** Positive powers of atoms, in the order of their keys. */
export type Monomial = readonly (readonly [Atom, number])[];

export interface Term {
  readonly coefficient: bigint;
  readonly monomial: Monomial;
}

/** The data of a `Multinomial`. An atom holds sums of other atoms, and needs none of their arithmetic. */
export interface SumOfTerms {
  readonly terms: readonly Term[];
  readonly key: string;
  readonly atoms: readonly Atom[];
}

/** The data of a `Quotient`. */
export interface RatioOfSums {
  readonly numerator: SumOfTerms;
  readonly divisor: bigint;
  readonly factors: readonly (readonly [base: SumOfTerms, exponent: number])[];
  readonly key: string;
  readonly atoms: readonly Atom[];
}

type Meaning =
  | { readonly kind: 'i' | 'pi' }
  /** A real letter, taken to be positive unless it is known to be negative. */
  | { readonly kind: 'parameter'; readonly name: string; readonly negative: boolean }
  | { readonly kind: 'root'; readonly radicand: SumOfTerms; readonly degree: number }
  | { readonly kind: FunctionName; readonly argument: RatioOfSums }
  /** A derivative of a function of unknown form, such as f′(x). */
  | { readonly kind: 'arbitrary'; readonly name: string; readonly order: number; readonly argument: RatioOfSums }
  /** A short name for a long value, or for a root of which `value` is only an approximation. */
  | { readonly kind: 'named'; readonly name: string; readonly value: RatioOfSums; readonly approximate: boolean };

/** A number that the larger field treats as an indeterminate. All but `i` are real. */
export type Atom = Meaning & {
  readonly key: string;
  /** How deeply other atoms are nested in it. */
  readonly depth: number;
  /** The parameters that its value depends on. */
  readonly parameters: readonly string[];
  /** atom^degree = value, which keeps its powers below that degree. */
  readonly relation?: { readonly degree: number; readonly value: SumOfTerms };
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

export function rootAtom(radicand: SumOfTerms, degree: number): Atom {
  const key = `r:${degree}(${radicand.key})`;
  return { kind: 'root', radicand, degree, key, ...around(radicand.atoms), relation: { degree, value: radicand } };
}

export function functionAtom(kind: FunctionName, argument: RatioOfSums, relation?: Atom['relation']): Atom {
  return { kind, argument, key: `f:${kind}(${argument.key})`, ...around(argument.atoms), relation };
}

export function arbitraryAtom(name: string, order: number, argument: RatioOfSums): Atom {
  return {
    kind: 'arbitrary',
    name,
    order,
    argument,
    key: `g:${name}^${order}(${argument.key})`,
    ...around(argument.atoms),
  };
}

export function namedAtom(name: string, value: RatioOfSums, approximate: boolean): Atom {
  return { kind: 'named', name, value, approximate, key: `n:${name}=${value.key}`, ...around(value.atoms) };
}

function isSmallInteger({ terms }: SumOfTerms): boolean {
  return terms.every(({ coefficient, monomial }) => monomial.length === 0 && coefficient < 10_000n);
}

/** Whether it is certain that no polynomial identity, beyond their own relations, ties such atoms to each other. */
export function isIndependent(atom: Atom): boolean {
  if (atom.kind === 'root') return atom.degree === 2 && isSmallInteger(atom.radicand);
  return atom.kind === 'i' || atom.kind === 'pi' || atom.kind === 'parameter';
}
