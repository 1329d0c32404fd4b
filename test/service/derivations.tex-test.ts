import assert from 'node:assert/strict';
import { METHODS } from '../../extension/service/protocol';
import { withInsertions } from '../support/derivations';
import { compile } from '../support/pdflatex';

const DOCUMENTS = [
  ['without amsmath', '', (math) => `\\begin{eqnarray}\n${math}\n\\end{eqnarray}`],
  ['with amsmath', '\\usepackage{amsmath}', (math) => `\\begin{equation}\n${math}\n\\end{equation}`],
  ['inline', '', (math) => `$${math}$`],
];

describe('inserted derivations', () => {
  for (const [name, preamble, display] of DOCUMENTS) {
    const wrap = (body) =>
      `\\documentclass{article}\n${preamble}\n\\usepackage[margin=1in]{geometry}\n\\begin{document}\n${body}\n\\end{document}\n`;
    for (const method of METHODS) {
      it(`compile ${name}, by ${method}`, () => {
        const text = withInsertions('derivation', display, { method }, wrap);
        assert.ok(
          text.split(/Substituting the particular solution|Transform both sides|an ordinary point/).length > 16,
        );
        const overflows = [...compile(text).matchAll(/Overfull \\hbox \((\d+)/g)].filter(
          ([, points]) => Number(points) > 20,
        );
        if (name !== 'inline')
          assert.deepEqual(
            overflows.map(([match]) => match),
            [],
          );
      });
    }
    it(`and answers compile ${name}`, () =>
      assert.match(compile(withInsertions('particular', display, {}, wrap)), /draftmode/));
  }
});
