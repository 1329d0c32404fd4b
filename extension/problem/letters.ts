// Decides which letter is the unknown, and what each of the others stands for.
import { Scalar } from '../algebra/scalar';
import { children, descendants, letterOf, lettersIn, type Letter, type Node } from '../latex/tree';
import { describedFunctions } from './context';
import type { Declarations } from './directive';
import { kindOf } from './pieces';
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

/** Whether a bare u(t) is the unit step: it cuts off another function, stands beside shifted ones, or the text says so. */
function showsSteps(line: Line, variable: Letter, { document, formula }: Surroundings): boolean {
  const steps = line.survey.uses.filter(({ letter }) => kindOf(letter));
  if (steps.length === 0) return false;
  const isStep = (node: Node) => steps.some(({ letter }) => letter.name === letterOf(node)?.name);
  const varying = (node: Node) => lettersIn(node).filter(({ name }) => name === variable.name).length;
  const products = (chainOf(line)?.members ?? [])
    .flatMap((member) => descendants(member))
    .filter((node) => node.kind === 'product');
  const words = document.text.slice(Math.max(0, formula.span.start - 300), formula.span.end + 300);
  return (
    steps.some(({ argument, letter }) => !letterOf(argument) || letter.stem === 'delta') ||
    products.some((node) => children(node).some(isStep) && varying(node) > 1) ||
    /unit[- ]step|step (?:function|response|input)|Heaviside|échelon|Sprungf|escal[oó]n|阶跃/.test(words)
  );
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
  if (unknown?.name !== 'I' && usesIdentity(line, chainOf(line)?.members ?? [])) values.set('I', Scalar.ONE);
  const described = unknown ? describedFunctions(line, unknown, around) : [];
  const functions = new Set([...around.functionsOf(variable), ...described, ...declared.variables.keys()]);
  for (const { name } of [...declared.constants, variable, ...(unknown ? [unknown] : [])]) functions.delete(name);
  return {
    variable,
    unknowns: new Set(unknown ? [unknown.name] : []),
    operatorD: line.survey.operatorD,
    plainSteps: showsSteps(line, variable, around),
    functions,
    values,
  };
}
