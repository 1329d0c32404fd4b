// What is to be printed, laid out already. LaTeX and SymPy text are two spellings of it.

import { concatMap } from '../algebra/collections';

export type Expr =
  | { readonly kind: 'number'; readonly digits: string }
  | { readonly kind: 'symbol'; readonly latex: string; readonly text: string }
  | { readonly kind: 'sum'; readonly terms: readonly Signed[] }
  | { readonly kind: 'product'; readonly factors: readonly Expr[] }
  | { readonly kind: 'fraction'; readonly top: Expr; readonly bottom: Expr }
  | { readonly kind: 'power'; readonly base: Expr; readonly exponent: Expr }
  | { readonly kind: 'root'; readonly radicand: Expr; readonly degree: number }
  | { readonly kind: 'exp'; readonly argument: Expr }
  | { readonly kind: 'call'; readonly name: string; readonly argument: Expr; readonly power?: Expr }
  /** Brackets that are printed even where they are not needed. */
  | { readonly kind: 'group'; readonly inner: Expr };

export interface Signed {
  readonly negative: boolean;
  readonly expr: Expr;
}

export function number(value: bigint | number | string): Expr {
  return { kind: 'number', digits: String(value) };
}

export function symbol(latex: string, text = latex): Expr {
  return { kind: 'symbol', latex, text };
}

export const ZERO = number(0);
export const ONE = number(1);

export function isNumber(expr: Expr, digits: string): boolean {
  return expr.kind === 'number' && expr.digits === digits;
}

export function termsOf(expr: Expr): readonly Signed[] {
  return expr.kind === 'sum' ? expr.terms : isNumber(expr, '0') ? [] : [{ negative: false, expr }];
}

export function factorsOf(expr: Expr): readonly Expr[] {
  return expr.kind === 'product' ? expr.factors : [expr];
}

export function sumOf(terms: readonly Signed[]): Expr {
  const [first] = terms;
  return !first ? ZERO : terms.length === 1 && !first.negative ? first.expr : { kind: 'sum', terms };
}

export function plus(parts: readonly Expr[]): Expr {
  const only = parts.length === 1 && parts[0];
  return only && only.kind !== 'sum' ? only : sumOf(concatMap(parts, termsOf));
}

export function negated(expr: Expr, negative = true): Expr {
  return negative ? sumOf(termsOf(expr).map((term) => ({ negative: !term.negative, expr: term.expr }))) : expr;
}

/** Takes the sign off a single term. */
export function signed(expr: Expr): Signed {
  const only = expr.kind === 'sum' && expr.terms.length === 1 && expr.terms[0];
  return only || { negative: false, expr };
}

/** A product of factors that commute: the sign comes first, exponentials join, and functions come last. */
export function times(parts: readonly Expr[]): Expr {
  const factors: Expr[] = [];
  const calls: Expr[] = [];
  let negative = false;
  let exponent: Expr | undefined;
  for (const part of parts) {
    if (part === ONE) continue;
    const piece = signed(part);
    negative = negative !== piece.negative;
    for (const factor of factorsOf(piece.expr)) {
      if (isNumber(factor, '0')) return ZERO;
      if (factor.kind === 'exp') {
        if (exponent)
          factors.splice(
            factors.findIndex(({ kind }) => kind === 'exp'),
            1,
          );
        exponent = exponent ? plus([factor.argument, exponent]) : factor.argument;
        factors.push({ kind: 'exp', argument: exponent });
      } else if (!isNumber(factor, '1'))
        ((factor.kind === 'power' ? factor.base : factor).kind === 'call' ? calls : factors).push(factor);
    }
  }
  for (const last of calls) factors.push(last);
  return negated(factors.length > 1 ? { kind: 'product', factors } : (factors[0] ?? ONE), negative);
}

export function over(top: Expr, bottom: Expr): Expr {
  const [above, below] = [signed(top), signed(bottom)];
  const value: Expr = isNumber(below.expr, '1')
    ? above.expr
    : { kind: 'fraction', top: above.expr, bottom: below.expr };
  return negated(value, above.negative !== below.negative);
}

export function raised(base: Expr, exponent: number): Expr {
  if (exponent === 0 || exponent === 1) return exponent === 0 ? ONE : base;
  if (base.kind === 'call' && !base.power && base.name !== 'ln') return { ...base, power: number(exponent) };
  return { kind: 'power', base, exponent: number(exponent) };
}

export function call(name: string, argument: Expr): Expr {
  return { kind: 'call', name, argument };
}

export function group(inner: Expr): Expr {
  return { kind: 'group', inner };
}
