import assert from 'node:assert/strict';
import { equationOf } from '../../extension/render/answers';
import { proseText } from '../../extension/render/prose';
import { toRecord } from '../../extension/service/reports/record';
import { refused, report, tex } from '../support/equations';
import { FIRST_COURSE } from '../support/first-course';

const shown = (source, kind) => equationOf(report(source).answer(kind)).replaceAll(tex`\quad \textrm{or}\quad `, ' | ');
const remarks = (source) => report(source).remarks.map(proseText).join(' ');
const record = (source) => JSON.parse(JSON.stringify(toRecord(report(source))));
const titles = (source, route = 'auto') =>
  report(source)
    .derivation(route)
    .flatMap(({ steps }) => steps.map(({ title }) => title));

function gives(kind, rows) {
  for (const [source, expected] of rows) it(source, () => assert.equal(shown(source, kind), expected));
}

describe('the equations of a first course', () => {
  for (const [route, source, , solutions] of FIRST_COURSE) {
    it(`${source}, by ${route}`, () => {
      const solved = report(source);
      assert.equal(shown(source, 'general'), solutions);
      assert.deepEqual(solved.derivation('auto'), solved.derivation(route));
    });
  }

  it('offers every route that applies', () => {
    assert.deepEqual(report(`xyy'=x^2+y^2`).routes, ['exact', 'homogeneous', 'bernoulli']);
    assert.ok(titles(`xyy'=x^2+y^2`, 'exact').includes('Potential'));
    assert.match(report(`xyy'=x^2+y^2`).derivation('separable').message, /These apply: exact, homogeneous, bernoulli/);
  });

  it('derives a Cauchy-Euler equation of first order by its integrating factor, and keeps the other routes', () => {
    assert.ok(titles(`xy'+2y=x^2`).includes('Integrating factor'));
    assert.ok(titles(`xy'+2y=x^2`, 'shift').includes('Operator form'));
  });

  it('starts from a solution that the text gives, if it is one', () => {
    const first = (text) =>
      report(text)
        .derivation('auto')[0]
        .steps.find(({ title }) => title === 'One solution').lines[0].right;
    assert.equal(first(tex`Solve $(x-1)y''-xy'+y=0$, given $y_1=e^x$.`), '= e^x');
    assert.equal(first(tex`Solve $(x-1)y''-xy'+y=0$, given $y_1=e^{2x}$.`), '= x');
    assert.equal(refused(tex`y'=y^2+\frac{1}{x}-\ln^2x-2\ln x-1`).code, 'nonlinear');
    assert.equal(first(tex`Solve $y'=y^2+\frac{1}{x}-\ln^2x-2\ln x-1$, given $y_1=\ln x+1$.`), tex`= \ln x + 1`);
  });

  gives('general', [
    [tex`y'=\sin 2y`, tex`\tan y = c_1e^{2x} | \sin 2y = 0`],
    [tex`\cos(3)yy'=\sin 2x`, tex`y(x) = \pm \sqrt{c_1-\sec 3\cos 2x}`],
    [
      tex`Solve $y'=a+y^2$ for $a<0$.`,
      tex`y(x) = \frac{2\sqrt{-a}}{1+c_1e^{2\sqrt{-a}\,x}} - \sqrt{-a} | y(x) = -\sqrt{-a}`,
    ],
    [tex`y'=y(5-x)`, tex`y(x) = c_1e^{5x-x^2/2}`],
    [tex`\frac{d}{dt}(e^{4t}x)=e^{5t}`, tex`x(t) = \frac{1}{5}e^t + c_1e^{-4t}`],
    [tex`e^xy'''+e^xy'=xe^x`, tex`y(x) = c_1 + c_2\cos x + c_3\sin x + \frac{1}{2}x^2`],
    [tex`(x-1)y'+y=\frac{1}{\sqrt{1-x^2}}`, tex`y(x) = \frac{\arcsin x}{x-1} + \frac{c_1}{x-1}`],
    [tex`y''=a\sqrt{1+(y')^2}`, tex`y(x) = \frac{1}{a}\cosh(ax+c_1) + c_2`],
    [tex`y'+2xy=1`, tex`y(x) = e^{-x^2}\int_0^x e^{s^2}\,ds + c_1e^{-x^2}`],
  ]);
});

