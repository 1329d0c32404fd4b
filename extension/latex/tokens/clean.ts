// Takes the typography out of a formula: what is left is mathematics, marks of spacing, and prose.
import { environment } from './environment';
import { rewriteCommand } from '../packages';
import { takeOverlay } from '../packages/declare';
import { cover } from '../span';
import { isBlank, solid, splitAt, Stream, textOf, token, trim, type Token, type TokenKind } from '../token';
import { ABBREVIATION, commands, FUNCTION_NAMES, SIZES } from '../vocabulary';

const IGNORED =
  commands(`displaystyle textstyle scriptstyle scriptscriptstyle nonumber notag limits nolimits relax protect
  allowbreak nobreak displaybreak qed qedhere hline strut mathstrut xspace it sf tt mit normalsize small footnotesize large
  Large LARGE huge Huge boldmath pause centering / - ( )`);
/** They end a proof or approve a line. Inside an equation they stand for something that is left out. */
const END_MARKS = commands('square blacksquare checkmark');
const WITH_IGNORED_ARGUMENT =
  commands(`label tag color phantom hphantom vphantom vspace index footnote noalign ref eqref
  htmlId`);
const WRAPPERS = commands(`boxed Aboxed ensuremath mathit mathnormal mathsf mathbin mathrel mathord mathinner smash
  lefteqn shoveleft shoveright mathclap mathllap mathrlap answer highlight bbox tcboxmath tcbhighmath`);
/** Their first argument is a colour or a style. */
const WRAPPERS_OF_SECOND = commands('textcolor mathcolor colorbox class cssId style');
const BRACES = commands('underbrace overbrace underbracket overbracket');
const TEXTS = commands(`text textrm textnormal textup textit textbf textsf texttt emph mbox hbox fbox intertext
  shortintertext`);
const UPRIGHTS = commands('mathrm mathup symup operatorname');

const SPACINGS: ReadonlyMap<string, TokenKind> = new Map([
  ...[...commands(', ! thinspace negthinspace')].map((text) => [text, 'space'] as const),
  ...[...commands('; : > enspace enskip medspace thickspace space'), '\\ ', '~', '&'].map(
    (text) => [text, 'wide'] as const,
  ),
  ...[...commands('quad qquad hfill')].map((text) => [text, 'gap'] as const),
  ...[...commands('cr newline')].map((text) => [text, 'row'] as const),
]);

type Rule = (command: Token, stream: Stream, before: Token[]) => Token[];

/** `\text{d}`, `\mathrm{e}`, `\operatorname{sh}`: upright mathematics, not prose. */
function upright(content: readonly Token[]): Token[] {
  const cleaned = clean(content);
  const name = textOf(trim(cleaned));
  const [first, last] = [cleaned[0], cleaned.at(-1)];
  if (!first || !last || !/^[A-Za-z]{2,}$/.test(name) || /^d[a-z]$/.test(name)) {
    return cleaned.map((item) => ({ ...item, upright: true }));
  }
  return [{ ...token('word', name, cover(first, last)), maybeProse: cleaned.some(isBlank) }];
}

