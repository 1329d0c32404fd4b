import { misreadAfter } from '../../extension/service/sheet/readings';
import assert from 'node:assert/strict';
import { check } from '../check/support';
import { ask, inserting, marked } from '../support/editing';

const IVP = "$y'=‸y$ with $y(0)=2$";
const ANSWER = 'The solution is $y(x) = 2e^x$.';

/** What stands between ⟦ and ⟧ is to be inserted. */
const PLACES = {
  latex: {
    'after the conditions': `Solve ${IVP}.⟦\n${ANSWER}⟧\n\nNext.`,
    'within a paragraph that goes on': `Solve ${IVP}.⟦ ${ANSWER}⟧ We come back to it later.`,
    'after a later sentence with the conditions': `Consider $y'=‸y$. Suppose that $y(0)=2$. Find $y$.⟦\n${ANSWER}⟧`,
    'in a new paragraph where there is no full stop': `\\item Solve ${IVP}⟦\n\n${ANSWER}⟧\n\\item Next`,
    'after the marks of an item': `\\item Solve ${IVP}. \\emph{Show all work.}⟦\n${ANSWER}⟧\n\\item Next`,
    'inside a footnote': `Text.\\footnote{Solve ${IVP}.⟦ ${ANSWER}⟧}`,
    'past abbreviations': `Solve ${IVP} (see Fig. 2), as on p. 12 of Dr. Who.⟦\n${ANSWER}⟧`,
    'after a heading': "\\section{The equation $y'=‸y$}⟦\n\nThe general solution is $y(x) = c_1e^x$.⟧\n\nText.",
    'after a question': "What is the solution of $y'=‸y$?⟦\nThe general solution is $y(x) = c_1e^x$.⟧",
    'in short after an equation that ends its item': "\\item $y'=‸y$⟦ $\\Rightarrow y(x) = c_1e^x$⟧\n\\item Next",
    'in short among equations that stand line by line':
      "$z'=1$\n\n$y'=‸y$⟦ $\\Rightarrow y(x) = c_1e^x$⟧\n\n$u'=2$\n$v'=3$",
    'in short in a table': "\\begin{tabular}{cc}\n$y'=‸y$, $y(0)=2$⟦ $\\Rightarrow y(x) = 2e^x$⟧ & b\n\\end{tabular}",
    'with the cursor after the full stop': `Solve $y'=y$ with $y(0)=2$.‸⟦\n${ANSWER}⟧`,
    'with the cursor in a condition': `Solve $y'=y$ with $y(0)‸=2$.⟦\n${ANSWER}⟧`,
    'with the cursor in the words of an exercise': `\\begin{exercise}\nThis is ‸easy. Solve $y'=y$ with $y(0)=2$.⟦\n${ANSWER}⟧\n\\end{exercise}`,
    'in a solution, with the cursor there': `\\question Solve $y'=y$ with $y(0)=2$.\n\\begin{solution}[1in]⟦\n  ${ANSWER}⟧\n‸\\end{solution}`,
    'after what a solution holds': `\\question Solve ${IVP}.\n\\begin{solution}\n  Separate.⟦\n\n  ${ANSWER}⟧\n\\end{solution}`,
    'in the solution of the part that asks for it': `\\question Consider $y'=‸y$.\\begin{parts}\\part Find the general solution.\\begin{solution}\\end{solution}\n\\part Solve it with $y(0)=2$.\n\\begin{solution}⟦\n  ${ANSWER}⟧\n\\end{solution}\\end{parts}`,
    'in German': "Lösen Sie $y'=‸y$ mit $y(0)=2$.⟦\nDie Lösung ist $y(x) = 2e^x$.⟧",
    'in Russian': "Решите уравнение $y'=‸y$ при условии $y(0)=2$.⟦\nРешение имеет вид $y(x) = 2e^x$.⟧",
    'without words in a language that has no table':
      "Ratkaise yhtälö $y'=‸y$, $y(0)=2$ huolellisesti.⟦\n\\[\ny(x) = 2e^x\n\\]⟧",
  },
  markdown: {
    'in a tight list': `1. Solve ${IVP}.⟦ ${ANSWER}⟧\n2. Next.`,
    'under a heading': `## Problem 1\n\nSolve ${IVP}.\n\n### Solution⟦\n\n${ANSWER}⟧\n\n## Problem 2`,
    'in details': `## Problem 1\n\nSolve ${IVP}.\n\n<details>\n<summary>Solution</summary>⟦\n\n${ANSWER}\n⟧\n</details>`,
    'in Chinese': "求解微分方程 $y'=‸y$，$y(0)=2$。⟦\n\n所求解为 $y(x) = 2e^x$。⟧",
  },
};

