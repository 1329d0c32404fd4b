import assert from 'node:assert/strict';
import fc from 'fast-check';
import { combination, equation, equationLatex, SEEDED } from '../support/arbitraries';
import { meaning, readsLike, report, tex } from '../support/equations';

describe('derivatives', () => {
  readsLike(tex`y''+2y'=x`, [
    tex`y ^ {\prime\prime}+2y^\prime=x`,
    tex`{y}''+2{y'}=x`,
    tex`y^{''}+2y^{'}=x`,
    tex`y''(x)+2y'\left(x\right)=x`,
    tex`y^{(2)}+2y^{(1)}=x`,
    tex`y^{II}+2y'=x`,
    tex`y\prime\prime+2y\prime=x`,
    tex`(y'+2y)'=x`,
    tex`\frac{d^2y}{dx^2}+2\frac{dy}{dx}=x`,
    tex`\dfrac{\mathrm{d}^{2}y}{\mathrm{d}x^{2}}+2\tfrac{\mathrm dy}{\mathrm dx}=x`,
    tex`\frac{{\rm d}^2y}{{\rm d}x^2}+2\frac{\text{d}y}{\text{d}x}=x`,
    tex`\frac{\operatorname{d}^2\!y}{\operatorname{d}\!x^2}+\frac{2\,dy}{dx}=x`,
    tex`\frac{d^2y}{{dx}^2}+2\frac{dy(x)}{dx}=x`,
    tex`\frac{d^2y}{(dx)^2}+2\frac{dy}{dx}(x)=x`,
    tex`\frac{{{d^2}y}}{{d{x^2}}}+2\frac{{dy}}{{dx}}=x`,
    tex`{d^2y\over dx^2}+2{dy \over dx}=x`,
    tex`d^2y/dx^2+2\,dy/dx=x`,
    tex`\frac{d}{dx}\left(\frac{dy}{dx}+2y\right)=x`,
    tex`\frac{d^2}{dx^2}y+2\frac d{dx}y(x)=x`,
    tex`\dv[2]{y}{x}+2\dv{x}y=x`,
    tex`\diff[2]{y}{x}+2\diff yx=x`,
    tex`\odv[order=2]{y}{x}+2\odv{y}{x}=x`,
    tex`\od[2]{y}{x}+2\frac{\dif y}{\dif x}=x`,
    tex`\frac{\dd^2 y}{\dd x^2}+2\frac{\dd{y}}{\dd{x}}=x`,
    tex`D^2y+2Dy=x`,
    tex`D(D+2)y=x`,
    tex`[D_x^2+2D_x]\,y=x`,
    tex`\bigl\{\mathrm{D}^2+2\mathrm{D}\bigr\}(y)=x`,
    tex`(D^2+D\cdot 2)[y]=x`,
    tex`\left(\frac{d^2}{dx^2}+2\frac{d}{dx}\right)y=x`,
    'y″ + 2y′ = x',
    'y’’ + 2y’ = x',
    'ｙ＇＇＋２ｙ＇＝ｘ',
    '𝑦″\u00a0+\u00a02𝑦′ = 𝑥',
  ]);
  readsLike(tex`y''''=y`, [
    tex`y^{(4)}=y`,
    tex`y^{IV}=y`,
    tex`y^{(iv)}=y`,
    tex`y^{\mathrm{iv}}=y`,
    tex`y^{\text{IV}}=y`,
    'y⁽⁴⁾ = y',
    'y^(4) = y',
  ]);
  readsLike(tex`x''''(t)+x'''+x''+x'=0`, [
    tex`\ddddot{x}+\dddot x+\ddot{x}(t)+\dot x=0`,
    tex`x^{(4)}+\dot{\ddot x}+ẍ+ẋ=0`,
  ]);
  readsLike(tex`x_1'(t)=x_1`, [tex`\dot{x}_1=x_1`, tex`\dot{x_1}=x_{1}`, tex`x'_1(t)=x_1`, tex`\frac{dx_1}{dt}=x₁`]);
});

