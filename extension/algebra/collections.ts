/** The same as `flatMap`, which takes 100 ns an item: too much on the hottest paths. */
export function concatMap<T, U>(items: readonly T[], expand: (item: T, index: number) => U | readonly U[]): U[] {
  const all: U[] = [];
  for (let index = 0; index < items.length; index++) {
    const parts = expand(items[index] as T, index);
    if (!Array.isArray(parts)) all.push(parts as U);
    else for (let k = 0; k < parts.length; k++) all.push(parts[k] as U);
  }
  return all;
}

/** The items that share each key, in order of first appearance. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

export function distinctBy<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  return groupBy(items, keyOf).map(([first]) => first);
}

const FEW = 8;

/** Adds up the items that share a key. Among a few items `isLike`, which says the same, is quicker than making keys. */
export function mergeLike<T>(
  items: readonly T[],
  keyOf: (item: T) => string,
  add: (a: T, b: T) => T,
  isLike = (a: T, b: T) => keyOf(a) === keyOf(b),
): T[] {
  if (items.length > FEW) return groupBy(items, keyOf).map((like) => like.reduce(add));
  const merged: T[] = [];
  for (const item of items) {
    const place = merged.findIndex((other) => isLike(other, item));
    if (place < 0) merged.push(item);
    else merged[place] = add(merged[place] as T, item);
  }
  return merged;
}

const MOST_REMEMBERED = 1000;
const memories: Map<string, unknown>[] = [];

/** Empties what `remembering` has kept. */
export function forgetAll(): void {
  for (const memory of memories) memory.clear();
}

/** A pure function that keeps its latest results, up to a bound. */
export function remembering<A, R>(
  compute: (argument: A) => R,
  keyOf: (argument: A) => string,
  most = MOST_REMEMBERED,
): (argument: A) => R {
  const known = new Map<string, { readonly result: R }>();
  memories.push(known);
  return (argument) => {
    const key = keyOf(argument);
    const entry = known.get(key);
    if (entry) return entry.result;
    const result = compute(argument);
    if (known.size >= most) known.clear();
    known.set(key, { result });
    return result;
  };
}
