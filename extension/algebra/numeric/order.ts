// On which derivatives of a function an expression depends.
import { range } from '../numbers/integer';
import { COMPLEX } from './arithmetic';
import { genericValue } from './evaluation';
import { Evaluator } from './evaluator';
import { partsOf, type Expression } from './expression';

const POINT = 0.6180339887;
const TOLERANCE = 1e-9;

/** The highest derivative of a symbol that is written, or −1 if the symbol is not there. */
export function writtenOrder(expression: Expression, name: string, known = new Map<Expression, number>()): number {
  if (expression.kind === 'symbol') return expression.name === name ? 0 : -1;
  let order = known.get(expression);
  if (order !== undefined) return order;
  order = partsOf(expression).reduce((most, part) => Math.max(most, writtenOrder(part, name, known)), -1);
  if (order >= 0 && expression.kind === 'derivative') order += expression.order;
  known.set(expression, order);
  return order;
}

/** The highest derivative that does not cancel, found by moving each in turn at a generic point. −1 if none counts. */
export function orderIn(expression: Expression, name: string): number {
  const highest = writtenOrder(expression, name);
  const valueWith = (moved: number) => {
    const series = range(highest + 1).map((k) => COMPLEX.of(genericValue(`${name} ${k}`) + Number(k === moved)));
    const symbols = (other: string) => (other === name ? series : [COMPLEX.of(genericValue(other))]);
    return new Evaluator(COMPLEX, COMPLEX.of(POINT), symbols).value(expression);
  };
  const value = valueWith(-1);
  const counts = (k: number) =>
    !(COMPLEX.size(COMPLEX.sub(valueWith(k), value)) <= TOLERANCE * (1 + COMPLEX.size(value)));
  return range(highest + 1).findLast(counts) ?? -1;
}