describe('expressions', () => {
  const forcings = (plain, variants) =>
    readsLike(
      `y'+y=${plain}`,
      variants.map((variant) => `y'+y=${variant}`),
    );
  forcings(tex`\sin(2x)\cos(x)`, [
    tex`\sin 2x\cos x`,
    'sin~2x~cos~x',
    'sin2xcosx',
    tex`\sen 2x\cdot\cos{x}`,
    tex`\operatorname{sin}2x\times\text{cos}\,x`,
    'sin(2*x)*cos(x)',
    tex`\sin\Big(2x\Big)\cos\left[x\right]`,
    tex`\sin\qty(2x)\cos{(x)}`,
  ]);
  forcings(tex`(\sin(x))^2`, [tex`\sin^2 x`, tex`\sin^{2}(x)`, tex`\sin(x)^2`, 'sin²x', 'sin(x)**2']);
  forcings(tex`\sin(0.5x)`, [
    tex`\sin\frac x2`,
    tex`\sin\frac12x`,
    tex`\sin(x/2)`,
    tex`\sin\nicefrac{x}{2}`,
    tex`\sin 0{,}5x`,
    tex`\sin(0,5x)`,
    tex`\sin .5x`,
    'sin(½x)',
  ]);
  forcings(tex`e^{2x}`, [
    tex`\exp(2x)`,
    tex`\exp\{2x\}`,
    tex`\exp 2x`,
    tex`\mathrm{e}^{2x}`,
    tex`{\rm e}^{2\,x}`,
    tex`\text{e}^{2x}`,
    'e^(2x)',
    'e²ˣ',
    tex`\ch 2x+\sh 2x`,
    tex`(e^x)^2`,
    tex`\frac{1}{e^{-2x}}`,
    tex`\sqrt{e^{4x}}`,
  ]);
  forcings(tex`xe^{-x}`, [tex`e^-x\cdot x`, 'x·e^{−x}', tex`\frac{x}{e^x}`]);
  forcings(tex`0.001x`, [tex`10^{-3}x`, tex`\frac{x}{1\,000}`, tex`1\times10^{-3}\,x`, tex`\num{1e-3}x`, '0,001x']);
  forcings(tex`x^{10}`, ['x^10', 'x**10']);
  forcings(tex`\cos(\omega x)`, [tex`\cos\omega x`, 'cos ωx', 'cos(omega*x)']);
  readsLike(tex`y'+\cos(2)y=x\sin(x)`, [tex`y'+\cos 2\,y=\sin x\cdot x`]);
  readsLike(tex`y'+0.5y=2.5x`, [`y'+0,5y=2,5x`, `y'+1/2 y=5/2 x`, `y'+y/2=5x/2`]);
  readsLike(tex`y''+4y=e^{2x}`, ["y'' + 4*y = exp(2*x)", "y''=e^{2x}-4y", "e^{2x}=4y+y''", "0=-e^{2x}+2(2y+y'')-y''"]);
  readsLike(tex`y'+y=e^{i\omega t}`, [tex`y'+y=e^{j\omega t}`, tex`y'+y=\cos\omega t+\mathrm{i}\sin\omega t`]);
});

