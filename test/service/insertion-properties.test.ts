import assert from 'node:assert/strict';
import fc from 'fast-check';
import { displayStyle } from '../../extension/document/writing/style';
import { serve } from '../../extension/service';
import { DEFAULT_SETTINGS } from '../../extension/service/protocol';
import { marked } from '../support/editing';
import { tex } from '../support/equations';
import { effectsOf } from '../support/readings';

/** An equation, and then its conditions. */
const PROBLEMS = [
  [tex`y''-3y'+2y=e^{3x}`, 'y(0)=1', "y'(0)=0"],
  [tex`y''+4y=x\sin 2x`],
  [tex`y'''-y=x^2+e^x+\cos x`],
  [tex`m\ddot x+c\dot x+kx=0`],
  [tex`m\ddot x+b\dot x+kx=0`, 'x(0)=1', tex`\dot x(0)=0`],
  [tex`\ddot x+\omega_0^2x=F\cos\omega t`, 'x(0)=0', tex`\dot x(0)=0`],
  [tex`\frac{d\theta}{dt}+\theta=t`],
  [tex`y''+y=\delta(t-\pi)`, 'y(0)=0', "y'(0)=1"],
  [tex`y''+y=\tan x`],
  [tex`x^2y''-3xy'+4y=\ln x`],
  [tex`x'=x+y,\ y'=4x-2y`, 'x(0)=1', 'y(0)=6'],
  [tex`\vec x'=\begin{pmatrix}1&2\\3&2\end{pmatrix}\vec x`],
  [tex`y'+2xy=x`, 'y(0)=1'],
  [tex`y'=y^2`, 'y(0)=1'],
  [tex`\frac{dy}{dx}=y(1-y)`],
  [tex`(2xy+3)\,dx+(x^2+5y^4)\,dy=0`],
  [tex`y'+y=xy^3`],
  [tex`(x-1)y''-xy'+y=0`],
];

const inline = (formulas, and) => formulas.map((formula) => `$${formula}$`).join(` ${and} `);

/** Each takes the equation with its delimiters, and the conditions. */
const STATEMENTS = [
  (equation, given) => `Solve ${equation}${given.length > 0 ? ` with ${inline(given, 'and')}` : ''}.`,
  (equation, given) =>
    `Consider the equation ${equation}. ${given.length > 0 ? `Find the solution with ${inline(given, 'and')}.` : 'Find its general solution.'}`,
  (equation, given) =>
    `What is the solution of ${equation}${given.length > 0 ? ` such that ${inline(given, 'and')}` : ''}?`,
  (equation, given) => `Lösen Sie die Gleichung ${equation}${given.length > 0 ? ` mit ${inline(given, 'und')}` : ''}.`,
  (equation, given) => `Résoudre l'équation ${equation}${given.length > 0 ? ` avec ${inline(given, 'et')}` : ''}.`,
];

const LAYOUTS = [
  ['latex', (texts) => texts.join('\n\n')],
  ['latex', (texts) => `\\begin{enumerate}\n${texts.map((text) => `  \\item ${text}\n`).join('')}\\end{enumerate}`],
  [
    'latex',
    (texts) =>
      texts
        .map((text) => `\\begin{exercise}\n${text}\n\\end{exercise}\n\\begin{solution}\n\\end{solution}\n`)
        .join('\n'),
  ],
  ['markdown', (texts) => texts.map((text, k) => `${k + 1}. ${text.replaceAll('\n', '\n   ')}\n`).join('')],
  [
    'markdown',
    (texts) =>
      texts
        .map((text, k) => `## Problem ${k + 1}\n\n${text}\n\n<details>\n<summary>Solution</summary>\n</details>\n`)
        .join('\n'),
  ],
];

const STYLES = ['', tex`$y_P=C_1\mathrm{e}^x\cos(x)$`, tex`$Y(x)=c_1\sin x$`];

const sheets = fc.record({
  problems: fc.array(fc.tuple(fc.constantFrom(...PROBLEMS), fc.boolean()), { minLength: 2, maxLength: 3 }),
  statement: fc.constantFrom(...STATEMENTS),
  layout: fc.constantFrom(...LAYOUTS),
  style: fc.constantFrom(...STYLES),
  chosen: fc.nat(1),
  what: fc.constantFrom('solution', 'general', 'derivation'),
});

describe('any insertion', () => {
  it('leaves every equation read as before and the style as it was, and is verified', () => {
    fc.assert(
      fc.property(sheets, ({ problems, statement, layout: [language, lay], style, chosen, what }) => {
        const [open, close] = language === 'latex' ? ['\n\\[\n', '\n\\]\n'] : ['\n$$\n', '\n$$\n'];
        const texts = problems.map(([[equation, ...given], isDisplay], k) => {
          const body = (k === chosen ? '‸' : '') + equation;
          return statement(isDisplay ? open + body + close : `$${body}$`, given);
        });
        const source = `${style}\n\n${language === 'latex' ? '\\section{A}' : '# A'}\n\n${lay(texts)}`;
        const { open: before, selections } = marked(source, language);
        const { insertions, refusals } = serve('insert', before, { what, selections, settings: DEFAULT_SETTINGS });
        assert.deepEqual([refusals, insertions.length], [[], 1], source);
        const { after, ...effects } = effectsOf(before, insertions);
        const none = { misread: [], warnings: [], unverified: [], restyled: [] };
        assert.deepEqual(effects, none, `${JSON.stringify(effects)}\n${after.document.text}`);
        const styleOf = ({ document }) =>
          displayStyle(
            document,
            document.formulas.findLast(({ text }) => text === problems.at(-1)[0][0]) ?? document.formulas[0],
          );
        if (chosen < problems.length - 1 && !problems.at(-1)[1])
          assert.deepEqual(styleOf(after), styleOf(before), after.document.text);
      }),
      { numRuns: 150, seed: 17, endOnFailure: true },
    );
  });
});
