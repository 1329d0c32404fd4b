import assert from 'node:assert/strict';
import { tex } from '../support/equations';
import { contextOf, outlineOf, passages, pathTo, questionOf, sentences } from './support';

const md = (text, rest) => outlineOf(text, 'markdown', rest);
const env = (name, body) => `\\begin{${name}}${body}\\end{${name}}\n`;
const list = (...items) => env('enumerate', items.map((item) => `\\item $${item}$\n`).join(''));

describe('the blocks of a document', () => {
  for (const [text, path] of [
    [tex`\section{A} \subsection{B} $q$`, 'section section'],
    [tex`\subsection{A} \section*{B} $q$`, 'section'],
    [env('exercice', '$q$'), 'exercise'],
    [env('myExample', env('center', '$q$')), 'example'],
    [env('satz', '$q$'), 'theorem'],
    [env('vertex', '$q$'), 'box'],
    [tex`\newtheorem{zz}[theorem]{\"Ubung}` + env('zz', '$q$'), 'exercise'],
    [tex`\newenvironment{zz}{\par\textbf{Solution.}}{}` + env('zz', '$q$'), 'solution'],
    [env('proof', '[Solution] $q$'), 'solution'],
    [env('frame', '{Title}' + env('block', '{Example 2} $q$')), 'frame example'],
    [env('questions', tex`\question[5] $a$` + env('parts', tex`\part $q$`)), 'list exercise list item'],
    [env('choices', tex`\choice $a$ \CorrectChoice $q$`), 'choices item'],
    [env('tabular', tex`{cc} $a$ & $b$ \\ $q$`), 'table row'],
    ['\\noindent\\textbf{Example 2.} $a$\n\n{\\bf Solution:} $q$', 'example solution'],
    ['\\exampleref{one} shows $q$', ''],
    ['% \\section{A}\n\\begin{verbatim}\n\\section{B}\n\\end{verbatim} $q$', ''],
    [env('exercise', '(a) $a$, (b) $q$'), 'exercise list item'],
    ['By (a) of the theorem, $q$.', ''],
    ['From (1) we have $a$, and from (2) we have $q$.', ''],
  ]) {
    it(`${text} is in: ${path}`, () => assert.equal(pathTo(outlineOf(text), 'q'), path));
  }

  for (const [text, path] of [
    ['# A\n\n## Exercise 3\n\n- $q$', 'section exercise list item'],
    ['**Example 2.** $q$', 'example'],
    ['**Separable equations.** $q$', ''],
    ['```{admonition} Aufgabe 1\n$q$\n```', 'exercise'],
    ['::: {#exr-beats}\n$q$\n:::', 'exercise'],
    ['::: {.callout-tip title="Solution"}\n$q$\n:::', 'solution'],
    ['```{exercise-start}\n```\n\n$q$\n\n```{exercise-end}\n```', 'exercise'],
    ['!!! example\n\n    $a$\n\n$q$', ''],
    ['??? note "Answer"\n\n    $q$', 'solution'],
    ['<details>\n<summary><b>Show solution</b></summary>\n\n$q$\n\n</details>', 'solution'],
    ['| a | b |\n|-|-|\n| $q$ | 1 |', 'table row'],
    ['1. One\n\n$$q$$\n\n2. Two', 'list item'],
    ['$$\nq\n- b\n=\nc\n$$', ''],
    ['## Solutions of linear equations\n\n$q$', 'section'],
    ['例1：求 $a$\n\n解：$q$', 'example solution'],
    ['**Задача 4.** $a$\n\n**Решение.** $q$', 'exercise solution'],
  ]) {
    it(`${JSON.stringify(text)} is in: ${path}`, () => assert.equal(pathTo(md(text), 'q'), path));
  }

  it('are read on after a long run of unclosed things', () => {
    for (const piece of ['\\begin{box}', '\\section{', '\n\\exsol{', '(a) ', '\\item ']) {
      assert.equal(contextOf(outlineOf(`${piece.repeat(20_000)}\n\nText $q$`), 'q').sentence.formulas.length, 1);
    }
  });
});

