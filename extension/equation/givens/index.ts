// An equation as its whole problem poses it: with the matrices, values and conditions that stand elsewhere in its block.
// The checker reads these for itself, answer by answer, since an answer may be for other values than the first.
import { concatMap, distinctBy } from '../../algebra/collections';
import { isRefusal, type Refusal } from '../../latex/refusal';
import { lettersIn, type Letter } from '../../latex/tree';
import type { Block } from '../../outline/block';
import type { Outline } from '../../outline/outline';
import { assemble, type Equation } from '../equation';
import { readWith, type Written } from '../find';
import { definedLetter, linesOf, membersOf } from '../line';
import { extentOf } from './extent';
import { gatherGivens, type Givens } from './gather';
import { measure } from './measure';
import { scalarOf } from './values';

export interface Posed {
  /** The item that gives it its own values or conditions, if the problem has several such. */
  readonly part?: Block;
  readonly equation: Equation | Refusal;
  /** The same with its letters, if it has values for some. */
  readonly inLetters?: Equation;
}

/** x′ = Ax, with the A that its problem writes out in another sentence. */
export function withMatrices(outline: Outline, written: Written): Written {
  const { equation, line } = written;
  if (isRefusal(equation) || equation.sides.length > 1) return written;
  const open = distinctBy(line.survey.letters, ({ name }) => name).filter(
    ({ name }) => !equation.scope.unknowns.has(name) && name !== equation.variable.name,
  );
  if (open.length === 0) return written;
  const { before, after, partOf } = extentOf(outline, written, equation);
  const isMatrix = ({ survey }: typeof line) =>
    survey.marks.length === 0 && survey.nodes.some(({ kind }) => kind === 'matrix');
  const [earlier, later] = [before, after].map((formulas) =>
    concatMap(
      formulas.filter((each) => !partOf(each)),
      linesOf,
    ).filter(isMatrix),
  );
  const definitions = open.flatMap(({ name }) => {
    const defines = (other: typeof line) => definedLetter(other)?.name === name && membersOf(other).length === 2;
    const following = later?.filter(defines) ?? [];
    return earlier?.findLast(defines) ?? (following.length === 1 ? following : []);
  });
  return definitions.length > 0 ? readWith(outline, written, definitions) : written;
}

function pose(equation: Equation, { part, values: stated, conditions: given }: Givens): Posed {
  const { scope, declared } = equation;
  const used = [...equation.sides, ...(isRefusal(given) ? [] : given)].flat().flatMap(lettersIn);
  const isParameter = ({ name }: Letter) =>
    used.some((letter) => letter.name === name) &&
    !(scope.unknowns.has(name) || scope.functions.has(name) || name === scope.variable.name) &&
    // A directive's value stands, and e, π and D have their own.
    (scope.values.get(name)?.parameters.includes(name) ??
      !(/^(?:e|i|pi)$/.test(name) || (name === 'D' && scope.operatorD)));
  const measured = measure(
    equation,
    stated.filter(({ letter }) => isParameter(letter)),
    given,
  );
  if (isRefusal(measured)) return { part, equation: measured };
  const { sides, conditions, values, units } = measured;
  if (values.length === 0 && !units && conditions === equation.conditions) return { part, equation };
  const inLetters = assemble({ ...equation, sides, conditions, units });
  if (values.length === 0) return { part, equation: inLetters };
  const numbers = new Map(
    values.flatMap((value) => [scalarOf(value) ?? []].flat().map((scalar) => [value.letter.name, scalar] as const)),
  );
  const letters = values.map(({ letter }) => letter);
  const withValues = assemble({
    ...inLetters,
    values: values.map(({ tree }) => tree),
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
  const own = { values: [], conditions: equation.conditions };
  const [first = own, ...others] = isWorking ? [] : gatherGivens(outline, written, equation);
  return [pose(equation, first), ...others.map((givens) => pose(equation, givens))];
}
