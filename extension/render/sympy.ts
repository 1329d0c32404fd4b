import { concatMap } from '../algebra/collections';
import { words } from '../latex/vocabulary';
import { factorsOf, isNumber, type Expr } from './expr';

/** Names that `sympify` would take for something of its own, or that Python reserves. */
const TAKEN = new Set(words('C E I N O Q S beta gamma zeta lambda pi Lambda Gamma Chi Ci Si Li li re im ln oo PI'));

const FUNCTIONS: Readonly<Record<string, string>> = {
  ln: 'log',
  abs: 'Abs',
  arctan: 'atan',
  arcsin: 'asin',
  arccos: 'acos',
};

export function sympyName(name: string): string {
  return TAKEN.has(name) ? `Symbol('${name}')` : name;
}

function wrapped(expr: Expr, ...kinds: readonly Expr['kind'][]): string {
  return kinds.includes(expr.kind) ? `(${toSympy(expr)})` : toSympy(expr);
}

/** A product's fractions share one line: x**3*exp(2*x)/14. */
function quotient(parts: readonly Expr[]): string {
  const join = (list: readonly Expr[]) => list.map((part) => wrapped(part, 'sum', 'fraction')).join('*') || '1';
  if (!parts.some((part) => part.kind === 'fraction' || isNumber(part, '1'))) return join(parts);
  const top = concatMap(parts, (part) => (part.kind === 'fraction' ? factorsOf(part.top) : [part])).filter(
    (part) => !isNumber(part, '1'),
  );
  const bottom = concatMap(parts, (part) => (part.kind === 'fraction' ? factorsOf(part.bottom) : []));
  return bottom.length === 0 ? join(top) : `${join(top)}/${bottom.length > 1 ? `(${join(bottom)})` : join(bottom)}`;
}

/** Text that `sympy.sympify` reads. */
export function toSympy(expr: Expr): string {
  switch (expr.kind) {
    case 'number':
      return expr.digits;
    case 'symbol':
      return expr.text;
    case 'sum':
      return expr.terms
        .map(
          ({ negative, expr: term }, index) =>
            (index > 0 ? (negative ? ' - ' : ' + ') : negative ? '-' : '') + wrapped(term, 'sum'),
        )
        .join('');
    case 'product':
    case 'fraction':
      return quotient(factorsOf(expr));
    case 'power':
      return [expr.base, expr.exponent]
        .map((part) => wrapped(part, 'sum', 'product', 'fraction', 'power', 'root'))
        .join('**');
    case 'root':
      return expr.degree === 2 ? `sqrt(${toSympy(expr.radicand)})` : `(${toSympy(expr.radicand)})**(1/${expr.degree})`;
    case 'exp':
      return `exp(${toSympy(expr.argument)})`;
    case 'call':
      return `${FUNCTIONS[expr.name] ?? expr.name}(${toSympy(expr.argument)})${expr.power ? `**${wrapped(expr.power, 'sum', 'fraction')}` : ''}`;
    case 'group':
      return `(${toSympy(expr.inner)})`;
  }
}
