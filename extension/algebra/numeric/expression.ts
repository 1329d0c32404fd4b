// The tree that is evaluated numerically. Formulas as typed and the solver's exact functions both become one.
import { concatMap } from '../collections';
import { gcd } from '../numbers/integer';
import type { Elementary } from './elementary';

export type Expression =
  /** Decimal digits, which each arithmetic reads to its own precision. */
  | { readonly kind: 'number'; readonly digits: string }
  | { readonly kind: 'pi' | 'i' | 'variable' }
  /** A constant or a function of the variable, whose value is given at evaluation. */
  | { readonly kind: 'symbol'; readonly name: string }
  | { readonly kind: 'sum'; readonly parts: readonly Expression[] }
  | { readonly kind: 'product'; readonly parts: readonly Expression[] }
  | { readonly kind: 'negative'; readonly operand: Expression }
  | { readonly kind: 'quotient'; readonly top: Expression; readonly bottom: Expression }
  /** To the power exponent/degree, with both whole. An odd root of a negative number is real. */
  | { readonly kind: 'radical'; readonly base: Expression; readonly exponent: number; readonly degree: number }
  | { readonly kind: 'power'; readonly base: Expression; readonly exponent: Expression }
  | { readonly kind: 'call'; readonly name: Elementary; readonly operand: Expression }
  /** A derivative of a function of unknown form, and the `value` that stands in for it. */
  | {
      readonly kind: 'arbitrary';
      readonly name: string;
      readonly order: number;
      readonly argument: Expression;
      readonly value: Expression;
    }
  | { readonly kind: 'derivative'; readonly operand: Expression; readonly order: number }
  /** `above` where the test is positive, and else `below`. Only the one that is taken needs a value. */
  | { readonly kind: 'choice'; readonly test: Expression; readonly above: Expression; readonly below: Expression }
  /** The operand's value where the variable is `point`. At a step it is the value just after, unless `before` is set. */
  | { readonly kind: 'at'; readonly operand: Expression; readonly point: Expression; readonly before?: boolean };

export const number = (value: number | bigint | string): Expression => ({ kind: 'number', digits: String(value) });
export const symbol = (name: string): Expression => ({ kind: 'symbol', name });
export const negative = (operand: Expression): Expression => ({ kind: 'negative', operand });
export const quotient = (top: Expression, bottom: Expression): Expression => ({ kind: 'quotient', top, bottom });
export const call = (name: Elementary, operand: Expression): Expression => ({ kind: 'call', name, operand });

export const [ZERO, ONE] = [number(0), number(1)];
export const THE_VARIABLE: Expression = { kind: 'variable' };

export function sum(parts: readonly Expression[]): Expression {
  return parts.length > 1 ? { kind: 'sum', parts } : (parts[0] ?? ZERO);
}

export function product(parts: readonly Expression[]): Expression {
  return parts.length > 1 ? { kind: 'product', parts } : (parts[0] ?? ONE);
}

export const difference = (a: Expression, b: Expression) => sum([a, negative(b)]);

export function derivative(operand: Expression, order = 1): Expression {
  return order === 0 ? operand : { kind: 'derivative', operand, order };
}

export function radical(base: Expression, exponent: number, degree = 1): Expression {
  return exponent === degree ? base : { kind: 'radical', base, exponent, degree };
}

export function choice(test: Expression, above: Expression, below: Expression): Expression {
  return { kind: 'choice', test, above, below };
}

/** The value of a whole number, or of a ratio of two, that is written out. */
function ratioOf(expression: Expression): [top: number, bottom: number] | undefined {
  if (expression.kind === 'number') return /^\d{1,6}$/.test(expression.digits) ? [+expression.digits, 1] : undefined;
  if (expression.kind === 'negative') {
    const ratio = ratioOf(expression.operand);
    return ratio && [-ratio[0], ratio[1]];
  }
  if (expression.kind !== 'quotient') return undefined;
  const [top, bottom] = [ratioOf(expression.top), ratioOf(expression.bottom)];
  return top && bottom?.[0] ? [top[0] * bottom[1] * Math.sign(bottom[0]), top[1] * Math.abs(bottom[0])] : undefined;
}

export function power(base: Expression, exponent: Expression): Expression {
  const ratio = ratioOf(exponent);
  if (!ratio) return { kind: 'power', base, exponent };
  const common = Number(gcd(BigInt(ratio[0]), BigInt(ratio[1])));
  return radical(base, ratio[0] / common, ratio[1] / common);
}

/**
 * A derivative of one smooth function that stands in for an arbitrary one: a multiple of e^{u/3}. The multiple is the symbol
 * `name()`, so each name has its own.
 */
export function standIn(name: string, order: number, argument: Expression): Expression {
  const value = product([symbol(`${name}()`), radical(number(3), -order), call('exp', quotient(argument, number(3)))]);
  return { kind: 'arbitrary', name, order, argument, value };
}

export function partsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'sum':
    case 'product':
      return expression.parts;
    case 'negative':
    case 'call':
    case 'derivative':
      return [expression.operand];
    case 'quotient':
      return [expression.top, expression.bottom];
    case 'radical':
      return [expression.base];
    case 'arbitrary':
      return [expression.value];
    case 'power':
      return [expression.base, expression.exponent];
    case 'choice':
      return [expression.test, expression.above, expression.below];
    case 'at':
      return [expression.operand, expression.point];
    default:
      return [];
  }
}

/** These expressions and all inside them, each once. */
export function allParts(expressions: readonly Expression[]): Expression[] {
  const found = new Set(expressions);
  for (const expression of found) for (const part of partsOf(expression)) found.add(part);
  return [...found];
}

export function symbolsIn(expressions: readonly Expression[]): string[] {
  return [...new Set(concatMap(allParts(expressions), (part) => (part.kind === 'symbol' ? [part.name] : [])))];
}

/** The expression with others put in for some symbols. */
export function substituted(root: Expression, values: ReadonlyMap<string, Expression>): Expression {
  return withLeaves(root, (leaf) => (leaf.kind === 'symbol' && values.get(leaf.name)) || leaf);
}

/** The expression with each symbol and number changed. */
export function withLeaves(root: Expression, change: (leaf: Expression) => Expression): Expression {
  const known = new Map<Expression, Expression>();
  const inner = (expression: Expression): Expression => {
    if (expression.kind === 'symbol' || expression.kind === 'number') return change(expression);
    const isPart = (field: unknown): field is Expression => typeof field === 'object';
    const fields = () =>
      Object.entries(expression).map(([key, field]: [string, unknown]) => [
        key,
        Array.isArray(field) ? field.map(inner) : isPart(field) ? inner(field) : field,
      ]);
    const result = known.get(expression) ?? (Object.fromEntries(fields()) as Expression);
    known.set(expression, result);
    return result;
  };
  return inner(root);
}
