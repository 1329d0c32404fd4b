// Decides which letter is the unknown, and that each of the others may be taken for a constant.
import { Scalar } from '../algebra/scalar';
import { refuse } from '../latex/refusal';
import { descendants, letterOf, lettersIn, type Letter, type Node } from '../latex/tree';
import type { Declarations } from './directive';
import { spell, type Scope } from './scope';
import { chainOf, type Line, type Surroundings } from './surroundings';
import { onlyAtPoints, type Survey } from './survey';

/** The letter with the highest derivative, unless the directive names another. */
export function chooseUnknown(survey: Survey, declared?: Declarations): Letter | undefined {
  const marks = survey.marks.filter((mark) => !onlyAtPoints(survey, mark.letter.name));
  const named = marks.find((mark) => declared?.variables.has(mark.letter.name));
  return (named ?? marks.toSorted((a, b) => b.order - a.order)[0])?.letter;
}

/** Letters that usually name the unknowns of one system: x, y and z; u, v and w; x₁ and x₂. */
function isSibling(letter: Letter, unknown: Letter): boolean {
  if (letter.stem === unknown.stem)
    return unknown.subscript !== undefined && !/^(0|infty|eq|s|ss)$/.test(letter.subscript ?? '');
  const family = [/^[xyz]$/, /^[uvw]$/].find((pattern) => pattern.test(unknown.stem));
  return !!family?.test(letter.stem) && letter.subscript === unknown.subscript;
}

/** An upright j, or one in an exponent of e, is the engineer's imaginary unit. */
function usesJ(members: readonly Node[]): boolean {
  return members
    .flatMap((member) => descendants(member))
    .some((node) => {
      const exponent =
        node.kind === 'power' && letterOf(node.base)?.name === 'e'
          ? node.exponent
          : node.kind === 'call' && node.name === 'exp'
            ? node.argument
            : undefined;
      return (
        (exponent && lettersIn(exponent).some(({ name }) => name === 'j')) ||
        (letterOf(node)?.name === 'j' && letterOf(node)?.upright)
      );
    });
}

export function scopeFor(
  line: Line,
  unknown: Letter | undefined,
  variable: Letter,
  declared: Declarations,
  around: Surroundings,
): Scope {
  const values = new Map(declared.values);
  if (usesJ(chainOf(line)?.members ?? [])) values.set('j', Scalar.I);
  const functions = new Set([...around.functionsOf(variable), ...declared.variables.keys()]);
  for (const { name } of [...declared.constants, variable, ...(unknown ? [unknown] : [])]) functions.delete(name);
  return {
    variable,
    unknowns: new Set(unknown ? [unknown.name] : []),
    operatorD: line.survey.operatorD,
    functions,
    values,
  };
}

/** Refuses an equation in which a letter that would pass for a parameter is more likely another unknown. */
export function refuseHiddenUnknowns(
  line: Line,
  unknown: Letter,
  scope: Scope,
  declared: Declarations,
  around: Surroundings,
): void {
  const nodes = (chainOf(line)?.members ?? []).flatMap((member) => descendants(member));
  const partners = new Set(around.sentence().flatMap((other) => chooseUnknown(other.survey)?.name ?? []));
  const settled = declared.variables.has(unknown.name);
  for (const node of nodes) {
    const letter = letterOf(node);
    if (letter?.stem.endsWith('vec'))
      refuse('system', 'This is an equation for a vector. Only single equations are solved.', node.span);
    if (!letter || letter.name === unknown.name || letter.name === scope.variable.name) continue;
    if (declared.constants.some(({ name }) => name === letter.name)) continue;
    const name = spell(letter);
    const advice = `If ${name} is a constant, add the comment “heaviside: ${name}>0”.`;
    if (partners.has(letter.name) || (isSibling(letter, unknown) && !settled)) {
      refuse(
        'system',
        `This looks like one line of a system in ${spell(unknown)} and ${name}, and only single equations are solved. ${advice}`,
        node.span,
      );
    }
  }
}

/** Refuses a forcing that is a bare f or u, which may as well be a function as a constant. */
export function refuseBareFunctions(parameters: readonly string[], line: Line, declared: Declarations): void {
  const doubtful = parameters.find(
    (name) => /^[fu]$/.test(name) && !declared.constants.some((letter) => letter.name === name),
  );
  if (doubtful) {
    refuse(
      'ambiguous',
      `${doubtful} could be a function or a constant. If it is a constant, add the comment “heaviside: ${doubtful}>0”.`,
      line.span,
    );
  }
}
