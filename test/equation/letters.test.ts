import assert from 'node:assert/strict';
import { answer, readsLike, refused, report, scanned, tex } from '../support/equations';

describe('letters that the text defines', () => {
  readsLike(tex`m\ddot x+kx=F_0\cos\omega t`, [
    tex`m\ddot x+kx=F, \quad F=F_0\cos\omega t`,
    tex`$m\ddot x+kx=F(t)$, where $F(t)=F_0\cos\omega t$.`,
    tex`With $F=F_0\cos\omega t$ we have $m\ddot x+kx=F$.`,
  ]);
  readsLike(tex`EIy''(x)=-Py`, [tex`$EI\frac{d^2y}{dx^2}=M$, where $M=-Py$`]);

  it('writes in a definition that holds the unknown', () =>
    assert.equal(answer(tex`$\frac{dN}{dt}=rN$, where $r=r_0(1-N/K)$`, 'general'), tex`\frac{K}{1+c_1e^{-r_0t}}`));

  for (const source of [
    tex`$y'+ay=1$, where $a$ is a continuous function`,
    tex`Let $a,b: I\to\mathbb R$. Consider $y'+ay=b$.`,
    tex`\frac{dy}{dx}+Py=Q`,
  ])
    it(`${source} has a function for its coefficient`, () =>
      assert.match(answer(source, 'general'), /c_1e\^\{-\\int_0\^x [aP]\(s\)/));

  it('writes in nothing for the variable, and no result that follows an answer', () => {
    assert.equal(answer(tex`$\frac{dx}{dy}+\frac{x}{y}=3y$, where $y=\sqrt{x}$`, 'general'), 'c_1y^{-1} + y^2');
    assert.equal(refused(tex`Here $x'=\frac{1}{y^2}$, $x=C-\frac1y$ and $y=\frac{1}{C-x}$.`).code, 'system');
  });

  for (const [source, code] of [
    [tex`$\dot x=Bx$, where $B$ is an $n\times n$ matrix`, 'system'],
    [tex`Take the system of differential equations $\dot x=Cx$.`, 'system'],
    [tex`\dot x=Ax`, 'ambiguous'],
    [tex`L\frac{di}{dt}+\frac qC+Ri=0`, 'system'],
    [tex`m\frac{dv}{dt}=-kx`, 'system'],
    [tex`u'=\Delta u`, 'partial'],
    [tex`(D^2-2DD'+D'^2)z=0`, 'partial'],
    [tex`y'+y=rect(t)`, 'unknown-command'],
    [tex`y'+y=1(t-1)`, 'ambiguous'],
  ]) {
    it(`${source} is ${code}`, () => assert.equal(refused(source).code, code));
  }

  it('takes no shifted function for a product', () => {
    for (const name of ['r', 'v', 'E'])
      assert.equal(answer(`y'+y=${name}(t-1)`), tex`\int_0^t e^{-(t-\tau)}${name}(\tau-1)\,d\tau`);
    assert.equal(answer(tex`y'+y=k(t-1)`), 'kt - 2k');
  });

  it('keeps a letter that is called a constant', () => {
    assert.equal(answer(tex`$y'+ay=1$, where $a$ is a constant and $y$ is a function of $x$`), tex`\frac{1}{a}`);
  });

  it('takes a sign from the sentence', () => {
    assert.equal(answer(tex`$y''+ky=0$ with $k<0$`, 'general'), tex`c_1e^{\sqrt{-k}\,x} + c_2e^{-\sqrt{-k}\,x}`);
  });

  it('assumes no more than it needs', () => {
    assert.deepEqual(report("y'=ky").assumptions, []);
    assert.deepEqual(report("y'=ay+b").assumptions, [tex`a \ne 0`]);
    assert.deepEqual(report("y'+y=e^{ax}").assumptions, [tex`a \ne -1`]);
  });
});

describe('an equation after an answer', () => {
  it('is listed, in operator form or in a new item', () => {
    assert.equal(scanned(tex`$y=x$. Next, $(D+1)y=x$. \item $y=x^2$ \item Solve $y'=3x^2$`).length, 2);
  });
});

describe('names of several characters', () => {
  for (const [source, name, general] of [
    [tex`\frac{d\Delta T}{dt}=5-\Delta T`, 'DeltaT', 'c_1e^{-t} + 5'],
    [tex`\Delta\dot x+\Delta x=5`, 'Deltax', 'c_1e^{-t} + 5'],
    [tex`\dot{\delta x}+\delta x=5`, 'deltax', 'c_1e^{-t} + 5'],
    [tex`\dot x+\delta x=0`, 'x', tex`c_1e^{-\delta t}`],
    [tex`\frac{dVc}{dt}+Vc=5`, 'Vc', 'c_1e^{-t} + 5'],
    [tex`\frac{d(mv)}{dt}=-v`, 'v', 'c_1e^{-t/m}'],
    [tex`\frac{d[A]}{dt}=-k[A]`, 'A', 'c_1e^{-kt}'],
    [tex`\dot T=T_env-T`, 'T', 'c_1e^{-t} + T_{env}'],
    [tex`\dot V_C+V_C=V_S`, 'V_C', 'c_1e^{-t} + V_S'],
    [tex`(D-2I)y=0`, 'y', 'c_1e^{2x}'],
  ]) {
    it(source, () =>
      assert.deepEqual([report(source).reading.unknown.name, answer(source, 'general')], [name, general]),
    );
  }
});

describe('conditions in the text', () => {
  readsLike(tex`y'+y=0, y(0)=2`, [
    tex`Given $y(0)=2$, solve $y'+y=0$.`,
    tex`\[y'+y=0.\] The initial condition is \[y(0)=2.\]`,
    tex`Solve $y'+y=0$ with $y(0)=2$, and verify that $y(1)=0.74$.`,
    tex`a)\ y'+y=0,\ y(0)=2\,\mathrm{m}`,
    tex`y'+y=0,\ y(0)=2^\circ C`,
    tex`\newcommand{\dd}[3][]{\frac{d^{#1}#2}{d#3^{#1}}} $\dd{y}{x}+y=0, y(0)=2$`,
  ]);

  for (const condition of [tex`y(0)=90^\circ`, tex`\lim_{x\to 0}xy(x)=0`]) {
    it(`says that it cannot use ${condition}`, () =>
      assert.ok(report(`y'+y=0, ${condition}`).account.solved.solution.fit.refused));
  }
});
