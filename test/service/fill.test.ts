import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/paths';
import { filling } from '../support/editing';
import { effectsOf } from '../support/readings';

const ANSWER = 'The general solution is $y(x) = c_1e^x$.';
const TASK = "Solve $y'=y$.";

/** What stands between ⟦ and ⟧ is to be filled in. */
const SHEETS = {
  latex: {
    exsheets: `\\begin{question}{3}\n${TASK}\n\\end{question}\n\\begin{solution}[print]⟦\n  ${ANSWER}⟧\n\\vspace{3cm}\n\\end{solution}`,
    'an environment of the author’s': `\\newenvironment{work}{\\textbf{Solution.}}{}\n\\begin{problem}${TASK}\\end{problem}\n\\begin{work}⟦\n  ${ANSWER}⟧\n% Your answer\n\\end{work}`,
    'a command': `\\begin{exercise}${TASK}\\end{exercise}\n\\solution{⟦\n  ${ANSWER}\n⟧}`,
    'a title': `\\begin{document}\n\\textbf{Problem 1.} ${TASK}\n\n\\textbf{Solution.}⟦\n${ANSWER}⟧\n\\end{document}`,
    'plain paragraphs': `Solve $y'=2y$.\n\\begin{solution}\nDone.\n\\end{solution}\n\n${TASK}\n\\begin{solution}⟦\n  ${ANSWER}⟧\n\\end{solution}`,
    'parts with one solution': `\\question Solve $y'=y$ with\n\\begin{parts}\\part[5] $y(0)=1$\\part[5] $y(0)=2$\\end{parts}\n\\begin{solution}⟦\n  (a) The solution is $y(x) = e^x$.\n\n  (b) The solution is $y(x) = 2e^x$.⟧\n\\end{solution}`,
    'two answers that are asked for': `\\question Find the general solution of $y'=y$, and the one with $y(0)=2$.\n\\begin{solution}⟦\n  ${ANSWER}\n  The solution is $y(x) = 2e^x$.⟧\n\\end{solution}`,
  },
  markdown: {
    MyST: `\`\`\`{exercise}\n:label: a\n${TASK}\n\`\`\`\n\n\`\`\`{solution} a\n:class: dropdown⟦\n\n${ANSWER}\n⟧\n\`\`\``,
    MkDocs: `!!! question "Exercise 1"\n    ${TASK}\n\n??? success "Solution"⟦\n\n    ${ANSWER}⟧\n\nNext.`,
    Quarto: `::: {#exr-a}\n${TASK}\n:::\n\n::: {.callout-tip}\n## Solution⟦\n\n${ANSWER}\n⟧\n:::`,
    Obsidian: `## Exercise 1\n${TASK}\n\n> [!success]- Solution⟦\n>\n> ${ANSWER}⟧\n\nNext.`,
    'bold numbers': `**1.** ${TASK}\n\n**Solution:**⟦\n\n${ANSWER}⟧\n\n**2.** Solve $y'=2y$.\n\n**Solution:** Done.`,
    'a list of answers': `## Exercises\n\n1. Solve $y'=2y$.\n2. ${TASK}\n\n## Answers\n\n1. Done.\n2.⟦\n   ${ANSWER}⟧\n`,
  },
};

