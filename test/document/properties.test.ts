import assert from 'node:assert/strict';
import fc from 'fast-check';
import { insertBlocks } from '../../extension/document/writing/placement';
import { formulaOfText } from '../../extension/document/read';
import { bodies, read, WORKING } from './support';

const PIECES = [
  ...[
    '$',
    '$$',
    '\\(',
    '\\)',
    '\\[',
    '\\]',
    '{',
    '}',
    '[',
    ']',
    '%',
    '\\',
    'x',
    '5',
    ' ',
    '    ',
    '\t',
    '\n',
    '\n\n',
    '\r\n',
    '\r',
  ],
  ...['\\begin{align}', '\\end{align}', '\\begin{cases}', '\\end{cases}', '\\begin{alignat}', '\\item', '\\text{'],
  ...['\\def\\a', '\\a', '\\newcommand', '\\let', '\\verb', '\\iffalse', '\\fi', '\\ensuremath', '% heaviside: p'],
  ...[
    '> ',
    '- ',
    '# ',
    '=',
    '|',
    '|-|',
    '`',
    '```',
    '```math\n',
    '```{math}',
    '```{note}\n',
    ':::',
    '<!--',
    '-->',
    '!!! a',
  ],
];

const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 60, size: 'max' }).map((pieces) => pieces.join(''));

/** Each, repeated, would take quadratic time or overflow the stack in a naive reader. */
const HOSTILE = [
  '${',
  '\\(',
  '\\[{',
  '{',
  '\\def\\a{',
  '\\begin{cases}',
  '\\begin{dmath}[',
  '` ``',
  '<!--',
  '> ',
  '> # a\nb\n',
  '- ',
];

describe('any text', () => {
  for (const language of ['latex', 'markdown'] as const) {
    it(`gives ordered ${language} formulas that match it offset for offset`, () => {
      const property = fc.property(texts, (text) => {
        const document = read(language, text);
        let previous = 0;
        for (const formula of document.formulas) {
          const { span, body } = formula;
          const offsets = [previous, span.start, body.start, body.end, span.end];
          offsets.push(insertBlocks(document, formula, WORKING).offset, text.length);
          assert.deepEqual(
            offsets,
            offsets.toSorted((a, b) => a - b),
          );
          assert.equal(formula.text.length, body.end - body.start);
          assert.ok(formula.text.split('').every((each, i) => each === ' ' || each === text[body.start + i]));
          previous = span.end;
        }
        const selection = formulaOfText(text, 0, document.definitions.at(0));
        assert.equal(selection.text.length, selection.body.end - selection.body.start);
      });
      fc.assert(property, { seed: 1, numRuns: 3000 });
    });

    it(`is read on in ${language} after a long run of unclosed things`, () => {
      for (const piece of HOSTILE) {
        assert.equal(bodies(language, `${piece.repeat(50_000)}\n\nText $a$`).at(-1), 'a', piece);
      }
    });
  }
});
