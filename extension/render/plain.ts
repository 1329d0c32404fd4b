// Our own LaTeX as plain text, for messages that no one typesets.
import { GREEK } from '../latex/vocabulary';

const SIGNS: ReadonlyMap<string, string> = new Map([
  ...[...GREEK].map(([character, name]) => [name, character] as const),
  ...Object.entries({ cdot: '·', int: '∫', circ: '°', le: '≤', ge: '≥', ell: 'ℓ', hbar: 'ℏ', ',': ' ' }),
]);

const ACCENTS: Readonly<Record<string, string>> = {
  dot: '\u0307',
  ddot: '\u0308',
  hat: '\u0302',
  tilde: '\u0303',
  bar: '\u0304',
};
const UNSEEN = /^(?:left|right|math[a-z]+|textrm)$/;
const FUNCTION = /^(?:(?:arc)?(?:sin|cos|tan|cot|sec|csc)h?|ln|log|lg|exp)$/;
const SCRIPTS = { '^': '⁰¹²³⁴⁵⁶⁷⁸⁹', _: '₀₁₂₃₄₅₆₇₈₉' };
const PIECE = /\\[A-Za-z]+ ?|\\.|[^]/g;

/** In brackets, unless it is one number, or one letter with its scripts. */
function enclosed(text: string): string {
  return /^(?:[\d.]+|\p{L}[\p{No}\p{M}]*)$/u.test(text) ? text : `(${text})`;
}

export function toPlain(latex: string): string {
  const pieces: string[] = latex.match(PIECE) ?? [];
  let position = 0;
  const ends = () => /^(?:[-+=,)\]} ]|\\right.*|)$/.test(pieces[position] ?? '');

  function command(name: string): string {
    if (name === 'frac') {
      const isArgument = FUNCTION.test((pieces[position - 2] ?? '').slice(1).trim()) || pieces[position - 3] === '^';
      const quotient = `${enclosed(next())}/${enclosed(next())}`;
      return ends() && !isArgument ? quotient : `(${quotient})`;
    }
    if (name === 'sqrt' && pieces[position] !== '[') return `√${enclosed(next())}`;
    if (name === 'sqrt') {
      const degree = pieces.slice(position + 1, (position = pieces.indexOf(']', position) + 1) - 1).join('');
      return `${enclosed(next())}^(1/${degree})${ends() ? '' : ' '}`;
    }
    if (ACCENTS[name]) return next() + ACCENTS[name];
    if (FUNCTION.test(name)) return ` ${name}${/^(?:[(^|]|\\left|\\frac)/.test(pieces[position] ?? '') ? '' : ' '}`;
    return SIGNS.get(name) ?? (UNSEEN.test(name) ? '' : name);
  }

  function next(): string {
    const piece = pieces[position++] ?? '';
    if (piece.startsWith('\\')) return command(piece.slice(1).trim());
    if (piece === '^' || piece === '_') {
      const script = next();
      if (/^\d+$/.test(script)) return script.replace(/\d/g, (digit) => SCRIPTS[piece].charAt(Number(digit)));
      const bare = piece === '_' ? /^\p{L}+$/u.test(script) : script.length === 1;
      return script === '°'
        ? script
        : piece + (bare ? script : `(${script})`) + (ends() || pieces[position] === '(' ? '' : ' ');
    }
    if (piece !== '{') return piece;
    let group = '';
    while (position < pieces.length && pieces[position] !== '}') group += next();
    position++;
    return group.trim();
  }

  let text = '';
  while (position < pieces.length) text += next();
  return text
    .replace(/(?<=^|[-+([ ]|ln\|) +/g, (gap, at: number) => (/ [-+]$/.test(text.slice(0, at)) ? ' ' : ''))
    .trim();
}
