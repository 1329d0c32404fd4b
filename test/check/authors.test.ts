import assert from 'node:assert/strict';
import { tex } from '../support/equations';
import { check } from './support';

const SYSTEM = tex`Solve $x'=-2x+7y$, $y'=5y$. `;
const ANSWERED = tex`Consider $y'=2y$, $y(0)=1$. The solution is $y=e^{2t}$. `;

describe('a formula that is wrong on purpose, or for a changed problem, gets no warning', () => {
  for (const text of [
    tex`The general solution of $y'=2xy$ is (A) $y=Ce^{x}$ (B) $y=Ce^{x^2}$ (C) $y=Ce^{2x}$`,
    tex`The general solution of $y'=2xy$ is \[\text{A. } y=Ce^{x}\quad\text{B. } y=Ce^{x^2}\]`,
    tex`The solution of $y'=2y$ is \begin{enumerate}\item $y=Ce^{x}$\item $y=Ce^{2x}$\item $y=Ce^{3x}$\end{enumerate}`,
    tex`Does $y=e^x$ satisfy $y'+2y=0$? \par\textbf{Solution.} For $y=e^x$ we get $3e^x\ne0$.`,
    tex`Is this a solution of $y'=2y$? If $y=e^{3x}$, then $2y=2e^{3x}$.`,
    tex`Solve $y''+y'+y=\cos x$. With right side $e^{ix}$, the solution is $y_c=-ie^{ix}$.`,
    tex`Solve $y'=y$. The solution is $y=e^{2x}$ according to a student.`,
    tex`Solve $x'-x=e^t$. Applying $D-1$ gives $x''-2x'+x=0$. The general solution of the first is $x=ce^t+te^t$.`,
    tex`Solve $x''+x'=t$. Apply $D^2$. The general solution to this equation is $x=c_1+c_2t+c_3t^2+c_4e^{-t}$.`,
    tex`Solve $x''+2x'+x=t$. We need the solutions of the annihilator, which are $y(t)=c_1+c_2t$.`,
    ANSWERED + tex`It follows that when the rate is three the solution is $y=e^{3t}$.`,
    tex`Given $y'-2y=e^{2t}$ find the general solution \[p(t)=-2,\ g(t)=e^{2t}\\ y=e^{2t}(t+C)\]`,
    tex`Solve $y''-3y'-4y=3e^{2x}$. So, put $y=e^{2x}$.`,
    ANSWERED + tex`If the rate is doubled, the solution is $y=e^{4t}$.`,
    ANSWERED + tex`Starting from twice that value, the solution is $y=2e^{2t}$.`,
  ])
    it(text, () => assert.deepEqual(check(text).mistakes, []));
});

describe('a slip is found', () => {
  for (const [text, at] of [
    [SYSTEM + tex`Take the initial condition $(x(0),y(0))=(-1,2)$. Then $(x,y)=2e^{5t}(1,1)+3e^{-2t}(1,0)$.`, '+'],
    [SYSTEM + tex`Take the initial condition $X(0)=(-1,2)^t$. Then $X(t)=2e^{5t}(1,1)^t+3e^{-2t}(1,0)^t$.`, '+'],
    [tex`Let $y=f(x)$ satisfy $y'=2y$. Hence $f(x)=Ce^{3x}$.`, '3'],
    [
      tex`\begin{questions}\question[3] Solve $y''=y$. \question Solve $y'=2y$.
      \begin{solutionorbox}[3in] So $y=Ce^{5x}$.\end{solutionorbox}\end{questions}`,
      '5',
    ],
    [ANSWERED + tex`Hence the answer is $y=e^{4t}$.`, '4'],
    [tex`Find the solution of $y'=2y/x$ through the point $(1,3)$. The solution is $y=4x^2$.`, '4'],
    [tex`Solve $y'=y$, $y(0)=3$. The particular solution is $y=2e^x$.`, '2'],
    [tex`Solve $y'=1-y$, $y(0)=0$. \[y=1+e^{-t}\]`, '+'],
    [tex`\begin{example}Solve $y'=y$, $y(0)=2$.\end{example} Hence $y=3e^x$.`, '3'],
    [tex`$y'=y$, $y(0)=2$ has the solution $y=3e^x$. And $y'=-y$, $y(0)=1$ has the solution $y=e^{-x}$.`, '3'],
    [tex`Solve $y'=1-y^2$. The solution is $y=\tan(x+C)$.`, tex`\tan`],
    [tex`L'équation $y'+2y=0$ a pour solutions les fonctions $x\mapsto\lambda e^{-3x}$.`, '3'],
    [tex`\begin{tabular}{ll}Equation & General solution\\ $y'=2y$ & $Ce^{3x}$\\ \end{tabular}`, '3'],
    [tex`Verify that each function is a solution. \begin{enumerate}\item $2y'+y=0$; $y=e^{-x/3}$\end{enumerate}`, '3'],
    [
      tex`\section{Exercises}\begin{enumerate}\item $y'=2y$\end{enumerate} More: \begin{enumerate}[resume]\item $y'=4y$\end{enumerate}
      \section{Answers}\begin{enumerate}\item $y=Ce^{3x}$\item $y=Ce^{4x}$\end{enumerate}`,
      '3',
    ],
  ]) {
    it(text, () => {
      assert.deepEqual(
        check(text).mistakes.map((each) => each.at),
        [at],
      );
    });
  }
});

describe('an answer that misses its conditions gets no tick', () => {
  for (const text of [
    tex`Take $y'=5-5y$, $y(0)=3$. The numerical values approach $y(t)=1+3e^{-5t}$.`,
    tex`Take $y'=y$, $y(0)=2$. \section{Later} Recall $y=3e^x$.`,
  ])
    it(text, () => assert.equal(check(text).verified, 0));
});

describe('an answer with branches', () => {
  it('is not mended by a number that fits at one point', () => {
    const { mistakes } = check(tex`Solve $x'=x+x^2$. Thus $\ln\left|\frac{x}{x+1}\right|=\ln|t|+c$.`);
    assert.deepEqual(
      mistakes.filter(({ message }) => message.startsWith('With')),
      [],
    );
  });
});
