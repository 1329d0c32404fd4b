import assert from 'node:assert/strict';
import { proseText } from '../../extension/render/prose';
import { toRecord } from '../../extension/service/reports/record';
import { answer, report, tex } from '../support/equations';

const cases = (source, kind) =>
  Object.fromEntries(
    toRecord(report(source)).cases.map(({ condition, solutions }) => [condition, solutions[0][kind].latex]),
  );
const remarks = (source) => report(source).remarks.map(proseText).join(' ');

describe('exact constants', () => {
  for (const [source, expected] of [
    [tex`y''+3y=\sin\sqrt3x`, tex`-\frac{\sqrt{3}}{6}x\cos(\sqrt{3}\,x)`],
    [tex`y''+\pi^2y=\cos\pi x`, tex`\frac{1}{2\pi}x\sin\pi x`],
    [tex`y''+y=\cos(2x+3)`, tex`-\frac{1}{3}\cos(2x+3)`],
    [tex`y''+y=\sin(x+\pi/3)`, tex`-\frac{1}{2}x\cos\left(x+\frac{\pi}{3}\right)`],
    [tex`y'+y=e^{x+1}`, tex`\frac{1}{2}e^{x+1}`],
    [tex`y'=2^x`, tex`\frac{1}{\ln 2}\cdot 2^x`],
    [tex`y'-\ln(4)y=2^{2x}`, tex`x\cdot 4^x`],
    [tex`y''+y=e^{ix}`, tex`-\frac{i}{2}xe^{ix}`],
  ]) {
    it(source, () => assert.equal(answer(source), expected));
  }
});

describe('parameters', () => {
  const DRIVEN = tex`m\ddot x+b\dot x+kx=F_0\cos\omega t`;

  it('leave the denominator of the driven oscillator as a sum of squares', () => {
    assert.equal(
      answer(DRIVEN),
      tex`\frac{F_0}{(k-m\omega^2)^2+b^2\omega^2}[(k-m\omega^2)\cos\omega t+b\omega\sin\omega t]`,
    );
  });

  it('give it in amplitude and phase too', () => {
    const solved = report(DRIVEN);
    assert.equal(
      proseText(solved.notes(solved.answer('particular'))[0]),
      tex`In amplitude and phase, for positive parameters, $\frac{F_0}{\sqrt{(k-m\omega^2)^2+b^2\omega^2}}\cos(\omega t-\delta)$, with $\tan\delta = \frac{b\omega}{k-m\omega^2}$ and $0 < \delta < \pi$.`,
    );
  });

  it('put a phase in the right quadrant', () => {
    const solved = report(tex`y'=\sin x-\cos x`);
    assert.match(
      proseText(solved.notes(solved.answer('particular'))[0]),
      /\\sqrt\{2\}\\cos\(x-\\delta\).*\\delta = -\\frac\{3\\pi\}\{4\}/,
    );
  });

  it('give the three kinds of damping', () => {
    assert.deepEqual(cases(tex`m\ddot x+b\dot x+kx=0`, 'general'), {
      'b^2 > 4mk': 'c_1e^{r_1t} + c_2e^{r_2t}',
      'b^2 = 4mk': '(c_1+c_2t)e^{-bt/(2m)}',
      'b^2 < 4mk': tex`e^{-bt/(2m)}(c_1\cos\beta t+c_2\sin\beta t)`,
    });
  });

  it('state the assumption, and give the resonant case beside it', () => {
    const source = tex`m\ddot x+m\omega_0^2x=F_0\cos\omega t`;
    assert.equal(answer(source), tex`\frac{F_0}{m(\omega_0^2-\omega^2)}\cos\omega t`);
    assert.ok(report(source).assumptions.includes(tex`\omega \ne \omega_0`));
    assert.deepEqual(cases(source, 'particular'), {
      [tex`\omega = \omega_0`]: tex`\frac{F_0}{2m\omega_0}t\sin\omega_0t`,
    });
  });

  it('give the case in which two roots meet', () => {
    assert.deepEqual(cases(tex`y''-(a+b)y'+aby=0`, 'general'), { 'a = b': '(c_1+c_2x)e^{bx}' });
  });

  for (const [source, expected] of [
    [tex`y''+\omega^2y=0`, tex`c_1\cos\omega x + c_2\sin\omega x`],
    [tex`y^{(4)}-\beta^4y=0`, tex`c_1e^{\beta x} + c_2e^{-\beta x} + c_3\cos\beta x + c_4\sin\beta x`],
    [tex`y^{(4)}+(a^2+b^2)y''+a^2b^2y=0`, tex`c_1\cos ax + c_2\sin ax + c_3\cos bx + c_4\sin bx`],
    [tex`y'+c_1y=C_1`, tex`K_1e^{-c_1x} + \frac{C_1}{c_1}`],
    [tex`y''+ky=0 % heaviside: k<0`, tex`c_1e^{\sqrt{-k}\,x} + c_2e^{-\sqrt{-k}\,x}`],
    [tex`m\ddot x+kx=0 % heaviside: k=8, m=2`, tex`c_1\cos 2t + c_2\sin 2t`],
    [tex`\ddot x+2\zeta\dot x+x=0 % heaviside: 0<\zeta<1`, tex`e^{-\zeta t}(c_1\cos\beta t+c_2\sin\beta t)`],
  ]) {
    it(source, () => assert.equal(answer(source, 'general'), expected));
  }

  it('solve any binomial operator', () => {
    for (const order of [3, 4, 5, 6, 7, 8])
      assert.match(answer(tex`y^{(${order})}+\lambda y=0`, 'general'), new RegExp(`c_${order}`));
  });

  it('still give the particular solution where the roots cannot be written', () => {
    const solved = report(tex`y'''+ay'+by=x`);
    assert.deepEqual(
      solved.answers.map(({ parts }) => parts[0].latex),
      [tex`\frac{1}{b}x - \frac{a}{b^2}`],
    );
    assert.equal(solved.answer('general').code, 'unsupported');
  });
});

