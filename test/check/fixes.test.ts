import assert from 'node:assert/strict';
import fc from 'fast-check';
import { equation, equationLatex, SEEDED } from '../support/arbitraries';
import { answer, tex } from '../support/equations';
import { check, FITTED, fixed, fixesOf, FORCED } from './support';

describe('the first quick fix makes just the edit that the warning names', () => {
  for (const [problem, wrong, right, title] of [
    [`y'+6y=1`, tex`\frac15+Ce^{-6x}`, tex`\frac16+Ce^{-6x}`, 'Change 5 to 6'],
    [`y'+12y=1`, tex`\frac15+Ce^{-12x}`, tex`\frac1{12}+Ce^{-12x}`, 'Change 5 to 12'],
    [`y'+y=0`, tex`C\mathrm{e}^x`, tex`C\mathrm{e}^{-x}`, 'Put a minus before this'],
    [`y'-y=0`, tex`C\exp\left(-x\right)`, tex`C\exp\left(x\right)`, 'Remove this −'],
    [`y'+y=x`, tex`Ce^{-x} + x + 1`, tex`Ce^{-x} + x - 1`, 'Change + to −'],
    [`2y'=7y`, tex`ke^{\frac{2}{7}x}`, tex`ke^{\frac{7}{2}x}`, 'Change 2/7 to 7/2'],
    [`y'=2x`, tex`3\cdot x^2+C`, 'x^2+C', 'Remove this 3'],
    [`xy'=y`, 'Cx^{2}', 'Cx', 'Remove this 2'],
    [`y'+y=0{,}5`, 'Ce^{-x}+0{,}7', 'Ce^{-x}+0{,}5', 'Change 0.7 to 0.5'],
    [`y'+y=2e^{-x}`, 'Ce^{-x}+2e^{-x}', 'Ce^{-x}+2xe^{-x}', 'Put a factor x here'],
    [tex`y'=\cos x`, tex`\cos x+C`, tex`\sin x+C`, 'Change cos to sin'],
    [`y'+3y=2x`, tex`Ce^{-3x}+\left(3x-1\right)`, tex`Ce^{-3x}+\frac{2}{9}\left(3x-1\right)`, 'Put a factor 2/9 here'],
  ]) {
    it(`${problem}: ${wrong}`, () => {
      const text = (latex) => `Solve $${problem}$. The general solution is $y=${latex}$.`;
      const mended = fixed('mend', text(wrong));
      assert.equal(check(mended).verified, 1);
      assert.deepEqual([mended, fixesOf(text(wrong))[0].title], [text(right), title]);
    });
  }

  it('and is followed by the whole answer, and by the directive', () => {
    assert.deepEqual(
      fixesOf(FORCED + 'So $y_p=2x$.').map(({ kind }) => kind),
      ['mend', 'replace', 'ignore'],
    );
  });

  it('but not in a macro', () => {
    const kinds = fixesOf(tex`\newcommand\two{2}` + FORCED + tex`So $y_p=\two x$.`).map(({ kind }) => kind);
    assert.deepEqual(kinds, ['replace', 'ignore']);
  });

  it('for a digit changed in the answer to a random equation', () => {
    const property = fc.property(equation, fc.nat(), (given, place) => {
      const source = equationLatex(given);
      const right = answer(source);
      const digits = [...right.matchAll(/[1-8]/g)];
      fc.pre(digits.length > 0 && right.length < 200);
      const { index } = digits[place % digits.length];
      const text = `Solve \\[${source}\\] The particular solution is \\[y_p=${right.slice(0, index)}${+right[index] + 1}${right.slice(index + 1)}\\]`;
      const { verified, unchecked } = check(text);
      fc.pre(verified === 0 && !/a part of its right-hand side/.test(unchecked.join()));
      assert.equal(check(fixed('mend', text)).verified, 1);
    });
    fc.assert(property, { ...SEEDED, numRuns: 40 });
  });
});

describe('the second quick fix replaces the answer', () => {
  for (const [before, wrong, right] of [
    [FORCED, tex`Then \[y_p &=& \left(2x\right)\mathrm{e}^\mathrm{x}.\label{a}\]`, tex`Then \[y_p &=& x.\label{a}\]`],
    [FORCED, tex`So $y_h=C_1\cos x$.`, tex`So $y_h=C_1\cos x + C_2\sin x$.`],
    [FORCED, tex`So $Y(t)=2t$.`, tex`So $Y(x)=x$.`],
    [FORCED, tex`So $y_p=\frac{1}{D^2+1}x=(1+D)x=x+1$.`, tex`So $y_p=\frac{1}{D^2+1}x=x$.`],
    [FORCED, tex`So \[y_p&=&\frac{1}{D^2+2}x\nonumber\\&=&\frac x2\]`, tex`So \[y_p&=&x\]`],
    [FORCED, tex`So $y_p=x+\sin x=2x$.`, tex`So $y_p=x$.`],
    [FORCED, tex`So $Y(t)=\frac{t}{P(0)}=2t$.`, tex`So $Y(x)=x$.`],
    [FITTED, tex`The solution is $y=\cos x=x$.`, tex`The solution is $y=\cos x + x$.`],
    [FITTED, tex`The solution is $y=x$.`, tex`The solution is $y=\cos x + x$.`],
  ]) {
    it(wrong, () => assert.equal(fixed('replace', before + wrong), before + right));
  }

  it('unless that would hide a wrong part, or drop a label', () => {
    for (const text of [
      tex`$y'+y=e^x+2x$ has $Y=Y_1+Y_2$, where $Y_1=\frac12e^x$ and $Y_2=2x+2$.`,
      FORCED + tex`So \[y_p=3x\label{a}\\=2x\]`,
    ]) {
      assert.deepEqual(
        fixesOf(text).map(({ kind }) => kind),
        ['mend', 'ignore'],
      );
    }
  });
});

describe('the last quick fix', () => {
  it('adds the directive where it governs the answer', () => {
    assert.equal(fixed('ignore', "$y'=1$\nso $y_p=2x$. % mine"), "$y'=1$\nso $y_p=2x$. % heaviside: ignore % mine");
    assert.equal(fixed('ignore', "$y'=1$ so\n  \\[y_p=2x\\]"), "$y'=1$ so\n  % heaviside: ignore\n  \\[y_p=2x\\]");
    assert.equal(
      fixed('ignore', "> $y'=1$ so\n>\n> $$y_p=2x$$", 'markdown'),
      "> $y'=1$ so\n>\n> <!-- heaviside: ignore -->\n> $$y_p=2x$$",
    );
    assert.equal(
      fixed('ignore', "$y'=1$, so $y_p=2x$.", 'markdown'),
      "$y'=1$, so $y_p=2x$ <!-- heaviside: ignore -->.",
    );
  });
});
