import assert from 'node:assert/strict';
import { check } from '../check/support';
import { ask, inserting } from '../support/editing';
import { answer, refused, report, scanned, tex } from '../support/equations';

describe('a transform by itself', () => {
  for (const [source, value] of [
    [tex`\mathcal{L}\{(t-1)\mathcal{U}(t-1)\}`, tex`\frac{1}{s^2}e^{-s}`],
    [tex`\mathcal{L}\{t\sin 2t\}`, tex`\frac{4s}{(s^2+4)^2}`],
    [tex`\mathcal{L}\{e^{at}\cos bt\}`, tex`\frac{s-a}{(s-a)^2+b^2}`],
    [tex`\mathcal{L}\{t^2u(t-1)+\delta(t-3)\}`, tex`\frac{s^2+2s+2}{s^3}e^{-s} + e^{-3s}`],
    [tex`\mathcal{L}^{-1}\left\{\frac{2}{s^2+2s+5}\right\}`, tex`e^{-t}\sin 2t`],
    [tex`\mathcal{L}^{-1}\left[\frac{e^{-2s}}{s^2}\right]`, '(t-2)u(t-2)'],
  ]) {
    it(source, () => assert.equal(answer(source), value));
  }

  it('is refused where the table has no entry', () =>
    assert.equal(refused(tex`\mathcal{L}\{\sqrt t\}`).code, 'unsupported'));

  it('is not seen in a Lagrangian, an operator, or the transform of any function', () => {
    for (const source of [
      tex`\mathcal{L}(t^2)`,
      tex`\mathcal{L}[e^{rt}]`,
      tex`\mathcal{L}\{f(t)\}`,
      tex`\mathcal{L}\{tx(t)\}`,
    ])
      assert.equal(ask('hover', `$‸${source}$`), undefined, source);
  });

  it('gets its value after it', () =>
    assert.equal(inserting('particular', tex`$\mathcal{L}\{‸t\}$`).text, tex`$\mathcal{L}\{t\} = \frac{1}{s^2}$`));
});

describe('an equation with an integral', () => {
  for (const [source, value] of [
    [tex`\frac{di}{dt}+2i+5\int_0^t i(\tau)\,d\tau=2,\ i(0)=0`, tex`e^{-t}\sin 2t`],
    [tex`y(t)=t+\int_0^t \sin(t-\tau)y(\tau)\,d\tau`, tex`\frac{1}{6}t^3 + t`],
    [tex`Ri(t)+\frac{1}{C}\int_0^t i(\tau)\,d\tau=E`, tex`\frac{E}{R}e^{-t/(RC)}`],
  ]) {
    it(source, () => assert.equal(answer(source, 'fitted'), value));
  }

  for (const source of [
    tex`y'+\int_0^t \tau y(\tau)\,d\tau=1`,
    tex`y'+\int_1^t y(\tau)\,d\tau=1`,
    tex`y'+\int_0^t y(\tau)^2\,d\tau=1`,
  ]) {
    it(`is refused where that is no convolution: ${source}`, () => assert.equal(refused(source).code, 'unsupported'));
  }

  it('is refused with a value just after an impulse at 0', () =>
    assert.equal(refused(tex`y'+\int_0^t y\,d\tau=\delta(t), y(0^+)=0`).code, 'conditions'));

  it('is not seen in a definition', () => assert.deepEqual(scanned(tex`$F(t)=\int_0^t f(\tau)\,d\tau$`), []));
});

describe('a periodic right-hand side', () => {
  const square = (period) =>
    tex`Solve $x'+x=f(t)$, $x(0)=0$, where $f(t)=\begin{cases}1 & 0\le t<1\\ 0 & 1\le t<2\end{cases}$ and $f(t+${period})=f(t)$.`;

  it('gives a sum of the responses to its periods', () => {
    const { parts, definitions } = report(square(2)).answer('fitted');
    assert.equal(parts[0].latex, tex`\sum_{n=0}^{\infty} w(t - 2n)u(t - 2n)`);
    assert.match(definitions[0].formulas[0], /^w\(t\) = 1 - e\^\{-t\} - .*1-e\^\{-\(t-1\)\}.*u\(t-1\)$/);
  });

  it('is left as any function where the period is not the length that is written', () =>
    assert.match(answer(square(4), 'fitted'), /\\int_0\^t/));
});

describe('a written transform', () => {
  const PROBLEM = tex`Solve $y''+y=u(t-1)$, $y(0)=2$, $y'(0)=0$. `;

  it('is verified against its problem', () => {
    const { verified, mistakes } = check(PROBLEM + tex`We get $Y(s)=\frac{2s}{s^2+1}+\frac{e^{-s}}{s(s^2+1)}$.`);
    assert.deepEqual([verified, mistakes], [1, []]);
  });

  it('is listed, and not warned of, where it does not fit', () => {
    const { verified, mistakes, unchecked } = check(
      PROBLEM + tex`We get $Y(s)=\frac{2}{s^2+1}+\frac{e^{-s}}{s(s^2+1)}$.`,
    );
    assert.deepEqual([verified, mistakes, unchecked.length], [0, [], 1]);
    assert.match(unchecked[0], /not the transform/);
  });

  it('is verified by itself, in both directions', () => {
    const counts = [
      tex`\mathcal{L}\{\sin 3t\}=\frac{3}{s^2+9}`,
      tex`\mathcal{L}^{-1}\{\frac{1}{s-2}\}=e^{2t}`,
      tex`\mathcal{L}\{\sin 3t\}=\frac{1}{s^2+9}`,
    ];
    assert.deepEqual(
      counts.map((claim) => check(`$${claim}$`).verified),
      [1, 1, 0],
    );
  });
});

describe('a star that may be a convolution', () => {
  it('is refused in a transform, and in an equation of such a passage', () => {
    for (const source of [
      tex`\mathcal{L}\{e^t*\sin t\}`,
      tex`Use the convolution theorem to solve $y''+y=t\ast\sin t$.`,
    ])
      assert.equal(refused(source).code, 'ambiguous');
  });

  it('draws no warning, in the equation or in the answer', () => {
    for (const text of [
      tex`Solve $y''+y=t*\sin t$, where $*$ denotes convolution. The solution is $y=t+\frac12t\cos t$.`,
      tex`Solve $y''+y=t$ by the Laplace transform. The solution is $y=t*\sin t$.`,
    ])
      assert.deepEqual(check(text).mistakes, []);
  });

  it('is a product elsewhere', () => assert.equal(answer(`y'+y=2*e^x`), 'e^x'));
});
