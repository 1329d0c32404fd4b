// What the letters of an answer say by their names.
import type { Letter } from '../../latex/tree';

/** A `part` is y₁ or Y₂. An `alias` is any other name, such as y₀ or φ, which only words can make that of a solution. */
export type NameRole = 'solution' | 'particular' | 'homogeneous' | 'part' | 'alias';

const ROLES: readonly (readonly [RegExp, NameRole])[] = [
  [/^(p|P|part|particular|PI|pi|nh|NH|sp|ss)$/, 'particular'],
  [/^(h|H|c|C|hom|homog|CF|cf|oh|om)$/, 'homogeneous'],
  [/^(g|G|gen|general|allg|ges|exact|ex)$/, 'solution'],
  [/^[pP]?_?[1-9]$/, 'part'],
];

export function roleOfSubscript(subscript: string | undefined): NameRole {
  return subscript === undefined ? 'solution' : (ROLES.find(([pattern]) => pattern.test(subscript))?.[1] ?? 'alias');
}

export function roleOf({ name, stem, subscript }: Letter, unknown: Letter): NameRole {
  if (name === unknown.name) return 'solution';
  if (unknown.subscript !== undefined) return 'alias';
  if (name === 'PI' || name === 'CF') return name === 'PI' ? 'particular' : 'homogeneous';
  if (name === `${unknown.name}star` || (name === 'Y' && unknown.name === 'y')) return 'particular';
  const isOwn =
    stem === unknown.stem || stem === `${unknown.stem.toUpperCase()}cal` || (stem === 'Y' && unknown.name === 'y');
  return isOwn ? roleOfSubscript(subscript) : 'alias';
}

/** C, c₁, K or A: the letters that are most often arbitrary constants. */
export function isConstantName(name: string): boolean {
  return /^[cCkKABD](?:tilde|bar|hat)?(?:_\d)?$/.test(name);
}

/** The letters that most often name a new unknown, as in y = ux. */
export function isFunctionName(name: string): boolean {
  return /^[uvwzyY](?:_[^0].*)?$/.test(name);
}
