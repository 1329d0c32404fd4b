import type { Atom, Monomial } from './atom';

/** Lexicographic order: positive when `a` comes first in a multinomial. */
export function compareMonomials(a: Monomial, b: Monomial): number {
  for (let k = 0; ; k++) {
    const left = a[k];
    const right = b[k];
    if (!left || !right) return a.length - b.length;
    if (left[0].key !== right[0].key) return left[0].key < right[0].key ? 1 : -1;
    if (left[1] !== right[1]) return left[1] - right[1];
  }
}

function combine(a: Monomial, b: Monomial, power: (left: number, right: number) => number): Monomial {
  const result: (readonly [Atom, number])[] = [];
  for (let i = 0, j = 0; ;) {
    const left = a[i];
    const right = b[j];
    const atom = !left || (right && right[0].key < left[0].key) ? right?.[0] : left[0];
    if (!atom) return result;
    const inLeft = left?.[0].key === atom.key ? (i++, left[1]) : 0;
    const inRight = right?.[0].key === atom.key ? (j++, right[1]) : 0;
    const total = power(inLeft, inRight);
    if (total !== 0) result.push([atom, total]);
  }
}

export function multiplyMonomials(a: Monomial, b: Monomial): Monomial {
  return a.length === 0 ? b : b.length === 0 ? a : combine(a, b, (left, right) => left + right);
}

export function divideMonomials(a: Monomial, b: Monomial): Monomial | undefined {
  if (b.length === 0) return a;
  return b.every((part) => powerIn(a, part[0]) >= part[1]) ? combine(a, b, (left, right) => left - right) : undefined;
}

export function commonMonomial(a: Monomial, b: Monomial): Monomial {
  return combine(a, b, Math.min);
}

export function powerIn(monomial: Monomial, atom: Atom): number {
  for (const part of monomial) if (part[0].key === atom.key) return part[1];
  return 0;
}

export function without(monomial: Monomial, atom: Atom): Monomial {
  return monomial.filter(([other]) => other.key !== atom.key);
}
