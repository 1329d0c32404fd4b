// The functions that the text round an equation names, such as the y₁ of a reduction of order.
import { has, type Sym } from '../../algebra/symbolic/sym';
import type { Equation } from '../../equation/equation';
import { guard } from '../../equation/guard';
import { definedLetter, membersOf } from '../../equation/line';
import { resolve } from '../../equation/resolve';
import type { Surroundings } from '../../equation/surroundings';
import { isRefusal } from '../../latex/refusal';
import type { Variables } from './ode';
import { isSmooth, symOfTree } from './terms';

const REACH = 3;

/** Nothing is taken on trust: a method substitutes each before it uses one. */
export function namedFunctions(equation: Equation, variables: Variables, around: Surroundings): Sym[] {
  const { scope, letters, unknowns, span } = equation;
  return around.near(REACH).flatMap((line) => {
    const [name, tree] = [definedLetter(line), membersOf(line).at(-1)];
    // What follows under the unknown's own name is more likely the answer.
    const isGiven = name?.subscript === '1' || line.span.start < span.start || around.sentence().includes(line);
    if (!tree || name?.stem !== unknowns[0].stem || !isGiven || line.survey.marks.length > 0) return [];
    const value = guard(span, () => {
      const resolved = resolve(tree, scope);
      return isSmooth(resolved, scope) ? symOfTree(resolved, scope, variables) : undefined;
    });
    const isKnown = value && !isRefusal(value) && value.letters.every((each) => letters.has(each));
    return isKnown && !has(value, variables.y) ? [value] : [];
  });
}
