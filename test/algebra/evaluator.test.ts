import assert from 'node:assert/strict';
import { COMPLEX, REAL } from '../../extension/algebra/numeric/arithmetic';
import { ELEMENTARY } from '../../extension/algebra/numeric/elementary';
import { Evaluator } from '../../extension/algebra/numeric/evaluator';
import * as E from '../../extension/algebra/numeric/expression';
import { PRECISE } from '../../extension/algebra/numeric/precise';

const x = E.THE_VARIABLE;
const at = (numbers, point) => new Evaluator(numbers, numbers.of(point), () => [numbers.of(3)]);
const close = (found, wanted, tolerance = 1e-12) =>
  assert.ok(Math.abs(found - wanted) <= tolerance * (1 + Math.abs(wanted)), `${found} is not ${wanted}`);

/** Each function as the platform computes it, and a point of its domain. */
const REFERENCE = {
  exp: [Math.exp, -0.7],
  ln: [Math.log, 0.7],
  lg: [Math.log10, 0.7],
  sin: [Math.sin, -0.7],
  cos: [Math.cos, -0.7],
  tan: [Math.tan, -0.7],
  cot: [(u) => 1 / Math.tan(u), -0.7],
  sec: [(u) => 1 / Math.cos(u), -0.7],
  csc: [(u) => 1 / Math.sin(u), -0.7],
  sinh: [Math.sinh, -0.7],
  cosh: [Math.cosh, -0.7],
  tanh: [Math.tanh, -0.7],
  coth: [(u) => 1 / Math.tanh(u), 0.7],
  sech: [(u) => 1 / Math.cosh(u), -0.7],
  csch: [(u) => 1 / Math.sinh(u), -0.7],
  arcsin: [Math.asin, -0.7],
  arccos: [Math.acos, -0.7],
  arctan: [Math.atan, -1.7],
  arccot: [(u) => Math.atan(1 / u), 1.7],
  arcsec: [(u) => Math.acos(1 / u), -1.7],
  arccsc: [(u) => Math.asin(1 / u), -1.7],
  arcsinh: [Math.asinh, -1.7],
  arccosh: [Math.acosh, 1.7],
  arctanh: [Math.atanh, -0.7],
  arccoth: [(u) => Math.atanh(1 / u), -1.7],
  arcsech: [(u) => Math.acosh(1 / u), 0.7],
  arccsch: [(u) => Math.asinh(1 / u), -0.7],
  abs: [Math.abs, -0.7],
  sgn: [Math.sign, -0.7],
  Re: [(u) => u, -0.7],
  Im: [() => 0, -0.7],
};

describe('the numerical evaluator', () => {
  for (const name of Object.keys(ELEMENTARY)) {
    it(`gives ${name} and two of its derivatives in each arithmetic`, () => {
      const [f, point] = REFERENCE[name];
      const h = 1e-4;
      const [below, here, above] = [-h, 0, h].map((step) => f(point + step));
      const real = at(REAL, point).derivatives(E.call(name, x), 2);
      close(real[0], here);
      close(real[1], (above - below) / (2 * h), 1e-6);
      close(real[2], (above - 2 * here + below) / h ** 2, 1e-5);
      const complex = at(COMPLEX, point).derivatives(E.call(name, x), 2);
      const precise = at(PRECISE, point).derivatives(E.call(name, x), 2);
      real.forEach((value, k) => [complex[k].re, precise[k].re.toNumber()].forEach((other) => close(other, value)));
    });
  }

  it('keeps fifty digits through a fourth derivative', () => {
    const roundTrip = E.call('sin', E.call('arcsin', E.call('tanh', E.call('arctanh', E.radical(x, 4)))));
    const fourth = at(PRECISE, '0.3').value(E.derivative(roundTrip, 4));
    assert.ok(fourth.sub(PRECISE.of(24)).size.lt('1e-50'));
  });

  it('takes real odd roots, and no real even root of a negative number', () => {
    const twoThirds = E.power(x, E.quotient(E.number(4), E.number(6)));
    const [value, slope] = at(REAL, -8).derivatives(twoThirds, 1);
    close(value, 4);
    close(slope, -1 / 3);
    close(
      at(PRECISE, -8)
        .value(E.radical(x, 1, 3))
        .re.toNumber(),
      -2,
    );
    assert.ok(Number.isNaN(at(REAL, -4).value(E.radical(x, 1, 2))));
    assert.deepEqual(at(COMPLEX, -4).value(E.radical(x, 1, 2)), { re: 0, im: 2 });
  });

  it('has values at the edge of a domain', () => {
    assert.deepEqual(at(REAL, 0).derivatives(E.radical(x, 3), 3), [0, 0, 0, 6]);
    assert.equal(at(REAL, 0).value(E.radical(x, 2, 3)), 0);
    close(at(REAL, 1).value(E.call('arcsin', x)), Math.PI / 2);
    assert.equal(at(REAL, -1000).value(E.call('tanh', x)), -1);
  });

  it('takes the modulus of a complex value', () => {
    const [value, slope] = at(COMPLEX, 4).derivatives(
      E.call('abs', E.sum([x, E.product([E.number(3), { kind: 'i' }])])),
      1,
    );
    close(value.re, 5);
    close(slope.re, 0.8);
  });

  it('evaluates only the piece that is chosen', () => {
    const piecewise = E.choice(x, E.call('ln', x), E.symbol('a'));
    assert.deepEqual(
      [at(REAL, -1).derivatives(piecewise, 1), at(REAL, 1).derivatives(piecewise, 1)],
      [
        [3, 0],
        [0, 1],
      ],
    );
  });

  it('takes a value at another point as a constant', () => {
    const slopeAtFive = { kind: 'at', operand: E.derivative(E.radical(x, 2)), point: E.number(5) };
    assert.deepEqual(at(REAL, 1).derivatives(slopeAtFive, 1), [10, 0]);
  });
});
