import type { Reading } from '../problem/problem';

/** The first of the stems that the user's letters leave free. */
export function freeStem({ letters }: Pick<Reading, 'letters'>, stems: readonly string[]): string {
  const taken = new Set([...letters.values()].map(({ stem }) => stem));
  return [...stems, ...'KLMNQRSUVWZ', 'Xi', 'Upsilon', 'varsigma'].find((stem) => !taken.has(stem)) ?? 'aleph';
}
