import assert from 'node:assert/strict';
import { hintsAtEquation } from '../../extension/editor/sources/hints';
import { EXAMPLES } from '../support/examples';

const tex = String.raw;

describe('the glance at a file', () => {
  for (const text of [
    "$y'=y$",
    '$y″+y=0$',
    '$y"+y=0$',
    '$ẍ=-x$',
    tex`\(y^{\prime}=y\)`,
    tex`\[y^{(4)}=y\]`,
    tex`\begin{equation}y^{IV}=y\end{equation}`,
    tex`$y^{\mathrm{iv}}=y$`,
    tex`$\ddot x=-x$`,
    tex`$\frac{dy}{dx}=y$`,
    tex`$\frac{\mathrm{d}y}{\mathrm{d}x}=y$`,
    tex`$\frac{d\theta}{d\tau}=1$`,
    tex`$\dv{y}{x}=y$`,
    tex`$\odv{y}{x}=y$`,
    tex`$\diff{y}{x}=y$`,
    '$2Dy=y$',
    tex`$\frac{1}{D^2+1}x$`,
    "```math\ny'=y\n```",
    tex`\newcommand{\rate}{\dot x} $\rate=x$`,
    tex`\input{macros} $\rate=x$`,
    tex`\usepackage[all]{amsmath, course} $\rate=x$`,
    '% !TEX root = main.tex\n\\be \\rate=x \\ee',
  ]) {
    it(`passes ${JSON.stringify(text)}`, () => assert.ok(hintsAtEquation(text)));
  }

  it('passes every worked example', () => {
    for (const [equation] of EXAMPLES) assert.ok(hintsAtEquation(`$${equation}$`), equation);
  });

  it('looks into the macros of the settings', () => {
    assert.equal(hintsAtEquation(tex`$\rate=x$`), false);
    assert.ok(hintsAtEquation(tex`$\rate=x$`, [tex`\dot x`]));
  });

  for (const text of [
    '',
    "# Notes\n\nRun `$ make D=1`, and don't wait for y' to finish.",
    "It's a right triangle, and so $a^2 + b^2 = c^2$. Do add \\(1+\\dots+n\\).",
    tex`\documentclass[a4paper]{article}\usepackage{amsmath, graphicx}\begin{document}$E=mc^2$\end{document}`,
  ]) {
    it(`turns away ${JSON.stringify(text)}`, () => assert.equal(hintsAtEquation(text), false));
  }
});

describe('a glance at a saved file', () => {
  it('lets a chapter pass, whose macros may be a main file’s', () => {
    const text = tex`$\slope{y}=y$`;
    assert.deepEqual(
      [undefined, '/a.tex', '/a.md'].map((path) => hintsAtEquation(text, [], path)),
      [false, true, false],
    );
  });

  it('lets an answer key pass, which need hold no derivative', () =>
    assert.deepEqual(
      ['$y=Ce^{2x}$', '$y=2x+1$'].map((text) => hintsAtEquation(text, [], '/a.md')),
      [true, false],
    ));
});
