// An expression as a function of doubles, for work that evaluates it many thousand times. What is rare goes to the evaluator.
import { REAL } from './arithmetic';
import type { Elementary } from './elementary';
import { Evaluator } from './evaluator';
import { allParts, call, derivative, negative, product, sum, THE_VARIABLE, type Expression } from './expression';

/** `state` holds the values of the functions and of their derivatives. */
export type Compiled = (x: number, state: Float64Array) => number;

export interface Bindings {
  readonly constants: ReadonlyMap<string, number>;
  /** For each function, where in the state its value lies, and then each derivative. */
  readonly places: ReadonlyMap<string, readonly number[]>;
}

const NATIVE: Partial<Record<Elementary, (value: number) => number>> = {
  exp: Math.exp,
  ln: Math.log,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  arcsin: Math.asin,
  arccos: Math.acos,
  arctan: Math.atan,
  abs: Math.abs,
  sgn: Math.sign,
};

const NO_STATE = new Float64Array();
/** A part that is met more often is left to the evaluator, which works it out once: (D + 1)²⁰y holds y a million times. */
const MOST_PARTS = 2000;

function byEvaluator(expression: Expression, { constants, places }: Bindings): Compiled {
  return (x, state) =>
    new Evaluator(REAL, x, (name) => {
      let factorial = 1;
      return (
        places.get(name)?.map((place, k) => (state[place] ?? NaN) / (factorial *= k || 1)) ?? [
          constants.get(name) ?? NaN,
        ]
      );
    }).value(expression);
}

function raised(base: Compiled, exponent: number, degree: number): Compiled {
  if (degree === 1 && exponent === 2)
    return (x, state) => {
      const value = base(x, state);
      return value * value;
    };
  if (degree % 2 === 0 || degree === 1) return (x, state) => base(x, state) ** (exponent / degree);
  return (x, state) => {
    const value = base(x, state);
    return Math.sign(value) ** exponent * Math.abs(value) ** (exponent / degree);
  };
}

export function compile(root: Expression, bindings: Bindings): Compiled {
  const { places } = bindings;
  const varies = (expression: Expression) =>
    allParts([expression]).some(
      (part) => part.kind === 'variable' || (part.kind === 'symbol' && places.has(part.name)),
    );
  let count = 0;

  const placed = (name: string, order: number): Compiled => {
    const place = places.get(name)?.[order];
    return place === undefined ? () => 0 : (_, state) => state[place] as number;
  };

  function differentiated(expression: Extract<Expression, { kind: 'derivative' }>): Compiled {
    const { operand, order } = expression;
    const of = (part: Expression) => derivative(part, order);
    if (operand.kind === 'symbol') return placed(operand.name, order);
    if (operand.kind === 'derivative') return inner(derivative(operand.operand, operand.order + order));
    if (operand.kind === 'negative') return inner(negative(of(operand.operand)));
    if (operand.kind === 'sum') return inner(sum(operand.parts.map(of)));
    const [varying, other] = operand.kind === 'product' ? operand.parts.filter(varies) : [];
    return operand.kind === 'product' && !other
      ? inner(product(operand.parts.map((part) => (part === varying ? of(part) : part))))
      : byEvaluator(expression, bindings);
  }

  function inner(expression: Expression): Compiled {
    if (++count > MOST_PARTS) return () => NaN;
    if (!varies(expression)) {
      const value = byEvaluator(expression, bindings)(0, NO_STATE);
      return () => value;
    }
    switch (expression.kind) {
      case 'variable':
        return (x) => x;
      case 'symbol':
        return placed(expression.name, 0);
      case 'sum':
        return expression.parts.map(inner).reduce((a, b) => (x, state) => a(x, state) + b(x, state));
      case 'product':
        return expression.parts.map(inner).reduce((a, b) => (x, state) => a(x, state) * b(x, state));
      case 'negative': {
        const operand = inner(expression.operand);
        return (x, state) => -operand(x, state);
      }
      case 'quotient': {
        const [top, bottom] = [inner(expression.top), inner(expression.bottom)];
        return (x, state) => top(x, state) / bottom(x, state);
      }
      case 'radical':
        return raised(inner(expression.base), expression.exponent, expression.degree);
      case 'power': {
        const [base, exponent] = [inner(expression.base), inner(expression.exponent)];
        return (x, state) => base(x, state) ** exponent(x, state);
      }
      case 'call': {
        const [operand, applied] = [inner(expression.operand), call(expression.name, THE_VARIABLE)];
        const f = NATIVE[expression.name] ?? ((value: number) => byEvaluator(applied, bindings)(value, NO_STATE));
        return (x, state) => f(operand(x, state));
      }
      case 'choice': {
        const [test, above, below] = [inner(expression.test), inner(expression.above), inner(expression.below)];
        return (x, state) => (test(x, state) > 0 ? above : below)(x, state);
      }
      case 'derivative':
        return differentiated(expression);
      default:
        return byEvaluator(expression, bindings);
    }
  }

  const compiled = inner(root);
  return count > MOST_PARTS ? byEvaluator(root, bindings) : compiled;
}

/** The value of an expression in constants alone. */
export function constantValue(expression: Expression, constants: Bindings['constants']): number {
  return byEvaluator(expression, { constants, places: new Map() })(NaN, NO_STATE);
}