describe('branches and lost solutions', () => {
  gives('general', [
    [tex`(x')^2=1`, tex`x(t) = c_1 \pm t`],
    [tex`(y')^2=4y`, tex`y(x) = (x+c_1)^2 | y(x) = 0`],
    [tex`(y-x)y'=0`, tex`y(x) = c_1 | y(x) = x`],
    [tex`y'=\sqrt{y}`, tex`y(x) = \frac{(x+c_1)^2}{4}\quad (x + c_1 > 0) | y(x) = 0`],
    [tex`y'=|y|`, tex`y(x) = c_1e^x\quad (c_1 > 0) | y(x) = c_1e^{-x}\quad (c_1 < 0) | y(x) = 0`],
    [tex`y'=\sin y`, tex`\tan\frac{y}{2} = c_1e^x | \sin y = 0`],
    [tex`\frac{y'}{y^2}=1`, tex`y(x) = \frac{1}{c_1-x}`],
  ]);

  it('gives each sign of the first constant its own second integral', () => {
    const { others } = record(`y''=2x(y')^2`).solutions[0];
    assert.deepEqual(
      others.map(({ text }) => text),
      ['c_2 - atan(x/c_1)/c_1', '1/x + c_2', 'c_2'],
    );
  });
});

describe('a fitted solution', () => {
  for (const [source, expected, interval] of [
    [tex`yy'=x, y(0)=-2`, tex`y(x) = -\sqrt{x^2+4}`, tex`-\infty < x < \infty`],
    [tex`yy'=x, y(1)=1`, 'y(x) = x', tex`-\infty < x < \infty`],
    [tex`y'=3y^{2/3}, y(0)=-1`, 'y(x) = (x-1)^3', 'x < 1'],
    [tex`Solve $y'=y^2$, $y(0)=y_0$, where $y_0<0$.`, tex`y(x) = \frac{y_0}{1-y_0x}`, tex`x > \frac{1}{y_0}`],
    [tex`y'=\sqrt{xy}, y(-1)=-1`, tex`y(x) = -\frac{[(-x)^{3/2}+2]^2}{9}`, 'x < 0'],
    [tex`y'=y^2, y(0)=1`, tex`y(x) = \frac{1}{1-x}`, 'x < 1'],
    [tex`y'=y^2, y(0)=A`, tex`y(x) = \frac{A}{1-Ax}`, tex`x < \frac{1}{A}`],
    [tex`xy'=y^2, y(1)=1`, tex`y(x) = \frac{1}{1-\ln x}`, '0 < x < e'],
    [tex`xy'=y^2, y(-1)=1`, tex`y(x) = \frac{1}{1-\ln(-x)}`, '-e < x < 0'],
    [tex`y'=y(1-y), y(0)=0`, 'y(x) = 0', tex`-\infty < x < \infty`],
    [tex`y'=\sqrt{y}, y(0)=1`, tex`y(x) = \frac{(x+2)^2}{4}`, 'x > -2'],
    [tex`y'=\sqrt{1-y^2}, y(0)=0`, tex`y(x) = \sin x`, tex`-\frac{\pi}{2} < x < \frac{\pi}{2}`],
    [tex`y'\cos y=\frac{1}{x}, y(1)=\pi`, tex`y(x) = \pi - \arcsin(\ln x)`, 'e^{-1} < x < e'],
    [tex`y'=\frac{3x^2+4x+2}{2(y-1)}, y(0)=-1`, tex`y(x) = 1 - \sqrt{(x+2)(x^2+2)}`, 'x > -2'],
    [tex`y^2y'=y^3-3x, y(0)=2`, tex`y(x) = \sqrt[3]{3x+7e^{3x}+1}`, 'x > -0.6577'],
    [tex`y''=2yy', y(0)=0, y'(0)=1`, tex`y(x) = \tan x`, tex`-\frac{\pi}{2} < x < \frac{\pi}{2}`],
    [tex`\dot P=rP(1-P/K), P(0)=P_0`, tex`P(t) = \frac{KP_0}{(K-P_0)e^{-rt}+P_0}`, undefined],
    [tex`(3y^2+1)y'=1, y(0)=1`, 'y^3 + y = x + 2', undefined],
  ]) {
    it(source, () =>
      assert.deepEqual(
        [shown(source, 'fitted'), record(source).solutions[0].fitted.interval],
        [expected + (interval && !interval.includes('infty') ? `\\quad (${interval})` : ''), interval],
      ),
    );
  }

  it('is said not to be unique, with each that was found', () => {
    const source = tex`y'=2\sqrt{|y|}, y(0)=0`;
    assert.equal(shown(source, 'fitted'), tex`y(x) = 0 | y(x) = x^2\quad (x \ge 0) | y(x) = -x^2\quad (x \le 0)`);
    for (const each of [source, tex`y'=\sqrt[3]{y}, y(0)=0`, `yy'=x, y(0)=0`])
      assert.match(remarks(each), /not unique/);
  });

  it('is not given where the tangent would be vertical, or the conditions are too many', () => {
    assert.equal(report(`yy'=x, y(1)=0`).answer('fitted').code, 'conditions');
    assert.match(remarks(`y'=ky^2, y(0)=1, y(1)=2`), /not used\. There are more/);
  });

  it('solves a boundary problem, or says how it fails', () => {
    assert.equal(shown(`(1+x^2)y''+2xy'=0, y(0)=0, y(1)=1`, 'fitted'), tex`y(x) = \frac{4}{\pi}\arctan x`);
    assert.match(remarks(tex`xy''+2y'+xy=0, y(\pi)=0, y(2\pi)=0`), /Infinitely many/);
    assert.match(remarks(tex`xy''+2y'+xy=0, y(\pi)=0, y(2\pi)=1`), /No solution meets/);
  });
});

