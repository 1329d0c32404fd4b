// Decides which letter is the unknown, and what each of the others stands for.
import { Scalar } from '../../algebra/numbers/scalar';
import {
  children,
  factorsOf,
  letterOf,
  lettersIn,
  someLetter,
  summandsOf,
  type Factor,
  type Letter,
  type Node,
} from '../../latex/tree';
import { describedFunctions } from './descriptions';
import type { Declarations } from '../directive';
import { unprovenSteps } from './step-letters';
import { isD, isE, isExponential, type Scope } from '../scope';
import type { Surroundings } from '../surroundings';
import { membersOf, type Line } from '../line';
import { onlyAtPoints, type Survey } from '../survey';

/** The letter with the highest derivative, unless the directive names another. */
export function chooseUnknown(survey: Survey, declared?: Declarations): Letter | undefined {
  const marks = survey.marks.filter((mark) => !onlyAtPoints(survey, mark.letter.name));
  if (marks.length < 2) return marks[0]?.letter;
  const named = marks.find((mark) => declared?.variables.has(mark.letter.name));
  return (named ?? marks.toSorted((a, b) => b.order - a.order)[0])?.letter;
}

/** In (D² + ω²I)y the I is the identity. */
function usesIdentity({ operatorD, nodes, letters: all }: Survey): boolean {
  const brackets =
    operatorD && all.some(({ name }) => name === 'I')
      ? nodes.filter((node) => node.kind === 'group').map(lettersIn)
      : [];
  return brackets.some(
    (letters) =>
      letters.some(isD) && letters.some(({ name }) => name === 'I') && !letters.some(({ name }) => name === 'E'),
  );
}

/** An upright j, or one in an exponent of e, is the engineer's imaginary unit. */
function usesJ({ letters, nodes }: Survey): boolean {
  const isJ = ({ name }: Letter) => name === 'j';
  const exponentOf = (node: Node) =>
    node.kind === 'power' && isE(node.base)
      ? node.exponent
      : node.kind === 'call' && node.name === 'exp'
        ? node.argument
        : [];
  return letters.some(
    (letter) => isJ(letter) && (letter.upright || nodes.flatMap(exponentOf).flatMap(lettersIn).some(isJ)),
  );
}

/** The e of eE or eB is a charge. */
function usesCharge({ nodes }: Survey): boolean {
  const isCharge = (node: Node) =>
    node.kind === 'product' && children(node).some(isE) && someLetter(node, ({ stem }) => /^[EBV]$/.test(stem));
  return nodes.some(isCharge);
}

/** The i of Jθ″ = Ki: a current, where it stands only in terms without the unknown, in a line with capitals or beside that word. */
function usesCurrent(line: Line, unknown: Letter, variable: Letter, around: Surroundings): boolean {
  const isI = ({ name, upright }: Letter) => name === 'i' && !upright;
  const { letters } = line.survey;
  if (unknown.name === 'i' || !letters.some(isI)) return false;
  if (!letters.some(({ name }) => /^[E-Z]|^C$/.test(name)) && !around.context.adjacent.has('current')) return false;
  const terms = membersOf(line).flatMap(summandsOf);
  const isPlain = ({ node }: Factor) =>
    node.kind === 'number' || ![undefined, unknown.name, variable.name, 'D'].includes(letterOf(node)?.name);
  return terms.filter((term) => someLetter(term, isI)).every((term) => factorsOf(term).every(isPlain));
}

export function scopeFor(
  line: Line,
  unknown: Letter | undefined,
  variable: Letter,
  declared: Declarations,
  around: Surroundings,
): Scope {
  const values = new Map(declared.values);
  if (usesJ(line.survey)) values.set('j', Scalar.I);
  const isCalledConstant = (name: string) =>
    declared.constants.some((letter) => letter.name === name) && !values.has(name);
  const hasExponential = line.survey.nodes.some(isExponential);
  if (!hasExponential && (isCalledConstant('e') || usesCharge(line.survey))) values.set('e', Scalar.parameter('e'));
  if (!hasExponential && isCalledConstant('i')) values.set('i', Scalar.parameter('i'));
  if (unknown?.name !== 'I' && usesIdentity(line.survey)) values.set('I', Scalar.ONE);
  const described = unknown ? describedFunctions(line, unknown, around) : [];
  const functions = new Set([...around.functionsOf(variable), ...described, ...declared.variables.keys()]);
  if (unknown && usesCurrent(line, unknown, variable, around)) functions.add('i');
  for (const { name } of [...declared.constants, variable, ...(unknown ? [unknown] : [])]) functions.delete(name);
  return {
    variable,
    unknowns: new Set(unknown ? [unknown.name] : []),
    operatorD: line.survey.operatorD,
    unprovenSteps: unprovenSteps(line, unknown, variable, around),
    isBare: !!unknown && isBare(line.survey, unknown, variable),
    functions,
    values,
  };
}

/** Whether the unknown stands somewhere with no bracket after it, and nowhere with its variable. */
function isBare({ uses, letters }: Survey, unknown: Letter, variable: Letter): boolean {
  const own = uses.filter(({ letter }) => letter.name === unknown.name);
  const count = letters.filter(({ name }) => name === unknown.name).length;
  return count > own.length && own.every(({ argument }) => letterOf(argument)?.name !== variable.name);
}
