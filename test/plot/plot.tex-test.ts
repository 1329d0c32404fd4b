import assert from 'node:assert/strict';
import { serve } from '../../extension/service';
import { DEFAULT_SETTINGS } from '../../extension/service/protocol';
import { applied, marked } from '../support/editing';
import { tex } from '../support/equations';
import { compile } from '../support/pdflatex';

function withPlot(source, figure = 'graph') {
  const { open, selections, text } = marked(source);
  const { insertions, refusals } = serve('insertPlot', open, {
    selection: selections[0],
    settings: DEFAULT_SETTINGS,
    values: {},
    forcing: true,
    nullclines: true,
    figure,
  });
  return { text: applied(text, insertions), refusals };
}

describe('an inserted plot', () => {
  for (const [preamble, equation] of [
    ['', tex`m\ddot x+b\dot x+kx=F_0\cos\omega t,\ x(0)=x_0,\ \dot x(0)=v_0`],
    ['\\usepackage{pgfplots}', tex`y'''+y'+y=x^2e^{-x}\sin(2x+1)`],
    ['', tex`y''+y=u(t-1)+\delta(t-2)`],
    ['', tex`x^2y''+xy'+4y=\ln x`],
    ['', tex`y''+y=\tan x`],
    ['', tex`x'=-y,\ y'=x`],
    ['', tex`RCv'+v=1,\ v(0)=0,\ R=47,\ C=10^{-6}`],
    ['', tex`y'=x^2+y^2,\ y(0)=0`],
    ['', tex`y'=y^2(1-y)`],
    ['', tex`y'=\frac{x^2}{1-y^2},\ y(0)=\frac12`],
    ['', tex`y'=-\frac{x+e^y}{y}`],
    ['', tex`x'=\sigma(y-x),\ y'=x(28-z)-y,\ z'=xy-\beta z`],
    ['', tex`y''=6x,\ y(-1)=0,\ y(2)=1`],
  ]) {
    it(`compiles for ${equation}`, () => {
      const { text } = withPlot(
        `\\documentclass{article}\n${preamble}\n\\begin{document}\n\\[‸${equation}\\]\n\\end{document}\n`,
      );
      assert.equal(text.match(/usepackage\{pgfplots\}/g).length, 1);
      assert.match(text, /\\addplot/);
      assert.doesNotMatch(compile(text), /coordinate .* has been dropped/);
    });
  }

  for (const equation of [
    "x'=-y, y'=x",
    "x'=x-y, y'=2x-2y",
    "x'=y, y'=\\sin t",
    "x'=x(3-x-2y), y'=y(2-x-y)",
    "x'=y, y'=-\\sin x-by",
  ]) {
    it(`compiles as a phase plane for ${equation}`, () => {
      const { text } = withPlot(
        `\\documentclass{article}\n\\begin{document}\n\\[‸${equation}\\]\n\\end{document}\n`,
        'phase',
      );
      assert.match(text, /xlabel=\{\$x\$\}, ylabel=\{\$y\$\}/);
      assert.doesNotMatch(compile(text), /has been dropped/);
    });
  }

  it('is refused where the package cannot be loaded', () => {
    assert.match(withPlot("\\[‸y'=y\\]").refusals[0].message, /usepackage\{pgfplots\}/);
  });
});
