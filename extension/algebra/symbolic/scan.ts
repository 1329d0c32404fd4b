// The zeros of a function that has no formula for them, in doubles.

const STEPS = 600;
const HALVINGS = 60;

/** Where a test turns from true at `inside` to false at `outside`. */
function edgeBetween(holds: (at: number) => boolean, inside: number, outside: number): number {
  for (let k = 0; k < HALVINGS; k++) {
    const middle = (inside + outside) / 2;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** Those at which it changes sign, and has no pole. */
export function zerosBetween(value: (at: number) => number, from: number, to: number, steps = STEPS): number[] {
  const zeros: number[] = [];
  const step = (to - from) / steps;
  for (let at = from + step / 3, last = value(at); at < to; at += step) {
    const [before, next] = [last, value(at + step)];
    const edge = before * next < 0 ? edgeBetween((middle) => value(middle) * before > 0, at, at + step) : undefined;
    if (edge !== undefined && Math.abs(value(edge)) < 1e-6 * Math.abs(next - before)) zeros.push(edge);
    last = next;
  }
  return zeros;
}

const FARTHEST = 1e4;

/** The nearest point on one side at which it changes sign or stops being real. The steps grow with the distance. */
export function nextChange(value: (at: number) => number, from: number, side: 1 | -1): number | undefined {
  const sign = Math.sign(value(from + side * 1e-7));
  const holds = (at: number) => Math.sign(value(at)) === sign;
  for (let distance = 1e-7, step = 1e-3; distance < FARTHEST; distance += step, step = 1e-3 + distance / 60) {
    const there = value(from + side * (distance + step));
    // Beyond this, doubles tell nothing.
    if (Math.abs(there) > 1e200 || (there !== 0 && Math.abs(there) < 1e-200)) return undefined;
    if (Math.sign(there) !== sign) return edgeBetween(holds, from + side * distance, from + side * (distance + step));
  }
  return undefined;
}
