import assert from 'node:assert/strict';
import { readsLike, refused, report, tex } from '../support/equations';

describe('the derivatives of packages', () => {
  readsLike(`y''+y=x`, [
    tex`\dv[{2}]{y}{x}+y=x`,
    tex`\dv*[2]{y}{x}+y=x`,
    tex`\dv[2]{x}(y)+y=x`,
    tex`\frac{\dd[2]{y}}{\dd{x}^2}+y=x`,
    tex`\odv[fun, order=2]{y}{x}+y=x`,
    tex`\odv*[ord={2}, var]{y}{x}+y=x`,
    tex`\odv[order=2]{y}/{x}+y=x`,
    tex`\odv*[fun]{y'+y}{x}+y-y'=x`,
    tex`\frac{\odif[order=2]{y}}{\odif{x}^2}+y=x`,
    tex`\diff*[2]{y}{x}+y=x`,
    tex`\diff**[2]{x}{y}+y=x`,
    tex`\difs[2]yx+y=x`,
    tex`\diff{}{x}[y']+y=x`,
    tex`\od[2]{y}{x}+y=x`,
    tex`\dd{2}{y}{x}+y=x`,
    tex`\frac{\d^2y}{\d{x}^2}+y=x`,
  ]);
  readsLike(tex`\ddot x+x=1`, [tex`\overset{..}{x}+x=1`, tex`\stackrel{\cdot\cdot}{x}+x\overset{!}{=}1`]);
});

describe('conditions in the syntax of packages', () => {
  readsLike(
    `y''+y=0, y(0)=0, y'(0)=1`,
    [
      tex`\eval{\dv{y}{x}}_{x=0}`,
      tex`\eval*{y'}_0`,
      tex`\eval(\dv{y}{x}|_{x=0}`,
      tex`\eval[2]{\od{y}{x}}_{x=0}`,
      tex`\od{y}{x}\sVert_{x=0}`,
      tex`\odv{y}{x}_{x=0}`,
      tex`\diff{y}{x}[x=0]`,
      tex`\diff*{y}{x}{0}`,
      tex`\left(\frac{dy}{dx}\right)_{x=0}`,
    ].map((slope) => `y''+y=0, y(0)=0, ${slope}=1`),
  );
  readsLike(tex`y''+y=\delta(t), y(0)=0, y'(0^+)=1`, [tex`y''+y=\delta(t), y(0)=0, y_+'(0)=1`]);
  readsLike(tex`y''+y=\delta(t), y(0)=0, y'(0^-)=1`, [tex`y''+y=\delta(t), y(0)=0, y'_{-}(0)=1`]);

  it('are not dropped in silence where they cannot be read', () => {
    for (const slope of [tex`\eval{y'}^0`, tex`\odv{y}{x}_0^1`, tex`y'(0)\only<1>{+1}`])
      assert.ok(report(`y''+y=0, y(0)=0, ${slope}=1`).account.solved.solution.fit.refused, slope);
  });
});

describe('numbers, functions and brackets of packages', () => {
  readsLike(tex`y'+y=\sin^2x`, [tex`y'+y=\sin[2](x)`]);
  readsLike(tex`y'+y=\sin 2x`, [tex`y'+y=\sin[2x]`, tex`y'+y=\sin\qty\big(2x)`, tex`y'+y=\sin\del[1]{2x}`]);
  readsLike(
    `y'+y=x-1500`,
    [tex`+\num{-1,5e3}`, tex`-\num{1 500}`, tex`-\num[group-digits=none]{15d2}`, tex`\num{-1500}`].map(
      (term) => `y'+y=x${term}`,
    ),
  );
  readsLike(`y''+7y'=0`, [tex`\bbox[4px, border:1px solid red]{y''+7y'=0}`, tex`y''+7y'=0 \quad\square`]);
  readsLike(tex`y'+y=\cos x`, [tex`y'+y=Re\\{e^{ix}\\}`]);
  readsLike(tex`y'=\frac{R}{2L}y`, [`y'=(R/2L)y`]);
  readsLike(tex`y'=\frac{1}{RC}y`, [`y'=(1/RC)y`]);

  it('reads a matrix of the physics package', () =>
    assert.deepEqual(report(tex`\vb{x}'=\mqty(0&1\\-2&0)\vb{x}`).asRead, [`x_1' = x_2`, `x_2' = -2x_1`]));
});

describe('overlays', () => {
  readsLike(`y''+4y=x-1`, [
    tex`y''+\alert<2>{4}y=x-1`,
    tex`y''\uncover<2->{+4y}=x\alert{-1}`,
    tex`y''+\textcolor<2>{red}{4}y=\onslide<3->x-1`,
    tex`y''+\color<2-3>{red}4y\only<+->{=x-1}`,
    tex`y''+\visible{4}<2>y=x-1`,
  ]);
});

describe('a form that is not declared', () => {
  for (const [source, name] of [
    [tex`y'+y=\num{1.23(4)}`, 'num'],
    [tex`y'+y=\num{1.2+-0.1}`, 'num'],
    [tex`y'+y=\num[round-mode=places]{1.26}`, 'num'],
    [tex`y'+y=\num{x}`, 'num'],
    [tex`y'+y=\SI{2}[\$]{\per\kg}`, 'SI'],
    [tex`y'+y=\ang{30;15;}`, 'ang'],
    [tex`\odv[mixed-order=3]{y}{x}+y=0`, 'odv'],
    [tex`\odv*{y+1}{x}=y`, 'odv'],
    [tex`\diff{y}{x,t}+y=0`, 'diff'],
    [tex`\diff{y}{x}[1+x]+y=0`, 'diff'],
    [tex`y+\od{y}=0`, 'od'],
    [tex`y'+\only<1>{2}\only<2>{3}y=0`, 'only'],
    [tex`y'+\alt<2>{2}{3}y=0`, 'alt'],
    [tex`y'+\overset{\sim}{y}=0`, 'overset'],
    [tex`y'+\square y=0`, 'square'],
  ]) {
    it(`is refused by name: ${source}`, () => assert.match(refused(source).message, new RegExp(`^\\\\${name} `)));
  }

  it('keeps an order that is no number', () => assert.match(refused(tex`\dv[n+1]{y}{x}+y=0`).message, /not n\+1/));

  it('does not take a signed term in braces for a factor', () => assert.equal(refused(`y'+y=x{-1}`).code, 'ambiguous'));
});
