// A real expression that keeps its shape. Unlike a `Scalar`, it may hold letters of either sign, and any power.
import { rational, type Rational } from '../numbers/gaussian';

/** The others are written by these: tan u as sin u / cos u, and e^u as a power. */
export type FunctionName = 'ln' | 'abs' | 'sin' | 'cos' | 'sinh' | 'cosh' | 'arcsin' | 'arccos' | 'arctan' | 'erf';

interface Common {
  /** Equal for equal shapes. */
  readonly key: string;
  /** The names of the letters that its value depends on. */
  readonly letters: readonly string[];
}

/** A parameter has a sign. A variable, an unknown and an arbitrary constant have none. */
export interface SymLetter extends Common {
  readonly kind: 'letter';
  readonly sign?: 1 | -1;
}

export type Sym =
  | SymLetter
  | (Common &
      (
        | { readonly kind: 'number'; readonly value: Rational }
        | { readonly kind: 'constant'; readonly value: number }
        | { readonly kind: 'sum'; readonly terms: readonly Sym[] }
        /** `body` is the key without the coefficient. */
        | {
            readonly kind: 'product';
            readonly coefficient: Rational;
            readonly factors: readonly Sym[];
            readonly body: string;
          }
        /** An odd root of a negative number is real. */
        | { readonly kind: 'power'; readonly base: Sym; readonly exponent: Sym }
        | { readonly kind: 'call'; readonly name: FunctionName; readonly argument: Sym }
        /** A derivative of a function of unknown form. */
        | { readonly kind: 'arbitrary'; readonly name: string; readonly order: number; readonly argument: Sym }
        /** A definite integral with no closed form. */
        | {
            readonly kind: 'integral';
            readonly integrand: Sym;
            readonly dummy: SymLetter;
            readonly from: Sym;
            readonly to: Sym;
          }
      ));

export type SymOf<K extends Sym['kind']> = Extract<Sym, { kind: K }>;

const NO_LETTERS: readonly string[] = [];
const NO_PARTS: readonly Sym[] = [];

export function lettersOf(parts: readonly Sym[]): readonly string[] {
  let all = NO_LETTERS;
  for (const { letters } of parts) {
    if (all.length === 0) all = letters;
    else if (letters !== all) for (const name of letters) if (!all.includes(name)) all = [...all, name];
  }
  return all;
}

export function ratioKey({ s, n, d }: Rational): string {
  if (n === 1n && d === 1n) return s > 0n ? '1' : '-1';
  const top = n < 1000n ? String(Number(s) * Number(n) + 0) : `${s * n}`;
  return d === 1n ? top : `${top}/${d}`;
}

export function ratio(value: Rational): SymOf<'number'> {
  return { kind: 'number', key: ratioKey(value), letters: NO_LETTERS, value };
}

/** The small whole numbers, each made once. */
const SMALL = new Map<bigint | number, SymOf<'number'>>();

export function num(numerator: bigint | number, denominator: bigint | number = 1n): SymOf<'number'> {
  if (denominator !== 1n || numerator < -99 || numerator > 99) return ratio(rational(numerator, denominator));
  const known = SMALL.get(numerator) ?? ratio(rational(numerator));
  SMALL.set(numerator, known);
  return known;
}

/** Its key is its name. */
export function letter(name: string, sign?: 1 | -1): SymLetter {
  return { kind: 'letter', key: name, letters: [name], sign };
}

export const [ZERO, ONE, TWO, MINUS_ONE, HALF] = [num(0), num(1), num(2), num(-1), num(1, 2)];
export const E: Sym = { kind: 'constant', key: '%e', letters: NO_LETTERS, value: Math.E };
export const PI: Sym = { kind: 'constant', key: '%pi', letters: NO_LETTERS, value: Math.PI };

/** The call as it stands. `call` gives exact values too. */
export function plainCall(name: FunctionName, argument: Sym): Sym {
  return { kind: 'call', key: `${name}[${argument.key}]`, letters: argument.letters, name, argument };
}

export function arbitrary(name: string, order: number, argument: Sym): Sym {
  const key = `?${name}:${order}[${argument.key}]`;
  return { kind: 'arbitrary', key, letters: argument.letters, name, order, argument };
}

export function integral(integrand: Sym, dummy: SymLetter, from: Sym, to: Sym): Sym {
  if (from.key === to.key || isZero(integrand)) return ZERO;
  const letters = lettersOf([integrand, from, to]).filter((name) => name !== dummy.key);
  return { kind: 'integral', key: `∫[${integrand.key};${from.key};${to.key}]`, letters, integrand, dummy, from, to };
}

export const isZero = ({ key }: Sym) => key === '0';
export const isOne = ({ key }: Sym) => key === '1';
export const has = ({ letters }: Sym, { key }: SymLetter) => letters.includes(key);

export function rationalOf(value: Sym): Rational | undefined {
  return value.kind === 'number' ? value.value : undefined;
}

export function integerOf(value: Sym): number | undefined {
  return value.kind === 'number' && value.value.d === 1n ? Number(value.key) : undefined;
}

export function termsOf(value: Sym): readonly Sym[] {
  return value.kind === 'sum' ? value.terms : isZero(value) ? [] : [value];
}

export function coefficientOf(value: Sym): Rational {
  return value.kind === 'number' ? value.value : value.kind === 'product' ? value.coefficient : ONE.value;
}

/** Without the coefficient. */
export function factorsOf(value: Sym): readonly Sym[] {
  return value.kind === 'product' ? value.factors : value.kind === 'number' ? [] : [value];
}

export const baseOf = (value: Sym) => (value.kind === 'power' ? value.base : value);
export const exponentOf = (value: Sym) => (value.kind === 'power' ? value.exponent : ONE);

export function isCall<N extends FunctionName>(value: Sym, ...names: N[]): value is SymOf<'call'> & { name: N } {
  return value.kind === 'call' && names.includes(value.name as N);
}

export function partsOf(value: Sym): readonly Sym[] {
  switch (value.kind) {
    case 'sum':
      return value.terms;
    case 'product':
      return value.factors;
    case 'power':
      return [value.base, value.exponent];
    case 'call':
    case 'arbitrary':
      return [value.argument];
    case 'integral':
      return [value.integrand, value.from, value.to];
    default:
      return NO_PARTS;
  }
}

/** These values and all inside them, each once, the outer ones first. */
export function within(...values: readonly Sym[]): Sym[] {
  const found = new Map<string, Sym>();
  for (const value of values) found.set(value.key, value);
  for (const value of found.values()) for (const part of partsOf(value)) found.set(part.key, part);
  return [...found.values()];
}

export function contains(value: Sym, test: (part: Sym) => boolean): boolean {
  return test(value) || partsOf(value).some((part) => contains(part, test));
}

export const holdsIntegral = ({ key }: Sym) => key.includes('∫');

/** A root that has no real value at a negative number. */
export function isEvenRoot(value: Sym): value is SymOf<'power'> & { exponent: SymOf<'number'> } {
  return value.kind === 'power' && (rationalOf(value.exponent)?.d ?? 1n) % 2n === 0n;
}
