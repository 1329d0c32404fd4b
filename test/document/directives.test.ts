import assert from 'node:assert/strict';
import type { Language } from '../../extension/document/model';
import { read } from './support';

/** For each formula, the texts of its directives run together. */
const CASES: [string, Language, string, string[]][] = [
  ['the formula that holds it', 'latex', '$a$ \\[ b % heaviside: p\n\\] $c$', ['', 'p', '']],
  ['the line that it trails', 'latex', '$a$\n$b$, $c$. % heaviside: p\n$d$', ['', 'p', 'p', '']],
  ['the next paragraph', 'latex', '$a$\n%% Heaviside: p\n\n% note\nSo $b$\nand \\[c\\]\n\n$d$', ['', 'p', 'p', '']],
  ['the next display alone', 'latex', '% heaviside: p\n\\[a\\] and $b$', ['p', '']],
  ['the next item alone', 'latex', '% heaviside: p\n\\item $a$\n\\item $b$', ['p', '']],
  ['the file, from the preamble', 'latex', '% heaviside: p\n\\begin{document}$a$\n\n$b$', ['p', 'p']],
  ['the file, by name', 'latex', '$a$\n\n% heaviside: q\n$b$\n\n% heaviside: file: p', ['p', 'pq']],
  ['with the nearest last', 'latex', '% heaviside: p\n\\[ a % heaviside: r\n\\] % heaviside: q', ['pqr']],
  ['nothing from verbatim or mid-comment', 'latex', '\\verb|% heaviside: p| % see heaviside: q\n$a$', ['']],
  ['a Markdown paragraph', 'markdown', '> <!-- heaviside: p -->\n>\n> $a$\n> $b$\n>\n> $c$', ['p', 'p', '']],
  ['a display after its introduction', 'markdown', '<!-- heaviside: p -->\nSolve\n\n$$a$$\n\n$b$', ['p', '']],
  ['a Markdown formula', 'markdown', '$$a <!--heaviside:p-->$$\n$b$ <!-- heaviside: q -->', ['p', 'q']],
  ['a math fence', 'markdown', '```math\na % heaviside: p\n```\n{/* heaviside: q */}\n```math\nb\n```', ['p', 'q']],
  ['a Markdown item', 'markdown', '<!-- heaviside: p -->\n- $a$\n- $b$', ['p', '']],
  ['nothing from code', 'markdown', '`<!-- heaviside: file: p -->` $a$', ['']],
];

describe('a directive governs', () => {
  for (const [name, language, text, expected] of CASES) {
    it(name, () => {
      for (const newline of ['\n', '\r\n', '\r']) {
        const { formulas } = read(language, text.replaceAll('\n', newline));
        assert.deepEqual(
          formulas.map(({ directives }) => directives.map((each) => each.text).join('')),
          expected,
        );
      }
    });
  }

  it('with the span of its comment', () => {
    const [{ directives }] = read('latex', '$a$ % heaviside: y(t)\r\n').formulas;
    assert.deepEqual(directives, [{ text: 'y(t)', span: { start: 4, end: 21 } }]);
  });
});
