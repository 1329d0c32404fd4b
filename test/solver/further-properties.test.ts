import assert from 'node:assert/strict';
import fc from 'fast-check';
import { complex, det } from 'mathjs';
import { nonzero, SEEDED } from '../support/arbitraries';
import { report, tex } from '../support/equations';
import { derivativesAt, functionOf, residual } from '../support/numeric';

const small = fc.integer({ min: -3, max: 3 });
const positive = fc.integer({ min: 1, max: 3 });
const check = (numRuns, ...parts) => fc.assert(fc.property(...parts), { ...SEEDED, numRuns });
const texts = (source, kind) =>
  report(source)
    .answer(kind)
    .parts.map((part) => part.text());
const near = (a, b, label) =>
  assert.ok(complex(a).sub(b).abs() < 1e-6 * (1 + complex(b).abs()), `${label}: ${a}, ${b}`);

/** On the side of the joints where a real point lies, with Abs read as the identity: both are analytic there. */
function around(text, point, values = {}) {
  const sided = text.replace(/Heaviside\(x(?: - (\d+))?\)/g, (_, at = 0) => (point > Number(at) ? '1' : '0'));
  return functionOf(sided.replaceAll('Abs', ''), 'x', values);
}

function assertSolves(text, coefficients, forcing, point, radius = 0.1) {
  const error = residual(coefficients, around(text, point), functionOf(forcing, 'x'), point, radius);
  assert.ok(error < 1e-11, `${text} is off by ${error}`);
}