describe('what stands round an equation', () =>
  readsLike(tex`y''+y=2x`, [
    tex`y''+y=2x \label{eq:a_1} \tag{3.1}\nonumber`,
    tex`(E)\quad y''+y=2x`,
    tex`(E):\ y''+y=2x`,
    tex`(E_1)\; y''+y=2x`,
    tex`y''+y=2x \qquad (*)`,
    tex`y''+y=2x \hspace{3cm} (2)`,
    tex`y''+y=2x \ldots (1)`,
    tex`y''+y=2x \eqno(4)`,
    tex`y''\,+\;y\ =\!2x\;.`,
    tex`y''+y &=& 2x,`,
    tex`\displaystyle\boxed{y''+y=2x}`,
    tex`{\color{red}y''}+\textcolor{blue}{y}=2x`,
    tex`\underbrace{y''}_{\text{inertia}}+y=2x`,
    `y''+y % + 5y\n=2x`,
    tex`y''+y=2x,\quad x>0`,
    tex`y''+y=2x \ \ (0<x<1)`,
    tex`y''+y=2x\;\; x\in\mathbb{R}`,
    tex`y''+y=2x\quad\forall x\geq 0`,
    tex`y''+y=2x,0<x<1`,
    tex`\text{Solve } y''+y=2x \text{ for all } x`,
    `方程 y''+y=2x 的通解`,
    tex`Ly = y''+y = 2x`,
    tex`L[y] := y''+y = 2x`,
    tex`y''+y = f(x) = 2x`,
    tex`(D^2+1)y = y''+y = 2x`,
    tex`q(D)(y'-y) = y''+y = 2x`,
    tex`y''+y=2x \implies r^2+1=0`,
    tex`y''+y &= 2x \\ r^2+1 &= 0`,
    tex`y''+y &= 3x \\ &\quad - x`,
    tex`y'' + \\[2mm] y = 2x`,
    tex`\begin{split} y''+y &= 2\left(3x \right. \\ &\left. -2x\right) \end{split}`,
    tex`\left\{\begin{array}{l} y''+y=2x \end{array}\right.`,
    tex`\newcommand{\dd}[2][x]{\frac{d^2#2}{d#1^2}}\def\g{2x} $\dd{y}+y=\g$`,
  ]));

describe('conditions', () => {
  readsLike(tex`y''+y=x, y(0)=1, y'(0)=1`, [
    tex`y''+y=x \quad y(0)=1 \quad y'(0)=1`,
    tex`y''+y=x;\ y(0)=y'(0)=1`,
    tex`y''+y=x \; y(0)=1 \; y'(0)=1`,
    tex`y''+y=x,y(0)=1,y'(0)=1.`,
    tex`y''+y=x \text{ with $y(0)=1$ and $y'(0)=1$}`,
    tex`y''+y=x \quad (y(0)=1,\ y'(0)=1)`,
    tex`y''+y &= x & y(0) &= 1 & y'(0) &= 1`,
    tex`\begin{cases} y''+y=x, & x>0 \\ y(0)=1 \\ y'(0^+)=1 \end{cases}`,
    tex`y''+y=x, y|_{x=0}=1, \left.\frac{dy}{dx}\right|_{x=0}=1`,
    tex`y''+y=x, y(x=0)=1, \frac{dy}{dx}(0)=1\in\mathbb{R}`,
    tex`y''+y=x && \rightarrow \text{a spring} \\ y(0)=1 \\ y'(0)=1`,
    tex`Solve $y''+y=x$ for $x>0$, with $y(0)=1$ and $y'(0)=1$. Then try $y(0)=2$.`,
    tex`\[y''+y=x\] subject to \[y(0)=1,\quad y'(0)=1.\] Next, $y(1)=0$`,
    tex`Solve $y''+y=x$, given that $y=1$ and $\frac{dy}{dx}=1$ when $x=0$.`,
    tex`Solve $y''+y=x$ if at $x=0$, $y=1$ and $y'=1$.`,
  ]);
  readsLike(tex`y''+y=x`, [
    tex`Solve $y''+y=x$. Verify that $y(0)=1$.`,
    tex`To solve $y''+y=x$, put $x=X+2$ and $y=Y+1$.`,
    tex`In $y''+y=x$ we take $x=x_1+h$, $y=y_1+k$.`,
    tex`\item $y''+y=x$ \item $y(0)=1$`,
    tex`$y''+y=x$ gives $y=c_1\cos x+x$, so $y(0)=c_1$`,
  ]);
});

