import assert from 'node:assert/strict';
import { tex } from '../support/equations';
import { check } from './support';

const verdict = (text) => {
  const { verified, mistakes, unchecked } = check(text);
  return mistakes.length > 0 ? 'wrong' : unchecked.length > 0 ? 'unchecked' : verified > 0 ? 'verified' : 'unseen';
};

describe('an answer to a problem with units', () => {
  const cases = {
    verified: [
      [tex`$\dot x=-2x$, $x(0)=5$ cm`, 'x=0.05e^{-2t}'],
      [tex`$\dot x=-2x$, $x(0)=5$ m`, 'x=5e^{-2t}'],
      [tex`$R\dot q+q=0$, $q(0)=1$, with $R=2$ k$\Omega$`, 'q=e^{-t/2000}'],
      [tex`$\dot P=rP$, $P(0)=1$, with $r=5$ percent`, 'P=e^{0.05t}'],
    ],
    unchecked: [
      [tex`$\dot x=-2x$, $x(0)=5$ cm`, 'x=5e^{-2t}'],
      [tex`$\dot x=-x$, $x(0)=3$, where $x$ is in inches, and answer in feet`, tex`x=\frac14e^{-t}`],
      [tex`$\dot v=-v$, $v(0)=72$ km/h`, 'v=20e^{-t}'],
      [tex`$\dot P=P$, $P(0)=3$ million`, 'P=3000000e^t'],
      [tex`$\tau\dot y+y=0$ with $\tau=2$ min`, 'y=Ce^{-t/120}'],
      [tex`$\ddot x+4x=0$, $x(0)=5$ cm, $\dot x(0)=1$ m/s`, tex`x=5\cos 2t+50\sin 2t`],
      [tex`$\ddot x+16x=0$ with $x(0)=6$ in and $\dot x(0)=2$ ft/s`, tex`x=\frac12\cos 4t+\frac12\sin 4t`],
      [tex`$\ddot\theta+\theta=0$, $\theta(0)=10^\circ$, $\dot\theta(0)=0$`, tex`\theta=10\cos t`],
      [tex`$R\dot q+q=0$, $q(0)=1$, with $R=2$ k$\Omega$`, 'q=e^{-t/2}'],
    ],
    wrong: [
      [tex`$\dot x=-2x$, $x(0)=5$ m`, 'x=6e^{-2t}'],
      [tex`$\dot x=-2x$, $x(0)=5$ cm`, 'x=Ce^{-3t}'],
    ],
  };
  for (const [expected, rows] of Object.entries(cases))
    for (const [problem, answer] of rows)
      it(`is ${expected}: ${answer} for ${problem}`, () =>
        assert.equal(verdict(`Solve ${problem}. The solution is $${answer}$.`), expected));
});

describe('an answer for one of several values', () => {
  it('is not held to another', () =>
    assert.deepEqual(
      check(`Solve $y'+ky=0$, $y(0)=1$, when (a) $k=1$, (b) $k=2$.\n\nSolution. (a) $y=e^{-x}$. (b) $y=e^{-2x}$.`)
        .mistakes,
      [],
    ));
});

describe('an answer after a right one for the same values', () => {
  it('may be for values that the words have changed', () => {
    const text = tex`Solve $m\ddot x+kx=0$ with $m=1$ and $k=4$. The solution is $x=A\cos 2t+B\sin 2t$.`;
    assert.deepEqual(
      check(text + '\n\nThe mass is quadrupled. ' + tex`The solution is $x=A\cos t+B\sin t$.`).mistakes,
      [],
    );
  });
});

describe('the answer to one part', () => {
  it('is not held to the conditions of another', () => {
    const list = (a, b) => tex`\begin{enumerate}\item ${a} \item ${b}\end{enumerate}`;
    const parts = list('Find a particular solution.', 'Solve it with $y(0)=1$.');
    const { mistakes, verified } = check(
      tex`\begin{exercise}Take $y'-2y=e^x$. ${parts}\end{exercise}\begin{solution}${list('$y=-e^x$', '$y=2e^{2x}-e^x$')}\end{solution}`,
    );
    assert.deepEqual([mistakes, verified], [[], 2]);
  });
});

describe('an answer in a list', () => {
  for (const [question, answer] of [
    [`Find the steady-state solution of $y'+y=2\\cos x$, $y(0)=0$.`, '$y=\\cos x+\\sin x$'],
    [
      `(a) Solve $y''+4y=0$.\n\n   (b) Repeat with the 4 replaced by 9.`,
      '(a) $y=A\\cos 2x+B\\sin 2x$\n\n   (b) $y=A\\cos 3x+B\\sin 3x$',
    ],
    [
      `Solve $y'+y=2$, $y(0)=1$.\n\n   (a) Find the equilibrium.\n\n   (b) Find the solution.`,
      '(a) $y=2$\n\n   (b) $y=2-e^{-x}$',
    ],
    [
      `Take $y'-2y=e^x$.\n\n   (a) Find a particular solution.\n\n   (b) Solve with $y(0)=1$.`,
      '(a) $y=-e^x$\n\n   (b) $y=2e^{2x}-e^x$',
    ],
  ]) {
    it(`is for what its question asks: ${question}`, () => {
      const { mistakes, verified } = check(`1. ${question}\n\n# Solutions\n\n1. ${answer}`, 'markdown');
      assert.deepEqual([mistakes, verified > 0], [[], true]);
    });
  }
});

describe('a value that is given to another letter', () => {
  it('is no answer', () =>
    assert.deepEqual(check(tex`Solve $y'=y$. The solution is $ye^{-x}=b$, where $b$ is $2x+1$.`).mistakes, []));
});

describe('an answer whose rates are given as decimals', () => {
  const roots = (
    last,
  ) => tex`Solve $y'''-3y'+y=0$. The roots are $r_1\approx0.3473$, $r_2\approx1.532$ and $r_3\approx${last}$.
    They give the general solution \[y=c_1e^{r_1x}+c_2e^{r_2x}+c_3e^{r_3x}.\]`;

  it('is right to the decimals shown', () => {
    assert.equal(verdict(roots('-1.879')), 'verified');
    assert.equal(verdict(tex`Solve $y''+2y=0$. With $\omega=1.414$, a solution is $y=\cos\omega x$.`), 'verified');
  });

  it('is not right where they are off', () => {
    assert.notEqual(verdict(roots('-1.979')), 'verified');
  });

  it('gets no allowance for a value of the equation’s own letter', () => {
    assert.equal(verdict(tex`Solve $y'=ky$ with $k=0.25$. The solution is $y=Ce^{0.25x}$.`), 'verified');
    assert.notEqual(verdict(tex`Solve $y'=ky$ with $k=0.25$. The solution is $y=Ce^{51x/200}$.`), 'verified');
  });
});

describe('an answer with a bracket that is open across rows', () => {
  it('is read past the {} that spaces a sign', () => {
    const solved = (last) => tex`Solve $y''+y=0$. The solution is
      \begin{eqnarray*} y &=& 2(\cos x \\ && {}+ ${last}). \end{eqnarray*}`;
    assert.deepEqual([tex`\sin x`, tex`\sin 2x`].map(solved).map(verdict), ['verified', 'wrong']);
  });
});
