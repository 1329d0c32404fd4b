import assert from 'node:assert/strict';
import { openDocument, serve } from '../../extension/service';
import { DEFAULT_SETTINGS } from '../../extension/service/protocol';
import { report, scanned, tex } from '../support/equations';

describe('a formula is offered', () => {
  const cases = {
    'by its shape': [
      `The tide is low, and $h''+h=1$.`,
      tex`Today $\dot N=-N$.`,
      `Today $y'+2y=0$.`,
      `Today $u'(t)=u(t)$.`,
    ],
    'when it is alone': [
      `$y'=2x$`,
      `$q=q'$`,
      tex`\documentclass{article}\begin{document}\section{Notes}\[y'=y\]\end{document}`,
    ],
    'when it is posed in words': [
      tex`Solve the differential equation $\frac{d^2}{dx^2}f(x)+4f(x)=\sin x$.`,
      `We ask you to solve $f'(x)=2x$.`,
      `Résoudre $u'=2u$.`,
      tex`Find the general solutions. \begin{enumerate}\item $y'=2x$\end{enumerate}`,
    ],
    'with conditions': [`A stone has $v'=-10$ and $v(0)=3$.`],
    'in a text on the subject': [
      tex`\section{Differential equations}\subsection{Growth} Money grows as $m'=2m$.`,
      `We use variation of parameters, and are left with $K'(x)=xe^x$.`,
    ],
  };
  for (const [why, texts] of Object.entries(cases))
    for (const text of texts) it(`${why}: ${text}`, () => assert.equal(scanned(text)[0]?.isEquation, true));

  it('among plain equations', () => assert.equal(scanned(`Today $y''+y=0$, and tomorrow $q'=2q$.`).length, 2));
});

describe('a formula is not offered', () => {
  for (const text of [
    `If $q$ and $q'$ are both identities, then $q=q'$.`,
    `Some element has $h(b')=b$.`,
    tex`Use the product rule. \[g'(x)=3x^2e^x+x^3e^x\]`,
    tex`By Rolle's theorem, $G'(\eta)=0$ somewhere.`,
    tex`At that instant we find \[\frac{dh}{dt}=-2.5.\]`,
    tex`Change the variable by $dw=w'(x)\,dx$.`,
    `A critical point has $f_x'=0$ and $f_y'=0$.`,
    tex`The moving frame has $x'=\gamma(x-vt)$.`,
    tex`A rotation gives $x'=x\cos\theta-y\sin\theta$.`,
    tex`\section{Differential equations} Its derivative is $f'(s)=1-\frac{1}{s}$.`,
    tex`\section{Differential equations} Take $y_1=x^2$. It is smooth. A little work shows $y_1'=2x$.`,
    tex`\section{Differential equations} Transform: $L[y'+4y]=L[e^x]$.`,
    `$$\n设 f(a)=f(b) ，则存在 \\xi ，使得 f'(\\xi)=0 .\n$$`,
    `$$\n曲线的斜率为 y'=2x .\n$$`,
    tex`The ladder has $2x\frac{dx}{dt}+2y\frac{dy}{dt}=0$.`,
    tex`The series needs $f'(x)=\frac1x$ and $f'(2)=\frac12$.`,
  ])
    it(text, () => assert.deepEqual(scanned(text), []));

  it('and is still solved on request', () => {
    assert.equal(report(`If both are identities, then $q=q'$.`).answers[0].parts[0].latex, 'c_1e^x');
    assert.equal(report(tex`The frame has $x'=x-vt$.`).reading.unknown.name, 'x');
  });
});

describe('an equation that is posed and cannot be solved', () => {
  const ask = (feature, text) => {
    const at = text.indexOf('=');
    return serve(feature, openDocument({ language: 'latex', text }), {
      selection: { start: at, end: at },
      settings: DEFAULT_SETTINGS,
    });
  };

  for (const [source, words] of [
    [tex`\ddot\theta+\dot\theta+\sin\theta=0`, /nonlinear second-order equation\. .*inside sin/],
    [tex`y''+\tan(x)y'+e^xy=0`, /linear second-order equation with variable coefficients/],
    [tex`\dot x=xy,\ \dot y=x`, /nonlinear system/],
    [tex`y'+y=\foo`, /cannot be read as it stands\. \\foo/],
  ]) {
    it(`has its kind and the reason in the hover and the preview: ${source}`, () => {
      const text = `Solve $${source}$.`;
      assert.match(ask('hover', text).unsolved, words);
      assert.deepEqual(
        [ask('worksheet', text).message, ask('worksheet', text).isPosed],
        [ask('hover', text).unsolved, true],
      );
    });
  }

  it('has no hover where it is not posed', () => assert.equal(ask('hover', `The product is $aa'=a^2$.`), undefined));
});
