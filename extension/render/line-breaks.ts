import type { Row } from '../document/model';

/** About as many characters as fit the text width of an article. */
const WIDTH = 62;

/** A line may run this much over, rather than leave a few characters on the next. */
const SLACK = 1.12;

const PIECE = /\\(?:left|right)[()[\]|]|\\[A-Za-z]+|\\.|[^]/g;

const ARRAY = /\\begin\{array\}\{\w*\}(.*?)\\end\{array\}/g;

/** The printed width, in characters. A fraction or an array is as wide as its longest line, and scripts are small. */
export function widthOf(latex: string): number {
  const widest = (_: string, rows: string) => 'x'.repeat(2 + Math.max(...rows.split('\\\\').map(widthOf)));
  const pieces = latex.replace(ARRAY, widest).match(PIECE) ?? [];
  let position = 0;
  const next = (): number => {
    const piece = pieces[position++] ?? '';
    if (piece === '\\frac') return Math.max(next(), next()) + 0.5;
    if (piece === '^' || piece === '_') return 0.75 * next();
    if (piece !== '{')
      return /^[-+=]$/.test(piece)
        ? 2.3
        : /^\\(sin|cos|tan|ln|sec)/.test(piece)
          ? 3
          : /^( |\\mathrm|\\text)$/.test(piece)
            ? 0
            : 1;
    let width = 0;
    while (position < pieces.length && pieces[position] !== '}') width += next();
    position++;
    return width;
  };
  let total = 0;
  while (position < pieces.length) total += next();
  return total;
}

interface Cut {
  readonly at: number;
  /** How many brackets are open there. */
  readonly depth: number;
}

/** The signs outside all braces, and the places where one bracket ends and the next begins. */
function cutsIn(latex: string): Cut[] {
  const cuts: Cut[] = [];
  let [braces, depth, last] = [0, 0, '='];
  for (const { 0: piece, index: at } of latex.matchAll(PIECE)) {
    braces += piece === '{' ? 1 : piece === '}' ? -1 : 0;
    if (braces === 0 && /^[-+]$/.test(piece) && !/[=([^]$|approx/.test(last)) cuts.push({ at, depth });
    if (braces === 0) depth += /[([]$/.test(piece) ? 1 : /[)\]]$/.test(piece) ? -1 : 0;
    if (piece !== ' ') last = piece;
  }
  return cuts;
}

/** Breaks a long formula before signs, outside brackets where that leaves the lines reasonably full. */
export function breakLatex(latex: string, width = WIDTH): string[] {
  const lines: string[] = [];
  const cuts = cutsIn(latex);
  let [from, inside] = [0, false];
  while (widthOf(latex.slice(from, from + 40 * width)) > width * SLACK) {
    const later = cuts.filter(({ at }) => at > from);
    const beyond = later.findIndex(({ at }) => widthOf(latex.slice(from, at)) > width);
    const fitting = beyond < 0 ? later : later.slice(0, Math.max(1, beyond));
    const cost = ({ at, depth }: Cut) => depth * 0.45 * width - widthOf(latex.slice(from, at));
    const [best] = fitting.toSorted((a, b) => cost(a) - cost(b));
    if (!best) break;
    lines.push(latex.slice(from, best.at));
    [from, inside] = [best.at, inside || best.depth > 0];
  }
  // \left and \right cannot span lines.
  const sized = (line: string) =>
    inside ? line.replace(/\\left(?=[([|])/g, '\\Bigl').replace(/\\right(?=[)\]|])/g, '\\Bigr') : line;
  return [...lines, latex.slice(from)].map((line) => sized(line.trim()));
}

/** A long left side takes lines of its own, so that it does not push the rows beside it off the page. */
export function breakRow({ left, right }: Row): Row[] {
  if (widthOf(left) > 0.6 * WIDTH)
    return [left, right].flatMap((side) => breakLatex(side)).map((line) => ({ left: '', right: line }));
  return breakLatex(right, Math.max(WIDTH / 2, WIDTH - widthOf(left))).map((line, index) => ({
    left: index === 0 ? left : '',
    right: line,
  }));
}
