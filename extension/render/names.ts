import { range } from '../algebra/numbers/integer';
import type { Letter } from '../latex/tree';
import { freeStem } from '../solver/names';
import { subscripted, type Style } from './style';

/** The unknown with one more subscript: y_p, or x_{1,p}. */
export function marked(unknown: Letter, mark: string): string {
  const [stem = '', ...own] = unknown.latex.startsWith('{') ? [unknown.latex] : unknown.latex.split('_');
  return subscripted(stem, own.length > 0 ? `${own.join('_').replace(/^\{(.*)\}$/, '$1')},${mark}` : mark);
}

/** The name of the particular solution, or of its part for one term of the forcing. */
export function particularName(unknown: Letter, { particular, letters }: Style, part?: number): string {
  const index = part === undefined ? '' : String(part);
  const capital = unknown.name.toUpperCase();
  if (particular === 'P.I.') return index ? subscripted('\\mathrm{P.I.}', index) : '\\mathrm{P.I.}';
  if (particular === 'Y' && /^[a-z]$/.test(unknown.name) && !letters.has(capital))
    return index ? subscripted(capital, index) : capital;
  const taken = letters.has(`${unknown.name}_p`) || letters.has(`${unknown.name}_P`);
  return marked(unknown, (taken ? '\\mathrm{part}' : particular === 'Y' ? 'p' : particular.subscript) + index);
}

export function homogeneousName(unknown: Letter, { particular }: Style): string {
  return particular === 'P.I.'
    ? '\\mathrm{C.F.}'
    : marked(unknown, particular === 'Y' ? 'h' : particular.subscript.replace('p', 'h').replace('P', 'H'));
}

/** A function's name with its variable: y_p(x). */
export function ofVariable(name: string, { variable }: Style): string {
  return name.startsWith('\\mathrm{P') || name.startsWith('\\mathrm{C') ? name : `${name}(${variable.latex})`;
}

/** Plain names for the constants, on a letter that the user has not taken. */
export function constantNames(count: number, style: Style): string[] {
  const stem = freeStem(style, [style.constantLetter, 'c', 'C', 'K', 'A', 'B']);
  return range(count).map((k) => `${stem}_${k + 1}`);
}

/** D, unless the user's D is a parameter. */
export function operatorLetter({ operatorTaken }: Style): string {
  return operatorTaken ? '\\mathcal{D}' : 'D';
}
