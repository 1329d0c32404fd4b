import assert from 'node:assert/strict';
import { equationOf } from '../../extension/render/answers';
import { toRecord } from '../../extension/service/reports/record';
import { check } from '../check/support';
import { inserting } from '../support/editing';
import { answer, report, tex } from '../support/equations';

describe('an eigenvalue problem', () => {
  const lines = (conditions, equation = tex`y''+\lambda y=0`) => {
    const [first] = report(`${equation}, ${conditions}`).answers;
    return [...equationOf(first).split(',\\quad '), first.definitions[0].formulas[0]];
  };
  const ALL = tex`n = 1, 2, 3, \ldots`;

  for (const [conditions, ...expected] of [
    ['y(0)=y(L)=0', tex`\lambda_n = \frac{\pi^2n^2}{L^2}`, tex`y_n(x) = \sin\frac{\pi nx}{L}`, ALL],
    [tex`y'(0)=y'(\pi)=0`, tex`\lambda_n = n^2`, tex`y_n(x) = \cos nx`, tex`\lambda_0 = 0`, 'y_0(x) = 1', ALL],
    [`y'(0)=0, y(L)=0`, tex`\lambda_n = \frac{\pi^2(2n-1)^2}{4L^2}`, tex`y_n(x) = \cos\frac{\pi(2n-1)x}{2L}`, ALL],
    [
      tex`y(-\pi)=y(\pi), y'(-\pi)=y'(\pi)`,
      tex`\lambda_n = n^2`,
      tex`y_n(x) = c_1\cos nx + c_2\sin nx`,
      tex`\lambda_0 = 0`,
      'y_0(x) = 1',
      ALL,
    ],
    [`y(0)=0, y(1)+y'(1)=0`, tex`\lambda = \omega^2`, tex`y(x) = \sin\omega x`, tex`\omega\cos\omega + \sin\omega = 0`],
  ]) {
    it(`is answered for ${conditions}`, () => assert.deepEqual(lines(conditions), expected));
  }

  it('gives the energies of a particle in a box', () =>
    assert.equal(
      lines(tex`\psi(0)=\psi(a)=0`, tex`-\frac{\hbar^2}{2m}\psi''=E\psi`)[0],
      tex`E_n = \frac{\pi^2n^2\hbar^2}{2ma^2}`,
    ));

  it('keeps the zero solution in its record, beside the eigenvalues', () => {
    const { solutions, eigenvalues } = toRecord(report(tex`y''+\lambda y=0, y(0)=y(\pi)=0`));
    assert.equal(solutions[0].fitted.text, '0');
    assert.deepEqual(
      eigenvalues.map(({ text, eigenfunctions }) => [text, eigenfunctions[0].text]),
      [['n**2', 'sin(n*x)']],
    );
  });

  it('draws no warning when its answer or derivation is inserted', () => {
    for (const conditions of ['y(0)=y(L)=0', tex`y'(0)=y'(\pi)=0`, `y(0)=0, y(1)-y'(1)=0`]) {
      for (const what of ['fitted', 'derivation'])
        assert.deepEqual(check(inserting(what, tex`Solve \[y''+\lambda y=‸0, ${conditions}\]`).text).mistakes, []);
    }
  });
});

describe('conditions in a limit', () => {
  for (const [source, fitted] of [
    [tex`y''-k^2y=0, y(0)=1, y(\infty)=0`, 'e^{-kx}'],
    [tex`y''-y=0, y(0)=2, y(-\infty)=0`, '2e^x'],
    [tex`y''-y=1, y(0)=0, \lim_{x\to\infty}y(x)=-1`, 'e^{-x} - 1'],
    [tex`y''+y'=0, y(0)=0, y(\infty)=3`, '3 - 3e^{-x}'],
    [tex`y''+y=0, y(0)=2, y(\infty)=0`, undefined],
    [tex`Solve $r^2R''+rR'-4R=0$, $R(1)=3$, with $R$ bounded as $r\to 0$.`, '3r^2'],
    [
      tex`Find the bounded solution of $y''-y=\sin x$ with $y(0)=1$, for $x\to\infty$.`,
      tex`e^{-x} - \frac{1}{2}\sin x`,
    ],
  ]) {
    it(source, () => assert.equal(answer(source, 'fitted'), fitted));
  }

  it('are not guessed where no point is named', () =>
    assert.match(answer(tex`Solve $r^2u''+ru'-4u=0$, $u(1)=3$, with $u$ bounded at the origin.`, 'fitted'), /c_2/));

  it('are not taken from a question', () =>
    assert.match(answer(tex`Is every solution of $y''-y=0$ with $y(0)=1$ bounded as $x\to\infty$?`, 'fitted'), /c_2/));
});

describe('a stated order of points', () => {
  const BEAM = tex`Solve $w''''=\delta(x-a)$, $w(0)=w'(0)=0$, $w''(L)=0$, $w'''(L)=0$`;

  it('places a load on a beam', () => assert.match(answer(`${BEAM}, where $0<a<L$.`, 'fitted'), /\(x-a\)\^3u\(x-a\)/));
  it('is not guessed', () => assert.equal(answer(`${BEAM}.`, 'fitted'), undefined));
});

it('solves four equal masses with symbolic m and k', () => {
  const masses = tex`m\ddot x_1=k(x_2-2x_1), m\ddot x_2=k(x_1-2x_2+x_3), m\ddot x_3=k(x_2-2x_3+x_4), m\ddot x_4=k(x_3-2x_4)`;
  assert.equal(report(masses).account.constants.length, 8);
});
