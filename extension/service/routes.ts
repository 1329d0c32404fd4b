import type { Route } from '../solver/derive';
import type { Method } from './protocol';

export const ROUTE_TITLES: Record<Method, string> = {
  auto: 'Shortest',
  shift: 'Shift',
  'exponential-input': 'Exponential input',
  real: 'Real',
  complex: 'Complex',
  undetermined: 'Undetermined coefficients',
  'partial-fractions': 'Partial fractions',
  variation: 'Variation of parameters',
};

const NEEDS: Record<Route, string> = {
  shift: 'a term that is a polynomial times an exponential, with no sine or cosine',
  'exponential-input': 'a term that is a constant times an exponential',
  real: 'a sine or cosine with no power of the variable before it',
  complex: 'a sine or cosine',
  undetermined: 'a term made of polynomials, exponentials, sines and cosines',
  'partial-fractions': 'a term such as tan x or ln x, with integrals in closed form',
  variation: 'a term such as tan x or ln x, with integrals in closed form',
};

/** Why a method does not apply, and which do. */
export function obstacleTo(method: Method, routes: readonly Route[]): string | undefined {
  if (method === 'auto' || routes.includes(method)) return undefined;
  if (routes.length === 0) return `The ${method} route does not apply here, and nor does any other. Use the default.`;
  return `The ${method} route needs ${NEEDS[method]}, and this forcing has no such term. These apply: ${routes.join(', ')}.`;
}
