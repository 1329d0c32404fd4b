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

describe('a value that is given to another letter', () => {
  it('is no answer', () =>
    assert.deepEqual(check(tex`Solve $y'=y$. The solution is $ye^{-x}=b$, where $b$ is $2x+1$.`).mistakes, []));
});
