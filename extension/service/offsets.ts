// Moves the offsets of a request or a reply, for a text that is read as part of a longer one.

const PLACES = new Set(['span', 'selection', 'selections', 'place', 'places', 'equation', 'firstSlip', 'verified']);

export function moved<T>(value: T, by: number, key = ''): T {
  if (by === 0 || typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((each: unknown) => moved(each, by, key)) as T;
  const isOffset = (name: string) =>
    (PLACES.has(key) && /^(?:start|end)$/.test(name)) || (key === 'insertions' && name === 'offset');
  const entries = Object.entries(value as Record<string, unknown>);
  return Object.fromEntries(
    entries.map(([name, each]) => [
      name,
      typeof each === 'number' && isOffset(name) ? each + by : moved(each, by, name),
    ]),
  ) as T;
}
