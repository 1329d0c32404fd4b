// A resolved tree as an expression for the numerical evaluator. The unknowns and the parameters become its symbols.
import { range } from '../algebra/numbers/integer';
import { isElementary } from '../algebra/numeric/elementary';
import {
  call,
  choice,
  derivative,
  difference,
  negative,
  number,
  ONE,
  power,
  product,
  quotient,
  standIn,
  sum,
  symbol,
  THE_VARIABLE,
  ZERO,
  type Expression,
} from '../algebra/numeric/expression';
import { funcExpression, scalarExpression } from '../algebra/numeric/from-exact';
import { enforce } from '../algebra/obstacle';
import { refuse } from '../latex/refusal';
import { children, factorsOf, someLetter, type Node, type NodeOf } from '../latex/tree';
import type { Sides } from './equation';
import { checkDerivative, differentiatedFunction, evaluateForm } from './exact/evaluate';
import { stepOrImpulse } from './exact/pieces';
import { isD, varies, type Scope } from './scope';

/** A differential operator, which waits for what stands on its right. */
type Operator = (operand: Expression) => Expression;
type Value = Expression | Operator;

const CONSTANTS: Readonly<Record<string, Expression>> = { e: call('exp', ONE), pi: { kind: 'pi' }, i: { kind: 'i' } };

function asOperator(value: Value): Operator {
  return typeof value === 'function' ? value : (operand) => product([value, operand]);
}

const step = (argument: Expression) => choice(argument, ONE, ZERO);

function letterValue({ letter }: NodeOf<'letter'>, scope: Scope): Value {
  const { name } = letter;
  if (scope.unknowns.has(name)) return symbol(name);
  if (name === scope.variable.name) return THE_VARIABLE;
  if (scope.operatorD && isD(letter)) return (operand) => derivative(operand);
  if (scope.functions.has(name)) return standIn(name, 0, THE_VARIABLE);
  const given = scope.values.get(name);
  return given ? scalarExpression(given) : (CONSTANTS[name] ?? symbol(name));
}

function sumValue({ terms }: NodeOf<'sum'>, scope: Scope): Value {
  const values = terms.map(({ node }) => valueOf(node, scope));
  const signed = (parts: readonly Expression[]) =>
    sum(parts.map((part, k) => (terms[k]?.negative ? negative(part) : part)));
  if (values.every((value) => typeof value !== 'function')) return signed(values);
  return (operand) => signed(values.map((value) => asOperator(value)(operand)));
}

/** In (Dω + 1)y the constant is a coefficient, so it stays part of the operator. */
function productValue(node: NodeOf<'product'>, scope: Scope): Value {
  const values = children(node).map((factor) => valueOf(factor, scope));
  const last = values.findLastIndex((value) => typeof value === 'function');
  const operand = product(values.slice(last + 1) as Expression[]);
  if (last < 0) return operand;
  const operator: Operator = (right) =>
    values.slice(0, last + 1).reduceRight<Expression>((all, value) => asOperator(value)(all), right);
  const waits = children(node)
    .slice(last + 1)
    .every((factor) => !varies(factor, scope));
  return waits ? (right) => operator(product([operand, right])) : operator(operand);
}

function powerValue(node: NodeOf<'power'>, scope: Scope): Value {
  const [base, exponent] = [valueOf(node.base, scope), expressionOf(node.exponent, scope)];
  if (typeof base !== 'function') return base === CONSTANTS.e ? call('exp', exponent) : power(base, exponent);
  const times = exponent.kind === 'number' ? Number(exponent.digits) : NaN;
  if (!Number.isInteger(times))
    return refuse('unsupported', 'An operator can be raised only to a whole number that is written out.', node.span);
  enforce('order', times);
  return (operand) => range(times).reduce((all) => base(all), operand);
}

