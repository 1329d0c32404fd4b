// Work is counted by the arithmetic itself, in terms handled, so a search ends at the same point on every machine.
import { Obstacle } from './obstacle';

let left = Infinity;

export function spend(units: number): void {
  if ((left -= units) < 0) throw new Obstacle('limit', 'Too large: this takes more work than is allowed.');
}

/** Undefined if it takes more than so many units, or passes another limit. A budget round this one may end it too. */
export function ifAffordable<T>(units: number, work: () => T): T | undefined {
  const spare = Math.max(0, left - units);
  const allowed = (left = Math.min(left, units));
  try {
    return work();
  } catch (error) {
    if (error instanceof Obstacle && error.kind === 'limit' && (left >= 0 || allowed === units)) return undefined;
    throw error;
  } finally {
    left += spare;
  }
}
