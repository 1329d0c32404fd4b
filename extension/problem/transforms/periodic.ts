// A right-hand side that is given from 0 to T, and repeats.
import { statesPeriod } from '../../equation/ranges';
import { Func } from '../../algebra/functions/func';
import type { Scalar } from '../../algebra/numbers/scalar';
import { constantValue } from '../../equation/directive';
import type { Equation, Reading } from '../../equation/equation';
import { endsOf } from '../../equation/exact/pieces';
import { readOnePeriod, type Written } from '../../equation/find';
import { callOf, membersOf, type Line } from '../../equation/line';
import { Surroundings } from '../../equation/surroundings';
import { isRefusal } from '../../latex/refusal';
import { letterOf, nodesIn, unwrap, type Letter, type Node } from '../../latex/tree';
import type { Outline } from '../../outline/outline';
import { classify } from '../classify';
import type { ConstantProblem, Posed } from '../problem';

export interface PeriodicProblem extends Reading, Posed {
  readonly kind: 'periodic';
  /** The problem with the first period as its right-hand side, and zero after that. */
  readonly once: ConstantProblem;
  readonly period: Scalar;
}

/** The T of f(t + T) = f(t), whichever side is first. */
function periodIn(line: Line, name: string, variable: Letter): Node | undefined {
  const [left, right, more] = membersOf(line).map(callOf);
  const [plain, moved] = letterOf(left?.argument) ? [left, right] : [right, left];
  const [first, second, third] = moved?.argument?.kind === 'sum' ? moved.argument.terms : [];
  const isSame =
    plain?.letter.name === name && moved?.letter.name === name && letterOf(plain.argument)?.name === variable.name;
  return isSame && !more && !third && first && !first.negative && letterOf(first.node)?.name === variable.name
    ? second?.node
    : undefined;
}

/** The ends of all the ranges for which the right-hand side is written. */
function endsIn({ sides, variable, domain }: Equation): (Node | undefined)[][] {
  const cases = nodesIn(sides.flat()).find((node) => node.kind === 'cases');
  const ranges = cases ? cases.pieces.map(({ range }) => range && endsOf(range, variable)) : [domain()];
  return [ranges.map((range) => range?.from), ranges.map((range) => range?.to)];
}

/** The period must be stated as well as shown, since an even or odd extension has twice the length that is written. */
export function readPeriodic(outline: Outline, written: Written): PeriodicProblem | undefined {
  if (!outline.contextOf(written.formula).sentence.formulas.some(({ text }) => statesPeriod(text))) return undefined;
  const equation = readOnePeriod(outline, written);
  const problem = equation && !isRefusal(equation) ? classify(equation) : undefined;
  if (
    !equation ||
    isRefusal(equation) ||
    !problem ||
    isRefusal(problem) ||
    problem.kind !== 'constant' ||
    problem.divisor
  )
    return undefined;
  const { variable, scope, unknowns } = equation;
  const name = membersOf(written.line)
    .map((member) => callOf(unwrap(member))?.letter.name)
    .find((each) => each && each !== unknowns[0].name);
  const valueOf = (node?: Node) => node && constantValue(node, scope.values);
  const [line, other] = new Surroundings(outline, written.formula)
    .givens()
    .filter((each) => name && periodIn(each, name, variable));
  const period = line && name && !other ? valueOf(periodIn(line, name, variable)) : undefined;
  const [starts = [], ends = []] = endsIn(equation).map((nodes) => nodes.map(valueOf));
  if (!line || !period || !starts[0]?.isZero() || !ends.at(-1)?.equals(period) || problem.forcing.impulses.length > 0)
    return undefined;
  const forcing = problem.forcing.mul(Func.ONE.sub(Func.step(period)));
  const letters = new Map([...line.survey.letters.map((letter) => [letter.name, letter] as const), ...problem.letters]);
  const typedLimits = [membersOf(line)];
  return { ...problem, kind: 'periodic', letters, typedLimits, once: { ...problem, forcing }, period };
}
