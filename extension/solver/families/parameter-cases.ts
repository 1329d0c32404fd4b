// An answer that needs one sign of an expression in the parameters has other forms for the other sign, and for zero.
import { range } from '../../algebra/numbers/integer';
import { approximate, type Point } from '../../algebra/symbolic/approximate';
import { isolate } from '../../algebra/symbolic/isolate';
import { sizeOf } from '../../algebra/symbolic/simplify';
import { ZERO, type Sym, type SymLetter } from '../../algebra/symbolic/sym';
import { drawFor, parametersIn } from './draws';

const MOST_DRAWS = 60;

/** Values for the parameters at which all of these are positive. None are needed if the generic ones will do. */
export function parametersWith(positives: readonly Sym[]): Point | undefined {
  const parameters = parametersIn(...positives);
  const holds = (point: Point) => positives.every((value) => approximate(value, point) > 0);
  return holds({})
    ? {}
    : range(MOST_DRAWS)
        .map((k) => drawFor(parameters, k))
        .find(holds);
}

/** The simplest way to make a value zero by one of its parameters. */
export function zeroOf(value: Sym): readonly [parameter: SymLetter, at: Sym] | undefined {
  const ways = parametersIn(value).flatMap((parameter) => {
    const [root, other] = isolate(value, ZERO, parameter) ?? [];
    return root && !other ? [[parameter, root.value] as const] : [];
  });
  return ways.sort(([, a], [, b]) => sizeOf(a) - sizeOf(b))[0];
}
