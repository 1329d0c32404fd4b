import assert from 'node:assert/strict';
import fc from 'fast-check';
import { openDocument, serve } from '../../extension/service';
import { checkDocument } from '../../extension/service/check';
import { DEFAULT_SETTINGS } from '../../extension/service/protocol';
import { SEEDED } from '../support/arbitraries';
import { tex } from '../support/equations';

const opened = (text, earlier) => openDocument({ language: 'latex', text }, earlier);
const check = (open, settings = {}) => serve('check', open, { settings: { ...DEFAULT_SETTINGS, ...settings } });

const PROSE = 'Some words stand between the formulas. '.repeat(15);
const exercise = (k) =>
  tex`\section{${k}} ${PROSE} Take $y'=\k$ with $y(0)=${k}$. The solution is $y=${2 + (k % 2)}x+${k}$.`;
const TEXT = [tex`\newcommand\k{2}`, ...Array.from({ length: 40 }, (_, k) => exercise(k))].join('\n');

describe('a check after an edit', () => {
  it('finds what a fresh check finds', () => {
    const snippet = fc.constantFrom(
      '',
      '3',
      '$',
      '%',
      '\n\n',
      ' not ',
      tex`\renewcommand\k{3}`,
      tex`\begin{verbatim}`,
      '% heaviside: ignore\n',
      "$y'=3$",
      tex`$y_p=\mathrm{e}^x$`,
      tex`\section{}`,
      tex`\begin{exercise}`,
      tex`\begin{solution}`,
      tex`\label{one}`,
      tex` of \eqref{one} `,
      exercise(7),
    );
    const edit = fc.tuple(fc.nat(999), fc.constantFrom(0, 1, 30, 2000), snippet);
    const property = fc.property(fc.array(edit, { minLength: 3, maxLength: 3 }), (edits) => {
      let [text, open] = [TEXT, opened(TEXT)];
      check(open);
      for (const [place, length, inserted] of edits) {
        const marks = [...text.matchAll(/[$=]|\\section/g)];
        const at = marks[place % marks.length].index + (place % 2);
        text = text.slice(0, at) + inserted + text.slice(at + length);
        open = opened(text, open);
        assert.deepEqual(check(open), check(opened(text)));
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: 25 });
  });

  function reading(text, earlier, settings) {
    const open = opened(text, earlier);
    let sections = 0;
    const result = checkDocument(open, { ...DEFAULT_SETTINGS, ...settings }, () => sections++);
    return { open, result, sections };
  }

  it('reads only the sections near the edit', () => {
    const whole = reading(TEXT);
    const edited = reading(TEXT.replace('3x+19', '2x+19'), whole.open);
    assert.deepEqual([whole.result.verified.length, edited.result.verified.length], [20, 21]);
    assert.ok(whole.sections === 41 && edited.sections < 9, `${whole.sections}, ${edited.sections}`);
  });

  it('reads all again when a macro or a setting changes', () => {
    assert.equal(reading(TEXT.replace('k{2}', 'k{4}'), reading(TEXT).open).result.verified.length, 0);
    assert.equal(reading(TEXT, reading(TEXT).open, { upright: 'always' }).sections, 41);
  });
});

describe('a document that has been checked, and has let go of its readings', () => {
  it('is served as a fresh one is', () => {
    const open = opened(TEXT);
    assert.equal(check(open).verified.length, 20);
    const start = TEXT.indexOf("y'", TEXT.length / 2);
    const request = { selection: { start, end: start }, settings: DEFAULT_SETTINGS };
    assert.ok(serve('offers', open, request));
    assert.deepEqual(serve('offers', open, request), serve('offers', opened(TEXT), request));
    const another = { constantLetter: 'K' };
    assert.deepEqual(check(open, another), check(opened(TEXT), another));
  });
});
