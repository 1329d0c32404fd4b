import assert from 'node:assert/strict';
import { tex } from '../support/equations';
import { check } from './support';

const SQUARE = tex`The characteristic equation $r^2-5r+6=0$`;

describe('a characteristic equation', () => {
  for (const [text, at, message] of [
    [`${SQUARE} has the roots $2$ and $4$.`, '4', /With 3 for this 4, it is a root/],
    [`${SQUARE} is quadratic. Its roots are $-2$, $3$.`, '-', /Without this −/],
    [`The characteristic equation $r^2-4r+4=0$ has the double root $4$.`, '4', /With 2 for this 4/],
    [`The characteristic equation is $r^2-5r+6=(r+2)(r+3)=0$, so $r=-2, -3$.`, '(r+2)(r+3)', /polynomial before it/],
    [`Solve $y''-5y'+6y=0$. Here $r^2+5r+6=(r-2)(r-3)=0$.`, 'r^2+5r+6', /polynomial after it/],
  ]) {
    it(`is misread in: ${text}`, () => {
      const { mistakes } = check(text);
      assert.deepEqual(
        mistakes.map((each) => each.at),
        [at],
      );
      assert.match(mistakes[0].message, message);
    });
  }

  for (const text of [
    `${SQUARE} has the roots $2$ and $3$.`,
    `${SQUARE} has $2$ roots, and the sum of the roots is $5$.`,
    `${SQUARE} has no root of multiplicity $4$.`,
    `The characteristic equation is $2r^2-10r+12=(r-2)(r-3)=0$.`,
    `The curves meet where $r^2-5r+6=(r+2)(r+3)=0$.`,
  ])
    it(`is left alone in: ${text}`, () => assert.deepEqual(check(text).mistakes, []));
});
