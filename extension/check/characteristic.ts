// Polynomial equations in one letter, which may be the characteristic equation of a problem.
import { oncePerFormula } from '../document/once-per-formula';
import { concatMap, distinctBy } from '../algebra/collections';
import type { Func } from '../algebra/functions/func';
import { Scalar } from '../algebra/numbers/scalar';
import type { Polynomial } from '../algebra/polynomials/polynomial';
import type { Formula } from '../document/model';
import { evaluateForm } from '../equation/exact/evaluate';
import { guard } from '../equation/guard';
import { linesOf, type Line } from '../equation/line';
import { resolve } from '../equation/resolve';
import type { Scope } from '../equation/scope';
import { isRefusal } from '../latex/refusal';
import { descendants, lettersIn, plainLetter, type Letter, type Node } from '../latex/tree';
import type { Outline } from '../outline/outline';
import { classify } from '../problem/classify';
import { chainIn } from './answers/claims';
import { Reach } from './reach';

/** One member of such an equation, with numbers for its coefficients. */
export interface Characteristic {
  readonly formula: Formula;
  readonly line: Line;
  readonly tree: Node;
  readonly letter: Letter;
  readonly polynomial: Polynomial;
}

const CONSTANTS = /^(?:i|j|e|pi)$/;

export const isRootName = (stem: string) => /^(?:[rmspkD]|lambda|alpha|mu)$/.test(stem);

function exactValue(tree: Node, variable: Letter): Func | undefined {
  const scope: Scope = {
    variable,
    unknowns: new Set(),
    functions: new Set(),
    operatorD: false,
    values: new Map([['j', Scalar.I]]),
  };
  const value = guard(tree.span, () => evaluateForm(resolve(tree, scope), scope).rest);
  return isRefusal(value) ? undefined : value;
}

export function numberOf(tree: Node | undefined): Scalar | undefined {
  return tree && lettersIn(tree).every(({ name }) => CONSTANTS.test(name))
    ? exactValue(tree, plainLetter(''))?.constant
    : undefined;
}

/** Each member before the last 0 of a line that is a polynomial in one letter. */
export const characteristicsIn = oncePerFormula((formula): readonly Characteristic[] =>
  concatMap(linesOf(formula), (line) => {
    if (!line.survey.letters.some(({ name }) => isRootName(name))) return [];
    const members = chainIn(line).map(({ tree }) => tree);
    const last = members.at(-1);
    if (last?.kind !== 'number' || Number(last.digits) !== 0) return [];
    return members.slice(0, -1).flatMap((tree) => {
      const [letter, other] = distinctBy(tree ? lettersIn(tree) : [], ({ name }) => name);
      if (!tree || !letter || other || !isRootName(letter.name)) return [];
      const polynomial = exactValue(tree, letter)?.onlyClosed?.polynomial;
      return polynomial && polynomial.degree > 1 ? [{ formula, line, tree, letter, polynomial }] : [];
    });
  }),
);

/** The characteristic polynomials of the equations in a formula's own problem. */
export function operatorsFor(outline: Outline, formula: Formula): Polynomial[] {
  return new Reach(outline, formula).own.flatMap(({ equation }) => {
    const problem = isRefusal(equation) ? undefined : classify(equation);
    return problem && !isRefusal(problem) ? [problem.operator.expanded.monic()] : [];
  });
}

/** A polynomial is a characteristic one if its sentence says so, or if it is that of an equation of its problem. */
export function isCharacteristic(
  { polynomial, formula }: Characteristic,
  operators: readonly Polynomial[],
  outline: Outline,
): boolean {
  return (
    operators.some((operator) => operator.equals(polynomial.monic())) ||
    outline.contextOf(formula).sentence.words.has('characteristic')
  );
}

export function decimalsIn(tree: Node): number {
  return Math.max(
    0,
    ...descendants(tree).map((node) => (node.kind === 'number' ? (node.digits.split('.')[1]?.length ?? 0) : 0)),
  );
}

/** To the decimals shown. What is no number is not held against it. */
export function mayBeRoot(tree: Node | undefined, polynomial: Polynomial): boolean {
  const value = numberOf(tree);
  if (!tree || !value) return true;
  const decimals = decimalsIn(tree);
  const allowed =
    decimals > 0
      ? polynomial
          .derivative()
          .at(value)
          .evaluate()
          .size.mul(2 * 10 ** -decimals)
      : '1e-40';
  return polynomial.at(value).evaluate().size.lte(allowed);
}
