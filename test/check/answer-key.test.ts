import assert from 'node:assert/strict';
import { openDocument, serve } from '../../extension/service';
import { findQuestions } from '../../extension/service/answer-key';
import { DEFAULT_SETTINGS as settings } from '../../extension/service/protocol';
import { tex } from '../support/equations';

describe('the file of an answer key’s exercises', () => {
  const found = async (own, ...names) => {
    const files = { list: async () => [own, ...names], read: async () => '' };
    return (await findQuestions({ language: 'latex', text: '', path: `/a/${own}` }, files))?.name;
  };

  it('differs from it by the words for exercise and solution', async () => {
    assert.equal(await found('sol3.tex', 'ex2.tex', 'ex3.tex', 'ex3.pdf', 'ex33.tex'), 'ex3.tex');
    assert.equal(await found('sheet-solutions.tex', 'sheet.tex', 'other.tex'), 'sheet.tex');
    assert.equal(await found('corrOde1.tex', 'exoOde1.tex', 'exoOde2.tex'), 'exoOde1.tex');
  });

  it('is not guessed among several, nor for another name', async () => {
    assert.equal(await found('sol3.tex', 'ex3.tex', 'problem3.tex'), undefined);
    assert.equal(await found('notes3.tex', 'ex3.tex'), undefined);
  });
});

describe('an answer key in a file of its own', () => {
  const env = (name, ...items) => tex`\begin{${name}}` + '\n' + items.join('\n') + '\n' + tex`\end{${name}}` + '\n';
  const list = (...items) => env('enumerate', ...items.map((item) => tex`\item ${item}`));
  const exercise = env('exercise', 'Solve each.', list(`$y'=2y$`, `$y'=3y$`));
  const text = env('solution', list('The solution is $y=Ce^{2x}$.', 'The solution is $y=Ce^{-3x}$.'));
  const open = (questions) =>
    openDocument({ language: 'latex', text, questions: { name: 'ex3.tex', text: questions } });
  const at = ({ start, end }) => text.slice(start, end);

  it('is checked against them, with places in its own text', () => {
    const { mistakes, verified } = serve('check', open(exercise), { settings });
    assert.deepEqual(verified.map(at), ['y=Ce^{2x}$']);
    assert.deepEqual(
      mistakes.map(({ span, posedIn }) => [at(span), posedIn.file, posedIn.line]),
      [['-', 'ex3.tex', 5]],
    );
    assert.match(mistakes[0].message, /line 5 of ex3\.tex/);
    const [mend] = serve('fixes', open(exercise), { selection: mistakes[0].span, settings });
    assert.deepEqual(
      mend.edits.map(({ span, text: put }) => [at(span), put]),
      [['-', '']],
    );
    const hover = serve('hover', open(exercise), {
      selection: { start: verified[0].start, end: verified[0].start },
      settings,
    });
    assert.match(hover.entries[0].label, /line 4 of ex3\.tex/);
  });

  it('is left alone where it does not have one solution for each exercise', () => {
    const { mistakes, verified } = serve('check', open(exercise + exercise), { settings });
    assert.deepEqual([mistakes, verified], [[], []]);
  });
});
