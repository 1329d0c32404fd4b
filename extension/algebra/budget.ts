// Work is counted by the arithmetic itself, so that it ends at the same point on every machine.
import { Obstacle } from './obstacle';

export const DEFAULT_TIMEOUT = 5;
/** A tick is about a tenth of a microsecond on the machine of the benchmark. */
const TICKS_A_SECOND = 1e7;
const TICKS_A_TERM = 6;

/** What is left for the search at hand, in terms handled. */
let left = Infinity;
/** What is left for the equation at hand, in ticks. */
let ticks = Infinity;
let timeout = DEFAULT_TIMEOUT;

function refuseOverrun(): never {
  throw new Obstacle('limit', `Too large: this takes more work than is allowed, which is about ${timeout} s.`);
}

export function tick(count: number): void {
  if ((ticks -= count) < 0) refuseOverrun();
}

export function spend(units: number): void {
  tick(TICKS_A_TERM * units);
  if ((left -= units) < 0) throw new Obstacle('limit', 'Too large: this takes more work than is allowed.');
}

/** Undefined if it takes more than so many units, or passes another limit. A budget round this one may end it too. */
export function ifAffordable<T>(units: number, work: () => T): T | undefined {
  const spare = Math.max(0, left - units);
  const allowed = (left = Math.min(left, units));
  try {
    return work();
  } catch (error) {
    if (error instanceof Obstacle && error.kind === 'limit' && ticks >= 0 && (left >= 0 || allowed === units))
      return undefined;
    throw error;
  } finally {
    left += spare;
  }
}

/** In seconds, for each equation from now on. */
export function setTimeLimit(seconds: number): void {
  timeout = seconds;
}

/**
 * Does the work of one equation, within the budget that is running or else a new one. What has run out on the way may be
 * incomplete, so it is refused even if it comes back.
 */
export function withinBudget<T>(work: () => T): T {
  const isOuter = ticks === Infinity;
  if (isOuter) ticks = timeout * TICKS_A_SECOND;
  try {
    const result = work();
    return ticks < 0 ? refuseOverrun() : result;
  } finally {
    if (isOuter) ticks = Infinity;
  }
}