describe('filling in solutions', () => {
  for (const [language, sheets] of Object.entries(SHEETS)) {
    for (const [name, source] of Object.entries(sheets)) {
      it(`writes into ${name}`, () => {
        for (const newline of ['\n', '\r\n']) {
          const sheet = source.replaceAll('\n', newline);
          const { text, refusals } = filling(sheet.replace(/⟦[^]*⟧/, ''), { language });
          assert.deepEqual([text, refusals], [sheet.replace(/[⟦⟧]/g, ''), []]);
        }
      });
    }
  }

  const sheet = (task, solution = '') => `\\question ${task}\n\\begin{solution}\n${solution}\\end{solution}\n`;

  for (const [task, code] of [
    ["Solve $y'=y^3+x$.", 'nonlinear'],
    ["Show that $y=e^x$ is a solution of $y'=y$.", 'unsupported'],
    ["Use Euler's method to estimate $y(1)$, where $y'=y$ and $y(0)=1$.", 'unsupported'],
    ["Find the equilibrium solutions of $y'=y(1-y)$.", 'unsupported'],
    ["Solve $y''+y=0$, $y(0)=0$, $y(\\pi)=1$.", 'conditions'],
    ["Find the general solution of the homogeneous equation associated with $y''-y=x$.", 'unsupported'],
    ["Find an integrating factor for $y'+2xy=x$.", 'unsupported'],
    ["Find the steady-state solution of $x''+x'+x=\\cos t$.", 'unsupported'],
    ["If $y'=y$ and $y(0)=1$, what is $y(1)$?", 'unsupported'],
    ["Write down the form of a particular solution of $y''+y=x$.", 'unsupported'],
    ["Find the solution of $y'=2xy$ whose graph passes through the point $(0,3)$.", 'unsupported'],
    ["A tank obeys $Q'=2-Q$. Initially it holds no salt. Find $Q(t)$.", 'unsupported'],
    ["Trouver la solution de $y'=y$ qui vaut $2$ en $0$.", 'unsupported'],
    ["Solve $y''+by'+4y=0$ for $b=4$ and $b=5$.", 'unsupported'],
    ["Solve $y''+2y'+y=f(x)$ when (a) $f(x)=x$, (b) $f(x)=e^{-x}$.", 'unsupported'],
    ['Name three methods.', 'no-equation'],
  ]) {
    it(`leaves and lists: ${task}`, () => {
      const { text, refusals } = filling(sheet(task));
      assert.deepEqual([text, refusals.map((each) => each.code)], [sheet(task), [code]]);
    });
  }

  it('leaves a solution whose answer would change how the next equation is read', () => {
    const text = `Solve $q'=q$, $q(0)=1$.\n\\begin{solution}\n\\end{solution}\nThe equation $z'+qz=0$ is linear.`;
    const filled = filling(text);
    assert.deepEqual([filled.text, filled.refusals.map((each) => each.code)], [text, ['ambiguous']]);
  });

  it('leaves a solution that has anything in it', () => {
    for (const solution of [
      'See the notes.\n',
      '\\includegraphics{a}\n',
      '\\begin{verbatim}\ndsolve\n\\end{verbatim}\n',
    ])
      assert.equal(filling(sheet(TASK, solution)).text, sheet(TASK, solution));
  });

  it('derives what each part asks for, and no more', () => {
    const part = (task) => sheet(task).replace('\\question', '\\part');
    const parts = ['Find a particular solution.', 'Find the general solution.', 'Solve it with $y(0)=3$.'].map(part);
    const { insertions } = filling(`\\question Consider $y'+y=x$.\\begin{parts}${parts.join('')}\\end{parts}`, {
      steps: true,
    });
    assert.deepEqual(
      insertions.map(({ text }) => [/inverse operator/, /characteristic/, /y\(0\)/].map((step) => step.test(text))),
      [
        [true, false, false],
        [true, true, false],
        [false, false, true],
      ],
    );
  });

  const list = (...items) => `\\begin{enumerate}${items.map((item) => `\n\\item ${item}`).join('')}\n\\end{enumerate}`;

  it('answers each part that goes on from one equation, and keeps the label of one that it leaves', () => {
    const parts = list(
      'Solve the homogeneous equation.',
      'Find a particular solution.',
      'Find the solution with $y(0)=1$.',
    );
    const { insertions, refusals } = filling(sheet(`Consider $y'+y=x$.${parts}`));
    assert.deepEqual(insertions[0].text.trim().split(/\n\s+/), [
      '(1)',
      '(2) A particular solution is $y_p(x) = x - 1$.',
      '(3) The solution is $y(x) = 2e^{-x} + x - 1$.',
    ]);
    assert.equal(refusals.length, 1);
  });

  it('draws no warning where one item is left', () => {
    const { open, insertions } = filling(
      sheet(`Solve.${list("$y''+y=0$, $y(0)=1$, $y'(0)=1$", "$y'=x+y^3$", "$y'=y^2$")}`),
      { steps: true },
    );
    assert.deepEqual(effectsOf(open, insertions).warnings, []);
  });

  it('takes a hint for no problem', () =>
    assert.equal(
      filling(sheet("Solve $y'''=y'$.\n\n\\emph{Hint:} put $v=y'$, so that $v''=v$.")).text.match(/solution is/g)
        .length,
      1,
    ));

  it('keeps to a selection', () =>
    assert.deepEqual(filling(sheet(TASK) + sheet("«Solve» $y'=2y$.")).text.match(/c_1e\^\S+/g), ['c_1e^{2x}$.']));

  for (const [file, language, count] of [
    ['exam.tex', 'latex', 10],
    ['homework.md', 'markdown', 4],
  ]) {
    for (const steps of [false, true]) {
      it(`only adds lines to ${file}${steps ? ', with derivations' : ''}, and a second run changes nothing`, () => {
        const source = readFileSync(fromRoot('examples', file), 'utf8');
        const { open, text, insertions } = filling(source, { language, steps });
        assert.equal(insertions.length, count);
        assert.ok(insertions.every((each) => source[each.offset] === '\n' && each.text.startsWith('\n')));
        assert.equal(filling(text, { language, steps }).text, text);
        const { misread, warnings, unverified, restyled } = effectsOf(open, insertions);
        assert.deepEqual([misread, warnings, restyled], [[], [], []]);
        // The checker does not judge eigenfunctions.
        assert.deepEqual(
          unverified.filter((each) => !each.includes('\\lambda')),
          [],
        );
      });
    }
  }
});
