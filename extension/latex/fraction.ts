// A fraction, which may be a derivative.
import { type Differential, wholeDifferential, commonOrder, takeNumeratorMark } from './leibniz';
import type { Span } from './span';
import { type Token, solid, Stream, textOf } from './token';
import type { Node } from './tree';

/** The parser hands itself in, to read the parts. */
export type Parse = (tokens: readonly Token[], around: Span) => Node;

export function leibniz(operand: readonly Token[], above: string, below: Differential, span: Span, parse: Parse): Node {
  const order = commonOrder(above, below.order, span);
  const inner = solid(operand).some(({ text }) => text !== '{' && text !== '}') ? parse(operand, span) : undefined;
  return { kind: 'derivative', operand: inner, order, notation: 'leibniz', variable: below.variable, span };
}

export function fraction(top: readonly Token[], bottom: readonly Token[], span: Span, parse: Parse): Node {
  const below = wholeDifferential(bottom);
  const stream = new Stream(top);
  const braced = stream.between('{', '}');
  if (braced && !stream.peek()) return fraction(braced, bottom, span, parse);
  stream.position = 0;
  for (let start = 0; below && stream.peek(); stream.argument(), start = stream.position) {
    const above = takeNumeratorMark(stream);
    if (above === undefined) continue;
    const node = leibniz(stream.rest(), above, below, span, parse);
    const before = solid(top.slice(0, start));
    if (before.length === 0) return node;
    // A coefficient may stand above the line, as in \frac{L\,di}{dt}.
    const signed = /^[-+]$/.test(textOf(before)) ? [...before, { ...span, kind: 'plain' as const, text: '1' }] : before;
    return {
      kind: 'product',
      factors: [parse(signed, span), node].map((part) => ({ node: part, joint: 'dot' })),
      span,
    };
  }
  return { kind: 'fraction', top: parse(top, span), bottom: parse(bottom, span), slash: false, span };
}
