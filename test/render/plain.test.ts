import assert from 'node:assert/strict';
import { toPlain } from '../../extension/render/plain';
import { tex } from '../support/equations';

describe('a formula as plain text', () => {
  for (const [latex, plain] of [
    [tex`\frac{135}{29}e^{3x}`, '(135/29)e^(3x)'],
    [tex`\frac{1}{2}x^2 - \frac{3}{2}`, '(1/2)x² - 3/2'],
    [tex`\frac{F_0}{k-m\omega^2}\cos\omega t`, '(F₀/(k-mω²)) cos ωt'],
    [tex`\sin\frac{x}{2} + e^{x^2} + F_{\mathrm{ext}}`, 'sin(x/2) + e^(x²) + F_ext'],
    [tex`\frac{a}{2b}`, 'a/(2b)'],
    [tex`e^x\sin^2 x + \cos(\sqrt{2}\,x)`, 'e^x sin² x + cos(√2 x)'],
    [tex`c_1e^xx`, 'c₁e^x x'],
    [tex`\sqrt{b^2-4}`, '√(b²-4)'],
    [tex`\sqrt[3]{2}`, '2^(1/3)'],
    [tex`-\ln\left|\cos x\right|`, '-ln|cos x|'],
    [tex`\dot{x}(0) = v_0`, 'x\u0307(0) = v₀'],
    [tex`2\cdot 10^{-3}\mathrm{e}^{-x}`, '2·10^(-3) e^(-x)'],
  ]) {
    it(latex, () => assert.equal(toPlain(latex), plain));
  }
});
