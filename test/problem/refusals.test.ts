import assert from 'node:assert/strict';
import { refused, report, scanned, tex } from '../support/equations';

describe('refusals', () => {
  for (const [source, code, at, words] of [
    [tex`y''=(y')^2+xy`, 'nonlinear', "(y')^2", /a derivative of y is squared/],
    [tex`y'=y^2+x`, 'nonlinear', 'y^2', /y is squared/],
    [tex`yy'+y=e^x`, 'nonlinear', "yy'", /multiplied/],
    [tex`\ddot\theta+\sin\theta=t`, 'nonlinear', tex`\sin\theta`, /inside sin/],
    [tex`y'=\frac{1}{y}+\sin x`, 'nonlinear', tex`\frac{1}{y}`, /denominator/],
    [tex`y'=e^{x-y}+y`, 'nonlinear', 'e^{x-y}', /exponent/],
    [tex`y'=f(x,y)`, 'nonlinear', 'f(x,y)', /inside f/],
    [tex`y''+|y|=x`, 'nonlinear', '|y|', /inside/],
    [tex`y''+xy=0`, 'variable-coefficient', 'xy', /depends on x/],
    [tex`y''+p(x)y=0`, 'variable-coefficient', 'p(x)y', /depends on x/],
    [tex`(D^2+x)y=0`, 'variable-coefficient', '(D^2+x)y', /depends on x/],
    [tex`\frac{\partial u}{\partial t}=u`, 'partial', tex`\partial`, /partial/],
    [tex`u_{tt}=4u_{xx}`, 'partial', 'u_{tt}=4u_{xx}', /partial/],
    [tex`y'(t)=y(t-1)`, 'delayed', 'y(t-1)', /another argument/],
    [tex`y'=y(t-1)`, 'delayed', 'y(t-1)', /another argument/],
    [tex`y'(x)=y(5-x)`, 'delayed', 'y(5-x)', /another argument/],
    [tex`y'=y(2x)`, 'delayed', 'y(2x)', /another argument/],
    [tex`y''-xy=0`, 'variable-coefficient', 'xy', /no first solution was found/],
    [tex`y'=a(t)y^2+b(t)y+c(t)`, 'nonlinear', 'y^2', /were tried: .* Riccati/],
    [tex`\dot X=A(t)X`, 'variable-coefficient', 'A(t)X', /could be a matrix/],
    [tex`\dot r=a(r^2)r`, 'nonlinear', 'r^2', /could be a function/],
    [tex`(x^n)'=nx^{n-1}`, 'nonlinear', 'x^n', /rule for a derivative/],
    [tex`y'=y^2u(t-1)`, 'nonlinear', 'y^2', /is squared\.$/],
    [tex`y'+y=\foo x`, 'unknown-command', tex`\foo`, /\\foo/],
    [tex`y'+y=2\,\mathrm{rect}(t)`, 'unknown-command', 'rect', /rect/],
    [tex`y'+y=2\,\text{rect}(t)`, 'unknown-command', tex`\text{rect}`, /rect/],
    [tex`y'+y=(x+1`, 'syntax', '(', /never closed/],
    [tex`y'+y=x+`, 'syntax', '+', /missing/],
    [tex`\frac{d^2y}{dx}=1`, 'syntax', tex`\frac{d^2y}{dx}`, /order 2 above/],
    [tex`y'+y=\frac{1}{0}`, 'syntax', tex`\frac{1}{0}`, /zero/],
    [tex`y^{(n)}+y=0`, 'unsupported', 'y^{(n)}', /must be a number/],
    [tex`y'+y=1/2x`, 'ambiguous', '1/2x', /\(a\/b\)c or a\/\(bc\)/],
    [tex`y'+y=\sin x/2`, 'ambiguous', tex`\sin x/2`, /argument of sin or its value/],
    [tex`y'+y=e^2x`, 'ambiguous', 'e^2', /e\^\{2x\} or e\^\{2\} times x/],
    [tex`y'+y=2\frac12`, 'ambiguous', tex`2\frac12`, /mixed number/],
    [tex`y'+y=1,500`, 'ambiguous', '1,500', /1\.500 or 1500/],
    [tex`y'+y=\cos(n+1)x`, 'ambiguous', tex`\cos(n+1)x`, /inside the argument/],
    [tex`y'+y=x \quad 2`, 'ambiguous', '2', /part of the equation/],
    [tex`y'+y=x (2)`, 'ambiguous', 'x (2)', /label or a factor/],
    [tex`y'=\cos xy`, 'ambiguous', 'y', /inside the argument/],
    [tex`y'=\ln 2y`, 'ambiguous', 'y', /inside the argument/],
    [tex`y'=x+t`, 'ambiguous', "y'=x+t", /x or t/],
    [tex`\dot x=2x+3y`, 'system', 'y', /one line of a system/],
    [tex`y_1'=y_2`, 'system', 'y_2', /one line of a system/],
    [tex`y'+y=x % heaviside: y(t`, 'syntax', undefined, /directive/],
    [tex`y''+(\cos 2-2\cos^2 1+1)y=1`, 'undecidable', undefined, /exactly zero/],
  ]) {
    it(`${source} is ${code}`, () => {
      const refusal = refused(source);
      assert.equal(refusal.code, code);
      assert.match(refusal.message, words);
      if (at) assert.equal(refusal.at, at);
    });
  }

  it('spoils only the formulas that use an unreadable macro', () => {
    const [first, second] = scanned(tex`\def\odd#1,#2.{#1} Solve $y'=\odd 1,2.$ Solve $y'=y$`);
    assert.equal(first.code, 'unknown-command');
    assert.equal(second.answers[0].parts[0].latex, 'c_1e^x');
  });

  it('takes a letter for a constant when the directive says so', () => {
    assert.equal(report(tex`\dot x=x+y % heaviside: y>0`).answer('particular').parts[0].latex, '-y');
  });
});