describe('conditions', () => {
  for (const [source, expected] of [
    [tex`y''+y=x, y(0)=1, y'(0)=1`, tex`\cos x + x`],
    [tex`y''-2y'+y=0, y(1)=1, y'(1)=2`, 'xe^{x-1}'],
    [tex`y''+y=0, y(0)=0, y(\pi/6)=4`, tex`8\sin x`],
    [tex`y'+y=0, y(0)+2y'(0)=1`, '-e^{-x}'],
    [tex`\dot T=-k(T-T_s), T(0)=T_0`, '(T_0-T_s)e^{-kt} + T_s'],
    [tex`\ddot x+\omega^2x=0, x(0)=x_0, \dot x(0)=v_0`, tex`x_0\cos\omega t + \frac{v_0}{\omega}\sin\omega t`],
    [
      tex`\ddot x+\omega_0^2x=F\cos\omega t, x(0)=\dot x(0)=0`,
      tex`\frac{F}{\omega_0^2-\omega^2}(\cos\omega t-\cos\omega_0t)`,
    ],
  ]) {
    it(source, () => assert.equal(answer(source, 'fitted'), expected));
  }

  for (const [source, fitted, words] of [
    [tex`y''+y=0, y(0)=1`, tex`c_2\sin x + \cos x`, /too few/],
    [tex`y''+y=0, y(0)=0, y(\pi)=0`, tex`c_2\sin x`, /Infinitely many/],
    [tex`y''+y=0, y(0)=0, y(\pi)=1`, undefined, /boundary problem has no solution/],
    [tex`y'=y, y(0)=1, y'(0)=2`, undefined, /contradict/],
    [tex`y'=y, y(0)=1, y'(0)=a`, undefined, /only if \$a = 1\$/],
    [tex`y''+4y=0, y(0)=0, y(L)=0`, '0', /\\sin 2L \\ne 0.*zero solution is the only one/],
    [tex`y''=y, y(0)=1, y(\infty)=1`, undefined, /contradict/],
  ]) {
    it(`says what became of ${source}`, () => {
      assert.equal(answer(source, 'fitted'), fitted);
      assert.match(remarks(source), words);
    });
  }

  it('marks a fit to decimal roots as approximate', () => {
    const {
      relation,
      parts: [{ latex }],
    } = report(tex`y'''+y'+y=0, y(0)=1, y'(0)=y''(0)=0`).answer('fitted');
    assert.equal(relation, '\\approx');
    assert.match(latex, /^0\.6115e\^\{-0\.6823x\}/);
  });
});
