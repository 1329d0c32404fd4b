// An equation as its whole problem poses it: with the matrices, values and conditions that stand elsewhere in its block.
// The checker reads these for itself, answer by answer, since an answer may be for other values than the first.
import { isRefusal, type Refusal } from '../../latex/refusal';
import { lettersAmong, nodesIn, type Letter } from '../../latex/tree';
import type { Block } from '../../outline/block';
import type { Outline } from '../../outline/outline';
import { assemble, nodesOf, type Equation } from '../equation';
import { readWith, type Written } from '../find';
import { chainOf, definedLetter, linesOf, membersOf, type Line } from '../line';
import type { Scope } from '../scope';
import { extentOf, MOST_FORMULAS } from './extent';
import { gatherGivens, type Givens } from './gather';
import { measure } from './measure';
import { Statement } from './statement';
import { scalarOf, type KnownValue } from './values';

export interface Posed {
  /** The item that gives it its own values or conditions, if the problem has several such. */
  readonly part?: Block;
  readonly equation: Equation | Refusal;
  /** The same with its letters, if it has values for some. */
  readonly inLetters?: Equation;
}

/** e, π and D have values of their own. */
function isFixed(name: string, { operatorD }: Scope): boolean {
  return /^(?:e|i|pi)$/.test(name) || (name === 'D' && operatorD);
}

/** The letters to which a problem may give a value or a definition. */
function parametersOf({ letters, scope }: Equation): string[] {
  return [...letters.keys()].filter(
    (name) =>
      !scope.unknowns.has(name) && name !== scope.variable.name && (scope.values.has(name) || !isFixed(name, scope)),
  );
}

/** Most equations have no letter to give a value to, or no other mention of their unknown. */
function mayHaveGivens(outline: Outline, { formula, line }: Written, equation: Equation): boolean {
  const context = outline.contextOf(formula);
  const mayBeCondition = (other: Line) =>
    other !== line &&
    (!chainOf(other) ||
      other.survey.letters.some(({ stem }) => equation.unknowns.some((unknown) => stem.startsWith(unknown.stem))));
  return (
    parametersOf(equation).length > 0 ||
    [formula, ...context.before(MOST_FORMULAS), ...context.after(MOST_FORMULAS)].some((other) =>
      linesOf(other).some(mayBeCondition),
    )
  );
}

/** The line, with the A of x′ = Ax or the f of y′ = f(t) that its problem writes out in another sentence. */
export function withLaterDefinitions(outline: Outline, written: Written): Written {
  const { equation, line, isWorking } = written;
  if (isRefusal(equation) || isWorking) return written;
  const open = parametersOf(equation);
  if (open.length === 0) return written;
  const { before, after, partOf } = extentOf(outline, written, equation);
  const statement = new Statement(outline, written, equation);
  const isApplied = (name: string) =>
    nodesOf(equation).some((node) => node.kind === 'apply' && node.letter.name === name);
  const definitions = open.flatMap((name) => {
    const defines = (other: Line) =>
      definedLetter(other)?.name === name &&
      membersOf(other).length === 2 &&
      other.survey.marks.length === 0 &&
      other.survey.nodes.some(({ kind }) => kind === 'matrix') !== isApplied(name);
    const [earlier = [], later = []] = [before, after].map((formulas) =>
      formulas.filter((formula) => linesOf(formula).some(defines)),
    );
    const [formula, other] = [...earlier, ...later];
    if (!formula || (other && isApplied(name))) return [];
    // Of several matrices with one name, the last before it is meant.
    const meant = earlier.at(-1) ?? (other ? undefined : formula);
    const lines = !meant || partOf(meant) ? [] : isApplied(name) ? statement.givenLines(meant, false) : linesOf(meant);
    // A function that is given piece by piece, or for some values only, is read in its own sentence or not at all.
    const isWhole =
      meant &&
      outline
        .contextOf(meant)
        .sentence.formulas.flatMap(linesOf)
        .every((each) => !/[<>≤≥∈]/.test(chainOf(each)?.relations.join() ?? ''));
    return isWhole || !isApplied(name) ? lines.filter((each) => each !== line && defines(each)) : [];
  });
  return definitions.length > 0 ? readWith(outline, written, definitions) : written;
}

function pose(equation: Equation, givens: Givens): Posed {
  const { part, conditions: given } = givens;
  const { scope, declared } = equation;
  const used =
    givens.values.length > 0
      ? lettersAmong(nodesIn([...equation.sides, ...(isRefusal(given) ? [] : given)].flat()))
      : [];
  const isParameter = ({ name }: Letter) =>
    used.some((letter) => letter.name === name) &&
    !(scope.unknowns.has(name) || scope.functions.has(name) || name === scope.variable.name) &&
    // A directive's value stands.
    (scope.values.get(name)?.parameters.includes(name) ?? !isFixed(name, scope));
  const stated = givens.values.filter(({ letter }) => isParameter(letter));
  const unsettled = stated.filter(({ tree }) => !tree).map(({ letter }) => letter);
  const measured = measure(
    equation,
    givens,
    stated.filter((value): value is KnownValue => !!value.tree),
  );
  if (isRefusal(measured)) return { part, equation: measured };
  const { sides, conditions, values, units } = measured;
  if (stated.length === 0 && !units && conditions === equation.conditions) return { part, equation };
  const isSame = !units && !part && (isRefusal(conditions) || conditions.length === equation.limits?.atPoints.length);
  const inLetters = assemble({ ...equation, sides, conditions, units, limits: isSame ? equation.limits : undefined });
  if (values.length === 0) return { part, equation: { ...inLetters, unsettled } };
  const numbers = new Map(
    values.flatMap((value) => [scalarOf(value) ?? []].flat().map((scalar) => [value.letter.name, scalar] as const)),
  );
  const letters = values.map(({ letter }) => letter);
  const withValues = assemble({
    ...inLetters,
    values: values.map(({ tree }) => tree),
    unsettled,
    scope: { ...scope, values: new Map([...scope.values, ...numbers]) },
    declared: {
      ...declared,
      values: new Map([...declared.values, ...numbers]),
      positives: declared.positives.filter(({ parameters }) => !parameters.some((name) => numbers.has(name))),
      signed: [...declared.signed, ...letters],
      constants: [...declared.constants, ...letters],
    },
  });
  return { part, equation: withValues, inLetters };
}

/** One reading, or one for each part of the problem. */
export function posedBy(outline: Outline, written: Written): [Posed, ...Posed[]] {
  const { equation, isWorking } = written;
  if (isRefusal(equation)) return [{ equation }];
  const own = { values: [], conditions: equation.conditions, units: [] };
  const [first = own, ...others] =
    isWorking || !mayHaveGivens(outline, written, equation) ? [] : gatherGivens(outline, written, equation);
  return [pose(equation, first), ...others.map((givens) => pose(equation, givens))];
}
