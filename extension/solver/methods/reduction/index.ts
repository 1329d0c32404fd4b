// An equation of higher order comes down to one of lower order.
import { ifDefined } from '../../../algebra/symbolic/arithmetic';
import type { Ode } from '../../../problem/classical/ode';
import type { General, Solver } from '../method';
import { fromOneSolution } from './linear';
import { withoutUnknown } from './no-unknown';
import { withoutVariable } from './no-variable';

export function byReduction(ode: Ode, solve: Solver): General | undefined {
  return ifDefined(() => withoutUnknown(ode, solve) ?? fromOneSolution(ode) ?? withoutVariable(ode, solve));
}
