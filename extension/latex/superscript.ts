import { isDigit, solid, textOf, type Token } from './token';
import type { Node, Notation } from './tree';

const ROMAN = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x'];

/** The order that a superscript gives its base as written, if it marks a derivative and not a power. */
export function derivativeMark(
  script: readonly Token[],
  base: Node,
): { order: string; notation: Notation } | undefined {
  if (script.length === 1 && isDigit(script[0])) return undefined;
  const text = textOf(solid(script)).replace(/[{}]/g, '').replaceAll('\\prime', "'");
  const primes = /^\(?('+)\)?$/.exec(text)?.[1]?.length.toString() ?? /^(\d+)['/]$/.exec(text)?.[1];
  if (primes) return { order: primes, notation: 'prime' };
  if (base.kind !== 'letter' || base.letter.name === 'e') return undefined;
  const bracketed = /^\((.+)\)$/.exec(text)?.[1];
  const numeral = bracketed ?? text;
  const roman = ROMAN.indexOf(numeral.toLowerCase()) + 1;
  const surelyRoman =
    numeral.length > 1 ? numeral !== 'ix' : /^v$/i.test(numeral) && (!!bracketed || base.letter.name === 'y');
  if (roman > 0 && surelyRoman) return { order: String(roman), notation: 'prime' };
  return bracketed && /^(\d+|[nkm]([-+]\d)?)$/.test(bracketed) ? { order: bracketed, notation: 'order' } : undefined;
}
