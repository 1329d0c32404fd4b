import assert from 'node:assert/strict';
import { meaning, report, scanned, tex } from '../support/equations';

const first = (text) => scanned(text, text.includes('\\item') ? 'latex' : 'markdown')[0].reading;

describe('conditions outside the equation’s sentence', () => {
  for (const text of [
    `$$y''+y=x$$\n\n**with initial conditions:**\n\n$$y(0)=1, y'(0)=2$$`,
    `$$y''+y=x$$\n\nInitial conditions: $y(0)=1$ and $y'(0)=2$.`,
    `$$y''+y=x$$\n\nThe initial values are:\n* $y(0)=1$\n* $y'(0)=2$`,
    tex`\[y''+y=x\] with the initial conditions \begin{itemize}\item $y(0)=1$, \item $y'(0)=2$.\end{itemize}`,
    `$$y''+y=x.$$ Mit den Anfangswerten $y(0)=1$, $y'(0)=2$.`,
    `Solve $y''+y=x$. Find the solution satisfying $y(0)=1$ and $y'(0)=2$.`,
    `Résoudre $y''+y=x$. Trouver la solution $g$ vérifiant $g(0)=1$ et $g'(0)=2$.`,
    `Résoudre $y''+y=x$, puis déterminer la solution $f$ telle que $f(0)=1$ et $f'(0)=2$.`,
    `Déterminer la solution $f$ de $y''+y=x$ telle que $f(0)=1$ et $f'(0)=2$.`,
    `Consider $y''+y=x$. Let $y=f(x)$ be the solution with the initial conditions $f(0)=1$, $f'(0)=2$.`,
    `$$y''+y=x$$\n\nsubject to\n* $y(0)=1$\n* $y'(0)=2$`,
    `Solve $y''+y=x$. Assume $y(0)=1$ and $y'(0)=2$.`,
    `Let $y=f(x)$ satisfy $$y''+y=x, f(0)=1, f'(0)=2.$$`,
  ]) {
    it(text, () => assert.deepEqual(meaning(first(text)), meaning(report(`y''+y=x, y(0)=1, y'(0)=2`).reading)));
  }

  it('belong to a system too', () => {
    assert.equal(first(`$$x'=y, y'=x$$\n\nSo the initial conditions are $x(0)=1$ and $y(0)=0$.`).conditions.length, 2);
  });
});

describe('the second equation of a passage', () => {
  const counts = (text) => scanned(text).map(({ reading }) => reading.conditions.length);

  it('shares the conditions if it restates the first', () => {
    assert.deepEqual(counts(`So $2y'=-2y$, or $y'+y=0$. The initial condition is $y(0)=1$.`), [1, 1]);
  });

  it('leaves them to the first if it is an auxiliary one', () => {
    for (const second of [`. The homogeneous equation is $y'+y=0$`, tex`. With $x=e^t$ we get $\dot y+y=0$`])
      assert.deepEqual(counts(`Solve $y'+y=x$${second}. The initial condition is $y(1)=1$.`), [1, 0]);
  });
});

describe('a line of working', () => {
  it('is not made a problem by the conditions that follow it', () => {
    assert.deepEqual(scanned(`So $$y=ce^x+x, y'=ce^x+1.$$ The initial condition gives $y(0)=c=1$.`), []);
  });
});

describe('values that are not the equation’s conditions', () => {
  for (const text of [
    `Solve $y'=y$. Find the solution satisfying $y(0)=1$ of $y'=2y$.`,
    `1. Solve $y'=y$.\n2. Name a function with the initial value $y(0)=1$.`,
    `Solve $y'=y$. Check that no solution with $y(0)=0$ grows.`,
    `Solve $y'=y$ with zero forcing. It then evaluates $y(1)=2$.`,
    `Solve $y'=y+f(x)$, where the solution $f$ of the last part has $f(0)=1$.`,
    `1. Solve $y'=y$.\n\nFor Exercises 2–5, use the initial condition $y(0)=1$.`,
    `Solve $y'=y$. Do not use the initial condition $y(0)=1$ yet.`,
    `Unlike the last problem with zero initial conditions, $y'=1$ is solved in general.`,
    `A solution of $y'=y$ is perpendicular to the curve $y=g(x)$, where $g(0)=1$.`,
    `Solve $y'=y$ and compare it with a function $f$ such that $f(0)=1$.`,
  ]) {
    it(text, () => assert.deepEqual(first(text).conditions, []));
  }
});

it('takes a letter before a lone letter in brackets for a function, not a factor', () => {
  assert.match(report(`y''+y=0, y(0)=0, y'(0)=F(s)`).answer('fitted').parts[0].latex, /^F\(s\)\\sin x$/);
});
