// Typed formulas as expressions whose letters may have either sign.
import type { Expression } from '../../algebra/numeric/expression';
import { fromExpression } from '../../algebra/symbolic/convert';
import { letter, type Sym } from '../../algebra/symbolic/sym';
import { stepOrImpulse } from '../../equation/exact/pieces';
import { expressionOf } from '../../equation/numeric';
import { mentions, type Scope } from '../../equation/scope';
import { descendants, type Node } from '../../latex/tree';
import { totalDerivative, type Variables } from './ode';

/** Whether a tree has no step, impulse or piece, and no function of unknown form but of the variable alone. */
export function isSmooth(tree: Node, scope: Scope): boolean {
  return descendants(tree).every((node) => {
    if (node.kind === 'call') return !/^(Heaviside|DiracDelta)$/.test(node.name);
    if (node.kind !== 'apply') return node.kind !== 'cases' && node.kind !== 'matrix' && node.kind !== 'at';
    const isStep = stepOrImpulse(node.letter) && !scope.unprovenSteps?.has(node.letter.name);
    const isList = node.argument.kind === 'group' && node.argument.items.length > 1;
    return !isStep && !isList && !mentions(node.argument, scope.unknowns);
  });
}

/** A letter that is stated to be negative has itself for its value. Any other parameter is positive. */
function parameter(name: string, { values }: Scope): Sym {
  return letter(name, values.get(name)?.parameters.includes(name) ? -1 : 1);
}

export function symOfExpression(expression: Expression, scope: Scope, variables: Variables): Sym {
  return fromExpression(expression, {
    variable: variables.x,
    symbol: (name) => (name === variables.y.key ? variables.y : parameter(name, scope)),
    derivative: (value) => totalDerivative(value, variables),
  });
}

export function symOfTree(tree: Node, scope: Scope, variables: Variables): Sym {
  return symOfExpression(expressionOf(tree, scope), scope, variables);
}
