// Help without the answer: what kind of equation this is, and the method to try.
import { orderOf } from '../../equation/order';
import type { Route } from '../accounts/account';
import type { Report } from './report';
import { ORDINALS } from './unsolved';

const ADVICE: Record<Route, string> = {
  shift: 'the exponential shift',
  'exponential-input': 'evaluating the operator at the exponent',
  real: 'replacing D² by a number on the sines and cosines',
  complex: 'complex exponentials',
  undetermined: 'the characteristic equation, and then undetermined coefficients',
  'partial-fractions': 'partial fractions of the inverse operator',
  variation: 'the homogeneous equation first, and then variation of parameters',
  'integrating-factor': 'an integrating factor',
  separable: 'separating the variables, after a substitution if need be',
  exact: 'finding a potential, after an integrating factor if it is not exact as it stands',
  homogeneous: 'substituting the ratio of the two variables',
  bernoulli: 'Bernoulli’s substitution, a power of the unknown',
  riccati: 'finding one simple solution, and then Riccati’s substitution',
  reduction: 'reducing the order',
  laplace: 'the Laplace transform',
  eigenvectors: 'the eigenvalues and eigenvectors of its matrix',
  series: 'a power series',
};

/** `method` is the route of the settings, if that applies. */
export function hintFor(report: Report, method: Route | undefined): string {
  const { kind, route, advice } = report.account.approach();
  const { equation } = report.finding;
  const ordinal = equation && ORDINALS[orderOf(equation) - 1];
  const noun = `${ordinal ? `${ordinal}-order ` : ''}${kind}`;
  const chosen = method ?? report.namedRoute ?? route;
  return `This is ${/^[aeio]/.test(noun) ? 'an' : 'a'} ${noun}. Try ${chosen ? ADVICE[chosen] : advice}.`;
}
