import assert from 'node:assert/strict';
import fc from 'fast-check';
import { equation, equationLatex, SEEDED } from '../support/arbitraries';
import { withInsertions } from '../support/derivations';
import { ask } from '../support/editing';
import { answer, tex } from '../support/equations';
import { check, FITTED, FORCED } from './support';

describe('right answers', () => {
  for (const text of [
    FORCED + tex`Then $y_p=x$.`,
    tex`Solve $2x^4yy'+y^4=4x^6$. The solution is $C(y^2+4x^3)=x^5(y^2-x^3)$.`,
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
    FORCED + tex`Then $y_p(t)=t$.`,
    tex`$u''(\theta)+u=K$. The general solution is $u=K[1+e\cos(\theta-\theta_0)]$.`,
    tex`$y'+y=u(t)-u(t-1)$. The solution is $y=1-e^{-t}-(1-e^{1-t})u(t-1)$.`,
    tex`$y''+y=\delta(t)$, $y(0)=y'(0)=0$. The solution is $y=\sin t$.`,
    tex`$y'=ky$. With $k=2$ the solution is $y=ce^{2x}$.`,
    tex`Solve $y'=y^2$, $y(0)=1$. The solution is $y=\frac{1}{1-x}$ for $x<1$.`,
    tex`Solve $y'=\sqrt{y}$. The general solution is $y=\frac14(x+C)^2$.`,
    tex`Solve $y'=\sqrt[3]{y}$, $y(0)=0$. One solution is $y=(2x/3)^{3/2}$.`,
    tex`Solve $yy'=-x$. The solution is $y=\pm\sqrt{C-x^2}$.`,
    tex`Solve $yy'=x$, $y(0)=-2$. So $y=-\sqrt{x^2+4}$.`,
    tex`Solve $2xy\,dx+(x^2+5y^4)\,dy=0$. The solution is $x^2y+y^5=C$.`,
    tex`Solve $xy'=y$. Integrating, $\ln|y|=\ln|x|+\ln C$.`,
    tex`Solve $\dot V=-bV$. Integrating, $\log V(t)=-bt+C$.`,
    tex`Solve $(3y^2+1)y'=1$, $y(0)=1$. The solution is $y^3+y=x+2$.`,
    tex`Solve $P'(t)=kP$. So $P=e^Ce^{kt}$.`,
    tex`Solve $y''=\sqrt{1+(y')^2}$. The general solution is $y=\cosh(x+A)+B$.`,
    tex`Solve $\dot x=x^2$, $\dot y=xy$. So $x=\frac{1}{A-t}$, $y=\frac{B}{A-t}$.`,
    tex`The general solution of $y'=3y$ is $Ce^{3x}$.`,
    tex`Pour $y'=y$, la solution générale est $\mathcal{Y}=\{Ce^x : C\in\mathbb{R}\}$.`,
    tex`Solve $y''+y=0$. The solution is $y(x)=y(0)\cos x+y'(0)\sin x$.`,
    tex`Solve $\vec x'=A\vec x$ in each case. \begin{enumerate}\item $A=\begin{pmatrix}0&1\\1&0\end{pmatrix}$. So $\vec x=e^t\begin{pmatrix}1\\1\end{pmatrix}$.\end{enumerate}`,
  ]) {
    it(text, () => assert.deepEqual(check(text), { verified: 1, unchecked: [], mistakes: [] }));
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
  /** The code, what is underlined, and the message. */
  for (const [text, code, at, words] of [
    [FORCED + tex`Then $y_p=2x$.`, 'wrong-solution', '2', /^Without this 2, it satisfies the equation on line 1\.$/],
    [FORCED + tex`Then $y_h=c_1e^x+c_2e^{-x}$.`, 'wrong-solution', 'y_h=c_1e^x+c_2e^{-x}', /homogeneous part/],
    [
      FORCED + tex`The general solution is $y=c_1\cos x+c_2\sin x$.`,
      'wrong-solution',
      tex`y=c_1\cos x+c_2\sin x`,
      /gives 0 instead of x/,
    ],
    [FORCED + tex`The general solution is $y=c_1\cos x+x$.`, 'incomplete-kernel', tex`y=c_1\cos x+x`, /1 of the 2/],
    [
      FORCED + tex`So $y=c_1\cos x+c_2\cos(-x)+x$.`,
      'incomplete-kernel',
      tex`\cos`,
      /1 of the 2.*With sin for this cos/,
    ],
    [
      FORCED +
        tex`The complementary function is $y_c=c_1\cos x+c_2\sin x$, and the general solution is $y=c_1\cos x+c_2\sin x$.`,
      'wrong-solution',
      tex`y=c_1\cos x+c_2\sin x`,
      /gives 0 instead of x/,
    ],
    [
      tex`Solve $y''+9y=0$. Answer: $y=A\cos 9x+B\sin 9x$.`,
      'wrong-solution',
      tex`y=A\cos 9x+B\sin 9x`,
      /gives -72.*Either may be mistyped: with 81 for the equation’s 9/,
    ],
    [FORCED + tex`Then $y_p(x)=t$.`, 'wrong-variable', 'y_p(x)=t', /written in t, but is named as a function of x/],
    [FORCED + tex`So $y=c_1\cos x+c_2\sin t+x$.`, 'wrong-variable', 't', /With x for this t/],
    [
      FITTED + tex`The solution is $y=x+\cos x+\sin x$.`,
      'missed-condition',
      tex`+\sin x`,
      /y'\(0\) = 1: it gives 2\. Without this term/,
    ],
    [
      FORCED + tex`Now take $y(0)=0$ and $y'(0)=2$. The solution is $y=x-\sin x$.`,
      'missed-condition',
      '-',
      /y'\(0\) = 2/,
    ],
    [
      tex`Solve $yy'=x$ with $y(0)=-2$. The solution is $y=\sqrt{x^2+4}$.`,
      'missed-condition',
      tex`\sqrt{x^2+4}`,
      /With a minus/,
    ],
    [
      tex`$y''+2y=0$ has the general solution $y=A\cos 1.416x+B\sin 1.416x$.`,
      'wrong-solution',
      tex`y=A\cos 1.416x+B\sin 1.416x`,
      /does not/,
    ],
    [tex`$y'+ay=b$ has the solution $y=ce^{-ax}+ab$.`, 'wrong-solution', 'y=ce^{-ax}+ab', /gives a²b instead of b/],
    [tex`$y''+y=\sec x$ has $y_p=x\sin x-\cos x\ln|\cos x|$.`, 'wrong-solution', '-', /With \+ for this −/],
    [
      tex`$x^2y''-3xy'+4y=0$ has the general solution $y=c_1x^2+c_2x^3$.`,
      'wrong-solution',
      'y=c_1x^2+c_2x^3',
      /does not satisfy/,
    ],
    [
      tex`$y'+y=u(t-1)$, $y(0)=0$. The solution is $y=u(t-1)$.`,
      'wrong-solution',
      'y=u(t-1)',
      /^This does not satisfy the equation on line 1\.$/,
    ],
    [
      tex`For $x'=y$, $y'=x$ the general solution is $x=c_1e^t+c_2e^{-t}$, $y=c_1e^t+c_2e^{-t}$.`,
      'wrong-solution',
      '+',
      /system/,
    ],
    [tex`$v'+1000v=0$ has the solution $v=ce^{-2000t}$.`, 'wrong-solution', '2000', /With 1000 for this 2000/],
    [tex`$v'+1000v=1000$ has the solution $v=1+ce^{-2000t}$.`, 'wrong-solution', '2000', /With 1000 for this 2000/],
    [tex`$y''+y=\delta(t)$, $y(0)=y'(0)=0$. The solution is $y=5\sin t$.`, 'missed-condition', '5', /Without this 5/],
    [
      tex`$y'+y=u(t)-u(t-1)$. The solution is $y=1-e^{-t}-(1-e^{2-t})u(t-1)$.`,
      'wrong-solution',
      '2',
      /With 1 for this 2/,
    ],
    [tex`Show that $y=e^{3x}$ is a solution of $y'=2y$.`, 'wrong-solution', '3', /With 2 for this 3/],
    [
      tex`\begin{exercise}Solve $y'=2$.\end{exercise}\begin{solution}$y=3x+C$\end{solution}`,
      'wrong-solution',
      '3',
      /With 2/,
    ],
    [FORCED + tex`Compare $y'=y^2$. Its solution is $y=-x$.`, 'wrong-solution', 'y=-x', /does not satisfy/],
    [
      tex`Solve $y'+6xy=x$. The general solution is $y=\frac15+Ce^{-3x^2}$.`,
      'wrong-solution',
      '5',
      /With 6 for this 5/,
    ],
    [tex`Solve $2xy\,dx+(x^2+5y^4)\,dy=0$. So $x^2y+y^4=C$.`, 'wrong-solution', '4', /With 5 for this 4/],
    [tex`Solve $yy'=-x$. So $y=\pm\sqrt{C+x^2}$.`, 'wrong-solution', '+', /With − for this \+/],
    [
      tex`Solve $\dot P=-rP$. With $P_0$ at first, $P=P_0e^{rt}$ is the solution.`,
      'wrong-solution',
      'rt',
      /With a minus/,
    ],
    [tex`The general solution of $y'=3y$ is $Ce^{2x}$.`, 'wrong-solution', '2', /With 3/],
    [
      tex`Solve $y'+y=2$. It has the form $y'+p(x)y=q(x)$. So $y=3+Ce^{-x}$ and $y'=-Ce^{-x}$.`,
      'wrong-solution',
      '3',
      /With 2/,
    ],
    [
      tex`Solve $y''-y=\sin x+x$. So $y_p=\sin x+2x$.`,
      'wrong-solution',
      tex`\sin x+2`,
      /With the coefficients −1\/2 and −1/,
    ],
    [tex`Solve $y''+4y=4x$. So $y_p=\frac{1}{D^2+4}4x=4x=x$.`, 'wrong-solution', '4', /^This step is not equal/],
    [
      tex`The characteristic equation is $r^2-5r+6=0$, so $r_1=2$ and $r_2=-3$.`,
      'wrong-solution',
      '-',
      /root of the characteristic/,
    ],
    [
      tex`Solve $y''+2y'+5y=0$. From $m^2+2m+5=0$ we get $m=-1\pm4i$.`,
      'wrong-solution',
      '4',
      /With 2 for this 4, it is a root/,
    ],
  ]) {
    it(text, () => {
      const { mistakes } = check(text);
      assert.deepEqual(
        mistakes.map((mistake) => [mistake.code, mistake.at]),
        [[code, at]],
      );
      assert.match(mistakes[0].message, words);
    });
  }

  it('point to the first line that does not follow', () => {
    const [{ at, slip, of }] = check(tex`$y'+y=e^x$, so $y_p=\frac{1}{D+1}e^x=\frac{e^x}{1+2}=\frac13e^x$.`).mistakes;
    assert.deepEqual([of, slip, at], ["y'+y=e^x", tex`\frac{e^x}{1+2}`, '3']);
  });

  it('may be right for the equation that was meant', () => {
    const [{ message }] = check(tex`Solve $y'+3y=e^x$: $y_p=\frac{1}{D+2}e^x=\frac13e^x$.`).mistakes;
    assert.match(message, /With 4 for this 3.*Either may be mistyped/);
  });

  it('are followed into their parts', () => {
    const text = (second) =>
      tex`$y'+y=e^x+2x$ has $Y=Y_1+Y_2$, where $Y_1=\frac12e^x$ and $Y_2=\frac{1}{D+1}(2x)=${second}$.`;
    assert.equal(check(text('2x-2')).verified, 1);
    assert.deepEqual(
      check(text('2x+2')).mistakes.map(({ span }) => span.start),
      [text('2x+2').lastIndexOf('+')],
    );
  });

  it('are not verified by a constant that turns out to be zero', () => {
    assert.equal(
      check(tex`Solve $y'=y\sin x$. If $K=0$ it vanishes. The general solution is $y=Ke^{\cos x}$.`).mistakes.length,
      1,
    );
  });

  it('are not the right roots, however they are listed', () => {
    for (const roots of ['r=2,3', tex`r_{1,2}=\frac{5\pm1}{2}`, 'r=2$ or $r=3'])
      assert.deepEqual(check(`The characteristic equation $r^2-5r+6=0$ gives $${roots}$.`).mistakes, []);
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
  it('says why in the hover', () => {
    assert.match(ask('hover', FORCED + 'Then $y_p=‸Ax+B$.').unchecked, /only for some values of its letters/);
  });

  for (const text of [
    FORCED + tex`Then $y_p=Ax+B$.`,
    FORCED + tex`We try $y_p=x^2$.`,
    FITTED + tex`Try $y=ax+b$. So $a=1$, $b=0$ and $y=x$.`,
    tex`Find the value of $\alpha$ for which $y=x^2+\alpha$ is a solution of $xy'-2y=0$.`,
    tex`Consider $x^2y''-2xy'+2y=0$. A polynomial will do. Thus $y=Ax^2+Bx+C$.`,
    tex`Solve $\dot x=y$, $\dot y=x$. The eigenvalue is 1, so $x=Ae^t$ and $y=Be^t$.`,
    `$y'-y=e^x$ 的通解。令 $y=e^xv$：`,
    FORCED + tex`So $y_p=x^2$ does not work.`,
    FORCED + tex`So $y_p=x^2$. However, this fails.`,
    FORCED + tex`Is the solution $y=x^2$?`,
    FORCED + tex`For small $x$ the solution is approximately $y=x^3/6$.`,
    FORCED + tex`Draw the line $y=2x$.`,
    FORCED + tex`Then $y_p=\operatorname{Ai}(x)$.`,
    FORCED + tex`\section{Next} Then $y_p=x^2$.`,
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
    tex`$y''+y=u_1(t)$, $y(0)=y'(0)=0$. Then $y=u_1(t)h(t-1)$, where $h(t)=1-\cos t$.`,
    tex`$x^2y''-3xy'+4y=0$. With $x=e^t$ we get $y=c_1e^{2t}+c_2te^{2t}$.`,
    tex`$x'=x+y$, $y'=4x+y$. Elimination gives $x=c_1e^{3t}+c_2e^{-t}$, $y=c_3e^{3t}+c_4e^{-t}$.`,
    tex`Solve $y'+y=e^{-2t}$, $y(0)=0$. The solution is $y(t)=(e^{-t}-e^{-2t})u(t)$.`,
    tex`First solve $y'=y$. The solution of the original equation is $y=ce^x+x$.`,
    tex`Take $y'+2y=x$. A particular solution can be written as $y_p=u(x)e^{-2x}$.`,
    tex`The slope is $f'(x)=4$. Now find the area under $f(x)=3x$.`,
    tex`Solve $y'=y^2$. The solution blows up as we approach $y=1$.`,
    tex`Solve $y=\sqrt{1+(y')^2}$. So $y=\pm\cosh(x-C)$.`,
    tex`Solve $y'=xy$. Put $u=y/x^2$.`,
    tex`Solve $2xy\,dx+x^2\,dy=0$. Here $M=2xy$ and $N=x^2$.`,
    tex`\begin{frame}Solve $y'=2y$.\end{frame}\begin{frame}They grow eightfold. The solution is $y=e^{8x}$.\end{frame}`,
    tex`The homogeneous equation is $y''+y=0$. With a particular solution, $y=A\cos t+B\sin t+\frac t2\sin t$.`,
    tex`Solve $\dot x=y$, $\dot y=x$. The solution is $\vec x=\begin{pmatrix}1\\2\end{pmatrix}e^t$ $+\begin{pmatrix}0\\-1\end{pmatrix}e^t$.`,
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
    assert.deepEqual(check(key('y=x^2+C')), { verified: 2, unchecked: [], mistakes: [] });
  });

  it('is not another of the list, even if the answer is right for that', () => {
    const { verified, unchecked, mistakes } = check(key('y=x+C'));
    assert.deepEqual([verified, mistakes], [1, []]);
    assert.match(unchecked.join(), /not one of its own problem/);
    assert.equal(check(key('y=2x^2+C')).mistakes[0].of, "y'=2x");
  });

  it('may be a whole system', () => {
    const text = tex`For $x'=y$, $y'=x$ the general solution is $x=c_1e^t+c_2e^{-t}$, $y=c_1e^t-c_2e^{-t}$.`;
    assert.deepEqual(check(text), { verified: 1, unchecked: [], mistakes: [] });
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
