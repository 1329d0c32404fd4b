// KaTeX may break a line after any sign. Nesting its pieces by their brackets makes the outermost signs break first.
import { element } from './dom';

interface Piece {
  readonly node: Element;
  /** How many brackets are open at its end. */
  readonly depth: number;
}

export function preferOuterBreaks(formula: HTMLElement): void {
  const line = formula.querySelector('.katex-html');
  if (!line) return;
  let depth = 0;
  const pieces = [...line.children].map((node) => {
    depth += countBrackets(node, 'mopen') - countBrackets(node, 'mclose');
    return { node, depth };
  });
  line.replaceChildren(...nest(pieces, 0));
}

/** KaTeX puts a run of brackets, such as `[(`, in one element. */
function countBrackets(piece: Element, kind: 'mopen' | 'mclose'): number {
  const runs = [...piece.querySelectorAll(`:scope > .${kind}`)];
  return runs.reduce((count, run) => count + (run.childElementCount > 0 ? 1 : run.textContent.length), 0);
}

function nest(pieces: readonly Piece[], level: number): Element[] {
  const nodes: Element[] = [];
  let run: Piece[] = [];
  for (const piece of pieces) {
    run.push(piece);
    if (piece.depth > level && piece !== pieces.at(-1)) continue;
    nodes.push(run.length === 1 ? piece.node : element('span', { class: 'whole' }, ...nest(run, level + 1)));
    run = [];
  }
  return nodes;
}
