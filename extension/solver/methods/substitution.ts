// A change of unknown, and the way back from it.
import { ifDefined } from '../../algebra/symbolic/arithmetic';
import { substituteAll } from '../../algebra/symbolic/rewrite';
import { letter, type Sym, type SymLetter } from '../../algebra/symbolic/sym';
import type { Variables } from '../../problem/classical/ode';
import { mapCurve } from '../families/curve';
import type { Integrated } from './method';
import { stepsIn, type Move } from './steps';

/** A letter for a new unknown, which is neither of these. */
export function newUnknown({ x, y }: Variables, stems = ['v', 'u', 'w']): SymLetter {
  return letter(stems.map((stem) => `#${stem}`).find((name) => name !== x.key && name !== y.key) ?? '#z');
}

/** What was found in new letters, in the old ones. `change` is the step that brought them in. */
export function changedBack(
  variables: Variables,
  change: readonly Move[],
  inner: Integrated | undefined,
  names: readonly (readonly [SymLetter, Sym])[],
  divisors: readonly Sym[] = [],
): Integrated | undefined {
  const values = new Map(names.map(([name, meaning]) => [name.key, meaning]));
  const back = (value: Sym) => substituteAll(value, values);
  const curve = inner && ifDefined(() => mapCurve(inner.curve, back));
  if (!inner || !curve) return undefined;
  return {
    steps: [
      ...stepsIn(variables, ...change),
      ...inner.steps,
      ...stepsIn(variables, { rule: 'back', names, curves: [curve] }),
    ],
    curve,
    divisors: [...divisors, ...inner.divisors.flatMap((divisor) => ifDefined(() => back(divisor)) ?? [])],
  };
}
