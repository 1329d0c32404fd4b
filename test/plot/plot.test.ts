import assert from 'node:assert/strict';
import { serve } from '../../extension/service';
import { DEFAULT_SETTINGS } from '../../extension/service/protocol';
import { marked } from '../support/editing';
import { tex } from '../support/equations';

function plot(source, options = {}) {
  const { open, selections } = marked(`$‸${source}$`);
  return serve('plot', open, {
    selection: selections[0],
    settings: DEFAULT_SETTINGS,
    values: {},
    forcing: false,
    ...options,
  });
}

function assertDraws({ xs, curves }, role, f, tolerance = 1e-9) {
  const { ys } = curves.find((curve) => curve.role === role);
  xs.forEach((x, k) => assert.ok(Math.abs(ys[k] - f(x)) < tolerance, `${ys[k]} at ${x}`));
}

describe('the plot', () => {
  const BEATS = tex`\ddot x+\omega_0^2x=\cos\omega t,\ x(0)=\dot x(0)=0`;

  it('draws the fitted solution, and the forcing on request', () => {
    const drawn = plot(tex`\theta''+\theta=t, \theta(0)=\theta'(0)=1`, { forcing: true });
    assert.deepEqual([drawn.xLabel, drawn.yLabel, drawn.sliders], ['t', 'θ', []]);
    assertDraws(drawn, 'main', (t) => Math.cos(t) + t);
    assertDraws(drawn, 'forcing', (t) => t);
  });

  it('draws a family, with a slider for each constant', () => {
    const drawn = plot("y'+y=1", { values: { c_1: -2.5 } });
    assert.deepEqual(
      drawn.curves.map(({ role }) => role),
      ['main', 'chosen', 'member', 'member'],
    );
    assertDraws(drawn, 'chosen', (x) => 1 - 2.5 * Math.exp(-x));
  });

  it('passes through resonance without a jump', () => {
    const at = (omega) => plot(BEATS, { values: { omega, omega_0: 1 }, range: [0, 10] });
    assertDraws(at(1), 'main', (t) => (t * Math.sin(t)) / 2);
    for (const omega of [0.99, 1.01]) assertDraws(at(omega), 'main', (t) => (t * Math.sin(t)) / 2, 0.3);
  });

  it('keeps its digits where terms nearly cancel', () => {
    assertDraws(
      plot(tex`y''+y=\cos 1.00000000000001x, y(0)=y'(0)=0`, { range: [0, 10] }),
      'main',
      (x) => (x * Math.sin(x)) / 2,
    );
  });

  it('takes its range from periods, decay and boundaries', () => {
    const ends = (source) => [plot(source).xs[0], plot(source).xs.at(-1)];
    assert.deepEqual(ends("y''+10000y=0"), [0, 0.2]);
    assert.deepEqual(ends("100y'+y=0, y(2)=1"), [2, 502]);
    assert.deepEqual(ends("y''=y, y(-1)=y(3)=1"), [-1, 3]);
  });

  it('draws steps, integrals, and powers of x', () => {
    assertDraws(plot(tex`y'+y=u(t-1), y(0)=0`), 'main', (t) => (t > 1 ? 1 - Math.exp(1 - t) : 0));
    assertDraws(plot(tex`y'=2xe^{-x^2}, y(0)=0`), 'main', (x) => 1 - Math.exp(-x * x), 1e-6);
    assertDraws(plot(tex`x^2y''=2y, y(1)=1, y'(1)=-1`), 'main', (x) => 1 / x);
    assertDraws(
      plot(tex`y''+y=\sec x, y(0)=y'(0)=0`),
      'main',
      (x) => x * Math.sin(x) + Math.cos(x) * Math.log(Math.cos(x)),
    );
  });

  it('draws the phase plane of two unknowns', () => {
    const { xLabel, yLabel, paths } = plot(`x'=-y, y'=x, x(0)=2, y(0)=0`).phase;
    const { xs, ys } = paths.find(({ role }) => role === 'main');
    assert.deepEqual([xLabel, yLabel], ['x', 'y']);
    xs.forEach((x, k) => assert.ok(Math.abs(Math.hypot(x, ys[k]) - 2) < 1e-9));
    assert.equal(plot(`x'=y, y'=z, z'=-x`).phase, undefined);
  });

  it('says so where the values leave no solution', () => {
    const { curves, note } = plot(tex`y''+k^2\pi^2y=0, y(0)=0, y(1)=1`, { values: { k: 1 } });
    assert.deepEqual([curves, note], [[], 'No solution meets the conditions for these values.']);
  });
});
