// Recognises the two halves of dⁿy/dxⁿ, however the d is set.
import { takeLetter } from './letter';
import { refuse } from './refusal';
import type { Span } from './span';
import { solid, Stream, textOf, type Token } from './token';
import type { Letter } from './tree';

export interface Differential {
  readonly variable: Letter;
  readonly order: string;
}

function takeOrder(stream: Stream): string | undefined {
  return stream.accept('^') ? textOf(solid(stream.argument())).replace(/[(){}]/g, '') || undefined : undefined;
}

/** Takes `d` or `d^n` off the stream, and gives the order as written. */
export function takeNumeratorMark(stream: Stream): string | undefined {
  if (stream.accept('d')) return takeOrder(stream) ?? '1';
  const position = stream.position;
  const inner = new Stream(stream.between('{', '}') ?? []);
  const order = inner.peek() && takeNumeratorMark(inner);
  if (order && !inner.peek()) return takeOrder(stream) ?? order;
  stream.position = position;
  return undefined;
}

/** Takes `dx`, `dx^2`, `{dx}^2`, `(dx)^2` or `d{x^2}` off the stream, or leaves the stream as it was. */
export function takeDifferential(stream: Stream): Differential | undefined {
  const position = stream.position;
  const early = takeNumeratorMark(stream);
  const variable = early === undefined ? undefined : takeLetter(stream);
  if (early !== undefined && variable) return { variable, order: takeOrder(stream) ?? early };
  const inner = stream.between('{', '}') ?? stream.between('(', ')');
  const mark = stream.tokens.slice(position).find((item) => item.text === 'd');
  const found = inner && mark && wholeDifferential(early === undefined ? inner : [mark, ...inner]);
  if (found) return { ...found, order: takeOrder(stream) ?? found.order };
  stream.position = position;
  return undefined;
}

export function wholeDifferential(tokens: readonly Token[]): Differential | undefined {
  const stream = new Stream(tokens);
  const found = takeDifferential(stream);
  return stream.peek() ? undefined : found;
}

export function orderOf(written: string, span: Span): number {
  if (/^\d+$/.test(written)) return Number(written);
  return refuse('unsupported', `The order of a derivative must be a number, not ${written}.`, span);
}

export function commonOrder(above: string, below: string, span: Span): number {
  if (above !== below)
    refuse('syntax', `The derivative has order ${above} above the line and ${below} below it.`, span);
  return orderOf(above, span);
}
