import { token, type Token } from '../token';
import { GREEK } from '../vocabulary';

/** Characters that stand for a piece of LaTeX. */
const UNICODE: ReadonlyMap<string, string> = new Map([
  ...[...GREEK].map(([character, name]) => [character, `\\${name}`] as const),
  ...Object.entries({
    '−–—‐‑': '-',
    '′’‘´ʹʼ': "'",
    '″”“"': "''",
    '‴': "'''",
    '⁗': "''''",
    '·⋅∙•': '\\cdot',
    '×': '\\times',
    '∗': '*',
    '÷∕⁄': '/',
    '√': '\\sqrt',
    '∂': '\\partial',
    '∇': '\\nabla',
    '∞': '\\infty',
    '≤⩽': '\\le',
    '≥⩾': '\\ge',
    '≠': '\\ne',
    '≈': '\\approx',
    '≡': '\\equiv',
    '∈': '\\in',
    '∀': '\\forall',
    '±': '\\pm',
    '⇒⟹⇔⟺→': '\\implies',
    '、': ',',
    '。': ';',
    '…⋯': '\\dots',
    ℏ: '\\hbar',
    ℓ: '\\ell',
    '°': '^\\circ',
    '\u3000\u2003': '\\quad',
    '\u200b\u200c\u200d\u2060\u2061\u2062\ufeff\u00ad': '',
  }).flatMap(([characters, latex]) => [...characters].map((character) => [character, latex] as const)),
]);

const ACCENTS: Readonly<Record<string, string>> = { '\u0307': '\\dot', '\u0308': '\\ddot', '\u20db': '\\dddot' };

/** The groups are a comment, a space, a superscript and a subscript. */
const LEXEME =
  /(%[^\r\n]*)|([^\S\u3000\u2003\ufeff]+)|([⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿⁱˣᵗ]+)|([₀-₉ₚₕₙ]+)|\\(?:[A-Za-z]+|[^])|[^]\p{M}*/uy;

function inLatex(character: string): string | undefined {
  const known = UNICODE.get(character);
  if (known !== undefined) return known;
  const [base = '', mark = ''] = character.normalize('NFD');
  if (ACCENTS[mark] && !'äöüë'.includes(character)) return `${ACCENTS[mark]}{${base}}`;
  const plain = character.normalize('NFKC');
  return plain === character ? undefined : plain.replace(/^(\d)⁄(\d+)$/, '\\frac{$1}{$2}');
}

/** Whether an ASCII character stands for itself, as most do, with no accent after it. */
function isSimple(text: string, index: number): boolean {
  const character = text.charAt(index);
  return character > '%' && character <= '~' && character !== '\\' && text.charAt(index + 1) <= '~';
}

/** Splits a formula into characters and commands. `offset` is where the text starts in its document. */
export function tokenize(text: string, offset: number): Token[] {
  const tokens: Token[] = [];
  for (let index = 0; index < text.length;) {
    const start = offset + index;
    if (isSimple(text, index)) {
      tokens.push({ kind: 'plain', text: text.charAt(index++), start, end: start + 1 });
      continue;
    }
    LEXEME.lastIndex = index;
    const [lexeme = text.charAt(index), comment, space, above, below] = LEXEME.exec(text) ?? [];
    const span = { start, end: start + lexeme.length };
    index += lexeme.length;
    if (comment) continue;
    if (space) tokens.push(token('space', ' ', span));
    else if (lexeme.startsWith('\\')) tokens.push(token('plain', lexeme.replace(/\s/, ' '), span));
    else {
      const script = (above ?? below) && `${above ? '^' : '_'}{${lexeme.normalize('NFKC')}}`;
      const latex = script ?? (/^[ -~]$/.test(lexeme) && lexeme !== '"' ? undefined : inLatex(lexeme));
      if (latex === undefined) tokens.push(token('plain', lexeme, span));
      else tokens.push(...tokenize(latex, 0).map((item) => ({ ...item, ...span })));
    }
  }
  return tokens;
}
