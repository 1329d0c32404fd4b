// A choice that rests on doubles must come out the same for several values of the parameters.
import { range } from '../../algebra/numbers/integer';
import type { Point } from '../../algebra/symbolic/approximate';
import { within, type Sym, type SymLetter } from '../../algebra/symbolic/sym';
import { sampleValue } from '../../algebra/symbolic/zero';

export function parametersIn(...values: readonly Sym[]): SymLetter[] {
  return within(...values).filter((part): part is SymLetter => part.kind === 'letter' && !!part.sign);
}

const DRAWS = 8;

/** The k-th of a fixed series of values for some parameters, each of its own sign. */
export function drawFor(parameters: readonly SymLetter[], k: number): Point {
  return Object.fromEntries(
    parameters.map(({ key, sign = 1 }, place) => [key, sign * Math.abs(sampleValue(k, place))]),
  );
}

/** Several such values. The first are the generic ones. */
export function drawsFor(...values: readonly Sym[]): Point[] {
  const parameters = parametersIn(...values);
  return [{}, ...range(parameters.length > 0 ? DRAWS : 0).map((k) => drawFor(parameters, k))];
}
