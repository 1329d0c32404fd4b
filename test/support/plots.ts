import assert from 'node:assert/strict';
import { ask } from './editing';

export function plot(source, choices = {}) {
  return ask('plot', `$‸${source}$`, {}, { values: {}, forcing: false, ...choices });
}

export function assertDraws({ graph }, role, f, tolerance = 1e-9) {
  const { xs, ys } = graph.traces.find((trace) => trace.role === role);
  xs.forEach((x, k) => assert.ok(ys[k] !== null && Math.abs(ys[k] - f(x)) < tolerance, `${ys[k]} at ${x}`));
}
