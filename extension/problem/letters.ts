// Decides which letter is the unknown, and that each of the others may be taken for a constant.
import { Scalar } from '../algebra/scalar';
import { refuse } from '../latex/refusal';
import { children, descendants, letterOf, lettersIn, type Letter, type Node } from '../latex/tree';
import { describedFunctions, describedMatrices } from './context';
import type { Declarations } from './directive';
import { kindOf } from './pieces';
import type { Problem } from './problem';
import { isD, spell, type Scope } from './scope';
import { chainOf, type Line, type Surroundings } from './surroundings';
import { onlyAtPoints, type Survey } from './survey';

/** The letter with the highest derivative, unless the directive names another. */
export function chooseUnknown(survey: Survey, declared?: Declarations): Letter | undefined {
  const marks = survey.marks.filter((mark) => !onlyAtPoints(survey, mark.letter.name));
  const named = marks.find((mark) => declared?.variables.has(mark.letter.name));
  return (named ?? marks.toSorted((a, b) => b.order - a.order)[0])?.letter;
}

const PAIRS = [/^[xyz]$/, /^[uvw]$/, /^[qQiI]$/, /^[SI]$/];

/** Letters that usually name the unknowns of one system: x, y and z; x₁ and x₂; a charge and a current. */
function isSibling(letter: Letter, unknown: Letter): boolean {
  if (letter.stem === unknown.stem) {
    const indices = [letter, unknown].map(({ subscript }) => subscript ?? '');
    const indexed = [/^[1-9]$/, /^[xyz]$/, /^[pPhH]?$/, /^[ijkn]([pm]\d)?$/].some((pattern) =>
      indices.every((index) => pattern.test(index)),
    );
    return indexed && unknown.subscript !== undefined;
  }
  const paired = PAIRS.some(
    (pattern) =>
      pattern.test(unknown.stem) &&
      pattern.test(letter.stem) &&
      letter.stem.toLowerCase() !== unknown.stem.toLowerCase(),
  );
  return (paired && letter.subscript === unknown.subscript) || /^[xy]$/.test(letter.name);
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
  const differentiated = new Set(
    around
      .near(2)
      .flatMap((other) =>
        other.survey.marks.filter(({ notation }) => notation !== 'operator').map((mark) => mark.letter.name),
      ),
  );
  const matrices = describedMatrices(around);
  for (const node of nodes) {
    const letter = letterOf(node);
    if (letter?.stem.endsWith('vec'))
      refuse(
        'system',
        'This is an equation for a vector. Write its matrix out, in the same formula or sentence.',
        node.span,
      );
    if (!letter || scope.unknowns.has(letter.name) || letter.name === scope.variable.name) continue;
    if (declared.constants.some(({ name }) => name === letter.name)) continue;
    const name = spell(letter);
    if (matrices.includes(letter.name))
      refuse(
        'system',
        `The text makes ${name} a matrix or a vector. Write it out, in the same formula or sentence.`,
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
        use.letter.name === letter.name &&
        lettersIn(use.argument).some(({ name: inner }) => inner === scope.variable.name),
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

function asConstant(letter: Letter): string {
  return `If ${spell(letter)} is a constant, add the comment “heaviside: ${letter.latex}>0”.`;
}

/**
 * The bare f or u of a forcing, which may as well be a function as a constant. The answer for a function holds for both.
 * The A of x' = Ax is refused, since it is mostly a matrix.
 */
export function doubtfulFunctions(
  { operator, forcing }: Pick<Problem, 'operator' | 'forcing'>,
  line: Line,
  declared: Declarations,
): string[] {
  const { coefficients } = operator.expanded;
  const open = line.survey.letters.filter((letter) => !declared.constants.some(({ name }) => name === letter.name));
  const matrix = open.find(({ name }) => name === 'A');
  if (
    matrix &&
    coefficients.length === 2 &&
    operator.expanded.monic().coefficient(0).equals(Scalar.parameter('A').neg())
  ) {
    refuse('ambiguous', `A could be a matrix or a number. Write the matrix out. ${asConstant(matrix)}`, line.span);
  }
  const fixed = [...coefficients, ...forcing.closed.terms.map(({ rate }) => rate)].flatMap((value) => value.parameters);
  const inForcing = forcing.scalars.flatMap((value) => value.parameters).filter((name) => !fixed.includes(name));
  const doubtful = open.filter(({ name }) => inForcing.includes(name));
  const impulse = doubtful.find(({ stem, subscript = '' }) =>
    stem === 'delta' ? subscript : stem === 'u' && /^[1-9]|pi/.test(subscript),
  );
  if (impulse)
    refuse(
      'ambiguous',
      `${spell(impulse)} could be ${impulse.stem === 'u' ? 'a step' : 'an impulse'} or a number. Write its argument. ${asConstant(impulse)}`,
      line.span,
    );
  return doubtful.map(({ name }) => name).filter((name) => /^[fuX]$/.test(name));
}
