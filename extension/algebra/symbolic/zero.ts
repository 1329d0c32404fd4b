// Whether an expression is zero for all values of its letters. Doubles may say no; only exact or 60-digit work says yes.
import { ifAffordable } from '../budget';
import { range } from '../numbers/integer';
import { Evaluator } from '../numeric/evaluator';
import { Precise, PRECISE } from '../numeric/precise';
import { approximate, generic, isNegligible, magnitude, type Point } from './approximate';
import { ifDefined, sub } from './arithmetic';
import { toExpression } from './convert';
import { cancelsToZero, together } from './fractions';
import { substitute } from './rewrite';
import { has, isZero, num, within, type Sym, type SymLetter } from './sym';
import { inExponentials, onCommonAngles } from './waves';

const SIZES = [0.37, 0.81, 1.43, 0.19, 2.6, 0.58, 4.7, 1.12, 9.3];
const SAMPLES = 48;

/** The k-th of a fixed series of values for one letter, which goes its own way for each `place`. The first few are positive. */
export function sampleValue(k: number, place: number): number {
  const size = (SIZES[(k * (place + 1) + 2 * place + Math.floor(k / 9) * place) % 9] ?? 1) * (1 + k / 211 + place / 37);
  return (k >> (place + 1)) % 2 === 1 ? -size : size;
}

/** The letters that have no sign. */
export function freeLetters(...values: readonly Sym[]): SymLetter[] {
  const isUsed = (part: SymLetter) => values.some((value) => has(value, part));
  return within(...values).filter((part): part is SymLetter => part.kind === 'letter' && !part.sign && isUsed(part));
}

export function samplePoint(letters: readonly SymLetter[], k: number): Record<string, number> {
  const point: Record<string, number> = {};
  letters.forEach(({ key }, place) => (point[key] = sampleValue(k, place)));
  return point;
}

/** Points at which it has a real value. */
export function* realPoints(value: Sym): Generator<Point> {
  const letters = freeLetters(value);
  for (const k of range(letters.length > 0 ? SAMPLES : 1)) {
    const point = samplePoint(letters, k);
    if (Number.isFinite(approximate(value, point))) yield point;
  }
}

const MOST_WORK = 60_000;

/** By algebra alone, and so for either sign of each root. */
export function cancels(value: Sym): boolean {
  if (isZero(value)) return true;
  const work = () =>
    /sin|cos/.test(value.key)
      ? cancelsToZero(value, 'sines') || cancelsToZero(onCommonAngles(inExponentials(value)), 'sines')
      : cancelsToZero(value);
  return !!ifAffordable(MOST_WORK, () => ifDefined(work));
}

/** To 35 digits, at one point. */
export function isZeroAt(value: Sym, point: Point): boolean {
  const parts = new Map(within(value).map((part) => [part.key, part]));
  const symbols = (name: string) => {
    const part = parts.get(name);
    return [PRECISE.of(part ? approximate(part, point) : generic(name))];
  };
  const { size } = new Evaluator(PRECISE, Precise.ZERO, symbols).value(toExpression(value));
  return size.lte(1e-35 * magnitude(value, point));
}

const SCREENINGS = 8;

/** A point at which it is zero in doubles, if it is so at each of the first few where it has a value. */
export function screened(value: Sym, count = SCREENINGS): Point | undefined {
  let first: Point | undefined;
  for (const point of realPoints(value)) {
    if (!isNegligible(value, point)) return undefined;
    first ??= point;
    if (--count === 0) break;
  }
  return first;
}

export function vanishes(value: Sym): boolean {
  if (value.kind !== 'sum' && value.kind !== 'product') return isZero(value);
  if (!screened(value, 1)) return false;
  if (cancels(value)) return true;
  const point = screened(value);
  return !!point && isZeroAt(value, point);
}

const PLAIN_VALUES = [0, 1, 2, -1, 0.5, 3].map((value) => num(2 * value, 2));

/** Whether its value stays the same when only this letter changes, as far as doubles tell. */
function seemsFreeOf(value: Sym, x: SymLetter): boolean {
  for (const point of realPoints(value)) {
    const moved = approximate(value, { ...point, [x.key]: (point[x.key] ?? 1) * 1.07 });
    if (Number.isFinite(moved)) return Math.abs(moved - approximate(value, point)) <= 1e-9 * magnitude(value, point);
  }
  return false;
}

/** The same value without the letter, if it does not depend on it. */
export function without(value: Sym, x: SymLetter): Sym | undefined {
  if (!has(value, x)) return value;
  if (!seemsFreeOf(value, x)) return undefined;
  const cancelled = ifDefined(() => together(value));
  if (!cancelled || !has(cancelled, x)) return cancelled;
  for (const plain of PLAIN_VALUES) {
    const there = ifDefined(() => together(substitute(cancelled, x, plain)));
    if (there && vanishes(sub(value, there))) return there;
  }
  return undefined;
}
