// The one numerical evaluator: an expression's value and derivatives at a point, in any arithmetic.
import { tick } from '../budget';
import { factorial, range } from '../numbers/integer';
import type { Arithmetic } from './arithmetic';
import { ELEMENTARY } from './elementary';
import type { Expression } from './expression';
import { Taylor, type Series } from './taylor';

/** A symbol's series at the evaluator's point, to at least `length` coefficients unless the rest are zero. */
export type Symbols<T> = (name: string, length: number, evaluator: Evaluator<T>) => Series<T>;

/** What may stand in an expression many times over: (D + 1)²⁰y holds y a million times. */
type Shared = Extract<Expression, { kind: 'sum' | 'call' | 'radical' | 'power' }>;

export class Evaluator<T> {
  /** The longest series so far of each. */
  readonly #known = new Map<Expression, { readonly length: number; readonly series: Series<T> }>();

  constructor(
    readonly numbers: Arithmetic<T>,
    readonly point: T,
    private readonly symbols: Symbols<T>,
    /** From which side a step at the point itself is seen. */
    private readonly side = 1,
  ) {}

  value(expression: Expression): T {
    return this.series(expression, 1)[0] ?? this.numbers.zero;
  }

  /** The value, and each derivative up to an order. */
  derivatives(expression: Expression, order: number): T[] {
    const { numbers } = this;
    const series = this.series(expression, order + 1);
    return range(order + 1).map((k) => numbers.mul(series[k] ?? numbers.zero, numbers.of(String(factorial(k)))));
  }

  series(expression: Expression, length: number): Series<T> {
    return this.expand(expression, new Taylor(this.numbers, length));
  }

  private expand(expression: Expression, taylor: Taylor<T>): Series<T> {
    const { numbers } = this;
    tick(taylor.length);
    switch (expression.kind) {
      case 'number':
        return [numbers.of(expression.digits)];
      case 'pi':
      case 'i':
        return [numbers[expression.kind]];
      case 'variable':
        return taylor.length > 1 ? [this.point, numbers.one] : [this.point];
      case 'symbol':
        return cutTo(this.symbols(expression.name, taylor.length, this), taylor.length);
      case 'product':
        return expression.parts.map((part) => this.expand(part, taylor)).reduce((a, b) => taylor.mul(a, b));
      case 'arbitrary':
        return this.expand(expression.value, taylor);
      case 'negative':
        return taylor.neg(this.expand(expression.operand, taylor));
      case 'quotient':
        return taylor.div(this.expand(expression.top, taylor), this.expand(expression.bottom, taylor));
      case 'derivative': {
        const series = this.series(expression.operand, taylor.length + expression.order);
        return range(expression.order).reduce((higher) => taylor.derivative(higher), series);
      }
      case 'choice': {
        const [test = numbers.zero, slope = numbers.zero] = this.series(expression.test, 2);
        const sign = numbers.sign(test) === 0 ? this.side * numbers.sign(slope) : numbers.sign(test);
        if (Number.isNaN(sign)) return taylor.constant(NaN);
        return this.expand(sign > 0 ? expression.above : expression.below, taylor);
      }
      case 'at': {
        const there = new Evaluator(numbers, this.value(expression.point), this.symbols, expression.before ? -1 : 1);
        return [there.value(expression.operand)];
      }
      default: {
        const known = this.#known.get(expression);
        if (known && known.length >= taylor.length) return cutTo(known.series, taylor.length);
        const series = this.compute(expression, taylor);
        this.#known.set(expression, { length: taylor.length, series });
        return series;
      }
    }
  }

  private compute(expression: Shared, taylor: Taylor<T>): Series<T> {
    if (expression.kind === 'sum')
      return expression.parts.map((part) => this.expand(part, taylor)).reduce((a, b) => taylor.add(a, b));
    if (expression.kind === 'call') return ELEMENTARY[expression.name](this.expand(expression.operand, taylor), taylor);
    const base = this.expand(expression.base, taylor);
    if (expression.kind === 'power')
      return taylor.exp(taylor.mul(this.expand(expression.exponent, taylor), taylor.log(base)));
    return taylor.pow(expression.degree === 1 ? base : taylor.root(base, expression.degree), expression.exponent);
  }
}

function cutTo<T>(series: Series<T>, length: number): Series<T> {
  return series.length > length ? series.slice(0, length) : series;
}
