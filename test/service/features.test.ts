import assert from 'node:assert/strict';
import { ask, inserting } from '../support/editing';
import { answer, tex } from '../support/equations';

describe('insertions', () => {
  for (const [name, what, before, after] of [
    [
      'follow the sentence of an inline equation',
      'particular',
      "So $y''+‸y=x$ here.",
      "So $y''+y=x$ here.\nA particular solution is $y_p(x) = x$.",
    ],
    [
      'follow a display',
      'general',
      "\\[\n  y'=‸y\n\\]\nNext.",
      "\\[\n  y'=y\n\\]\nThe general solution is\n\\[\n  y(x) = c_1e^x.\n\\]\nNext.",
    ],
    ['take a selection with its delimiters', 'particular', "«$y'=2$».", tex`$y'=2$ $\Rightarrow y_p(x) = 2x$.`],
    [
      'take plain text',
      'particular',
      "Try «y'' + 4*y = exp(2*x)» now",
      tex`Try y'' + 4*y = exp(2*x) $\Rightarrow y_p(x) = \frac{1}{8}e^{2x}$ now`,
    ],
    [
      'widen part of an equation to the whole',
      'particular',
      "$«y''+y=x»+1$",
      tex`$y''+y=x+1$ $\Rightarrow y_p(x) = x + 1$`,
    ],
    [
      'serve each equation once',
      'particular',
      "$y'=‸‸1$. $z'=‸2$",
      tex`$y'=1$ $\Rightarrow y_p(x) = x$. $z'=2$ $\Rightarrow z_p(x) = 2x$`,
    ],
    [
      'pick the equation under the cursor',
      'particular',
      tex`Solve $y'=1,\quad z'=‸2$.`,
      "Solve $y'=1,\\quad z'=2$.\nFor $z' = 2$, a particular solution is $z_p(x) = 2x$.",
    ],
    [
      'go on with an operator expression',
      'particular',
      tex`$\frac{1}{D+1}‸\mathrm{e}^\mathrm{x}.$`,
      tex`$\frac{1}{D+1}\mathrm{e}^\mathrm{x} = \frac{1}{2}\mathrm{e}^x.$`,
    ],
    [
      'put a fitted solution after its conditions',
      'fitted',
      "$y'=‸y$ with $y(0)=2$.",
      "$y'=y$ with $y(0)=2$.\nThe solution is $y(x) = 2e^x$.",
    ],
    [
      'keep what an answer assumes',
      'particular',
      "$y'+ay=‸e^{-bt}$",
      tex`$y'+ay=e^{-bt}$ $\Rightarrow y_p(t) = \frac{1}{a-b}e^{-bt}\ (a \ne b)$`,
    ],
  ]) {
    it(name, () => assert.deepEqual(inserting(what, before), { text: after, refusals: [] }));
  }

  it('say what named roots are', () => {
    assert.match(
      inserting('general', "Solve \\[y'''+y'+y=‸0\\]", { numbers: 'exact' }).text,
      /\nwhere \$r_1 \\approx -0\.682328\$ and .* are the roots of \$r\^3 \+ r \+ 1 = 0\$\./,
    );
  });

  for (const [what, source, code] of [
    ['particular', "$y'=x+y^2‸$", 'nonlinear'],
    ['particular', '$a^2+‸b^2=c^2$', 'no-equation'],
    ['particular', 'Just ‸words.', 'no-equation'],
    ['fitted', "$y'=‸y$", 'conditions'],
  ]) {
    it(`refuse ${source} and leave it as it is`, () => {
      const { text, refusals } = inserting(what, source);
      assert.equal(text, source.replace('‸', ''));
      assert.deepEqual(
        refusals.map((each) => each.code),
        [code],
      );
    });
  }

  it('solve on request what is not offered', () => {
    const source = "% heaviside: ignore\n$y'=‸1$";
    assert.equal(ask('hover', source), undefined);
    assert.match(inserting('particular', source).text, /y_p\(x\) = x/);
  });
});

describe('the hover', () => {
  it('shows the equation as read, and the fitted solution first', () => {
    const { entries, offers } = ask('hover', tex`$y''+y=sin~2x~cos~x,\ y(0)=‸y'(0)=0$`);
    assert.deepEqual(entries[0].rows, [tex`y'' + y = \sin 2x\cos x,\quad y(0) = 0,\quad y'(0) = 0`]);
    assert.deepEqual(
      offers.map(({ what }) => what),
      ['fitted', 'particular', 'general', 'derivation'],
    );
  });

  it('is silent elsewhere', () => {
    for (const source of ['$E=‸mc^2$', "The product $aa'=‸a^2$", "$y'=y$ and ‸more", "% $y'=‸y$"])
      assert.equal(ask('hover', source), undefined);
  });
});

describe('the worksheet', () => {
  it('falls back from a route that does not apply, and says why', () => {
    const { method, notices, routes } = ask('worksheet', "$y'+y=‸x$", { method: 'real' });
    assert.equal(method, 'auto');
    assert.match(notices[0], /These apply: shift, undetermined/);
    assert.deepEqual(
      routes.filter(({ obstacle }) => !obstacle).map((route) => route.method),
      ['auto', 'shift', 'undetermined', 'variation', 'integrating-factor', 'separable', 'exact', 'laplace', 'series'],
    );
  });
});

describe('copying', () => {
  it('offers LaTeX and SymPy, and guards names that SymPy has taken', () => {
    const texts = ask('copy', tex`$y'+\gamma y=‸E$`).filter(({ what }) => what === 'particular');
    assert.deepEqual(
      texts.map(({ text }) => text),
      [tex`y_p(x) = \frac{E}{\gamma}\ (\gamma \ne 0)`, "Symbol('E')/Symbol('gamma')"],
    );
  });
});

describe('the look of the output', () => {
  const line = (what, source, settings) => /Rightarrow (.*)\$$/.exec(inserting(what, source, settings).text)[1];
  const SOURCE = tex`$y'+y=‸e^x\sin x$`;

  for (const [settings, expected] of [
    [{}, tex`y_p(x) = \frac{1}{5}e^x(2\sin x-\cos x)`],
    [{ particularName: 'Y', upright: 'always' }, tex`Y(x) = \frac{1}{5}\mathrm{e}^x(2\sin x-\cos x)`],
    [{ particularName: 'P.I.', functionBrackets: 'always' }, tex`\mathrm{P.I.} = \frac{1}{5}e^x[2\sin(x)-\cos(x)]`],
    [{ form: 'expanded' }, tex`y_p(x) = -\frac{1}{5}e^x\cos x + \frac{2}{5}e^x\sin x`],
    [{ numbers: 'decimal' }, tex`y_p(x) = e^x(0.4\sin x-0.2\cos x)`],
  ]) {
    it(`follows ${JSON.stringify(settings)}`, () => assert.equal(line('particular', SOURCE, settings), expected));
  }

  it('marks rounding', () =>
    assert.equal(line('particular', "$3y'=‸1$", { numbers: 'decimal' }), tex`y_p(x) \approx 0.333333x`));
  it('takes a letter for the constants', () =>
    assert.equal(answer("y'=y", 'general', { constantLetter: 'A' }), 'A_1e^x'));

  it('follows the document by default', () => {
    const source = tex`$y_{\rm p}=C_1\mathrm{e}^x\cos(x)$. \section{Next} $y'+y=‸\sin(x)$`;
    assert.equal(line('general', source), tex`y(x) = C_1\mathrm{e}^{-x} + \frac{1}{2}[\sin(x)-\cos(x)]`);
    assert.match(line('particular', source), /^y_\{\\mathrm\{p\}\}/);
  });
});
