import { decode, encodingOf } from './decode';

function toUtf16(text: string, isLittle: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), isLittle);
  return new Uint8Array(view.buffer);
}

function toWindows1252(text: string): Uint8Array {
  const high = decode(Uint8Array.from({ length: 128 }, (_, k) => 128 + k));
  return Uint8Array.from(text, (character) => {
    const [code, index] = [character.charCodeAt(0), high.indexOf(character)];
    return code < 128 ? code : index < 0 ? '?'.charCodeAt(0) : 128 + index;
  });
}

/** A text in the encoding of the file that it was read from, with that file's BOM. */
export function encodeLike(original: Uint8Array, text: string): Uint8Array {
  const { encoding, hasBom } = encodingOf(original);
  const marked = hasBom ? `\ufeff${text}` : text;
  if (encoding === 'utf-8') return new TextEncoder().encode(marked);
  return encoding === 'windows-1252' ? toWindows1252(text) : toUtf16(marked, encoding === 'little');
}
