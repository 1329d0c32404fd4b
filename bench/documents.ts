const tex = String.raw;

const PROSE = `A mass on a spring is the usual first model of an oscillator. Friction takes energy out of it, an outside force
puts energy in, and the motion that remains after a long time is the balance of the two. `;

/** Exercise k: an equation unlike any other, its right answer, and prose to fill about a kilobyte. */
function exercise(k: number): string {
  const [p, q] = [(k % 7) + 1, k + 1];
  const [forcing, answer] = [
    [tex`${4 + 2 * p + q}e^{2x}`, 'e^{2x}'],
    [`${q}x+${p}`, 'x'],
    [tex`${q - 1}\sin x+${p}\cos x`, tex`\sin x`],
  ][k % 3] ?? ['', ''];
  return tex`\section{Exercise ${k + 1}}
${PROSE.repeat(4)}With $m=1$, consider
\begin{equation}\label{eq:${k}}
  y''+${p}y'+${q}y=${forcing}.
\end{equation}
The operator has degree $n=2$. A particular solution is
\[ y_p=${answer}. \]
`;
}

/** A LaTeX file of about 1 KB for each equation. */
export function exercises(count: number): string {
  const body = Array.from({ length: count }, (_, k) => exercise(k).padEnd(999)).join('\n');
  return `\\documentclass{article}\n\\begin{document}\n${body}\n\\end{document}\n`;
}
