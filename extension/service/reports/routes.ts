import { isOperatorRoute } from '../../solver/derive';
import type { Route } from '../accounts/account';
import type { Method } from '../protocol';

export const ROUTE_TITLES: Record<Method, string> = {
  auto: 'Default',
  shift: 'Shift',
  'exponential-input': 'Exponential input',
  real: 'Real',
  complex: 'Complex',
  undetermined: 'Undetermined coefficients',
  'partial-fractions': 'Partial fractions',
  variation: 'Variation of parameters',
  'integrating-factor': 'Integrating factor',
  separable: 'Separable',
  exact: 'Exact',
  homogeneous: 'Homogeneous',
  bernoulli: 'Bernoulli',
  riccati: 'Riccati',
  reduction: 'Reduction of order',
  laplace: 'Laplace transform',
  eigenvectors: 'Eigenvectors',
  series: 'Series',
};

const NEEDS: Record<Route, string> = {
  shift: 'a term that is a polynomial times an exponential, with no sine or cosine',
  'exponential-input': 'a term that is a constant times an exponential',
  real: 'a sine or cosine with no power of the variable before it',
  complex: 'a sine or cosine',
  undetermined: 'a term made of polynomials, exponentials, sines and cosines',
  'partial-fractions': 'a term such as tan x or ln x, with integrals in closed form',
  variation: 'a right-hand side, and roots that can be written exactly',
  'integrating-factor': 'a first-order equation that is linear in the unknown or in the variable',
  separable:
    'a derivative that is a function of the variable times one of the unknown, or a function of a linear sum of the two',
  exact: 'a first-order equation that is exact, as it stands or after a simple factor',
  homogeneous:
    'a derivative that is a function of the unknown over the variable, or of a ratio of linear sums of the two',
  bernoulli: 'a first-order equation that is linear but for one power of the unknown',
  riccati: 'a derivative that is quadratic in the unknown, and one simple solution',
  reduction:
    'an equation of higher order that lacks the unknown or the variable, or a linear one of second order with one simple solution',
  laplace:
    'a linear equation or system with constant coefficients and exact roots, with all its initial values at 0 or, up to order 3, with no conditions',
  eigenvectors: 'a first-order linear system with constant coefficients, whose eigenvalues can be written exactly',
  series: 'a linear equation with polynomial coefficients, at an ordinary point or a regular singular one',
};

/** Why a method does not apply, and which do. */
export function obstacleTo(method: Method, routes: readonly Route[]): string | undefined {
  if (method === 'auto' || routes.includes(method)) return undefined;
  if (routes.length === 0) return `The ${method} route does not apply here, and nor does any other. Use the default.`;
  const lack = !isOperatorRoute(method)
    ? ''
    : routes.some(isOperatorRoute)
      ? method === 'variation'
        ? ''
        : ', and this right-hand side has no such term'
      : ', in a linear equation with constant coefficients';
  return `The ${method} route needs ${NEEDS[method]}${lack}. These apply: ${routes.join(', ')}.`;
}
