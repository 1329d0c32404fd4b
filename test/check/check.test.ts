import assert from 'node:assert/strict';
import fc from 'fast-check';
import { openDocument, serve } from '../../extension/service';
import { DEFAULT_SETTINGS } from '../../extension/service/protocol';
import { equation, equationLatex, SEEDED } from '../support/arbitraries';
import { withInsertions } from '../support/derivations';
import { ask } from '../support/editing';
import { answer, tex } from '../support/equations';

function check(text, language = 'latex') {
  const { mistakes, verified, unchecked } = serve('check', openDocument({ language, text }), {
    settings: DEFAULT_SETTINGS,
  });
  const at = (span) => span && text.slice(span.start, span.end);
  return {
    verified,
    unchecked: unchecked.length,
    mistakes: mistakes.map((each) => ({ ...each, at: at(each.span), slip: at(each.firstSlip), of: at(each.equation) })),
  };
}

const FORCED = tex`Consider \[y''+y=x\label{forced}\] `;
const FITTED = tex`Solve $y''+y=x$ with $y(0)=1$ and $y'(0)=1$. `;

describe('right answers', () => {
  for (const text of [
    FORCED + tex`Then $y_p=x$.`,
    `$y''+y=2D_a$ has $y_p=2D_a$.`,
    FORCED + tex`Then $\underline{y_p=x}$.`,
    FORCED + tex`The general solution is $y_c=c_1\cos x+c_2\sin x+x$.`,
    FORCED + tex`Then $Y(x)=x+3\sin x$.`,
    FORCED + tex`Then $\text{P.I.}=\frac{1}{D^2+1}x=x$.`,
    FORCED + tex`Then $C.F.=A\cos x+B\sin x$.`,
    FORCED + tex`The general solution is $y=R\cos(x-\phi)+x$.`,
    FORCED + tex`The general solution is $y=k_1e^{ix}+k_2e^{-ix}+x(\sin^2x+\cos^2x)$.`,
    FORCED + tex`The homogeneous equation has the solution $y=c_1\cos x+c_2\sin x$.`,
    FORCED + tex`Also \[y''-y=x.\] A particular solution of \eqref{forced} is $y_p=x$.`,
    FITTED + tex`The solution is $y=x+\cos x$.`,
    FITTED + tex`A particular solution is $y=x$.`,
    tex`$3y'+y=e^x$ has the solution $y=0.25e^x+ce^{-0.33x}$.`,
    tex`$y''+2y=0$ has the general solution $y=A\cos 1.414x+B\sin 1.414x$.`,
    tex`$y''+y=0$ has the solution $y=\sin t$.`,
    tex`$m\ddot x+kx=0$ has the solution $x=A\cos\omega_0t$, where $\omega_0=\sqrt{k/m}$.`,
    tex`$y''+y=\sec x$ has $y_p=x\sin x+\cos x\ln(\cos x)$.`,
    tex`$y''+y=\tan x$ has $y_p=\cos x\ln\left|\frac{\cos x}{1+\sin x}\right|$.`,
    tex`$x^2y''-3xy'+4y=0$ has the general solution $y=Ax^2+Bx^2\ln x$.`,
    tex`$y'+y=u(t-1)$, $y(0)=0$. The solution is $y=(1-e^{1-t})u(t-1)$.`,
    tex`$y''+y=0$. We get $Y=c_1\cos x+c_2\sin x$.`,
    tex`$i''+100i'+10^6i=0$ has the general solution $i=e^{-50t}(A\cos 999t+B\sin 999t)$.`,
    tex`$v''+3000v'+2\cdot10^6v=0$ has the general solution $v=c_1e^{-1000t}+c_2e^{-2000t}$.`,
    tex`$\vec x'=\begin{pmatrix}1&1\\4&1\end{pmatrix}\vec x$ has the solution $\vec x=\begin{pmatrix}1\\2\end{pmatrix}e^{3t}$.`,
    tex`$x'=y$, $y'=x$ has the solution $\begin{pmatrix}x\\y\end{pmatrix}=e^t\begin{pmatrix}1\\1\end{pmatrix}$.`,
    tex`Show that $y=e^{2x}$ is a solution of $y'=2y$.`,
  ]) {
    it(text, () => assert.deepEqual(check(text), { verified: 1, unchecked: 0, mistakes: [] }));
  }

  it('include all that Heaviside inserts itself', () => {
    for (const [what, method] of [
      ['particular', 'auto'],
      ['derivation', 'auto'],
      ['derivation', 'undetermined'],
      ['derivation', 'complex'],
    ]) {
      const { mistakes, verified } = check(withInsertions(what, (math) => `\\[${math}\\]`, { method }));
      assert.deepEqual(mistakes, []);
      assert.ok(verified >= 16);
    }
  });

  it('say so in the hover', () => {
    const { entries, equation: span } = ask('hover', `${FORCED}\nThen $y_p=‸x$.`);
    assert.deepEqual(entries, [
      { label: 'Verified by substitution: this solves the equation on line 1', rows: ["y'' + y = x"] },
    ]);
    assert.equal(FORCED.slice(span.start, span.end), "y''+y=x");
  });
});

