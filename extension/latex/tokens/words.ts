// Finds names and prose among bare letters: `sin 2x`, `omega`, `where`, or a sentence in another script.
import { isLatin, spanOf, textOf, token, type Token } from '../token';
import { FUNCTION_NAMES, GREEK } from '../vocabulary';

/** Two-letter spellings such as `sh` are too like products to be taken without a backslash. */
const BARE_FUNCTION = new RegExp(
  [...FUNCTION_NAMES.keys()]
    .filter((name) => (name.length > 2 && !/^a(sin|cos|tan|bs)$|^ctg|^tgh/.test(name)) || name === 'ln')
    .sort((a, b) => b.length - a.length)
    .join('|'),
);

const GREEK_NAMES = new Set(
  [...GREEK.values()].filter(
    (name) => name.length > 3 || name === 'pi' || name === 'tau' || name === 'phi' || name === 'rho',
  ),
);

/** Before a bracket these are functions too, though we know only some of them. */
const BEFORE_BRACKET =
  /(?:^(?:sh|ch|th|tg)|abs|Re|Im|rect|tri|sinc|step|ramp|erfc?|max|min|floor|ceil|Ln|Exp|Log|Sec|Cot)$/;
const CAPITALISED = /(?:Sin|Cos|Tan)h?|Sqrt|SIN|COS/;

const NONE: ReadonlySet<string> = new Set();

/** `connectives` are the words that the run may be. */
function readRun(run: readonly Token[], connectives = NONE, called = false): Token[] {
  const name = textOf(run);
  if (name.length < 2) return [...run];
  // A \frac that lost its backslash, or whose \f became a form feed, is no product of letters.
  if (/(?:^|f)rac$/.test(name)) return [token('word', name, spanOf(run))];
  if (GREEK_NAMES.has(name)) return [token('plain', `\\${name}`, spanOf(run))];
  if (connectives.has(name) && (name.length > 2 || name === 'if')) return [token('prose', name, spanOf(run))];
  const found = /^const(ant)?$/.test(name)
    ? undefined
    : ((called ? BEFORE_BRACKET.exec(name) : null) ?? BARE_FUNCTION.exec(name) ?? CAPITALISED.exec(name));
  if (!found) return /[a-z]{5}|[aeiou][a-z]*[aeiou][a-z]{2}/.test(name) ? [token('word', name, spanOf(run))] : [...run];
  const end = found.index + found[0].length;
  const spelling = FUNCTION_NAMES.has(found[0]) ? found[0] : found[0].toLowerCase();
  const word = token('word', spelling, spanOf(run.slice(found.index, end)));
  return [...readRun(run.slice(0, found.index)), word, ...readRun(run.slice(end))];
}

/** Makes prose of a word such as \text{and}, which would otherwise be a name. */
export function markConnectives(tokens: readonly Token[], connectives: ReadonlySet<string>): Token[] {
  return tokens.map((item) => {
    if (item.cells)
      return { ...item, cells: item.cells.map((row) => row.map((cell) => markConnectives(cell, connectives))) };
    return item.maybeProse && connectives.has(item.text) ? token('prose', item.text, item) : item;
  });
}

export function findWords(tokens: readonly Token[], connectives: ReadonlySet<string>): Token[] {
  const found: Token[] = [];
  for (let index = 0, item; (item = tokens[index]);) {
    const next = tokens[index + 1];
    const mayOpenWord = isLatin(item) && (isLatin(next) || next?.text === '.');
    if (item.text.length === 1 && item.text <= '~' && !mayOpenWord) {
      found.push(item);
      index++;
      continue;
    }
    let end = index;
    const isScript =
      /^[_^]$/.test(tokens[index - 1]?.text ?? '') && !/^pi\b/.test(textOf(tokens.slice(index, index + 3)));
    while (isLatin(tokens[end]) && !(isScript && end > index)) end++;
    const dotted =
      /^[PC]$/.test(item.text) && /^(?:P\. ?I|C\. ?F)\.?(?= ?[=&])/.exec(textOf(tokens.slice(index, index + 7)));
    if (dotted) {
      end = index + dotted[0].length;
      found.push(token('word', dotted[0], spanOf(tokens.slice(index, end))));
    } else if (end > index)
      found.push(
        ...readRun(
          tokens.slice(index, end),
          /^\s?$/.test(tokens[index - 1]?.text ?? '') ? connectives : NONE,
          /^(?:[([]|\\\{)$/.test(tokens[end]?.text ?? ''),
        ),
      );
    else if (item.cells)
      found.push({ ...item, cells: item.cells.map((row) => row.map((cell) => findWords(cell, connectives))) });
    else if (item.kind !== 'plain' || item.complaint) found.push(item);
    else if (FUNCTION_NAMES.has(item.text.slice(1)) && item.text.startsWith('\\'))
      found.push(token('word', item.text.slice(1), item));
    else found.push(/^\p{L}/u.test(item.text) ? token('prose', item.text, item) : item);
    index = Math.max(end, index + 1);
  }
  return found;
}
