import { refuse } from './refusal';
import { cover } from './span';
import { isDigit, textOf, type Stream } from './token';
import type { NodeOf } from './tree';

export function startsNumber(stream: Stream): boolean {
  return isDigit(stream.peek()) || (stream.peek()?.text === '.' && isDigit(stream.peek(1)));
}

function ahead(stream: Stream): string {
  return textOf(stream.tokens.slice(stream.position, stream.position + 8));
}

function takeDigits(stream: Stream): string {
  let digits = '';
  for (;;) {
    while (isDigit(stream.raw)) digits += stream.step()?.text;
    if (digits === '' || stream.raw?.text !== ' ' || !/^ \d{3}(?!\d)/.test(ahead(stream))) return digits;
    stream.step();
  }
}

/** Digits, grouped by spaces or not, with a decimal point or comma. */
export function takeNumber(stream: Stream, commas: boolean): NodeOf<'number'> {
  const first = stream.next() ?? { start: 0, end: 0 };
  const start = --stream.position;
  let digits = takeDigits(stream) || '0';
  const mark = /[.{,]/.test(stream.raw?.text ?? '') ? /^(?:\.|\{,\}|,)(?=\d)/.exec(ahead(stream))?.[0] : undefined;
  const span = () => cover(first, stream.last ?? first);
  if (!mark && stream.position === start)
    refuse('ambiguous', 'This dot could be a decimal point or a product. Close the gap, or write \\cdot.', first);
  // In (1,2,3) the commas part a list.
  const isListed = () =>
    /^,\d+,-?\d/.test(ahead(stream)) || /\d,-?$/.test(textOf(stream.tokens.slice(Math.max(0, start - 3), start)));
  if (mark && (mark !== ',' || (commas && !isListed()))) {
    stream.position += stream.raw?.text === '{' ? 3 : 1;
    const decimals = takeDigits(stream);
    if (mark !== '.' && /^[1-9]\d{0,2},\d{3}$/.test(`${digits},${decimals}`)) {
      refuse(
        'ambiguous',
        `${digits},${decimals} could be ${digits}.${decimals} or ${digits}${decimals}. Write one of those.`,
        span(),
      );
    }
    digits += `.${decimals}`;
  }
  const [scientific, exponent] = (/^[eE]/.test(stream.raw?.text ?? '') && /^[eE]([-+]?\d+)/.exec(ahead(stream))) || [];
  if (scientific && !/^e\+/.test(scientific)) {
    refuse(
      'ambiguous',
      `${digits}${scientific} could be ${digits}·10^{${exponent}} or hold the letter e. Write the power out.`,
      span(),
    );
  }
  return { kind: 'number', digits, span: span() };
}
