// Letters that would pass for constants, though they may be more.
import { concatMap } from '../../algebra/collections';
import { refuse } from '../../latex/refusal';
import { letterOf, someLetter, type Letter } from '../../latex/tree';
import type { Declarations } from '../directive';
import { membersOf, type Line } from '../line';
import { isD, spell, type Scope } from '../scope';
import type { Surroundings } from '../surroundings';
import { isBareOperator } from '../survey';
import { describedMatrices } from './descriptions';
import { chooseUnknown } from './meanings';

const PAIRS = [/^[xyz]$/, /^[uvw]$/, /^[qQiI]$/, /^[SI]$/];

/** Letters that usually name the unknowns of one system: x, y and z; x₁ and x₂; a charge and a current; [A] and [B]. */
function isSibling(letter: Letter, unknown: Letter): boolean {
  if (letter.stem === unknown.stem) {
    const indices = [letter, unknown].map(({ subscript }) => subscript ?? '');
    const indexed = [/^[1-9]$/, /^[xyz]$/, /^[pPhH]?$/, /^[ijkn]([pm]\d)?$/].some((pattern) =>
      indices.every((index) => pattern.test(index)),
    );
    return indexed && unknown.subscript !== undefined;
  }
  if (letter.latex.includes('[') && unknown.latex.includes('[')) return letter.subscript === undefined;
  const paired = PAIRS.some(
    (pattern) =>
      pattern.test(unknown.stem) &&
      pattern.test(letter.stem) &&
      letter.stem.toLowerCase() !== unknown.stem.toLowerCase(),
  );
  return (paired && letter.subscript === unknown.subscript) || /^[xy]$/.test(letter.name);
}

/** Refuses an equation in which a letter that would pass for a parameter is more likely another unknown. */
export function refuseHiddenUnknowns(
  line: Line,
  unknown: Letter,
  scope: Scope,
  declared: Declarations,
  around: Surroundings,
): void {
  const strangers = line.survey.nodes.filter((node) => {
    const letter = letterOf(node);
    return (
      letter &&
      (letter.stem.endsWith('vec') || !(scope.unknowns.has(letter.name) || letter.name === scope.variable.name))
    );
  });
  if (strangers.length === 0) return;
  const partners = new Set(around.sentence().flatMap((other) => chooseUnknown(other.survey)?.name ?? []));
  const settled = declared.variables.has(unknown.name);
  const differentiated = new Set(
    concatMap(around.neighbours, (other) =>
      other.survey.marks.filter(({ notation }) => notation !== 'operator').map((mark) => mark.letter.name),
    ),
  );
  const matrices = describedMatrices(line, around);
  for (const node of strangers) {
    const letter = letterOf(node);
    if (letter?.stem.endsWith('vec'))
      refuse(
        'system',
        'This is an equation for a vector. Write its matrix out, in the same formula or sentence.',
        node.span,
      );
    if (!letter || declared.constants.some(({ name }) => name === letter.name)) continue;
    const name = spell(letter);
    if (matrices.includes(letter.name))
      refuse(
        'system',
        `The text makes ${name} a matrix or a vector. Write it out, in the same formula or sentence.`,
        node.span,
      );
    if (isD(letter) && !scope.operatorD && around.near(6).some(showsOperatorD))
      refuse(
        'ambiguous',
        `D is the derivative nearby, and this equation has another notation for one. Keep to one of them. ${asConstant(letter)}`,
        node.span,
      );
    if (letter.name === `Delta${unknown.name}`)
      refuse(
        'partial',
        `${name} could be the Laplacian of ${spell(unknown)}. Only ordinary equations are solved.`,
        node.span,
      );
    const advice = scope.functions.has(letter.name) ? '' : ` ${asConstant(letter)}`;
    // An input that is written x(t) is given. One that is bare, and differentiated here or close by, is sought.
    const given = line.survey.uses.some(
      (use) =>
        use.letter.name === letter.name && someLetter(use.argument, ({ name: inner }) => inner === scope.variable.name),
    );
    const sought = !given && (differentiated.has(letter.name) || (isSibling(letter, unknown) && !settled));
    if (partners.has(letter.name) || sought) {
      refuse(
        'system',
        `This looks like one line of a system in ${spell(unknown)} and ${name}. Put all its lines in one display or sentence.${advice}`,
        node.span,
      );
    }
  }
}

/** D = d/dx. */
function showsOperatorD(line: Line): boolean {
  const [name, value] = membersOf(line);
  return isD(letterOf(name)) && !!value && isBareOperator(value);
}

export function asConstant(letter: Letter): string {
  return `If ${spell(letter)} is a constant, add the comment “heaviside: ${letter.latex}>0”.`;
}