describe('look-alikes', () => {
  for (const source of [
    tex`y'(0)=7`,
    tex`y'(a)=b`,
    tex`y(L)+2y'(L)=0`,
    tex`D=b^2-4ac`,
    tex`A=PDP^{-1}`,
    tex`x^2+y^2+Dx+Ey+F=0`,
    tex`y=Cx+Du`,
    tex`y_p=Ax^3+Bx^2+Cx+D`,
    tex`Df=\frac{df}{dx}`,
    tex`D^2f(x)=\frac{d^2f(x)}{dx^2}`,
    tex`De^{\lambda x}=\lambda e^{\lambda x}`,
    tex`p^{(2)}=p_{11}p_{12}`,
    tex`x^{(1)}=2x^{(0)}+1`,
    tex`x'=x-vt,\quad y'=y,\quad t'=t`,
    tex`y''=\frac{d^2y}{dx^2}`,
    tex`Ly=y''+y`,
    tex`v=\frac{dx}{dt}`,
    tex`F=m\ddot x`,
    tex`n'=n+1`,
    tex`\frac{d}{dx}\sin x=\cos x`,
    tex`y_p=x^2, y_p'=2x`,
    tex`f(x)=x^2$ has $f'(x)=2x`,
    tex`y'=2x,\quad y''=2+0x`,
    tex`y_p''+y_p=2A+Ax^2=x^2`,
    tex`P(D)[f+g]=P(D)f+P(D)g`,
    tex`y^{(n-1)}(a)=b`,
    tex`y'=0$ when $x=1`,
    tex`\frac{1}{D+1}e^x`,
  ]) {
    it(`${source} is not listed`, () =>
      assert.deepEqual(
        scanned(`$${source}$`).map((each) => each.message ?? each.asRead),
        [],
      ));
  }
});

describe('a dot apart from its digits', () => {
  it('is ambiguous', () => assert.equal(refused("y'=0. 5").code, 'ambiguous'));
});

describe('limits', () => {
  for (const [name, source, words] of [
    ['the order', 'y^{(1000000)}=y', /limit on the order/],
    ['the degree', "y'=x^{100000000}", /limit on the degree/],
    ['a tower of powers', "y'=9^{9^{9^9}}", /limit on the digits/],
    ['a power of a sum', tex`y'=(1+x+e^x+\sin x)^{500}`, /limit on the number of terms/],
    ['a power of a sum of letters', "y'=(a+b+c+k)^{500}", /limit on the number of terms/],
    ['a power of a sum of letters and the variable', "y'=(a+b+c+x)^{500}", /limit on the number of terms/],
    ['a power of a sum of letters and a number', "y'=(1+a+b)^{500}", /limit on the number of terms/],
    ['a power of a sum of other functions', tex`y'=(\ln x+\sqrt x+\tan x+f(x))^{500}`, /limit on the number of terms/],
    ['nesting', `y'=${'('.repeat(50_000)}x${')'.repeat(50_000)}`, /limit on nesting/],
    ['a macro that calls itself', tex`\def\a{\a\a} $y'=\a$`, /expands past the limit/],
  ]) {
    it(`refuses ${name}`, () => {
      const { code, message } = refused(source);
      assert.equal(code, 'limit');
      assert.match(message, words);
    });
  }
});
