import assert from 'node:assert/strict';
import fc from 'fast-check';
import { det } from 'mathjs';
import {
  combination,
  equation,
  equationLatex,
  forcingLatex,
  forcingText,
  nonzero,
  SEEDED,
} from '../support/arbitraries';
import { report, tex } from '../support/equations';
import { derivativesAt, functionOf, residual } from '../support/numeric';

const TOLERANCE = 1e-10;

function assertSolves(text, coefficients, forcing, values = {}) {
  const [y, g] = [functionOf(text, 'x', values), functionOf(forcing, 'x', values)];
  for (const point of [0.3, -0.7])
    assert.ok(residual(coefficients, y, g, point) < TOLERANCE, `${text} fails at ${point}`);
}

const constants = (count, value) =>
  Object.fromEntries(Array.from({ length: count }, (_, k) => [`c_${k + 1}`, value(k)]));

describe('random equations, checked by numerical differentiation', () => {
  it('would notice a wrong answer', () => {
    assert.throws(() => assertSolves('x*sin(x)/2.000001', [1, 0, 1], 'cos(x)'));
    assertSolves('x*sin(x)/2', [1, 0, 1], 'cos(x)');
  });

  it('solves each, with as many independent constants as its order', () => {
    const property = fc.property(equation, (given) => {
      const { coefficients, terms } = given;
      const order = coefficients.length - 1;
      const solved = report(equationLatex(given));
      const general = solved.answer('general').parts[0].text();
      assertSolves(solved.answer('particular').parts[0].text(), coefficients, forcingText(terms));
      assertSolves(
        general,
        coefficients,
        forcingText(terms),
        constants(order, (k) => 1 + k / 3),
      );
      const state = (chosen) =>
        derivativesAt(
          functionOf(
            general,
            'x',
            constants(order, (k) => Number(k === chosen)),
          ),
          0,
          order - 1,
        );
      const origin = state(-1);
      const wronskian = origin.map((_, k) => state(k).map(({ value }, n) => value.re - origin[n].value.re));
      assert.ok(Math.abs(det(wronskian)) > 1e-7, general);
    });
    fc.assert(property, { ...SEEDED, numRuns: 150 });
  });

  it('writes answers without clutter, and real', () => {
    const property = fc.property(equation, (given) => {
      for (const { latex } of report(equationLatex(given), { numbers: 'exact' }).answers.flatMap(
        ({ parts }) => parts,
      )) {
        assert.doesNotMatch(latex, /(?<![\d._{])1[a-z(\\[]|[-+] ?[-+]|e\^\{?0|\^1(?!\d)|(?<![a-z\\])i(?![a-z])|\\cdot/);
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: 150 });
  });

  it('meets initial conditions at any point', () => {
    const values = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 6, maxLength: 6 });
    const property = fc.property(equation, values, fc.constantFrom(0, 0, 1, -0.5), (given, state, point) => {
      const order = given.coefficients.length - 1;
      const conditions = state.slice(0, order).map((value, k) => `y${"'".repeat(k)}(${point})=${value}`);
      const fitted = report([equationLatex(given), ...conditions].join(', '))
        .answer('fitted')
        .parts[0].text();
      assertSolves(fitted, given.coefficients, forcingText(given.terms));
      derivativesAt(functionOf(fitted, 'x'), point, order - 1).forEach(({ value, noise }, k) => {
        assert.ok(value.sub(state[k]).abs() < 1e-9 * (1 + noise), `${fitted} misses ${conditions[k]}`);
      });
    });
    fc.assert(property, { ...SEEDED, numRuns: 60 });
  });

  it('meets boundary conditions', () => {
    const second = equation.filter(({ coefficients }) => coefficients.length === 3);
    const property = fc.property(second, nonzero(3), nonzero(3), (given, left, right) => {
      const fitted = report(`${equationLatex(given)}, y(0)=${left}, y(1)=${right}`)
        .answer('fitted')
        .parts[0].text();
      assertSolves(fitted, given.coefficients, forcingText(given.terms));
      [left, right].forEach((value, point) => assert.ok(functionOf(fitted, 'x')(point).sub(value).abs() < 1e-8));
    });
    fc.assert(property, { ...SEEDED, numRuns: 30 });
  });

  it('holds for any positive values of the parameters', () => {
    const coefficient = fc.constantFrom(
      ['0', '0'],
      ['1', '1'],
      ['2a', '2*a'],
      ['-a', '-a'],
      ['b^2', 'b^2'],
      ['\\frac{a}{b}', 'a/b'],
      ['(a+b)', 'a+b'],
      ['\\sqrt{3}', 'sqrt(3)'],
      ['\\pi', 'pi'],
    );
    const forcing = fc.constantFrom(
      [tex`F\cos\omega x`, 'F*cos(omega*x)'],
      [tex`xe^{-\omega x}`, 'x*exp(-omega*x)'],
      [tex`F+x^2`, 'F+x^2'],
      [tex`e^{ax}\sin(bx+F)`, 'exp(a*x)*sin(b*x+F)'],
      [tex`2^x`, '2^x'],
    );
    const positive = fc.integer({ min: 500, max: 1500 });
    const values = fc
      .tuple(positive, positive, positive)
      .map(([a, b, w]) => ({ a: a / 997, b: b / 991, omega: w / 1009, F: 0.7, v: 1.3 }));
    const property = fc.property(coefficient, coefficient, forcing, values, (p, q, g, given) => {
      const solved = report(`y''+(${p[0]})\\cdot y'+(${q[0]})\\cdot y=${g[0]}, y(0)=1, y'(0)=v`);
      const coefficients = [q[1], p[1], '1'].map((text) => functionOf(text, 'x', given)(0).re);
      assertSolves(solved.answer('general').parts[0].text(), coefficients, g[1], { ...given, c_1: 0.4, c_2: -1.1 });
      const fitted = solved.answer('fitted').parts[0].text();
      assertSolves(fitted, coefficients, g[1], given);
      derivativesAt(functionOf(fitted, 'x', given), 0, 1).forEach(({ value }, k) =>
        assert.ok(value.sub([1, given.v][k]).abs() < 1e-7),
      );
    });
    fc.assert(property, { ...SEEDED, numRuns: 60 });
  });

  it('gives the same particular solution whether or not the operator is factored', () => {
    const property = fc.property(equation, (given) => {
      const expanded = `(${combination(given.coefficients, (k) => (k ? `D^${k}` : ''))})y=${forcingLatex(given.terms)}`;
      assert.equal(
        report(expanded).answer('particular').parts[0].latex,
        report(equationLatex(given)).answer('particular').parts[0].latex,
      );
    });
    fc.assert(property, { ...SEEDED, numRuns: 50 });
  });
});