describe('wrong answers', () => {
  for (const [text, code, words] of [
    [FORCED + tex`Then $y_p=2x$.`, 'wrong-solution', /gives 2x instead of x\./],
    [FORCED + tex`Then $y_h=c_1e^x+c_2e^{-x}$.`, 'wrong-solution', /homogeneous equation/],
    [FORCED + tex`The general solution is $y=c_1\cos x+c_2\sin x$.`, 'wrong-solution', /gives 0 instead of x/],
    [FORCED + tex`The general solution is $y=c_1\cos x+x$.`, 'incomplete-kernel', /1 of the 2/],
    [FORCED + tex`So $y=c_1\cos x+c_2\cos(-x)+x$.`, 'incomplete-kernel', /1 of the 2/],
    [
      FORCED +
        tex`The complementary function is $y_c=c_1\cos x+c_2\sin x$, and the general solution is $y=c_1\cos x+c_2\sin x$.`,
      'wrong-solution',
      /gives 0 instead of x/,
    ],
    [tex`Solve $y''+9y=0$. Answer: $y=A\cos 9x+B\sin 9x$.`, 'wrong-solution', /gives -72\(A cos 9x\+B sin 9x\)/],
    [
      `Solve $y''+y'-6y=0$. Then $r^2+r-6=0$, so $r=3,-2$ and $y=c_1e^{3x}+c_2e^{-2x}$.`,
      'wrong-solution',
      /instead of 0/,
    ],
    [FORCED + tex`Then $y_p(t)=t$.`, 'wrong-variable', /written in t, but the equation is in x\.$/],
    [FITTED + tex`The solution is $y=x+\cos x+\sin x$.`, 'missed-condition', /y'\(0\) = 1: it gives 2/],
    [FORCED + tex`Now take $y(0)=0$ and $y'(0)=2$. The solution is $y=x-\sin x$.`, 'missed-condition', /y'\(0\) = 2/],
    [tex`$y''+2y=0$ has the general solution $y=A\cos 1.416x+B\sin 1.416x$.`, 'wrong-solution', /does not satisfy/],
    [tex`$y'+ay=b$ has the solution $y=ce^{-ax}+ab$.`, 'wrong-solution', /gives a²b instead of b/],
    [tex`$y''+y=\sec x$ has $y_p=x\sin x-\cos x\ln|\cos x|$.`, 'wrong-solution', /does not satisfy/],
    [tex`$x^2y''-3xy'+4y=0$ has the general solution $y=c_1x^2+c_2x^3$.`, 'wrong-solution', /does not satisfy/],
    [tex`$y'+y=u(t-1)$, $y(0)=0$. The solution is $y=u(t-1)$.`, 'wrong-solution', /δ\(t-1\)/],
    [
      tex`For $x'=y$, $y'=x$ the general solution is $x=c_1e^t+c_2e^{-t}$, $y=c_1e^t+c_2e^{-t}$.`,
      'wrong-solution',
      /system/,
    ],
    [tex`$v'+1000v=0$ has the solution $v=ce^{-2000t}$.`, 'wrong-solution', /does not satisfy/],
    [
      tex`$\vec x'=\begin{pmatrix}1&1\\4&1\end{pmatrix}\vec x$. The solution is $\vec x=\begin{pmatrix}e^{3t}\\e^{3t}\end{pmatrix}$.`,
      'wrong-solution',
      /equation 1 of/,
    ],
    [tex`$y''+y=\delta(t)$, $y(0)=y'(0)=0$. The solution is $y=5\cos 3t$.`, 'wrong-solution', /does not/],
    [tex`$y'+y=u(t)-u(t-1)$. The solution is $y=1-e^{-t}-(1-e^{-t})u(t-1)$.`, 'wrong-solution', /does not/],
    [tex`Show that $y=e^{3x}$ is a solution of $y'=2y$.`, 'wrong-solution', /gives e\^\(3x\)/],
    [
      tex`\begin{exercise}Solve $y'=2$.\end{exercise}\begin{solution}$y=3x+C$\end{solution}`,
      'wrong-solution',
      /gives 3/,
    ],
  ]) {
    it(text, () => {
      const { mistakes } = check(text);
      assert.deepEqual(
        mistakes.map((mistake) => mistake.code),
        [code],
      );
      assert.match(mistakes[0].message, words);
    });
  }

  it('point to the first line that does not follow', () => {
    const [{ at, slip, of }] = check(tex`$y'+y=e^x$, so $y_p=\frac{1}{D+1}e^x=\frac{e^x}{1+2}=\frac13e^x$.`).mistakes;
    assert.deepEqual([of, slip, at], ["y'+y=e^x", tex`\frac{e^x}{1+2}`, tex`\frac13e^x`]);
  });

  it('are followed into their parts', () => {
    const text = (second) =>
      tex`$y'+y=e^x+2x$ has $Y=Y_1+Y_2$, where $Y_1=\frac12e^x$ and $Y_2=\frac{1}{D+1}(2x)=${second}$.`;
    assert.equal(check(text('2x-2')).verified, 1);
    assert.deepEqual(
      check(text('2x+2')).mistakes.map(({ at, slip }) => [at, slip]),
      [['Y=Y_1+Y_2', '2x+2']],
    );
  });

  it('are not the stages on the way to a solution', () => {
    assert.deepEqual(check(`Solve $y''=0$. So $y=A+B$ is only one. Thus $y=A+Bx$.`).mistakes, []);
    assert.deepEqual(check(FITTED + tex`Comparing, we get $y=x$. So $y=x+\cos x$.`).mistakes, []);
    assert.deepEqual(
      check(tex`Solve $y''=y$, $y(0)=2$, $y'(0)=0$. So $y=e^x$ and $y=e^{-x}$ are solutions.`).mistakes,
      [],
    );
  });

  it('are not made of parts that an earlier derivation named alike', () => {
    const text = tex`$y'+y=e^x+2x$ has $Y_1=2x-2$. \par Or: $Y=Y_1+Y_2$, where $Y_1=\frac12e^x$ and $Y_2=2x-2$.`;
    assert.deepEqual(check(text).mistakes, []);
    assert.equal(check(text).verified, 1);
  });

  it('are caught in random equations, where the right ones pass', () => {
    const property = fc.property(equation, (given) => {
      const source = equationLatex(given);
      const right = answer(source);
      fc.pre(right !== '0');
      const verdicts = [right, `2(${right})`].map((claim) => check(`\\[${source}\\] Then \\[y_p=${claim}\\]`));
      assert.deepEqual(
        verdicts.map(({ verified, mistakes }) => [verified, mistakes.length]),
        [
          [1, 0],
          [0, 1],
        ],
      );
    });
    fc.assert(property, { ...SEEDED, numRuns: 60 });
  });
});

describe('what is left alone', () => {
  for (const text of [
    FORCED + tex`Then $y_p=Ax+B$.`,
    FORCED + tex`We try $y_p=x^2$.`,
    FITTED + tex`Try $y=ax+b$. So $a=1$, $b=0$ and $y=x$.`,
    tex`Find the value of $\alpha$ for which $y=x^2+\alpha$ is a solution of $xy'-2y=0$.`,
    tex`Consider $x^2y''-2xy'+2y=0$. A polynomial will do. Thus $y=Ax^2+Bx+C$.`,
    tex`Solve $\dot x=y$, $\dot y=x$. The eigenvalue is 1, so $x=Ae^t$ and $y=Be^t$.`,
    tex`$u''(\theta)+u=K$. The general solution is $u=K[1+e\cos(\theta-\theta_0)]$.`,
    tex`La solution générale de $y''-6y'+9y=0$ serait de la forme $y=\lambda e^{3x}$.`,
    `$y'-y=e^x$ 的通解。令 $y=e^xv$：`,
    FORCED + tex`So $y_p=x^2$ does not work.`,
    FORCED + tex`So $y_p=x^2$. However, this fails.`,
    FORCED + tex`Is the solution $y=x^2$?`,
    FORCED + tex`For small $x$ the solution is approximately $y=x^3/6$.`,
    FORCED + tex`Draw the line $y=2x$.`,
    FORCED + tex`Then $y_p=\operatorname{Ai}(x)$.`,
    FORCED + tex`\section{Next} Then $y_p=x^2$.`,
    FORCED + tex`Compare $y'=y^2$. Its solution is $y=-x$.`,
    FORCED + tex`The solution of \eqref{elsewhere} is $y=x^2$.`,
    FORCED + `Then $y_p=x^2$. % heaviside: ignore`,
    FORCED + tex`Then \[y_p=2x \\ \sin x\]`,
    tex`$y'+y=x+e^x$. For the second term, $y_p=\frac12e^x$.`,
    tex`$y'+y=\cos x$, so $y_p=\frac{1}{1+i}e^{ix}$.`,
    tex`$y''+2by'+ky=0$. At critical damping the solution is $y=(c_1+c_2x)e^{-bx}$.`,
    FORCED + tex`Which of these is a solution? (A) $y=x^2$ (B) $y=2x$`,
    FORCED + tex`The Taylor polynomial of the solution is $y=x^3/6$.`,
    tex`$y'=x-y$. The nullcline is $y=x$.`,
    tex`$y'+y=u(t-1)$, $y(0)=0$. For $t>1$ the solution is $y=1-e^{1-t}$.`,
    FORCED + tex`Doubling the right-hand side gives $y_p=2x$.`,
    tex`$y'=y$. Keeping three terms, the solution is $y=1+x+x^2/2$.`,
    tex`$y'+y=u(t)-u(t-1)$. The solution is $y=1-e^{-t}-(1-e^{1-t})u(t-1)$.`,
    tex`$y''+y=\delta(t)$, $y(0)=y'(0)=0$. The solution is $y=\sin t$.`,
    tex`$y''+y=u_1(t)$, $y(0)=y'(0)=0$. Then $y=u_1(t)h(t-1)$, where $h(t)=1-\cos t$.`,
    tex`$x^2y''-3xy'+4y=0$. With $x=e^t$ we get $y=c_1e^{2t}+c_2te^{2t}$.`,
    tex`$x'=x+y$, $y'=4x+y$. Elimination gives $x=c_1e^{3t}+c_2e^{-t}$, $y=c_3e^{3t}+c_4e^{-t}$.`,
    tex`Solve $y'+y=e^{-2t}$, $y(0)=0$. The solution is $y(t)=(e^{-t}-e^{-2t})u(t)$.`,
    tex`First solve $y'=y$. The solution of the original equation is $y=ce^x+x$.`,
    tex`$y'=ky$. With $k=2$ the solution is $y=ce^{2x}$.`,
  ]) {
    it(text, () => {
      const { mistakes, verified } = check(text);
      assert.deepEqual([mistakes, verified], [[], 0]);
    });
  }
});

describe('the equation that an answer belongs to', () => {
  const list = (...items) =>
    tex`\begin{enumerate}${items.map((item) => tex`\item $${item}$`).join('\n')}\end{enumerate}`;
  const key = (second) => `Solve ${list("y'=1", "y'=2x")} Answers: ${list('y=x+C', second)}`;

  it('is the one at the same place in a list', () => {
    assert.deepEqual(check(key('y=x^2+C')), { verified: 2, unchecked: 0, mistakes: [] });
  });

  it('may be a whole system', () => {
    const text = tex`For $x'=y$, $y'=x$ the general solution is $x=c_1e^t+c_2e^{-t}$, $y=c_1e^t-c_2e^{-t}$.`;
    assert.deepEqual(check(text), { verified: 1, unchecked: 0, mistakes: [] });
  });

  it('is found past the headings of its solution', () => {
    const text = "Solve $y'=2$.\n\n## Step 1\n\nIntegrate.\n\n## Final Answer\n\nThe solution is $y=3x+C$.";
    assert.equal(check(text, 'markdown').mistakes[0].of, "y'=2");
  });

  it('has no conditions where the parts of an exercise give several', () => {
    const text = tex`Solve $y'=y$ with (a) $y(0)=1$, (b) $y(0)=2$. The first solution is $y=e^x$.`;
    assert.deepEqual(check(text).mistakes, []);
  });
});

describe('quick fixes', () => {
  function fixed(kind, source, language = 'latex') {
    const { edits } = ask('fixes', source, { language }).find((fix) => fix.kind === kind);
    const text = edits.reduceRight(
      (all, { span, text: part }) => all.slice(0, span.start) + part + all.slice(span.end),
      source.replace('‸', ''),
    );
    assert.deepEqual(check(text, language).mistakes, []);
    return text;
  }

  for (const [before, wrong, right] of [
    [FORCED, tex`Then \[y_p &=& \left(‸2x\right)\mathrm{e}^\mathrm{x}.\label{a}\]`, tex`Then \[y_p &=& x.\label{a}\]`],
    [FORCED, tex`So $y_h=‸C_1\cos x$.`, tex`So $y_h=C_1\cos x + C_2\sin x$.`],
    [FORCED, tex`So $Y(t)=‸t$.`, tex`So $Y(x)=x$.`],
    [FORCED, tex`So $y_p=\frac{1}{D^2+1}x=(1+D)x=‸x+1$.`, tex`So $y_p=\frac{1}{D^2+1}x=x$.`],
    [FORCED, tex`So \[y_p&=&\frac{1}{D^2+2}x\nonumber\\&=&‸\frac x2\]`, tex`So \[y_p&=&x\]`],
    [FORCED, tex`So $y_p=x+\sin x=‸2x$.`, tex`So $y_p=x$.`],
    [FORCED, tex`So $Y(t)=\frac{t}{P(0)}=‸t$.`, tex`So $Y(x)=x$.`],
    [FITTED, tex`So $y=\cos x=‸x$.`, tex`So $y=\cos x + x$.`],
    [FITTED, tex`So $y=‸x$.`, tex`So $y=\cos x + x$.`],
  ]) {
    it(`mend ${wrong}`, () => assert.equal(fixed('replace', before + wrong), before + right));
  }

  it('do not hide a wrong part, nor drop a label', () => {
    for (const text of [
      tex`$y'+y=e^x+2x$ has $Y=‸Y_1+Y_2$, where $Y_1=\frac12e^x$ and $Y_2=2x+2$.`,
      FORCED + tex`So \[y_p=3x\label{a}\\=‸2x\]`,
    ]) {
      assert.deepEqual(
        ask('fixes', text).map(({ kind }) => kind),
        ['ignore'],
      );
    }
  });

  it('add the directive where it governs the answer', () => {
    assert.equal(fixed('ignore', "$y'=1$\nso $y=‸2x$. % mine"), "$y'=1$\nso $y=2x$. % heaviside: ignore % mine");
    assert.equal(fixed('ignore', "$y'=1$ so\n  \\[y=‸2x\\]"), "$y'=1$ so\n  % heaviside: ignore\n  \\[y=2x\\]");
    assert.equal(
      fixed('ignore', "> $y'=1$ so\n>\n> $$y=‸2x$$", 'markdown'),
      "> $y'=1$ so\n>\n> <!-- heaviside: ignore -->\n> $$y=2x$$",
    );
    assert.equal(fixed('ignore', "$y'=1$, so $y=‸2x$.", 'markdown'), "$y'=1$, so $y=2x$ <!-- heaviside: ignore -->.");
  });
});