describe('the solution is inserted', () => {
  for (const [language, places] of Object.entries(PLACES)) {
    for (const [name, source] of Object.entries(places)) {
      it(`${name}, in ${language}`, () =>
        assert.deepEqual(inserting('solution', source.replace(/⟦[^]*⟧/, ''), { language }), {
          text: source.replace(/[⟦⟧‸]/g, ''),
          refusals: [],
        }));
    }
  }

  it('only once', () => {
    for (const source of [
      `Solve ${IVP}.`,
      "Solve $y'=‸y$.",
      `\\question Solve ${IVP}.\\begin{solution}\\end{solution}`,
    ]) {
      const { text } = inserting('solution', source);
      const again = inserting('solution', text.replace("y'=", "y'=‸"));
      assert.deepEqual([again.text, again.refusals.length], [text, 1]);
    }
  });

  it('in general where the text asks for that, and else as the particular one', () => {
    assert.match(inserting('solution', "Solve $y''+y=‸x$.").text, /c_1/);
    assert.match(inserting('solution', "Find a particular solution of $y''+y=‸x$.").text, /y_p/);
    assert.match(inserting('solution', "$y''+y=‸x$").text, /y_p/);
  });
});

describe('a derivation is inserted', () => {
  it('after the conditions of a system', () => {
    const statement = "Solve\n\\begin{align*}\nx'&=‸y\\\\ y'&=-x\n\\end{align*}\nwith $x(0)=1$ and $y(0)=0$.";
    const { text } = inserting('derivation', statement);
    assert.ok(text.startsWith(`${statement.replace('‸', '')}\nWith $D`), text);
  });

  it('without changing the variable that the next problem takes', () => {
    const source = "Solve $y''+y=\\delta(‸t-1)$.\n\nSolve $y'=y$.\n\nSolve $\\frac{dy}{dx}=1$.";
    const variableIn = (text) =>
      /^y\((.)\)/.exec(ask('hover', text.replace('‸', '').replace("$y'=y", "$y'=‸y")).entries[1].rows[0])[1];
    assert.deepEqual([variableIn(source), variableIn(inserting('derivation', source).text)], ['t', 't']);
  });
});

describe('an insertion that would pass for a value or a condition', () => {
  it('is refused', () => {
    const { open, text } = marked("Solve $y'=ky$.");
    const codeAfter = (added) => misreadAfter(open, { offset: text.length, text: added })?.code;
    assert.deepEqual([' Take $k=2$.', ' Let $y(0)=1$.', ' It grows.'].map(codeAfter), [
      'ambiguous',
      'ambiguous',
      undefined,
    ]);
  });
});

describe('a hint', () => {
  for (const [source, hint] of [
    [
      "$y''+y=‸0$",
      'This is a second-order homogeneous linear equation with constant coefficients. Try the characteristic equation.',
    ],
    ["$y''+y=‸\\tan x$", /variation of parameters/],
    ["$y'+2xy=‸x^3$", /first-order linear equation.*integrating factor/],
    ["Use the Laplace transform to solve $y''+y=‸x$.", /Try the Laplace transform/],
  ]) {
    it(`for ${source} names the kind and the method, and shows no answer`, () => {
      const hover = ask('hover', source, {}, { hintsOnly: true });
      assert[typeof hint === 'string' ? 'equal' : 'match'](hover.hint, hint);
      assert.deepEqual([hover.entries.map(({ label }) => label), hover.offers], [['Read as'], []]);
    });
  }
});

describe('the checker', () => {
  it('reads a pair of roots from one formula, and still finds a condition that is missed', () => {
    const text = (sign) =>
      `Solve $x''+bx'+kx=0$, $x(0)=1$, $x'(0)=0$. The solution is $x(t)=\\frac{r_1e^{r_2t}${sign}r_2e^{r_1t}}{r_1-r_2}$, where $r_{1,2}=\\frac{-b\\pm\\sqrt{b^2-4k}}{2}$.`;
    assert.deepEqual([check(text('-')).verified, check(text('+')).verified], [1, 0]);
  });

  it('takes a singular solution beside the family for neither the general one nor the one that meets the conditions', () => {
    for (const text of [
      "Solve $y'+y=xy^3$. The general solution is \\[y=\\pm(x+1/2+ce^{2x})^{-1/2}\\quad\\textrm{or}\\quad y=0.\\]",
      "\\question Solve $y'=y^2$, $y(0)=1$.\\begin{solution}The general solution is $y=1/(c-x)$ or $y=0$.\\end{solution}",
    ])
      assert.deepEqual(check(text).mistakes, []);
  });
});
