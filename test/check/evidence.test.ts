import assert from 'node:assert/strict';
import { tex } from '../support/equations';
import { check } from './support';

const env = (name, body) => tex`\begin{${name}}` + `\n${body}\n` + tex`\end{${name}}` + '\n';
const codes = (text, language) => check(text, language).mistakes.map(({ code }) => code);

describe('a wrong answer is warned of', () => {
  const cases = {
    'that opens the solution of a bare initial value problem': [
      env('exercise', `$x'=x+x^2$, $x(2)=1$.` + env('solution', tex`$x(t)=\frac{t}{4-t}$.`)),
      'wrong-solution',
    ],
    'whose two constants are one, whatever conditions it meets': [
      tex`Solve $y''+y=0$ with $y(0)=0$. The solutions are $y=A\sin x+B\sin x$.`,
      'incomplete-kernel',
    ],
    'that has the freedom which the conditions show to be meant': [
      tex`Solve $y'+y=0$, $y(0)=3$, $y'(0)=1$. So the general solution is $y=c_1\cos x+c_2\sin x$.`,
      'wrong-solution',
    ],
    'whose rate is wrongly defined after it': [
      tex`Solve $my''+ky=0$. So the general solution is $y=c_1\cos\omega x+c_2\sin\omega x$, where $\omega=\sqrt{km}$.`,
      'wrong-solution',
    ],
    'in closed form, though the text speaks of series': [
      tex`We use a series to solve $y''+y=0$, where the solution is $y=c_1\sin x+c_2\cos 2x$.`,
      'wrong-solution',
    ],
    'before a “but not” that goes on to another equation': [
      tex`Solve $y'=1+y^2$. We get $y=-\tan(x+c)$. But not all are so easy: take $y'=x+y^2$.`,
      'wrong-solution',
    ],
    'for the matrix that leads in to its exercises': [
      tex`In the next exercises, $C=\begin{pmatrix}1&0\\0&2\end{pmatrix}$.` +
        env('exercise', 'Find its trace.') +
        env(
          'exercise',
          tex`Solve the system $\dot X=CX$.` +
            env('solution', tex`The solution is $X(t)=\begin{pmatrix}c_1e^t\\c_2e^{-2t}\end{pmatrix}$.`),
        ),
      'wrong-solution',
    ],
  };
  for (const [name, [text, code]] of Object.entries(cases)) it(name, () => assert.deepEqual(codes(text), [code]));
});

describe('the first terms of a series', () => {
  it('are known without a word of series, and only if they are right', () => {
    const reasons = (terms) => check(`Solve $y'=-y$, $y(0)=1$. The solution is $y=${terms}$.`).unchecked.join();
    assert.match(reasons(tex`1-x+\frac{x^2}{2}`), /first terms/);
    assert.doesNotMatch(reasons(tex`1-x+\frac{x^2}{3}`), /first terms/);
  });

  it('are not warned of', () => {
    for (const terms of [tex`c_1(1-\frac{x^2}{2})+c_2x`, tex`\sin x+\frac19\sin 3x`])
      assert.deepEqual(codes(tex`Solve $y''+y=0$. As a series, the solution is $y=${terms}$.`), []);
  });
});
