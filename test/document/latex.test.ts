import assert from 'node:assert/strict';
import { bodies, read, tex } from './support';

const CASES: [string, string, string[]][] = [
  ['the four pairs', tex`$a$ $$b$$ \(c\) \[d\]`, ['a', 'b', 'c', 'd']],
  ['formulas that touch', '$a$$b$', ['a', 'b']],
  ['an escaped dollar', tex`\$5 and $a\$$`, [tex`a\$`]],
  ['a line break with a length', tex`one\\[2pt] $a$ \]`, ['a']],
  ['dollars in nested text', tex`$a \text{ if $b$} c$`, [tex`a \text{ if $b$} c`]],
  ['an unbalanced brace', tex`$\frac{a}{b$ and $c$`, [tex`\frac{a}{b`, 'c']],
  ['a space after begin', tex`\begin {equation} a \end {equation}`, ['a']],
  ['the columns of alignat', tex`\begin{alignat*}{2} a \end{alignat*}`, ['a']],
  ['the columns of IEEEeqnarray', tex`\begin{IEEEeqnarray}[c]{rCl} a \end{IEEEeqnarray}`, ['a']],
  ['empheq', tex`\begin{empheq}[left=\{]{align} a \end{empheq}`, ['a']],
  ['numcases in subequations', tex`\begin{subequations}\begin{numcases}{} a \end{numcases}\end{subequations}`, ['a']],
  ['a bracket that is no option', tex`\begin{equation}[a]\end{equation}`, ['[a]']],
  ['a bare cases', tex`\begin{cases} a \end{cases}`, [tex`\begin{cases} a \end{cases}`]],
  ['ensuremath', tex`\ensuremath{a_{1}}`, ['a_{1}']],
  ['comments', '% $a$\n$b % $\nc$ \\% $d$', ['b % $ c', 'd']],
  ['verb and its kin', tex`\verb|$a$| \verb*+%+ \lstinline[x]{$b$} \mintinline{c}!$! \url{%$} $c$`, ['c']],
  [
    'a plot',
    tex`\begin{axis}[title={$k=1$}]\addlegendentry{$y=0$}\end{axis} \begin{semilogyaxis}$b$\end{semilogyaxis} $c$`,
    ['c'],
  ],
  ['verbatim', tex`\begin{verbatim}$a$ %\end{verbatim} \begin{lstlisting}$b\end{lstlisting} $c$`, ['c']],
  ['a verbatim environment of the user', tex`\lstnewenvironment{sh}{}{} \begin{sh}$a$\end{sh} $b$`, ['b']],
  ['a false branch', tex`\iffalse $a \iff b$ \ifx\a\b $c$ \else \fi $d$ \else $e$ \fi`, ['e']],
  ['definitions', tex`\newcommand{\a}{$a$} \def\b#1{\[b\]} \newenvironment{c}{$}{$} \let\d\iffalse $e$`, ['e']],
  ['column types', tex`\begin{tabular}{>{$}c<{$}} x \end{tabular} $a$`, ['a']],
  ['a weave chunk', '<<fit, echo=FALSE>>=\nd$x + d$y\n@\n\\Sexpr{d$x} $a$', ['a']],
  ['what follows the document', tex`$a$ \end{document} $b$`, ['a']],
  ['an unclosed dollar', '$a\n\n$b$ $$c\n\n$$d$$', ['b', 'd']],
  ['an unclosed dollar before a display or an item', tex`$a \[b\] $c \item $d$`, ['b', 'd']],
  ['an unclosed display', tex`\[ a \[ b \] \begin{align} c \begin{align} d \end{align}`, ['b', 'd']],
  ['shorthands', tex`\def\be{\begin{equation}}\def\ee{\end{equation}} \be a \ee \be b \end{equation}`, ['a', 'b']],
  ['a shorthand with a label', tex`\newcommand\bl[1]{\begin{gather}\label{#1}} \bl{x} a \end{gather}`, ['a']],
  ['shorthands by let', tex`\let\be\equation \let\ee\endequation \be a \ee`, ['a']],
  ['shorthands for dollars', tex`\def\bd{$$}\def\ed{$$} \bd a \ed`, ['a']],
  ['a wrapping command', tex`\newcommand\eq[2]{\begin{equation}\label{#1}#2\end{equation}} \eq{x}{a}`, ['a']],
  ['a wrapping environment', tex`\newenvironment{e}[1]{\[\tag{#1}}{\]} \begin{e}{x} a \end{e}`, ['a']],
  ['a wrapper that adds terms', tex`\newcommand\eq[1]{\[y + #1\]} \eq{a}`, []],
];

describe('reading LaTeX', () => {
  for (const [name, text, expected] of CASES) {
    it(`handles ${name}`, () => {
      for (const newline of ['\n', '\r\n', '\r'])
        assert.deepEqual(bodies('latex', text.replaceAll('\n', newline)), expected);
    });
  }

  it('names each environment', () => {
    for (const name of 'math displaymath equation* eqnarray align flalign* gather multline dmath*'.split(' ')) {
      const text = `x \\begin{${name}}a\\end{${name}}`;
      const [formula] = read('latex', text).formulas;
      assert.deepEqual([formula.environment, formula.display], [name, name !== 'math']);
      assert.deepEqual(formula.span, { start: 2, end: text.length });
    }
  });

  it('reads the prose of a .dtx file, and not its code', () => {
    const text = '% \\[\n% a\n% \\]\n%    \\begin{macrocode}\n$b$\n%    \\end{macrocode}\n% % $c$';
    assert.deepEqual(bodies('latex', text, { path: '/p.DTX' }), ['a']);
  });

  it('lists the packages', () => {
    const { packages } = read('latex', '\\usepackage[x]{bm, % bold\n mathtools}\n%\\usepackage{physics}');
    assert.deepEqual([...packages].sort(), ['amsmath', 'bm', 'mathtools']);
  });
});
