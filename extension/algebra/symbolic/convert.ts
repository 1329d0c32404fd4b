// To and from the trees of the numerical evaluator, which are also how typed formulas and exact scalars get here.
import { isElementary, type Elementary } from '../numeric/elementary';
import * as tree from '../numeric/expression';
import type { Expression } from '../numeric/expression';
import { enforce, Obstacle } from '../obstacle';
import { abs, add, div, exp, inverse, mul, neg, pow, scale, sqrt, square, sub } from './arithmetic';
import { arccos, arcsin, arctan, cos, cosh, ln, sin, sinh, tan } from './functions';
import { arbitrary, E, HALF, num, ONE, PI, type Sym } from './sym';

const tanh = (u: Sym) => div(sinh(u), cosh(u));
const arctanh = (u: Sym) => scale(sub(ln(add(ONE, u)), ln(sub(ONE, u))), HALF.value);

const CALLS: Partial<Record<Elementary, (u: Sym) => Sym>> = {
  exp,
  ln,
  lg: (u) => div(ln(u), ln(num(10))),
  abs,
  sin,
  cos,
  tan,
  cot: (u) => div(cos(u), sin(u)),
  sec: (u) => inverse(cos(u)),
  csc: (u) => inverse(sin(u)),
  sinh,
  cosh,
  tanh,
  coth: (u) => inverse(tanh(u)),
  sech: (u) => inverse(cosh(u)),
  csch: (u) => inverse(sinh(u)),
  arcsin,
  arccos,
  arctan,
  arccot: (u) => sub(scale(PI, HALF.value), arctan(u)),
  arcsec: (u) => arccos(inverse(u)),
  arccsc: (u) => arcsin(inverse(u)),
  arcsinh: (u) => ln(add(u, sqrt(add(square(u), ONE)))),
  arccosh: (u) => ln(add(u, sqrt(sub(square(u), ONE)))),
  arctanh,
};

/** What the leaves and the derivatives of a tree mean. */
export interface Meanings {
  readonly variable: Sym;
  symbol(name: string): Sym;
  derivative(value: Sym): Sym;
}

function unsupported(what: string): never {
  throw new Obstacle('unsupported', `Heaviside cannot compute with ${what} here.`);
}

export function fromExpression(root: Expression, meanings: Meanings): Sym {
  const known = new Map<Expression, Sym>();
  const inner = (expression: Expression): Sym => {
    const value = known.get(expression) ?? convert(expression);
    known.set(expression, value);
    return value;
  };
  const convert = (expression: Expression): Sym => {
    switch (expression.kind) {
      case 'number': {
        const [whole = '', decimals = ''] = expression.digits.split('.');
        return num(BigInt(whole + decimals), 10n ** BigInt(decimals.length));
      }
      case 'pi':
        return PI;
      case 'variable':
        return meanings.variable;
      case 'symbol':
        return meanings.symbol(expression.name);
      case 'sum':
        return add(...expression.parts.map(inner));
      case 'product':
        return mul(...expression.parts.map(inner));
      case 'negative':
        return neg(inner(expression.operand));
      case 'quotient':
        return div(inner(expression.top), inner(expression.bottom));
      case 'radical':
        enforce('degree', Math.max(Math.abs(expression.exponent), expression.degree));
        return pow(inner(expression.base), num(expression.exponent, expression.degree));
      case 'power':
        return pow(inner(expression.base), inner(expression.exponent));
      case 'call':
        return CALLS[expression.name]?.(inner(expression.operand)) ?? unsupported(expression.name);
      case 'arbitrary':
        return arbitrary(expression.name, expression.order, inner(expression.argument));
      case 'derivative':
        return Array.from({ length: expression.order }).reduce<Sym>(
          (value) => meanings.derivative(value),
          inner(expression.operand),
        );
      default:
        return unsupported({ i: 'complex numbers', choice: 'steps', at: 'a value at a point' }[expression.kind]);
    }
  };
  return inner(root);
}

/** A letter becomes a symbol. So do an integral, erf and a function of unknown form, under their keys, since an identity holds for any value of those. */
export function toExpression(value: Sym): Expression {
  switch (value.kind) {
    case 'number':
      return tree.quotient(tree.number(value.value.s * value.value.n), tree.number(value.value.d));
    case 'constant':
      return value === E ? tree.call('exp', tree.ONE) : { kind: 'pi' };
    case 'sum':
      return tree.sum(value.terms.map(toExpression));
    case 'product':
      return tree.product(
        [num(value.coefficient.s * value.coefficient.n, value.coefficient.d), ...value.factors].map(toExpression),
      );
    case 'power': {
      const { base, exponent } = value;
      if (base === E) return tree.call('exp', toExpression(exponent));
      if (exponent.kind !== 'number') return tree.power(toExpression(base), toExpression(exponent));
      return tree.radical(toExpression(base), Number(exponent.value.s * exponent.value.n), Number(exponent.value.d));
    }
    default:
      return value.kind === 'call' && isElementary(value.name)
        ? tree.call(value.name, toExpression(value.argument))
        : tree.symbol(value.key);
  }
}