describe('parameters in the classical methods', () => {
  it('are said to be positive only where that matters', () => {
    assert.deepEqual(record(`y'=kxy`).assumptions, []);
    assert.deepEqual(record(tex`m\dot v=mg-kv^2, v(0)=0`).assumptions, ['m, g, k > 0']);
    assert.deepEqual(record(`y'=y^n`).assumptions, ['n > 0', tex`n \ne 1`]);
    assert.deepEqual(record(`yy'=x, y(0)=a`).assumptions, ['a > 0']);
  });

  it('have a case for each sign of a discriminant, of which a directive picks one', () => {
    const source = tex`\dot x=kx(M-x)-h`;
    assert.deepEqual(
      record(source).cases.map(({ condition }) => condition),
      ['4h < kM^2', '4h = kM^2'],
    );
    assert.match(shown(source, 'general'), /\\tan/);
    assert.doesNotMatch(shown(`$${source}$ % heaviside: kM^2>4h`, 'general'), /\\tan/);
  });

  it('never relates two functions of unknown form', () => {
    assert.deepEqual(report(`y'+p(x)y=q(x)y^3`).routes.includes('separable'), false);
    assert.doesNotMatch(shown(`y'+p(x)y=q(x)y^3`, 'general'), /[pq]\(0\)/);
  });
});

describe('the JSON of the classical methods', () => {
  it('has a whole relation for an implicit answer', () => {
    const { constants, solutions } = record(`2xy+(x^2+5y^4)y'=0`);
    assert.deepEqual(constants, ['c_1']);
    assert.deepEqual(solutions[0].general, {
      latex: 'y^5 + x^2y = c_1',
      text: 'Eq(y**5 + x**2*y, c_1)',
      implicit: true,
    });
  });

  it('has the other branches, one simple solution, and what a branch needs', () => {
    const [{ general, others, particular }] = record(`y'=y^3`).solutions;
    assert.deepEqual(
      [general, ...others].map(({ text }) => text),
      ['1/sqrt(c_1 - 2*x)', '-1/sqrt(c_1 - 2*x)', '0'],
    );
    assert.doesNotMatch(particular.text, /c_1/);
    assert.deepEqual(record(tex`y'=\sqrt{y}`).solutions[0].general.provided, ['x + c_1 > 0']);
  });
});
