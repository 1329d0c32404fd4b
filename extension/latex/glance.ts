// Whether raw text may hold a derivative, told without parsing it. Commands and characters come from the parser's own tables.
import { DERIVATIVE_COMMANDS } from './packages';
import { textOf } from './token';
import { tokenize } from './tokens/tokenize';
import { DOTS } from './vocabulary';

const COMMANDS = [...DOTS.keys(), ...DERIVATIVE_COMMANDS, '\\prime'].map((command) => `\\${command}`).join('|');

const MARKS = [
  new RegExp(`(?:${COMMANDS})(?![A-Za-z])`),
  // Dots that are set over a letter by hand.
  /\\(?:overset|stackrel)[\s{]*(?:\.|\\cdot|\\bullet)/,
  // A prime, unless it opens a quotation or is the apostrophe of a word.
  /[A-Za-z\d)}\]^{] ?'(?![A-Za-z])/,
  // An order: y^{(4)}, y^{IV}, y^{//}.
  /\^[\s{]*(?:\\[a-z]+[\s{]*)*(?:\(|[IVv/]|i[iv]|\d\/\})/,
  // The d of dy/dx, and the operator D.
  /(?<![A-Za-z])d(?:[a-np-zA-Z]|(?![a-z]))(?![a-z])|[a-z]d[a-z] ?[-+=]|D(?![a-z]{2}|o\b|[A-Z]{2})/,
];

const SPECIAL = /.\p{M}|[^\s!#-~]/gu;

/** A text has few distinct characters of this kind, and may have each many times. */
function spelledOut(text: string): string {
  const known = new Map<string, string>();
  return text.replace(SPECIAL, (character) => {
    const spelling = known.get(character) ?? textOf(tokenize(character, 0));
    known.set(character, spelling);
    return spelling;
  });
}

export function mayHoldDerivative(text: string): boolean {
  const hasMark = (source: string) => MARKS.some((mark) => mark.test(source));
  return hasMark(text) || hasMark(spelledOut(text));
}