describe('random equations past exponential polynomials, checked numerically', () => {
  it('would notice a wrong answer', () => {
    assert.throws(() => assertSolves('1.0001*x*exp(x)*log(Abs(x))', [1, -2, 1], 'exp(x)/x', 1));
  });

  it('solves on both sides of a step, and joins the pieces smoothly', () => {
    check(60, small, small, positive, small, fc.nat(2), (p, q, at, rate, power) => {
      const source = tex`y''+(${p})y'+(${q})y=1+x^${power}e^{${rate}x}u(x-${at})`;
      const [text] = texts(source, 'particular');
      assertSolves(text, [q, p, 1], '1', at - 0.5);
      assertSolves(text, [q, p, 1], `1+x**${power}*exp(${rate}*x)`, at + 0.5);
      const [before, after] = [-1, 1].map((side) => derivativesAt(around(text, at + side), at, 1));
      before.forEach(({ value }, k) => near(after[k].value, value, source));
    });
  });

  it('answers an impulse with a jump of the slope alone', () => {
    check(60, nonzero(3), small, small, nonzero(3), fc.nat(3), (m, p, q, size, at) => {
      const source = tex`(${m})y''+(${p})y'+(${q})y=${size}\delta(x-${at}), y(0)=1, y'(0)=0`;
      const [text] = texts(source, 'fitted');
      assertSolves(text, [q, p, m], '0', at + 0.5);
      const [before, after] = [-1, 1].map((side) => derivativesAt(around(text, at + side), at, 1));
      near(after[0].value, before[0].value, source);
      near(after[1].value, before[1].value.add(size / m), source);
      near(around(text, -1)(0), 1, source);
    });
  });

  const family = fc.oneof(
    fc
      .tuple(positive, fc.constantFrom('tan', 'cot', 'sec', 'csc'), fc.constantFrom('tan', 'cot', 'sec', 'csc', ''))
      .map(([w, ...names]) => {
        const used = names.filter(Boolean);
        return [[w * w, 0, 1], used.map((f) => `\\${f}(${w}x)`).join(''), used.map((f) => `${f}(${w}*x)`).join('*')];
      }),
    fc
      .tuple(small, fc.integer({ min: -7, max: 7 }), positive)
      .map(([a, n, d]) => [[a * a, -2 * a, 1], `e^{${a}x}x^{${n}/${d}}`, `exp(${a}*x)*x**(${n}/${d})`]),
    fc
      .tuple(small, small)
      .map(([a, n]) => [[a * a, -2 * a, 1], tex`e^{${a}x}x^{${n}}\ln x`, `exp(${a}*x)*x**(${n})*log(x)`]),
    fc
      .tuple(small, small, small, positive)
      .map(([a, b, k, c]) => [[a * b, -a - b, 1], tex`\frac{e^{${k}x}}{${c}+e^x}`, `exp(${k}*x)/(${c}+exp(x))`])
      .filter(([[product, sum]]) => sum * sum !== 4 * product),
  );

  it('reaches a closed form for each textbook family, by both routes', () => {
    check(120, family, ([[q, p], latex, forcing]) => {
      const source = tex`y''+(${p})y'+(${q})y=${latex}`;
      const [text] = texts(source, 'particular');
      assert.doesNotMatch(text, /Integral/);
      assertSolves(text, [q, p, 1], forcing, 0.3, 0.05);
      const solved = report(source);
      for (const method of solved.reading.forcing.onlyClosed ? [] : ['partial-fractions', 'variation'])
        assert.ok(solved.derivation(method).length > 0, `${source} by ${method}`);
    });
  });

  it('writes an integral whose value solves the equation', () => {
    check(15, small, small, (p, q) => {
      const [text] = texts(tex`y''+(${p})y'+(${q})y=e^{x^2}`, 'particular');
      const [whole, body] = /Integral\((.*), \(s, 0, x\)\)/.exec(text);
      // Simpson's rule along the segment from 0 to x.
      const y = (x) => {
        const [f, n] = [functionOf(body, 's', { x }), 60];
        const terms = Array.from({ length: n + 1 }, (_, k) => f(x.mul(k / n)).mul(k % n === 0 ? 1 : 2 + 2 * (k % 2)));
        const J = terms
          .reduce((sum, term) => sum.add(term))
          .mul(x)
          .div(3 * n);
        return functionOf(text.replace(whole, 'J'), 'x', { J })(x);
      };
      assert.ok(residual([q, p, 1], y, functionOf('exp(x**2)', 'x'), 0.4, 0.3) < 1e-6, text);
    });
  });

  it('solves Cauchy-Euler equations, on the side of their conditions', () => {
    check(60, positive, fc.nat(2), small, small, small, fc.constantFrom(1, -3), (a, b, p, q, n, at) => {
      const base = `(${a}x+${b})`;
      const source = tex`${base}^2y''+(${p})${base}y'+(${q})y=${base}^{${n}}, y(${at})=1, y'(${at})=2`;
      const y = around(texts(source, 'fitted')[0], at);
      const point = at * 1.2;
      const u = a * point + b;
      assert.ok(residual([q, p * u, u * u], y, () => u ** n, point, 0.1) < 1e-9, source);
      derivativesAt(y, at, 1, 0.1).forEach(({ value }, k) => near(value, k + 1, source));
    });
  });

  it('solves x′ = Ax + f with as many independent constants as unknowns', () => {
    const matrix = fc.integer({ min: 2, max: 3 }).chain((n) => {
      const row = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: n, maxLength: n });
      return fc.array(row, { minLength: n, maxLength: n });
    });
    check(60, matrix, small, (rows, rate) => {
      const written = (cells) => tex`\begin{pmatrix}${cells.map((row) => row.join('&')).join(tex`\\`)}\end{pmatrix}`;
      const source = tex`\mathbf x'=${written(rows)}\mathbf x+${written(rows.map((_, k) => [k ? 0 : `e^{${rate}t}`]))}`;
      const general = texts(source, 'general');
      const state = (chosen) => {
        const constants = Object.fromEntries(rows.map((_, k) => [`c_${k + 1}`, Number(k === chosen)]));
        const parts = general.map((text) => derivativesAt(functionOf(text, 't', constants), 0.2, 1));
        rows.forEach((row, k) => {
          const right = row.reduce(
            (sum, entry, j) => sum.add(parts[j][0].value.mul(entry)),
            complex(k ? 0 : Math.exp(0.2 * rate)),
          );
          near(parts[k][1].value, right, source);
        });
        return parts.map(([{ value }]) => value.re);
      };
      const origin = state(-1);
      assert.ok(Math.abs(det(rows.map((_, k) => state(k).map((value, j) => value - origin[j])))) > 1e-7, source);
    });
  });
});
