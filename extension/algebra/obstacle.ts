import { Signal } from '../signal';

/** Bounds on the size of a problem, well above what textbooks need. */
const LIMITS = {
  order: 200,
  degree: 1000,
  terms: 20_000,
  digits: 20_000,
  symbolicTerms: 200_000,
} as const;

/**
 * Arithmetic that cannot go on. It can surface from any depth of `a.div(b)`, so it is thrown; the layers above catch it
 * at their entry points and return a refusal.
 */
export class Obstacle extends Signal {
  constructor(
    readonly kind: 'limit' | 'undecidable' | 'undefined' | 'unsupported',
    message: string,
  ) {
    super(message);
  }
}

export function enforce(limit: keyof typeof LIMITS, size: number): void {
  if (size <= LIMITS[limit]) return;
  const what = {
    order: 'the order',
    degree: 'the degree of a polynomial',
    terms: 'the number of terms in a product',
    digits: 'the digits of a number',
    symbolicTerms: 'the number of terms in one symbolic product',
  }[limit];
  throw new Obstacle('limit', `Too large: the limit on ${what} is ${LIMITS[limit]}.`);
}
