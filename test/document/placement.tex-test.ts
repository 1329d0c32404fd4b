import assert from 'node:assert/strict';
import { insertBlocks, insertInline } from '../../extension/document/writing/placement';
import { compile } from '../support/pdflatex';
import { applied, read, tex, WORKING } from './support';

const PLAIN = tex`
\title{On $Q$}\author{}\date{}\maketitle
\section{On $Q$}
Text $Q$ and \(Q\) % a comment
\[ Q \] % another
$$Q$$ goes on.
\begin{equation} Q \end{equation}
\begin{eqnarray}
  Q &=& 1
\end{eqnarray}
\begin{displaymath}Q\end{displaymath}
\be Q \ee
\begin{itemize}\item $Q$ \item[$Q$] \mbox{$Q$}\footnote{$Q$}\end{itemize}
\begin{table}\begin{tabular}{cc} $Q$ & $Q$ \\

\end{tabular}\caption{$Q$}\end{table}
\begin{tabbing} $Q$ \= b \end{tabbing}
{\small \begin{math}Q\end{math}}
`;

const AMSMATH = tex`
\begin{align} Q &= 1 \end{align}
\begin{alignat}{1} Q &= 1 \end{alignat}
\begin{gather*} Q \end{gather*}
\begin{multline} Q \\ = 1 \end{multline}
\begin{subequations}\begin{equation} Q \end{equation}\end{subequations}
`;

function article(preamble: string, body: string) {
  const shorthands = tex`\newcommand{\be}{\begin{equation}}\newcommand{\ee}{\end{equation}}`;
  return `\\documentclass{article}${preamble}${shorthands}\n\\begin{document}${body}\\typeout{numbered \\theequation.}\\end{document}\n`;
}

const numbered = (log: string) => /numbered (\d+)\./.exec(log)[1];

describe('insertions under pdflatex', () => {
  const documents = {
    'without amsmath': article('', PLAIN),
    'with amsmath': article(tex`\usepackage{amsmath}`, PLAIN + AMSMATH),
  };
  for (const [name, text] of Object.entries(documents)) {
    it(`compile ${name}, and number nothing`, () => {
      const document = read('latex', text);
      const insertions = document.formulas.flatMap((formula) => [
        ...(formula.display ? [] : [insertInline(document, formula, tex`\Rightarrow u = [x]`)]),
        insertBlocks(document, formula, WORKING),
      ]);
      const edited = insertions.sort((a, b) => a.offset - b.offset).reduceRight(applied, text);
      assert.equal(numbered(compile(edited)), numbered(compile(text)));
    });
  }

  it('are reported with the log when they do not compile', () => {
    assert.throws(() => compile(article('', tex`\nosuchcommand`)), /Undefined control sequence/);
  });
});
