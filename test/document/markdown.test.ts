import assert from 'node:assert/strict';
import { bodies } from './support';

const CASES: [string, string, string[]][] = [
  ['the four pairs', '$a$ $$b$$ \\(c\\) \\[d\\] \\\\(e\\\\)', ['a', 'b', 'c', 'd', 'e']],
  ['padded and touching dollars', '$ a $, the $n$th, 解$b$得, $2y=0 $.', ['a', 'n', 'b', '2y=0']],
  ['the forms with backticks', '$`a`$ and {math}`b`', ['a', 'b']],
  ['a bare environment', 'So\n\\begin{align}\na\n\n    b\n\\end{align}', ['a b']],
  ['a math fence', '```math\na\n```\n~~~ math\nb\n~~~', ['a', 'b']],
  ['the options of a fence', '```{math}\n:label: x\na\n```\n:::{math}\n---\nlabel: y\n---\nb\n:::', ['a', 'b']],
  ['two equations in a MyST fence', '> ```{math}\n> a\n>\n> b\n> ```', ['a', 'b']],
  [
    'nested directives',
    '````{topic} $a$\n1. x\n\n   ```{solution}\n   $b$\n   ```\n```\n$no$\n```\n````\n$c$',
    ['a', 'b', 'c'],
  ],
  ['an indented directive', 'x\n\n      ```{note}\n      $a$\n\n          $b$\n      ```\n\n    $no$', ['a', 'b']],
  ['colon fences', '::: {.callout-note}\n$a$\n:::\n:::{code-block} sh\n$no$\n:::', ['a']],
  ['an admonition', '!!! note "N"\n\n    $a$\n\n    - $b$\n\n$c$', ['a', 'b', 'c']],
  ['a quote', '> [!NOTE]\n> $$\n> a\n> > 0\n> $$', ['a > 0']],
  ['a list in a quote', '> 1. $$\n>    a\n>    $$', ['a']],
  ['a table', '| $a$ | $ | $ |\n|---|---|---|\n| $5 | $b$ | $ |', ['a', 'b']],
  ['lines that look like blocks', '$$\na\n+ b\n=\n- c\n~~~ d=1\n$$\n$e$', ['a + b = - c ~~~ d=1', 'e']],
  ['blank lines in a display', '$$\n\na\n\n$$\n\n$b$', ['a', 'b']],
  ['code', '`$a$` ``` `$b$ ```\n\n```sh\n$c$\n```\n\n    $d$\n\n<code>$e$</code> $f$', ['f']],
  ['code chunks', '```{r}\n$a$\n```\n```{code-cell} ipython3\n$b$\n```\n```{python, echo=F}\n$c$\n```', []],
  ['front matter', '---\ntitle: $a$\n---\n$b$', ['b']],
  ['a rule at the top', '---\n$a$\n\n---', ['a']],
  ['comments', '<!-- $a$\n\n$b$ --> $$c <!-- $$ --> d$$', ['c d']],
  ['links', '[x](a$b$c) https://example.org/$a$b $c$', ['c']],
  ['prices', 'It is $5 or $10, US$7, 3$ or \\$4.\n\nPay $5, so $\\dot a$ and $6 ($b$).', ['\\dot a', 'b']],
  ['an unclosed dollar', '$a\n\n$b$\n- $c\n- $d$', ['b', 'd']],
  ['an unclosed display', '$$a\n\n$$\nb\n$$\n\n$$\nc\n\nThen see\n$$d$$', ['b', 'd']],
  ['an unclosed backtick', '` $a$\n\n$b$ `', ['a', 'b']],
];

describe('reading Markdown', () => {
  for (const [name, text, expected] of CASES) {
    it(`handles ${name}`, () => {
      for (const newline of ['\n', '\r\n', '\r'])
        assert.deepEqual(bodies('markdown', text.replaceAll('\n', newline)), expected);
    });
  }

  it('follows the dialect that the extension names', () => {
    assert.deepEqual(bodies('markdown', '<Tab>\n\n    $a$', { path: '/p.mdx' }), ['a']);
    assert.deepEqual(bodies('markdown', '```{nim}\n$a$\n```', { path: '/p.qmd' }), []);
  });
});
