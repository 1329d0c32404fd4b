import assert from 'node:assert/strict';
import mathPlugin from '@vscode/markdown-it-katex';
import katex from 'katex';
import MarkdownIt from 'markdown-it';
import { insertInline } from '../../extension/document/writing/placement';
import { applied, read, withBlocks, WORKING } from './support';

/** The plugin that VS Code's Markdown preview uses. */
const preview = new MarkdownIt({ html: true }).use(mathPlugin, {
  katex,
  enableBareBlocks: true,
  enableFencedBlocks: true,
});

function render(text: string) {
  const html = preview.render(text);
  assert.doesNotMatch(html, /katex-error|<pre>/);
  return { html, formulas: html.split('class="katex"').length - 1 };
}

const DOCUMENTS = [
  'So\n$$\nQ\n$$\nrest',
  'So $$Q$$ it is.',
  '> 1. So\n>\n>    $$Q$$\n> 2. next',
  '- a\n\t- $Q$\n\t- b',
  'So\n\\begin{equation}\nQ\n\\end{equation}\nrest',
  '1. So\n\n   \\begin{gather}\n   Q\n   \\end{gather}',
  '```math\nQ\n```\nrest',
  '# On $Q$\nrest',
  '| $`Q`$ | b |\n|---|---|\n| c | d |',
  'So\n      $$Q$$\nrest',
];

describe('insertions in the Markdown preview', () => {
  for (const text of DOCUMENTS) {
    it(`render after ${JSON.stringify(text)}`, () => {
      const { html, formulas } = render(withBlocks('markdown', text, WORKING));
      assert.equal(formulas, render(text).formulas + 3);
      assert.ok(html.includes('<p>1. Take 50% of #2 &amp; a_b {c} ~ ^ \\ &lt;d&gt; *e* [f] | $3 − “α” … <span'));
    });
  }

  it('stay in their table cell', () => {
    const document = read('markdown', '| a | b |\n|---|---|\n|$Q$|kept|');
    const insertion = insertInline(document, document.formulas[0], '\\Rightarrow u = \\ln\\left|x\\right|');
    const { html, formulas } = render(applied(document.text, insertion));
    assert.equal(formulas, 2);
    assert.match(html, /<td>kept<\/td>/);
  });
});
