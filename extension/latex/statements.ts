// Cuts a formula into statements: equations, conditions, domains and remarks.
import { concatMap } from '../algebra/collections';
import type { Span } from './span';
import { isBlank, isDigit, solid, spanOf, textOf, token, trim, type Token } from './token';
import { BRACKETS, CLOSERS, commands, DECORATIONS, DOTS, IMPLICATIONS, MULTIPLICATIONS, RELATIONS } from './vocabulary';

/** What sets a statement off from the one before. */
export type Lead = 'start' | 'mark' | 'space' | 'prose' | 'implication';

export interface Statement {
  readonly tokens: readonly Token[];
  readonly span: Span;
  readonly lead: Lead;
}

const MARKS = new Set([',', ';', ':', '?', ...commands('forall land wedge mid')]);
const LEADERS = commands('dots ldots cdots dotsb');
const TAG = /^\((?:\*+|\\star|\\dagger|\\bigstar|[A-Z]{1,3}'?(?:_\{?\w\}?)?|\d+(?:\.\d+)*[a-z]?|[a-h]|[ivx]{1,4})\)$/;

export function isRelation(item: Token): boolean {
  return item.kind === 'plain' && RELATIONS.has(item.text);
}

function isOperator(item: Token | undefined): boolean {
  return item?.kind === 'plain' && (/^[-+/]$/.test(item.text) || MULTIPLICATIONS.has(item.text) || isRelation(item));
}

/** For each opening bracket that is closed, where. */
function matchBrackets(tokens: readonly Token[]): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: number[] = [];
  tokens.forEach(({ kind, text }, index) => {
    if (kind !== 'plain') return;
    if (BRACKETS.has(text)) open.push(index);
    else if (CLOSERS.has(text) && open.length > 0) pairs.set(open.pop() ?? 0, index);
  });
  return pairs;
}

/** A token, or a whole bracket. */
type Unit = readonly [Token, ...Token[]];

/** The {} that opens a row before a sign is there to space it, also where a bracket is still open. */
function withoutSpacers(tokens: readonly Token[]): readonly Token[] {
  const opensAt = (k: number) =>
    tokens[k]?.text === '{' && tokens[k + 1]?.text === '}' && k > 0 && isBlank(tokens[k - 1] as Token);
  return tokens.some(({ kind }) => kind === 'row') ? tokens.filter((_, k) => !opensAt(k) && !opensAt(k - 1)) : tokens;
}

/** Brackets round a whole equation, or round an aside such as (x > 0), are opened; the others stay whole. */
function toUnits(tokens: readonly Token[]): Unit[] {
  const pairs = matchBrackets(tokens);
  const units: Unit[] = [];
  for (let index = 0, item; (item = tokens[index]); index++) {
    const close = pairs.get(index);
    if (close === undefined) {
      if (item.text !== '\\{' && item.text !== '\\}') units.push([item]);
      continue;
    }
    const inner = tokens.slice(index + 1, close);
    const isApart = ({ text }: Token) =>
      text === '{'
        ? !/^[_^]$/.test(units.findLast(([first]) => first.kind !== 'space')?.[0].text ?? '')
        : !isOperator(tokens.slice(close + 1, close + 8).find((next) => !isBlank(next))) &&
          !/^[A-Za-z']$|^\\[a-z]/.test(tokens[index - 1]?.text ?? '');
    const opened = inner.some(isRelation) && isApart(item) ? toUnits(inner) : [];
    if (opened.some(([first]) => isRelation(first))) {
      const edge: Unit[] = item.text === '{' ? [] : [[token('plain', ';', item)]];
      units.push(...edge, ...opened, ...edge);
    } else if (item.text === '{' && inner.length === 1 && inner[0]?.text === ',')
      units.push([token('plain', '{,}', spanOf(inner))]);
    else if (item.text !== '{' || solid(inner).length > 0 || /^[_^}]$/.test(tokens[index - 1]?.text ?? '')) {
      units.push([item, ...withoutSpacers(tokens.slice(index + 1, close + 1))]);
    }
    index = close;
  }
  return units;
}

function hasRelation(units: readonly Unit[]): boolean {
  return units.some((unit) => isRelation(unit[0]));
}

function isSolid(unit: Unit): boolean {
  return !isBlank(unit[0]);
}

function hardLead(units: readonly Unit[], index: number, from: number): Lead | undefined {
  const item = units[index]?.[0];
  if (!item) return undefined;
  if (item.kind === 'prose') return 'prose';
  if (IMPLICATIONS.has(item.text)) return 'implication';
  if (item.text !== '.' && !MARKS.has(item.text)) return undefined;
  const [before, after] = [units[index - 1]?.[0], units[index + 1]?.[0]];
  if (item.text === ',' && isDigit(before) && isDigit(after)) {
    // A decimal comma, unless there is a whole relation on each side of it.
    const next = units.findIndex(
      ([other], k) => k > index && (MARKS.has(other.text) || other.kind === 'row' || other.kind === 'gap'),
    );
    return hasRelation(units.slice(from, index)) && hasRelation(units.slice(index, next < 0 ? undefined : next))
      ? 'mark'
      : undefined;
  }
  if (item.text === '.')
    return !after ||
      (isBlank(after) && after.kind !== 'space') ||
      after.kind === 'prose' ||
      (after.kind === 'space' && /^(?:row|gap|prose)$/.test(units[index + 2]?.[0].kind ?? '')) ||
      !units.slice(index + 1).some(isSolid) ||
      (isBlank(after) && !isDigit(units[index + 2]?.[0]) && hasRelation(units.slice(index)))
      ? 'mark'
      : undefined;
  return item.text === ':' && after?.text === '=' ? undefined : 'mark';
}

/** Whether what follows a line break or a quad goes on with the same statement. */
function continues(before: readonly Unit[], after: readonly Unit[]): boolean {
  const [last, first] = [before.findLast(isSolid)?.[0], after.find(isSolid)?.[0]];
  if (!last || !first || isOperator(last)) return true;
  if (/^[-+]$/.test(first.text) && before.length < 4 && TAG.test(textOf(solid(before.flat())))) return false;
  if (first.text === '-') return !hasRelation(before) || !hasRelation(after);
  return (
    isOperator(first) || before.some((unit) => unit.length === 1 && BRACKETS.has(unit[0].text) && !hasRelation(after))
  );
}

/** How a condition begins: `y'(0) =`. */
const CONDITION =
  /^(?:\\d+ot)?\{?(?:[A-Za-df-z]|\\[a-z]+)\}?(?:_\w|_\{\w+\})?(?:'|\^?\{?\\prime\}?|\^\{\(\d\)\})*\((?![a-z]\))[^()xt]*\)=/;
/** How a domain begins: `x >` or `0 <`. */
const DOMAIN = /^(?:\\[a-z]+|[A-Za-z\d])(?:[<>]|\\[lg]e|\\in)/;

/** Splits `y'' + y = 0 \; y(0) = 1` and `y' &= y & y(0) &= 1`, where little more than a space stands between. */
function splitAtSpaces(units: readonly Unit[]): (readonly Unit[])[] {
  if (units.filter((unit) => isRelation(unit[0])).length < 2) return [units];
  for (let index = 0; index < units.length; index++) {
    const item = units[index]?.[0];
    if (item?.kind !== 'wide' && item?.kind !== 'space') continue;
    const [before, after] = [units.slice(0, index), units.slice(index + 1)];
    if (!hasRelation(before) || !hasRelation(after) || continues(before, after)) continue;
    const last = before.findLast(isSolid)?.[0];
    if (!last || last.kind === 'word' || DOTS.has(last.text) || DECORATIONS.has(last.text)) continue;
    const text = textOf(solid(after.slice(0, 30).flat()));
    const opens = item.text === '&' || CONDITION.test(text) || (item.kind === 'wide' && DOMAIN.test(text));
    if (opens) return [before, ...splitAtSpaces(after)];
  }
  return [units];
}

/** Drops a label such as (E) or (*) that is set off from the start or the end of an equation. */
function withoutTags(units: readonly Unit[]): readonly Unit[] {
  if (!units.some((unit) => unit[0].text === '(' || unit[0].text === ')')) return units;
  const isTag = (index: number, direction: 1 | -1) => {
    const text = units[index]?.[0].text === '(' ? textOf(solid(units[index])) : '';
    if (!TAG.test(text)) return false;
    const beside = direction > 0 ? units.slice(index + 1) : units.slice(0, index).reverse();
    const neighbour = beside.find(isSolid)?.[0];
    const blanks = beside.slice(0, beside.findIndex(isSolid));
    if (!neighbour || neighbour.kind === 'word' || isOperator(neighbour)) return false;
    return (
      /[*\\]/.test(text) ||
      LEADERS.has(neighbour.text) ||
      blanks.some(([blank]) => blank.kind === 'wide' || /^\([EH]/.test(text))
    );
  };
  const numbered = /^ *(?:[a-h]|\d+|[ivx]+)\)/.exec(textOf(units.slice(0, 6).map(([item]) => item)));
  if (numbered) return withoutTags(units.slice(units.findIndex(([item]) => item.text === ')') + 1));
  const [first, last] = [units.findIndex(isSolid), units.findLastIndex(isSolid)];
  const end = isTag(last, -1)
    ? units.findLastIndex((unit, k) => k < last && isSolid(unit) && !LEADERS.has(unit[0].text)) + 1
    : undefined;
  return units.slice(isTag(first, 1) ? first + 1 : 0, end);
}

/** Several visible spaces in a row, or `&&`, make a gap. */
function widen(tokens: readonly Token[]): Token[] {
  let previous: Token | undefined;
  return tokens.map((item) => {
    const doubled = item.kind === 'wide' && previous?.kind === 'wide' && previous.text === item.text;
    if (item.kind !== 'space') previous = item;
    return doubled ? { ...item, kind: 'gap' } : item;
  });
}

export function splitStatements(tokens: readonly Token[]): Statement[] {
  const units = toUnits(widen(tokens));
  const pieces: { lead: Lead; units: Unit[] }[] = [{ lead: 'start', units: [] }];
  units.forEach((unit, index) => {
    const current = pieces.at(-1)?.units ?? [];
    const lead =
      hardLead(units, index, index - current.length) ??
      (unit[0].kind === 'row' || unit[0].kind === 'gap' ? 'space' : undefined);
    const last = pieces.at(-1);
    // What stands before the alignment mark of a row with an arrow is that row's left side, and no more of the row above.
    if (
      lead === 'implication' &&
      last?.lead === 'space' &&
      current.some(isSolid) &&
      current.findLast(([item]) => item.kind !== 'space')?.[0].text === '&' &&
      !hasRelation(current) &&
      !isOperator(current.find(isSolid)?.[0])
    )
      last.lead = 'mark';
    if (lead) pieces.push({ lead, units: [] });
    else current.push(unit);
  });
  const joined: typeof pieces = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (last && piece.lead === 'space' && continues(last.units, piece.units)) {
      last.units.push([token('space', ' ', piece.units[0]?.[0] ?? { start: 0, end: 0 })], ...piece.units);
    } else if (last && !last.units.some(isSolid)) {
      joined[joined.length - 1] = {
        units: piece.units,
        lead: piece.lead === 'space' ? last.lead : piece.lead,
      };
    } else joined.push(piece);
  }
  return concatMap(joined, ({ lead, units: whole }) =>
    concatMap(splitAtSpaces(whole), (part, index) => {
      const kept = trim(concatMap(withoutTags(part), (unit) => unit));
      return kept.length > 0 ? [{ tokens: kept, span: spanOf(solid(kept)), lead: index === 0 ? lead : 'mark' }] : [];
    }),
  );
}
