// How much the shape of a formula shows that it is a differential equation.
import { oncePerObject } from '../../algebra/once-per-object';
import { isRefusal } from '../../latex/refusal';
import {
  factorsOf,
  letterOf,
  lettersAmong,
  lettersIn,
  someNode,
  summandsOf,
  unwrap,
  type Node,
} from '../../latex/tree';
import { nodesOf, type Equation } from '../equation';
import type { Written } from '../find';
import { callOf, membersOf, type Line } from '../line';
import { isD, mentions } from '../scope';
import { isBareOperator, survey } from '../survey';

/**
 * A `plain` shape is hardly ever anything else: y″ + y = 0. A `likely` one is something else in other subjects: q = q′.
 * One that is only `possible` is mostly something else even in this subject: f′(x) = 2x. A `doubtful` one is more like a
 * definition, a value or a line of working.
 */
export type Shape = 'plain' | 'likely' | 'possible' | 'doubtful';

/** h(b′), L[y′ + 4y] or [y]/[x]: brackets that may do more than group. */
function hasOddBrackets(line: Line, { scope }: Equation): boolean {
  const [left, right, more] = membersOf(line).map((side) => {
    const [head, group, other] = factorsOf(side).map(({ node }) => node);
    const name = letterOf(head)?.name;
    return {
      call:
        name && !scope.unknowns.has(name) && group?.kind === 'group' && !other
          ? { name, inner: unwrap(group) }
          : undefined,
    };
  });
  const calls = more ? [] : [left?.call, right?.call].flatMap((call) => call ?? []);
  return (
    calls.some(({ inner }) => summandsOf(inner).length === 1 && mentions(inner, scope.unknowns)) ||
    (calls.length === 2 && calls[0]?.name === calls[1]?.name) ||
    line.survey.nodes.some(
      (node) => node.kind === 'fraction' && node.top.kind === 'group' && letterOf(node.top.items[0]),
    )
  );
}

/** y(t) = 2x − ẋ = eᵗ, a chain that works out another function. */
function definesOther(line: Line, { scope }: Equation): boolean {
  const members = membersOf(line);
  const named = members.length > 2 ? callOf(members[0] as Node) : undefined;
  return !!named?.argument && !scope.unknowns.has(named.letter.name) && !members.slice(-1).some(callOf);
}

/** f′(ξ) = 0, where a letter that is seldom the variable is more likely a point. */
function isAtPoint(line: Line, { variable, sides }: Equation): boolean {
  const isArgument = line.survey.uses.some(({ argument }) => letterOf(argument)?.name === variable.name);
  return isArgument && /^(?:xi|eta|zeta)$/.test(variable.name) && sides.flat().flatMap(lettersIn).length === 1;
}

/** 2x ẋ + 2y ẏ = 0, which relates the rates of several quantities. */
function relatesRates(line: Line): boolean {
  const { marks } = line.survey;
  return (
    marks.length > 1 &&
    new Set(marks.map(({ letter }) => letter.name)).size > 1 &&
    marks.every(({ order, notation }) => order === 1 && notation !== 'operator') &&
    membersOf(line)
      .flatMap(summandsOf)
      .every((term) => term.kind === 'number' || survey([term]).marks.length > 0)
  );
}

/** Whether it ties the unknowns to their derivatives, and does not just say what one derivative is. */
function hasTwoOrders(equation: Equation): boolean {
  const { sides, scope } = equation;
  const nodes = nodesOf(equation);
  const isOperator = (node: Node) => isBareOperator(node) || (scope.operatorD && isD(letterOf(node)));
  return (
    lettersAmong(nodes).filter(({ name }) => scope.unknowns.has(name)).length > sides.length ||
    nodes.some((node) => node.kind === 'group' && node.items[0].kind === 'sum' && someNode(node, isOperator))
  );
}

/** y_p and y_h name solutions, which are being put in. A chain that opens with a derivative works it out. */
function isWorkedOut(line: Line, { unknowns }: Equation): boolean {
  const members = membersOf(line);
  const opensWithDerivative = factorsOf(members[0] as Node)[0]?.node.kind === 'derivative';
  return (
    /^[pPhH]$/.test(unknowns[0].subscript ?? '') ||
    (members.length > 2 && opensWithDerivative && !members.slice(-1).some(callOf))
  );
}

/** A prime may mark a second object. It does not in a sum that opens with it, at a higher order, or beside a variable. */
function primesAreDerivatives(line: Line, { sides, scope, unknowns, variableEvident }: Equation): boolean {
  const { marks, nodes, uses } = line.survey;
  const own = marks.filter(({ letter }) => scope.unknowns.has(letter.name));
  if (own.some(({ notation }) => notation !== 'prime' && notation !== 'order')) return true;
  const isHigher = own.some(({ order }) => order > 1);
  const isUsual = unknowns.length === 1 && unknowns[0].name === 'y';
  const opensSum = sides.some(
    ([left]) => summandsOf(left).length > 1 && survey(summandsOf(left).slice(0, 1)).marks.length > 0,
  );
  if (!variableEvident) return opensSum && (isHigher || isUsual);
  const variable = new Set([scope.variable.name]);
  const hasFunction = nodes.some((node) => (node.kind === 'call' || node.kind === 'power') && mentions(node, variable));
  return opensSum || isHigher || (isUsual && hasFunction) || uses.some(({ letter }) => scope.unknowns.has(letter.name));
}

export const shapeOf = oncePerObject(({ equation, line, isWorking }: Written): Shape => {
  if (isWorking) return 'doubtful';
  if (isRefusal(equation)) return line.survey.marks.length > 0 && equation.code !== 'partial' ? 'likely' : 'possible';
  if (line.inDifferentials) return 'plain';
  if (
    equation.sides.length === 1 &&
    [hasOddBrackets, definesOther, isAtPoint, relatesRates].some((test) => test(line, equation))
  )
    return 'doubtful';
  if (!hasTwoOrders(equation) || isWorkedOut(line, equation)) return 'possible';
  return primesAreDerivatives(line, equation) ? 'plain' : 'likely';
});

/** Whether it says how something changes, and is not just a rate or another name, as dI/dt = 0 and f′ = g are. */
export function isLaw({ equation, line }: Written): boolean {
  if (isRefusal(equation)) return false;
  const { marks, letters } = survey(equation.sides.flat());
  const ofVariable = equation.sides.some(([, right]) => mentions(right, new Set([equation.variable.name])));
  return ofVariable || letters.length > marks.length + 1 || line.survey.marks.some(({ order }) => order > 1);
}
