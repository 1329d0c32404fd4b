import { refuse } from '../latex/refusal';
import { descendants, letterOf, lettersIn, plainLetter, type Letter } from '../latex/tree';
import type { Declarations } from './directive';
import { spell } from './scope';
import { chainOf, linesOf, type Line, type Surroundings } from './surroundings';
import { isVariableName, statedVariable } from './survey';

/** Letters that are the variable when they are all that a sine or an exponential depends on. */
const SECOND_CHOICE = /^([rsz]|theta|vartheta|tau|xi|eta|phi|varphi)$/;

function distinct(letters: readonly Letter[]): Letter[] {
  return [...new Map(letters.map((letter) => [letter.name, letter])).values()];
}

/** The letters that a domain such as 0 < x < L is about. */
function inDomains(lines: readonly Line[]): Letter[] {
  return lines.flatMap((line) => {
    const chain = chainOf(line);
    return chain && !chain.relations.includes('=') && chain.relations.length > 0
      ? chain.members.flatMap((member) => letterOf(member) ?? [])
      : [];
  });
}

/** The independent variable, and whether the line or its directive shows it. */
export function chooseVariable(
  line: Line,
  unknown: Letter,
  declared: Declarations,
  around: Surroundings,
): { variable: Letter; evident: boolean } {
  const { survey } = line;
  const dotted = survey.marks.some((mark) => mark.notation === 'dot');
  const stated = statedVariable(survey, unknown.name) ?? declared.variables.get(unknown.name);
  if (stated) return { variable: stated, evident: true };
  if (dotted) return { variable: plainLetter('t'), evident: true };

  const taken = new Set([unknown, ...declared.constants].map(({ name }) => name));
  for (const other of around.sentence()) {
    for (const mark of other.survey.marks) if (mark.notation !== 'operator') taken.add(mark.letter.name);
  }
  const free = (letters: readonly Letter[]) => distinct(letters).filter(({ name }) => !taken.has(name));
  const usual = free(survey.letters).filter(({ name }) => /^[xt]$/.test(name));
  const ofFunctions = free(survey.uses.flatMap((use) => letterOf(use.argument) ?? [])).filter(isVariableName);
  const inArguments = (chainOf(line)?.members ?? [])
    .flatMap((member) => descendants(member))
    .flatMap((node) =>
      node.kind === 'call' ? lettersIn(node.argument) : node.kind === 'power' ? lettersIn(node.exponent) : [],
    );
  const second = free(inArguments).filter(({ name }) => SECOND_CHOICE.test(name));
  const ranged = free(inDomains(linesOf(around.formula))).filter(({ name }) => /^[xt]$/.test(name));
  const candidates = [ofFunctions, usual, ranged, second].find((list) => list.length > 0) ?? [];
  const [first, other] = candidates;
  if (first && !other) return { variable: first, evident: true };

  const nearby = around.variableFor(unknown.name);
  if (nearby && !taken.has(nearby.name) && (!first || candidates.some(({ name }) => name === nearby.name))) {
    return { variable: nearby, evident: false };
  }
  if (first && other) {
    const [a, b, y] = [spell(first), spell(other), spell(unknown)];
    refuse(
      'ambiguous',
      `The variable could be ${a} or ${b}. Write ${y}(${a}) or ${y}(${b}), or add the comment “heaviside: ${y}(${a})”.`,
      line.span,
    );
  }
  const fallback = (unknown.stem === 'x' ? ['t', 's', 'u'] : ['x', 't', 's']).find((name) => !taken.has(name));
  return { variable: plainLetter(fallback ?? 'r'), evident: false };
}
