import assert from 'node:assert/strict';
import { inserting } from './editing';
import { tex } from './equations';
import { EXAMPLES } from './examples';

export const SOURCES = [
  ...EXAMPLES.map(([source]) => source),
  tex`m\ddot x+b\dot x+kx=F_0\cos\omega t,\quad x(0)=x_0,\quad \dot x(0)=v_0`,
  tex`y'''+y'+y=\sinh x\cos x,\quad y(1)=1,\quad y'(1)=y''(1)=0`,
  tex`\frac{1}{D^3+4D}\sin 2x`,
];

/** A document of all the equations, each followed by what is inserted for it. */
export function withInsertions(what, display, settings, wrap = (body) => body) {
  const { text, refusals } = inserting(
    what,
    wrap(SOURCES.map((source) => display(`${source}‸`)).join('\n\nThe next one:\n\n')),
    settings,
  );
  assert.deepEqual(refusals, []);
  return text;
}
