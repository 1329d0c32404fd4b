// The values that a problem's text gives to the letters of its equation: “where m = 2 kg”.
import type { Document } from '../../document/model';
import type { Scalar } from '../../algebra/numbers/scalar';
import { withUnit } from '../../latex/quantity';
import { takeLetter } from '../../latex/letter';
import type { Span } from '../../latex/span';
import { isDigit, solid, spacedTextOf, spanOf, Stream } from '../../latex/token';
import { attempt, isRefusal } from '../../latex/refusal';
import { parse } from '../../latex/parser';
import { letterOf, lettersIn, type Letter, type Node } from '../../latex/tree';
import { readUnit, unknownUnit } from '../../latex/units';
import { constantValue } from '../directive';
import type { Equation } from '../equation';
import { guard } from '../guard';
import { chainOf, type Line } from '../line';
import type { Surroundings } from '../surroundings';
import { quantitiesIn, unitAt, withUnitAfter } from '../units';

export interface Value {
  readonly letter: Letter;
  /** Absent where the text gives one that cannot be read, or a list of them. It may use letters that have values too. */
  readonly tree?: Node;
  /** The word after it, if it has no unit and that word may be one. */
  readonly word?: string;
  readonly span: Span;
}

export type KnownValue = Value & { readonly tree: Node };

export const isNumber = (tree: Node) => lettersIn(tree).every(({ name }) => name === 'pi' || name === 'e');

/** The letters that are the usual names for what these units measure. */
const NAMED_AFTER: Readonly<Record<string, RegExp>> = {
  Ω: /^[RrZ]$/,
  H: /^L$/,
  F: /^C$/,
  V: /^[EUVuv]$/,
  A: /^[Ii]$/,
  N: /^F$/,
};

/** R = 2kΩ or g = 9.8 m/s², with the unit in italics. That is a product wherever the equation has those letters. */
function inItalics(line: Line, letter: Letter, { letters }: Equation, document: Document): Node | undefined {
  const tokens = solid(line.tokens.slice(line.tokens.findLastIndex(({ text }) => text === '=') + 1));
  const at = tokens.findIndex((item) => !isDigit(item) && !/^[-.,{}]$/.test(item.text));
  const rest = at > 0 ? tokens.slice(at) : [];
  const source = spacedTextOf(rest);
  // The µ may be all that is inside the formula.
  const unit = source === '\\mu ' ? unitAt(document, spanOf(rest).start) : readUnit(source);
  const [part, other] = unit?.parts ?? [];
  const isUsual = part && !other && NAMED_AFTER[part.base]?.test(letter.stem);
  const isProduct = rest.every(({ text }) => !/^\\?[A-Za-z]+$/.test(text) || letters.has(text.replace('\\', '')));
  if (!unit || !(isUsual ? !isProduct || part.base === 'Ω' : !isProduct && unit.text.length > 1)) return undefined;
  const number = attempt(() => parse(tokens.slice(0, at), line.span));
  return isRefusal(number) ? undefined : withUnit(number, unit);
}

const NEXT_WORD = /^(?:[\s$~]|\\[,; )]|\\text\w*\{)*(\p{L}+)/u;

/** The values in a line such as k = mg/l = 49, a = b = 1 or τ = RC. */
export function valuesIn(line: Line, equation: Equation, { outline, context: { passage } }: Surroundings): Value[] {
  const { span, tokens } = line;
  const { text } = outline.document;
  const chain = chainOf(withUnitAfter(line, outline));
  if (!chain) {
    const stream = new Stream(tokens);
    const letter = takeLetter(stream);
    return letter && stream.accept('=') && stream.rest().some((item) => isDigit(item) || item.complaint)
      ? [{ letter, span }]
      : [];
  }
  const names = chain.members.slice(0, -1).flatMap((member) => letterOf(member) ?? []);
  const [[first], last] = [names, chain.members.at(-1)];
  if (!first || !last || chain.relations.some((relation) => relation !== '=')) return [];
  const tree = (isNumber(last) ? undefined : inItalics(line, first, equation, outline.document)) ?? last;
  const [, word] =
    (isNumber(tree) && quantitiesIn([tree]).length === 0 && NEXT_WORD.exec(text.slice(span.end, span.end + 40))) || [];
  const mayBeUnit = !passage.wordsIn(span.end, passage.span.end).opensWithKnown;
  return names.map((letter) => ({ letter, tree, span, word: mayBeUnit ? word : undefined }));
}

/** Where the other values have units, a word that nobody knows after a number is a unit too. */
export function withWordAsUnit(value: KnownValue): KnownValue {
  return value.word === undefined ? value : { ...value, tree: withUnit(value.tree, unknownUnit(value.word)) };
}

export function scalarOf({ tree }: Value): Scalar | undefined {
  const value = tree && isNumber(tree) ? guard(tree.span, () => constantValue(tree, new Map())) : undefined;
  return isRefusal(value) ? undefined : value;
}
