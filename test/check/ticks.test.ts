import assert from 'node:assert/strict';
import { ask } from '../support/editing';
import { tex } from '../support/equations';
import { check } from './support';

const FIRST = tex`Solve $y'=2y$. The general solution is $y=Ce^{2x}$.`;
const COPIED = tex`Solve $y'=3y$. The general solution is $y=Ce^{2x}$.`;

describe('an answer that is copied from the problem before', () => {
  for (const [text, language] of [
    [tex`\begin{enumerate}\item ${FIRST}\item ${COPIED}\end{enumerate}`, 'latex'],
    [`1. ${FIRST}\n2. ${COPIED}`, 'markdown'],
    [tex`${FIRST} \section{Next} ${COPIED}`, 'latex'],
    [`${FIRST}\n\n${COPIED}`, 'latex'],
  ]) {
    it(text, () => {
      const { verified, mistakes } = check(text, language);
      assert.deepEqual([verified, mistakes.map(({ at, of }) => [at, of])], [1, [['2', "y'=3y"]]]);
    });
  }

  it('is not held to that problem', () => {
    const { mistakes } = check(tex`\begin{enumerate}\item Solve $y''-3y'+2y=0$.\item ${COPIED}\end{enumerate}`);
    assert.deepEqual(
      mistakes.map(({ of }) => of),
      ["y'=3y"],
    );
  });

  it('is left alone where it is only mentioned', () => {
    const { verified, mistakes } = check(tex`${FIRST} Solve $y'=3y$. Compare $y=Ce^{2x}$.`);
    assert.deepEqual([verified, mistakes], [1, []]);
  });
});

describe('a wrong answer gets a warning and no tick', () => {
  for (const [text, message] of [
    [tex`Solve $y'=0.05y$, $y(0)=100$. The solution is $y=100e^{0.1x}$.`, /With 0\.05 for this 0\.1/],
    [tex`Solve $y'=\sqrt{1-y^2}$, $y(0)=0$. The solution is $y=-\sin x$.`, /near their point/],
    [tex`Solve $y'=-\sqrt{y}$, $y(0)=4$. The solution is $y=(2+x/2)^2$.`, /near their point/],
    [tex`Solve $y'=2xy$. The general solution is $y=e^{x^2}$.`, /no arbitrary constant/],
    [tex`Solve $y'+y=1$. The solution is $y=1+C$.`, /does not satisfy/],
    [tex`Solve $y'+2y=e^x$. Thus $y=\frac13e^x+C$.`, /does not satisfy/],
    [tex`Solve $y'=13y$. Thus $y=Ce^{3x}$.`, /With 13 for this 3/],
    [tex`Solve $y'=\cos 3x$. Thus $y=\frac{\sin 3x}{9}+C$.`, /With 3 for this 9/],
    [tex`Solve $y'=2y$, $y(0)=3$. The solution is $y=5e^{4x}$.`, /though not yet its conditions/],
    [tex`Solve $y''+4y=8x$. We try $y_p=Ax+B$, and find $y=C_1\cos 2x+C_2\sin 2x+3x$.`, /With 2 for this 3/],
  ]) {
    it(text, () => {
      const { verified, mistakes } = check(text);
      assert.deepEqual([verified, mistakes.length], [0, 1]);
      assert.match(mistakes[0].message, message);
    });
  }
});

describe('a doubtful answer gets neither', () => {
  for (const [text, reason] of [
    [tex`Solve $y''-y=e^{2x}$. Then $y_p=0.3e^{2x}$.`, /one figure/],
    [tex`Solve $y'=x/y$, $y(0)=-2$. The solution is $y=\pm\sqrt{x^2+4}$.`, /one of its two signs/],
    [tex`Solve $y'=1/x$, $y(-1)=0$. The solution is $y=\ln x$.`, /not beside the point/],
    [tex`Solve $y'=2y$. Deduct 2 points if the answer is $y=e^{2x}+C$.`, /need not be right/],
    [
      tex`Find the trajectories that cross these curves. They satisfy $y'=2y/x$. The answer is $x^2+2y^2=C$.`,
      /something else/,
    ],
  ]) {
    it(text, () => {
      const { verified, mistakes, unchecked } = check(text);
      assert.deepEqual([verified, mistakes], [0, []]);
      assert.match(unchecked.at(-1), reason);
    });
  }
});

describe('a tick', () => {
  it('goes to a singular solution that is listed with the general one', () => {
    const { verified, mistakes } = check(
      tex`Solve $y'=y^2$. The general solution is \[y=\frac1{C-x}\quad\text{and}\quad y=0.\]`,
    );
    assert.deepEqual([verified, mistakes], [2, []]);
  });

  for (const [text, ending] of [
    [tex`$y'=y$ has the solution $y=‸e^x$.`, /line 1$/],
    [tex`$3y'=y$ has the solution $y=‸e^{0.33x}$.`, /to the decimals shown$/],
    [tex`$y'=2\sqrt y$ has the solution $y=‸x^2$.`, /on an interval$/],
  ])
    it(`says how far it goes: ${text}`, () => assert.match(ask('hover', text).entries[0].label, ending));
});

it('gives no tick to a zero that misses its conditions, although it satisfies every equation of the exercise', () => {
  const exercise = tex`\begin{exercise}Solve $y''+y=0$ with $y(0)=0$, $y'(0)=1$. Compare with $y''-y=0$.\end{exercise}`;
  const solution = tex`\begin{solution}We get $A=B=0$, so the solution is $y(x)=0$.\end{solution}`;
  assert.equal(check(exercise + solution).verified, 0);
});
