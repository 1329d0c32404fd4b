import assert from 'node:assert/strict';
import { formulaOfText, macrosAt } from '../../extension/document/read';
import { read, tex } from './support';

const macros = macrosAt(read('latex', tex`\def\be{\begin{equation}}\def\ee{\end{equation}}`), 100);

const CASES: [string, string, boolean][] = [
  [' a = b\n', 'a = b', false],
  [' $a$.', 'a', false],
  ['$$\r\na\r\n$$ {#eq-x}', '\r\na\r\n', true],
  [tex`\begin{alignat}{2}a\end{alignat} % note`, 'a', true],
  [tex`\be a\ee`, ' a', true],
  ['$`a`$', 'a', false],
  ['```{math}\n:label: x\na\n```', 'a', true],
  [tex`\begin{cases}a\end{cases}`, tex`\begin{cases}a\end{cases}`, true],
  ['$a$, $b$', '$a$, $b$', false],
  ['$a', '$a', false],
  ['  ', '', false],
];

describe('formulaOfText', () => {
  for (const [text, body, display] of CASES) {
    it(`reads ${JSON.stringify(text)}`, () => {
      const formula = formulaOfText(text, 10, macros);
      assert.deepEqual([formula.text, formula.display], [body, display]);
      assert.equal(text.slice(formula.body.start - 10, formula.body.end - 10), body);
    });
  }
});
