// Finds the units that are typed by hand after a number: 2\,\mathrm{k}\Omega, 5\,\mu\mathrm{F}, 3\%.
import { isBlank, isDigit, solid, spacedTextOf, spanOf, textOf, token, type Token } from '../token';
import { readUnit, unknownUnit, type Unit } from '../units';
import { FUNCTION_NAMES } from '../vocabulary';

const LONGEST_UNIT = 24;

const isUpright = (item: Token) => !!item.upright || item.kind === 'word';
/** Capital Greek letters are upright anyway, and the µ of a unit is mostly left italic. */
const isOfUnit = (item: Token) =>
  isUpright(item) || isBlank(item) || /^(?:[-/^{}()\d]|\\(?:Omega|mu|circ|cdot|frac|%))$/.test(item.text);

function isBalanced(tokens: readonly Token[]): boolean {
  const count = (text: string) => tokens.filter((item) => item.text === text).length;
  return count('{') === count('}') && count('(') === count(')');
}

/** The longest run at the front that is a unit. */
function unitAt(ahead: readonly Token[]): { unit: Unit; length: number } | undefined {
  const isScale = (item: Token, k: number) =>
    /^[CF]$/.test(item.text) && /\\circ[ }]*$/.test(spacedTextOf(ahead.slice(0, k)));
  const stop = ahead.findIndex(
    (item, k) => item.kind === 'row' || item.kind === 'gap' || !(isOfUnit(item) || isScale(item, k)),
  );
  for (let length = stop < 0 ? ahead.length : stop; length > 0; length--) {
    const [run, next] = [ahead.slice(0, length), solid(ahead.slice(length))[0]];
    const isMarked = run.some((item, k) => isUpright(item) || item.text === '\\%' || isScale(item, k));
    const unit = isMarked && !isBlank(run.at(-1) as Token) && isBalanced(run) ? readUnit(spacedTextOf(run)) : undefined;
    // One upright letter may as well be a constant or a function, as in 2H(t − 1).
    const ends = !next || next.kind === 'prose' || /^(?:[-+=,;.)}]|\\(?:cdot|times))$/.test(next.text);
    if (unit && (ends || (solid(run).length > 1 && !/^[(_'^]$/.test(next.text)) || /\w\w|%/.test(unit.text)))
      return { unit, length };
  }
  const [word] = ahead;
  const isStranger =
    word?.kind === 'word' && !FUNCTION_NAMES.has(word.text) && /^(?:[,;.]|\/.*)?$/.test(solid(ahead)[1]?.text ?? '');
  return isStranger
    ? {
        unit: unknownUnit(spacedTextOf(ahead.slice(0, stop < 0 ? undefined : stop))),
        length: stop < 0 ? ahead.length : stop,
      }
    : undefined;
}

/** Whether the tokens end with a number: in a digit, in π, or in the brace that closes a fraction or a power of them. */
function endsInNumber(tokens: readonly Token[]): boolean {
  const at = tokens.findLastIndex((item) => !isBlank(item) && item.text !== '}');
  const isIndex = tokens[at - 1]?.text === '_' || (tokens[at - 1]?.text === '{' && tokens[at - 2]?.text === '_');
  return (isDigit(tokens[at]) && !isIndex) || tokens[at]?.text === '\\pi';
}

/** The upright A of x + 3A. One letter with no space before it is a unit only after a number that is a whole value. */
function isFactor({ text }: Unit, before: readonly Token[]): boolean {
  const isTight = isDigit(before.at(-1));
  return /^[A-Za-z]$/.test(text) && isTight && !/=-?[\d.,{}]+$/.test(textOf(solid(before.slice(-LONGEST_UNIT))));
}

export function withUnits(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  for (let index = 0, item; (item = tokens[index]); index++) {
    const opens = isUpright(item) || /^(?:[/^]|\\(?:mu|Omega|frac|%))$/.test(item.text);
    const unit = opens && endsInNumber(result) ? unitAt(tokens.slice(index, index + LONGEST_UNIT)) : undefined;
    const found = unit && !isFactor(unit.unit, result) ? unit : undefined;
    const span = found && spanOf(tokens.slice(index, index + found.length));
    result.push(span ? { ...token('unit', '', span), unit: found.unit } : item);
    index += (found?.length ?? 1) - 1;
  }
  return result;
}