describe('passages', () => {
  it('start at headings, exercises and frames, but not at solutions', () => {
    assert.equal(
      passages(outlineOf(tex`$a$ \section*{A} $b$` + env('exercise', '$c$') + env('solution', '$d$'))),
      'a b cd',
    );
    assert.equal(
      passages(outlineOf(env('frame', '$a$') + env('frame', '$b$') + env('frame', '{Solution} $c$'))),
      'a bc',
    );
    assert.equal(
      passages(md('$a$\n# H\n$$\nb\n=\nc\n$$\n\n---\n$d$\n```{exercise}\n$e$\n```\n```{solution}\n$f$\n```')),
      'a b d ef',
    );
  });

  it('go on past the headings and rules of a solution', () => {
    const steps =
      '## Problem 1\n$a$\n\n## Detailed solution\n$b$\n\n---\n\n$c$\n\n### Find the roots\n$d$\n\n## Step 3: fit\n$e$';
    assert.equal(passages(md(`${steps}\n\n## Final answer\n$f$\n\n## Problem 2\n$g$`)), 'abcdef g');
    assert.equal(passages(md('$a$\n\n---\n\n### Solution\n$b$')), 'ab');
  });

  it('keep their content through an edit elsewhere, and only then', () => {
    const [memory, text] = [{}, tex`\section{A} One $a$. \section{B} Two $b$.`];
    const before = outlineOf(text, 'latex', {}, memory).passages.map(({ content }) => content);
    const after = outlineOf(text.replace('One', 'The first'), 'latex', {}, memory).passages;
    assert.deepEqual(
      after.map(({ content }, k) => content === before[k]),
      [false, true],
    );
    assert.deepEqual(after[1].sentence(1).formulas, after[1].formulas);
  });
});

describe('an answer is tied to its question', () => {
  for (const [text, question] of [
    [env('exercise', '$a$') + env('exercise', '$b$') + env('hint', '$h$') + env('solution', '$q$'), 'b'],
    [env('exercise', '$a$' + env('solution', '$q$')), 'a'],
    [env('exercise', '$a$') + '\\exsol{%\n$q$}', 'a'],
    [env('exercise', tex`\label{one} $a$`) + env('exercise', '$b$') + env('solution', tex`[to \ref{one}] $q$`), 'a'],
    [env('exercise', '$a$') + env('exercise', '$b$') + env('solution', '$q$') + env('solution', '$r$'), 'a'],
    [env('exercise', list('a', 'b', 'c')) + env('solution', list('p', 'q', 'r')), 'b'],
    [env('exercise', list('a', 'b', 'c')) + env('solution', list('p', 'q')), 'abc'],
    [env('exercise', list('a', 'b', 'c')) + '\\exsol{a) $p$ \\quad c) $q$}', 'c'],
    [env('exercise', list('a', 'b')) + list('q', 'r'), 'a'],
    [`Solve ${list('a', 'b')} Answers: ${list('p', 'q')}`, 'b'],
    [`Solve ${list('a', 'b')} Now solve ${list('p', 'q')}`, ''],
    [env('questions', tex`\question $a$ \question $b$` + env('solutionorbox', '[1in] $q$')), 'b'],
    [env('frame', '$a$') + env('frame', env('block', '{Solution} $q$')), 'a'],
  ]) {
    it(text, () => assert.equal(questionOf(outlineOf(text), 'q'), question));
  }

  for (const [text, question] of [
    ['## Exercises\n\n1. $a$\n2. $b$\n\n## Answers\n\n1. $p$\n2. $q$', 'b'],
    ['## Problem 1\n$a$\n## Problem 2\n$b$\n## Solution 1\n$q$', 'a'],
    ['## Problem 1\n$a$\n## Problem 2\n$b$\n# Solutions\n## Problem 1\n$p$\n## Problem 2\n$q$', 'b'],
    ['## Problem 1\n$a$\n## Solution 7\n$q$', ''],
    ['```{exercise}\n:label: one\n$a$\n```\n```{exercise}\n$b$\n```\n```{solution} one\n$q$\n```', 'a'],
    ['1. $a$\n\n2. $b$\n\n   ```{solution}\n   $q$\n   ```', 'b'],
    ['**Exercise.**\n\n(a) $a$\n\nSolution: $p$\n\n(b) $b$\n\nSolution: $q$', 'b'],
    ['**Exercise.** (a) $a$ (b) $b$\n\n**Solution.** (a) $q$ (b) $r$', 'a'],
  ]) {
    it(JSON.stringify(text), () => assert.equal(questionOf(md(text), 'q'), question));
  }
});

describe('sentences', () => {
  for (const [text, found] of [
    ['One $a$ and $b$. Two $c$? Three $d$', 'ab c d'],
    ['So $a$, i.e. $b$, by Eq. (3) and $c$', 'abc'],
    ['So \\[a.\\] Then $b$', 'a b'],
    ['\\[a\\]\n\nwhere $b$\n\nNext $c$', 'ab c'],
    ['$a$ % Stop. Here\nand $b$\\footnote{See. This.} or $c$', 'abc'],
    ['设 $a$，则 $b$。故 $c$', 'ab c'],
  ]) {
    it(JSON.stringify(text), () => assert.equal(sentences(outlineOf(text)), found));
  }

  it('end with a notebook’s cell, while the problem goes on', () => {
    const outline = md('**Example 1.** $a$\n\nand $b$', {
      cells: [0, 20].map((start, k) => ({ start, number: k + 1 })),
    });
    assert.deepEqual([sentences(outline), passages(outline), pathTo(outline, 'b')], ['a b', 'ab', 'example']);
  });
});
