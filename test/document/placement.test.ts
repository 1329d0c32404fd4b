import assert from 'node:assert/strict';
import type { Language } from '../../extension/document/model';
import { insertBlocks, insertInline } from '../../extension/document/writing/placement';
import { formulaOfText, macrosAt } from '../../extension/document/read';
import { applied, ONE_ROW, read, withBlocks, WORKING } from './support';

/** What stands between « and » is to be inserted. */
const BLOCKS: Record<Language, Record<string, string>> = {
  latex: {
    'brackets, indented': '  \\[\n    Q\n  \\]«\n  \\[\n    u = 1\n  \\]»\nrest',
    'dollars on one line': '$$Q$$«\n$$u = 1$$»\n',
    'equation without amsmath': '\\begin{equation}\nQ\n\\end{equation}«\n\\[\nu = 1\n\\]»',
    'equation with amsmath':
      '\\usepackage{amsmath}\n\\begin{equation}\nQ\n\\end{equation}«\n\\begin{equation*}\nu = 1\n\\end{equation*}»',
    eqnarray: '\\begin{eqnarray}\nQ\n\\end{eqnarray}«\n\\begin{eqnarray*}\nu = 1\n\\end{eqnarray*}»',
    'a shorthand':
      '\\def\\ba{\\begin{align}}\\def\\ea{\\end{align}}\n\\ba\nQ\n\\ea«\n\\begin{align*}\nu = 1\n\\end{align*}»',
    'a trailing comment': '\\[ Q \\] % note«\n\\[ u = 1 \\]»\n',
    'text on the same line': 'x\n\\[Q\\]«\n\\[u = 1\\]\n» and more',
    'a paragraph': 'If $Q$\nthen. % note«\n\\[\nu = 1\n\\]»\n\nNext',
    'an item before a directive': '\\item $Q$«\n\\[\nu = 1\n\\]»\n% heaviside: ignore\n\\item $b$',
    'a table': '\\begin{tabular}{c}\n$Q$\n\n\\end{tabular}«\n\\[\nu = 1\n\\]»\n\n',
    'an argument': '\\footnote{$Q$\n\nmore}.«\n\\[\nu = 1\n\\]»\n\\end{document}',
  },
  markdown: {
    'a quote': '> $$\n> Q\n> $$«\n>\n> $$\n> u = 1\n> $$\n>»\n> rest',
    'a list item': '1. $$Q$$«\n\n   $$u = 1$$\n»\n2. next',
    'a Quarto label': '$$\nQ\n$$ {#eq-a}«\n\n$$\nu = 1\n$$»\n',
    'a label on the next line': '$$\nQ\n$$\n{#eq-a}«\n\n$$\nu = 1\n$$»\n',
    'a MyST label': '$$\nQ\n$$ (a)«\n\n$$\nu = 1\n$$»\n',
    'a math fence': '- ```math\n  Q\n  ```«\n\n  ```math\n  u = 1\n  ```»\n',
    'a MyST fence': '```{math}\n:label: a\nQ\n\nb\n```«\n\n```{math}\nu = 1\n```»\n',
    'a bare environment': '\\begin{equation}\nQ\n\\end{equation}«\n\n\\begin{equation*}\nu = 1\n\\end{equation*}»',
    'a paragraph': 'If $Q$ and\n$$\na\n+ b\n$$\nthen.«\n\n$$\nu = 1\n$$»\n\nNext',
    'a paragraph before a directive': '> $Q$«\n>\n> $$\n> u = 1\n> $$\n>»\n> <!-- heaviside: ignore -->\n>\n> $b$',
    'a table': '| $$Q$$ |\n|---|\n| b |«\n\n$$u = 1$$»\n',
    'a role in a directive': '```{note}\n{math}`Q`«\n\n~~~{math}\nu = 1\n~~~\n»\n```',
  },
};

describe('insertBlocks', () => {
  for (const language of ['latex', 'markdown'] as const) {
    for (const [name, marked] of Object.entries(BLOCKS[language])) {
      it(`follows ${name} in ${language}`, () => {
        for (const newline of ['\n', '\r\n', '\r']) {
          const text = marked.replaceAll('\n', newline);
          assert.equal(withBlocks(language, text.replace(/«[^]*»/, '')), text.replace(/[«»]/g, ''));
        }
      });
    }
  }

  it('aligns rows with what the document has', () => {
    const rows = WORKING.slice(1, 2);
    assert.equal(
      withBlocks('latex', '\\[Q\\]', rows),
      '\\[Q\\]\n\\begin{eqnarray*}\nu &=& \\frac{1}{D+1} x \\\\\n&& {}+ x^2 \\\\\n{}[v] &\\approx& 2\n\\end{eqnarray*}',
    );
    assert.equal(
      withBlocks('markdown', '$$Q$$', rows),
      '$$Q$$\n\n$$\n\\begin{aligned}\nu &= \\frac{1}{D+1} x \\\\\n&\\qquad + x^2 \\\\\n{}[v] &\\approx 2\n\\end{aligned}\n$$',
    );
  });

  it('keeps the margin of a .dtx file', () => {
    assert.equal(withBlocks('latex', '% \\[Q\\]\n', ONE_ROW, { path: 'p.dtx' }), '% \\[Q\\]\n% \\[u = 1\\]\n');
  });

  it('places a selection by the formula or the paragraph around it', () => {
    const text = '\\[Q\\]\r\nP\r\nmore\r\n\r\nend';
    const document = read('latex', text);
    const offsetFor = (letter: string) => {
      const selection = formulaOfText(letter, text.indexOf(letter), macrosAt(document, 0));
      return insertBlocks(document, selection, ONE_ROW).offset;
    };
    assert.deepEqual([offsetFor('Q'), offsetFor('P')], [5, text.indexOf('more') + 4]);
  });
});

const INLINE: [Language, string, string][] = [
  ['latex', '\\(Q\\)« \\(u\\)».', 'u'],
  ['latex', '\\item[$Q$« ${[u]}$»]', '[u]'],
  ['markdown', '$`Q`$« $`u`$»', 'u'],
  ['markdown', '$Q$« $u$ »th', ' u '],
  ['markdown', '| $Q$« $\\vert{}u\\vert{}$» |\n|---|', '|u|'],
];

describe('insertInline', () => {
  for (const [language, marked, math] of INLINE) {
    it(`writes ${JSON.stringify(marked)}`, () => {
      const document = read(language, marked.replace(/«.*»/, ''));
      assert.equal(
        applied(document.text, insertInline(document, document.formulas[0], math)),
        marked.replace(/[«»]/g, ''),
      );
    });
  }
});
