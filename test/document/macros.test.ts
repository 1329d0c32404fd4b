import assert from 'node:assert/strict';
import { macrosAt } from '../../extension/document/read';
import type { Macro } from '../../extension/latex/macro';
import { bodies, read, tex } from './support';

const template = (parameters: number, body: string, rest = {}): Macro => ({
  kind: 'template',
  parameters,
  body,
  ...rest,
});

const DEFINITIONS: [string, Macro][] = [
  [tex`\newcommand{\a}{x}`, template(0, 'x')],
  ['\\renewcommand*\\a [2] % two\n [{]}] {#1\\}#2}', template(2, '#1\\}#2', { optionalDefault: '{]}' })],
  [tex`\newcommand\a\alpha`, template(0, tex`\alpha`)],
  [tex`\def\a{x}\providecommand{\a}{y}`, template(0, 'x')],
  [tex`\long\def\a #1#2{#2}`, template(2, '#2')],
  [tex`\expandafter\def\csname a\endcsname{x}`, template(0, 'x')],
  [tex`\def\a(#1){#1}`, { kind: 'unreadable' }],
  [tex`\def\b{1}\edef\a{\b}`, { kind: 'unreadable' }],
  [tex`\newcommand{\a}{x`, { kind: 'unreadable' }],
  [tex`\let\a=\sin`, { kind: 'builtin', token: tex`\sin` }],
  [tex`\def\b{1}\let\a\b\def\b{2}`, template(0, '1')],
  [tex`\DeclareMathOperator*{\a}{sh}`, template(0, tex`\operatorname{sh}`)],
  [tex`\NewDocumentCommand{\a}{ O{1} m }{#1#2}`, template(2, '#1#2', { optionalDefault: '1' })],
  [tex`\NewDocumentCommand{\a}{m O{1}}{#1#2}`, { kind: 'unreadable' }],
  [tex`\DeclarePairedDelimiter\a()`, template(2, tex`\left( #2\right) `, { optionalDefault: '' })],
];

const bodiesOfA = ({ formulas }) => formulas.map(({ macros }) => macros.get('a')?.body);

describe('collecting macros', () => {
  for (const [definition, macro] of DEFINITIONS) {
    it(`reads ${definition.replace('\n', ' ')}`, () => {
      assert.deepEqual(read('latex', `${definition} $x$`).formulas[0].macros.get('a'), macro);
    });
  }

  it('applies a redefinition from its place to the end of its group', () => {
    const text = tex`$x$ \def\a{1} $x$ {\def\a{2} $x$} $x$ \begin{e}\global\def\a{3}\end{e} $x$ \AtBeginDocument{\def\a{4}} $x$`;
    const document = read('latex', text);
    assert.deepEqual(bodiesOfA(document), [undefined, '1', '2', '1', '3', '4']);
    assert.deepEqual(macrosAt(document, text.indexOf('{\\def')).get('a'), template(0, '1'));
  });

  it('takes definitions from Markdown formulas, and hides them from the parser', () => {
    const text = '$x$ $\\def\\a{1}$ $x$\n\n$$\\renewcommand{\\a}{2} y$$ `\\def\\a{3}` $z$';
    assert.deepEqual(bodies('markdown', text), ['x', 'x', 'y', 'z']);
    assert.deepEqual(bodiesOfA(read('markdown', text, { macros: { '\\a': '0' } })), ['0', '1', '2', '2']);
  });

  it('counts the arguments of a macro from the setting', () => {
    const document = read('markdown', '', { macros: { '\\a': '#2/#1' } });
    assert.deepEqual(macrosAt(document, 0).get('a'), template(2, '#2/#1'));
  });

  it('drops the star of a paired delimiter', () => {
    assert.deepEqual(bodies('latex', tex`\DeclarePairedDelimiter\p() $\p*{x}$`), [tex`\p {x}`]);
  });
});