describe('letters', () => {
  for (const [source, letters] of [
    [tex`y''+y=0`, 'y(x)'],
    [tex`x''+x=0`, 'x(t)'],
    [tex`y''+y=t`, 'y(t)'],
    [tex`\ddot\theta+\theta=0`, 'theta(t)'],
    [tex`Li'+Ri=\sin t`, 'i(t)'],
    [tex`I''(s)+I=0`, 'I(s)'],
    [tex`\hat{u}'+\hat u=x`, 'uhat(x)'],
    [tex`v_{\text{out}}'+v_\mathrm{out}=t`, 'v_out(t)'],
    [tex`u''+u=\cos\theta`, 'u(theta)'],
    [tex`\frac{dx}{dy}=x+y`, 'x(y)'],
    [tex`y''+y=0,\quad t\ge 0`, 'y(t)'],
    [tex`y''+y=0 % heaviside: y(s)`, 'y(s)'],
    [tex`\dot y=y % heaviside: y(\tau)`, 'y(tau)'],
    [tex`y'=x+t % heaviside: y(t)`, 'y(t)'],
    [tex`$y''+y=0$. Compare $y''+y=\sin t$.`, 'y(t)'],
    [tex`$y''+y=0$. \section{Next} $y''+y=\sin t$.`, 'y(x)'],
    [tex`Dc''(x)=kc`, 'c(x)'],
  ]) {
    it(`${source} is about ${letters}`, () => assert.equal(meaning(report(source).reading).letters, letters));
  }
});

describe('random equations in random notations', () => {
  const derivative = fc.constantFrom(
    (k) => `y${"'".repeat(k)}`,
    (k) => `y^{${'\\prime'.repeat(k)}}(x)`,
    (k) => `{y}^{(${k})}`,
    (k) => `\\dfrac{\\mathrm{d}^{${k}}y}{\\mathrm{d}x^{${k}}}`,
    (k) => `{d^${k}y\\over dx^${k}}`,
    (k) => `\\frac{d^${k}}{dx^${k}}\\left(y\\right)`,
    (k) => `\\dv[${k}]{y}{x}`,
  );
  const notation = fc.record({
    derivative,
    times: fc.constantFrom('', ' ', '\\,', '\\cdot ', '*', '×'),
    exponential: fc.constantFrom(
      (u) => `e^{${u}}`,
      (u) => `\\exp(${u})`,
      (u) => `\\mathrm{e}^{${u}}`,
      (u) => `e^(${u})`,
    ),
    call: fc.constantFrom(
      (f, u) => `\\${f} ${u}`,
      (f, u) => `${f}(${u})`,
      (f, u) => `\\${f}\\left(${u}\\right)`,
      (f, u) => `\\operatorname{${f}}{${u}}`,
    ),
    minus: fc.constantFrom('-', '−', ' - '),
    equals: fc.constantFrom('=', ' &= ', '\n&=&'),
    frame: fc.constantFrom(
      (f) => f,
      (f) => `$${f}$`,
      (f) => `\\[\\boxed{${f}}.\\]`,
      (f) => `\\begin{align}(E)\\quad ${f},\\quad x>0\\label{e}\\end{align}`,
    ),
    swapped: fc.boolean(),
  });

  it('read back as the same equation', () => {
    const property = fc.property(equation, notation, (given, style) => {
      const left = combination(given.coefficients, (k) => style.times + (k ? style.derivative(k) : 'y'));
      const term = ({ size, power, rate, waves }) =>
        [size, `x^{${power}}`, style.exponential(`${rate}x`), ...waves.map(([f, k]) => style.call(f, `${k}x`))].join(
          `${style.times} `,
        );
      const sides = [left, given.terms.map(term).join('+')];
      const source = style.frame(
        (style.swapped ? sides.reverse() : sides).join(style.equals).replaceAll('-', style.minus),
      );
      assert.deepEqual(meaning(report(source).reading), meaning(report(equationLatex(given)).reading), source);
    });
    fc.assert(property, { ...SEEDED, numRuns: 300 });
  });
});
