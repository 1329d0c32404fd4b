// Decides which letter is the unknown, and what each of the others stands for.
import { Scalar } from '../algebra/scalar';
import { children, descendants, letterOf, lettersIn, type Letter, type Node } from '../latex/tree';
import { describedFunctions } from './context';
import type { Declarations } from './directive';
import { unprovenSteps } from './switches';
import { isD, type Scope } from './scope';
import type { Surroundings } from './surroundings';
import { chainOf, type Line } from './line';
import { onlyAtPoints, type Survey } from './survey';

/** The letter with the highest derivative, unless the directive names another. */
export function chooseUnknown(survey: Survey, declared?: Declarations): Letter | undefined {
  const marks = survey.marks.filter((mark) => !onlyAtPoints(survey, mark.letter.name));
  const named = marks.find((mark) => declared?.variables.has(mark.letter.name));
  return (named ?? marks.toSorted((a, b) => b.order - a.order)[0])?.letter;
}

/** In (D² + ω²I)y the I is the identity. */
function usesIdentity({ survey }: Line, members: readonly Node[]): boolean {
  const brackets = members
    .flatMap((member) => descendants(member))
    .filter((node) => node.kind === 'group')
    .map(lettersIn);
  return (
    survey.operatorD &&
    brackets.some(
      (letters) =>
        letters.some(isD) && letters.some(({ name }) => name === 'I') && !letters.some(({ name }) => name === 'E'),
    )
  );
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

/** The e of eE or eB, in a line with no exponential, is a charge. */
function usesCharge(members: readonly Node[]): boolean {
  const nodes = members.flatMap((member) => descendants(member));
  const isE = (node: Node) => letterOf(node)?.name === 'e';
  const isCharge = (node: Node) =>
    node.kind === 'product' && children(node).some(isE) && lettersIn(node).some(({ stem }) => /^[EBV]$/.test(stem));
  return nodes.some(isCharge) && !nodes.some((node) => node.kind === 'power' && isE(node.base));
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
  if (usesCharge(chainOf(line)?.members ?? [])) values.set('e', Scalar.parameter('e'));
  if (unknown?.name !== 'I' && usesIdentity(line, chainOf(line)?.members ?? [])) values.set('I', Scalar.ONE);
  const described = unknown ? describedFunctions(line, unknown, around) : [];
  const functions = new Set([...around.functionsOf(variable), ...described, ...declared.variables.keys()]);
  for (const { name } of [...declared.constants, variable, ...(unknown ? [unknown] : [])]) functions.delete(name);
  return {
    variable,
    unknowns: new Set(unknown ? [unknown.name] : []),
    operatorD: line.survey.operatorD,
    unprovenSteps: unprovenSteps(line, unknown, variable, around),
    functions,
    values,
  };
}
