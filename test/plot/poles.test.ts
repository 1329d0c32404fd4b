import { runsOf } from '../../extension/plot/strokes';
import assert from 'node:assert/strict';
import { domainOf } from '../../extension/plot/scale';
import { jumpsIn, reachOf } from '../../extension/plot/poles';

const points = (from, to) => Array.from({ length: 601 }, (_, k) => from + ((to - from) * k) / 600);
const sampled = (f, from, to) => points(from, to).map((x) => (Number.isFinite(f(x)) ? f(x) : null));

describe('the pen', () => {
  it('lifts at gaps and poles', () => {
    const ys = sampled((x) => (Math.abs(x - 3) < 0.1 ? NaN : Math.tan(x)), 0, 6);
    const scales = { x: (value) => value, y: (value) => value };
    assert.equal(runsOf({ xs: points(0, 6), ys }, { view: { x: [0, 6], y: domainOf([ys]) } }, scales).length, 4);
  });
});

describe("a curve's reach", () => {
  for (const [name, samples] of Object.entries({
    'a tangent': sampled(Math.tan, 0, 10),
    'a tangent that is sampled at its poles': sampled(Math.tan, 0, 2 * Math.PI),
    'a tangent that ends at its pole': sampled(Math.tan, 0, Math.PI / 2),
    'a tangent that stops short of its pole': sampled(Math.tan, 0, 1.56),
    'a double pole': sampled((x) => 1 / (x - 2.001) ** 2, 0, 5),
    'a pole in a gap': sampled((x) => 1 / (x - 2), 0, 6),
    'a pole at the start': sampled((x) => 1 / x, 0, 5),
  })) {
    it(`leaves out the spikes of ${name}, and keeps the rest`, () => {
      const [low, high] = reachOf(samples);
      const largest = Math.max(...samples.map(Math.abs));
      assert.ok(Math.max(-low, high) < largest / 5, `${low} to ${high}`);
      assert.ok(samples.filter((y) => y !== null && low <= y && y <= high).length > 0.9 * samples.length);
    });
  }

  for (const [name, samples] of Object.entries({
    growth: sampled(Math.exp, 0, 30),
    'a high power': sampled((x) => x ** 100, 0, 5),
    'a steep transient': sampled((x) => 50 * Math.exp(-40 * x) + Math.sin(x), 0, 20),
    'a brief ringing': sampled((x) => Math.exp(-3 * x) * Math.sin(8 * x), 0, 20),
    resonance: sampled((x) => x * Math.sin(x), 0, 150),
    'a step': sampled((x) => (x < 9.8 ? 0 : 1), 0, 10),
    'a jump that decays': sampled((x) => (x < 5 ? 0 : Math.exp(5 * (5 - x))), 0, 10),
  })) {
    it(`takes in all of ${name}, unbroken`, () => {
      const reach = reachOf(samples);
      assert.deepEqual(reach, [Math.min(...samples), Math.max(...samples)]);
      assert.equal(jumpsIn(samples, reach).size, 0);
    });
  }

  it('is nothing where there is no value', () => assert.equal(reachOf([null, null]), undefined));

  it('breaks a tangent just at its poles', () => {
    const samples = sampled(Math.tan, 0, 10);
    const expected = [0.5, 1.5, 2.5].map((turns) => Math.ceil(60 * turns * Math.PI));
    assert.deepEqual(jumpsIn(samples, reachOf(samples)), new Set(expected));
  });

  it('gives a constant room on both sides, whatever its rounding', () => {
    const ys = sampled((x) => 2 * (Math.sin(x) ** 2 + Math.cos(x) ** 2), 0, 5);
    const [low, high] = domainOf([ys]);
    assert.ok(low < 1.5 && high > 2.5);
  });
});