function callValue(node: NodeOf<'call'>, scope: Scope): Expression {
  const [argument, exponent] = [expressionOf(node.argument, scope), node.power && expressionOf(node.power, scope)];
  const inverted =
    exponent?.kind === 'negative' && exponent.operand.kind === 'number' && exponent.operand.digits === '1';
  const name = (inverted ? 'arc' : '') + (node.name === 'log' ? 'ln' : node.name);
  const raised = (value: Expression) => (exponent && !inverted ? power(value, exponent) : value);
  if (isElementary(name)) return raised(call(name, argument));
  if (name === 'Heaviside') return raised(step(argument));
  if (name === 'DiracDelta') return ZERO;
  if (name === 'before' || name === 'after') return argument;
  return exactly(node, scope);
}

function derivativeValue(node: NodeOf<'derivative'>, scope: Scope): Value {
  const { operand, order } = node;
  checkDerivative(node, scope);
  if (!operand) return (right) => derivative(right, order);
  const given = differentiatedFunction(node, scope);
  return given ? standIn(given.name, order, THE_VARIABLE) : derivative(expressionOf(operand, scope), order);
}

/** A step, an impulse, which is zero away from its point, or a function of unknown form. */
function appliedValue(node: NodeOf<'apply'>, scope: Scope): Expression {
  const { letter, order, argument } = node;
  const isArbitrary = scope.unprovenSteps?.has(letter.name) || !stepOrImpulse(letter);
  if (!isArbitrary && order === 0 && !letter.subscript && stepOrImpulse(letter) === 'step')
    return step(expressionOf(argument, scope));
  if (!isArbitrary || someLetter(argument, isD)) return exactly(node, scope);
  const parts = argument.kind === 'group' ? argument.items : [argument];
  return standIn(letter.name, order, sum(parts.map((part, k) => product([number(k + 1), expressionOf(part, scope)]))));
}

/** Steps, pieces, factorials and inverse operators are worked out exactly first. */
function exactly(node: Node, scope: Scope): Expression {
  const { known } = evaluateForm(node, scope);
  return funcExpression(known ?? refuse('unsupported', 'This cannot be evaluated with the unknown in it.', node.span));
}

function isInverse(node: Node, scope: Scope): boolean {
  const below =
    node.kind === 'fraction'
      ? node.bottom
      : node.kind === 'power' && node.exponent.kind === 'sum'
        ? node.base
        : undefined;
  return scope.operatorD && !!below && someLetter(below, isD);
}

function valueOf(node: Node, scope: Scope): Value {
  if (factorsOf(node).some((factor) => isInverse(factor.node, scope))) return exactly(node, scope);
  switch (node.kind) {
    case 'number':
      enforce('digits', node.digits.length);
      return node.symbol ? symbol(node.symbol) : number(node.digits);
    case 'letter':
      return letterValue(node, scope);
    case 'sum':
      return sumValue(node, scope);
    case 'product':
      return productValue(node, scope);
    case 'fraction': {
      const [top, bottom] = [valueOf(node.top, scope), expressionOf(node.bottom, scope)];
      return typeof top === 'function' ? (operand) => quotient(top(operand), bottom) : quotient(top, bottom);
    }
    case 'power':
      return powerValue(node, scope);
    case 'root':
      return power(
        expressionOf(node.radicand, scope),
        quotient(ONE, node.degree ? expressionOf(node.degree, scope) : number(2)),
      );
    case 'group':
      return node.items.length === 1 ? valueOf(node.items[0], scope) : exactly(node, scope);
    case 'call':
      return callValue(node, scope);
    case 'derivative':
      return derivativeValue(node, scope);
    case 'apply':
      return appliedValue(node, scope);
    case 'at':
      return {
        kind: 'at',
        operand: expressionOf(node.operand, scope),
        point: expressionOf(node.point, scope),
        before: node.point.kind === 'call' && node.point.name === 'before',
      };
    case 'matrix':
    case 'cases':
      return exactly(node, scope);
  }
}

/** An operator that is left over acts on 1. */
export function expressionOf(node: Node, scope: Scope): Expression {
  const value = valueOf(node, scope);
  return typeof value === 'function' ? value(ONE) : value;
}

/** The left side less the right. */
export function residualOf([left, right]: Sides, scope: Scope): Expression {
  return difference(expressionOf(left, scope), expressionOf(right, scope));
}
