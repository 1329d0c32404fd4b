// Finds numbers that make some functions of them zero, in doubles.

const MOST_STEPS = 30;
const SETTLED = 1e-13;

const squareOf = (values: readonly number[]) => values.reduce((sum, value) => sum + value * value, 0);
const dot = (a: readonly number[], b: readonly number[]) => a.reduce((sum, value, k) => sum + value * (b[k] ?? 0), 0);

/** A zero near `start`, by the secant method. A step that leaves the function's domain is halved. */
export function zeroNear(f: (value: number) => number, start: number, mostSteps = MOST_STEPS): number | undefined {
  let [a, b] = [start, start + 0.01 * (Math.abs(start) || 1)];
  let [atA, atB] = [f(a), f(b)];
  for (let step = 0; step < mostSteps && Number.isFinite(atA + atB); step++) {
    if (atB === 0 || Math.abs(b - a) <= SETTLED * Math.abs(b)) return b;
    if (atA === atB) return step > 0 && Math.abs(b - a) < 1e-9 ? b : undefined;
    let next = b - (atB * (b - a)) / (atB - atA);
    let value = f(next);
    for (let halvings = 0; halvings < 4 && !Number.isFinite(value); halvings++) value = f((next = (next + b) / 2));
    [a, atA, b, atB] = [b, atB, next, value];
    if (Math.abs(b) < SETTLED && Math.abs(a) < 1e-6) return 0;
  }
  return undefined;
}

/** Gram and Schmidt's process. What is left of a vector is dropped if it is this small beside the vector. */
function orthogonalise(vectors: readonly (readonly number[])[], tolerance: number) {
  const basis: { readonly unit: number[]; readonly weights: number[] }[] = [];
  vectors.forEach((vector, index) => {
    let [rest, weights] = [[...vector], vectors.map((_, k) => Number(k === index))];
    for (const other of [...basis, ...basis]) {
      const share = dot(rest, other.unit);
      rest = rest.map((value, k) => value - share * (other.unit[k] ?? 0));
      weights = weights.map((value, k) => value - share * (other.weights[k] ?? 0));
    }
    const length = Math.sqrt(squareOf(rest));
    if (length > tolerance * Math.sqrt(squareOf(vector)))
      basis.push({ unit: rest.map((value) => value / length), weights: weights.map((value) => value / length) });
  });
  return basis;
}

/** How many of the vectors are independent, where each is known to about six digits. */
export function rankOf(vectors: readonly (readonly number[])[]): number {
  return orthogonalise(vectors, 1e-6).length;
}

/**
 * Gauss and Newton's least squares from `start`, for gaps that are scaled to be about 1. A number that the gaps do not
 * depend on keeps its value.
 */
export function leastSquares(
  gaps: (values: readonly number[]) => number[],
  start: readonly number[],
): readonly number[] {
  let [values, left] = [start, gaps(start)];
  for (let step = 0; step < MOST_STEPS && squareOf(left) > SETTLED ** 2; step++) {
    const slopes = values.map((value, k) => {
      const h = 1e-6 * (Math.abs(value) || 1);
      const changes = gaps(values.with(k, value + h)).map((gap, row) => gap - (left[row] ?? 0));
      return changes.map((change) => (squareOf(changes) > SETTLED ** 2 ? change / h : 0));
    });
    const basis = orthogonalise(slopes, 1e-7);
    const move = values.map((_, k) =>
      basis.reduce((sum, { unit, weights }) => sum + dot(unit, left) * (weights[k] ?? 0), 0),
    );
    let better: [readonly number[], number[]] | undefined;
    for (let share = 1; share > 0.05 && !better; share /= 3) {
      const next = values.map((value, k) => value - share * (move[k] ?? 0));
      const there = gaps(next);
      if (squareOf(there) < 0.98 * squareOf(left)) better = [next, there];
    }
    if (!better) break;
    [values, left] = better;
  }
  return values;
}
