// The (a), (b), (c) of running text, which open items only where they count up.
import type { Landmark } from '../document/model';

const ROMAN = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x'];

export type Counting = 'a' | 'i' | '1';

/** A label's place in a way of counting, from 1. It is 0 for a label of another kind. */
export function ordinalOf(label: string, counting: Counting): number {
  if (counting === '1') return Number(label) || 0;
  if (counting === 'i') return ROMAN.indexOf(label) + 1;
  return /^[a-z]$/.test(label) ? label.charCodeAt(0) - 96 : 0;
}

export function countingOf(label: string): Counting {
  return /\d/.test(label) ? '1' : label === 'i' || label.length > 1 ? 'i' : 'a';
}

/** Whether no word stands before it on its line, as one does before a reference to a part or an equation. */
export function standsApart(text: string, { start }: Landmark): boolean {
  return !/[\p{L}~][ ~]?$/u.test(text.slice(Math.max(0, start - 24), start).replace(/\\[a-zA-Z]+[ ~]?$/, ''));
}

export function labelOf(ordinal: number, counting: Counting): string | undefined {
  if (counting === 'a') return ordinal <= 26 ? String.fromCharCode(96 + ordinal) : undefined;
  return counting === 'i' ? ROMAN[ordinal - 1] : String(ordinal);
}
