import assert from 'node:assert/strict';
import { antiderivative } from '../../extension/algebra/integrals';
import { tex } from '../support/equations';
import { expression, x } from '../support/symbolic';

function integral(source) {
  const { value, print } = expression(source);
  const found = antiderivative(value, x);
  return found && print(found);
}

const TABLE = {
  'by parts': [
    [tex`xe^{-x}`, tex`-xe^{-x}-e^{-x}`],
    [tex`x^2\cos x`, tex`x^2\sin x+2x\cos x-2\sin x`],
    [tex`x\ln x`, tex`\frac{1}{2}x^2\ln x-\frac{x^2}{4}`],
    [tex`\arctan x`, tex`x\arctan x-\frac{1}{2}\ln(x^2+1)`],
    [tex`x\arcsin x`, tex`\frac{1}{2}x^2\arcsin x+\frac{x\sqrt{1-x^2}}{4}-\frac{1}{4}\arcsin x`],
    [tex`x\sec^2x`, tex`x\tan x+\ln|\cos x|`],
    [tex`x\cosh x`, tex`x\sinh x-\cosh x`],
    [tex`\frac{xe^x}{(x+1)^2}`, tex`\frac{e^x}{x+1}`],
    [tex`x^a\ln x`, tex`\frac{x^{a+1}}{a+1}\ln x-\frac{x^{a+1}}{(a+1)^2}`],
  ],
  'by a substitution': [
    [tex`x^3e^{x^2}`, tex`\frac{1}{2}x^2e^{x^2}-\frac{1}{2}e^{x^2}`],
    [tex`\frac{1}{x\ln x}`, tex`\ln|\ln x|`],
    [tex`e^{\sqrt{x}}`, tex`2\sqrt{x}e^{\sqrt{x}}-2e^{\sqrt{x}}`],
    [tex`\frac{e^x}{1+e^{2x}}`, tex`\arctan(e^x)`],
    [tex`\frac{x}{x^4+1}`, tex`\frac{1}{2}\arctan x^2`],
    [tex`e^{\sin x}\sin 2x`, tex`2e^{\sin x}\sin x-2e^{\sin x}`],
    [tex`\sqrt{\sin x}\cos^3x`, tex`\frac{2}{3}(\sin x)^{3/2}-\frac{2}{7}(\sin x)^{7/2}`],
    [tex`x\sqrt{x+1}`, tex`\frac{2(x+1)^{5/2}}{5}-\frac{2(x+1)^{3/2}}{3}`],
    [tex`\sqrt{|x|}`, tex`\frac{2x}{3}\sqrt{|x|}`],
  ],
  'by partial fractions': [
    [tex`\frac{1}{x^2-a^2}`, tex`\frac{1}{2a}\ln|\frac{a-x}{x+a}|`],
    [tex`\frac{1}{(x^2+1)^2}`, tex`\frac{x}{2(x^2+1)}+\frac{1}{2}\arctan x`],
    [tex`\frac{x^3}{x^2+1}`, tex`\frac{x^2}{2}-\frac{1}{2}\ln(x^2+1)`],
  ],
  'by a trigonometric substitution': [
    [tex`\frac{1}{\sqrt{2x-x^2}}`, tex`\arcsin(x-1)`],
    [tex`\sqrt{a^2-x^2}`, tex`\frac{x\sqrt{a^2-x^2}}{2}+\frac{1}{2}a^2\arcsin\frac{x}{a}`],
    [tex`\frac{1}{\sqrt{x^2-1}}`, tex`\ln|x+\sqrt{x^2-1}|`],
    [tex`\frac{1}{\sqrt{x^2+4}}`, tex`\ln(x+\sqrt{x^2+4})`],
    [tex`\frac{1}{(1+x^2)^{3/2}}`, tex`\frac{x}{\sqrt{x^2+1}}`],
  ],
  'of circular and hyperbolic functions': [
    [tex`\tan^2x`, tex`\tan x-x`],
    [tex`\sec^3x`, tex`\frac{1}{2}\sec x\tan x+\frac{1}{2}\ln|\sec x+\tan x|`],
    [tex`\sin 2x\cos 3x`, tex`\frac{1}{2}\cos x-\frac{1}{10}\cos 5x`],
    [tex`\frac{1}{1+\cos x}`, tex`\tan\frac{x}{2}`],
    [tex`\tanh x`, tex`\ln(\cosh x)`],
    [tex`\cosh^2x`, tex`\frac{x}{2}+\frac{1}{2}\sinh x\cosh x`],
    [tex`\frac{1}{\cosh x}`, tex`\arctan(\sinh x)`],
  ],
  'with erf': [
    [tex`e^{-x^2}`, tex`\frac{1}{2}\sqrt{\pi}\mathrm{erf}(x)`],
    [tex`x^2e^{-x^2}`, tex`\frac{1}{4}\sqrt{\pi}\mathrm{erf}(x)-\frac{1}{2}xe^{-x^2}`],
  ],
};

describe('integrals', () => {
  for (const [kind, rows] of Object.entries(TABLE))
    describe(kind, () => rows.forEach(([source, found]) => it(source, () => assert.equal(integral(source), found))));

  for (const source of [tex`\frac{e^x}{x}`, tex`e^{x^2}`, tex`\sqrt{1+x^3}`, 'x^x', tex`x\tan x`])
    it(`${source} has no closed form`, () => assert.equal(integral(source), undefined));
});
