import assert from 'node:assert/strict';
import { answer, refused, report, tex } from '../support/equations';

const remarks = (source) => JSON.stringify(report(source).remarks);

function solves(kind, rows) {
  for (const [source, expected] of rows) it(source, () => assert.equal(answer(source, kind), expected));
}

describe('steps, impulses and pieces', () => {
  solves('fitted', [
    [tex`y''+y=u(t-1), y(0)=y'(0)=0`, tex`[1-\cos(t-1)]u(t-1)`],
    [tex`y'+y=H_2(t), y(0)=0`, tex`(1-e^{-(t-2)})H_2(t)`],
    [tex`y'=H(t), y(0)=0`, 'tH(t)'],
    [tex`y'=\theta(t)+\theta(t-1), y(0)=0`, tex`t\theta(t) + (t-1)\theta(t-1)`],
    [tex`y'+y=tH(t-a), y(0)=0`, tex`[t-1+(1-a)e^{-(t-a)}]H(t-a)`],
    [tex`x''+\omega^2x=\delta(t), x(0)=x'(0)=0`, tex`\frac{1}{\omega}\sin(\omega t)u(t)`],
    [tex`y'=\delta(2t-2), y(0)=0`, tex`\frac{1}{2}u(t-1)`],
    [tex`y'=t^2\delta_3(t), y(0)=0`, tex`9u_3(t)`],
    [tex`y'=\begin{cases}1,&t<1\\0,&t\ge1\end{cases}, y(0)=0`, tex`t - (t-1)u(t-1)`],
  ]);
  solves('particular', [[tex`y'+y=|t-1|`, tex`-t + 2 + (2t-4+2e^{-(t-1)})u(t-1)`]]);
});

describe('conditions away from 0 whose values are powers of e', () => {
  solves('fitted', [
    [tex`y'=y, y(1)=e`, 'e^x'],
    [tex`y'=2y, y(1)=e^3`, 'e^{2x+1}'],
    [tex`y''+2y'+2y=0, y(1)=e^{-1}, y'(1)=0`, tex`e^{-x}[\cos(x-1)+\sin(x-1)]`],
    [tex`y'=y, y(1)=2e - 1`, '(2e - 1)e^{x-1}'],
    [tex`y''=y, y(2)=e^2, y'(2)=e`, tex`\frac{e+1}{2}e^{x-1} + \frac{e-1}{2}e^{-x+3}`],
    [tex`y'=y+1, y(1)=e`, '(e+1)e^{x-1} - 1'],
  ]);
});

describe('conditions, where the roots are only decimals', () => {
  const CUBIC = "y'''+y'+y=0";
  const fromRest = (x) => tex`0.6115e^{-0.6823${x}} + e^{0.3412${x}}[0.3885\cos(1.162${x})+0.2451\sin(1.162${x})]`;
  solves('fitted', [
    [`${CUBIC}, y(2000)=1, y'(2000)=0, y''(2000)=0`, fromRest('(x-2000)')],
    [tex`${CUBIC}, y(\pi)=1, y'(\pi)=0, y''(\pi)=0`, fromRest(tex`(x-\pi)`)],
    [
      `${CUBIC}, y(0)=a, y'(0)=0, y''(0)=0`,
      tex`a[0.6115e^{-0.6823x}+e^{0.3412x}(0.3885\cos 1.162x+0.2451\sin 1.162x)]`,
    ],
    [`${CUBIC}, y(0)=0, y'(0)=1, y(1)=0`, tex`-1.026e^{-0.6823x} + e^{0.3412x}(1.026\cos 1.162x-0.04316\sin 1.162x)`],
    [tex`${CUBIC}, y(0)=1, y(\infty)=0`, 'e^{-0.6823x}'],
  ]);

  it('give no term to a constant that is zero', () => {
    const rest = [1, 2, 3, 4, 5, 6].map((order) => `y^{(${order})}(0)=0`).join();
    assert.doesNotMatch(answer(`y^{(7)}=2y, y(0)=1, ${rest}`, 'fitted'), /sin|10\^/);
  });

  it('say briefly which lengths they rule out', () => {
    assert.match(remarks(`${CUBIC}, y(0)=0, y'(0)=1, y(L)=0`), /\\ne/);
    assert.doesNotMatch(remarks(`${CUBIC}, y(0)=0, y'(0)=1, y(L)=0`), /\d{7}/);
  });

  it('keep a constant that is tiny and needed', () => {
    assert.match(answer(`${CUBIC}, y(0)=1, y(400)=1, y'(400)=0`, 'fitted'), /10\^\{-6\d\}/);
  });
});

