/** Windows-1252 differs from Latin-1 at 0x80 to 0x9F only. Some Node releases' TextDecoder confuses the two. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const SAMPLE_BYTES = 8192;

/** The byte order, if the text is UTF-16. With no BOM, ASCII characters show it: their zero bytes fall on one side. */
function utf16Order(bytes: Uint8Array): 'little' | 'big' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'little';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'big';
  const length = Math.min(bytes.length, SAMPLE_BYTES);
  let little = 0;
  let big = 0;
  for (let i = 0; i + 1 < length; i += 2) {
    if (bytes[i + 1] === 0) little++;
    if (bytes[i] === 0) big++;
  }
  const most = Math.max(little, big);
  if (most * 40 < length || most <= 3 * Math.min(little, big)) return undefined;
  return little > big ? 'little' : 'big';
}

function fromCodeUnits(units: Uint16Array): string {
  let text = '';
  for (let i = 0; i < units.length; i += 4096) text += String.fromCharCode(...units.subarray(i, i + 4096));
  return text;
}

function decodeUtf16(bytes: Uint8Array, order: 'little' | 'big'): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const units = new Uint16Array(bytes.length >> 1).map((_, i) => view.getUint16(2 * i, order === 'little'));
  return fromCodeUnits(units[0] === 0xfeff ? units.subarray(1) : units);
}

function decodeWindows1252(bytes: Uint8Array): string {
  return fromCodeUnits(
    Uint16Array.from(bytes, (byte) => (byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte)),
  );
}

const hasUtf8Bom = (bytes: Uint8Array) => bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;

/** A file's text, without its BOM. Line ends are left as they are. */
export function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return decodeUtf16(bytes, order);
  try {
    return new TextDecoder('utf-8', { fatal: !hasUtf8Bom(bytes) }).decode(bytes);
  } catch {
    return decodeWindows1252(bytes);
  }
}

/** How `decode` reads a file. UTF-16 goes by its byte order. */
export function encodingOf(bytes: Uint8Array): {
  encoding: 'utf-8' | 'windows-1252' | 'little' | 'big';
  hasBom: boolean;
} {
  const order = utf16Order(bytes);
  if (order) return { encoding: order, hasBom: bytes[0] === 0xff || bytes[0] === 0xfe };
  const isWhole = new TextEncoder().encode(decode(bytes)).length === bytes.length;
  const hasBom = hasUtf8Bom(bytes);
  return { encoding: hasBom || isWhole ? 'utf-8' : 'windows-1252', hasBom };
}

/** Whether the file starts with a null character, or with more control characters than any text has. */
export function isBinary(bytes: Uint8Array): boolean {
  const sample = decode(bytes.subarray(0, SAMPLE_BYTES));
  let controls = 0;
  for (const character of sample) {
    if (character < ' ' && !'\t\n\v\f\r\x1a\x1b'.includes(character)) controls++;
  }
  return sample.includes('\0') || controls * 20 > sample.length;
}
