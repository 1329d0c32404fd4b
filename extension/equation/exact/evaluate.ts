// Evaluates a resolved tree to a linear form. The node at which that fails is the place of the refusal.
import { arbitraryAtom } from '../../algebra/numbers/atom';
import { exp } from '../../algebra/numbers/elementary';
import { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import { Factored } from '../../algebra/polynomials/factored';
import { Func } from '../../algebra/functions/func';
import { enforce } from '../../algebra/obstacle';
import { Scalar } from '../../algebra/numbers/scalar';
import { X } from '../../algebra/functions/variable';
import { refuse } from '../../latex/refusal';
import { cover, type Span } from '../../latex/span';
import { letterOf, lettersIn, someLetter, unwrap, type Letter, type Node, type NodeOf } from '../../latex/tree';
import { Form } from './form';
import { callFunction, power } from './functions';
import { locate } from '../guard';
import { Operator, type Divide } from './operator';
import { joinPieces, stepOrImpulse, subscriptTree } from './pieces';
import { isD, mentions, spell, type Scope } from '../scope';

export type Value = Form | Operator;

const MINUS = Form.constant(Scalar.MINUS_ONE);

function nonlinear(node: Node, scope: Scope, how: string, span = node.span): never {
  const unknown = lettersIn(node).find((letter) => scope.unknowns.has(letter.name));
  const name = unknown ? spell(unknown) : 'the unknown';
  const isDerivative = node.kind === 'power' && unwrap(node.base).kind === 'derivative';
  return refuse('nonlinear', `Not linear: ${isDerivative ? `a derivative of ${name}` : name} ${how}.`, span);
}

function numberValue(digits: string): Scalar {
  enforce('digits', digits.length);
  const point = digits.indexOf('.');
  if (point < 0) return Scalar.of(BigInt(digits));
  return Scalar.of(BigInt(digits.replace('.', '')), 10n ** BigInt(digits.length - point - 1));
}

function arbitrary({ name }: Letter, order: number, argument: Scalar): Func {
  return Func.from({ rest: Scalar.atom(arbitraryAtom(name, order, argument.quotient)) });
}

function letter({ letter: item }: NodeOf<'letter'>, scope: Scope): Value {
  const { name } = item;
  if (scope.unknowns.has(name))
    return Form.from([{ unknown: name, order: 0, coefficient: Func.ONE }], Func.ZERO, Factored.ONE);
  if (name === scope.variable.name) return Form.of(Func.of(ExpPolynomial.X));
  if (scope.operatorD && isD(item)) return Operator.D;
  if (scope.functions.has(name)) return Form.of(arbitrary(item, 0, X));
  const special = name === 'e' ? exp(Scalar.ONE) : name === 'pi' ? Scalar.PI : name === 'i' ? Scalar.I : undefined;
  return Form.constant(scope.values.get(name) ?? special ?? Scalar.parameter(name));
}

function asOperator(value: Value, span: Span): Operator {
  if (value instanceof Operator) return value;
  return Operator.multiplying(value.known ?? refuse('syntax', 'An operator here has nothing to act on.', span));
}

function divider(scope: Scope, span: Span): Divide {
  return ({ top, bottom }, operand) => {
    const closed = Operator.of(top).apply(operand, divider(scope, span)).known?.onlyClosed;
    if (closed && scope.invert) return Form.of(Func.of(scope.invert(bottom, closed)));
    return refuse(
      'unsupported',
      'An inverse operator is applied only to polynomials, exponentials, sines and cosines.',
      span,
    );
  };
}

function sum(node: NodeOf<'sum'>, scope: Scope): Value {
  const values = node.terms.map(({ negative, node: term }) => {
    const value = evaluate(term, scope);
    return !negative ? value : value instanceof Form ? value.neg() : asOperator(MINUS, term.span).mul(value);
  });
  if (values.every((value) => value instanceof Form)) return values.reduce((a, b) => a.add(b));
  return values.map((value) => asOperator(value, node.span)).reduce((a, b) => a.add(b));
}

/** An operator acts on everything to its right. */
function multiply(factors: readonly { value: Value; span: Span }[], node: Node, scope: Scope): Value {
  const [first, second] = factors;
  if (!first || !second) return first?.value ?? Form.of(Func.ONE);
  if (second.value instanceof Operator && (first.value instanceof Operator || first.value.constant)) {
    const value = asOperator(first.value, first.span).mul(asOperator(second.value, second.span));
    return multiply([{ value, span: cover(first.span, second.span) }, ...factors.slice(2)], node, scope);
  }
  const [left, right] = [first.value, multiply(factors.slice(1), node, scope)];
  if (right instanceof Operator) return asOperator(left, first.span).mul(right);
  if (left instanceof Operator) {
    // In (Dω + 1)y the constant is a coefficient, so it stays part of the operator.
    const coefficient = right.constant && left.ratio && !left.isInverse;
    return coefficient ? left.mul(asOperator(right, node.span)) : left.apply(right, divider(scope, node.span));
  }
  if (left.known) return right.times(left.known);
  return right.known ? left.times(right.known) : nonlinear(node, scope, 'is multiplied by itself or by a derivative');
}

function known(node: Node, scope: Scope, whole: Node, how: string): Func {
  return evaluateForm(node, scope).known ?? nonlinear(whole, scope, how);
}

function raise(node: NodeOf<'power'>, scope: Scope): Value {
  const exponent = known(node.exponent, scope, node, 'is in an exponent');
  const name = letterOf(node.base)?.name;
  if (name === 'e' && !scope.unknowns.has(name) && !scope.values.has(name))
    return Form.of(callFunction('exp', exponent, node.span));
  const base = evaluate(node.base, scope);
  const whole = exponent.constant?.integer;
  if (base instanceof Operator) {
    const raised = whole === undefined ? undefined : base.pow(whole);
    return (
      raised ??
      refuse('unsupported', 'An operator can be raised only to a whole number that is written out.', node.span)
    );
  }
  if (base.known) return Form.of(power(base.known, exponent, node.span));
  return whole === 1 ? base : nonlinear(node, scope, whole === 2 ? 'is squared' : 'is raised to a power');
}

function fraction(node: NodeOf<'fraction'>, scope: Scope): Value {
  const [top, bottom] = [evaluate(node.top, scope), evaluate(node.bottom, scope)];
  const reciprocal =
    bottom instanceof Operator
      ? (bottom.pow(-1) ??
        refuse('variable-coefficient', 'Only operators with constant coefficients are inverted.', node.span))
      : Form.of(power(bottom.known ?? nonlinear(node, scope, 'is in a denominator'), MINUS.rest, node.span));
  const pair = [reciprocal, top].map((value) => ({ value, span: node.span }));
  // A constant over an operator is still an operator; a function over it is its operand.
  const operand = top instanceof Form && !top.constant;
  return multiply(operand || reciprocal instanceof Form ? pair : pair.reverse(), node, scope);
}

function call(node: NodeOf<'call'>, scope: Scope): Value {
  const inner = unwrap(node.argument);
  const ofSize = /^(ln|log)$/.test(node.name) && inner.kind === 'call' && inner.name === 'abs' && !inner.power;
  const argument = known(ofSize ? inner.argument : node.argument, scope, node, `is inside ${node.name}`);
  const exponent = node.power && known(node.power, scope, node, 'is in an exponent');
  if (exponent?.constant?.integer === -1) return Form.of(callFunction(`arc${node.name}`, argument, node.span));
  const value = callFunction(ofSize ? 'logabs' : node.name, argument, node.span);
  return Form.of(exponent ? power(value, exponent, node.span) : value);
}

export function checkDerivative({ variable, order, span }: NodeOf<'derivative'>, scope: Scope): void {
  if (variable && variable.name !== scope.variable.name) {
    refuse(
      'partial',
      `There are derivatives by both ${spell(scope.variable)} and ${spell(variable)}. Only one variable is allowed.`,
      span,
    );
  }
  enforce('order', order);
}

/** The f of f′, if it is no unknown. It is then a function of unknown form. */
export function differentiatedFunction({ operand, variable }: NodeOf<'derivative'>, scope: Scope): Letter | undefined {
  const named = letterOf(operand);
  return named && !scope.unknowns.has(named.name) && named.name !== variable?.name ? named : undefined;
}

function derivative(node: NodeOf<'derivative'>, scope: Scope): Value {
  checkDerivative(node, scope);
  if (!node.operand) return Operator.D.pow(node.order) ?? Operator.ONE;
  const given = differentiatedFunction(node, scope);
  return given ? Form.of(arbitrary(given, node.order, X)) : evaluateForm(node.operand, scope).derivative(node.order);
}

function atPoint(node: NodeOf<'at'>, scope: Scope): Value {
  const form = evaluateForm(node.operand, scope);
  const at =
    evaluateForm(node.point, scope).constant ??
    refuse('unsupported', 'A value can be taken only at a fixed point.', node.span);
  const after = node.point.kind === 'call' && node.point.name === 'after';
  const value = (part: Func) => Func.constant(part.at(at, after));
  return Form.from(
    form.terms.map(({ unknown, order, coefficient }) => ({
      unknown,
      order,
      at,
      after,
      coefficient: value(coefficient),
    })),
    value(form.rest),
  );
}

/** A step, an impulse, or a function of unknown form. */
function applied(node: NodeOf<'apply'>, scope: Scope): Func {
  const { letter: name, order, span } = node;
  if (mentions(node.argument, scope.unknowns)) nonlinear(node, scope, `is inside ${spell(name)}`);
  if (someLetter(node.argument, isD))
    refuse('unsupported', `The operator ${spell(name)}(D) must be written out.`, span);
  const argument = known(node.argument, scope, node, 'is an argument');
  const point = subscriptTree(name);
  const kind = scope.unprovenSteps?.has(name.name) ? undefined : stepOrImpulse(name);
  if (!kind) return arbitrary(name, order, argument.flat);
  // With these letters a subscript 0 marks the one that switches at 0, which may then be shifted.
  const unshifted = /^(delta|[HU]cal)_0$/.test(name.name);
  if (point && !unshifted && (name.latex.includes(',') || !argument.equals(Func.of(ExpPolynomial.X)))) {
    refuse(
      'ambiguous',
      `It is not clear where ${spell(name)} switches. Write ${name.stem}(${spell(scope.variable)} − a), with any factor apart.`,
      span,
    );
  }
  const shifted = point ? argument.sub(known(point, scope, node, 'is a subscript')) : argument;
  return callFunction(kind === 'step' ? 'Heaviside' : 'DiracDelta', shifted, span).derivative(order);
}

function dispatch(node: Node, scope: Scope): Value {
  switch (node.kind) {
    case 'number':
      return Form.constant(numberValue(node.digits));
    case 'letter':
      return letter(node, scope);
    case 'sum':
      return sum(node, scope);
    case 'product':
      return multiply(
        node.factors.map(({ node: item }) => ({ value: evaluate(item, scope), span: item.span })),
        node,
        scope,
      );
    case 'fraction':
      return fraction(node, scope);
    case 'power':
      return raise(node, scope);
    case 'root': {
      const degree = node.degree
        ? known(node.degree, scope, node, 'is in an exponent')
        : Form.constant(Scalar.of(2)).rest;
      return Form.of(
        power(known(node.radicand, scope, node, 'is under a root'), power(degree, MINUS.rest, node.span), node.span),
      );
    }
    case 'group':
      return node.items.length === 1
        ? evaluate(node.items[0], scope)
        : refuse('syntax', 'A list cannot stand in an equation.', node.span);
    case 'call':
      return call(node, scope);
    case 'derivative':
      return derivative(node, scope);
    case 'apply':
      return Form.of(applied(node, scope));
    case 'matrix':
      return refuse(
        'system',
        'A system in matrix form needs a square matrix that is written out, times the vector of unknowns.',
        node.span,
      );
    case 'cases':
      return Form.of(joinPieces(node, scope.variable, (part) => known(part, scope, node, 'is inside the cases')));
    case 'at':
      return atPoint(node, scope);
  }
}

export function evaluate(node: Node, scope: Scope): Value {
  return locate(node.span, () => dispatch(node, scope));
}

/** Evaluates where a function is needed. An operator that is left over acts on 1. */
export function evaluateForm(node: Node, scope: Scope): Form {
  const value = evaluate(node, scope);
  return value instanceof Form
    ? value
    : locate(node.span, () => value.apply(Form.of(Func.ONE), divider(scope, node.span)));
}
