// Names of more than one character: ΔT, δx, Vc, or a concentration [A].
import { concatMap } from '../../algebra/collections';
import { isLetter, joinLatex } from '../letter';
import { isBlank, solid, spanOf, Stream, token, type Token } from '../token';
import { DOTS } from '../vocabulary';

/** What each \frac{d…}{d…} and each dot with braces differentiates. */
function operands(tokens: readonly Token[]): Token[][] {
  return concatMap(tokens, (item, index) => {
    if (item.text !== '\\frac' && !DOTS.has(item.text)) return [];
    const stream = new Stream(tokens.slice(index + 1, index + 40));
    const top = new Stream(stream.between('{', '}') ?? []);
    if (item.text !== '\\frac') return [solid(top.rest())];
    if (!top.accept('d') || solid(stream.argument())[0]?.text !== 'd') return [];
    if (top.accept('^')) top.argument();
    return [solid(top.rest())];
  });
}

/** The texts of the names that this formula uses, each as its tokens spell it. */
function compoundsIn(tokens: readonly Token[]): string[][] {
  if (!tokens.some(({ text }) => text === '\\frac' || text === '\\Delta' || DOTS.has(text))) return [];
  const all = solid(tokens);
  const texts = all.map(({ text }) => text);
  const source = texts.join(' ');
  const count = (run: readonly string[]) => ` ${source} `.split(` ${run.join(' ')} `).length - 1;
  const found = operands(tokens).map((operand) =>
    operand.filter((_, index) => !operand.slice(0, index + 1).some(({ text }) => text === '(')),
  );
  // Letters that are differentiated together are one name, unless the last also stands alone.
  const runs = found.filter((run) => run.length > 1 && run.every(isLetter)).map((run) => run.map(({ text }) => text));
  const whole = runs.filter(
    (run) => count(run) === count(run.slice(-1)) && !run.slice(0, -1).some((text) => /^[xt]$/.test(text)),
  );
  const bracketed = found.some(([first]) => first?.text === '[')
    ? [...source.matchAll(/\[(?: [A-Z]\w*(?: [A-Za-z\d_{}])*) \]/g)].map(([text]) => text.split(' '))
    : [];
  const increments = concatMap(all, (item, index) =>
    item.text === '\\Delta' && isLetter(all[index + 1]) && texts[index + 1] !== 'd'
      ? [texts.slice(index, index + 2)]
      : [],
  );
  return [...whole, ...bracketed, ...increments];
}

/** Δ before a dotted letter belongs under the dot, and so does δ if the letter is never without it. */
function tuckIncrements(tokens: readonly Token[]): Token[] {
  const texts = solid(tokens)
    .map(({ text }) => text)
    .filter((text) => !DOTS.has(text) && text !== '{');
  const neverAlone = (letter: string) =>
    texts.every((text, index) => text !== letter || texts[index - 1] === '\\delta');
  const stream = new Stream(tokens);
  const tucked: Token[] = [];
  for (let item; (item = stream.step());) {
    const { position } = stream;
    const dot = /^\\[Dd]elta$/.test(item.text) ? stream.acceptAny(DOTS) : undefined;
    const [letter, more] = dot ? solid(stream.argument()) : [];
    if (dot && letter && !more && (item.text === '\\Delta' || neverAlone(letter.text))) {
      tucked.push(
        token('plain', dot.text, item),
        token('plain', '{', item),
        item,
        letter,
        token('plain', '}', stream.last ?? letter),
      );
    } else {
      stream.position = position;
      tucked.push(item);
    }
  }
  return tucked;
}

export function joinCompounds(given: readonly Token[]): readonly Token[] {
  if (!given.some(({ text }) => text === '\\frac' || text === '\\Delta' || DOTS.has(text))) return given;
  const tokens = tuckIncrements(given);
  const compounds = compoundsIn(tokens);
  if (compounds.length === 0) return tokens;
  const joined: Token[] = [];
  for (let index = 0, item; (item = tokens[index]); index++) {
    const ahead = isBlank(item) ? [] : solid(tokens.slice(index, index + 24));
    const texts = compounds.find((run) => run.every((text, k) => ahead[k]?.text === text));
    const parts = ahead.slice(0, texts?.length ?? 0);
    const name = texts?.join('').replace(/[^A-Za-z\d]/g, '');
    if (texts && name) index = tokens.indexOf(parts.at(-1) ?? item, index);
    joined.push(texts && name ? { ...token('word', name, spanOf(parts)), latex: `{${joinLatex(texts)}}` } : item);
  }
  return joined;
}
