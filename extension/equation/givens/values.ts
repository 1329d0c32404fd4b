// The values that a problem's text gives to the letters of its equation: “where m = 2 kg”.
import type { Scalar } from '../../algebra/numbers/scalar';
import { withUnit } from '../../latex/quantity';
import { isDigit, solid, textOf } from '../../latex/token';
import { attempt, isRefusal } from '../../latex/refusal';
import { parse } from '../../latex/parser';
import { letterOf, lettersIn, type Letter, type Node } from '../../latex/tree';
import { readUnit, unknownUnit } from '../../latex/units';
import { constantValue } from '../directive';
import type { Equation } from '../equation';
import { guard } from '../guard';
import { chainOf, type Line } from '../line';
import type { Surroundings } from '../surroundings';
import { quantitiesIn, unitAfter, withUnitAfter } from '../units';

export interface Value {
  readonly letter: Letter;
  /** With no letters but π and e. */
  readonly tree: Node;
  /** The word after it, if it has no unit and that word may be one. */
  readonly word?: string;
}

const isNumber = (tree: Node) => lettersIn(tree).every(({ name }) => name === 'pi' || name === 'e');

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
function inItalics(line: Line, letter: Letter, { letters }: Equation): Node | undefined {
  const tokens = solid(line.tokens.slice(line.tokens.findLastIndex(({ text }) => text === '=') + 1));
  const at = tokens.findIndex((item) => !isDigit(item) && !/^[-.,{}]$/.test(item.text));
  const rest = at > 0 ? tokens.slice(at) : [];
  const unit = readUnit(
    textOf(
      rest.map((item) =>
        item.text.length > 1 && item.text.startsWith('\\') ? { ...item, text: `${item.text} ` } : item,
      ),
    ),
  );
  const [part, other] = unit?.parts ?? [];
  const isUsual = part && !other && NAMED_AFTER[part.base]?.test(letter.stem);
  const isProduct = rest.every(({ text }) => !/^\\?[A-Za-z]+$/.test(text) || letters.has(text.replace('\\', '')));
  if (!unit || !(isUsual ? !isProduct || part.base === 'Ω' : !isProduct && unit.text.length > 1)) return undefined;
  const number = attempt(() => parse(tokens.slice(0, at), line.span));
  return isRefusal(number) ? undefined : withUnit(number, unit);
}

/** The values in a line such as k = mg/l = 49, or a = b = 1. */
export function valuesIn(line: Line, equation: Equation, around: Surroundings): Value[] {
  const { members = [], relations = [] } = chainOf(withUnitAfter(line, around)) ?? {};
  const names = members.slice(0, -1).flatMap((member) => letterOf(member) ?? []);
  const [[first], last] = [names, members.at(-1)];
  if (!first || !last || relations.some((relation) => relation !== '=')) return [];
  const tree = isNumber(last) ? last : inItalics(line, first, equation);
  if (!tree) return [];
  const { passage } = around.context;
  const isBare = quantitiesIn([tree]).length === 0 && !unitAfter(line, around);
  const [, word] =
    (isBare &&
      /^(?:[\s$~]|\\[,; )]|\\text\w*\{)*(\p{L}+)/u.exec(
        around.outline.document.text.slice(line.span.end, line.span.end + 40),
      )) ||
    [];
  const mayBeUnit = word !== undefined && !passage.wordsIn(line.span.end, passage.span.end).opensWithKnown;
  return names.map((letter) => ({ letter, tree, word: mayBeUnit ? word : undefined }));
}

/** Where the other values have units, a word that nobody knows after a number is a unit too. */
export function withWordAsUnit(value: Value): Value {
  return value.word === undefined ? value : { ...value, tree: withUnit(value.tree, unknownUnit(value.word)) };
}

export function scalarOf({ tree }: Pick<Value, 'tree'>): Scalar | undefined {
  const value = guard(tree.span, () => constantValue(tree, new Map()));
  return isRefusal(value) ? undefined : value;
}
