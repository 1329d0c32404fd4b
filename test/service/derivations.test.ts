import assert from 'node:assert/strict';
import katex from 'katex';
import { readDocument } from '../../extension/document/read';
import { breakLatex, widthOf } from '../../extension/render/line-breaks';
import { serve } from '../../extension/service';
import { DEFAULT_SETTINGS, METHODS } from '../../extension/service/protocol';
import { SOURCES, withInsertions } from '../support/derivations';
import { ask, inserting, marked } from '../support/editing';
import { tex } from '../support/equations';

describe('inserted derivations', () => {
  for (const method of METHODS) {
    it(`render in strict KaTeX, by ${method}`, () => {
      const text = withInsertions('derivation', (math) => `$$\n${math}\n$$`, { method, language: 'markdown' });
      const { formulas } = readDocument({ language: 'markdown', text });
      assert.ok(formulas.length > 10 * SOURCES.length);
      for (const formula of formulas)
        katex.renderToString(formula.text, { strict: 'error', displayMode: formula.display });
    });
  }

  it('are aligned lines, each after its own reason', () => {
    const { text } = inserting('derivation', "$$\ny'+y=‸e^{2x}\n$$", { language: 'markdown' });
    const expected = tex`$$
\begin{aligned}
y_p &= \frac{e^{2x}}{2+1} \\
&= \frac{1}{3}e^{2x}.
\end{aligned}
$$`;
    assert.ok(text.includes(`On $e^{2x}$, $D$ acts as the number $2$.\n\n${expected}`), text);
  });
});

describe('an insertion', () => {
  it('states what its own answer relies on', () => {
    const source = tex`Solve $y''+\lambda y=‸0$, $y(0)=0$, $y(L)=0$.`;
    assert.match(inserting('general', source).text, /, for \$\\lambda > 0\$\./);
    assert.match(inserting('fitted', source.replace('y(L)=0', 'y(L)=1')).text, /\\sin\(L\\sqrt\{\\lambda\}\) \\ne 0/);
    assert.doesNotMatch(inserting('particular', `$y''+ay'+by=‸1$`).text, /4b/);
  });

  it('is not made twice', () => {
    for (const source of [`$y'=‸1$.`, `\\[y'=‸1\\]\n`]) {
      const once = inserting('general', source).text;
      const twice = inserting('general', once.replace("y'=", "y'=‸"));
      assert.equal(twice.text, once);
      assert.match(twice.refusals[0].message, /already/);
    }
  });

  it('can avoid the zero that solves a homogeneous equation', () => {
    const inserted = (source) => {
      const { open, selections } = marked(source);
      const request = { what: 'particular', avoidZero: true, selections, settings: DEFAULT_SETTINGS };
      return serve('insert', open, request).insertions[0].text;
    };
    assert.match(inserted(`$y'=‸y$`), /y\(x\) = c_1e\^x/);
    assert.match(inserted(`$y'=‸y, y(0)=2$`), /y\(x\) = 2e\^x/);
    assert.match(inserted(`$y'=‸y+1$`), /y_p\(x\) = -1/);
  });

  it('of a value is not offered where the text gives one', () => {
    const titles = (source) => ask('offers', source).offers.map(({ title }) => title);
    assert.ok(titles(tex`$\frac{1}{D+1}‸e^x$`).includes('Insert value'));
    assert.ok(!titles(tex`$\frac{1}{D+1}‸e^x=\frac13e^x$`).includes('Insert value'));
  });

  it('states the interval', () => {
    for (const what of ['general', 'derivation'])
      assert.match(inserting(what, "\\[‸x^2y''=2y\\]").text, /\(x > 0\)|This assumes \$x > 0\$/);
  });
});

describe('long lines', () => {
  const terms = Array.from({ length: 12 }, (_, k) => tex`\frac{${k + 1}}{7}x^{${k}}`).join('-');

  it('break before a sign, and lose nothing', () => {
    const lines = breakLatex(terms, 30);
    assert.equal(lines.join(''), terms);
    assert.ok(lines.length > 1 && lines.every((line, k) => widthOf(line) <= 34 && (k === 0 || line.startsWith('-'))));
  });

  it('get brackets that can span them', () => {
    assert.match(breakLatex(tex`e^x\left(${terms}\right)`, 30).join(''), /^e\^x\\Bigl\(.*\\Bigr\)$/);
  });
});
