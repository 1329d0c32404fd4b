// One statement of a formula, and what it shows by itself.
import { oncePerFormula } from '../document/once-per-formula';
import type { Formula } from '../document/model';
import { parseFormula, type ParsedStatement } from '../latex/formula';
import { isRefusal, refuse, type Refusal } from '../latex/refusal';
import { solid, textOf } from '../latex/token';
import { factorsOf, letterOf, plainLetter, type Chain, type Letter, type Node } from '../latex/tree';
import { CONNECTIVES } from '../outline/lexicon';
import { fromDifferentials } from './differential-form';
import { onlyAtPoints, statedVariable, survey, type Survey } from './survey';

/** A statement, with the survey of its tree if it has one. */
export interface Line extends ParsedStatement {
  readonly survey: Survey;
  /** Set where M dx + N dy = 0 was typed. The chain is then that divided by dx. */
  readonly inDifferentials?: boolean;
  /** Set on each row of an equation between columns, with the name of the vector if it has one. */
  readonly vector?: { readonly name?: Letter };
}

export const readLines = oncePerFormula((formula): readonly Line[] | Refusal => {
  const statements = parseFormula(formula.text, formula.body.start, formula.macros, CONNECTIVES);
  if (isRefusal(statements)) return statements;
  return statements.map(({ tokens, span, lead, chain }) => {
    const found = survey(isRefusal(chain) ? [] : chain.members);
    const rewritten = isRefusal(chain) ? undefined : fromDifferentials(chain, found);
    if (rewritten)
      return { tokens, span, lead, chain: rewritten, survey: survey(rewritten.members), inDifferentials: true };
    return { tokens, span, lead, chain, survey: found };
  });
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

/** The parts of a member that is nothing but a letter, perhaps with brackets after it. */
export function callOf(member: Node): { readonly letter: Letter; readonly argument?: Node } | undefined {
  const [head, group, extra] = factorsOf(member).map(({ node }) => node);
  const letter = letterOf(head);
  if (!letter || extra) return undefined;
  return !group ? { letter } : group.kind === 'group' ? { letter, argument: group.items[0] } : undefined;
}

/** The function that a line gives a value: `y = …` or `y(x) = …`. */
export function definedLetter(line: Line): Letter | undefined {
  const chain = chainOf(line);
  const letter = chain?.members[0] && chain.relations[0] === '=' ? callOf(chain.members[0])?.letter : undefined;
  return letter && !onlyAtPoints(line.survey, letter.name) ? letter : undefined;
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

/** Refuses a line whose end is in doubt. */
export function refuseStray(line: Line, next: Line | undefined): void {
  if (next && mayContinue(next)) {
    refuse(
      'ambiguous',
      'This could be part of the equation or a remark beside it. Join it with a sign, or set it off with a comma.',
      next.span,
    );
  }
  if (chainOf(line)?.relations.some((relation) => relation !== '=')) {
    refuse(
      'ambiguous',
      'It is not clear where the equation ends and the inequality begins. Put a comma between them.',
      line.span,
    );
  }
}
