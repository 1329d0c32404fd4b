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
    depth += node.querySelectorAll(':scope > .mopen').length - node.querySelectorAll(':scope > .mclose').length;
    return { node, depth };
  });
  line.replaceChildren(...nest(pieces, 0));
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