describe('a huge right-hand side, where the roots are only decimals', () => {
  it('passes the check, though it magnifies their rounding', () => {
    assert.match(answer(tex`y'''+y'+y=e^{100e^x}`), /^\\int_0\^x \(0\.4172e/);
    assert.match(answer(tex`y'''+y'+y=10^{30}u(x-1)`), /6\.115\\cdot 10\^\{29\}e/);
  });
});

describe('an answer that is rounded', () => {
  it('keeps the point of a step', () => {
    const fitted = answer(tex`y'+y=u(t-100\pi), y(0)=0`, 'fitted', { digits: 4 });
    assert.equal(fitted, tex`(1-e^{-(t-100\pi)})u(t-100\pi)`);
  });
});

describe('closed forms for other forcings', () => {
  solves('particular', [
    [tex`y''+y=\tan x`, tex`-\cos x\ln\left|\sec x+\tan x\right|`],
    [tex`y''+y=\sec^2x`, tex`-1 + \sin x\ln\left|\sec x+\tan x\right|`],
    [tex`y''+y=\csc^2x`, tex`-1 + \cos x\ln\left|\csc x+\cot x\right|`],
    [tex`y''+y=\sec^3x`, tex`\frac{1}{2}\sec x`],
    [tex`y''-2y'+y=e^x/x`, tex`xe^x\ln|x|`],
    [tex`y''+3y'+2y=1/(1+e^x)`, tex`(e^{-x}+e^{-2x})\ln(e^x+1)`],
    [tex`y'=2xe^{x^2}`, 'e^{x^2}'],
    [tex`y'=\frac1{x\ln x}`, tex`\ln\left|\ln x\right|`],
    [tex`y'=\arctan x`, tex`x\arctan x - \frac{1}{2}\ln(x^2+1)`],
    [tex`y''=15\sqrt{x+1}`, '4(x+1)^{5/2}'],
    [tex`y''+3y'+2y=\sin(e^x)`, tex`-e^{-2x}\sin(e^x)`],
    [tex`y''-2y'+y=\frac{e^x}{1+x^2}`, tex`xe^x\arctan x - \frac{1}{2}e^x\ln(x^2+1)`],
    [tex`y''-y=\frac{1}{e^x+e^{-x}}`, tex`\frac{1}{2}xe^x - \frac{1}{4}(e^x+e^{-x})\ln(e^{2x}+1)`],
  ]);

  it('states the interval', () => assert.match(remarks(tex`y''+y=\tan x`), /any interval.*\\\\cos x \\\\ne 0/));
});

describe('forcings that stay under an integral', () => {
  solves('fitted', [
    [tex`y'=e^{x^2}, y(2)=1`, tex`1 + \int_2^x e^{s^2}\,ds`],
    [tex`y''+y=f(t), y(0)=1,y'(0)=0`, tex`\cos t + \int_0^t f(\tau)\sin(t-\tau)\,d\tau`],
  ]);

  it('takes a bare u(t) for any function, and says how to ask for the step', () => {
    assert.match(remarks(`y'=u(t)`), /For the unit step, write/);
    assert.equal(answer(`y'=u_0(t)`), 'tu_0(t)');
    assert.equal(answer(tex`y'=\theta_0(t)`), tex`t\theta_0(t)`);
    assert.equal(answer(`The step response solves $y'=u(t)$.`), 'tu(t)');
  });

  it('passes its numerical check where a root is large and has no closed form', () => {
    assert.match(answer("y'''-75y''+3y'+2y=f(x)"), /\\int/);
    assert.match(answer("y'''+75y''+3y'+2y=u(x-9)"), /u\(x-9\)/);
  });

  it('starts where the forcing is defined, and claims only the interval of that point', () => {
    assert.equal(answer(tex`y''+y=\frac1x`), tex`\int_1^x \frac{1}{s}\sin(x-s)\,ds`);
    assert.match(remarks(tex`y''+y=\frac1x`), /the interval around.*definite integral/);
  });
});

describe('Cauchy-Euler equations', () => {
  solves('general', [
    [tex`x^2y''-2xy'+2y=x^3`, tex`c_1x + c_2x^2 + \frac{1}{2}x^3`],
    [tex`y''+\frac1xy'+\frac{4}{x^2}y=0`, tex`c_1\cos(2\ln x) + c_2\sin(2\ln x)`],
    [tex`x^2y''-3xy'+4y=x^2\ln x`, tex`(c_1+c_2\ln x)x^2 + \frac{1}{6}x^2(\ln x)^3`],
    [tex`(2x+1)^2y''-2(2x+1)y'-12y=0`, tex`c_1(2x+1)^{-1} + c_2(2x+1)^3`],
  ]);
  solves('fitted', [
    [tex`\ddot x-\frac{6}{t^2}x=14t^3, x(-1)=-1,\dot x(-1)=5`, 't^5'],
    [tex`xy'=1, y(-1)=0`, tex`\ln(-x)`],
  ]);

  it('names what lies outside', () => {
    assert.match(refused(tex`x^2y''+y=u(x-1)`).message, /Cauchy-Euler.*steps/);
    assert.equal(refused(tex`x^2y''+xy'+x^2y=0`).code, 'variable-coefficient');
  });
});

describe('systems', () => {
  solves('general', [
    [tex`x'=x+y, y'=4x-2y`, tex`c_1e^{2t} + c_2e^{-3t}, c_1e^{2t} - 4c_2e^{-3t}`],
    [tex`x'+y'+y=t, x'+y'+x=0`, tex`c_1e^{-t/2} - 1, c_1e^{-t/2} + t - 1`],
    [tex`$x'=Ax$, where $A=\begin{pmatrix}2&0\\0&2\end{pmatrix}$`, tex`c_1e^{2t}, c_2e^{2t}`],
    [
      tex`$\left\{\begin{array}{rcl}\dot x&=&y\\ \dot y&=&x. \end{array}\right.$`,
      tex`c_1e^t + c_2e^{-t}, c_1e^t - c_2e^{-t}`,
    ],
  ]);
  solves('fitted', [
    [
      tex`\mathbf x'=\begin{pmatrix}1&1\\0&1\end{pmatrix}\mathbf x, \mathbf x(0)=\begin{pmatrix}0\\2\end{pmatrix}`,
      '2te^t, 2e^t',
    ],
    [tex`x'=y+\delta(t-1), y'=-x, x(0)=y(0)=0`, tex`\cos(t-1)u(t-1), -\sin(t-1)u(t-1)`],
  ]);

  it('says that a singular one is singular', () => assert.match(refused(`x'+y'=x, x'+y'=x+1`).message, /singular/));
});
