// 1/(a(1 + u)) = (1/a)(1 − u + u² − …), and on a polynomial of degree m every power of D above the m-th gives zero.
import { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import { Factored } from '../../algebra/polynomials/factored';
import { range } from '../../algebra/numbers/integer';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import { inverse, plain, scaled, within, type Step, type Worked, type Working } from '../steps';
import { differentiate } from './differentiate';

/** Beyond this degree, the powers of u would fill the page and only their sum is shown. */
const MOST_POWERS_SHOWN = 4;

/** Q(0) is not zero. */
export function seriesInverse(operator: Factored, polynomial: Polynomial): Worked {
  const { degree } = polynomial;
  const operand = plain(ExpPolynomial.of(polynomial));
  const cut = operator.expanded.slice(0, degree + 1);
  const reciprocal = cut.coefficient(0).inverse();
  const steps: Step[] = [];
  if (operator.isProduct && degree > 0)
    steps.push({ rule: 'multiply-out', result: inverse(Factored.of(operator.expanded), operand) });
  if (cut.degree < operator.degree)
    steps.push({ rule: 'truncate', degree, result: inverse(Factored.of(cut), operand) });
  if (cut.degree === 0) {
    const value = ExpPolynomial.of(polynomial.scale(reciprocal));
    return { steps: [...steps, { rule: 'simplify', result: plain(value) }], value };
  }
  const u = cut.scale(reciprocal).sub(Polynomial.ONE);
  const highest = Math.floor(degree / u.valuation);
  const series = range(highest).reduce((sum) => Polynomial.ONE.sub(u.mul(sum)).slice(0, degree + 1), Polynomial.ONE);
  const collected: Working = scaled(reciprocal, {
    kind: 'operator',
    top: Factored.of(series),
    bottom: Factored.ONE,
    operand,
  });
  if (highest > 1 && highest <= MOST_POWERS_SHOWN) {
    const powers = range(highest).map((k) => u.slice(0, degree - k * u.valuation + 1));
    steps.push({ rule: 'series', degree, result: scaled(reciprocal, { kind: 'geometric', powers, operand }) });
    steps.push({ rule: 'collect-series', degree, result: collected });
  } else steps.push({ rule: 'series', degree, result: collected });
  const applied = differentiate(series, ExpPolynomial.of(polynomial), 'rising');
  const value = applied.value.scale(reciprocal);
  const lines = within(applied.steps, (line) => (line.kind === 'function' ? plain(value) : scaled(reciprocal, line)));
  return { steps: [...steps, ...lines], value };
}