function text(command: Token, stream: Stream, before: readonly Token[]): Token[] {
  const content = stream.argument();
  const span = cover(command, stream.last ?? command);
  const raw = textOf(content);
  const inScript = /^[_^]\{?\(?$/.test(textOf(solid(before.slice(-3))).replace(/^.*(?=[_^])/, ''));
  const apart =
    raw !== raw.trim() || /^(gap|row|wide)$/.test(before.findLast((item) => item.kind !== 'space')?.kind ?? 'gap');
  if (/^\s*$/.test(raw)) return [token('wide', ' ', span)];
  if (inScript) return [token('word', raw.trim(), span)];
  if (/^\s*[deD]\s*$/.test(raw) && !(raw.includes('e') && /^ .* $/.test(raw))) return upright(trim(content));
  if (FUNCTION_NAMES.has(raw.trim()) || ABBREVIATION.test(raw.trim())) return [token('word', raw.trim(), span)];
  if (/^[ij]$/.test(raw)) return upright(content);
  if (/^[A-Za-z]+$/.test(raw) && !apart) return [{ ...token('word', raw, span), maybeProse: true }];
  const pieces = splitAt(content, (item) => ['$', '\\(', '\\)'].includes(item.text));
  return pieces.flatMap((piece, index) => (index % 2 === 1 ? clean(piece) : [token('prose', textOf(piece), span)]));
}

const RULES: readonly (readonly [Iterable<string>, Rule])[] = [
  [IGNORED, () => []],
  [
    END_MARKS,
    (command, stream) =>
      /^(?:[.,]|\\(?:\\|end|q?quad|text|label|tag))?$/.test(stream.peek()?.text ?? '') ? [] : [command],
  ],
  [SIZES, (_, stream) => (stream.accept('.'), [])],
  [
    WITH_IGNORED_ARGUMENT,
    (_, stream) => (stream.accept('*'), takeOverlay(stream), stream.optional(), stream.argument(), []),
  ],
  [WRAPPERS, (_, stream) => (stream.optional(), [])],
  [
    WRAPPERS_OF_SECOND,
    (_, stream) => {
      takeOverlay(stream);
      stream.optional();
      stream.argument();
      return clean(stream.argument()).filter((item) => item.text !== '$');
    },
  ],
  [
    BRACES,
    (_, stream) => {
      const content = clean(stream.argument());
      if (
        stream.accept('_', '^') &&
        solid(stream.argument()).some(({ text }) => TEXTS.has(text)) &&
        stream.last?.text !== '}'
      ) {
        stream.argument();
      }
      return content;
    },
  ],
  [
    commands('underline uline uuline'),
    (command, stream) => {
      const { position } = stream;
      // Under one letter the line makes a vector, and under an equation it marks a result.
      const marksResult = command.text !== '\\underline' || stream.argument().some(({ text }) => text === '=');
      stream.position = position;
      return marksResult ? [] : [command];
    },
  ],
  [['\\mathop'], (_, stream) => clean(stream.argument())],
  [TEXTS, text],
  [UPRIGHTS, (_, stream) => (stream.accept('*'), upright(stream.argument()))],
  [
    ['\\rm'],
    (_, stream) => {
      const from = stream.position;
      while (stream.raw && /^[A-Za-z ]$/.test(stream.raw.text)) stream.step();
      return upright(trim(stream.tokens.slice(from, stream.position)));
    },
  ],
  [['\\bf'], (command) => [{ ...command, text: '\\mathbf' }]],
  [['\\cal'], (command) => [{ ...command, text: '\\mathcal' }]],
  [
    commands('hspace mspace'),
    (command, stream) => (stream.accept('*'), stream.argument(), [token('gap', ' ', command)]),
  ],
  [
    commands('kern mkern hskip mskip'),
    (command, stream) => {
      const length = /^\s*-?[\d.]+\s*[a-z]{2}/.exec(textOf(stream.tokens.slice(stream.position, stream.position + 16)));
      stream.position += length?.[0].length ?? 0;
      return [token('wide', ' ', command)];
    },
  ],
  [commands('eqno leqno'), (_, stream) => (stream.rest(), [])],
  [
    ['\\\\'],
    (command, stream) => {
      // Markdown that eats backslashes needs \\{ and \\} for visible braces.
      const { position } = stream;
      const braced = stream.raw?.text === '{' ? stream.between('{', '}') : undefined;
      if (braced?.at(-1)?.text === '\\\\')
        return [
          token('plain', '\\{', command),
          ...clean(braced.slice(0, -1)),
          token('plain', '\\}', stream.last ?? command),
        ];
      stream.position = position;
      const skip = /^\*?(\[\s*-?[\d.]+\s*[a-z]{2}\s*\])?/.exec(
        textOf(stream.tokens.slice(stream.position, stream.position + 16)),
      );
      stream.position += skip?.[0].length ?? 0;
      return [token('row', ' ', command)];
    },
  ],
  [
    commands('xrightarrow xRightarrow xLeftrightarrow'),
    (command, stream) => (stream.optional(), stream.argument(), [{ ...command, text: '\\implies' }]),
  ],
  [['\\begin'], (command, stream, before) => environment(command, stream, before, clean)],
];

const BY_COMMAND: ReadonlyMap<string, Rule> = new Map(
  RULES.flatMap(([names, rule]) => [...names].map((name) => [name, rule] as const)),
);

export function clean(tokens: readonly Token[]): Token[] {
  const stream = new Stream(tokens);
  const cleaned: Token[] = [];
  for (let item; (item = stream.step());) {
    if (item.text.length === 1 && item.text !== '~' && item.text !== '&') {
      cleaned.push(item);
      continue;
    }
    const spacing = SPACINGS.get(item.text);
    const rewritten = rewriteCommand(item, stream);
    // What a command prints is one argument, if it stands where one is taken.
    const isScript =
      rewritten && rewritten.length > 1 && /^[_^]$/.test(cleaned.at(-1)?.text ?? '') && stream.last !== item;
    const result = rewritten
      ? clean(isScript ? [token('plain', '{', item), ...rewritten, token('plain', '}', item)] : rewritten)
      : BY_COMMAND.get(item.text)?.(item, stream, cleaned);
    for (const piece of result ?? [spacing ? token(spacing, item.text === '&' ? '&' : ' ', item) : item])
      cleaned.push(piece);
  }
  return cleaned;
}
