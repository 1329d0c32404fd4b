// One statement of a formula, and what it shows by itself.
import { oncePerObject } from '../algebra/once-per-object';
import type { Formula } from '../document/model';
import { type ParsedStatement, parseFormula } from '../latex/formula';
import { type Refusal, isRefusal } from '../latex/refusal';
import { textOf, solid } from '../latex/token';
import { type Chain, type Letter, type Node, factorsOf, letterOf, plainLetter } from '../latex/tree';
import { type Survey, survey, onlyAtPoints, statedVariable } from './survey';

/** A statement, with the survey of its tree if it has one. */
export interface Line extends ParsedStatement {
  readonly survey: Survey;
}

export const readLines = oncePerObject((formula: Formula): readonly Line[] | Refusal => {
  const statements = parseFormula(formula.text, formula.body.start, formula.macros);
  if (isRefusal(statements)) return statements;
  return statements.map(({ tokens, span, lead, chain }) => ({
    tokens,
    span,
    lead,
    chain,
    survey: survey(isRefusal(chain) ? [] : chain.members),
  }));
});

export function linesOf(formula: Formula): readonly Line[] {
  const lines = readLines(formula);
  return isRefusal(lines) ? [] : lines;
}

export function chainOf(line: Line): Chain | undefined {
  return isRefusal(line.chain) ? undefined : line.chain;
}

export function membersOf(line: Line): readonly Node[] {
  return chainOf(line)?.members ?? [];
}

/** Whether a line, with only space or a word before it, may be more of the line before. */
export function mayContinue(line: Line): boolean {
  const chain = chainOf(line);
  const opensWithSign = /^([-+*]|\\cdot|\\times)$/.test(line.tokens[0]?.text ?? '');
  if (line.lead === 'prose') return opensWithSign && !line.tokens.some(({ text }) => /[=<>]/.test(text));
  return line.lead === 'space' && chain?.relations.length === 0 && chain.members[0]?.kind !== 'group';
}

/** The function that a line gives a value: `y = …` or `y(x) = …`. */
export function definedLetter(line: Line): Letter | undefined {
  const chain = chainOf(line);
  const [head, group, extra] = chain?.members[0] && chain.relations[0] === '=' ? factorsOf(chain.members[0]) : [];
  const letter = letterOf(head?.node);
  const plain = !group || (!extra && group.node.kind === 'group');
  return letter && plain && !onlyAtPoints(line.survey, letter.name) ? letter : undefined;
}

/** Whether a line takes some function at fixed points only, as a condition does. */
export function isAboutPoints({ survey: found }: Line): boolean {
  return found.uses.some(({ letter }) => onlyAtPoints(found, letter.name));
}

/** The variable that one line shows for a function. */
export function shownVariable(line: Line, name: string): Letter | undefined {
  const found = line.survey;
  const dotted = found.marks.some((mark) => mark.letter.name === name && mark.notation === 'dot');
  const bare = found.letters.filter((letter) => /^[xt]$/.test(letter.name) && letter.name !== name);
  const alone =
    bare.every((letter) => letter.name === bare[0]?.name) &&
    !found.marks.some((mark) => mark.letter.name === bare[0]?.name);
  // In xy′ = z′ the primes are by two variables.
  const differentiated = found.marks.length > 0 && found.marks.every((mark) => mark.letter.name === name);
  const shows = differentiated || (found.marks.length === 0 && definedLetter(line)?.name === name);
  return statedVariable(found, name) ?? (dotted ? plainLetter('t') : shows && alone ? bare[0] : undefined);
}

export function sourceOf(line: Line): string {
  return textOf(solid(line.tokens)).replace(/[{}]/g, '');
}
