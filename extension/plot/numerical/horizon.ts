// How far a numerical solution is worth following.
import { levelsOf } from './equilibria';
import { range } from '../../algebra/numbers/integer';
import type { Interval } from '../model';
import { roundUp, USUAL_LENGTH } from '../scale';
import { rateAt, type Field } from './field';
import { roughly, type Start } from './solution';
import { evenly } from './zeros';

const DOUBLINGS = 6;
const PROBES = 160;
const ENOUGH_TURNS = 8;
const GROWTH = 30;
/** How far ahead steps and impulses are looked for, in usual lengths. */
const LOOK_AHEAD = 40;

/** How fast nearby solutions move apart or turn: about the size of the Jacobian's eigenvalues. */
function paceAt(field: Field, { at, state }: Start): number {
  const columns = state.map((value, j) => {
    const step = 1e-6 * (Math.abs(value) || 1);
    const [ahead = [], behind = []] = [step, -step].map((move) => rateAt(field, at, state.with(j, value + move)));
    return ahead.map((rate, i) => (rate - (behind[i] ?? 0)) / (2 * step));
  });
  const products = range(field.size).flatMap((i) =>
    columns.map((column, j) => Math.abs((column[i] ?? 0) * (columns[i]?.[j] ?? 0))),
  );
  return Math.sqrt(Math.max(...products));
}

/** The length that suits an equation at first sight. Near 1, the pace says little. */
export function usualLength(field: Field, start: Start): number {
  const levels = field.size === 1 && field.isAutonomous ? levelsOf(field).map(({ value }) => value) : [];
  const [height = 0] = start.state;
  const beside = [levels.findLast((level) => level <= height), levels.find((level) => level >= height)].flatMap(
    (level) => level ?? [],
  );
  // Between two equilibria there is a point where the pace is nil, so theirs count too. At a cusp it is endless, and says nothing.
  const isSmooth = (level: number) =>
    Math.abs(rateAt(field, 0, [level + 1e-9 * (Math.abs(level) || 1)])[0] ?? NaN) <=
    1e-2 * Math.abs(rateAt(field, 0, [level + 1e-6 * (Math.abs(level) || 1)])[0] ?? NaN);
  const starts = [
    ...(levels.includes(height) ? [] : [start]),
    ...beside.filter(isSmooth).map((level) => ({ at: 0, state: [level] })),
  ];
  const pace = Math.max(0, ...starts.map((each) => paceAt(field, each)).filter(Number.isFinite));
  const isTelling = field.isAutonomous ? pace > 30 || pace < 0.1 : pace > 1e4;
  return pace > 1e-11 && isTelling ? roundUp(USUAL_LENGTH / pace) : USUAL_LENGTH;
}

function turnsIn(column: readonly number[], spread: number): number {
  const moves = column
    .slice(1)
    .map((value, k) => value - (column[k] ?? 0))
    .filter((move) => Math.abs(move) > 1e-5 * spread);
  return moves.filter((move, k) => move * (moves[k - 1] ?? 0) < 0).length;
}

/** Until it has settled, swung a few times, grown out of measure or ended, and past its last step. */
export function horizonOf(field: Field, start: Start): Interval {
  const usual = usualLength(field, start);
  const last =
    field
      .breaks(start.at, start.at + LOOK_AHEAD * usual)
      .slice(0, 6)
      .at(-1)?.at ?? start.at;
  const upTo = (length: number): Interval => [start.at, start.at + length];
  const first = last > start.at ? roundUp(last - start.at + usual) : usual;
  for (const length of range(DOUBLINGS + 1).map((k) => first * 2 ** k)) {
    const { columns, endings } = roughly(field, start, evenly(...upTo(length), PROBES));
    const [ending] = endings;
    if (ending?.reason === 'spent') return upTo(length);
    if (ending) return upTo(ending.at > start.at ? roundUp(1.1 * (ending.at - start.at)) : length);
    const spreadOf = (values: readonly number[]) => Math.max(...values) - Math.min(...values);
    const isSettled = columns.every((column) => spreadOf(column.slice(0.7 * PROBES)) <= 0.02 * spreadOf(column));
    const hasSwung = columns.some((column) => turnsIn(column, spreadOf(column)) >= ENOUGH_TURNS);
    if (isSettled || hasSwung) return upTo(field.size > 2 && hasSwung && !isSettled ? 4 * length : length);
    const isLost = columns.some(
      (column) => !(Math.abs(column.at(-1) ?? 0) < 1e9 * Math.max(1, ...start.state.map(Math.abs))),
    );
    const drifts =
      !field.isAutonomous &&
      columns.some((column) => Math.abs(column.at(-1) ?? 0) > GROWTH * Math.max(1, ...start.state.map(Math.abs)));
    if (isLost || drifts || (field.size === 1 && !field.isAutonomous)) break;
  }
  return upTo(first);
}
